"""Lists doubts and flags by their cause, and turns one review of a cause into a review of each row that it lists."""

import getpass
from datetime import UTC, datetime

from fincrime.building.summary import build_and_summarise
from fincrime.console import count, printable, say, table
from fincrime.errors import RefusedError
from fincrime.feeds import feeds
from fincrime.landing.store import Landing
from fincrime.loading.waiting import land_waiting, save_casework
from fincrime.runner.request import BuildRequest
from fincrime.values import table_text
from fincrime.warehouse.backlog import warn_of_unbuilt
from fincrime.warehouse.reader import Row, Warehouse, open_warehouse
from fincrime.workspace import Workspace

_ROW_COLUMNS = ("subject_id", "transaction_id", "business_date", "amount", "currency_code", "detail")


def print_causes(workspace: Workspace, cause_id: str | None, target: str) -> None:
    with open_warehouse(workspace, target) as warehouse:
        _require_built(warehouse)
        warn_of_unbuilt(workspace, warehouse)
        if cause_id:
            rows = _rows_of(warehouse, cause_id)
            print(printable(rows[0]["cause"]), end="\n\n")
            print(table(_ROW_COLUMNS, ([table_text(row[name]) for name in _ROW_COLUMNS] for row in rows)))
            ruling = " --not-reportable" * (rows[0]["kind"] == "DOUBT")
            say(f"To answer all {len(rows):,}: fincrime review {cause_id}{ruling} --note TEXT")
            return
        causes = warehouse.rows("select * from quality.causes order by kind, row_count desc, cause_id")
    for cause in causes:
        dates = f", {cause['first_date']} to {cause['last_date']}" if cause["first_date"] else ""
        print(f"{cause['cause_id']}  {count(cause['row_count'], cause['kind'].lower())}  {cause['code']}{dates}")
        words = f"Such as: {cause['example']}" if cause["cause"] == cause["code"] else cause["cause"]
        print(printable(f"  {words}"))
    say("To see the rows of one: fincrime review CAUSE" if causes else "No doubt or flag is open.")


def record_review(workspace: Workspace, cause_id: str, note: str, by: str | None, rules_out: bool, target: str) -> None:
    if not note.strip():
        raise RefusedError("--note must say what you found")
    workspace.require_landing()
    with workspace.writing():
        with open_warehouse(workspace, target) as warehouse:
            reviews = reviews_of_cause(workspace, warehouse, cause_id, note.strip(), rules_out)
        last_id, now = Landing(workspace).last_id, datetime.now(UTC).isoformat()
        signed = {"reviewed_by": (by or "").strip() or getpass.getuser(), "reviewed_at": now}
        save_casework(workspace, "reviews", *(review | signed for review in reviews))
        land_waiting(workspace)
        build_and_summarise(workspace, BuildRequest(target=target), Landing(workspace).batches[last_id:], "loaded")


def reviews_of_cause(
    workspace: Workspace, warehouse: Warehouse, cause_id: str, note: str, rules_out: bool
) -> list[dict[str, str]]:
    """Rows of the reviews feed, less who and when. Each names its row, so none can cover one that arrives later."""
    _require_built(warehouse)
    unbuilt = Landing(workspace).batches[warehouse.built_through("cause_rows") :]
    if any(batch.feed not in feeds() or feeds()[batch.feed].kind != "casework" for batch in unbuilt):
        raise RefusedError("files have been loaded since this list was built. Run `fincrime build`, and look again.")
    rows = _rows_of(warehouse, cause_id)
    if rules_out != (rows[0]["kind"] == "DOUBT"):
        raise RefusedError(
            "a flag is not a doubt, so reviewing it cannot rule out a report"
            if rules_out
            else "a review settles these doubts only if it says that no report is owed. If one is, correct or file it."
        )
    ruling = {"not_reportable": "true", "filing_stands": "false"} if rules_out else {"flag_code": rows[0]["code"]}
    shared = {"feed": "transactions", "note": note, "cause_id": rows[0]["cause_id"]} | ruling
    return [{"subject_id": row["subject_id"]} | shared for row in rows]


def _require_built(warehouse: Warehouse) -> None:
    warehouse.require_whole_build()
    warehouse.require_this_release()
    if not warehouse.built_through("cause_rows"):
        raise RefusedError("the causes are not built yet. Run `fincrime build`.")


def _rows_of(warehouse: Warehouse, cause_id: str) -> list[Row]:
    sql = "select * from quality.cause_rows where cause_id = ? order by batch_id, source_row"
    if rows := warehouse.rows(sql, [cause_id.strip().upper()]):
        return rows
    raise RefusedError(f"no open cause has the id {cause_id!r}. An id changes with its rows, so list the causes again.")
