"""Write, audit, publish: dbt builds a private copy, which replaces the warehouse once its duties pass."""

import os
from dataclasses import replace
from pathlib import Path

from fincrime.console import say
from fincrime.errors import FincrimeError, PartlyBuiltError, RefusedError
from fincrime.files import flushing_meanwhile
from fincrime.landing.store import VOIDS, Batch, Landing
from fincrime.project import PROJECT
from fincrime.sql import connect
from fincrime.warehouse.dbt import Dbt
from fincrime.warehouse.draft import copy_warehouse, draft_of, publish
from fincrime.warehouse.failures import FailedRun, Failure, record_failures, unreadable_project
from fincrime.warehouse.receipt import Receipt
from fincrime.warehouse.remembered import remember_project
from fincrime.warehouse.request import BuildRequest
from fincrime.workspace import Workspace

__all__ = ["BuildRequest", "build"]


def build(workspace: Workspace, request: BuildRequest) -> None:
    """The caller holds the workspace's lock."""
    landing = Landing(workspace)
    if not landing.batches:
        raise RefusedError(f"nothing has been loaded into {workspace.home}")
    if request.target != "duckdb":
        from fincrime.warehouse.spark import build_on_spark

        landing.require_intact(rows_after=0)
        say(f"Building on {request.target}.")
        build_on_spark(workspace, request)
        return

    dbt, receipt = request.dbt(workspace), Receipt(workspace)
    # A user's own models may read anything, so their project is always run and audited in full.
    is_ours = dbt.project == PROJECT
    news = receipt.batches_since(landing) if is_ours and not request.rebuild else None
    if news == []:
        landing.require_intact()
        remember_project(workspace, dbt.project)
        say("The warehouse is up to date.")
        return

    failures: list[Failure] = []
    with draft_of(workspace) as draft, dbt.started() as run_dbt:
        published = 0 if request.rebuild else copy_warehouse(workspace.warehouse, draft, landing)
        landing.require_intact(rows_after=published)
        news = news if published else None
        say("Updating the warehouse." if published else "Building the warehouse.")
        environment = request.environment | {
            # Relative paths keep dbt's partial parse valid when the workspace moves.
            "FINCRIME_HOME": ".",
            "FINCRIME_WAREHOUSE": os.path.relpath(draft, workspace.home),
            "FINCRIME_AUDIT": "restated" if news else "all",
        }
        try:
            with flushing_meanwhile(draft):
                run_dbt(request.arguments(_downstream_of(news)), environment)
        except FincrimeError as error:
            if not (failures := _save_duties(dbt, request, draft, environment)):
                kept = "\nThe published warehouse is unchanged." if workspace.warehouse.exists() else ""
                raise type(error)(f"{error}{kept}") from None
        if not request.selector:
            record_failures(draft, failures)
        remember_project(workspace, dbt.project)
        publish(draft, workspace.warehouse)
    if failures:
        raise PartlyBuiltError(
            f"{', '.join(failure.name for failure in failures)} failed. dbt's log is {dbt.log}\n"
            "The star and the reports are published, and can be exported. `fincrime status` says what is behind."
        )
    if is_ours and request.is_audited and not request.selector:
        receipt.write(landing.batches[-1])


def _save_duties(dbt: Dbt, request: BuildRequest, draft: Path, environment: dict[str, str]) -> list[Failure]:
    """After a failed run, make the draft fit to publish and return what failed. If it cannot be, return nothing."""
    run = FailedRun(dbt.artifacts) if dbt.results.exists() else None
    if run:
        with connect(draft) as connection:
            run.show_rows(connection, dbt.workspace.home)
    is_users_fault = run is None and dbt.project != PROJECT
    if request.selector or not request.is_audited or not (is_users_fault or (run and run.has_sound_duties)):
        return []
    if run is None or run.has_skipped_duties:
        say("Building the star and the reports on their own.")
        duties = ["--select", "+tag:duty", *(["--exclude", f"package:{run.project_name}"] if run else [])]
        try:
            with replace(dbt, project=dbt.project if run else PROJECT, log_name="duties.log").started() as run_dbt:
                run_dbt(request.arguments(duties), environment | {"FINCRIME_AUDIT": "all"})
        except FincrimeError:
            return []
    if run is None:
        return [unreadable_project(dbt.project)]
    with connect(draft) as connection:
        run.put_back(connection, dbt.workspace.warehouse)
    return run.failures()


def _downstream_of(batches: list[Batch] | None) -> list[str]:
    """Selects only the nodes that these batches can affect. dbt spends time even on one that is current."""
    if not batches or any(batch.feed == VOIDS for batch in batches):
        return []
    return ["--select", "stg_batches+", *sorted({f"source:landing.{batch.feed}+" for batch in batches})]
