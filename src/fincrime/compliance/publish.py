"""What a role may see, as a DuckDB file or Spark views. Models' metadata decides, and denies by default."""

import hashlib
import os
import secrets
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from fincrime.console import count, say
from fincrime.errors import RefusedError
from fincrime.files import drafting
from fincrime.sql import connect, copy_comments, identifier, literal
from fincrime.warehouse.reader import Row, Warehouse, open_warehouse
from fincrime.workspace import Workspace

_SEES_SUSPICIONS = "COMPLIANCE_OFFICER"
_SEES_MASKED_TEXT = "TRANSACTION_MONITORING_SYSTEM"
_SHA256_BLOCK_BYTES = 64
_KNOWN_WORD = "{0} in (select word from internal.int_plain_words)"
# The id of a row that was not accepted may be any text that slipped into its column.
_KNOWN_ID = """regexp_replace({0}, ':(WIRE|CASH)$', '')
    in (select facts.transaction_id from core.fct_transactions as facts)
    or {1}({0}, '^batch [0-9]+ row [0-9]+$')"""


class _Dialect(NamedTuple):
    quoted: Callable[[str], str]
    matches: str
    masked: str


_DUCKDB = _Dialect(identifier, "regexp_matches", "masked({})")
_SPARK = _Dialect(
    lambda name: f"`{name.replace('`', '``')}`",
    "regexp_like",
    "left(sha2(outer_pad || unhex(sha2(inner_pad || encode({}, 'UTF-8'), 256)), 256), 32)",
)


def publish_for_role(workspace: Workspace, role: str, target: Path) -> None:
    workspace.require_output(target)
    with open_warehouse(workspace) as warehouse:
        _require_built(warehouse, role)
        tables = warehouse.rows(
            """
            select access.*, list((column_name, data_type) order by column_index) as columns
            from internal.int_table_access as access join duckdb_columns() using (schema_name, table_name)
            where list_contains(string_split(roles, ' '), ?) group by all order by schema_name, table_name
            """,
            [role],
        )
    with drafting(target) as draft, connect() as connection:
        connection.execute(f"attach {literal(workspace.warehouse)} as source (read_only)")
        connection.execute(f"attach {literal(draft)} as published")
        connection.execute(f"set temp_directory = {literal(f'{draft}.spill')}; use source")
        if role == _SEES_MASKED_TEXT:
            connection.execute(_masking_macro(_masking_key(workspace)))
        for table in tables:
            schema, name = identifier(table["schema_name"]), identifier(table["table_name"])
            connection.execute(f"""
                create schema if not exists published.{schema};
                create table published.{schema}.{name} as
                select {", ".join(_columns(table, role))} from source.{schema}.{name}
                where not ({hidden_rows(table, role)})
            """)
            copy_comments(connection, "source", "published", table["schema_name"], table["table_name"])
        connection.execute("detach published")
    say(f"Published {count(len(tables), 'table')} for {role}.")
    print(target)


def publish_views(workspace: Workspace, role: str, target: str) -> None:
    """On Spark, a schema of views to grant. They read the published views, and so follow each build."""
    from fincrime.engines.spark_reader import entity_prefix, open_spark

    entity = entity_prefix()
    schema, pads = f"{entity}for_{role.lower()}", f"{entity}internal.masking_pads"
    with open_spark(workspace, target) as warehouse:
        _require_built(warehouse, role)
        run = warehouse.session.run
        if role == _SEES_MASKED_TEXT:
            # In a table, since whoever may read a view may read its text.
            inner, outer = _pads(_masking_key(workspace))
            run(f"drop table if exists {pads}")
            run(f"create table {pads} using parquet as select x'{inner}' as inner_pad, x'{outer}' as outer_pad")
        run(f"create schema if not exists {schema}")
        views = {}
        for table in warehouse.rows("select * from internal.int_table_access order by schema_name, table_name"):
            source = f"{entity}{table['schema_name']}.{table['table_name']}"
            described = warehouse.rows_if_there(f"describe query select * from {source}")
            if role in table["roles"].split() and described:
                table["columns"] = [(row["col_name"], row["data_type"].upper()) for row in described]
                columns = ", ".join(_columns(table, role, _SPARK)).replace("from core.", f"from {entity}core.")
                views[f"{table['schema_name']}_{table['table_name']}"] = (
                    f"select {columns.replace('from internal.', f'from {entity}internal.')} from {source} "
                    + f"cross join {pads} " * (role == _SEES_MASKED_TEXT)
                    + f"where not ({hidden_rows(table, role)})"
                )
        for name in {row["viewName"] for row in warehouse.rows(f"show views in {schema}")} - views.keys():
            run(f"drop view {schema}.{name}")
        for name, sql in views.items():
            run(f"create or replace view {schema}.{name} as {sql}")
    say(f"Published {count(len(views), 'view')} for {role}. Grant that role this schema, and no other:")
    print(schema)


def hidden_rows(table: Row, role: str) -> str:
    return "false" if role == _SEES_SUSPICIONS else table["restricted_rows"] or "false"


def _require_built(warehouse: Warehouse, role: str) -> None:
    warehouse.require_real_rows()
    warehouse.require_whole_build()
    if role == _SEES_MASKED_TEXT:
        warehouse.require_this_release()
    if warehouse.failures:
        say("Part of the last build failed, so some tables are behind or missing. See `fincrime status`.")


def _columns(table: Row, role: str, dialect: _Dialect = _DUCKDB) -> list[str]:
    if role != _SEES_MASKED_TEXT:
        return ["*"]
    clear, withheld = table["clear_text"].split(), table["withheld"].split()
    columns = []
    for name, kind in table["columns"]:
        column = dialect.quoted(name)
        masked = dialect.masked.format(f"cast({column} as string)")
        is_plain = kind.startswith(("DECIMAL", "TIMESTAMP")) or kind in ("BIGINT", "INTEGER", "INT", "BOOLEAN", "DATE")
        if name in withheld or (kind not in ("VARCHAR", "STRING") and "birth" in name.lower()):
            columns.append(f"cast(null as {kind}) as {column}")
        elif name in table["clear_if_known"].split():
            known = (_KNOWN_ID if name.endswith("_id") else _KNOWN_WORD).format(column, dialect.matches)
            columns.append(f"case when {known} then {column} else {masked} end as {column}")
        else:
            columns.append(column if is_plain or name in clear else f"{masked} as {column}")
    return columns


def _masking_key(workspace: Workspace) -> bytes:
    """The same key masks the same text alike, so that masked columns still join."""
    if stated := os.environ.get("FINCRIME_MASKING_KEY"):
        if len(stated) < 16:
            raise RefusedError("FINCRIME_MASKING_KEY must have at least 16 characters")
        return stated.encode()
    path = workspace.home / "masking.key"
    if not path.exists():
        with drafting(path) as draft:
            draft.write_text(secrets.token_hex(32))
    return path.read_bytes().strip()


def _pads(key: bytes) -> tuple[str, str]:
    """The inner and outer keys of HMAC-SHA256, which is done in SQL so that no row passes through Python."""
    short_key = hashlib.sha256(key).digest() if len(key) > _SHA256_BLOCK_BYTES else key
    block = short_key.ljust(_SHA256_BLOCK_BYTES, b"\0")
    inner, outer = (bytes(byte ^ pad for byte in block).hex() for pad in (0x36, 0x5C))
    return inner, outer


def _masking_macro(key: bytes) -> str:
    inner, outer = _pads(key)
    return f"""create temp macro masked(text) as
        left(sha256(unhex('{outer}') || unhex(sha256(unhex('{inner}') || encode(text)))), 32)"""
