"""Starts a user's own dbt project, which uses fincrime as a package."""

import re
import shlex
import shutil
from pathlib import Path

from fincrime.errors import RefusedError
from fincrime.project import DBT_FOLDERS, PROJECT

_TEMPLATE = Path(__file__).parent / "own_project"


def create_project(folder: Path) -> None:
    if folder.exists() and any(folder.iterdir()):
        raise RefusedError(f"{folder} is not empty")
    shutil.copytree(_TEMPLATE, folder, dirs_exist_ok=True)
    (folder / "profiles").mkdir()
    shutil.copyfile(PROJECT / "profiles" / "profiles.yml", folder / "profiles" / "profiles.yml")
    shutil.copyfile(PROJECT / "selectors.yml", folder / "selectors.yml")
    (folder / ".gitignore").write_text("dbt_packages/\ntarget/\nlogs/\n")
    # Plain dbt keeps its database here unless FINCRIME_HOME is set, and DuckDB will not make the folder.
    (folder / "workspace").mkdir()
    (folder / "workspace" / ".gitignore").write_text("*\n!.gitignore\n")
    install_package(folder)
    print(f"Made {folder}, with one model and one monitoring rule to start from. Build it with:")
    print(f"  fincrime build --project {shlex.quote(str(folder))}")


def install_package(project: Path) -> None:
    """Link the installed fincrime into the project, as `dbt deps` would from a hub."""
    package = project / "dbt_packages" / "fincrime"
    is_fincrime = re.search(r"(?m)^name: *fincrime *$", (project / "dbt_project.yml").read_text(encoding="utf-8"))
    if is_fincrime or package.is_symlink() or (package / "dbt_project.yml").resolve().parent == PROJECT:
        return
    shutil.rmtree(package, ignore_errors=True)
    for part in (*DBT_FOLDERS, "dbt_project.yml"):
        (package / part).parent.mkdir(parents=True, exist_ok=True)
        (package / part).symlink_to(PROJECT / part)
