"""Reads one sheet of an xlsx workbook as the text that a person sees in it."""

import re
from collections.abc import Iterator
from itertools import count as numbers_from
from itertools import islice
from pathlib import Path

from fincrime.console import count
from fincrime.errors import RefusedError
from fincrime.feeds import match_key
from fincrime.loading.readers.excel_book import open_sheets
from fincrime.loading.readers.excel_cells import cell_problem, cell_text, unescaped
from fincrime.loading.readers.excel_sheet import Row, Sheet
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


def read_excel(path: Path, reading: Reading) -> Source:
    with open_sheets(path) as sheets:
        return _read(sheets, reading)


def _read(sheets: list[Sheet], reading: Reading) -> Source:
    sheet, header = _choose_sheet(sheets, reading)
    check_header(header, reading.layout)
    keys, top = [match_key(name) for name in header.names], _top(sheet)
    spool = Spool(reading.scratch, len(keys))
    passed_over, blank_rows = lines_above(header, top)
    rows = zip(sheet.rows(), _merged_columns(sheet), strict=False)
    for number, (row, merged) in islice(enumerate(rows, 1), header.rows_before_data, None):
        cells, fault = _texts(row, merged, keys, header, reading, sheet)
        if fault or any(map(str.strip, cells)):
            spool.add(number, cells, fault)
        else:
            blank_rows.append(number)
    passed_over.add_lines("blank line", blank_rows)
    _account_for_other_sheets(sheets, sheet, top[header.rows_before_data :], reading, passed_over)
    return Source(
        header.names,
        spool.finish(),
        spool.row_count,
        "\n".join(" ".join(row) for row in top[: header.rows_above]),
        notes=[f"{SHEET_NOTE} {sheet.title!r}"] if len(sheets) > 1 else [],
        passed_over=passed_over,
        title_rows=top[: header.rows_above],
    )


def _texts(
    row: Row, merged: list[int], keys: list[str], header: Header, reading: Reading, sheet: Sheet
) -> tuple[list[str], str]:
    cells, fault = [""] * len(keys), ""
    for column, cell in row.items():
        if column >= len(keys):
            fault = fault if cell.value is None else "it has values to the right of the last header"
        elif cell.data_type == "s":
            cells[column] = unescaped(cell.value or "")
        else:
            cells[column] = cell_text(cell, keys[column], reading, sheet.epoch)
            if keys[column] in reading.expected_headers and (problem := cell_problem(cell, keys[column], reading)):
                fault = f"{header.names[column]} {problem}"
    for column in merged:
        is_blank = column not in row or row[column].value is None
        if column < len(keys) and keys[column] in reading.expected_headers and is_blank:
            fault = f"{header.names[column]} is merged with another cell"
    return cells, fault


def _merged_columns(sheet: Sheet) -> Iterator[list[int]]:
    """For each row in turn, the columns that read as empty only because they are merged into another cell."""
    waiting, open_ranges = sorted(sheet.merged, key=lambda area: area[1], reverse=True), []
    for number in numbers_from(1):
        while waiting and waiting[-1][1] <= number:
            open_ranges.append(waiting.pop())
        open_ranges = [area for area in open_ranges if area[3] >= number]
        yield [column for left, top, right, _ in open_ranges for column in range(left - (number > top), right)]


def _choose_sheet(book: list[Sheet], reading: Reading) -> tuple[Sheet, Header]:
    sheets = [s for s in book if reading.layout.sheet in (None, s.title)]
    if not sheets:
        raise RefusedError(f"it has no sheet {reading.layout.sheet!r}, only {[s.title for s in book]}")
    found = [(sheet, find_header(_top(sheet), reading)) for sheet in sheets]
    best = max(found, key=lambda pair: pair[1].score)
    rivals = [sheet.title for sheet, header in found if header.score[0] * 2 > best[1].score[0]]
    if len(rivals) > 1:
        raise RefusedError(
            f"the sheets {rivals} all hold this feed's columns. Load it once for each, with `file.sheet` in a mapping."
        )
    return best


def _account_for_other_sheets(
    book: list[Sheet], read: Sheet, data: list[list[str]], reading: Reading, passed_over: PassedOver
) -> None:
    for sheet in book:
        if sheet is read or not (rows := sum(any(c.value is not None for c in row.values()) for row in sheet.rows())):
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


def _top(sheet: Sheet) -> list[list[str]]:
    """A formatted but empty cell can lie thousands of columns to the right, so each row ends at its last value."""
    top = []
    for row in islice(sheet.rows(), HEADER_SEARCH_ROWS):
        values = {column: unescaped(str(cell.value)) for column, cell in row.items() if cell.value is not None}
        texts = [values.get(column, "") for column in range(max(values, default=-1) + 1)]
        top.append(texts[: named_width(texts)])
    return top
