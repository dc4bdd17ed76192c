"""Writes a source's rows to Parquet as text, with numbers and dates in their plain form."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb

from fincrime.errors import FincrimeError, RefusedError
from fincrime.feeds import NUMERIC_TYPES, TEMPORAL_TYPES, Feed
from fincrime.landing.store import BATCH_FACTOR, ROW_FACTOR
from fincrime.loading.change_capture import ChangeCapture
from fincrime.loading.columns import SIDE_AMOUNTS, UNSTATED, Columns
from fincrime.loading.conventions import Convention, evident_convention
from fincrime.loading.furniture import Furniture
from fincrime.loading.mapping import Mapping
from fincrime.loading.readers.source import Source
from fincrime.loading.sides import derive_id, split_sides
from fincrime.loading.trailer import Totals, stated_totals
from fincrime.sql import Connection, connect, escaped_path, first_line, identifier, literal

# Codes get a dictionary, and ids are spared the attempt.
_PARQUET = "format parquet, dictionary_size_limit 2048"


class RowWriter:
    def __init__(self, feed: Feed, mapping: Mapping, source: Source, file_name: str, strict: bool):
        self._feed, self._mapping, self._source = feed, mapping, source
        self._file_name, self._furniture = file_name, Furniture(source, mapping)
        self._strict = strict or source.is_json
        self.notes = list(source.notes)
        self.totals: Totals | None = None

    def _find_columns(self, connection: Connection) -> None:
        feed, mapping, source, furniture = self._feed, self._mapping, self._source, self._furniture
        capture = ChangeCapture.found_in(connection, source.headers, furniture.data_rows(), feed, mapping)
        self._columns = Columns(feed, mapping, source, self._file_name, furniture, capture)
        present = self._columns.values
        self._numbers = [n for n in (*feed.of_type(*NUMERIC_TYPES), *SIDE_AMOUNTS) if n in present]
        self._times = [name for name in feed.of_type(*TEMPORAL_TYPES) if name in present]
        if capture.marks:
            self.notes.append(f"read as change capture, by {', '.join(capture.own_headers)}")
        if ignored := [name for name in self._columns.ignored if name not in capture.own_headers]:
            self.notes.append(f"not columns of {feed.name}, so ignored: {', '.join(ignored[:12])}")

    def write(self, target: Path, batch_id: int, readable: list[Path]) -> int:
        """Write by the usual convention, and again only if the file's values point to another."""
        with _sandbox(readable) as connection, self._explaining_errors():
            self._furniture.find_titles(connection)
            self._find_columns(connection)
            self._refuse_floats(connection)
            way = Convention(self._mapping.decimal_mark or ".")
            rows = self._copy(connection, target, batch_id, way)
            found, notes = evident_convention(connection, target, way, self._source.delimiter)
            self.notes += notes
            if found != way:
                rows = self._copy(connection, target, batch_id, found)
            is_all_data = rows == self._source.row_count and not self._mapping.unpivot
            passed_over, trailers = (0, []) if is_all_data else self._furniture.account_for(connection)
            self.totals = stated_totals(connection, self._furniture, trailers, found.decimal_mark)
        if rows + passed_over != self._source.row_count and not self._mapping.unpivot:
            raise FincrimeError(f"{self._source.row_count:,} rows were read but {rows:,} written")
        return rows

    @contextmanager
    def _explaining_errors(self) -> Iterator[None]:
        try:
            yield
        except duckdb.IOException as error:
            raise FincrimeError(f"it could not be written: {first_line(error)}") from None
        except duckdb.Error as error:
            cause = "the mapping cannot be applied" if self._mapping.path else "it cannot be read"
            raise RefusedError(f"{cause}: {first_line(error)}") from None

    def _copy(self, connection: Connection, target: Path, batch_id: int, way: Convention) -> int:
        copy = f"copy ({self._select(batch_id, way)}) to {literal(target)} ({_PARQUET})"
        [(rows,)] = connection.execute(copy).fetchall()
        return int(rows)

    def _refuse_floats(self, connection: Connection) -> None:
        for name, sql in self._columns.expressions(self._numbers).items():
            if connection.execute(f"describe {sql}").fetchall()[0][1] in ("DOUBLE", "FLOAT"):
                raise RefusedError(
                    f"the mapping's expression for {name} gives a float, which cannot hold money. "
                    "Cast to decimal, and multiply by 0.01 rather than divide by 100."
                )

    def _select(self, batch_id: int, way: Convention) -> str:
        exact = [*self._numbers, *self._feed.of_type("currency")] if self._strict else []
        tidy = {name: self._number(name, way) for name in self._numbers if not self._strict}
        tidy |= {name: self._zoned(name, self._time(name, way)) for name in self._times}
        is_changed = " or ".join(["false", *(f"__new_{name} <> {name}" for name in tidy)])
        amount = next((n for n in ("amount", *SIDE_AMOUNTS) if n in tidy), None)
        received = f"nullif({amount}, __new_{amount})" if amount else "null::varchar"
        if (
            stated := self._mapping.columns.get("amount") or self._mapping.sides.get("amount")
        ) and stated.origin == "sql":
            received = literal(f"sql: {stated.text}")
        values = (f"__new_{name} as {name}" if name in tidy else identifier(name) for name in self._columns.values)
        sql = f"""
            select
                __row, __cell, __malformed, __clues, {", ".join(values)},
                coalesce(__raw, case when {is_changed} or __malformed is not null
                    then {self._columns.as_arrived()} end) as __raw,
                {received} as __received
            from (
                select *, {self._clues()} as __clues
                    {"".join(f", {sql} as __new_{name}" for name, sql in tidy.items())}
                from ({self._columns.select(untrimmed=exact)})
            )"""
        names = [name for name in (*self._feed.columns, UNSTATED) if name in self._columns.values]
        if self._mapping.sides:
            sql, names = split_sides(sql, names, self._mapping)
        if self._mapping.derive_id is not None:
            sql, names = derive_id(sql, names, self._mapping, has_implied_utc=self._source.has_implied_utc)
        return f"""
            select
                ({batch_id * BATCH_FACTOR} + __row * {ROW_FACTOR} + __cell)::bigint as row_id,
                {batch_id}::bigint as batch_id,
                __row::bigint as source_row,
                {self._strict} as is_strict,
                __malformed::varchar as malformed,
                __raw::varchar as raw_row,
                __received::varchar as amount_as_received,
                __clues::int as format_clues,
                {", ".join(f"{identifier(name)}::varchar as {identifier(name)}" for name in names)}
            from ({sql})"""

    def _is_computed(self, name: str) -> bool:
        """An expression or constant is already plain, whatever the file's convention."""
        value = self._mapping.columns.get(name) or self._mapping.sides.get(name.removeprefix("side_"))
        return value is not None and value.origin in ("sql", "constant")

    def _number(self, name: str, way: Convention) -> str:
        currency = self._feed.currency_of.get(name, "currency_code")
        currency = currency if currency in self._columns.values else "null::varchar"
        if way.decimal_mark == "." or self._is_computed(name):
            unread = f"unscientific({name})" if self._mapping.allows_scientific else name
            read = f"coalesce(read_number({name}, '.', {currency}), {unread})"
            return f"case when not is_plain_number({name}) then {read} else {name} end"
        # Left as it is, 1.5 would pass for a plain number.
        unread = f"{name} || ' (in a file with decimal commas)'"
        return f"coalesce(read_number({name}, ',', {currency}), {unread})"

    def _date_format(self, name: str) -> str | None:
        value = self._mapping.columns.get(name)
        default = None if self._is_computed(name) else self._mapping.date_format
        return (value and value.date_format) or default

    def _time(self, name: str, way: Convention) -> str:
        if declared := self._date_format(name):
            has_clock = bool(re.search(r"%-?[HITXc]", declared))
            is_utc = "%z" in declared.lower() or declared.endswith(("Z", "UTC", "GMT"))
            form = "%Y-%m-%d" + (" %H:%M:%S.%f" + "Z" * is_utc) * has_clock
            if name == "birth_date" and "%y" in declared:
                raise RefusedError("a birth date needs its century, which %y lacks. Supply it with a `sql` value.")
            parsed = f"try_strptime({name}, {literal(declared)})"
            if "%b" in declared:
                parsed = f"coalesce({parsed}, try_strptime(short_months({name}), {literal(declared)}))"
            return f"coalesce(strftime({parsed}, '{form}'), {name})"
        read = f"coalesce(read_time({name}, {way.day_first}, {name != 'birth_date'}), {name})"
        return f"case when not is_plain_time({name}) then {read} else {name} end"

    def _zoned(self, name: str, time: str) -> str:
        zone = self._mapping.time_zone
        return f"in_zone({time}, {literal(zone)})" if zone and self._feed.columns[name].type == "time" else time

    def _clues(self) -> str:
        is_declared = self._strict or self._mapping.decimal_mark
        numbers = [] if is_declared else [n for n in self._numbers if not self._is_computed(n)]
        clues = [f"number_clue({name})" for name in numbers]
        clues += [f"date_clue({name})" for name in self._times if not self._date_format(name)]
        combined = " | ".join(["0", *(f"coalesce({clue}, 0)" for clue in clues)])
        # The fields of a malformed row may sit under the wrong headers.
        return f"case when __malformed is null then {combined} else 0 end"


def _sandbox(folders: list[Path]) -> Connection:
    """A connection on which a mapping's SQL can reach no file outside these folders."""
    connection = connect()
    connection.execute((Path(__file__).parent / "tidy.sql").read_text(encoding="utf-8"))
    allowed = ", ".join(literal(form(folder)) for folder in folders for form in (str, escaped_path))
    connection.execute(f"""
        set preserve_insertion_order = false;
        set temp_directory = {literal(folders[0] / "spill")};
        set allowed_directories = [{allowed}];
        set enable_external_access = false;
    """)
    return connection
