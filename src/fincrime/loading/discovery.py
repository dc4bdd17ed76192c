"""Finds the files that a command names, and the feed and mapping for each."""

import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from fincrime.console import printable, say
from fincrime.errors import RefusedError
from fincrime.feeds import Feed, feed_for_file, feeds
from fincrime.files import sha256
from fincrime.loading.mapping import BUILT_IN, Mapping, check_encoding, read_mapping, recognised_mapping, suggestion

_NOT_DATA = (".yml", ".yaml", ".md")


@dataclass(frozen=True)
class LoadRequest:
    paths: Sequence[Path]
    feed: str | None = None
    mapping: Path | None = None
    encoding: str | None = None


@dataclass(frozen=True)
class InputFile:
    path: Path
    feed: Feed
    mapping: Mapping
    sha256: str

    @property
    def name(self) -> str:
        return printable(os.fsencode(self.path.name).decode(errors="replace"))


def discover(request: LoadRequest, workspace_home: Path) -> list[InputFile]:
    if request.feed and request.feed not in feeds():
        raise RefusedError(
            f"there is no feed {request.feed!r}{suggestion(request.feed, feeds())}. "
            f"The feeds are {', '.join(sorted(feeds()))}."
        )
    check_encoding(request.encoding)
    given = _given_mapping(request.mapping)
    found = []
    for path, is_named in _paths(request.paths, workspace_home):
        try:
            mapping = given or recognised_mapping(path) or Mapping()
            name = request.feed or mapping.feed
            feed = feeds()[name] if name else feed_for_file(path.name)
            if feed:
                mapping.check_against(feed)
                layout = replace(mapping.layout, encoding=request.encoding or mapping.layout.encoding)
                found.append(InputFile(path, feed, replace(mapping, layout=layout), sha256(path)))
            elif is_named:
                raise RefusedError(f"{path}: its name starts with no feed's name. Use --feed.")
            else:
                say(f"Skipped {printable(path.name)}: its name starts with no feed's name.")
        except OSError as error:
            raise RefusedError(f"{path}: it cannot be read ({error.strerror})") from None
    if not found:
        raise RefusedError("no file names a feed, as transactions_0412.csv does. Use --feed.")
    # Configuration goes first, so that a refusal stops the data it was meant for, and casework
    # goes last, after the records that it speaks of.
    order = {"configuration": 0, "reference": 1, "record": 2, "casework": 3}
    return sorted(found, key=lambda file: order[file.feed.kind])


def _given_mapping(path: Path | None) -> Mapping | None:
    if path is None:
        return None
    built_in = BUILT_IN / f"{path.name}.yml"
    return read_mapping(built_in if built_in.exists() and not path.is_file() else path)


def _as_people_count(path: Path) -> str:
    """Load order can decide a transaction's state, so _9 must come before _10."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(20), str(path))


def _paths(paths: Sequence[Path], workspace_home: Path) -> Iterator[tuple[Path, bool]]:
    for path in paths:
        if path.is_dir():
            for inner in sorted(path.rglob("*"), key=_as_people_count):
                # Hidden files, and the lock files that Excel leaves beside an open workbook.
                is_hidden = any(part.startswith((".", "~$")) for part in inner.relative_to(path).parts)
                is_ours = inner.resolve().is_relative_to(workspace_home / "landing")
                if inner.is_file() and not (is_hidden or is_ours or inner.suffix in _NOT_DATA):
                    yield inner, False
        elif path.is_file():
            yield path, True
        else:
            raise RefusedError(f"{path}: there is no such file or folder")
