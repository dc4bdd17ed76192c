"""Reads one sheet of an xlsx workbook as the text that a person sees in it."""

import re
import warnings
import zipfile
from collections.abc import Iterator
from datetime import date, datetime, time
from decimal import Decimal
from itertools import islice
from pathlib import Path
from typing import Any

import openpyxl
from openpyxl.utils.datetime import from_excel

from fincrime.errors import RefusedError
from fincrime.feeds import match_key
from fincrime.loading.limits import MAX_IN_MEMORY_BYTES, check_expansion
from fincrime.loading.readers.source import (
    HEADER_SEARCH_ROWS,
    Header,
    Reading,
    Source,
    Spool,
    check_header,
    find_header,
)

_EXCEL_DIGITS = 15
# Day numbers from 1927 to 2173. Any other number in a date column is left as it is.
_DAY_NUMBERS = (10_000, 100_000)


def read_excel(path: Path, reading: Reading) -> Source:
    try:
        with zipfile.ZipFile(path) as archive:
            unpacked = sum(member.file_size for member in archive.infolist())
        check_expansion(path.stat().st_size, unpacked, MAX_IN_MEMORY_BYTES)
        with path.open("rb") as file, warnings.catch_warnings(action="ignore"):
            return _read(openpyxl.load_workbook(file, read_only=True, data_only=True), reading)
    except RefusedError:
        raise
    except Exception as error:  # a damaged workbook can raise nearly anything
        raise RefusedError(f"it is not a readable xlsx workbook ({error})") from None


def _read(book: Any, reading: Reading) -> Source:
    sheet, header = _choose_sheet(book, reading)
    check_header(header, reading.layout)
    keys = [match_key(name) for name in header.names]
    spool = Spool(reading.scratch, len(keys))
    for number, row in islice(enumerate(_rows(sheet), 1), header.rows_before_data, None):
        cells, fault = [], ""
        for cell, key, name in zip(row, keys, header.names, strict=False):
            cells.append(_text(cell, key, reading, book.epoch))
            if key in reading.expected_headers and (problem := _problem(cell)):
                fault = f"{name} {problem}"
        if any(cell.value is not None for cell in row[len(keys) :]):
            fault = "it has values to the right of the last header"
        if fault or any(cell.strip() for cell in cells):
            spool.add(number, cells, fault)
    title = "\n".join(" ".join(row) for row in _top(sheet)[: header.rows_above])
    notes = [f"read the sheet {sheet.title!r}"] if len(book.worksheets) > 1 else []
    return Source(header.names, spool.finish(), spool.row_count, title, notes=notes)


def _choose_sheet(book: Any, reading: Reading) -> tuple[Any, Header]:
    sheets = [s for s in book.worksheets if reading.layout.sheet in (None, s.title)]
    if not sheets:
        raise RefusedError(f"it has no sheet {reading.layout.sheet!r}, only {book.sheetnames}")
    found = [(sheet, find_header(_top(sheet), reading)) for sheet in sheets]
    best = max(found, key=lambda pair: pair[1].score)
    rivals = [sheet.title for sheet, header in found if header.score[0] * 2 > best[1].score[0]]
    if len(rivals) > 1:
        raise RefusedError(f"the sheets {rivals} all hold this feed's columns. Save each as its own file.")
    return best


def _rows(sheet: Any) -> Iterator[tuple[Any, ...]]:
    # Some programs record too small a range, which would hide rows.
    sheet.reset_dimensions()
    yield from sheet.iter_rows()


def _top(sheet: Any) -> list[list[str]]:
    rows = islice(_rows(sheet), HEADER_SEARCH_ROWS)
    return [["" if cell.value is None else str(cell.value) for cell in row] for row in rows]


def _is_number(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def _problem(cell: Any) -> str:
    if cell.data_type == "e":
        return f"holds the error {cell.value}"
    if _is_number(cell.value) and abs(cell.value) >= 10**_EXCEL_DIGITS:
        return "is a number too long for Excel to keep exactly"
    return ""


def _text(cell: Any, key: str, reading: Reading, epoch: datetime) -> str:
    value = cell.value
    if _is_number(value):
        if key not in reading.date_headers or not _DAY_NUMBERS[0] <= value < _DAY_NUMBERS[1]:
            # Excel shows 15 digits. The binary noise beyond them was never the user's value.
            digits = f"{Decimal(f'{value:.{_EXCEL_DIGITS}g}'):f}"
            if key in reading.money_headers:
                return digits.replace(".", reading.decimal_mark)
            padded = re.fullmatch("0+", cell.number_format or "")
            return digits.zfill(len(padded[0])) if padded else digits
        value = from_excel(value, epoch)
    # A spreadsheet cannot tell midnight from a bare date, and means the date.
    if isinstance(value, datetime) and value.time() == time.min:
        return value.date().isoformat()
    if isinstance(value, date | time):
        return value.isoformat()
    return "" if value is None else str(value)
