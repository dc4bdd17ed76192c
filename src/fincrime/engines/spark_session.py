"""A connection to Spark, in this machine's own process or on a cluster."""

import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from importlib.util import find_spec
from multiprocessing import Pipe
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any

from fincrime.errors import FincrimeError, MissingTableError, RefusedError
from fincrime.runner.dbt import Dbt
from fincrime.workspace import Workspace

LOCAL = "spark"
_LOOPBACK = {"SPARK_LOCAL_IP": "127.0.0.1", "SPARK_LOCAL_HOSTNAME": "localhost", "TZ": "UTC"}
_MISSING = re.compile("TABLE_OR_VIEW_NOT_FOUND|SCHEMA_NOT_FOUND|UNRESOLVED_COLUMN")


class SparkSession:
    def __init__(self, child: Connection) -> None:
        self._child = child

    def run(self, sql: str) -> tuple[list[str], Iterator[tuple[Any, ...]]]:
        """The rows must be read before the next statement is run."""
        return self._ask(sql), (row for rows in iter(lambda: self._ask(None), []) for row in rows)

    def _ask(self, sql: str | None) -> Any:
        try:
            self._child.send(sql)
            answer = self._child.recv()
        except (EOFError, OSError):
            raise FincrimeError("Spark stopped without an answer") from None
        if isinstance(answer, str):
            raise (MissingTableError if _MISSING.search(answer) else FincrimeError)(answer)
        return answer


@contextmanager
def spark_session(dbt: Dbt) -> Iterator[SparkSession]:
    ours, theirs = Pipe()
    lock = dbt.workspace.lock_descriptor
    arguments = [theirs.fileno(), dbt.project, dbt.profiles, dbt.target]
    with (
        subprocess.Popen(
            [sys.executable, "-m", "fincrime.engines.spark_query", *map(str, arguments)],
            cwd=dbt.workspace.home,
            env=dbt.environment | spark_environment(dbt.workspace),
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            # Java holds this open until it has let go of the local catalog.
            stderr=subprocess.PIPE if dbt.target == LOCAL else subprocess.DEVNULL,
            pass_fds=[theirs.fileno(), *([] if lock is None else [lock])],
        ) as process,
        ThreadPoolExecutor(1) as background,
        ours,
    ):
        theirs.close()
        background.submit(process.communicate)
        yield SparkSession(ours)


def spark_environment(workspace: Workspace) -> dict[str, str]:
    # Spark starts a process for each file that it writes. vfork is the quickest way, and only Linux's Java has it.
    launch = {"FINCRIME_JAVA_LAUNCH": "vfork"} if sys.platform == "linux" else {}
    return _LOOPBACK | launch | {"FINCRIME_HOME": str(workspace.home), "PYSPARK_PYTHON": sys.executable}


def built_at(workspace: Workspace) -> Path:
    return workspace.home / "spark" / "built_at.txt"


def is_built_here(workspace: Workspace) -> bool:
    """The local catalog holds absolute paths, so a moved workspace must be built again."""
    return built_at(workspace).exists() and built_at(workspace).read_text() == str(workspace.home)


def require_spark(target: str) -> None:
    if target not in (LOCAL, "cluster"):
        raise RefusedError(f"there is no target {target!r}. Use duckdb, spark or cluster.")
    if not find_spec("dbt.adapters.spark") or not find_spec("pyspark" if target == LOCAL else "pyhive"):
        raise RefusedError(f"Spark support is not installed. Install fincrime with its [{target}] extra.")
    if target == LOCAL and not (os.environ.get("JAVA_HOME") or shutil.which("java")):
        raise RefusedError("Spark needs Java 17. Install it, or set JAVA_HOME.")
    if target == "cluster" and not os.environ.get("FINCRIME_SPARK_HOST"):
        raise RefusedError("set FINCRIME_SPARK_HOST to the cluster's Thrift server")
    if not re.fullmatch(r"([a-z][a-z0-9_]*)?", os.environ.get("FINCRIME_SPARK_PREFIX", "")):
        raise RefusedError("FINCRIME_SPARK_PREFIX takes small letters, digits and _, as in mybank_")
