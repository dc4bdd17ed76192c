"""Who is at the workbench, what they can read during a request, and how their actions are saved."""

import re
import threading
from contextlib import ExitStack
from datetime import UTC, datetime

from flask import abort, current_app, g, request

from fincrime.loading.waiting import save_casework
from fincrime.warehouse.reader import open_warehouse
from fincrime.workbench.builder import Builder
from fincrime.workbench.role_view import RoleView
from fincrime.workspace import Workspace

ANALYST, OFFICER = "FINANCIAL_CRIME_ANALYST", "COMPLIANCE_OFFICER"
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f]")
# While one connection is open, DuckDB gives every other the same file, even after a build has replaced it.
_ONE_READER = threading.Lock()


class Desk:
    def __init__(self, workspace: Workspace, role: str, user: str) -> None:
        self.workspace, self.role, self.user = workspace, role, user
        self.is_officer = role == OFFICER
        self.builder = Builder(workspace)

    def save(self, feed: str, who: str, when: str, row: dict[str, str], *more: dict[str, str]) -> None:
        """`who` and `when` are the feed's names for those columns."""
        signed = {who: self.user, when: datetime.now(UTC).isoformat()}
        save_casework(self.workspace, feed, *(each | signed for each in (row, *more)))
        self.builder.catch_up()


def desk() -> Desk:
    found: Desk = current_app.config["DESK"]
    return found


def view() -> RoleView:
    """The file is open only during a request, so that it never keeps a writer out for long."""
    if "view" not in g:
        with ExitStack() as opened:
            opened.enter_context(_ONE_READER)
            warehouse = opened.enter_context(open_warehouse(desk().workspace))
            warehouse.require_audited()
            g.view = RoleView(desk().workspace, warehouse, desk().role)
            g.opened = opened.pop_all()
    found: RoleView = g.view
    return found


def close_view(_: BaseException | None) -> None:
    g.pop("opened", ExitStack()).close()


def field(name: str, *, required: bool = True, among: tuple[str, ...] = ()) -> str:
    value = _CONTROL.sub("", request.form.get(name, "")).strip()
    if (required and not value) or (among and value not in among):
        abort(400, f"Nothing was saved, because the {name.replace('_', ' ')} is missing. Go back and give it.")
    return value
