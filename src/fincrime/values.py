"""How the warehouse's values are written in tables, CSV and JSON."""

import csv
import json
import math
import re
from datetime import UTC, date, datetime, time
from decimal import Decimal
from typing import Any, TextIO

FORMULA_START = r"[\t\r\n]|\s*[=+\-@]"
_NUMBER = re.compile(r"-\d+(\.\d+)?")


def json_value(value: Any) -> Any:
    """Decimals become strings, and times ISO 8601. The warehouse's times are UTC."""
    if isinstance(value, Decimal):
        return f"{value:f}"
    if isinstance(value, datetime):
        return (value.astimezone(UTC) if value.tzinfo else value).isoformat().replace("+00:00", "Z")
    if isinstance(value, date | time):
        return value.isoformat()
    if isinstance(value, dict):
        return {str(key): json_value(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [json_value(item) for item in value]
    if value is None or isinstance(value, int) or (isinstance(value, float) and math.isfinite(value)):
        return value
    return str(value)


def text(value: object) -> str:
    plain = json_value(value)
    if isinstance(plain, str):
        return plain
    return "" if plain is None else json.dumps(plain, ensure_ascii=False)


def table_text(value: object) -> str:
    """Amounts are stored with eight decimals. A reader needs two, and any more that are not zero."""
    return re.sub(r"(\.\d\d\d*?)0+$", r"\1", text(value)) if isinstance(value, Decimal) else text(value)


def spreadsheet_safe(value: object) -> str:
    """A leading apostrophe keeps a spreadsheet from running the text as a formula."""
    plain = text(value)
    is_risky = isinstance(value, str) and re.match(FORMULA_START, plain) and not _NUMBER.fullmatch(plain)
    return f"'{plain}" if is_risky else plain


class _UnixLines:
    """The csv module quotes a lone carriage return only if it ends its lines with one."""

    def __init__(self, file: TextIO) -> None:
        self._file = file

    def write(self, line: str) -> None:
        self._file.write(line[:-2] + "\n")


def csv_writer(file: TextIO) -> Any:
    return csv.writer(_UnixLines(file))
