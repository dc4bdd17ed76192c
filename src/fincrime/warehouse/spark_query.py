"""Runs one query through dbt's Spark profile. It is a child process, to contain Java's output."""

import json
import os
import re
import sys
from argparse import Namespace
from multiprocessing import get_context
from pathlib import Path
from typing import Any

from dbt.adapters.factory import get_adapter_class_by_name
from dbt.config.runtime import load_profile
from dbt.flags import set_from_args
from dbt_common.context import set_invocation_context

from fincrime.values import json_value


def _answer(project: str, target: str, sql: str) -> dict[str, Any]:
    set_invocation_context(os.environ)
    set_from_args(Namespace(PROFILES_DIR=f"{project}/profiles", PROJECT_DIR=project), None)
    profile = load_profile(project, {}, target_override=target)
    connections = get_adapter_class_by_name("spark").ConnectionManager(profile, get_context("spawn"))
    cursor = connections.set_connection_name("query").handle.cursor()
    cursor.execute(sql)
    rows = cursor.fetchall()
    return {"names": [column[0] for column in cursor.description], "rows": json_value(rows)}


if __name__ == "__main__":
    try:
        answer = _answer(sys.argv[1], sys.argv[2], sys.stdin.read())
    except Exception as error:  # Spark, Thrift and dbt share no base class
        answer = {"error": re.split(r"\n(?:JVM stacktrace|[' ]*Project|\tat )", str(error))[0].strip()}
    Path(sys.argv[3]).write_text(json.dumps(answer))
