"""Answers queries through dbt's Spark profile. It is a child process, to contain Java's output."""

import os
import re
import sys
from argparse import Namespace
from collections.abc import Callable, Iterator
from contextlib import suppress
from datetime import date
from itertools import islice
from multiprocessing import get_context
from multiprocessing.connection import Connection
from typing import Any

from dbt.adapters.factory import get_adapter_class_by_name
from dbt.config.runtime import load_profile
from dbt.flags import set_from_args
from dbt_common.context import set_invocation_context

from fincrime.runner.spark_security import guard_connections

_ROWS_AT_A_TIME = 5000
# Takes SQL, and gives its columns' names and its rows, which Spark sends a partition at a time.
_Engine = Callable[[str], tuple[list[str], Iterator[tuple[Any, ...]]]]


def _local(profile: Any) -> _Engine:
    from pyspark.sql import SparkSession

    spark = (
        SparkSession.builder.enableHiveSupport().config(map=profile.credentials.server_side_parameters).getOrCreate()
    )

    def execute(sql: str) -> tuple[list[str], Iterator[tuple[Any, ...]]]:
        frame = spark.sql(sql)
        return frame.columns, map(tuple, frame.collect() if frame.isLocal() else frame.toLocalIterator())

    return execute


def _thrift(profile: Any) -> _Engine:
    profile.credentials.server_side_parameters["spark.sql.thriftServer.incrementalCollect"] = "true"
    connections = get_adapter_class_by_name("spark").ConnectionManager(profile, get_context("spawn"))
    cursor = connections.set_connection_name("query").handle.handle.cursor(arraysize=_ROWS_AT_A_TIME)

    def execute(sql: str) -> tuple[list[str], Iterator[tuple[Any, ...]]]:
        cursor.execute(sql)
        columns = cursor.description or []
        # PyHive leaves a date as text.
        dates = [column[1] == "DATE_TYPE" for column in columns]
        rows = (
            tuple(date.fromisoformat(v) if is_date and v else v for v, is_date in zip(row, dates, strict=True))
            for row in (cursor if columns else ())
        )
        return [column[0] for column in columns], rows

    return execute


def _connect(project: str, profiles: str, target: str) -> _Engine:
    guard_connections()
    set_invocation_context(os.environ)
    set_from_args(Namespace(PROFILES_DIR=profiles, PROJECT_DIR=project), None)
    profile: Any = load_profile(project, {}, target_override=target)
    return _local(profile) if profile.credentials.method == "session" else _thrift(profile)


def _cause(error: Exception) -> str:
    status = getattr(error.args[0], "status", None) if error.args else None
    text = getattr(status, "errorMessage", None) or getattr(error, "msg", None) or str(error)
    return re.split(r"\n(?:JVM stacktrace|[' ]*Project|\tat )", str(text))[0].strip()


def _serve(parent: Connection, project: str, profiles: str, target: str) -> None:
    """SQL is answered with its columns' names, and None with its next rows. A failure is answered with text."""
    engine, rows = None, iter(list[tuple[Any, ...]]())
    while True:
        sql = parent.recv()
        try:
            engine = engine or _connect(project, profiles, target)
            if sql is not None:
                names, rows = engine(sql)
            parent.send(list(islice(rows, _ROWS_AT_A_TIME)) if sql is None else names)
        except Exception as error:  # Spark, Thrift and dbt share no base class
            parent.send(_cause(error) if engine else f"cannot connect to {target}: {_cause(error)}")


if __name__ == "__main__":
    with suppress(EOFError):
        _serve(Connection(int(sys.argv[1])), *sys.argv[2:])
