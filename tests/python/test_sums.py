"""The obvious query gives the right answer. Each total is worked out again in Python, from the demo's own files."""

import csv
import json
import re
from collections import Counter, defaultdict
from datetime import date, datetime, timedelta
from decimal import Decimal
from types import SimpleNamespace
from unittest.mock import Mock

import pytest
import pytz
import scenario
from support import ROOT

from fincrime.synthetic import demo as demoing

CASH_IN = ("CASH_DEPOSIT", "ATM_DEPOSIT")
CASH = (*CASH_IN, "CASH_WITHDRAWAL", "ATM_WITHDRAWAL")


def read(demo, feed):
    with (demo.home / f"demo_files/{feed}.csv").open(encoding="utf-8") as file:
        return [SimpleNamespace(**row) for row in csv.DictReader(file)]


@pytest.fixture(scope="module")
def moved(demo):
    """The transactions that moved funds. Only the value and the risk rating, tested elsewhere, are the product's."""
    sql = """select transaction_id, reporting_amount, reporting_cash_amount, business_date, risk_rating, payee_id
        from core.fct_transactions left join core.dim_party on payee_key = party_key"""
    known = {row[0]: row[1:] for row in demo.rows(sql)}
    rows = {row.transaction_id: row for row in read(demo, "transactions") if row.status in ("SETTLED", "REVERSED")}
    rows = {name: row for name, row in rows.items() if not name.startswith("X")}
    for row in rows.values():
        row.value, row.cash, row.day, row.risk, row.payee = known[row.transaction_id]
        row.stands = row.status == "SETTLED"
    for row in rows.values():
        if row.status == "REVERSED":
            [original] = {*re.findall(r"\w+", row.reference)} & rows.keys()
            rows[original].stands = False
    assert sum(not row.stands for row in rows.values()) > 20
    return list(rows.values())


def totals(pairs):
    found = defaultdict(int)
    for key, amount in pairs:
        found[key] += amount
    return {key: amount for key, amount in found.items() if amount}


def by_key(rows):
    return totals((row[0] if len(row) == 2 else row[:-1], row[-1] or 0) for row in rows)


def signed(moved):
    for row in moved:
        for account, sign in ((row.credit_account_id, 1), (row.debit_account_id, -1)):
            if account:
                yield row, account, sign * Decimal(row.amount)


def cash_received(moved):
    return [row for row in moved if row.stands and row.transaction_type in CASH_IN]


@pytest.mark.parametrize("day", [0, 1])
def test_a_reversal_nets_out_of_its_original(before, after, day):
    bank = (before, after)[day]
    for name, expected in scenario.NETS.items():
        found = bank.fact(name, "net_reporting_amount, net_reporting_cash_amount")
        assert found == tuple(amount and Decimal(amount) for amount in expected[day]), name
    sql = "select distinct net_reporting_amount, net_reporting_cash_amount from core.fct_transactions where is_reversal"
    assert bank.rows(sql) == [(0, 0)]


def test_a_reversal_moves_back_whichever_way_it_was_written(before):
    sql = "select transaction_id, side, signed_amount from core.fct_account_movements where account_id = 'NETS'"
    amount = Decimal("204.88")
    assert sorted(before.rows(sql)) == [
        *((name, "CREDIT", amount) for name in ("ORIG-1", "ORIG-2")),
        *((name, "DEBIT", -amount) for name in ("REV-1", "REV-2")),
    ]


def test_the_manuals_queries(demo, moved):
    cash, inflows, deposits = re.findall(r"```sql\n(.*?)```", (ROOT / "docs/star.md").read_text(), re.DOTALL)
    assert by_key(demo.rows(cash)) == totals((row.risk, row.cash) for row in cash_received(moved))
    assert by_key(demo.rows(inflows)) == totals(((account, row.currency_code), n) for row, account, n in signed(moved))
    opening = sum(Decimal(row.balance) for row in read(demo, "balances") if row.balance_date == "2026-09-01")
    flow = sum(amount for row, _, amount in signed(moved) if row.currency_code == "AUD")
    assert demo.rows(deposits) == [("AUD", opening + flow, 0)]


def test_every_account_has_its_balance_on_every_day(demo, moved):
    flows = totals(((account, row.day), amount) for row, account, amount in signed(moved) if row.currency_code == "AUD")
    running = {
        row.balance_id: Decimal(row.balance) for row in read(demo, "balances") if row.balance_date == "2026-09-01"
    }
    assert running.keys() == {row.account_id for row in read(demo, "accounts")}
    expected = {}
    for day in (date(2026, 9, 1) + timedelta(days=n) for n in range(91)):
        running = {account: balance + flows.get((account, day), 0) for account, balance in running.items()}
        expected |= {(account, day): balance for account, balance in running.items()}
    found = demo.rows("select account_id, business_date, closing_balance from ledger.account_days")
    assert len(found) == len(expected) and {row[:2]: row[2] for row in found} == expected


