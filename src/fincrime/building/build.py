"""Write, audit, publish: dbt builds a private copy, which replaces the warehouse once its duties pass."""

from collections.abc import Callable
from pathlib import Path

from fincrime.building.audit import raise_if_partly_built, require_tested, run_and_audit
from fincrime.building.draft import copy_warehouse, draft_of, environment_for, publish
from fincrime.building.failures import FailedRun, Failure, record_failures
from fincrime.building.receipt import Receipt
from fincrime.console import say
from fincrime.errors import FincrimeError, RefusedError
from fincrime.files import flushing_meanwhile
from fincrime.landing.store import Landing
from fincrime.project import PROJECT
from fincrime.runner.remembered import remember_project
from fincrime.runner.request import BuildRequest
from fincrime.sql import connect, literal
from fincrime.warehouse.reader import Warehouse, open_warehouse
from fincrime.workspace import Workspace

__all__ = ["BuildRequest", "build"]


def build(workspace: Workspace, request: BuildRequest, then: Callable[[Warehouse], None] | None = None) -> None:
    """The caller holds the workspace's lock. `then` is given what was published, even if part of the build failed."""
    landing = Landing(workspace)
    if not landing.batches:
        raise RefusedError(f"nothing has been loaded into {workspace.home}")
    if request.target != "duckdb":
        from fincrime.building.spark import build_on_spark

        build_on_spark(workspace, request, then)
        return
    failures = _build_on_duckdb(workspace, request, landing)
    if then:
        with open_warehouse(workspace) as warehouse:
            then(warehouse)
    if failures:
        raise_if_partly_built(request.dbt(workspace), failures)


def _build_on_duckdb(workspace: Workspace, request: BuildRequest, landing: Landing) -> list[Failure]:
    dbt, receipt = request.dbt(workspace), Receipt(workspace)
    # A user's own models may read anything, so their project is always run and audited in full.
    is_ours = dbt.project == PROJECT
    news = receipt.batches_since(landing) if is_ours and not request.rebuild else None
    if news == []:
        landing.require_intact()
        remember_project(workspace, dbt.project)
        say("The warehouse is up to date.")
        return []

    with draft_of(workspace) as draft, dbt.started() as run_dbt:
        published = 0 if request.rebuild else copy_warehouse(workspace.warehouse, draft, landing)
        landing.require_intact(rows_after=published)
        say("Updating the warehouse." if published else "Building the warehouse.")
        environment = environment_for(draft, workspace)
        try:
            with flushing_meanwhile(draft):
                run, failures = run_and_audit(
                    dbt, run_dbt, request, news if published else None, environment, _row_shower(workspace, draft)
                )
        except FincrimeError as error:
            kept = "\nThe published warehouse is unchanged." if workspace.warehouse.exists() else ""
            raise type(error)(f"{error}{kept}") from None
        with connect(draft) as connection:
            require_tested(Warehouse(connection), request)
            if run:
                run.put_back(connection, workspace.warehouse)
            if not request.selector:
                record_failures(Warehouse(connection), failures)
        remember_project(workspace, dbt.project)
        publish(draft, workspace.warehouse)
    if is_ours and request.is_audited and not request.selector and not failures:
        receipt.write(landing.batches[-1])
    return failures


def _row_shower(workspace: Workspace, draft: Path) -> Callable[[FailedRun], None]:
    def show(run: FailedRun) -> None:
        with connect(draft) as connection:
            connection.execute(f"set global file_search_path = {literal(workspace.home)}")
            run.show_rows(Warehouse(connection))

    return show
