"""Casework that must not wait for the writer's lock is saved as a file, which the next writer lands."""

import csv
import secrets
from contextlib import suppress
from datetime import UTC, datetime

from fincrime.errors import FincrimeError
from fincrime.files import drafting
from fincrime.loading.discovery import LoadRequest, discover
from fincrime.loading.load import load
from fincrime.workspace import Workspace


def save_casework(workspace: Workspace, feed: str, row: dict[str, str]) -> None:
    """Once this returns, the row is on disk, and is a batch unless another command is writing."""
    name = f"{feed}_{datetime.now(UTC):%Y%m%dT%H%M%S%f}_{secrets.token_hex(2)}.csv"
    with drafting(workspace.waiting / name) as draft, draft.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, quoting=csv.QUOTE_ALL).writerows([row.keys(), row.values()])
    # Whatever stops it from landing now is reported by the next build, which tries again.
    with suppress(OSError, FincrimeError), Workspace(workspace.home).writing(wait=False):
        land_waiting(workspace)


def land_waiting(workspace: Workspace) -> None:
    """The caller holds the lock. A file that was landed just before a crash is skipped as a repeat."""
    for path in workspace.waiting_files():
        if not load(workspace, discover(LoadRequest([path], encoding="utf-8"), workspace.home)).refused:
            path.unlink()
