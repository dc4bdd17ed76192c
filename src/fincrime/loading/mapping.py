"""Reads and checks a mapping file. docs/loading.md describes the format."""

import codecs
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

import yaml

from fincrime.console import suggestion as suggestion
from fincrime.errors import RefusedError
from fincrime.feeds import Feed
from fincrime.loading.mapping_file import ORIGINS, MappingFile, ValueSection, validated
from fincrime.loading.readers.source import Layout

BUILT_IN = Path(__file__).parent / "mappings"


@dataclass(frozen=True)
class Value:
    """Where one feed column comes from: `origin` says how to read `text`."""

    origin: str
    text: str
    codes: dict[str, str] = field(default_factory=dict)
    default: str | None = None
    date_format: str | None = None
    scoped_by: "Value | None" = None


@dataclass(frozen=True)
class Trailer:
    """A line of control totals. Each figure is under a header, or in a field counted from 1."""

    starts_with: str
    row_count: str | None = None
    amount_total: str | None = None


@dataclass(frozen=True)
class Mapping:
    path: Path | None = None
    feed: str | None = None
    recognise: str | None = None
    layout: Layout = field(default_factory=Layout)
    date_format: str | None = None
    decimal_mark: str | None = None
    null_values: tuple[str, ...] = ()
    unpivot: str | None = None
    columns: dict[str, Value] = field(default_factory=dict)
    sides: dict[str, Value] = field(default_factory=dict)
    debits_are_negative: bool = False
    # File columns that go into a derived id, besides the transaction's own. None derives no id.
    derive_id: tuple[str, ...] | None = None
    debits_are_positive: bool = False
    allows_scientific: bool = False
    # Headers, each with a pattern for the whole cell of a row that is not one of the feed's.
    pass_over: dict[str, str] = field(default_factory=dict)
    trailer: Trailer | None = None
    time_zone: str | None = None

    def values(self) -> Iterator[Value]:
        for value in (*self.columns.values(), *self.sides.values()):
            yield from filter(None, (value, value.scoped_by))

    def check_against(self, feed: Feed) -> None:
        try:
            for name in sorted(self.columns.keys() - feed.columns.keys()):
                raise ValueError(
                    f"`columns` (for {feed.name}) has an unknown name {name!r}{suggestion(name, feed.columns)}"
                )
            if self.sides and feed.name != "transactions":
                raise ValueError("`sides` is only for the transactions feed")
            if self.derive_id is not None and "transaction_id" not in feed.columns:
                raise ValueError(f"{feed.name} has no transaction_id to derive")
        except ValueError as error:
            raise RefusedError(f"{self.path}: {error}") from None


def read_mapping(path: Path) -> Mapping:
    try:
        # BaseLoader keeps every scalar as text: 007 stays 007, and NO stays Norway.
        return _mapping(path, validated(yaml.load(path.read_bytes(), yaml.BaseLoader)))
    except OSError as error:
        raise RefusedError(f"{path}: the mapping cannot be read ({error.strerror})") from None
    except (yaml.YAMLError, ValueError, re.error, RecursionError) as error:
        raise RefusedError(f"{path}: {' '.join(str(error).split())}") from None


def recognised_mapping(path: Path) -> Mapping | None:
    """The built-in mapping for a published file, such as a central bank's rates."""
    with path.open("rb") as file:
        return mapping_for_start(file.read(512))


def mapping_for_start(start: bytes) -> Mapping | None:
    text = start.decode("utf-8-sig", "replace")
    return next((m for m in _built_in() if m.recognise and re.match(m.recognise, text)), None)


@cache
def _built_in() -> list[Mapping]:
    return [read_mapping(path) for path in sorted(BUILT_IN.glob("*.yml"))]


def check_encoding(name: str | None) -> None:
    try:
        b"a".decode(codecs.lookup(name or "utf-8").name, "ignore")
    except LookupError:
        raise RefusedError(f"{name!r} is not a known text encoding") from None


def _mapping(path: Path, stated: MappingFile) -> Mapping:
    check_encoding(stated.file.encoding)
    return Mapping(
        path=path,
        feed=stated.feed,
        recognise=stated.recognise,
        layout=Layout(**dict(stated.file)),
        date_format=stated.formats.date,
        decimal_mark=stated.formats.decimal,
        null_values=stated.null_values,
        unpivot=stated.unpivot,
        columns={name: _value(value) for name, value in stated.columns.items()},
        sides={name: _value(value) for name, value in stated.sides.values().items()},
        debits_are_negative=stated.sides.debits_are_negative,
        derive_id=stated.derive_id,
        debits_are_positive=stated.sides.debits_are_positive,
        allows_scientific=stated.formats.scientific,
        pass_over=stated.pass_over,
        trailer=Trailer(**dict(stated.trailer)) if stated.trailer else None,
        time_zone=stated.formats.time_zone,
    )


def _value(stated: ValueSection) -> Value:
    [origin] = stated.model_fields_set.intersection(ORIGINS)
    scope = _value(stated.scoped_by) if stated.scoped_by else None
    return Value(origin.rstrip("_"), getattr(stated, origin), stated.codes, stated.default, stated.date_format, scope)
