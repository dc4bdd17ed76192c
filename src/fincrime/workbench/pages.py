"""Fills the templates, which extend the morning page's, and says where each count and id leads."""

import re
from datetime import datetime
from decimal import Decimal
from pathlib import Path
from urllib.parse import urlencode

import pytz
from flask import current_app, g, request
from markupsafe import Markup
from werkzeug.exceptions import HTTPException

from fincrime.compliance.report import page_environment
from fincrime.values import table_text
from fincrime.workbench.desk import desk
from fincrime.workbench.flow_graph import flow_graph

PAGE_ROWS = 50
# From the codes of `status` and the morning page's counts. Any other name is its own page.
_PLACES = {
    "open_alerts": "alerts",
    "name_matches": "alerts?rule_code=NAME_MATCH",
    "old_list": "watchlists",
    "(ttr|ifti|ptr)_(overdue|due)": "owed?report_type={}",
    "missing_details": "incomplete",
    "unresolved_coverage": "unresolved",
    "(doubt|flag)_causes": "causes?kind={}",
    "date_implausible": "causes?code=date_implausible",
    "account_ambiguous": "causes?code=account_ambiguous",
    "signs_reversed": "breaks",
    "only_in_(core|messages)": "unmatched?seen_only_in={}",
    "control_mismatch": "files?control_status=MISMATCHED",
    "feed_(.*)": "gaps?problem={}",
    "rows_(loaded|accepted|duplicate|quarantined)": "files?feed=transactions",
    "rows_transactions": "transactions",
    "excluded": "considered?outcome=NOT_REPORTABLE",
    "reportable": "considered?outcome=REPORTABLE",
    "not_built|behind": "files",
}
_PAGE_OF_ID = {
    "alert": "alert_id",
    "customer": "party_id|payer_id|payee_id",
    "account": "(debit_|credit_)?account_id",
    "transaction": "transaction_id",
}


def address(name: str, /, **query: object) -> str:
    for pattern, place in _PLACES.items():
        if match := re.fullmatch(pattern, name):
            name = place.format(*(group.upper() for group in match.groups()))
            break
    more = urlencode({key: value for key, value in query.items() if value not in (None, "")})
    return f"/{name}" + (("&" if "?" in name else "?") + more) * bool(more)


def link(text: object, name: str, /, **query: object) -> Markup:
    return Markup('<a href="{}">{}</a>').format(address(name, **query), text)


def cell(value: object, column: str = "") -> str:
    if value is None:
        return ""
    for name, columns in _PAGE_OF_ID.items():
        if re.fullmatch(columns, column):
            return link(value, name, id=value)
    if column == "cause_id":
        return link(value, "cause_rows", cause_id=value)
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if isinstance(value, datetime):
        return f"{value:%Y-%m-%d %H:%M}" if column.startswith("local") else _at_home(value)
    return f"{Decimal(table_text(value)):,f}" if isinstance(value, Decimal) else str(value)


def _at_home(moment: datetime) -> str:
    return f"{pytz.utc.localize(moment).astimezone(g.view.zone):%Y-%m-%d %H:%M %Z}"


def page_number() -> int:
    return min(max(request.args.get("page", 1, type=int), 1), 10**9)


def one_page() -> str:
    """One row more than is shown says whether there is another page."""
    return f"limit {PAGE_ROWS + 1} offset {(page_number() - 1) * PAGE_ROWS}"


def query_with(**changes: object) -> dict[str, object]:
    return {key: value for key, value in request.args.items() if key != "key"} | changes


_TEMPLATES = page_environment(Path(__file__).parent / "templates")
_TEMPLATES.filters |= {"link": link, "cell": cell}
_TEMPLATES.tests |= {"figure": lambda value: isinstance(value, int | Decimal) and not isinstance(value, bool)}
_TEMPLATES.globals |= {"address": address, "flow_graph": flow_graph, "query_with": query_with}
_TEMPLATES.globals |= {"page_number": page_number, "page_rows": PAGE_ROWS, "request": request}


def page(template: str, /, **content: object) -> str:
    unbuilt = len(g.view.decisions) + g.view.review_count if "view" in g else 0
    shared = {"desk": desk(), "token": current_app.config["FORM_TOKEN"], "unbuilt": unbuilt, "layout": "layout.html"}
    return _TEMPLATES.get_template(f"{template}.html").render(shared | content)


def error_page(error: Exception) -> tuple[str, int]:
    g.pop("view", None)
    if isinstance(error, HTTPException):
        return page("error", heading=error.name, message=error.description), error.code or 500
    return page("error", heading="Not available just now", message=str(error)), 503
