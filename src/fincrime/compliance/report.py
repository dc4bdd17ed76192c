"""Gathers the morning page's figures and fills its template. It reads nothing about suspicions."""

from datetime import date
from pathlib import Path

import jinja2

from fincrime.compliance.charts import daily_bars, timeline
from fincrime.compliance.status import OPEN_ALERT, OPEN_GAP, assess, unrestricted_feeds
from fincrime.files import drafting
from fincrime.values import table_text
from fincrime.warehouse.reader import Row, Warehouse, open_warehouse
from fincrime.workspace import Workspace

_QUERIES = {
    "deadlines": """
        select report_type, due_date, count(*) as n, count(missing_details) as incomplete
        from regulatory.obligations where status = 'OWED' group by all order by due_date, report_type""",
    "loaded": """
        select sum(row_count) as loaded, sum(accepted_count) as accepted, sum(duplicate_count) as duplicate,
            sum(quarantined_count) as quarantined, (select count(*) from core.fct_transactions) as transactions
        from quality.batches where feed = 'transactions'""",
    "coverage": """
        select * from (
            select report_type, count(*) as considered, count(*) filter (outcome = 'NOT_REPORTABLE') as excluded,
                count(*) filter (outcome = 'UNRESOLVED') as unresolved,
                count(*) filter (outcome = 'REPORTABLE') as reportable
            from regulatory.coverage group by all
        ) left join (
            select report_type, count(filed_at) as filed, count(*) filter (status = 'OWED') as owed
            from regulatory.obligations group by all
        ) using (report_type) order by report_type desc""",
    "quarantine": """
        select feed, rule_code, count(*) as n, arg_min(reasons, row_id) as example
        from quality.quarantine, unnest(string_split(rule_codes, ', ')) as codes (rule_code)
        where not is_resolved and feed not in ('reviews', 'alert_decisions') and {unrestricted}
        group by all order by n desc, rule_code, feed limit 10""",
    "breaks": """
        select *, count(*) over () as n from reconciliation.breaks
        where not is_resolved order by balance_date desc, break_id limit 10""",
    "days": """
        select business_date, count(*) as n, sum(reporting_cash_amount) filter (has_moved_funds) as cash
        from core.fct_transactions
        where business_date > (select max(business_date) - 120 from core.fct_transactions)
        group by all order by business_date""",
    # The best of each rule comes first, so that one busy rule does not fill the page.
    "alerts": f"""
        select * from (
            from monitoring.alerts where {OPEN_ALERT}
            order by row_number() over (partition by rule_code order by score desc, last_date desc, alert_id),
                score desc, alert_id
            limit 6
        ) order by score desc, alert_id""",
}
_FILES = """
    select control_status, count(*) as n from quality.batches
    where feed = 'transactions' and not is_void group by all order by control_status"""


def write_report(workspace: Workspace, target: Path, as_of: date | None) -> None:
    workspace.require_output(target)
    with open_warehouse(workspace) as warehouse:
        status = assess(workspace, warehouse, as_of, restricted=False)
        entity = warehouse.one("from regulatory.reporting_entity")
        found = {name: warehouse.rows(sql.format(unrestricted=unrestricted_feeds())) for name, sql in _QUERIES.items()}
        gaps = f"from quality.feed_health where {OPEN_GAP} order by is_urgent desc, first_date desc, gap_id limit 10"
        found["gaps"] = [] if warehouse.is_outdated else warehouse.rows(gaps, [status.as_of.date()])
        found["files"] = [] if warehouse.is_outdated else warehouse.rows(_FILES)
        evidence = _evidence(warehouse, [alert["alert_id"] for alert in found["alerts"]])
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent), autoescape=True, undefined=jinja2.StrictUndefined
    )
    environment.filters |= {"number": lambda n: f"{n or 0:,}", "amount": table_text}
    environment.globals |= {"daily_bars": daily_bars, "timeline": timeline}
    page = environment.get_template("report.html").render(
        status=status, today=status.as_of.date(), entity=entity, evidence=evidence, **found
    )
    with drafting(target) as draft:
        draft.write_text(page, encoding="utf-8")


def _evidence(warehouse: Warehouse, alert_ids: list[str]) -> list[Row]:
    return warehouse.rows(
        """
        select alert_id, facts.reporting_amount, timezone(time_zone, timezone('UTC', transaction_at)) as local_time,
            case
                when account_id = credit_account_id then 'in'
                when account_id = debit_account_id or credit_account_id is null then 'out'
                when debit_account_id is null then 'in'
                else 'between others'
            end as flow
        from monitoring.alerts
        join monitoring.alert_transactions using (alert_id)
        join core.fct_transactions as facts using (transaction_id)
        where alert_id in (select unnest(?::varchar[]))
        qualify row_number() over (partition by alert_id order by transaction_at desc) <= 200
        order by local_time
        """,
        [alert_ids],
    )
