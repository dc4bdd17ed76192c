"""The dbt project that a workspace is built with. Forgetting a user's own would erase the alerts of their rules."""

import json
import os
from pathlib import Path

from fincrime.files import drafting
from fincrime.project import PROJECT
from fincrime.workspace import Workspace

_MEMORY = "project.txt"


def chosen_project(workspace: Workspace, named: Path | None = None) -> tuple[Path, bool]:
    """The project, and whether this command named it."""
    if stated := named or os.environ.get("FINCRIME_PROJECT"):
        return Path(stated).resolve(), True
    memory = workspace.home / _MEMORY
    own = memory.read_text(encoding="utf-8").strip() if memory.exists() else _last_built_with(workspace)
    return (Path(own) if own else PROJECT), False


def remember_project(workspace: Workspace, project: Path) -> None:
    text, memory = "" if project == PROJECT else f"{project}\n", workspace.home / _MEMORY
    if not memory.exists() or memory.read_text(encoding="utf-8") != text:
        with drafting(memory) as draft:
            draft.write_text(text, encoding="utf-8")


def _last_built_with(workspace: Workspace) -> str | None:
    """A workspace with no memory may still hold dbt's record of where its seeds were installed."""
    manifests = sorted(workspace.state.glob("dbt/*/manifest.json"), key=lambda path: path.stat().st_mtime)
    try:
        nodes = json.loads(manifests[-1].read_bytes())["nodes"] if manifests else {}
        package = Path(nodes["seed.fincrime.codes"]["root_path"])
    except (ValueError, KeyError):
        return None
    return str(package.parents[1]) if package.parent.name == "dbt_packages" else None
