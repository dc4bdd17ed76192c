"""For the compliance officer alone. Forming a suspicion leaves its alert as it was, since others can see that."""

import secrets
from datetime import UTC, datetime

from flask import Blueprint, abort, redirect, request
from werkzeug import Response

from fincrime.errors import FincrimeError
from fincrime.workbench import activity
from fincrime.workbench.alerts import find_alert
from fincrime.workbench.desk import desk, field, view
from fincrime.workbench.pages import one_page, page

pages = Blueprint("suspicions", __name__)
_OFFENCES = {
    "ML": "Money laundering",
    "TF": "Financing of terrorism",
    "PC": "Proceeds of crime",
    "TE": "Tax evasion",
    "FI": "A person is not who they claim to be",
    "OG": "An offence against a law of the Commonwealth, a state or a territory",
}
_OPTIONAL = ("party_id", "reason", "person_description", "designated_service")


@pages.get("/suspicions")
def deadlines() -> str:
    built = view().rows(
        f"""
        select suspicion_id, party_id, legal_name, offence, formed_at, due_at, filed_at, needs_amendment,
            missing_details, filed_at is null and due_at < ? as is_overdue
        from restricted.smr order by filed_at is not null and not needs_amendment, due_at, suspicion_id {one_page()}
    """,
        [datetime.now(UTC).replace(tzinfo=None)],
    )
    return page("suspicions", built=built, unbuilt_suspicions=view().unbuilt("suspicions"))


@pages.get("/suspicions/new")
def draft() -> str:
    alert = find_alert(request.args.get("id", ""))
    # The form carries its id, so that sending it twice forms one suspicion.
    content = {"suspicion_id": f"S{datetime.now(UTC):%Y%m%d}{secrets.token_hex(3).upper()}", "offences": _OFFENCES}
    ids = activity.evidence_ids(alert["alert_id"])
    return page("suspicion", alert=alert, evidence=activity.evidence(alert), transaction_ids=ids, **content)


@pages.post("/suspicions/new")
def form_suspicion() -> Response:
    row = {name: field(name, required=False) for name in _OPTIONAL} | {
        "suspicion_id": field("suspicion_id"),
        "offence": field("offence", among=tuple(_OFFENCES)),
        "grounds": field("grounds"),
        "transaction_ids": " ".join(field("transaction_ids", required=False).split()),
    }
    if unknown := _unknown_ids(row):
        abort(
            400, f"Nothing was saved, because the warehouse has no {', '.join(unknown[:10])}. Go back and correct it."
        )
    desk().save("suspicions", "formed_by", "formed_at", row)
    return redirect("/suspicions", 303)


def _unknown_ids(row: dict[str, str]) -> list[str]:
    """None while a build holds the warehouse, since a suspicion must not wait. Its report is then held back instead."""
    sql = """
        select id from (select unnest(?::text[]) as id)
        anti join core.fct_transactions as facts on id = transaction_id
        union all select id from (select nullif(?, '') as id)
        anti join core.dim_party as parties on id = party_id where id is not null"""
    try:
        return [found["id"] for found in view().rows(sql, [row["transaction_ids"].split(), row["party_id"]])]
    except FincrimeError:
        return []
