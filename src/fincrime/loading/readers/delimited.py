"""Reads CSV and its relatives so that every line is accounted for.

A CSV parser that meets a stray quote merges rows and reports nothing. So lines are first sorted, in
bulk, into regular ones, which hold exactly one record and go to DuckDB, and the few others, which
are read here one at a time.
"""

import csv
import re
from collections.abc import Iterator, Sequence
from itertools import chain, compress, count
from pathlib import Path

from fincrime.console import Progress
from fincrime.feeds import match_key
from fincrime.loading.limits import MAX_ROW_BYTES
from fincrime.loading.readers.last_line import is_whole_amount, looks_cut
from fincrime.loading.readers.source import (
    HEADER_SEARCH_ROWS,
    Reading,
    Source,
    Spool,
    check_header,
    find_header,
    lines_above,
    named_width,
    read_csv_sql,
)
from fincrime.loading.readers.text import TextFile, lines_of

_DELIMITERS = ",;\t|"
_MAX_LINES_IN_A_FIELD = 1000
# DuckDB numbers a file's rows on one thread, so a large file is cut into parts.
_LINES_IN_A_PART = 500_000
_LOOKS_CUT = "it is the last line, has no line break and looks cut short; if it is whole, add the line break"
_SAMPLE_BYTES = 2**14
_SPLIT_AMOUNT = re.compile(r"(^|,)\D{0,4}\d{1,3},\d{3}([.]\d+)?\D{0,3},")
_FROM_A_QUOTE = re.compile(rb'"[^\n]*')

csv.field_size_limit(2 * MAX_ROW_BYTES)


def read_delimited(path: Path, reading: Reading) -> Source:
    text = TextFile(path, reading.layout.encoding)
    blocks = text.blocks()
    first = lines_of(next(blocks, b""))
    top = [line.decode() for line in first[:HEADER_SEARCH_ROWS]]
    candidates = {
        delimiter: find_header([_loose_split(line, delimiter) for line in top], reading)
        for delimiter in reading.layout.delimiter or _DELIMITERS
    }
    delimiter = max(candidates, key=lambda d: (candidates[d].score, len(candidates[d].names)))
    header = candidates[delimiter]
    check_header(header, reading.layout)

    rows = [_loose_split(line, delimiter) for line in top]
    sorter = _LineSorter(header.names, delimiter, reading.scratch, header.rows_before_data)
    whole_lines = (line for line in top[header.rows_before_data :] if line.count('"') % 2 == 0)
    sorter.learn_width([_loose_split(line, delimiter) for line in whole_lines])
    progress = Progress()
    pending, previous, doubtful_row = b"", b"", None
    for block in chain([_block_of(first[header.rows_before_data :])], blocks):
        if text.ends_without_line_break and block:
            above = [_loose_split(line.decode(errors="replace"), delimiter) for line in lines_of(previous)]
            doubtful_row = _judge_last_line(block[:-1].decode(), above, header.names, sorter, pending, reading)
        pending = sorter.take(pending + block, lookahead=_MAX_LINES_IN_A_FIELD)
        previous = block[block.rfind(b"\n", 0, max(0, len(block) - _SAMPLE_BYTES)) + 1 :]
        progress.update(f"{reading.file_name}: {sorter.row_count:,} rows read")
    sorter.take(pending, lookahead=0)
    passed_over, blank_lines = lines_above(header, rows)
    passed_over.add_lines("blank line", blank_lines + sorter.blank_lines)
    return Source(
        header.names,
        sorter.finish(),
        sorter.row_count,
        "\n".join(top[: header.rows_above]),
        delimiter=delimiter,
        notes=text.notes,
        passed_over=passed_over,
        title_rows=rows[: header.rows_above],
        doubtful_row=doubtful_row,
    )


