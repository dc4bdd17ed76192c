"""Builds and queries on Spark, in this machine's own process or on a cluster."""

import json
import os
import shutil
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

from fincrime.errors import FincrimeError, RefusedError
from fincrime.project import PROJECT
from fincrime.warehouse.query import print_rows
from fincrime.warehouse.remembered import remember_project
from fincrime.warehouse.request import BuildRequest
from fincrime.workspace import Workspace

LOCAL = "spark"
_LOOPBACK = {"SPARK_LOCAL_IP": "127.0.0.1", "SPARK_LOCAL_HOSTNAME": "localhost", "TZ": "UTC"}


def build_on_spark(workspace: Workspace, request: BuildRequest) -> None:
    _require_spark(request.target)
    if request.target == LOCAL:
        if request.rebuild or not _is_built_here(workspace):
            shutil.rmtree(workspace.home / "spark", ignore_errors=True)
        (workspace.home / "spark" / "scratch").mkdir(parents=True, exist_ok=True)
        _built_at(workspace).write_text(str(workspace.home))
    arguments = [*request.arguments(), *["--full-refresh"] * request.rebuild]
    dbt = request.dbt(workspace)
    with dbt.started() as run_dbt:
        run_dbt(arguments, _environment(workspace) | request.environment)
    remember_project(workspace, dbt.project)
    print(f"Built and tested on {request.target}. Read it with `fincrime query --target {request.target}`.")


def query_spark(workspace: Workspace, target: str, sql: str, form: str) -> None:
    _require_spark(target)
    workspace.require_landing()
    if target == LOCAL and not _is_built_here(workspace):
        raise RefusedError(f"{workspace.home} has no Spark tables. Run `fincrime build --target spark`.")
    # The local catalog admits one process at a time, so a query waits for a build.
    with workspace.writing():
        result = workspace.scratch / "result.json"
        finished = subprocess.run(
            [sys.executable, "-m", "fincrime.warehouse.spark_query", str(PROJECT), target, str(result)],
            input=f"select * from (\n{sql.strip().rstrip(';')}\n) as result",
            cwd=workspace.scratch,
            env=os.environ | _environment(workspace) | {"DO_NOT_TRACK": "1"},
            capture_output=True,
            text=True,
        )
        if not result.exists():
            raise FincrimeError(f"Spark did not start: {finished.stderr.strip().splitlines()[-1:]}")
        answer = json.loads(result.read_text())
    if "error" in answer:
        raise RefusedError(answer["error"])
    print_rows(answer["names"], answer["rows"], form)


def _built_at(workspace: Workspace) -> Path:
    return workspace.home / "spark" / "built_at.txt"


def _is_built_here(workspace: Workspace) -> bool:
    """Spark's catalog holds absolute paths, so a moved workspace must be built again."""
    marker = _built_at(workspace)
    return marker.exists() and marker.read_text() == str(workspace.home)


def _environment(workspace: Workspace) -> dict[str, str]:
    return _LOOPBACK | {"FINCRIME_HOME": str(workspace.home), "PYSPARK_PYTHON": sys.executable}


def _require_spark(target: str) -> None:
    if target not in (LOCAL, "cluster"):
        raise RefusedError(f"there is no target {target!r}. Use duckdb, spark or cluster.")
    if not find_spec("dbt.adapters.spark") or (target == LOCAL and not find_spec("pyspark")):
        raise RefusedError("Spark support is not installed. Install fincrime with its [spark] extra.")
    if target == LOCAL and not (os.environ.get("JAVA_HOME") or shutil.which("java")):
        raise RefusedError("Spark needs Java 17. Install it, or set JAVA_HOME.")
    if target == "cluster" and not os.environ.get("FINCRIME_SPARK_HOST"):
        raise RefusedError("set FINCRIME_SPARK_HOST to the cluster's Thrift server")
