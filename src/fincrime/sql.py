"""Quoting, and DuckDB connections that stay off the network."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from itertools import count
from pathlib import Path

import duckdb

from fincrime.errors import RefusedError

Connection = duckdb.DuckDBPyConnection
# Analysts' drivers lag behind ours, and a newer file would not open in them.
STORAGE_VERSION = "v1.4.0"
_spilling: ContextVar[tuple[Path, str | None] | None] = ContextVar("spilling", default=None)
_spill_numbers = count()


def literal(value: object) -> str:
    return "'" + str(value).replace("'", "''") + "'"


def identifier(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def escaped_path(path: Path) -> str:
    return "".join(f"[{c}]" if c in "*?[" else c for c in str(path))


def exact_path(path: Path) -> str:
    """A literal for one file, which DuckDB would otherwise read as a glob."""
    return literal(escaped_path(path))


def connect(database: Path | str = ":memory:", *, read_only: bool = False) -> Connection:
    connection = duckdb.connect(
        str(database),
        read_only=read_only,
        config={"autoinstall_known_extensions": False, "storage_compatibility_version": STORAGE_VERSION},
    )
    connection.execute("set TimeZone = 'UTC'; set enable_progress_bar = false")
    folder, memory_limit = _spilling.get() or (None, None)
    # A database in memory would spill into the current folder. One in a file spills beside that file.
    if database == ":memory:":
        connection.execute(f"set temp_directory = {literal(folder / f'spill{next(_spill_numbers)}' if folder else '')}")
    if memory_limit:
        try:
            connection.execute(f"set memory_limit = {literal(memory_limit)}")
        except duckdb.Error:
            raise RefusedError(f"the memory limit {memory_limit!r} is not a size such as 4GB") from None
    return connection


@contextmanager
def spilling_into(folder: Path, memory_limit: str | None) -> Iterator[None]:
    """Holds the connections that are opened meanwhile to the limit, and gives them somewhere private to spill."""
    token = _spilling.set((folder, memory_limit))
    try:
        yield
    finally:
        _spilling.reset(token)


def copy_comments(connection: Connection, source: str, target: str, schema: str, table: str) -> None:
    """Give a copied table the descriptions that it has in another attached database."""
    copy = ".".join(map(identifier, (target, schema, table)))
    for column, comment in connection.execute(
        """
        select column_name, comment from (
            select database_name, schema_name, table_name, column_name, comment from duckdb_columns()
            union all select database_name, schema_name, table_name, null, comment from duckdb_tables()
            union all select database_name, schema_name, view_name, null, comment from duckdb_views()
        ) where (database_name, schema_name, table_name) = (?, ?, ?) and comment is not null
        """,
        [source, schema, table],
    ).fetchall():
        subject = f"column {copy}.{identifier(column)}" if column else f"table {copy}"
        connection.execute(f"comment on {subject} is {literal(comment)}")


def write_ahead_log(database: Path) -> Path:
    """DuckDB follows a link, and keeps the log beside the real file."""
    file = database.resolve()
    return file.with_name(f"{file.name}.wal")


def first_line(error: Exception) -> str:
    return str(error).strip().splitlines()[0]
