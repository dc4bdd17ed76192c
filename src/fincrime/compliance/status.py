"""What needs a person, most urgent first."""

import json
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from datetime import date, datetime, time

import pytz

from fincrime.console import count, printable
from fincrime.feeds import feeds
from fincrime.landing.store import Landing
from fincrime.sql import literal
from fincrime.warehouse.reader import Warehouse
from fincrime.workspace import Workspace

OPEN_ALERT = "(status = 'OPEN' or has_activity_since_decision)"
OPEN_GAP = "not is_resolved and alarm_date <= ?"


@dataclass(frozen=True)
class Item:
    code: str
    count: int
    summary: str
    action: str
    is_urgent: bool = False
    needs_a_person: bool = True


@dataclass(frozen=True)
class Status:
    as_of: datetime
    items: list[Item]
    is_only_urgent: bool = False

    def only_urgent(self) -> "Status":
        return Status(self.as_of, [item for item in self.items if item.is_urgent], is_only_urgent=True)

    @property
    def needs_a_person(self) -> bool:
        return any(item.needs_a_person for item in self.items)


def unrestricted_feeds() -> str:
    """A condition that leaves out every feed whose rows can show that a suspicion exists."""
    return f"feed not in ({', '.join(literal(f.name) for f in feeds().values() if f.restricted)})"


def assess(workspace: Workspace, warehouse: Warehouse, as_of: date | datetime | None, *, restricted: bool) -> Status:
    warehouse.require_whole_build()
    zone = pytz.timezone(warehouse.one("from regulatory.reporting_entity")["time_zone"])
    moment = as_of or datetime.now(zone).replace(microsecond=0)
    if not isinstance(moment, datetime):
        moment = datetime.combine(moment, time.min)
    moment = moment.astimezone(zone) if moment.tzinfo else zone.localize(moment)

    behind = Landing(workspace).last_id - warehouse.built_through("batches")
    items = [
        Item("not_built", behind, f"{count(behind, 'batch', 'batches')} loaded but not built", "fincrime build", True),
        Item("outdated", int(warehouse.is_outdated), "built by an earlier release", "fincrime build"),
        *(_suspicions(warehouse, moment) if restricted else ()),
        *_reports(warehouse, moment.date()),
        *(() if warehouse.is_outdated else _arrivals(warehouse, moment.date())),
        *_data(warehouse),
    ]
    return Status(moment, sorted((i for i in items if i.count > 0), key=lambda i: not i.is_urgent))


def _suspicions(warehouse: Warehouse, moment: datetime) -> Iterator[Item]:
    for row in warehouse.rows("from restricted.smr where filed_at is null order by due_at"):
        due = pytz.utc.localize(row["due_at"]).astimezone(moment.tzinfo)
        state = "overdue" if due < moment else "due"
        summary = f"SMR {row['suspicion_id']} {'overdue since' if due < moment else 'due by'} {due:%Y-%m-%d %H:%M %Z}"
        yield Item(f"smr_{state}", 1, summary, "fincrime export smr", is_urgent=True)
    found = warehouse.one(f"""
        select
            (select count(*) from restricted.smr where needs_amendment) as changed,
            (select count(*) from quality.quarantine where not is_resolved and not ({unrestricted_feeds()})) as rejected
    """)
    summary = f"{count(found['rejected'], 'suspicion or filing', 'suspicions or filings')} in quarantine"
    yield Item("restricted_quarantine", found["rejected"], summary, "quality.quarantine", True)
    summary = f"{count(found['changed'], 'filed SMR')} to amend"
    yield Item("smr_needs_amendment", found["changed"], summary, "restricted.smr", True)


