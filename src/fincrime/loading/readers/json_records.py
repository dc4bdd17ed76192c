"""Reads JSON and JSON Lines. They are an integration boundary, so money must be in strings."""

import json
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import chain
from pathlib import Path
from typing import Any

from fincrime.errors import RefusedError
from fincrime.feeds import match_key
from fincrime.loading.limits import MAX_IN_MEMORY_BYTES, MAX_JSON_DEPTH, check_columns
from fincrime.loading.readers.passed_over import PassedOver
from fincrime.loading.readers.source import Reading, Source, Spool
from fincrime.loading.readers.text import TextFile

_RATE_DIGITS = 5
_RATE_COLUMNS = {
    "rate": "conversion_rate",
    "base_currency_code": "original_currency_code",
    "rate_timestamp": "conversion_rate_at",
    "rate_source": "conversion_rate_source",
}
_TOO_DEEP = f"is nested beyond the limit of {MAX_JSON_DEPTH} levels"


class _Number(str):
    """A JSON number, kept as it was written."""


class _Ambiguous(dict[str, Any]):
    """An object that repeats a key."""


@dataclass(frozen=True)
class _Record:
    row: int
    raw: str
    values: dict[str, str]
    fault: str = ""


def read_json(path: Path, reading: Reading) -> Source:
    text = TextFile(path, reading.layout.encoding or "utf-8")
    passed_over = PassedOver()
    if _is_json_lines(text, reading):
        items = _lines(text)
        passed_over.add_lines("blank line", [n for n, line in enumerate(text.lines(), 1) if not line.decode().strip()])
    else:
        items = _document(path, text, reading, passed_over)

    def records() -> Iterator[_Record]:
        return (_record(row, raw, value, reading) for row, raw, value in items())

    # Records may spell one key in different ways. The first spelling names the column.
    keys: dict[str, str] = {}
    spellings: dict[str, str] = {}
    for record in records():
        for key in sorted(record.values.keys() - spellings.keys()):
            spellings[key] = keys.setdefault(match_key(key) or key, key)
        check_columns(len(keys))
    # Half a money object is a bad row, not a bad file.
    headers = sorted(keys.values()) or sorted(reading.expected_headers)
    halves = {"AMOUNT": "amount", "CURRENCYCODE": "currency_code"}
    present = {match_key(header) for header in headers}
    headers += [halves[k] for k in sorted(halves.keys() & reading.expected_headers - present)]
    spool = Spool(reading.scratch, len(headers))
    for record in records():
        values = {spellings[key]: value for key, value in record.values.items()}
        fault = "it repeats a key" if len(values) < len(record.values) else record.fault
        spool.add(record.row, [values.get(header, reading.absent_value) for header in headers], fault, record.raw)
    return Source(headers, spool.finish(), spool.row_count, is_json=True, passed_over=passed_over)


_Items = Callable[[], Iterator[tuple[int, str, Any]]]


def _is_json_lines(text: TextFile, reading: Reading) -> bool:
    start = next(text.text_blocks(), "").lstrip()
    if start.startswith("["):
        return False
    named = re.search(r"\.(jsonl|ndjson)(\.gz)?$", reading.file_name, re.IGNORECASE)
    return bool(named or re.match(r"\{.*\}\s*\n\s*\{", start))


def _lines(text: TextFile) -> _Items:
    def items() -> Iterator[tuple[int, str, Any]]:
        for row, line in enumerate(text.lines(), 1):
            if raw := line.decode().strip():
                try:
                    yield row, raw, _parse(raw, f"row {row}")
                except ValueError as error:
                    yield row, raw, error

    return items


def _document(path: Path, text: TextFile, reading: Reading, passed_over: PassedOver) -> _Items:
    if path.stat().st_size > MAX_IN_MEMORY_BYTES:
        raise RefusedError("it is over the limit of 2 GiB for one JSON document. Use JSON Lines.")
    try:
        content = _parse("".join(text.text_blocks()), "it")
    except ValueError as error:
        raise RefusedError(f"it is not valid JSON: {error}") from None
    if isinstance(content, dict) and len({*map(match_key, content)} & reading.expected_headers) > 1:
        content = [content]
    elif isinstance(content, dict):
        content = _unwrapped(content, passed_over)
    if not isinstance(content, list):
        raise RefusedError("it must hold an array of objects, or one object on each line")
    return lambda: ((row, _dump(value), value) for row, value in enumerate(content, 1))


