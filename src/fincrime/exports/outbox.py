"""Names an export's files, and makes them appear together without replacing any earlier file."""

import os
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from fincrime.errors import FincrimeError
from fincrime.files import sync
from fincrime.workspace import Workspace


class Outbox:
    def __init__(self, folder: Path, drafts: Path, workspace: Workspace) -> None:
        self.folder, self.scratch = folder, drafts
        # AUSTRAC refuses a name that it has seen, so names stay used after their files move on.
        self._used = workspace.state / "exported"
        self._drafts: list[Path] = []

    def draft(self, name: Callable[[int], str], most: int | None = None) -> Path:
        """A path to write, under the first numbered name that is free."""
        for number in count(1) if most is None else range(1, most + 1):
            draft = self.scratch / name(number)
            taken = (self.folder / draft.name, self._used / draft.name)
            if draft not in self._drafts and not any(map(os.path.lexists, taken)):
                self._drafts.append(draft)
                return draft
        raise FincrimeError(f"all {most} file names for today have been used")

    def deliver(self) -> None:
        for draft in self._drafts:
            sync(draft)
        for draft in self._drafts:
            final = self.folder / draft.name
            try:
                final.hardlink_to(draft)
            except FileExistsError:
                raise FincrimeError(f"another export has just written {final}. Try again.") from None
            except OSError:  # a file system without links
                draft.rename(final)
            with suppress(OSError):
                self._used.mkdir(parents=True, exist_ok=True)
                (self._used / draft.name).touch()
        sync(self.folder)


@contextmanager
def open_outbox(folder: Path, workspace: Workspace) -> Iterator[Outbox]:
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=folder, prefix=".export") as drafts:
        outbox = Outbox(folder, Path(drafts), workspace)
        yield outbox
        outbox.deliver()
