"""Finds the files that a command names, and the feed and mapping for each."""

import gzip
import hashlib
import os
import re
import zlib
from collections.abc import Generator, Iterator, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path, PurePath

from fincrime.console import printable, say, suggestion
from fincrime.errors import RefusedError
from fincrime.feeds import Feed, feed_for_file, feeds
from fincrime.loading import lake
from fincrime.loading.archives import members, opened
from fincrime.loading.mapping import BUILT_IN, Mapping, check_encoding, mapping_for_start, read_mapping
from fincrime.loading.readers.source import Layout
from fincrime.loading.recognised import DFAT, START_BYTES, Format, has_balances, recognise, unread_format
from fincrime.loading.watchlists.dfat import is_dfat

_NOT_DATA = (".yml", ".yaml", ".md")
# What browsers, SFTP clients and editors call a file that they have not finished.
_UNFINISHED = re.compile(
    r"([.](part|partial|filepart|crdownload|download|tmp|temp|incomplete|inprogress|uploading|_copying_)|~)$", re.I
)


@dataclass(frozen=True)
class LoadRequest:
    paths: Sequence[Path]
    feed: str | None = None
    mapping: Path | None = None
    encoding: str | None = None
    snapshot: date | None = None


@dataclass(frozen=True)
class InputFile:
    path: Path
    feed: Feed
    mapping: Mapping
    sha256: str
    # Its name within the zip archive at `path`.
    member: str | None = None
    # Why the archive cannot be opened. It is refused in its turn, so that the other files still load.
    fault: str | None = None
    format: Format | None = None
    snapshot_date: str | None = None

    @property
    def name(self) -> str:
        return printable(os.fsencode(PurePath(self.member or self.path).name).decode(errors="replace"))

    @property
    def batch_name(self) -> str:
        """Every partition of a lake has files of the same names, so theirs include the partition."""
        return "/".join([*map(printable, lake.partitions(self.path)), self.name])

    @property
    def place(self) -> str:
        return f"{self.path}, {printable(self.member)}" if self.member else str(self.path)


def discover(request: LoadRequest, workspace_home: Path) -> list[InputFile]:
    if request.feed and request.feed not in feeds():
        raise RefusedError(
            f"there is no feed {request.feed!r}{suggestion(request.feed, feeds())}. "
            f"The feeds are {', '.join(sorted(feeds()))}."
        )
    check_encoding(request.encoding)
    given = _given_mapping(request.mapping)
    found: list[InputFile] = []
    for path, is_named in _paths(request.paths, workspace_home):
        try:
            found += _files_at(path, request, given, is_named=is_named)
        except OSError as error:
            raise RefusedError(f"{path}: it cannot be read ({error.strerror})") from None
    if not found:
        raise RefusedError("no file names a feed, as transactions_0412.csv does. Use --feed.")
    if request.snapshot:
        if not any(file.feed.carries_over for file in found):
            raise RefusedError("--snapshot is for accounts, parties, account_holders and branches, and none is here")
        found = [replace(f, snapshot_date=str(request.snapshot)) if f.feed.carries_over else f for f in found]
    # Configuration goes first, so that a refusal stops the data it was meant for, and casework
    # goes last, after the records that it speaks of. A payment keeps the id that it is first loaded
    # under, so a core-banking row goes before its message.
    order = {"configuration": 0, "reference": 1, "record": 2, "casework": 3}
    return sorted(found, key=lambda file: (order[file.feed.kind], file.format is not None))


