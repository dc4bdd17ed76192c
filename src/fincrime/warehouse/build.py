"""Write, audit, publish: dbt builds a private copy, which replaces the warehouse once it passes."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from fincrime.console import say
from fincrime.errors import FincrimeError, RefusedError
from fincrime.files import flushing_meanwhile
from fincrime.landing.store import VOIDS, Batch, Landing
from fincrime.project import PROJECT
from fincrime.warehouse.dbt import Dbt
from fincrime.warehouse.draft import copy_warehouse, draft_of, publish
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

    with draft_of(workspace) as draft, dbt.started() as run_dbt:
        published = 0 if request.rebuild else copy_warehouse(workspace.warehouse, draft, landing)
        landing.require_intact(rows_after=published)
        news = news if published else None
        say("Updating the warehouse." if published else "Building the warehouse.")
        environment = request.environment | {
            # Relative paths keep dbt's partial parse valid when the workspace moves.
            "FINCRIME_HOME": ".",
            "FINCRIME_WAREHOUSE": os.path.relpath(draft, workspace.home),
            "FINCRIME_AUDIT": "restated" if news else "all",
        }
        try:
            with flushing_meanwhile(draft):
                run_dbt(request.arguments(_downstream_of(news)), environment)
        except FincrimeError as error:
            kept = "\nThe published warehouse is unchanged." if workspace.warehouse.exists() else ""
            raise type(error)(f"{error}{kept}") from None
        publish(draft, workspace.warehouse)
    if is_ours and request.is_audited and not request.selector:
        receipt.write(landing.batches[-1])


def _downstream_of(batches: list[Batch] | None) -> list[str]:
    """Selects only the nodes that these batches can affect. dbt spends time even on one that is current."""
    if not batches or any(batch.feed == VOIDS for batch in batches):
        return []
    return ["--select", "stg_batches+", *sorted({f"source:landing.{batch.feed}+" for batch in batches})]
