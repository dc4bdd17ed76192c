"""Says which reports rest on a batch that has just been voided. It reads the warehouse as it was before."""

from collections.abc import Iterator

from fincrime.console import count, printable, say
from fincrime.errors import FincrimeError
from fincrime.landing.store import Batch, Landing
from fincrime.warehouse.reader import Warehouse, open_warehouse
from fincrime.workspace import Workspace

_MOST_SHOWN = 20
_REPORTS = """
    select report_type, subject_id, status, transaction_id from regulatory.obligations
    where transaction_id in ({}) order by status, report_type desc, subject_id
"""
_ONLY_IN_VOIDS = """
    select transaction_id from internal.int_transaction_rows
    where transaction_id in (select transaction_id from internal.int_transaction_rows where batch_id = {batch})
    group by transaction_id having bool_and(batch_id in {voided}) = {is_wholly}
"""
_VALUED_BY = """
    select facts.transaction_id from core.fct_transactions as facts
    join internal.int_conversions as conversions on facts.row_id = conversions.row_id
    where conversions.rate_batch_id in (
        select content_batch_id from staging.stg_exchange_rates where batch_id = {batch})
"""
_SETS_DUTIES = ("settings", "reporting_rules", "code_aliases", "currencies", "rule_policy", "accounts", "branches")


def print_withdrawals(workspace: Workspace, batch: Batch, target: str = "duckdb") -> None:
    if batch.feed in _SETS_DUTIES:
        print("It helped to decide what is reportable, so any report may be withdrawn. See what the next build says.")
    if batch.feed not in ("transactions", "exchange_rates"):
        return
    try:
        with open_warehouse(workspace, target) as warehouse:
            warehouse.require_this_release()
            if warehouse.built_through("obligations") >= batch.batch_id:
                print(*map(printable, _lines(warehouse, Landing(workspace), batch)), sep="\n")
                return
    except FincrimeError:
        pass
    say("The warehouse has not read that batch, so it cannot say which reports rest on it.")


def _lines(warehouse: Warehouse, landing: Landing, batch: Batch) -> Iterator[str]:
    voided = warehouse.listed(void.voids_batch_id for void in landing.batches if void.voids_batch_id)
    values = {"batch": batch.batch_id, "voided": voided}
    if batch.feed == "transactions":
        groups = {
            "Unless their rows are loaded again, this withdraws {}": _ONLY_IN_VOIDS.format(**values, is_wholly=True),
            "It may change or withdraw {}, whose other rows remain": _ONLY_IN_VOIDS.format(**values, is_wholly=False),
        }
    else:
        groups = {"It may change or withdraw {} that it valued": _VALUED_BY.format(**values)}
    found = {heading: warehouse.rows(_REPORTS.format(ids)) for heading, ids in groups.items()}
    for heading, reports in found.items():
        if reports:
            yield heading.format(count(len(reports), "report")) + ":"
            yield from (
                f"  {row['report_type']} {row['subject_id']} ({row['status']})" for row in reports[:_MOST_SHOWN]
            )
        if len(reports) > _MOST_SHOWN:
            yield f"  and {len(reports) - _MOST_SHOWN:,} more"
    if not any(found.values()):
        yield "No owed or filed report rests on it."
