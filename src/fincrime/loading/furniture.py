"""Finds the lines among the data that are not rows of the feed: headers, titles, trailers and those a mapping names."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

from fincrime.console import suggestion
from fincrime.errors import RefusedError
from fincrime.feeds import match_key
from fincrime.loading.mapping import Mapping
from fincrime.loading.readers.source import Source, named_width
from fincrime.sql import Connection, literal

_HEADER, _TRAILER, _NAMED, _TITLE = "repeated header", "trailer line", "line that the mapping names", "block title line"


@dataclass
class Furniture:
    """Conditions are SQL over a source's own columns: source_row, malformed, c0, c1 and so on."""

    source: Source
    mapping: Mapping
    # For each title pattern, the rows at which it takes a new value.
    titles: dict[str, dict[int, str]] = field(default_factory=lambda: defaultdict(dict))
    _title_rows: list[int] = field(default_factory=list)

    @property
    def _cells(self) -> list[str]:
        return [f"c{i}" for i in range(len(self.source.headers))]

    def data_rows(self) -> str:
        rows = f"select * replace (coalesce(malformed, {self._slipped()}) as malformed) from ({self.source.sql})"
        return f"from ({rows}) where ({self._kind()}) is null"

    def find_titles(self, connection: Connection) -> None:
        """A line shaped like the first title, which a title pattern matches, starts a new block."""
        patterns = {value.text for value in self.mapping.values() if value.origin == "title"}
        if not patterns or not self.source.title_rows:
            return
        filled = [count for row in self.source.title_rows if (count := sum(bool(cell.strip()) for cell in row))]
        most = min(max(filled, default=0), sum(map(bool, self.source.headers)) - 1)
        cells = " + ".join(f"(trimmed({cell}) is not null)::int" for cell in self._cells)
        text = f"coalesce(raw_row, concat_ws({literal(self.source.delimiter or ' ')}, {', '.join(self._cells)}))"
        run: list[tuple[int, bool]] = []
        for row, is_header, line, position, before in connection.execute(f"""
            select *, lag(position) over (order by source_row) from (
                select source_row, is_header, line, position from (
                    select source_row, {self._is_header()} as is_header, {text} as line, {cells} as filled,
                        row_number() over (order by source_row) as position
                    from ({self.source.sql})
                ) where is_header or filled <= {most}
            ) order by source_row
        """).fetchall():
            run = run if before == position - 1 else []
            if is_header:
                self._end_title(run[-len(filled) :], row)
                run = []
                continue
            found = {pattern: match[1] or "" for pattern in patterns if (match := re.search(pattern, line))}
            for pattern, value in found.items():
                self.titles[pattern][row] = value
            self._title_rows += [row] * bool(found)
            run.append((row, bool(found)))

    def _end_title(self, lines: list[tuple[int, bool]], header_row: int) -> None:
        if lines and not any(is_match for _, is_match in lines):
            raise RefusedError(
                f"a new block starts at row {header_row}, and no title pattern matches the lines above it"
            )
        self._title_rows += [row for row, is_match in lines if not is_match]

    def account_for(self, connection: Connection) -> tuple[int, list[tuple[Any, ...]]]:
        """Name these lines as passed over. Returns how many there are, and the cells of each trailer."""
        found = connection.execute(f"""
            select * from (select {self._kind()} as kind, source_row, {", ".join(self._cells)} from ({self.source.sql}))
            where kind is not null order by source_row
        """).fetchall()
        names = [match_key(name) for name in self.source.headers]
        for kind, row, *cells in found:
            if kind == _HEADER and [match_key(cell or "") for cell in cells] != names:
                raise RefusedError(f"row {row} is another header, with other columns. Save each block as its own file.")
        for kind in (_HEADER, _TITLE, _NAMED, _TRAILER):
            lines = [row for its_kind, row, *_ in found if its_kind == kind]
            self.source.passed_over.add_lines(kind, lines, "lines that the mapping names" * (kind == _NAMED))
        return len(found), [row[2:] for row in found if row[0] == _TRAILER]

    def position(self, name: str) -> int:
        """Of the column with this header, or this number."""
        keys = [match_key(header) for header in self.source.headers]
        if match_key(name) in keys:
            return keys.index(match_key(name))
        if name.isdecimal() and 1 <= int(name) <= len(keys):
            return int(name) - 1
        raise RefusedError(f"it has no column {name!r}{suggestion(name, self.source.headers)}")

    def _kind(self) -> str:
        conditions = {_HEADER: self._is_header()}
        if trailer := self.mapping.trailer:
            first = f"upper(coalesce({', '.join(f'trimmed({cell})' for cell in self._cells)}))"
            # As a whole word, so that a trailer called T does not take the transaction T1 with it.
            conditions[_TRAILER] = (
                f"regexp_matches({first}, {literal(f'^{re.escape(trailer.starts_with.upper())}($|[ :])')})"
            )
        if self._title_rows:
            conditions[_TITLE] = f"source_row in ({', '.join(map(str, self._title_rows))})"
        if self.mapping.pass_over:
            conditions[_NAMED] = " or ".join(
                f"regexp_full_match(coalesce(trimmed(c{self.position(name)}), ''), {literal(pattern)}, 'i')"
                for name, pattern in self.mapping.pass_over.items()
            )
        return f"case {' '.join(f'when {sql} then {literal(kind)}' for kind, sql in conditions.items())} end"

    def _is_header(self) -> str:
        if self.source.title_rows is None or self.mapping.layout.columns:
            return "false"
        names = [name.upper() for name in self.source.headers if name]
        is_name = [
            f"coalesce(upper(trimmed({cell})) in ({', '.join(map(literal, names))}), false)" for cell in self._cells
        ]
        most_are = f"{' + '.join(f'({sql})::int' for sql in is_name)} >= {max(len(names) // 2 + 1, 2)}"
        # The first test spares nearly every row the second.
        return f"case when {' or '.join(is_name[:2])} then {most_are} else false end"

    def _slipped(self) -> str:
        """A spreadsheet pads the header out to its longest line, which hides that the line has a field too many."""
        unnamed = self._cells[named_width(self.source.headers) :]
        if not unnamed:
            return "null"
        has_value = f"coalesce({', '.join(f'trimmed({cell})' for cell in unnamed)}) is not null"
        is_a_column = f"(select count(*) > 2 and avg(({has_value})::int) > 0.9 from ({self.source.sql}))"
        return f"case when {has_value} and not {is_a_column} then 'it has values to the right of the last header' end"
