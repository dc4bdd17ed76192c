"""Write, audit, publish: dbt builds a private copy, which replaces the warehouse once it passes."""

import os
import shutil
from dataclasses import dataclass
from pathlib import Path

import duckdb

from fincrime.console import say
from fincrime.errors import FincrimeError, RefusedError
from fincrime.files import move_into_place
from fincrime.landing.store import Landing
from fincrime.project import PROJECT
from fincrime.sql import connect, literal
from fincrime.warehouse.dbt import Dbt
from fincrime.warehouse.scaffold import install_package
from fincrime.workspace import Workspace


@dataclass(frozen=True)
class BuildRequest:
    rebuild: bool = False
    selector: str | None = None
    target: str = "duckdb"
    project: Path | None = None
    memory_limit: str | None = None
    # A trial is thrown away, so it skips the data tests.
    is_audited: bool = True

    def dbt(self, workspace: Workspace) -> Dbt:
        project = Path(self.project or os.environ.get("FINCRIME_PROJECT") or PROJECT).resolve()
        if not (project / "dbt_project.yml").is_file():
            raise RefusedError(f"{project} is not a dbt project. `fincrime init` makes one.")
        install_package(project)
        return Dbt(workspace, project, self.target)

    @property
    def arguments(self) -> list[str]:
        selection = ["--selector", self.selector] if self.selector else []
        skipped = "unit_test" if self.is_audited else "unit_test test"
        return ["build", *selection, "--exclude-resource-types", *skipped.split()]

    @property
    def environment(self) -> dict[str, str]:
        return {"FINCRIME_MEMORY_LIMIT": self.memory_limit} if self.memory_limit else {}


def build(workspace: Workspace, request: BuildRequest) -> None:
    """The caller holds the workspace's lock."""
    landing = Landing(workspace)
    if not landing.batches:
        raise RefusedError(f"nothing has been loaded into {workspace.home}")
    if request.target != "duckdb":
        from fincrime.warehouse.spark import build_on_spark

        landing.require_intact(rows_after=0)
        say(f"Building on {request.target}.")
        build_on_spark(workspace, request)
        return

    draft = workspace.scratch / workspace.warehouse.name
    published = 0 if request.rebuild else _copy_warehouse(workspace.warehouse, draft, landing)
    landing.require_intact(rows_after=published)
    # Only a file that this command published, and nothing has written to since, is known to be sound.
    receipt = workspace.state / "published"
    is_audited = bool(published) and receipt.exists() and receipt.read_text() == _identity(workspace.warehouse)
    say("Building the warehouse." if not published else "Updating the warehouse.")
    # Relative paths keep dbt's partial parse valid when the workspace moves.
    paths = {"FINCRIME_HOME": ".", "FINCRIME_WAREHOUSE": str(draft.relative_to(workspace.home))}
    audit = {"FINCRIME_AUDIT": "restated" if is_audited else "all"}
    try:
        request.dbt(workspace).run(request.arguments, paths | audit | request.environment)
    except FincrimeError as error:
        kept = "\nThe published warehouse is unchanged." if workspace.warehouse.exists() else ""
        raise type(error)(f"{error}{kept}") from None
    with connect(draft) as connection:
        # Those views hold relative paths, which would mislead a reader. Each run makes them anew.
        connection.execute("drop schema landing cascade; checkpoint")
    _log_of(workspace.warehouse).unlink(missing_ok=True)
    move_into_place(draft, workspace.warehouse)
    receipt.write_text(_identity(workspace.warehouse) if request.selector is None else "")


def _identity(warehouse: Path) -> str:
    status = warehouse.stat()
    return f"{status.st_size} {status.st_mtime_ns} {_log_of(warehouse).exists()}"


def _log_of(database: Path) -> Path:
    return database.with_name(f"{database.name}.wal")


def _copy_warehouse(warehouse: Path, draft: Path, landing: Landing) -> int:
    """Copy the published warehouse, if it is usable, and return the last batch that it has read."""
    if not warehouse.exists():
        return 0
    shutil.copyfile(warehouse, draft)
    if _log_of(warehouse).exists():
        shutil.copyfile(_log_of(warehouse), _log_of(draft))
    try:
        with connect(draft) as connection:
            hashes = ", ".join(literal(batch.chain_hash) for batch in landing.batches)
            [(last,)] = connection.execute(
                f"select coalesce(max(batch_id), 0) from internal.build_state where chain_hash in ({hashes})"
            ).fetchall()
        return int(last)
    except duckdb.Error:
        say("The published warehouse cannot be read, so it is being built again from landing/.")
        draft.unlink()
        _log_of(draft).unlink(missing_ok=True)
        return 0
