"""Runs the tests that plain dbt left unrun, or that it left failed, before anything is exported."""

from fincrime.building.draft import copy_warehouse, draft_of, environment_for, publish
from fincrime.console import count, say
from fincrime.engines.spark_session import spark_environment
from fincrime.errors import FincrimeError
from fincrime.landing.store import Landing
from fincrime.runner.dbt import Dbt
from fincrime.runner.request import BuildRequest
from fincrime.warehouse.reader import open_warehouse
from fincrime.workspace import Workspace


def run_pending_tests(workspace: Workspace, target: str, tests: list[str]) -> None:
    say(f"Running {count(len(tests), 'test')} that the reports need, since dbt built their tables without them.")
    arguments = ["test", "--select", *(f"package:fincrime,{name}" for name in tests)]
    try:
        with workspace.writing():
            if target == "duckdb":
                _test_a_copy(workspace, arguments)
            else:
                with BuildRequest(target=target).dbt(workspace).started() as run_dbt:
                    run_dbt(arguments, spark_environment(workspace))
    except FincrimeError as error:
        raise FincrimeError(f"a test failed, so nothing is exported: {error}") from None
    with open_warehouse(workspace, target) as warehouse:
        if left := warehouse.pending_tests:
            raise FincrimeError(f"{left[0]} could not be run, so nothing is exported. Run `fincrime build`.")


def _test_a_copy(workspace: Workspace, arguments: list[str]) -> None:
    """dbt records what passed, and a reader of the published file would lock it out."""
    with draft_of(workspace) as draft, Dbt(workspace, log_name="tests.log").started() as run_dbt:
        copy_warehouse(workspace.warehouse, draft, Landing(workspace))
        run_dbt(arguments, environment_for(draft, workspace))
        publish(draft, workspace.warehouse)
