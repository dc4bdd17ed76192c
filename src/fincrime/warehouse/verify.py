"""Proves that landing/ is as it was loaded, and that the warehouse accounts for every row of it."""

from collections.abc import Iterator

from fincrime.console import Progress, count, say
from fincrime.errors import FincrimeError
from fincrime.landing.store import VOIDS, Landing
from fincrime.warehouse.reader import Warehouse, open_warehouse
from fincrime.workspace import Workspace

# Counted afresh from the published tables, since quality.batches could be edited as easily as they.
_RECOUNT = """
    select batch_id, count(*) as n from (
        select batch_id from core.fct_transaction_events
        union all select batch_id from quality.quarantine
        union all select batch_id from internal.int_repeated_transactions where outcome = 'DUPLICATE'
        union all select batch_id from internal.int_feed_rows where outcome <> 'QUARANTINED'
    ) as counted group by batch_id
"""
_FACTS_ASTRAY = """
    select distinct coalesce(facts.batch_id, expected.batch_id) as batch_id
    from core.fct_transactions as facts
    full join internal.int_current_transactions as expected on facts.row_id = expected.row_id
    where facts.transaction_id is distinct from expected.transaction_id
        or facts.amount is distinct from expected.amount or facts.currency_code is distinct from expected.currency_code
    union select batch_id from core.fct_transactions group by batch_id having count(*) > count(distinct row_id)
"""


def verify_workspace(workspace: Workspace, earlier_head: str | None, target: str = "duckdb") -> None:
    is_built = target != "duckdb" or workspace.warehouse.exists()
    if not is_built:
        workspace.require_landing()
    landing = Landing(workspace)
    faults = landing.chain_faults()
    progress = Progress()
    for batch in landing.batches:
        progress.update(f"checking batch {batch.batch_id} of {landing.last_id}")
        faults += landing.file_faults(batch)
    if earlier_head and earlier_head.lower() not in (batch.chain_hash for batch in landing.batches):
        faults.append(f"no batch has the head {earlier_head}, so the record was cut short or rewritten")
    if not faults and is_built:
        with open_warehouse(workspace, target) as warehouse:
            faults += _warehouse_faults(landing, warehouse)
    elif not faults:
        faults.append("landing/ is unaltered, but there is no warehouse yet. Run `fincrime build`.")

    for fault in faults:
        say(f"  {fault}")
    if faults:
        raise FincrimeError(f"verification failed with {count(len(faults), 'fault')}")
    rows = sum(batch.row_count for batch in landing.live)
    print(f"landing/ is unaltered: {count(len(landing.batches), 'batch', 'batches')}.")
    print(f"The warehouse accounts for all {count(rows, 'row')}.")
    print(f"Chain head: {landing.batches[-1].chain_hash}")


def _warehouse_faults(landing: Landing, warehouse: Warehouse) -> Iterator[str]:
    if not warehouse.built_through("batches"):
        yield "the warehouse is only partly built. Run `fincrime build`."
        return
    built = {
        row["batch_id"]: row
        for row in warehouse.rows(f"""
            select batches.*, chain_hash, coalesce(n, 0) as recounted,
                accepted_count + duplicate_count + quarantined_count as explained
            from quality.batches left join staging.stg_batches on batches.batch_id = stg_batches.batch_id
            left join ({_RECOUNT}) as recount on batches.batch_id = recount.batch_id
        """)
    }
    astray = {row["batch_id"] for row in warehouse.rows(_FACTS_ASTRAY)}
    live = {batch.batch_id for batch in landing.live}
    for batch in landing.batches:
        if batch.feed == VOIDS:
            continue
        row = built.pop(batch.batch_id, None)
        expected = batch.row_count if batch.batch_id in live else 0
        if row is None or row["is_void"] == (batch.batch_id in live):
            yield f"{batch}: the warehouse has not caught up with it. Run `fincrime build`."
        elif row["chain_hash"] != batch.chain_hash:
            yield f"{batch} is not the batch that the warehouse was built from"
        elif not expected == row["recounted"] == row["explained"]:
            yield f"{batch} has {expected:,} rows, but the warehouse accounts for {row['recounted']:,}"
        elif batch.batch_id in astray:
            yield f"{batch}: core.fct_transactions does not match its accepted rows"
    for batch_id, row in built.items():
        yield f"batch {batch_id} ({row['file_name']}) is in the warehouse but missing from landing/"