def test_the_analyses(demo, moved):
    tables = {node["name"]: f"{node['schema']}.{node['alias']}" for node in demo.dbt_nodes()}
    unread = {path.stem: path.read_text() for path in ROOT.glob("analyses/*.sql")}

    def run(name, columns):
        sql = re.sub(r"{{ ref\('(\w+)'\) }}", lambda match: tables[match[1]], unread.pop(name))
        return by_key(demo.rows(f"select {columns} from ({sql})"))

    standing = [row for row in moved if row.stands]
    assert run("cash_by_risk_rating", "risk_rating, reporting_cash_amount") == totals(
        (row.risk or "NOT ASSESSED", row.cash) for row in cash_received(moved)
    )
    assert run("cash_near_the_threshold", "party_id, deposits") == Counter(
        row.payee for row in cash_received(moved) if 8000 <= row.cash < 10000
    )
    assert run("monthly_volume_by_channel", "month_start_date, channel, reporting_amount") == totals(
        ((row.day.replace(day=1), row.channel), row.value or 0) for row in standing
    )
    assert run("cross_border_corridors", "payer_country, payee_country, reporting_amount") == totals(
        ((row.payer_country or "AU", row.payee_country or "AU"), row.value or 0)
        for row in standing
        if row.transaction_type == "SWIFT_TRANSFER"
    )
    assert run("filing_timeliness", "report_type, filed_on_time") == Counter(
        r.report_type for r in read(demo, "filings")
    )
    assert unread == {}


MONTH = "date_trunc('month', {})".format
UNREVERSED = "from core.fct_transactions where status = 'SETTLED' and not is_reversed and not is_reversal"
BY_HAND = {
    "volume": f"select {MONTH('business_date')}, sum(reporting_amount) {UNREVERSED}",
    "cash_volume": f"select {MONTH('business_date')}, sum(reporting_cash_amount) {UNREVERSED}",
    "transaction_count": f"select {MONTH('business_date')}, count(*) {UNREVERSED}",
    "unvalued_count": f"select {MONTH('business_date')}, count(*) - count(reporting_amount) {UNREVERSED}",
    "cross_border_value": f"""select {MONTH("business_date")}, sum(reporting_amount) {UNREVERSED}
        and transaction_type = 'SWIFT_TRANSFER'""",
    "alert_count": f"select {MONTH('alert_date')}, count(*) from monitoring.alerts",
    "open_alert_count": f"select {MONTH('alert_date')}, count(queue_position) from monitoring.alerts",
    "reports_owed": f"select {MONTH('due_date')}, count(*) - count(filed_at) from regulatory.obligations",
    "reports_filed": f"select {MONTH('due_date')}, count(filed_at) from regulatory.obligations where due_date notnull",
    "reports_filed_on_time": f"""select {MONTH("due_date")}, count(*) from regulatory.obligations
        where timezone('Australia/Sydney', timezone('UTC', filed_at))::date <= due_date""",
    "filing_timeliness": f"""select {MONTH("due_date")}, avg((not was_filed_late)::int) from regulatory.obligations
        where due_date is not null""",
}


@pytest.mark.parametrize("metric", BY_HAND)
def test_each_metric_equals_sql_written_by_hand(demo, after, metric):
    pytest.importorskip("metricflow", reason="MetricFlow does not run on this Python")
    from metricflow.engine.metricflow_engine import MetricFlowEngine, MetricFlowQueryRequest
    from metricflow.protocols.sql_client import SqlEngine
    from metricflow.sql.render.duckdb_renderer import DuckDbSqlPlanRenderer
    from metricflow_semantics.model.dbt_manifest_parser import parse_manifest_from_dbt_generated_manifest
    from metricflow_semantics.model.semantic_manifest_lookup import SemanticManifestLookup

    [manifest] = (path.read_text() for path in demo.home.glob(".fincrime/dbt/*/semantic_manifest.json"))
    assert {defined["name"] for defined in json.loads(manifest)["metrics"]} == BY_HAND.keys()
    engine = MetricFlowEngine(
        SemanticManifestLookup(parse_manifest_from_dbt_generated_manifest(manifest)),
        Mock(sql_engine_type=SqlEngine.DUCKDB, sql_plan_renderer=DuckDbSqlPlanRenderer()),
    )
    request = MetricFlowQueryRequest.create(metric_names=[metric], group_by_names=["metric_time__month"])
    # The scenario has late filings, and the demo has none.
    bank = after if "report" in metric or "filing" in metric else demo
    expected = by_key(bank.rows(f"{BY_HAND[metric]} group by 1"))
    assert by_key(bank.rows(engine.explain(request).sql_statement.sql)) == expected
    assert expected or metric == "unvalued_count"


def test_the_demo_ends_yesterday_with_nothing_overdue(demo, bank, monkeypatch):
    assert not [code for code in demo.status("--as-of", "2026-12-01") if "overdue" in code or "today" in code]
    assert "2026-11-30" in demo.copy(bank.folder / "again").cli("demo", "--end", "2026-12-01", expect=2).err
    generate = Mock(side_effect=KeyboardInterrupt)
    monkeypatch.setattr(demoing, "generate_bank", generate)
    days = [datetime.now(pytz.timezone("Australia/Sydney")).date()]
    bank.cli("demo", expect=None)
    days += [datetime.now(pytz.timezone("Australia/Sydney")).date()]
    assert generate.call_args.args[1].last_day + timedelta(days=1) in days