def _unwrapped(wrapper: dict[str, Any], passed_over: PassedOver) -> list[Any]:
    holders = [key for key, value in wrapper.items() if _holds_records(value)]
    if len(holders) > 1 or isinstance(wrapper, _Ambiguous):
        raise RefusedError("it holds several lists of records, or repeats a key. Save each list as its own file.")
    if not (keys := holders or [key for key, value in wrapper.items() if value == []]):
        return [wrapper]
    if others := [key for key in wrapper if key != keys[0]]:
        passed_over.add(len(others), f"the JSON keys {', '.join(others[:12])}")
    records = wrapper[keys[0]]
    return records if isinstance(records, list) else _unwrapped(records, passed_over)


def _holds_records(value: Any) -> bool:
    if isinstance(value, dict):
        return any(map(_holds_records, value.values()))
    return isinstance(value, list) and any(isinstance(item, dict) for item in value)


def _parse(text: str, where: str) -> Any:
    def build(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        built = dict(pairs)
        return built if len(built) == len(pairs) else _Ambiguous(built)

    try:
        value = json.loads(
            text, parse_float=_Number, parse_int=_Number, parse_constant=_Number, object_pairs_hook=build
        )
    except RecursionError:
        raise RefusedError(f"{where} {_TOO_DEEP}") from None
    level = [value]
    for _ in range(MAX_JSON_DEPTH + 1):
        nested = (v.values() if isinstance(v, dict) else v for v in level if isinstance(v, dict | list))
        if not (level := list(chain.from_iterable(nested))):
            return value
    raise RefusedError(f"{where} {_TOO_DEEP}")


def _dump(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_dump(k)}: {_dump(v)}" for k, v in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_dump, value)) + "]"
    return value if isinstance(value, _Number) else json.dumps(value, ensure_ascii=False)


def _record(row: int, raw: str, item: Any, reading: Reading) -> _Record:
    if isinstance(item, json.JSONDecodeError):
        return _Record(row, raw, {}, f"it is not valid JSON: {item.msg} at column {item.colno}")
    if not isinstance(item, dict):
        return _Record(row, raw, {}, "it is not a JSON object")
    repeats = any(isinstance(value, _Ambiguous) for value in (item, *item.values()))
    fault = "it repeats a key" if repeats else ""
    values = {key: _text(value) for key, value in item.items()}
    for key, value in item.items():
        if (currency_key := reading.money_headers.get(match_key(key))) is None:
            continue
        amount = value.get("amount") if isinstance(value, dict) else value
        values[key] = _text(amount) + (" (a JSON number)" if isinstance(amount, _Number) else "")
        if isinstance(value, dict):
            currency_key = next((k for k in item if match_key(k) == match_key(currency_key)), currency_key)
            currency, stated = _text(value.get("currency_code")), values.get(currency_key)
            if stated and currency and stated != currency:
                fault = f"{key} is in {currency} but the row is in {stated}"
            elif not currency and values[key] and (stated or match_key(key) != "AMOUNT"):
                values[key] += " (a money object with no currency_code)"
            values[currency_key] = stated or currency
            if match_key(key) == "AMOUNT" and value.get("exchange_rate") is not None:
                fault = _take_rate(value["exchange_rate"], currency, values) or fault
    return _Record(row, raw, values, fault)


def _take_rate(quoted: Any, currency: str, values: dict[str, str]) -> str:
    """Add a money object's rate to the row's conversion columns, and return what is wrong with its form."""
    if not isinstance(quoted, dict) or not all(quoted.get(name) for name in _RATE_COLUMNS if name != "rate_source"):
        return "its exchange_rate needs a rate, a base_currency_code and a rate_timestamp"
    if isinstance(quoted["rate"], _Number) or len(re.sub(r"^[0.]*|\D", "", _text(quoted["rate"]))) < _RATE_DIGITS:
        return f"its exchange_rate needs a rate that is a string of at least {_RATE_DIGITS} significant digits"
    if quoted.get("quote_currency_code") != currency:
        return f"its exchange_rate is not quoted in {currency}"
    if not _text(quoted["rate_timestamp"]).endswith("Z"):
        return "its exchange_rate needs a rate_timestamp in UTC, ending in Z"
    for name, column in _RATE_COLUMNS.items():
        values[column] = values.get(column) or _text(quoted.get(name))
    return ""


def _text(value: Any) -> str:
    return "" if value is None else value if isinstance(value, str) else _dump(value)
