"""Casework that must not wait for the writer's lock is saved as a file, which the next writer lands."""

import csv
import json
import secrets
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path

from fincrime.errors import FincrimeError
from fincrime.feeds import feed_for_file
from fincrime.files import drafting
from fincrime.loading.discovery import LoadRequest, discover
from fincrime.loading.load import load
from fincrime.workspace import Workspace


def save_casework(workspace: Workspace, feed: str, row: dict[str, str], *more: dict[str, str]) -> None:
    """Once this returns, the rows are on disk, and are a batch unless another command is writing."""
    name = f"{feed}_{datetime.now(UTC):%Y%m%dT%H%M%S%f}_{secrets.token_hex(2)}.csv"
    with drafting(workspace.waiting / name) as draft, draft.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, quoting=csv.QUOTE_ALL).writerows([row.keys(), *(each.values() for each in (row, *more))])
    # Whatever stops it from landing now is reported by the next build, which tries again.
    with suppress(OSError, FincrimeError), Workspace(workspace.home).writing(wait=False):
        land_waiting(workspace)


def land_waiting(workspace: Workspace) -> None:
    """The caller holds the lock. A file that was landed just before a crash is skipped as a repeat."""
    for path in workspace.waiting_files():
        lines = _as_json_lines(path, workspace.scratch)
        feed = feed_for_file(path.name)
        request = LoadRequest([lines], feed.name if feed else None, encoding="utf-8")
        if not load(workspace, discover(request, workspace.home)).refused:
            path.unlink()


def _as_json_lines(path: Path, scratch: Path) -> Path:
    """The CSV reader takes a line with many commas for a row of its own, and a person's note may have one."""
    with path.open(encoding="utf-8", newline="") as file:
        text = "".join(json.dumps(row, ensure_ascii=False) + "\n" for row in csv.DictReader(file))
    lines = scratch / f"{path.stem}.jsonl"
    lines.write_text(text, encoding="utf-8")
    return lines
