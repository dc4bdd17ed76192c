"""fincrime's daily job in Dagster: load an inbox, build and test with dbt, export, and raise the alarm."""

import os
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import dagster as dg
from dagster_dbt import DbtCliResource, dbt_assets

from fincrime.errors import NEEDS_A_PERSON
from fincrime.feeds import feeds
from fincrime.project import PROJECT

HOME, INBOX, OUTBOX = (Path(os.environ[f"FINCRIME_{name}"]).resolve() for name in ("HOME", "INBOX", "OUTBOX"))
TARGET = os.environ.get("FINCRIME_TARGET", "duckdb")
ARTIFACTS = HOME / ".fincrime" / "dagster"
DUTIES = "+tag:duty"

dbt = DbtCliResource(
    project_dir=str(PROJECT),
    profiles_dir=str(PROJECT / "profiles"),
    target=TARGET,
    dbt_executable=str(Path(sys.executable).with_name("fincrime-dbt")),
)
MANIFEST = dbt.cli(["parse", "--quiet"], target_path=ARTIFACTS).wait().target_path / "manifest.json"


def fincrime(context: dg.AssetExecutionContext, *arguments: object) -> subprocess.CompletedProcess[str]:
    """Exit status 3 means that a person is needed, which is no fault of the job's."""
    result = subprocess.run([sys.executable, "-m", "fincrime", *map(str, arguments)], capture_output=True, text=True)
    context.log.info(result.stdout + result.stderr)
    if result.returncode == 1:
        raise dg.Failure(result.stderr)
    return result


@dg.multi_asset(
    specs=[dg.AssetSpec(["landing", name], group_name="landing") for name in (*feeds(), "batches")],
    check_specs=[dg.AssetCheckSpec("no_file_was_refused", asset=["landing", "batches"])],
)
def landing(context: dg.AssetExecutionContext) -> Iterator[Any]:
    """A refused file fails the check, and the other files are still built and reported."""
    result = fincrime(context, "load", INBOX)
    yield from (dg.MaterializeResult(asset_key=key) for key in context.selected_asset_keys)
    yield dg.AssetCheckResult(passed=not result.returncode, description=result.stderr)


def build(context: dg.AssetExecutionContext, dbt: DbtCliResource) -> Iterator[Any]:
    arguments = ["build", "--exclude-resource-type", "unit_test"]
    yield from dbt.cli(arguments, context=context, target_path=ARTIFACTS).stream()


@dbt_assets(manifest=MANIFEST, select=DUTIES)
def duties(context: dg.AssetExecutionContext, dbt: DbtCliResource) -> Iterator[Any]:
    yield from build(context, dbt)


# Apart from the duties, so that a failure here holds back no report.
@dbt_assets(manifest=MANIFEST, exclude=DUTIES)
def analytics(context: dg.AssetExecutionContext, dbt: DbtCliResource) -> Iterator[Any]:
    yield from build(context, dbt)


@dg.asset(deps=[duties], check_specs=[dg.AssetCheckSpec("none_was_held_back", asset="reports")])
def reports(context: dg.AssetExecutionContext) -> dg.MaterializeResult:
    """The reports still owed. Whoever sends them records it with `fincrime filed`."""
    results = [
        fincrime(context, "export", extract, "--format", form, "--out", OUTBOX, "--target", TARGET)
        for extract, form in (("ttr", "xml"), ("ifti", "csv"))
    ]
    faults = "".join(result.stderr for result in results if result.returncode)
    return dg.MaterializeResult(
        metadata={"files": "".join(result.stdout for result in results)},
        check_results=[dg.AssetCheckResult(passed=not faults, description=faults)],
    )


# It runs last, and even if the analytics failed.
@dg.asset(deps=[duties], op_tags={"dagster/priority": "-1"})
def urgent_alarm(context: dg.AssetExecutionContext) -> None:
    """Fails the run while anything cannot wait, which is what your failure alerts should page on."""
    result = fincrime(context, "status", "--urgent", "--target", TARGET)
    if result.returncode:
        raise dg.Failure(result.stdout if result.returncode == NEEDS_A_PERSON else result.stderr, allow_retries=False)


# One step at a time, since DuckDB has one writer.
daily = dg.define_asset_job("daily", executor_def=dg.in_process_executor)
defs = dg.Definitions(
    assets=[landing, duties, analytics, reports, urgent_alarm],
    jobs=[daily],
    schedules=[dg.ScheduleDefinition(job=daily, cron_schedule="0 6 * * *", execution_timezone="Australia/Sydney")],
    resources={"dbt": dbt},
)
