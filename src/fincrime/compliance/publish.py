"""Copies what a role may see into a new DuckDB file. The models' metadata decides, and denies by default."""

import hashlib
import os
import secrets
from pathlib import Path

from fincrime.console import count, say
from fincrime.errors import RefusedError
from fincrime.files import drafting
from fincrime.sql import connect, copy_comments, identifier, literal
from fincrime.warehouse.reader import Row, open_warehouse
from fincrime.workspace import Workspace

_SEES_SUSPICIONS = "COMPLIANCE_OFFICER"
_SEES_MASKED_TEXT = "TRANSACTION_MONITORING_SYSTEM"
_SHA256_BLOCK_BYTES = 64
_KNOWN_WORD = "{0} in (select word from internal.int_plain_words)"
# The id of a row that was not accepted may be any text that slipped into its column.
_KNOWN_ID = """regexp_replace({0}, ':WIRE$', '') in (select facts.transaction_id from core.fct_transactions as facts)
    or regexp_full_match({0}, 'batch [0-9]+ row [0-9]+')"""


def publish_for_role(workspace: Workspace, role: str, target: Path) -> None:
    workspace.require_output(target)
    with open_warehouse(workspace) as warehouse:
        warehouse.require_whole_build()
        if role == _SEES_MASKED_TEXT:
            warehouse.require_this_release()
        if warehouse.failures:
            say("Part of the last build failed, so some tables are behind or missing. See `fincrime status`.")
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
            hidden_rows = "false" if role == _SEES_SUSPICIONS else table["restricted_rows"] or "false"
            connection.execute(f"""
                create schema if not exists published.{schema};
                create table published.{schema}.{name} as
                select {", ".join(_columns(table, role))} from source.{schema}.{name} where not ({hidden_rows})
            """)
            copy_comments(connection, "source", "published", table["schema_name"], table["table_name"])
        connection.execute("detach published")
    say(f"Published {count(len(tables), 'table')} for {role}.")
    print(target)


def _columns(table: Row, role: str) -> list[str]:
    if role != _SEES_MASKED_TEXT:
        return ["*"]
    clear, withheld = table["clear_text"].split(), table["withheld"].split()
    columns = []
    for name, kind in table["columns"]:
        column = identifier(name)
        is_plain = kind.startswith(("DECIMAL", "TIMESTAMP")) or kind in ("BIGINT", "INTEGER", "BOOLEAN", "DATE")
        if name in withheld or (kind != "VARCHAR" and "birth" in name.lower()):
            columns.append(f"null::{kind} as {column}")
        elif name in table["clear_if_known"].split():
            known = _KNOWN_ID if name.endswith("_id") else _KNOWN_WORD
            columns.append(f"case when {known.format(column)} then {column} else masked({column}) end as {column}")
        else:
            columns.append(column if is_plain or name in clear else f"masked({column}::varchar) as {column}")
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


def _masking_macro(key: bytes) -> str:
    """HMAC-SHA256, in SQL so that no row passes through Python."""
    short_key = hashlib.sha256(key).digest() if len(key) > _SHA256_BLOCK_BYTES else key
    block = short_key.ljust(_SHA256_BLOCK_BYTES, b"\0")
    inner, outer = (bytes(byte ^ pad for byte in block).hex() for pad in (0x36, 0x5C))
    return f"""create temp macro masked(text) as
        left(sha256(unhex('{outer}') || unhex(sha256(unhex('{inner}') || encode(text)))), 32)"""
