"""The morning page, with each count a link."""

from dataclasses import replace

from flask import Blueprint

from fincrime.compliance.report import morning_figures
from fincrime.compliance.status import suspicion_items
from fincrime.feeds import feeds
from fincrime.landing.store import Landing
from fincrime.workbench.desk import desk, view
from fincrime.workbench.pages import page

pages = Blueprint("today", __name__)
_SUMMARISED = "regulatory.obligations regulatory.coverage quality.quarantine monitoring.alerts core.fct_transactions"


@pages.get("/")
def today() -> str:
    workspace, warehouse = desk().workspace, view().warehouse
    view().require(*_SUMMARISED.split())
    figures = morning_figures(workspace, warehouse, None)
    status = figures["status"]
    secret = [item for item in suspicion_items(warehouse, status.as_of) if item.count] if desk().is_officer else []
    # Casework that is being built has a notice of its own.
    other_items = [item for item in status.items if item.code != "not_built"]
    if other_items != status.items and _is_only_casework_unbuilt():
        figures["status"] = replace(status, items=other_items)
    figures["alerts"] = [alert for alert in figures["alerts"] if alert["alert_id"] not in view().decisions]
    return page("today", secret=secret, **figures)


def _is_only_casework_unbuilt() -> bool:
    unbuilt = Landing(desk().workspace).batches[view().warehouse.built_through("batches") :]
    return all(batch.feed in feeds() and feeds()[batch.feed].kind == "casework" for batch in unbuilt)
