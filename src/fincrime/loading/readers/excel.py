"""Reads one sheet of an xlsx workbook as the text that a person sees in it."""

import errno
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import IO, Any

import openpyxl

from fincrime.console import count
from fincrime.errors import RefusedError
from fincrime.feeds import match_key
from fincrime.loading.limits import MAX_IN_MEMORY_BYTES, check_expansion
from fincrime.loading.readers.excel_cells import cell_problem, cell_text
from fincrime.loading.readers.excel_gaps import false_blanks
from fincrime.loading.readers.passed_over import PassedOver
from fincrime.loading.readers.source import (
    HEADER_SEARCH_ROWS,
    SHEET_NOTE,
    Header,
    Reading,
    Source,
    Spool,
    check_header,
    find_header,
    lines_above,
    named_width,
)

_OUR_FAULTS = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EIO, errno.EROFS)


def read_excel(path: Path, reading: Reading) -> Source:
    with open_workbook(path) as book, path.open("rb") as again:
        return _read(book, again, reading)


@contextmanager
def open_workbook(path: Path) -> Iterator[Any]:
    try:
        with zipfile.ZipFile(path) as archive:
            unpacked = sum(member.file_size for member in archive.infolist())
        check_expansion(path.stat().st_size, unpacked, MAX_IN_MEMORY_BYTES)
        with path.open("rb") as file, warnings.catch_warnings(action="ignore"):
            yield openpyxl.load_workbook(file, read_only=True, data_only=True)
    except Exception as error:  # a damaged workbook can raise nearly anything
        if isinstance(error, RefusedError) or (isinstance(error, OSError) and error.errno in _OUR_FAULTS):
            raise
        raise RefusedError(f"it is not a readable xlsx workbook or zip archive ({error})") from None


def _read(book: Any, file: IO[bytes], reading: Reading) -> Source:
    sheet, header = _choose_sheet(book, reading)
    check_header(header, reading.layout)
    keys, top = [match_key(name) for name in header.names], _top(sheet)
    spool = Spool(reading.scratch, len(keys))
    passed_over, blank_rows = lines_above(header, top)
    rows = zip(_rows(sheet), false_blanks(file, sheet), strict=False)
    for number, (row, blanks) in islice(enumerate(rows, 1), header.rows_before_data, None):
        cells, fault = [], ""
        for cell, key, name in zip(row, keys, header.names, strict=False):
            cells.append(cell_text(cell, key, reading, book.epoch))
            if key in reading.expected_headers and (problem := cell_problem(cell, key, reading)):
                fault = f"{name} {problem}"
        for column, cause in blanks.items():
            # A formula whose result is empty text has a type, and one that was never worked out has none.
            is_blank = column >= len(row) or (row[column].value is None and row[column].data_type == "n")
            if column < len(keys) and keys[column] in reading.expected_headers and is_blank:
                fault = f"{header.names[column]} {cause}"
        if any(cell.value is not None for cell in row[len(keys) :]):
            fault = "it has values to the right of the last header"
        if fault or any(cell.strip() for cell in cells):
            spool.add(number, cells, fault)
        else:
            blank_rows.append(number)
    passed_over.add_lines("blank line", blank_rows)
    _account_for_other_sheets(book, sheet, top[header.rows_before_data :], reading, passed_over)
    return Source(
        header.names,
        spool.finish(),
        spool.row_count,
        "\n".join(" ".join(row) for row in top[: header.rows_above]),
        notes=[f"{SHEET_NOTE} {sheet.title!r}"] if len(book.worksheets) > 1 else [],
        passed_over=passed_over,
        title_rows=top[: header.rows_above],
    )


def _choose_sheet(book: Any, reading: Reading) -> tuple[Any, Header]:
    sheets = [s for s in book.worksheets if reading.layout.sheet in (None, s.title)]
    if not sheets:
        raise RefusedError(f"it has no sheet {reading.layout.sheet!r}, only {book.sheetnames}")
    found = [(sheet, find_header(_top(sheet), reading)) for sheet in sheets]
    best = max(found, key=lambda pair: pair[1].score)
    rivals = [sheet.title for sheet, header in found if header.score[0] * 2 > best[1].score[0]]
    if len(rivals) > 1:
        raise RefusedError(
            f"the sheets {rivals} all hold this feed's columns. Load it once for each, with `file.sheet` in a mapping."
        )
    return best


def _account_for_other_sheets(
    book: Any, read: Any, data: list[list[str]], reading: Reading, passed_over: PassedOver
) -> None:
    for sheet in book.worksheets:
        if sheet is read or not (rows := sum(any(c.value is not None for c in row) for row in _rows(sheet))):
            continue
        if not reading.layout.sheet and _runs_on(data, _top(sheet)):
            raise RefusedError(
                f"the table in the sheet {read.title!r} seems to run on to {sheet.title!r} ({count(rows, 'row')}). "
                "Give that sheet the header too, and load each with `file.sheet` in a mapping."
            )
        passed_over.add(rows, f"the sheet {sheet.title!r} ({count(rows, 'row')})")


def _runs_on(data: list[list[str]], other: list[list[str]]) -> bool:
    """Whether a row of the other sheet has words and figures where the data has them."""

    def shapes(rows: list[list[str]]) -> set[frozenset[tuple[int, bool]]]:
        return {frozenset((i, bool(re.search(r"\d", c))) for i, c in enumerate(row) if c.strip()) for row in rows}

    if not any(map(any, data)):
        return any(sum(map(bool, row)) > 3 for row in other)
    return any(
        len(shared := ours & theirs) >= 3
        and len(shared) * 3 >= max(len(ours), len(theirs)) * 2
        and any(has_figure for _, has_figure in shared)
        for ours in shapes(data)
        for theirs in shapes(other)
    )


def _rows(sheet: Any) -> Iterator[tuple[Any, ...]]:
    # Some programs record too small a range, which would hide rows.
    sheet.reset_dimensions()
    yield from sheet.iter_rows()


def _top(sheet: Any) -> list[list[str]]:
    """A formatted but empty cell can lie thousands of columns to the right, so each row ends at its last value."""
    rows = islice(_rows(sheet), HEADER_SEARCH_ROWS)
    texts = (["" if cell.value is None else str(cell.value) for cell in row] for row in rows)
    return [row[: named_width(row)] for row in texts]
