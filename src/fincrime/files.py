"""Hashing, copying and durable writes."""

import fcntl
import hashlib
import os
import shutil
import threading
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path

_SECONDS_BETWEEN_FLUSHES = 2
# Linux's request to clone a file, which Python names only from 3.12.
_FICLONE = 0x40049409


def sha256(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def clone_or_copy(source: Path, target: Path) -> None:
    """On XFS or Btrfs, the two files share their blocks until one is written, so nothing is copied."""
    try:
        with source.open("rb") as original, target.open("wb") as clone:
            fcntl.ioctl(clone, _FICLONE, original.fileno())
    except OSError:
        shutil.copyfile(source, target)


def is_locked_for_writing(path: Path) -> bool:
    """Whether another process holds the lock that DuckDB takes to write."""
    try:
        with path.open("rb") as file:
            fcntl.lockf(file, fcntl.LOCK_SH | fcntl.LOCK_NB)
    except FileNotFoundError:
        return False
    except (BlockingIOError, PermissionError):
        return True
    return False


def sync(path: Path) -> None:
    descriptor = os.open(path, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


@contextmanager
def flushing_meanwhile(path: Path) -> Iterator[None]:
    """Keep sending a large file to disk, so that its final `sync` has little left to wait for."""
    is_over = threading.Event()

    def flush() -> None:
        while not is_over.wait(_SECONDS_BETWEEN_FLUSHES):
            with suppress(FileNotFoundError):
                sync(path)

    with ThreadPoolExecutor(1) as background:
        flushed = background.submit(flush)
        try:
            yield
        finally:
            is_over.set()
        # The kernel reports a failed write only once.
        flushed.result()


def move_into_place(draft: Path, final: Path) -> None:
    """Rename a finished file or flat folder, so that a crash leaves all of it or none."""
    for path in [*(draft.iterdir() if draft.is_dir() else ()), draft]:
        sync(path)
    draft.replace(final)
    sync(final.parent)


@contextmanager
def drafting(final: Path) -> Iterator[Path]:
    """A hidden file that takes the final name once the block succeeds."""
    final.parent.mkdir(parents=True, exist_ok=True)
    draft = final.with_name(f".{final.name}.{os.getpid()}.part")
    try:
        yield draft
        move_into_place(draft, final)
    finally:
        draft.unlink(missing_ok=True)
