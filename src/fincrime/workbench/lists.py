"""The lists in lists.yml, and the reviews that close their rows."""

from datetime import datetime
from pathlib import Path

import yaml
from flask import Blueprint, abort, redirect, request
from werkzeug import Response

from fincrime.compliance.causes import reviews_of_cause
from fincrime.errors import RefusedError
from fincrime.feeds import feeds
from fincrime.workbench.desk import close_view, desk, field, view
from fincrime.workbench.pages import address, one_page, page, query_with

pages = Blueprint("lists", __name__)
LISTS = yaml.safe_load(Path(__file__).with_suffix(".yml").read_bytes())


@pages.get("/<name>")
def show(name: str) -> str:
    listing = LISTS.get(name) or abort(404, "There is no such page.")
    today = datetime.now(view().zone).date()
    source, _, order = listing["rows"].replace("$today", f"'{today}'").partition(" order by ")
    wanted = {key: request.args[key] for key in listing["columns"] + listing.get("filters", []) if key in request.args}
    tests = (f"list_contains(string_split({key}::text, ', '), ?)" for key in wanted)
    review = listing.get("review", {"subject": "null", "feed": "null"})
    rows = view().rows(
        f"""
        select {", ".join(listing["columns"])}, {review["subject"]} as review_subject, {review["feed"]} as review_feed,
            {review.get("rules_out", False)} and {review["feed"]} = 'transactions' as can_rule_out
        from (select * from {source}) where {" and ".join(["true", *tests])} order by {order} {one_page()}""",
        list(wanted.values()),
    )
    return page("list", name=name, listing=listing, rows=rows, wanted=wanted, reviews=view().reviews)


@pages.post("/causes")
def review_cause() -> Response:
    view().require("quality.cause_rows")
    cause, note, rules_out = field("subject_id"), field("note"), "not_reportable" in request.form
    try:
        reviews = reviews_of_cause(desk().workspace, view().warehouse, cause, note, rules_out)
    except RefusedError as error:
        abort(409, f"Nothing was saved: {error}")
    close_view(None)
    desk().save("reviews", "reviewed_by", "reviewed_at", *reviews)
    return redirect(address("causes", **query_with()), 303)


@pages.post("/<name>")
def review(name: str) -> Response:
    form = LISTS.get(name, {}).get("review") or abort(404, "There is no such form.")
    allowed = tuple(feed.name for feed in feeds().values() if desk().is_officer or not feed.restricted)
    row = {"subject_id": field("subject_id"), "feed": field("feed", among=allowed), "note": field("note")}
    row["not_reportable"] = str("rules_out" in form and "not_reportable" in request.form).lower()
    # No form here is about a filing.
    row["filing_stands"] = "false"
    desk().save("reviews", "reviewed_by", "reviewed_at", row)
    return redirect(address(name, **query_with()), 303)
