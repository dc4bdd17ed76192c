"""Runs a fincrime command, and measures its time and peak memory."""

import json
import os
import resource
import subprocess
import sys
import time
from dataclasses import astuple, dataclass
from pathlib import Path

_FINCRIME = [sys.executable, "-m", "fincrime"]


@dataclass(frozen=True)
class Cost:
    seconds: float
    peak_gb: float


def fincrime(home: Path, *arguments: object) -> Cost:
    # A child inherits its parent's peak memory, so a small process in between does the measuring.
    command = [sys.executable, __file__, *map(str, arguments), "--home", str(home)]
    finished = subprocess.run(command, capture_output=True, text=True)
    if finished.returncode:
        sys.exit(f"fincrime {' '.join(command[2:])} failed:\n{finished.stderr}")
    return Cost(*json.loads(finished.stdout))


def _measure(arguments: list[str]) -> Cost:
    # Otherwise the command would pay for writing out what came before it.
    os.sync()
    started = time.perf_counter()
    subprocess.run([*_FINCRIME, *arguments], stdout=subprocess.DEVNULL, check=True)
    seconds = time.perf_counter() - started
    # The largest process, which is dbt or the loader.
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
    return Cost(seconds, peak * (1 if sys.platform == "darwin" else 1024) / 1e9)


def show(what: str, seconds: float, note: str = "") -> None:
    print(f"{what:<52}{seconds:>8.1f} s  {note}".rstrip(), flush=True)


def answer(home: Path, sql: str, target: str) -> str:
    """The one row of a query's result."""
    options = ["--format", "csv", "--target", target, "--home", str(home)]
    finished = subprocess.run([*_FINCRIME, "query", sql, *options], capture_output=True, text=True, check=True)
    return finished.stdout.splitlines()[-1]


def slowest_models(home: Path, target: str = "duckdb", count: int = 10) -> str:
    results = max(home.glob(f".fincrime/dbt/*-{target}/run_results.json"), key=lambda path: path.stat().st_mtime)
    nodes = sorted(json.loads(results.read_text())["results"], key=lambda n: -n["execution_time"])
    return ", ".join(f"{n['unique_id'].split('.')[2][:40]} {n['execution_time']:.1f} s" for n in nodes[:count])


def most_rows_through_one_task(event_logs: Path) -> int:
    """Among the Spark stages that had only one task."""
    stages: dict[tuple[Path, int], list[int]] = {}
    for log in event_logs.glob("[!.]*"):
        with log.open(encoding="utf-8") as lines:
            for event in (json.loads(line) for line in lines if "SparkListenerTaskEnd" in line[:40]):
                if metrics := event.get("Task Metrics"):
                    read = (
                        metrics["Input Metrics"]["Records Read"],
                        metrics["Shuffle Read Metrics"]["Total Records Read"],
                    )
                    stages.setdefault((log, event["Stage ID"]), []).append(sum(read))
    return max(tasks[0] for tasks in stages.values() if len(tasks) == 1)


if __name__ == "__main__":
    print(json.dumps(astuple(_measure(sys.argv[1:]))))
