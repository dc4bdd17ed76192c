"""The few lines that end a run."""

from collections.abc import Sequence

from fincrime import console
from fincrime.errors import PartlyBuiltError
from fincrime.feeds import SECRET_FEED
from fincrime.landing.store import Batch
from fincrime.warehouse.build import BuildRequest, build
from fincrime.warehouse.reader import Warehouse, open_warehouse
from fincrime.workspace import Workspace

_MOST_REASONS = 5
_MOST_NOTED_FILES = 20


def build_and_summarise(workspace: Workspace, request: BuildRequest, batches: Sequence[Batch], heading: str) -> None:
    try:
        build(workspace, request)
    except PartlyBuiltError:
        print_summary(workspace, batches, heading)
        raise
    if request.target == "duckdb":
        print_summary(workspace, batches, heading)


def print_summary(workspace: Workspace, batches: Sequence[Batch], heading: str) -> None:
    shown = [batch for batch in batches if batch.feed != SECRET_FEED]
    with open_warehouse(workspace) as warehouse:
        if shown or not batches:
            print_counts(warehouse, shown, heading)
        _print_reasons(warehouse, shown)
        print(*_reports_owed(warehouse), sep="\n")


def print_counts(warehouse: Warehouse, batches: Sequence[Batch], heading: str) -> None:
    counts = warehouse.rows(
        """
        select feed, sum(row_count), sum(accepted_count), sum(duplicate_count), sum(quarantined_count)
        from quality.batches where batch_id in (select unnest(?::bigint[]))
        group by feed order by 2 desc, 1
        """,
        [[batch.batch_id for batch in batches]],
    )
    if counts:
        header = [heading, "rows", "accepted", "duplicate", "quarantined"]
        rows = ([feed, *(f"{n:,}" for n in numbers)] for feed, *numbers in map(dict.values, counts))
        print(console.table(header, rows), end="\n\n")
    else:
        print("No new rows.")
    for batch in batches[-_MOST_NOTED_FILES:]:
        for note in batch.notes:
            print(f"{batch.file_name}: {console.printable(note)}.")


def _print_reasons(warehouse: Warehouse, batches: Sequence[Batch]) -> None:
    reasons = warehouse.rows(
        f"""
        select rule_code, count(*) as n, arg_min(file_name || ' row ' || source_row, row_id) as first
        from quality.quarantine, unnest(string_split(rule_codes, ', ')) as codes (rule_code)
        where batch_id in (select unnest(?::bigint[]))
        group by all order by n desc, rule_code limit {_MOST_REASONS}
        """,
        [[batch.batch_id for batch in batches]],
    )
    if reasons:
        print("Main reasons for quarantine (quality.quarantine has each row and its cause):")
        for reason in reasons:
            print(f"  {reason['n']:>7,}  {reason['rule_code']}, first at {reason['first']}")


def _reports_owed(warehouse: Warehouse) -> list[str]:
    if warehouse.built_through("obligations") < warehouse.built_through("batches"):
        reportable = warehouse.one("select count(*) as n from regulatory.ttr")["n"]
        return [f"TTRs: {reportable:,}, filed or not. A whole build says which are still owed."]
    owed = warehouse.rows("""
        select report_type, count(subject_id) as n, min(due_date) as due
        from (select distinct report_type from internal.int_duties where report_type <> 'SMR')
        left join (from regulatory.obligations where status = 'OWED') using (report_type)
        group by all order by report_type desc
    """)
    lines = [
        f"{row['report_type']}s owed: {row['n']:,}" + f", the first due {row['due']}" * bool(row["n"]) for row in owed
    ]
    unresolved = "select count(distinct subject_id) as n from regulatory.coverage where outcome = 'UNRESOLVED'"
    if number := warehouse.one(unresolved)["n"]:
        lines.append(f"Unresolved, and may be reportable: {number:,} (see `fincrime status`)")
    return lines