def _judge_last_line(
    line: str, above: list[list[str]], headers: list[str], sorter: "_LineSorter", pending: bytes, reading: Reading
) -> int | None:
    """Have the line rejected if it looks cut. Returns its number if it only might be."""
    cells, last = _loose_split(line, sorter.delimiter), named_width(headers) - 1
    if (
        line.endswith('"')
        or len(cells) != last + 1
        or (key := match_key(headers[last])) not in reading.expected_headers
    ):
        return None
    row, cell = sorter.lines_read + pending.count(b"\n") + 1, cells[last].strip()
    cells_above = [other[last].strip() for other in above if len(other) > last and other[last] != headers[last]]
    is_money = key in reading.money_headers
    if looks_cut(cell, cells_above, is_money=is_money):
        sorter.cut_row = row
    elif is_money and any([cell, *cells_above]) and not is_whole_amount(cell, cells_above):
        return row
    return None


def _block_of(lines: list[bytes]) -> bytes:
    return b"\n".join([*lines, b""])


def _loose_split(line: str, delimiter: str) -> list[str]:
    clean = line.replace("\r", " ").replace("\0", " ")
    return next(csv.reader([clean], delimiter=delimiter, skipinitialspace=True), [])


class _LineSorter:
    def __init__(self, headers: list[str], delimiter: str, scratch: Path, lines_read: int) -> None:
        self.delimiter = delimiter
        self._width = len(headers)
        self._named_width = named_width(headers)
        self._scratch = scratch
        self.lines_read = lines_read
        self._spool = Spool(scratch, self._width)
        # Each part is a file of regular lines, by the number of lines before it.
        self._parts: dict[int, Path] = {}
        self._most_fields = self._width
        self.row_count = 0
        self.blank_lines: list[int] = []
        self.cut_row: int | None = None

        mark, d = delimiter.encode(), re.escape(delimiter)
        self._plain_shape = mark * (self._width - 1)
        self._empty_line = self._plain_shape or b'""'
        self._padding = mark + b' \t"\r'
        self._blank_line = re.compile(b"\n[" + re.escape(self._padding) + b"]*+\n")
        self._content = bytes(set(range(256)) - set(mark + b'"\n\r\0'))
        field = rf'(?:"(?:[^"\r\0]++|"")*+"|[^{d}"\r\0]*+)'
        self._regular = re.compile(rf"{field}(?:{d}{field}){{{self._width - 1}}}".encode())
        self._field = re.compile(rf' *"((?:[^"]++|"")*+)" *({d}|\Z)|(?! *")([^{d}]*)({d}|\Z)')

    def learn_width(self, rows: Sequence[Sequence[str]]) -> None:
        """Some programs end every line with a delimiter. One line that has more fields than the rest has slipped."""
        full = [row for row in rows if sum(map(bool, row)) > 1 and len(row) >= self._named_width]
        have_all_slipped = self.delimiter == "," and all(_SPLIT_AMOUNT.search(",".join(row)) for row in full)
        if len(full) > 1 and not have_all_slipped:
            self._most_fields = max(self._width, min(map(len, full)))

    def take(self, block: bytes, lookahead: int) -> bytes:
        """Sort these lines. Those from an irregular one near the end are returned, in case it runs on."""
        shapes = lines_of(block.translate(None, self._content))
        if self.cut_row is None and self._is_regular(block, shapes):
            self._write_block(block, len(shapes))
            return b""
        lines = lines_of(block)
        done, end = 0, len(lines)
        for start in self._irregular(lines, shapes):
            if start < done:
                continue
            if start >= len(lines) - lookahead:
                end = start
                break
            done = start + self._read_record(lines, start)
            # An empty line keeps its place, so that DuckDB's row numbers are line numbers.
            lines[start:done] = [self._empty_line] * (done - start)
            self.row_count -= done - start
        self._write_block(_block_of(lines[:end]), end)
        return _block_of(lines[end:])

    def finish(self) -> str:
        cells = [f"c{i}" for i in range(self._width)]
        parts = (
            f"select ordinality + {lines_before}, null, null, {', '.join(cells)} "
            f"from {read_csv_sql(path, cells, self.delimiter)} with ordinality "
            f"where coalesce({', '.join(cells)}) is not null"
            for lines_before, path in self._parts.items()
        )
        return " union all ".join([self._spool.finish(), *parts])

    def _is_regular(self, block: bytes, shapes: list[bytes]) -> bool:
        """Whether `_irregular` would find nothing. This looks only at the lines that hold a quote."""
        if any(b'"' not in shape for shape in set(shapes) - {self._plain_shape}):
            return False
        if self._blank_line.search(b"\n" + block):
            return False
        return all(
            self._regular.fullmatch(block, block.rfind(b"\n", 0, quote.start()) + 1, quote.end())
            for quote in _FROM_A_QUOTE.finditer(block)
        )

    def _irregular(self, lines: list[bytes], shapes: list[bytes]) -> list[int]:
        unusual = compress(count(), map(self._plain_shape.__ne__, shapes))
        blank = (number for number, line in enumerate(lines) if not line.lstrip(self._padding))
        cut = [] if self.cut_row is None else [self.cut_row - self.lines_read - 1]
        return sorted({*(number for number in unusual if not self._regular.fullmatch(lines[number])), *blank, *cut})

    def _read_record(self, lines: list[bytes], start: int) -> int:
        """Spool the record that starts here, and return how many lines it takes."""
        row, line = self.lines_read + start + 1, lines[start].decode()
        if not lines[start].strip(self._padding):
            self.blank_lines.append(row)
            return 1
        self.row_count += 1
        cells = self._split(line)
        if cells is None:
            for taken, record in self._continuations(lines, start):
                if (joined := self._split(record)) is not None:
                    if not self._fault(joined):
                        self._spool.add(row, joined)
                        return taken
                    break
            guess = line.replace('"', "").split(self.delimiter)
            self._spool.add(row, guess, "a quote is not closed, or text follows it", line)
        else:
            fault = self._fault(cells) or (_LOOKS_CUT if row == self.cut_row else "")
            self._spool.add(row, cells, fault, line if fault else "")
        return 1

    def _continuations(self, lines: list[bytes], start: int) -> Iterator[tuple[int, str]]:
        record = lines[start].decode()
        for taken, raw in enumerate(lines[start + 1 : start + _MAX_LINES_IN_A_FIELD], 2):
            line = raw.decode()
            # A line that could be a row of its own is never swallowed into a field.
            could_be_a_row = line.count(self.delimiter) + 1 >= self._named_width
            is_nearly_a_row = line.partition('"')[0].count(self.delimiter) >= max(3, self._named_width - 3)
            if is_nearly_a_row or (could_be_a_row and not self._closes_first_field(record, line)):
                return
            record += "\n" + line
            if '"' in line:
                yield taken, record

    def _closes_first_field(self, record: str, line: str) -> bool:
        """A line break in the first column leaves all the delimiters on the second line."""
        return '"' in line and self.delimiter not in record

    def _split(self, record: str) -> list[str] | None:
        cells, position = [], 0
        while match := self._field.match(record, position):
            quoted = match[1] is not None
            cells.append(match[1].replace('""', '"') if quoted else match[3].rstrip("\r"))
            if not (match[2] if quoted else match[4]):
                return cells
            position = match.end()
        return None

    def _fault(self, cells: list[str]) -> str:
        if not self._named_width <= len(cells) <= self._most_fields or any(c.strip() for c in cells[self._width :]):
            return f"it has {len(cells)} fields where the header has {self._width}"
        if any("\0" in cell for cell in cells):
            return "it holds bytes that are not text in the file's encoding"
        return ""

    def _write_block(self, block: bytes, line_count: int) -> None:
        if not line_count:
            return
        start = max(self._parts, default=None)
        if start is None or self.lines_read - start >= _LINES_IN_A_PART:
            start = self.lines_read
            self._parts[start] = self._scratch / f"part_{start}.csv"
        with self._parts[start].open("ab") as part:
            part.write(block)
        self.lines_read += line_count
        self.row_count += line_count
