"""Commands write SQL that both engines take, and give it to a `Warehouse`."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date, datetime
from typing import Any

import duckdb

from fincrime.errors import FincrimeError, MissingTableError, RefusedError
from fincrime.sql import Connection, literal

Row = dict[str, Any]
_ROWS_AT_A_TIME = 5000
_DUTIES = ("batches", "obligations", "smr")


class Warehouse:
    """On DuckDB. Another engine overrides the methods down to `copied`."""

    def __init__(self, connection: Connection) -> None:
        self.connection = connection

    def stream(self, sql: str, parameters: Sequence[object] = ()) -> Iterator[Row]:
        with self.connection.cursor() as cursor:
            cursor.execute(sql, parameters)
            names = [column[0] for column in cursor.description]
            while rows := cursor.fetchmany(_ROWS_AT_A_TIME):
                yield from (dict(zip(names, row, strict=True)) for row in rows)

    def execute(self, sql: str) -> None:
        self.connection.execute(sql)

    def text_literal(self, text: str) -> str:
        return literal(text)

    def copied(self, tables: dict[str, str]) -> "Warehouse":
        """A DuckDB warehouse in which each of these tables has at least the rows and columns of its query."""
        return self

    def literal(self, value: object) -> str:
        if isinstance(value, date):
            return f"{'timestamp' if isinstance(value, datetime) else 'date'} '{value}'"
        return self.text_literal(value) if isinstance(value, str) else "null" if value is None else str(value)

    def values(self, rows: Iterable[Sequence[object]], columns: str) -> str:
        """A query that gives these rows."""
        if listed := ", ".join(f"({', '.join(map(self.literal, row))})" for row in rows):
            return f"select * from (values {listed}) as listed ({columns})"
        return f"select {', '.join(f'null as {name}' for name in columns.split(','))} where false"

    def listed(self, items: Iterable[object]) -> str:
        """What follows `in`."""
        return f"({self.values(([item] for item in items), 'item')})"

    def rows(self, sql: str, parameters: Sequence[object] = ()) -> list[Row]:
        return list(self.stream(sql, parameters))

    def one(self, sql: str, parameters: Sequence[object] = ()) -> Row:
        return self.rows(sql, parameters)[0]

    def rows_if_there(self, sql: str) -> list[Row]:
        try:
            return self.rows(sql)
        except (duckdb.CatalogException, MissingTableError):
            return []

    def rows_if_it_fits(self, sql: str) -> list[Row]:
        """No rows if a table or a column is missing."""
        try:
            return self.rows_if_there(sql)
        except duckdb.BinderException:
            return []

    def rows_if_built(self, sql: str, parameters: Sequence[object] = ()) -> list[Row]:
        """No rows from a table that a failed build left missing or in an older shape."""
        try:
            return self.rows(sql, parameters)
        except (duckdb.CatalogException, duckdb.BinderException, MissingTableError):
            if not self.failures:
                raise
            return []

    @property
    def failures(self) -> list[Row]:
        """What failed in the build that published this warehouse, and the schemas that it left behind."""
        return self.rows_if_there("select * from internal.build_failures order by name") or self.rows_if_there(
            "select name, node_id, layer as behind from internal.unaudited order by node_id desc"
        )

    def built_through(self, model: str) -> int:
        """The last batch that a model reflects, or 0 if it has not been built."""
        state = "select max(batch_id) as id from internal.build_state where node_id = ?"
        return int(self.one(state, [f"model.fincrime.{model}"])["id"] or 0)

    @property
    def is_outdated(self) -> bool:
        """Whether an earlier release built it, so that it lacks tables which this one reads."""
        is_there = "select count(*) as n from internal.int_counterparty_aliases where false"
        return bool(self.built_through("fct_transactions")) and not self.rows_if_there(is_there)

    def require_this_release(self) -> None:
        if self.is_outdated:
            raise FincrimeError("an earlier release built the warehouse. Run `fincrime build`.")

    def require_audited(self) -> None:
        """Plain dbt writes in place, so a run that was stopped or failed a test leaves its tables there."""
        for row in self.rows_if_there("select name from internal.unaudited where is_duty order by node_id limit 1"):
            raise FincrimeError(
                f"a dbt run is under way, or left {row['name']} failed or unfinished, so the tables cannot be "
                "trusted. Run `dbt build` or `fincrime build` to the end."
            )

    @property
    def pending_tests(self) -> list[str]:
        """The duties' tests that have not passed since their tables were built. None while a table is unfinished."""
        unaudited = self.rows_if_there("select node_id, name from internal.unaudited where is_duty")
        if not all(row["node_id"].startswith("test.") for row in unaudited):
            return []
        return sorted({row["name"] for row in unaudited + self.rows_if_there("select name from internal.untested")})

    @property
    def is_sample(self) -> bool:
        """Whether plain dbt built it from the checkout's sample bank."""
        return bool(self.rows_if_there("select count(*) as n from internal.built_from_sample"))

    def require_real_rows(self) -> None:
        if self.is_sample:
            raise RefusedError("this is the sample bank, which is never exported. Start with `fincrime run FILES`.")

    def require_duties(self) -> None:
        self._require_current(_DUTIES)

    def require_whole_build(self) -> None:
        """After `build --core`, the other layers are missing or behind the star."""
        analytics = ["findings", "breaks", "account_risk", *["int_feed_items"] * (not self.is_outdated)]
        self._require_current([*_DUTIES, *(() if self.failures else analytics)])

    def _require_current(self, models: Sequence[str]) -> None:
        self.require_audited()
        # A run of only some models may have begun with either of these.
        last = max(self.built_through("stg_batches"), self.built_through("int_returned_rows"))
        if not last or any(self.built_through(model) < last for model in models):
            raise FincrimeError("only part of the warehouse is up to date. Run `fincrime build`.")

    def require_unchanged(self) -> None:
        """Whether what was read is all of one build. An open DuckDB file never changes."""
