"""Finds the cells of a sheet that read as empty but are not: formulas with no result, and merged cells."""

import re
from collections.abc import Iterator
from itertools import repeat
from typing import IO, Any

import openpyxl
from openpyxl.utils import range_boundaries

_BLOCK_BYTES = 2**22
_FORMULA = re.compile(rb"<(\w+:)?f[ >/]")
_MERGED = re.compile(rb"""<(?:\w+:)?mergeCell [^>]*?ref=["']([A-Z]+\d+:[A-Z]+\d+)""")


def false_blanks(file: IO[bytes], sheet: Any) -> Iterator[dict[int, str]]:
    """For each row in turn, the cause for each such column, counted from zero."""
    has_formulas, merged = _scan(sheet)
    # A workbook gives either a cell's result or its formula, so the formulas take a second reading.
    formulas = _formula_rows(file, sheet.title) if has_formulas else repeat(())
    waiting, open_ranges = sorted(merged, key=lambda area: area[1], reverse=True), []
    for number, row in enumerate(formulas, 1):
        causes = {i: "is a formula with no saved result" for i, cell in enumerate(row) if cell.data_type == "f"}
        while waiting and waiting[-1][1] <= number:
            open_ranges.append(waiting.pop())
        open_ranges = [area for area in open_ranges if area[3] >= number]
        for left, top, right, _ in open_ranges:
            causes |= dict.fromkeys(range(left - (number > top), right), "is merged with another cell")
        yield causes


def _scan(sheet: Any) -> tuple[bool, list[Any]]:
    has_formulas, merged, rest = False, [], b""
    with sheet._get_source() as xml:
        while block := xml.read(_BLOCK_BYTES):
            whole, _, rest = (rest + block).rpartition(b">")
            has_formulas = has_formulas or bool(_FORMULA.search(whole + b">"))
            merged += [range_boundaries(area.decode()) for area in _MERGED.findall(whole)]
    return has_formulas, merged


def _formula_rows(file: IO[bytes], title: str) -> Iterator[tuple[Any, ...]]:
    sheet: Any = openpyxl.load_workbook(file, read_only=True)[title]
    sheet.reset_dimensions()
    yield from sheet.iter_rows()
