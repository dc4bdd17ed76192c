"""One reporting entity's folder, and the lock that admits one writer at a time."""

import fcntl
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from fincrime.console import say
from fincrime.errors import RefusedError
from fincrime.sql import spilling_into


class Workspace:
    def __init__(self, home: Path | str | None = None) -> None:
        chosen = home or os.environ.get("FINCRIME_HOME") or "workspace"
        self.home = Path(chosen).expanduser().resolve()
        self.landing = self.home / "landing"
        self.warehouse = self.home / "warehouse.duckdb"
        # Casework that was saved while another command was writing.
        self.waiting = self.home / "waiting"
        # Nothing here is needed to restore the workspace.
        self.state = self.home / ".fincrime"
        self.scratch = self.state / "scratch"
        self.lock_descriptor: int | None = None

    def require_landing(self) -> None:
        if not self.landing.is_dir():
            raise RefusedError(
                f"nothing has been loaded into {self.home}. Start with `fincrime run FILES`, "
                "or name another workspace with --home."
            )

    def waiting_files(self) -> list[Path]:
        return sorted(self.waiting.glob("[!.]*.csv"))

    def require_output(self, path: Path) -> None:
        """A command's output file must not land on the record or the warehouse."""
        if path.is_dir():
            raise RefusedError(f"--out must name a file, and {path} is a folder")
        if path.resolve() == self.warehouse or path.resolve().is_relative_to(self.landing):
            raise RefusedError(f"{path} belongs to the workspace. Choose another --out.")

    @contextmanager
    def writing(self, *, wait: bool = True, memory_limit: str | None = None) -> Iterator[None]:
        """Hold the writer's lock, with an empty scratch folder. The kernel frees a dead holder's."""
        if self.home.exists() and not self.home.is_dir():
            raise RefusedError(f"{self.home} is a file, so it cannot be a workspace")
        self.home.mkdir(parents=True, exist_ok=True)
        # A checkout's own workspace comes with a .gitignore, and plain dbt may have built the sample there.
        if {path.name for path in self.home.iterdir()} <= {".gitignore", self.warehouse.name}:
            self.home.chmod(0o700)
        self.state.mkdir(exist_ok=True)
        with (self.state / "lock").open("w") as lock:
            try:
                fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except BlockingIOError:
                if not wait:
                    raise
                say(f"Another fincrime command is writing to {self.home}. Waiting for it.")
                fcntl.flock(lock, fcntl.LOCK_EX)
            self.lock_descriptor = lock.fileno()
            shutil.rmtree(self.scratch, ignore_errors=True)
            self.scratch.mkdir()
            try:
                with spilling_into(self.scratch, memory_limit or os.environ.get("FINCRIME_MEMORY_LIMIT")):
                    yield
            finally:
                shutil.rmtree(self.scratch, ignore_errors=True)
                self.lock_descriptor = None
