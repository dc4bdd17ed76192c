"""What a build is asked to do."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from fincrime.errors import RefusedError
from fincrime.runner.dbt import Dbt
from fincrime.runner.remembered import chosen_project
from fincrime.runner.scaffold import install_package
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
        project, is_named = chosen_project(workspace, self.project)
        if (project / "dbt_project.yml").is_file():
            install_package(project)
        elif is_named:
            raise RefusedError(f"{project} is not a dbt project. `fincrime init` makes one.")
        return Dbt(workspace, project, self.target)

    def arguments(self, selection: Sequence[str] = ()) -> list[str]:
        selection = ["--selector", self.selector] if self.selector else selection
        skipped = "unit_test" if self.is_audited else "unit_test test"
        return ["build", *selection, "--indirect-selection", "buildable", "--exclude-resource-types", *skipped.split()]

    @property
    def environment(self) -> dict[str, str]:
        return {"FINCRIME_MEMORY_LIMIT": self.memory_limit} if self.memory_limit else {}
