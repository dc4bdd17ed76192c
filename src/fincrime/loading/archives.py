"""The files inside a zip archive, which load as if they lay in a folder."""

import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from fincrime.errors import RefusedError
from fincrime.loading.limits import MAX_ARCHIVE_FILES, check_expansion

_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError, UnicodeDecodeError)


def members(path: Path) -> list[str] | None:
    """None for a workbook, or any other file that is not a whole zip archive."""
    with path.open("rb") as file:
        if file.read(2) != b"PK":
            return None
    try:
        with zipfile.ZipFile(path) as archive:
            entries = [entry for entry in archive.infolist() if not entry.is_dir()]
    except _DAMAGE:
        return None
    names = [entry.filename for entry in entries]
    if "[Content_Types].xml" in names or "mimetype" in names:
        return None
    if not 0 < len(names) <= MAX_ARCHIVE_FILES:
        raise RefusedError(f"it holds {len(names):,} files, and the limit is from 1 to {MAX_ARCHIVE_FILES:,}")
    if len(set(names)) < len(names):
        raise RefusedError("it holds two files with the same name. Unpack it, and load each.")
    check_expansion(path.stat().st_size, sum(entry.file_size for entry in entries))
    return names


@contextmanager
def opened(path: Path, member: str | None) -> Iterator[IO[bytes]]:
    if member is None:
        with path.open("rb") as file:
            yield file
        return
    try:
        with zipfile.ZipFile(path) as archive, archive.open(member) as packed:
            yield packed
    except _DAMAGE as error:
        raise RefusedError(f"{member} is damaged, or needs a password ({error})") from None