def _reports(warehouse: Warehouse, today: date) -> Iterator[Item]:
    owed = warehouse.rows(
        """
        select due_date < ? as is_overdue, report_type, count(*) as n, min(due_date) as first_due
        from regulatory.obligations where status = 'OWED' group by all order by first_due, report_type
        """,
        [today],
    )
    for row in owed:
        state, kind = "overdue" if row["is_overdue"] else "due", row["report_type"]
        when = "the oldest since" if row["is_overdue"] else "the first by"
        summary = f"{count(row['n'], kind)} {state}, {when} {row['first_due']}"
        action = f"fincrime export {kind.lower()}"
        yield Item(f"{kind.lower()}_{state}", row["n"], summary, action, row["first_due"] <= today)
    found = warehouse.one("""
        select
            count(*) filter (needs_amendment) as needs_amendment,
            count(*) filter (status = 'OWED' and missing_details is not null) as missing_details,
            (select count(distinct subject_id) from regulatory.coverage where outcome = 'UNRESOLVED')
                as unresolved_coverage
        from regulatory.obligations
    """)
    if not warehouse.is_outdated:
        twins = warehouse.one("""
            select count(*) as n from internal.int_twin_reviews
            where is_open
                and transaction_id in (select transaction_id from regulatory.obligations where status = 'OWED')
        """)["n"]
        yield Item("seen_twice", twins, f"{count(twins, 'owed report')} may repeat another", "quality.findings")
    for code, noun, state, table, is_urgent in (
        ("unresolved_coverage", "transaction", "unresolved, and may be reportable", "coverage", True),
        ("needs_amendment", "filed report", "to amend", "obligations", True),
        ("missing_details", "owed report", "missing details", "obligations", False),
    ):
        yield Item(code, found[code], f"{count(found[code], noun)} {state}", f"regulatory.{table}", is_urgent)


def _arrivals(warehouse: Warehouse, today: date) -> Iterator[Item]:
    for row in warehouse.rows(f"""
        select rule_code, count(*) as n, arg_min(coalesce(record_id, file_name), batch_id) as first
        from quality.findings
        join (select batch_id, file_name, reviewed_by from quality.batches) using (batch_id)
        where rule_code in ('control_mismatch', 'file_missing') and reviewed_by is null and {unrestricted_feeds()}
            and coalesce(record_id, '') not in (select subject_id from internal.int_reviews)
        group by all order by rule_code
    """):
        state = "not matching control totals" if row["rule_code"] == "control_mismatch" else "announced but not loaded"
        summary = f"{count(row['n'], 'file')} {state}, the first {row['first']}"
        yield Item(row["rule_code"], row["n"], summary, "quality.findings", is_urgent=True)
    for row in warehouse.rows(
        f"""
        select problem, count(*) as n, bool_or(is_urgent) as is_urgent,
            first(detail order by first_date desc, gap_id) as last
        from quality.feed_health where {OPEN_GAP} group by all order by problem desc
        """,
        [today],
    ):
        more = f" (and {count(row['n'] - 1, 'other gap')})" * (row["n"] > 1)
        code = f"feed_{row['problem'].lower()}"
        yield Item(code, row["n"], row["last"] + more, "quality.feed_health", row["is_urgent"])


def _data(warehouse: Warehouse) -> Iterator[Item]:
    for code, noun, state, table, condition in (
        ("quarantine", "row", "in quarantine", "quality.quarantine", f"not is_resolved and {unrestricted_feeds()}"),
        ("breaks", "balance break", "to explain", "reconciliation.breaks", "not is_resolved"),
        ("unposted", "transaction", "not posted to the ledger", "quality.findings", "rule_code like 'posting%'"),
        ("open_alerts", "alert", "open", "monitoring.alerts", OPEN_ALERT),
        ("unreconciled", "account-day", "not yet covered by a balance", "reconciliation.unreconciled_activity", "true"),
    ):
        number = warehouse.one(f"select count(*) as n from {table} where {condition}")["n"]
        yield Item(code, number, f"{count(number, noun)} {state}", table, needs_a_person=code != "unreconciled")


def print_status(status: Status, form: str) -> None:
    if form == "json":
        items = [asdict(item) for item in status.items]
        content = {"as_of": status.as_of.isoformat(), "needs_a_person": status.needs_a_person, "items": items}
        print(json.dumps(content, indent=2, ensure_ascii=False))
        return
    need = "is urgent" if status.is_only_urgent else "needs a person"
    print(f"As of {status.as_of:%Y-%m-%d}, {'this' if status.needs_a_person else 'nothing'} {need}.")
    width = max((len(item.summary) for item in status.items), default=0)
    for item in status.items:
        label = "NOW" if item.is_urgent else "todo" if item.needs_a_person else "note"
        print(printable(f"  {label:<4}  {item.summary:<{width}}  {item.action}"))
