"""Reads and checks a mapping file. docs/loading.md describes the format."""

import codecs
import difflib
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any

import yaml

from fincrime.errors import RefusedError
from fincrime.feeds import Feed, feeds
from fincrime.loading.readers.source import Layout

BUILT_IN = Path(__file__).parent / "mappings"
_SECTIONS = (
    "feed", "recognise", "file", "formats", "null_values", "unpivot", "columns", "sides", "derive_id", "pass_over",
    "trailer",
)  # fmt: skip
_ORIGINS = ("from", "constant", "sql", "title", "file_name")
_SIDE_FORMS = ({"signed"}, {"debit", "credit"}, {"direction"})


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

    def values(self) -> Iterator[Value]:
        for value in (*self.columns.values(), *self.sides.values()):
            yield from filter(None, (value, value.scoped_by))

    def check_against(self, feed: Feed) -> None:
        try:
            _section(self.columns, f"`columns` (for {feed.name})", feed.columns)
            if self.sides and feed.name != "transactions":
                raise ValueError("`sides` is only for the transactions feed")
            if self.derive_id is not None and "transaction_id" not in feed.columns:
                raise ValueError(f"{feed.name} has no transaction_id to derive")
        except ValueError as error:
            raise RefusedError(f"{self.path}: {error}") from None


def suggestion(name: str, known: Collection[str]) -> str:
    by_lower = {option.lower(): option for option in known}
    close = difflib.get_close_matches(name.lower(), by_lower, n=1)
    return f" (did you mean {by_lower[close[0]]!r}?)" if close else ""


def read_mapping(path: Path) -> Mapping:
    try:
        # BaseLoader keeps every scalar as text: 007 stays 007, and NO stays Norway.
        return _mapping(path, yaml.load(path.read_bytes(), yaml.BaseLoader))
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
    built_in = map(read_mapping, sorted(BUILT_IN.glob("*.yml")))
    return next((m for m in built_in if m.recognise and re.match(m.recognise, text)), None)


def check_encoding(name: str | None) -> None:
    try:
        b"a".decode(codecs.lookup(name or "utf-8").name, "ignore")
    except LookupError:
        raise RefusedError(f"{name!r} is not a known text encoding") from None


def _mapping(path: Path, content: Any) -> Mapping:
    top = _section(content, "the mapping", _SECTIONS)
    formats = _texts(_section(top.get("formats", {}), "`formats`", ("date", "decimal", "scientific")))
    if formats.get("decimal", ".") not in (".", ","):
        raise ValueError('`formats.decimal` must be "." or ","')
    if "feed" in top and _text(top["feed"], "feed") not in feeds():
        raise ValueError(f"there is no feed {top['feed']!r}{suggestion(top['feed'], feeds())}")
    sides = dict(_section(top.get("sides", {}), "`sides`", None))
    debits_are_negative = sides.pop("debits_are_negative", "false") == "true"
    debits_are_positive = _flag(sides.pop("debits_are_positive", "false"), "debits_are_positive")
    if debits_are_positive and "signed" not in sides:
        raise ValueError("`debits_are_positive` goes with `signed`")
    if sides and ("account" not in sides or sides.keys() - {"account"} not in _SIDE_FORMS):
        raise ValueError("`sides` needs `account`, and `signed`, `direction` or `debit` and `credit`")
    derive = top.get("derive_id", "false")
    return Mapping(
        path=path,
        feed=top.get("feed"),
        recognise=top.get("recognise"),
        layout=_layout(top.get("file", {})),
        date_format=_date_format(formats.get("date")),
        decimal_mark=formats.get("decimal"),
        null_values=_list(top.get("null_values", []), "null_values"),
        unpivot=_pattern(top["unpivot"], "unpivot") if "unpivot" in top else None,
        columns={k: _value(v, k) for k, v in _section(top.get("columns", {}), "`columns`").items()},
        sides={name: _value(value, name) for name, value in sides.items()},
        debits_are_negative=debits_are_negative,
        derive_id=None if derive == "false" else () if derive == "true" else _list(derive, "derive_id"),
        debits_are_positive=debits_are_positive,
        allows_scientific=_flag(formats.get("scientific", "false"), "formats.scientific"),
        pass_over=_texts(_section(top.get("pass_over", {}), "`pass_over`")),
        trailer=_trailer(top["trailer"]) if "trailer" in top else None,
    )


def _trailer(content: Any) -> Trailer:
    options = _texts(_section(content, "`trailer`", [option.name for option in fields(Trailer)]))
    if not options.get("starts_with"):
        raise ValueError("`trailer` needs `starts_with`, the text of its first field")
    return Trailer(**options)


def _flag(content: Any, name: str) -> bool:
    if _text(content, name).lower() not in ("true", "false"):
        raise ValueError(f"`{name}` must be true or false")
    return bool(content.lower() == "true")


def _layout(content: Any) -> Layout:
    options = dict(_section(content, "`file`", [option.name for option in fields(Layout)]))
    columns = _list(options.pop("columns", []), "file.columns")
    texts = _texts(options)
    if texts.get("delimiter") in ("tab", "\\t"):
        texts["delimiter"] = "\t"
    if not re.fullmatch(r"[\t\x1f!#-/:-@\[-`{-~]", texts.get("delimiter", ",")):
        raise ValueError("`file.delimiter` must be one punctuation mark, or `tab`")
    check_encoding(texts.get("encoding"))
    return Layout(**texts, columns=columns)


def _value(content: Any, name: str) -> Value:
    if isinstance(content, str):
        return Value("from", content)
    options = _section(content, f"`{name}`", (*_ORIGINS, "codes", "default", "date_format", "scoped_by"))
    origins = [origin for origin in _ORIGINS if origin in options]
    if len(origins) != 1:
        raise ValueError(f"`{name}` needs exactly one of {', '.join(_ORIGINS)}")
    read = _pattern if origins[0] in ("title", "file_name") else _text
    return Value(
        origin=origins[0],
        text=read(options[origins[0]], name),
        codes=_texts(_section(options.get("codes", {}), f"`{name}.codes`")),
        default=_text(options["default"], name) if "default" in options else None,
        date_format=_date_format(_text(options.get("date_format", ""), name)),
        scoped_by=_value(options["scoped_by"], name) if "scoped_by" in options else None,
    )


def _date_format(text: str | None) -> str | None:
    if text and "%" not in text:
        raise ValueError(f"the date format {text!r} must be written with codes, as in %d/%m/%Y")
    return text or None


def _section(content: Any, name: str, known: Collection[str] | None = None) -> dict[str, Any]:
    if not isinstance(content, dict):
        raise ValueError(f"{name} must hold `name: value` pairs")
    for key in content:
        if known is not None and key not in known:
            raise ValueError(f"{name} has an unknown name {key!r}{suggestion(key, known)}")
    return content


def _text(content: Any, name: str) -> str:
    if not isinstance(content, str):
        raise ValueError(f"`{name}` must be a single value")
    return content


def _texts(content: dict[str, Any]) -> dict[str, str]:
    return {name: _text(value, name) for name, value in content.items()}


def _list(content: Any, name: str) -> tuple[str, ...]:
    if not isinstance(content, list):
        raise ValueError(f"`{name}` must be a list")
    return tuple(_text(item, name) for item in content)


def _pattern(content: Any, name: str) -> str:
    if re.compile(_text(content, name)).groups != 1:
        raise ValueError(f"the pattern for `{name}` must have one group in parentheses")
    return str(content)
