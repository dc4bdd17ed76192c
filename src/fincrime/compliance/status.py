"""Formats what the models in models/status/ say needs a person, and supplies the date that they do not read."""

import json
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from datetime import date, datetime, time

import pytz

from fincrime.console import count, printable
from fincrime.feeds import feeds
from fincrime.sql import literal
from fincrime.warehouse.backlog import unbuilt_count
from fincrime.warehouse.reader import Warehouse
from fincrime.workspace import Workspace

OPEN_ALERT = "(status = 'OPEN' or has_activity_since_decision)"
_ITEM_TABLES = (
    "int_report_items",
    "int_payment_items",
    "int_file_items",
    "int_feed_items",
    "int_ledger_items",
    "int_alert_items",
    "int_screening_items",
    "int_cause_items",
    "int_reference_items",
)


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
    zone = pytz.timezone(warehouse.one("select * from regulatory.reporting_entity")["time_zone"])
    moment = as_of or datetime.now(zone).replace(microsecond=0)
    if not isinstance(moment, datetime):
        moment = datetime.combine(moment, time.min)
    moment = moment.astimezone(zone) if moment.tzinfo else zone.localize(moment)

    items = list(_about_the_build(workspace, warehouse))
    if not warehouse.is_outdated:
        items += [*(suspicion_items(warehouse, moment) if restricted else ()), *_on_the_day(warehouse, moment.date())]
    return Status(moment, sorted((i for i in items if i.count > 0), key=lambda i: not i.is_urgent))


def _about_the_build(workspace: Workspace, warehouse: Warehouse) -> Iterator[Item]:
    """What no model can know, since it is about the models themselves."""
    new = unbuilt_count(workspace, warehouse)
    yield Item("not_built", new, f"{count(new, 'batch', 'batches')} loaded but not built", "fincrime build", True)
    outdated = "built by an earlier release, so nothing else can be shown"
    yield Item("outdated", int(warehouse.is_outdated), outdated, "fincrime build", True)
    if failures := warehouse.failures:
        behind = ", ".join(sorted({layer for row in failures for layer in row["behind"].split()})) or "nothing else"
        failed = failures[0]["name"] + f" and {len(failures) - 1} more" * (len(failures) > 1)
        yield Item("behind", len(failures), f"{failed} failed, which leaves {behind} behind", "fincrime build", True)


def suspicion_items(warehouse: Warehouse, moment: datetime) -> Iterator[Item]:
    """For the compliance officer alone."""
    for row in warehouse.rows(
        """
        select * from internal.int_suspicion_items
        where coalesce(after_time < ?, true) and coalesce(? <= until_time, true) order by position, due_at, state
        """,
        [moment.astimezone(pytz.utc).replace(tzinfo=None)] * 2,
    ):
        due = (
            f" {pytz.utc.localize(row['due_at']).astimezone(moment.tzinfo):%Y-%m-%d %H:%M %Z}" if row["due_at"] else ""
        )
        yield Item(row["code"], row["item_count"], row["state"] + due, row["action"], is_urgent=True)


def _on_the_day(warehouse: Warehouse, today: date) -> Iterator[Item]:
    holds = "coalesce(first_date <= ?, true) and coalesce(? <= last_date, true)"
    queries = (f"select * from internal.{table} where {holds}" for table in _ITEM_TABLES)
    rows = [row for sql in queries for row in warehouse.rows_if_built(sql, [today, today])]
    for row in sorted(rows, key=lambda row: (row["position"], row["state"] or "", row["code"])):
        summary = f"{count(row['item_count'], row['noun'])} {row['state']}" if row["noun"] else row["state"]
        yield Item(row["code"], row["item_count"], summary, row["action"], row["is_urgent"], row["needs_a_person"])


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
