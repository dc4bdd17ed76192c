"""Runs dbt as a child process, since DuckDB's file lock would outlive an in-process run."""

import json
import os
import re
import subprocess
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from fincrime.console import Progress, say
from fincrime.errors import FincrimeError
from fincrime.project import PROJECT
from fincrime.workspace import Workspace

_MOST_ERRORS_SHOWN = 6
_ERROR_EVENTS = ("RunResultError", "RunResultFailure", "MainEncounteredError", "GenericExceptionOnRun")


@dataclass(frozen=True)
class Dbt:
    workspace: Workspace
    project: Path = PROJECT
    target: str = "duckdb"

    @property
    def artifacts(self) -> Path:
        """dbt's target folder. It keeps the partial parse, and so belongs to one project and engine."""
        return self.workspace.state / "dbt" / f"{self.project.name}-{self.target}"

    def run(self, arguments: Sequence[str], environment: dict[str, str]) -> None:
        own_profiles = self.project / "profiles"
        command = [
            *(sys.executable, "-c", "from dbt.cli.main import cli; cli()", *arguments),
            *("--project-dir", str(self.project), "--target", self.target),
            *("--profiles-dir", str(own_profiles if own_profiles.is_dir() else PROJECT / "profiles")),
            *("--target-path", str(self.artifacts), "--log-path", str(self.artifacts)),
            *("--log-format", "json", "--log-level-file", "info", "--no-use-colors"),
        ]
        lock = self.workspace.lock_descriptor
        with subprocess.Popen(
            command,
            cwd=self.workspace.home,
            env=os.environ | {"DO_NOT_TRACK": "1", "TZ": "UTC", "PYTHONSAFEPATH": "1"} | environment,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
            # If this process is killed, dbt keeps the next writer out until it has stopped too.
            pass_fds=() if lock is None else (lock,),
        ) as process:
            errors = _follow(process)
        if process.returncode:
            for error in errors[:_MOST_ERRORS_SHOWN] or [f"dbt stopped with {process.returncode}"]:
                say(f"  {error}")
            raise FincrimeError(f"the build failed. dbt's log is {self.artifacts / 'dbt.log'}")


def _follow(process: subprocess.Popen[str]) -> list[str]:
    """Show progress, and return what went wrong."""
    progress = Progress()
    errors: list[str] = []
    last_line: list[str] = []
    for line in process.stdout or ():
        try:
            event = json.loads(line)
            info, data = event["info"], event["data"]
        except (ValueError, KeyError, TypeError):
            last_line = [line.strip()] if line.strip() else last_line
            continue
        name = data.get("node_info", {}).get("node_name", "")
        if info["name"] == "LogStartLine":
            progress.update(f"step {data['index']} of {data['total']}: {name}")
        elif info["name"] in _ERROR_EVENTS:
            errors.append(re.sub(r"\s+", " ", info["msg"]).strip()[:700])
    return errors or last_line
