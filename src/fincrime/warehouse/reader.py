"""Read-only access to the published warehouse."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import duckdb

from fincrime.errors import FincrimeError, RefusedError
from fincrime.sql import Connection, connect, first_line
from fincrime.workspace import Workspace

Row = dict[str, Any]
_ROWS_AT_A_TIME = 5000


class Warehouse:
    def __init__(self, connection: Connection) -> None:
        self.connection = connection

    def stream(self, sql: str, parameters: Sequence[object] = ()) -> Iterator[Row]:
        with self.connection.cursor() as cursor:
            cursor.execute(sql, parameters)
            names = [column[0] for column in cursor.description]
            while rows := cursor.fetchmany(_ROWS_AT_A_TIME):
                yield from (dict(zip(names, row, strict=True)) for row in rows)

    def rows(self, sql: str, parameters: Sequence[object] = ()) -> list[Row]:
        return list(self.stream(sql, parameters))

    def rows_if_built(self, sql: str, parameters: Sequence[object] = ()) -> list[Row]:
        """No rows from a table that a failed build left missing or in an older shape."""
        try:
            return self.rows(sql, parameters)
        except (duckdb.CatalogException, duckdb.BinderException):
            if not self.failures:
                raise
            return []

    @property
    def failures(self) -> list[Row]:
        """What failed in the build that published this warehouse, and the schemas that it left behind."""
        is_recorded = self.rows("from duckdb_tables() where schema_name = 'internal' and table_name = 'build_failures'")
        return self.rows("from internal.build_failures order by name") if is_recorded else []

    def one(self, sql: str, parameters: Sequence[object] = ()) -> Row:
        return self.rows(sql, parameters)[0]

    def built_through(self, model: str) -> int:
        """The last batch that a model reflects, or 0 if it has not been built."""
        state = "select max(batch_id) as id from internal.build_state where node_id = ?"
        return int(self.one(state, [f"model.fincrime.{model}"])["id"] or 0)

    @property
    def is_outdated(self) -> bool:
        """Whether an earlier release built it, so that it lacks tables which this one reads."""
        return bool(self.built_through("batches")) and not self.rows(
            "from duckdb_tables() where table_name = 'dim_counterparty'"
        )

    def require_this_release(self) -> None:
        if self.is_outdated:
            raise FincrimeError("an earlier release built the warehouse. Run `fincrime build`.")

    def require_whole_build(self) -> None:
        """After `build --core`, the other layers are missing or behind the star."""
        last = self.built_through("stg_batches")
        layers = ["batches", "obligations", "smr"]
        if not self.failures:
            layers += ["findings", "breaks", "account_risk", *["int_feed_items"] * (not self.is_outdated)]
        if not last or any(self.built_through(model) < last for model in layers):
            raise FincrimeError("only part of the warehouse is up to date. Run `fincrime build`.")


@contextmanager
def open_warehouse(workspace: Workspace) -> Iterator[Warehouse]:
    if not workspace.warehouse.exists():
        workspace.require_landing()
        raise RefusedError(f"{workspace.home} has no warehouse yet. Run `fincrime build`.")
    try:
        connection = connect(workspace.warehouse, read_only=True)
    except duckdb.Error as error:
        advice = (
            "Another program has it open for writing; open it read-only there."
            if "lock" in str(error)
            else "Run `fincrime build --rebuild`."
        )
        raise FincrimeError(f"the warehouse cannot be opened. {advice} ({first_line(error)})") from None
    with connection:
        yield Warehouse(connection)
