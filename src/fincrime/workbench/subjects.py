"""A customer, an account, a transaction, and the search that finds them."""

from flask import Blueprint, abort, redirect, request
from werkzeug import Response

from fincrime.compliance.trace import tell_story
from fincrime.errors import RefusedError
from fincrime.landing.store import Landing
from fincrime.workbench import activity
from fincrime.workbench.alerts import find_alerts
from fincrime.workbench.desk import desk, view
from fincrime.workbench.pages import PAGE_ROWS, address, one_page, page

pages = Blueprint("subjects", __name__)
_TRACED = "core.fct_transaction_events quality.quarantine quality.findings ledger.fct_postings regulatory.obligations"
_HAS_WORDS = "list_bool_and([contains(lower({}), word) for word in string_split(lower($1), ' ')])"
_DIGITS = "regexp_replace({}, '[ -]', '', 'g')"
_SEARCH = f"""
    select * from (
        select 'customer' as kind, party_id as id, legal_name as name from core.dim_party
        where is_current and (lower(party_id) = lower($1) or {_HAS_WORDS.format("legal_name")})
        union all
        select 'account', account_id, concat_ws(' ', account_title, bsb, account_number) from core.dim_account
        where is_current and (
            lower($1) = lower(account_id) or {_HAS_WORDS.format("account_title")}
            or {_DIGITS.format("$1")}
                in ({_DIGITS.format("account_number")}, {_DIGITS.format("bsb || account_number")}))
        union all
        select 'alert', alert_id, reason from monitoring.alerts
        where alert_id = upper($1) or (rule_code = 'NAME_MATCH' and {_HAS_WORDS.format("reason")})
        union all
        select distinct 'transaction', transaction_id, 'A payment message' from core.payment_messages
        where $1 <> transaction_id and ($1 in (message_id, message_reference) or lower($1) = lower(uetr))
        union all
        select 'transaction', transaction_id, transaction_type from core.fct_transactions where transaction_id = $1
        union all
        select 'transaction', subject_id, reasons from quality.quarantine
        where feed = 'transactions' and $1 in (record_id, subject_id)
    ) order by id <> $1, kind desc, name, id limit {PAGE_ROWS + 1}"""


@pages.get("/search")
def search() -> str | Response:
    text = request.args.get("text", "").strip()
    found = view().rows(_SEARCH, [text]) if text else []
    if len(found) == 1:
        return redirect(address(found[0]["kind"], id=found[0]["id"]))
    return page("search", text=text, found=found)


@pages.get("/customer")
def customer() -> str:
    party_id = request.args.get("id", "")
    party = view().first("select * from core.dim_party where party_id = ? and is_current", [party_id])
    if not party:
        abort(404, "No customer has that id.")
    accounts = activity.accounts_of(party_id)
    ids = [row["account_id"] for row in accounts]
    alerts = find_alerts("standing.party_id = ? or list_contains(?::text[], account_id)", [party_id, ids])
    return page("customer", party=party, accounts=accounts, alerts=alerts, **_activity(ids, party_id))


@pages.get("/account")
def account() -> str:
    account_id = request.args.get("id", "")
    found = view().first("select * from core.dim_account where account_id = ? and is_current", [account_id])
    # A balance can be reported for an account that nothing else names.
    found = found or view().first("select account_id from reconciliation.checks where account_id = ?", [account_id])
    if not found:
        abort(404, "No account has that id.")
    holders = """
        select distinct party_id, legal_name, holder_type from core.bridge_account_holder as holders
        join core.dim_party as parties using (party_id) where account_id = ? and parties.is_current order by all"""
    return page(
        "account",
        account=found,
        holders=view().rows(holders, [account_id]),
        risk=view().first("select * from monitoring.account_risk where account_id = ?", [account_id]),
        alerts=find_alerts("account_id = ?", [account_id]),
        **_activity([account_id], None),
    )


def _activity(accounts: list[str], party_id: str | None) -> dict[str, object]:
    latest, usual = activity.latest(accounts, party_id, one_page()), activity.usual(accounts, party_id)
    return {"latest": latest, "usual": usual, "usual_days": activity.USUAL_DAYS}


@pages.get("/transaction")
def transaction() -> str:
    name = request.args.get("id", "")
    view().require(*_TRACED.split())
    try:
        heading, sections = tell_story(view().warehouse, Landing(desk().workspace), name)
    except RefusedError as error:
        abort(404, str(error))
    sides = """select debit_account_id, payer_id, payer_name, credit_account_id, payee_id, payee_name
        from core.fct_transactions where transaction_id = ?"""
    raised = "alert_id in (select alert_id from monitoring.alert_transactions where transaction_id = ?)"
    content = {"sides": view().rows(sides, [name]), "alerts": find_alerts(raised, [name])}
    return page("transaction", heading=heading, sections=sections, **content)
