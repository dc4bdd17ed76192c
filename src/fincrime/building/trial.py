"""A throwaway copy of a workspace, for trying files or parameters without changing anything."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from fincrime.landing.store import FORMAT_FILE, Landing
from fincrime.runner.remembered import chosen_project, remember_project
from fincrime.workspace import Workspace


@contextmanager
def trial_workspace(real: Workspace) -> Iterator[Workspace]:
    # Beside the real one where possible: the system's temporary folder may be small, or shared.
    with tempfile.TemporaryDirectory(dir=real.state if real.state.is_dir() else None) as folder:
        trial, landing = Workspace(folder), Landing(real)
        landing.require_intact()
        for batch in landing.batches:
            source = landing.folder(batch)
            shutil.copytree(source, trial.landing / source.relative_to(real.landing), copy_function=_link)
        if landing.batches:
            shutil.copyfile(real.landing / FORMAT_FILE, trial.landing / FORMAT_FILE)
        # A build only ever reads the published file, and replaces the link itself.
        if real.warehouse.exists():
            trial.warehouse.symlink_to(real.warehouse)
        for parse in real.state.glob("dbt/*/partial_parse.msgpack"):
            copy = trial.state / parse.relative_to(real.state)
            copy.parent.mkdir(parents=True)
            with suppress(FileNotFoundError):
                shutil.copyfile(parse, copy)
        remember_project(trial, chosen_project(real)[0])
        with trial.writing():
            yield trial


def _link(source: str, target: str) -> None:
    Path(target).symlink_to(source)
