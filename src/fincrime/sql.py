"""Quoting, and DuckDB connections that stay off the network."""

from pathlib import Path

import duckdb

Connection = duckdb.DuckDBPyConnection
# Analysts' drivers lag behind ours, and a newer file would not open in them.
STORAGE_VERSION = "v1.4.0"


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
    return connection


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
    return database.with_name(f"{database.name}.wal")


def first_line(error: Exception) -> str:
    return str(error).strip().splitlines()[0]
