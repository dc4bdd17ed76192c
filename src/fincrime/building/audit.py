"""Runs dbt on a draft, on either engine, and decides what of it may be published."""

from collections.abc import Callable
from dataclasses import replace

from fincrime.building.failures import FailedRun, Failure, unreadable_project
from fincrime.console import count, say
from fincrime.errors import FincrimeError, PartlyBuiltError
from fincrime.landing.store import VOIDS, Batch
from fincrime.project import PROJECT
from fincrime.runner.dbt import Dbt, Run
from fincrime.runner.request import BuildRequest
from fincrime.warehouse.reader import Warehouse


def run_and_audit(
    dbt: Dbt,
    run_dbt: Run,
    request: BuildRequest,
    news: list[Batch] | None,
    environment: dict[str, str],
    show_rows: Callable[[FailedRun], None],
) -> tuple[FailedRun | None, list[Failure]]:
    """Returns what failed outside the duties. If a duty failed, it raises."""
    environment = request.environment | environment | {"FINCRIME_AUDIT": "restated" if news else "all"}
    try:
        run_dbt(request.arguments(_downstream_of(news)), environment)
    except FincrimeError:
        run = FailedRun(dbt.artifacts, environment.get("FINCRIME_SPARK_PREFIX", "")) if dbt.results.exists() else None
        if run:
            show_rows(run)
        if not _are_duties_saved(dbt, request, run, environment):
            raise
        return run, run.failures() if run else [unreadable_project(dbt.project)]
    return None, []


def require_tested(draft: Warehouse, request: BuildRequest) -> None:
    """A project's own selector or flags can keep dbt from running a test, and dbt would still succeed."""
    if request.is_audited and not request.selector and (tests := draft.pending_tests):
        raise FincrimeError(f"dbt did not run {count(len(tests), 'test')}, such as {tests[0]}, so nothing is published")


def raise_if_partly_built(dbt: Dbt, failures: list[Failure]) -> None:
    if failures:
        raise PartlyBuiltError(
            f"{', '.join(failure.name for failure in failures)} failed. dbt's log is {dbt.log}\n"
            "The star and the reports are published, and can be exported. `fincrime status` says what is behind."
        )


def _are_duties_saved(dbt: Dbt, request: BuildRequest, run: FailedRun | None, environment: dict[str, str]) -> bool:
    is_users_fault = run is None and dbt.project != PROJECT
    if request.selector or not request.is_audited or not (is_users_fault or (run and run.has_sound_duties)):
        return False
    if run is None or run.has_skipped_duties:
        say("Building the star and the reports on their own.")
        duties = ["--select", "+tag:duty", *(["--exclude", f"package:{run.project_name}"] if run else [])]
        try:
            with replace(dbt, project=dbt.project if run else PROJECT, log_name="duties.log").started() as run_dbt:
                run_dbt(request.arguments(duties), environment | {"FINCRIME_AUDIT": "all"})
        except FincrimeError:
            return False
    return True


def _downstream_of(batches: list[Batch] | None) -> list[str]:
    """Selects only the nodes that these batches can affect. dbt spends time even on one that is current."""
    if not batches or any(batch.feed == VOIDS for batch in batches):
        return []
    return ["--select", "stg_batches+", *sorted({f"source:landing.{batch.feed}+" for batch in batches})]
