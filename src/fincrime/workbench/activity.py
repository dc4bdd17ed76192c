"""The transactions behind an alert or a customer, and what is usual for them."""

from collections.abc import Sequence
from datetime import date

from fincrime.warehouse.reader import Row
from fincrime.workbench.desk import view

MOST_EVIDENCE = 500
USUAL_DAYS = 90
_COLUMNS = """transaction_id, timezone(time_zone, timezone('UTC', transaction_at)) as local_time, transaction_type,
    status, reporting_amount, debit_account_id, credit_account_id, payer_name, payee_name, payer_account,
    payee_account, business_date"""


def evidence_ids(alert_id: str) -> list[str]:
    sql = "select transaction_id from monitoring.alert_transactions where alert_id = ? order by 1"
    return [row["transaction_id"] for row in view().rows(sql, [alert_id])]


def evidence(alert: Row) -> list[Row]:
    rows = view().rows(
        f"""
        select {_COLUMNS} from core.fct_transactions
        where transaction_id in (select transaction_id from monitoring.alert_transactions where alert_id = ?)
        order by transaction_at desc, transaction_id limit {MOST_EVIDENCE}""",
        [alert["alert_id"]],
    )
    return [row | {"flow": _flow(row, alert["account_id"])} for row in reversed(rows)]


def _flow(row: Row, account_id: str | None) -> str:
    sides = (row["debit_account_id"], row["credit_account_id"])
    if account_id and account_id in sides:
        return "in" if account_id == sides[1] else "out"
    return "between others" if all(sides) else "in" if sides[1] else "out"


def accounts_of(party_id: str | None) -> list[Row]:
    sql = """
        select account_id, account_title, account_type, account_status, holder_type, currency_code
        from core.bridge_account_holder as holders join core.dim_account as accounts using (account_id)
        where party_id = ? and accounts.is_current
        qualify row_number() over (partition by account_id order by holders.valid_from desc) = 1 order by 1"""
    return view().rows(sql, [party_id])


def _touching(accounts: Sequence[str], party_id: str | None) -> tuple[str, str, Sequence[object]]:
    """Conditions for money in and money out, and the parameters that each of them takes."""
    if not accounts:
        return "payee_id = ?", "payer_id = ?", [party_id]
    listed = ", ".join("?" for _ in accounts)
    return f"credit_account_id in ({listed})", f"debit_account_id in ({listed})", accounts


def latest(accounts: Sequence[str], party_id: str | None, limit: str) -> list[Row]:
    money_in, money_out, ids = _touching(accounts, party_id)
    sql = f"""
        select {_COLUMNS} from core.fct_transactions where row_id in (
            select row_id from core.fct_transactions where {money_in} or {money_out}
            order by transaction_at desc, row_id {limit})
        order by transaction_at desc, row_id"""
    return view().rows(sql, [*ids, *ids])


def usual(accounts: Sequence[str], party_id: str | None, before: date | None = None) -> list[Row]:
    """Each kind of transaction in the days before a date, or the last days of the data."""
    money_in, money_out, ids = _touching(accounts, party_id)
    before = before or view().rows("select max(business_date) + 1 as day from core.fct_transactions")[0]["day"]
    return view().rows(
        f"""
        select case when {money_in} then 'In' else 'Out' end as direction, transaction_type, count(*) as count,
            quantile_disc(reporting_amount, 0.5) as typical, max(reporting_amount) as largest,
            sum(reporting_amount) as total
        from core.fct_transactions
        where ({money_in} or {money_out}) and has_moved_funds
            and business_date >= ?::date - {USUAL_DAYS} and business_date < ?::date
        group by all order by direction, total desc""",
        [*ids, *ids, *ids, before, before],
    )
