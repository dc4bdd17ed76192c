"""Write, audit, publish: dbt builds a private copy, which replaces the warehouse once it passes."""

import os
import shutil
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import duckdb

from fincrime.console import say
from fincrime.errors import FincrimeError, RefusedError
from fincrime.files import flushing_meanwhile, move_into_place
from fincrime.landing.store import VOIDS, Batch, Landing
from fincrime.project import PROJECT
from fincrime.sql import connect, literal, write_ahead_log
from fincrime.warehouse.dbt import Dbt
from fincrime.warehouse.receipt import Receipt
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

    def arguments(self, selection: Sequence[str] = ()) -> list[str]:
        selection = ["--selector", self.selector] if self.selector else selection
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

    dbt, receipt = request.dbt(workspace), Receipt(workspace)
    # A user's own models may read anything, so their project is always run and audited in full.
    is_ours = dbt.project == PROJECT
    news = receipt.batches_since(landing) if is_ours and not request.rebuild else None
    if news == []:
        landing.require_intact()
        say("The warehouse is up to date.")
        return

    draft = workspace.scratch / workspace.warehouse.name
    published = 0 if request.rebuild else _copy_warehouse(workspace.warehouse, draft, landing)
    landing.require_intact(rows_after=published)
    news = news if published else None
    say("Updating the warehouse." if published else "Building the warehouse.")
    environment = request.environment | {
        # Relative paths keep dbt's partial parse valid when the workspace moves.
        "FINCRIME_HOME": ".",
        "FINCRIME_WAREHOUSE": str(draft.relative_to(workspace.home)),
        "FINCRIME_AUDIT": "restated" if news else "all",
    }
    try:
        with flushing_meanwhile(draft):
            dbt.run(request.arguments(_downstream_of(news)), environment)
    except FincrimeError as error:
        kept = "\nThe published warehouse is unchanged." if workspace.warehouse.exists() else ""
        raise type(error)(f"{error}{kept}") from None
    _publish(draft, workspace.warehouse)
    if is_ours and request.is_audited and not request.selector:
        receipt.write(landing.batches[-1])


def _downstream_of(batches: list[Batch] | None) -> list[str]:
    """Selects only the nodes that these batches can affect. dbt spends time even on one that is current."""
    if not batches or any(batch.feed == VOIDS for batch in batches):
        return []
    return ["--select", "stg_batches+", *sorted({f"source:landing.{batch.feed}+" for batch in batches})]


def _publish(draft: Path, warehouse: Path) -> None:
    with connect(draft) as connection:
        # Those views hold relative paths, which would mislead a reader. Each run makes them anew.
        connection.execute("drop schema landing cascade; checkpoint")
    write_ahead_log(warehouse).unlink(missing_ok=True)
    move_into_place(draft, warehouse)


def _copy_warehouse(warehouse: Path, draft: Path, landing: Landing) -> int:
    """Copy the published warehouse, if it is usable, and return the last batch that it has read."""
    if not warehouse.exists():
        return 0
    shutil.copyfile(warehouse, draft)
    if write_ahead_log(warehouse).exists():
        shutil.copyfile(write_ahead_log(warehouse), write_ahead_log(draft))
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
        write_ahead_log(draft).unlink(missing_ok=True)
        return 0