def _files_at(path: Path, request: LoadRequest, given: Mapping | None, *, is_named: bool) -> list[InputFile]:
    try:
        names = members(path)
        inside = (name for name in sorted(names or (), key=_as_people_count) if _is_data(PurePath(name)))
        starts = {name: _start(path, name) for name in (inside if names else [None])}
    except RefusedError as error:
        return [InputFile(path, feeds()["transactions"], Mapping(), "", fault=str(error))]
    found = []
    for member, start in starts.items():
        if not given and (unread := unread_format(start)):
            fault = f"it is {unread}, which fincrime does not read. Export it as CSV, camt.053 or MT940."
            found.append(InputFile(path, feeds()["transactions"], Mapping(), "", member, fault))
            continue
        known = None if given else recognise(start) or _recognised_workbook(path, member, start)
        if known and request.feed in (None, known.feed):
            mapping = Mapping(layout=Layout(request.encoding))
            found.append(file := _hashed(InputFile(path, feeds()[known.feed], mapping, "", member, format=known)))
            if known.feed == "transactions" and not file.fault and has_balances(_blocks(path, member)):
                found.append(replace(file, feed=feeds()["balances"]))
            continue
        mapping = given or mapping_for_start(start[:512]) or Mapping()
        name, file_name = request.feed or mapping.feed, PurePath(member or path).name
        by_name = feed_for_file(file_name) or feed_for_file(path.name) or feed_for_file(lake.table_name(path))
        if feed := feeds()[name] if name else by_name:
            mapping.check_against(feed)
            layout = replace(mapping.layout, encoding=request.encoding or mapping.layout.encoding)
            found.append(_hashed(InputFile(path, feed, replace(mapping, layout=layout), "", member)))
        elif is_named and member is None:
            raise RefusedError(f"{path}: its name starts with no feed's name. Use --feed.")
        else:
            say(f"Skipped {printable(file_name)}: its name starts with no feed's name.")
    return found


def _recognised_workbook(path: Path, member: str | None, start: bytes) -> Format | None:
    with opened(path, member) as file:
        return DFAT if start.startswith(b"PK") and is_dfat(file) else None


def _start(path: Path, member: str | None) -> bytes:
    with closing(_blocks(path, member)) as blocks:
        return next(blocks, b"")


def _blocks(path: Path, member: str | None) -> Generator[bytes, None, None]:
    """Its content, unpacked. Damaged gzip data is refused later, when the file is read."""
    with opened(path, member) as file, suppress(EOFError, gzip.BadGzipFile, zlib.error):
        content = gzip.GzipFile(fileobj=file) if file.read(2) == b"\x1f\x8b" else file
        file.seek(0)
        yield from iter(lambda: content.read(START_BYTES), b"")


def _hashed(file: InputFile) -> InputFile:
    digest = hashlib.sha256()
    try:
        with opened(file.path, file.member) as content:
            while block := content.read(2**20):
                digest.update(block)
    except RefusedError as error:
        return replace(file, fault=str(error))
    return replace(file, sha256=digest.hexdigest())


def _given_mapping(path: Path | None) -> Mapping | None:
    if path is None:
        return None
    built_in = BUILT_IN / f"{path.name}.yml"
    return read_mapping(built_in if built_in.exists() and not path.is_file() else path)


def _as_people_count(path: Path | str) -> str:
    """Load order can decide a transaction's state, so _9 must come before _10."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(20), str(path))


def _is_data(relative: PurePath) -> bool:
    # Hidden files, the lock files that Excel leaves beside an open workbook, and a Mac's additions to a zip.
    is_hidden = any(part.startswith((".", "~$", "__MACOSX")) and part != ".." for part in relative.parts)
    if is_hidden or relative.suffix in _NOT_DATA or any(map(lake.MARKER.fullmatch, relative.parts)):
        return False
    if is_unfinished := bool(_UNFINISHED.search(relative.name)):
        say(f"Skipped {printable(relative.name)}: its name says that it is still being written.")
    return not is_unfinished


def _paths(paths: Sequence[Path], workspace_home: Path) -> Iterator[tuple[Path, bool]]:
    for path in paths:
        if path.is_dir():
            for inner in sorted(path.rglob("*"), key=_as_people_count):
                is_ours = inner.resolve().is_relative_to(workspace_home / "landing")
                if is_ours or (inner.is_dir() and not inner.is_symlink()) or not _is_data(inner.relative_to(path)):
                    continue
                if inner.is_file():
                    yield inner, False
                else:
                    say(f"Skipped {printable(inner.name)}: it is a link to a folder, or is not a file.")
        elif path.is_file():
            yield path, True
        else:
            raise RefusedError(f"{path}: there is no such file or folder")
