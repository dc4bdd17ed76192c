"""The few lines that end a run."""

from collections.abc import Sequence

from fincrime import console
from fincrime.building.build import BuildRequest, build
from fincrime.feeds import SECRET_FEED
from fincrime.landing.store import Batch
from fincrime.warehouse.reader import Row, Warehouse, open_warehouse
from fincrime.workspace import Workspace

_MOST_REASONS = 5
_MOST_NOTED_FILES = 20


def build_and_summarise(workspace: Workspace, request: BuildRequest, batches: Sequence[Batch], heading: str) -> None:
    build(workspace, request, lambda warehouse: _summarise(warehouse, batches, heading))


def print_summary(workspace: Workspace, batches: Sequence[Batch], heading: str) -> None:
    with open_warehouse(workspace) as warehouse:
        _summarise(warehouse, batches, heading)


def _summarise(warehouse: Warehouse, batches: Sequence[Batch], heading: str) -> None:
    shown = [batch for batch in batches if batch.feed != SECRET_FEED]
    if shown or not batches:
        print_counts(warehouse, shown, heading)
    _print_reasons(warehouse, shown)
    print(*_reports_owed(warehouse), sep="\n")


def print_counts(warehouse: Warehouse, batches: Sequence[Batch], heading: str) -> None:
    counts = warehouse.rows(f"""
        select feed, sum(row_count), sum(accepted_count), sum(duplicate_count), sum(quarantined_count)
        from quality.batches where batch_id in {warehouse.listed(batch.batch_id for batch in batches)}
        group by feed order by 2 desc, 1
    """)
    if counts:
        header = [heading, "rows", "accepted", "duplicate", "quarantined"]
        rows = ([feed, *(f"{n:,}" for n in numbers)] for feed, *numbers in map(dict.values, counts))
        print(console.table(header, rows), end="\n\n")
    else:
        print("No new rows.")
    for batch in batches[-_MOST_NOTED_FILES:]:
        for note in batch.notes:
            print(f"{batch.file_name}: {console.printable(note)}.")


def quarantine_reasons(warehouse: Warehouse, rows: str) -> list[Row]:
    """How many of these quarantined rows broke each rule, with the first of them. The commonest comes first."""
    found: dict[tuple[str, str], Row] = {}
    for row in warehouse.rows_if_built(f"""
        select feed, rule_codes, count(*) as n, min_by(reasons, row_id) as example,
            min_by(concat(file_name, ' row ', cast(source_row as string)), row_id) as first_place
        from {rows} group by feed, rule_codes order by min(row_id)
    """):
        for code in row["rule_codes"].split(", "):
            found.setdefault((code, row["feed"]), row | {"rule_code": code, "n": 0})["n"] += row["n"]
    return sorted(found.values(), key=lambda row: (-row["n"], row["rule_code"], row["feed"]))


def _print_reasons(warehouse: Warehouse, batches: Sequence[Batch]) -> None:
    reasons = quarantine_reasons(
        warehouse, f"quality.quarantine where batch_id in {warehouse.listed(batch.batch_id for batch in batches)}"
    )[:_MOST_REASONS]
    if reasons:
        print("Main reasons for quarantine (quality.quarantine has each row and its cause):")
        for reason in reasons:
            print(f"  {reason['n']:>7,}  {reason['rule_code']}, first at {reason['first_place']}")


def _reports_owed(warehouse: Warehouse) -> list[str]:
    if warehouse.built_through("obligations") < warehouse.built_through("batches"):
        reportable = warehouse.one("select count(*) as n from regulatory.ttr")["n"]
        return [f"TTRs: {reportable:,}, filed or not. A whole build says which are still owed."]
    owed = warehouse.rows("""
        select report_type, count(subject_id) as n, min(due_date) as due
        from (select distinct report_type from internal.int_duties where report_type <> 'SMR') as duties
        left join (select * from regulatory.obligations where status = 'OWED') as owed using (report_type)
        group by all order by report_type desc
    """)
    lines = [
        f"{row['report_type']}s owed: {row['n']:,}" + f", the first due {row['due']}" * bool(row["n"]) for row in owed
    ]
    if number := warehouse.one("select count(*) as n from regulatory.obligations where needs_amendment")["n"]:
        lines.append(f"Filed, and now needing amendment: {number:,} (see `fincrime status`)")
    unresolved = "select count(distinct subject_id) as n from regulatory.coverage where outcome = 'UNRESOLVED'"
    if number := warehouse.one(unresolved)["n"]:
        lines.append(f"Unresolved, and may be reportable: {number:,} (see `fincrime status`)")
    return lines
