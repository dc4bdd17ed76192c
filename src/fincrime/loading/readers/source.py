"""What a reader is given, and what it gives back."""

import csv
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from fincrime.errors import RefusedError
from fincrime.feeds import match_key
from fincrime.loading.limits import MAX_ROW_BYTES, check_columns, check_row_size
from fincrime.loading.readers.passed_over import PassedOver
from fincrime.sql import exact_path, literal

HEADER_SEARCH_ROWS = 100
# A batch's notes are the record of which sheet it came from.
SHEET_NOTE = "read the sheet"
_FULL_ROW_CELLS = 7


@dataclass(frozen=True)
class Layout:
    """The `file` section of a mapping. Whatever it leaves out is detected."""

    encoding: str | None = None
    delimiter: str | None = None
    sheet: str | None = None
    header_starts_with: str | None = None
    data_follows: str | None = None
    columns: Sequence[str] = ()


@dataclass(frozen=True)
class Reading:
    file_name: str
    scratch: Path
    layout: Layout
    expected_headers: frozenset[str]
    # Headers that hold amounts, with the header of each one's currency.
    money_headers: dict[str, str]
    date_headers: frozenset[str]
    decimal_mark: str
    id_headers: frozenset[str] = frozenset()
    # What stands for a key that one JSON record lacks.
    absent_value: str = ""


@dataclass
class Source:
    """`sql` selects source_row, malformed (a cause), raw_row, then c0, c1 and so on."""

    headers: list[str]
    sql: str
    row_count: int
    title: str = ""
    is_json: bool = False
    delimiter: str | None = None
    notes: list[str] = field(default_factory=list)
    passed_over: PassedOver = field(default_factory=PassedOver)
    # The cells of the rows above the header. None for a format that has no header row.
    title_rows: list[list[str]] | None = None
    doubtful_row: int | None = None
    # Its times have no zone in the file, and are UTC by the format's convention.
    has_implied_utc: bool = False


@dataclass(frozen=True)
class Header:
    names: list[str]
    rows_above: int
    rows_before_data: int
    score: tuple[int, int]
    # The first row above it that is too full to be a title.
    stray_row: int | None = None


def find_header(rows: Sequence[Sequence[str]], reading: Reading) -> Header:
    """The first of the rows that names the most expected columns, or else the widest."""
    layout = reading.layout
    if layout.columns:
        fitting = sum(len(row) == len(layout.columns) for row in rows)
        return Header(list(layout.columns), 0, 0, (fitting, 0))

    def score(row: Sequence[str]) -> tuple[int, int]:
        if layout.header_starts_with:
            return int(_starts_with(row, layout.header_starts_with)), 0
        known = len({match_key(cell) for cell in row} & reading.expected_headers)
        return known, 0 if known else sum(map(bool, row))

    index = max(range(len(rows)), key=lambda i: score(rows[i]), default=0)
    names = [cell.strip() for cell in rows[index]] if rows else []
    last = index
    if layout.data_follows:
        marked = (i for i, row in enumerate(rows) if _starts_with(row, layout.data_follows))
        last = next(marked, index)
    full = max(3, min(sum(map(bool, names)), _FULL_ROW_CELLS))
    strays = (n for n, row in enumerate(rows[:index], 1) if sum(bool(cell.strip()) for cell in row) >= full)
    return Header(names, index, last + 1, score(names), None if layout.header_starts_with else next(strays, None))


def check_header(header: Header, layout: Layout) -> None:
    check_columns(len(header.names))
    if layout.header_starts_with and not header.score[0]:
        raise RefusedError(f"no row starts with {layout.header_starts_with!r}, as the header must")
    if header.stray_row and header.score[0]:
        raise RefusedError(
            f"row {header.stray_row} looks like data or another header, but is above the header in row "
            f"{header.rows_above + 1}. Split the file, or give `file.header_starts_with` in a mapping."
        )
    if not any(header.names):
        raise RefusedError("it is empty, without even a header row")


def lines_above(header: Header, top: Sequence[Sequence[str]]) -> tuple[PassedOver, list[int]]:
    """The lines before the data, other than the header: those with text, and the numbers of the blank ones."""
    numbers = [n for n in range(1, header.rows_before_data + 1) if n != header.rows_above + 1]
    blank = [n for n in numbers if not "".join(top[n - 1]).strip()]
    passed_over = PassedOver()
    passed_over.add_lines("title line", [n for n in numbers if n not in blank])
    return passed_over, blank


def named_width(headers: Sequence[str]) -> int:
    return max((position for position, name in enumerate(headers, 1) if name), default=0)


def _starts_with(row: Sequence[str], first_cell: str) -> bool:
    return bool(row) and match_key(row[0]) == match_key(first_cell)


def read_csv_sql(path: Path, columns: Sequence[str], delimiter: str = ",") -> str:
    """Reads a CSV file that we wrote, so nothing is left to detection."""
    types = ", ".join(f"{name}: 'varchar'" for name in columns)
    return (
        f"read_csv({exact_path(path)}, columns = {{{types}}}, delim = {literal(delimiter)}, "
        "header = false, auto_detect = false, quote = '\"', escape = '\"', new_line = '\\n', "
        f"hive_partitioning = false, max_line_size = {8 * MAX_ROW_BYTES})"
    )


class Spool:
    """Collects the rows that Python had to read one at a time."""

    def __init__(self, scratch: Path, width: int) -> None:
        self._path = scratch / "spool.csv"
        self._width = width
        self._file = self._path.open("w", encoding="utf-8", errors="backslashreplace", newline="")
        self._writer = csv.writer(self._file, lineterminator="\n", quoting=csv.QUOTE_ALL)
        self.row_count = 0

    def add(self, row: int, cells: Sequence[str], malformed: str = "", raw: str = "") -> None:
        check_row_size(max(sum(map(len, cells)), len(raw)), row)
        padded = [*cells[: self._width], *[""] * (self._width - len(cells))]
        if "\0" in "".join([raw, *padded]):
            raw, *padded = (text.replace("\0", "\\0") for text in (raw, *padded))
        self._writer.writerow([row, malformed, raw, *padded])
        self.row_count += 1

    def finish(self) -> str:
        self._file.close()
        cells = [f"c{i}" for i in range(self._width)]
        source = read_csv_sql(self._path, ["source_row", "malformed", "raw_row", *cells])
        return f"select * replace (source_row::bigint as source_row) from {source}"
