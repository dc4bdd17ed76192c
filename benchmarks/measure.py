"""Runs a fincrime command, and measures its time and peak memory."""

import json
import os
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Cost:
    seconds: float
    peak_gb: float


def fincrime(home: Path, *arguments: object) -> Cost:
    command = [sys.executable, "-m", "fincrime", *map(str, arguments), "--home", str(home)]
    started = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True) as process:
        messages = process.stderr.read() if process.stderr else ""
        # The usage covers dbt too, which the command has waited for.
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"{' '.join(command)} failed:\n{messages}")
    bytes_in_a_unit = 1 if sys.platform == "darwin" else 1024
    return Cost(time.perf_counter() - started, usage.ru_maxrss * bytes_in_a_unit / 1e9)


def slowest_models(home: Path, count: int = 10) -> str:
    [results] = home.glob(".fincrime/dbt/*-duckdb/run_results.json")
    nodes = sorted(json.loads(results.read_text())["results"], key=lambda n: -n["execution_time"])
    return ", ".join(f"{n['unique_id'].split('.')[2][:40]} {n['execution_time']:.1f} s" for n in nodes[:count])
