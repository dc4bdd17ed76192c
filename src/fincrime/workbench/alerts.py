"""The queue, one alert, and a decision on it."""

from flask import Blueprint, abort, redirect, request
from werkzeug import Response

from fincrime.warehouse.reader import Row
from fincrime.workbench import activity
from fincrime.workbench.desk import desk, field, view
from fincrime.workbench.pages import address, one_page, page, query_with

pages = Blueprint("alerts", __name__)
_DECISIONS = ("CLOSED", "ESCALATED", "OPEN")
_ORDER = "order by is_mandatory desc, priority desc, alert_id"
_STATES = {
    "open": "is_open",
    "queued": "is_open and (is_queued or is_unbuilt)",
    "escalated": "status = 'ESCALATED'",
    "closed": "status = 'CLOSED'",
    "all": "true",
}


def find_alerts(condition: str, parameters: list[object], limit: str = "limit 20") -> list[Row]:
    """A decision that is not built yet shows at once."""
    decided = [(key, (row["decision"] or "").upper(), row.get("decided_by")) for key, row in view().decisions.items()]
    unbuilt = [[row[place] for row in decided if row[1] in _DECISIONS] for place in range(3)]
    return view().rows(
        f"""
        with unbuilt as (select unnest(?::text[]) as alert_id, unnest(?::text[]) as status, unnest(?::text[]) as who),
        standing as (
            select
                alerts.* replace (
                    coalesce(unbuilt.status, alerts.status) as status, coalesce(who, decided_by) as decided_by),
                unbuilt.status is not null as is_unbuilt,
                coalesce(unbuilt.status = 'OPEN', queue_position is not null) as is_open
            from monitoring.alerts as alerts left join unbuilt using (alert_id)
        )
        select standing.*, parties.legal_name, count(*) over () as n
        from standing
        left join core.dim_party as parties on standing.party_id = parties.party_id and parties.is_current
        where {condition} {_ORDER} {limit}""",
        [*unbuilt, *parameters],
    )


def find_alert(alert_id: str) -> Row:
    return next(iter(find_alerts("alert_id = ?", [alert_id])), None) or abort(404, "No alert has that id.")


def _filters() -> tuple[str, list[object]]:
    given = {name: request.args[name] for name in ("rule_code", "least", "text") if request.args.get(name)}
    tests = {
        "rule_code": "rule_code = ?",
        "least": "priority >= coalesce(try_cast(? as decimal(9, 2)), 0)",
        "text": "contains(lower(concat_ws(' ', legal_name, standing.party_id, account_id, reason)), lower(?))",
    }
    state = _STATES.get(request.args.get("state", ""), _STATES["open"])
    return " and ".join([f"({state})", *(tests[name] for name in given)]), list(given.values())


@pages.get("/alerts")
def queue() -> str:
    rules = [row["rule_code"] for row in view().rows("select distinct rule_code from monitoring.alerts order by 1")]
    return page("alerts", alerts=find_alerts(*_filters(), one_page()), rules=rules, states=_STATES)


@pages.get("/alerts/next")
def next_alert() -> Response:
    """The one after this in the list that it was opened from, or else the first that is left."""
    condition, parameters = _filters()
    this = find_alert(request.args.get("id", ""))
    later = "(not is_mandatory, -priority, alert_id) > (not ?::boolean, -?::decimal(18, 6), ?)"
    place = [this["is_mandatory"], this["priority"], this["alert_id"]]
    found = find_alerts(f"{condition} and {later}", [*parameters, *place], "limit 1")
    found = found or find_alerts(f"{condition} and alert_id <> ?", [*parameters, this["alert_id"]], "limit 1")
    if not found:
        return redirect(address("alerts", **query_with(id=None)))
    return redirect(address("alert", **query_with(id=found[0]["alert_id"])))


@pages.get("/alert")
def one_alert() -> str:
    alert = find_alert(request.args.get("id", ""))
    party_id, account_id = alert["party_id"], alert["account_id"]
    accounts = sorted({row["account_id"] for row in activity.accounts_of(party_id)} | {account_id} - {None})
    others = "(standing.party_id = ? or account_id = ?) and alert_id <> ?"
    return page(
        "alert",
        alert=alert,
        party=view().first("select * from core.dim_party where party_id = ? and is_current", [party_id]),
        risk=view().first("select * from monitoring.account_risk where account_id = ?", [account_id]),
        evidence=activity.evidence(alert),
        usual=activity.usual(accounts, party_id, alert["first_date"]),
        usual_days=activity.USUAL_DAYS,
        others=find_alerts(others, [party_id, account_id, alert["alert_id"]]),
        notes=_notes(alert["alert_id"]) if desk().is_officer else [],
        **_name_match(alert),
    )


def _notes(alert_id: str) -> list[Row]:
    built = view().rows("select * from restricted.alert_notes where alert_id = ? order by decided_at", [alert_id])
    unbuilt = [row for row in view().every_decision if row["alert_id"] == alert_id]
    return [*built, *({"decided_by": None, "note": None} | row | {"decided_at": None} for row in unbuilt)]


def _name_match(alert: Row) -> dict[str, object]:
    sql = "select * from monitoring.name_matches where alert_id = ? order by score desc limit 1"
    if alert["rule_code"] != "NAME_MATCH" or not (match := view().first(sql, [alert["alert_id"]])):
        return {"match": None}
    sql = """select name, name_type, entry_type, birth_dates, countries, valid_from from monitoring.watchlist_entries
        where list_name = ? and entry_id = ? and is_current order by name_type <> 'PRIMARY', source_row"""
    return {"match": match, "listed": view().rows(sql, [match["list_name"], match["entry_id"]])}


@pages.post("/alert")
def decide() -> Response:
    """It does not read the warehouse, which a build may be holding."""
    row = {"alert_id": field("alert_id"), "decision": field("decision", among=_DECISIONS), "note": field("note")}
    desk().save("alert_decisions", "decided_by", "decided_at", row)
    query = query_with(id=row["alert_id"], decided=row["alert_id"])
    return redirect(address("alert" if row["decision"] == "OPEN" else "alerts/next", **query), 303)
