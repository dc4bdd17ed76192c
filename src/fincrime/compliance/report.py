"""Gathers the morning page's figures and fills its template. It reads nothing about suspicions."""

from datetime import date
from pathlib import Path
from typing import Any

import jinja2

from fincrime.building.summary import quarantine_reasons
from fincrime.compliance.charts import daily_bars, timeline
from fincrime.compliance.status import assess
from fincrime.files import drafting
from fincrime.values import table_text
from fincrime.warehouse.reader import Warehouse, open_warehouse
from fincrime.workspace import Workspace

_QUERIES = {
    "deadlines": """
        select report_type, due_date, count(*) as n, count(missing_details) as incomplete
        from regulatory.obligations where status = 'OWED' group by all order by due_date, report_type""",
    "loaded": """
        select sum(row_count) as loaded, sum(accepted_count) as accepted, sum(duplicate_count) as duplicate,
            sum(quarantined_count) as quarantined, (select count(*) from core.fct_transactions) as transactions
        from quality.batches where feed = 'transactions'""",
    "coverage": "select * from internal.int_funnel order by report_type desc",
    "files": """
        select control_status, count(*) as n from quality.batches
        where feed = 'transactions' and not is_void group by all order by control_status""",
    "breaks": """
        select *, count(*) over () as n from reconciliation.breaks
        where not is_resolved order by balance_date desc, break_id limit 10""",
    "days": """
        select business_date, count(*) as n, sum(reporting_cash_amount) filter (where has_moved_funds) as cash
        from core.fct_transactions
        where business_date > (select max(business_date) - 120 from core.fct_transactions)
        group by all order by business_date""",
    "alerts": "select * from internal.int_open_alerts where place <= 6 order by queue_position",
}
_GAPS = """
    select * from quality.feed_health where not is_resolved and alarm_date <= ?
    order by is_urgent desc, first_date desc, gap_id limit 10"""
_QUARANTINE = "internal.int_open_quarantine where not is_restricted and feed not in ('reviews', 'alert_decisions')"
_EVIDENCE = """
    select * from (
        select *, row_number() over (partition by alert_id order by transaction_at desc) as recency
        from internal.int_alert_flows where alert_id in {}
    ) as flows where recency <= 200 order by local_time"""


def write_report(workspace: Workspace, target: Path, as_of: date | None, engine: str = "duckdb") -> None:
    workspace.require_output(target)
    with open_warehouse(workspace, engine) as warehouse:
        figures = morning_figures(workspace, warehouse, as_of)
    page = page_environment().get_template("morning.html").render(figures)
    with drafting(target) as draft:
        draft.write_text(page, encoding="utf-8")


def morning_figures(workspace: Workspace, warehouse: Warehouse, as_of: date | None) -> dict[str, Any]:
    warehouse.require_this_release()
    status = assess(workspace, warehouse, as_of, restricted=False)
    found = {name: warehouse.rows_if_built(sql) for name, sql in _QUERIES.items()}
    found["gaps"] = warehouse.rows_if_built(_GAPS, [status.as_of.date()])
    found["quarantine"] = quarantine_reasons(warehouse, _QUARANTINE)[:10]
    shown = warehouse.listed(alert["alert_id"] for alert in found["alerts"])
    found["evidence"] = warehouse.rows_if_built(_EVIDENCE.format(shown))
    entity = warehouse.one("select * from regulatory.reporting_entity")
    return {"status": status, "today": status.as_of.date(), "entity": entity, **found}


def page_environment(*more_templates: Path) -> jinja2.Environment:
    """A page that is a file has nowhere to link to, so there `link` leaves its text as it is."""
    loader = jinja2.FileSystemLoader([Path(__file__).parent / "templates", *more_templates])
    environment = jinja2.Environment(loader=loader, autoescape=True, undefined=jinja2.StrictUndefined)
    environment.filters |= {
        "number": lambda n: f"{n or 0:,}",
        "amount": table_text,
        "words": lambda code: code.replace("_", " ").capitalize(),
        "link": lambda text, *_, **__: text,
    }
    environment.globals |= {"daily_bars": daily_bars, "timeline": timeline}
    return environment
