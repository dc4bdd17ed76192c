"""One cell of a workbook: the text that a person sees in it, or why it cannot be trusted."""

import re
from datetime import date, datetime, time
from decimal import Decimal

from openpyxl.utils.datetime import from_excel

from fincrime.loading.readers.excel_sheet import Cell
from fincrime.loading.readers.source import Reading

_EXCEL_DIGITS = 15
_ESCAPE = re.compile(r"_x((?![Dd][89A-Fa-f])[0-9A-Fa-f]{4})_")
# Day numbers from 1927 to 2173. Any other number in a date column is left as it is.
_DAY_NUMBERS = (10_000, 100_000)


def _is_number(value: object) -> bool:
    return type(value) in (int, float)


def cell_problem(cell: Cell, key: str, reading: Reading) -> str:
    # A formula whose result is empty text has a type, and one that was never worked out has none.
    if cell.is_formula and cell.value is None and cell.data_type == "n":
        return "is a formula with no saved result"
    if cell.data_type == "e":
        return f"holds the error {cell.value}"
    if _is_number(cell.value) and abs(cell.value) >= 10**_EXCEL_DIGITS:
        return "is a number too long for Excel to keep exactly"
    if key in reading.id_headers and isinstance(cell.value, date | time):
        return "is an id that the spreadsheet has turned into a date"
    return ""


def unescaped(text: str) -> str:
    """A workbook writes a character that XML cannot hold, such as a carriage return, as _x000D_."""
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text) if "_x" in text else text


def _as_shown(digits: str, number_format: str) -> str:
    """A format such as 000-000 keeps a BSB's leading zero. Digits beyond its places go in front."""
    mask = re.sub(r'[\\"]', "", number_format)
    if not re.fullmatch(r"0[0 -]*0|0", mask):
        return digits
    if not digits.isdecimal():
        return digits.zfill(len(mask)) if mask.isdecimal() else digits
    padded = digits.zfill(places := mask.count("0"))
    placed = iter(padded[-places:])
    return padded[:-places] + "".join(next(placed) if mark == "0" else mark for mark in mask)


def cell_text(cell: Cell, key: str, reading: Reading, epoch: datetime) -> str:
    value = cell.value
    if isinstance(value, datetime) and (value.hour or value.minute):
        return value.isoformat()
    if _is_number(value):
        if key not in reading.date_headers or not _DAY_NUMBERS[0] <= value < _DAY_NUMBERS[1]:
            # Excel shows 15 digits. The binary noise beyond them was never the user's value.
            digits = f"{Decimal(f'{value:.{_EXCEL_DIGITS}g}'):f}"
            if key in reading.money_headers:
                return digits.replace(".", reading.decimal_mark)
            return _as_shown(digits, cell.number_format or "")
        value = from_excel(value, epoch)
    # A spreadsheet cannot tell midnight from a bare date, and means the date.
    if isinstance(value, datetime) and value.time() == time.min:
        return value.date().isoformat()
    if isinstance(value, date | time):
        return value.isoformat()
    return "" if value is None else unescaped(str(value))
