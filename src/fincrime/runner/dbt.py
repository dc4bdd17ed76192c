"""Runs dbt as a child process, since DuckDB's file lock would outlive an in-process run."""

import json
import os
import re
import subprocess
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TextIO, cast

from fincrime.console import Progress, say
from fincrime.errors import FincrimeError
from fincrime.project import PROJECT
from fincrime.workspace import Workspace

# Takes dbt's arguments, and variables for its environment.
Run = Callable[[Sequence[str], dict[str, str]], None]

_MOST_LINES_SHOWN = 24
# dbt's text log is read rather than its JSON one, which costs two seconds a build.
_TIME_STAMP = re.compile(r"^\d\d:\d\d:\d\d ")
_STEP = re.compile(r"(\d+ of \d+) START (?!hook).*? ([\w.]*\w) \.* ?\[RUN\]")
_ACCOUNT_START = re.compile("Failure in|Encountered an error")
_SECRET = re.compile("suspicion|smr|restricted")
_OUR_WARNING = "Warning: "
_DBT_OPTION = re.compile("DBT_(?!ENV_)")
_ASKS_FOR_VARIABLE = re.compile(r"""env_var\(\s*['"](\w+)""")
_NOISE = re.compile("compiled code at|Done[.] PASS")


@dataclass(frozen=True)
class Dbt:
    workspace: Workspace
    project: Path = PROJECT
    target: str = "duckdb"
    log_name: str = "dbt.log"
    slot: str = ""

    @property
    def artifacts(self) -> Path:
        """dbt's target folder. It keeps the partial parse, and so belongs to one project, slot and engine."""
        return self.workspace.state / "dbt" / "-".join(filter(None, (self.project.name, self.slot, self.target)))

    @property
    def profiles(self) -> Path:
        return self.project / "profiles" if (self.project / "profiles").is_dir() else PROJECT / "profiles"

    @property
    def log(self) -> Path:
        return self.artifacts / self.log_name

    @property
    def results(self) -> Path:
        """It is there only if the last run got as far as building."""
        return self.artifacts / "run_results.json"

    @property
    def environment(self) -> dict[str, str]:
        """dbt takes any option from a DBT_ variable or a .env file. Only those that a project asks for get through."""
        kept = {name: value for name, value in os.environ.items() if not _DBT_OPTION.match(name)}
        if self.project != PROJECT and (withheld := os.environ.keys() - kept.keys()):
            kept |= {name: os.environ[name] for name in withheld & _variables_read_by(self.project)}
        return kept | {"DO_NOT_TRACK": "1", "PYTHON_DOTENV_DISABLED": "1", "TZ": "UTC", "PYTHONSAFEPATH": "1"}

    @contextmanager
    def started(self) -> Iterator[Run]:
        """Start dbt now, so that it loads while the caller prepares. What this yields runs one command."""
        lock = self.workspace.lock_descriptor
        with subprocess.Popen(
            [sys.executable, "-m", "fincrime.runner.process"],
            cwd=self.workspace.home,
            env=self.environment,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
            # If this process is killed, dbt keeps the next writer out until it has stopped too.
            pass_fds=() if lock is None else (lock,),
        ) as process:
            yield partial(self._run, process)

    def _run(self, process: subprocess.Popen[str], arguments: Sequence[str], environment: dict[str, str]) -> None:
        command = [
            *arguments,
            *("--project-dir", str(self.project), "--target", self.target),
            *("--profiles-dir", str(self.profiles)),
            *("--target-path", str(self.artifacts), "--log-path", str(self.artifacts)),
            *("--log-format", "text", "--log-level-file", "none", "--no-use-colors"),
        ]
        self.artifacts.mkdir(parents=True, exist_ok=True)
        self.results.unlink(missing_ok=True)
        # If dbt could not even start, its output says why.
        with suppress(BrokenPipeError), cast(TextIO, process.stdin) as orders:
            json.dump([command, environment], orders)
        with self.log.open("w", encoding="utf-8", buffering=1) as copy:
            errors = _follow(process, copy)
        if process.wait():
            for error in errors[:_MOST_LINES_SHOWN]:
                say(f"  {error}")
            raise FincrimeError(f"the build failed. dbt's log is {self.log}")


def _variables_read_by(project: Path) -> set[str]:
    files = (path for path in project.rglob("*") if path.suffix in (".sql", ".yml", ".yaml") and path.is_file())
    return {name for path in files for name in _ASKS_FOR_VARIABLE.findall(path.read_text(errors="replace"))}


def _follow(process: subprocess.Popen[str], log: TextIO) -> list[str]:
    """Show progress, keep the log, and return dbt's closing account of what went wrong."""
    progress = Progress()
    account: list[str] = []
    last_line = ""
    for line in process.stdout or ():
        log.write(line)
        text = _TIME_STAMP.sub("", line).strip()
        last_line = text or last_line
        if step := _STEP.match(text):
            progress.update(f"step {step[1]}" + f": {step[2]}" * (not _SECRET.search(step[2])))
        elif text.startswith(_OUR_WARNING):
            say(text)
        elif text and (account or _ACCOUNT_START.match(text)) and not _NOISE.match(text):
            account.append(text[:400])
    return account or [last_line]
