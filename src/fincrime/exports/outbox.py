"""Names an export's files, and makes them appear together without replacing any earlier file."""

import fcntl
import os
import shutil
import tempfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from itertools import count
from pathlib import Path

from fincrime.errors import FincrimeError
from fincrime.files import sync
from fincrime.workspace import Workspace

_DRAFTS = ".export"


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
    with ExitStack() as stack:
        # An export locks its drafts, so any that are not locked were left by one that was killed.
        with _locked(folder, fcntl.LOCK_EX):
            for left in folder.glob(f"{_DRAFTS}????????"):
                with suppress(OSError), _locked(left, fcntl.LOCK_EX | fcntl.LOCK_NB) as is_ours:
                    if is_ours:
                        shutil.rmtree(left)
            drafts = Path(stack.enter_context(tempfile.TemporaryDirectory(dir=folder, prefix=_DRAFTS)))
            stack.enter_context(_locked(drafts, fcntl.LOCK_EX))
        outbox = Outbox(folder, drafts, workspace)
        yield outbox
        outbox.deliver()


@contextmanager
def _locked(folder: Path, how: int) -> Iterator[bool]:
    """Whether the lock was got. Some network file systems lock no folder."""
    descriptor = os.open(folder, os.O_RDONLY)
    try:
        is_locked = False
        with suppress(OSError):
            fcntl.flock(descriptor, how)
            is_locked = True
        yield is_locked
    finally:
        os.close(descriptor)
