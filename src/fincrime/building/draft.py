"""The private copy of the warehouse that a build writes to."""

import os
import secrets
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import duckdb

from fincrime.console import say
from fincrime.files import clone_or_copy, drafting, is_locked_for_writing, move_into_place
from fincrime.landing.store import Landing
from fincrime.sql import Connection, connect, identifier, literal, write_ahead_log
from fincrime.warehouse.reader import Warehouse
from fincrime.workspace import Workspace

_ROW_GROUP_SIZE = 122_880
_EDITIONS = ".fincrime/editions"


@contextmanager
def draft_of(workspace: Workspace) -> Iterator[Path]:
    """DuckDB cannot write a database whose path holds a question mark, so such a workspace drafts elsewhere."""
    if "?" not in str(workspace.home):
        yield workspace.scratch / workspace.warehouse.name
        return
    with tempfile.TemporaryDirectory() as folder:
        yield Path(folder) / workspace.warehouse.name


def environment_for(draft: Path, workspace: Workspace) -> dict[str, str]:
    """Relative paths keep dbt's partial parse valid when the workspace moves."""
    return {"FINCRIME_HOME": ".", "FINCRIME_WAREHOUSE": os.path.relpath(draft, workspace.home)}


def copy_warehouse(warehouse: Path, draft: Path, landing: Landing) -> int:
    """Copy the published warehouse, if it is usable, and return the last batch that it has read."""
    if not warehouse.exists():
        return 0
    clone_or_copy(warehouse, draft)
    if write_ahead_log(warehouse).exists():
        shutil.copyfile(write_ahead_log(warehouse), write_ahead_log(draft))
    try:
        with connect(draft) as connection:
            hashes = ", ".join(literal(batch.chain_hash) for batch in landing.batches)
            [(last,)] = connection.execute(
                f"select coalesce(max(batch_id), 0) from internal.build_state where chain_hash in ({hashes})"
            ).fetchall()
            if not Warehouse(connection).is_sample:
                return int(last)
    except duckdb.Error:
        say("The published warehouse cannot be read, so it is being built again from landing/.")
    draft.unlink()
    write_ahead_log(draft).unlink(missing_ok=True)
    return 0


def publish(draft: Path, warehouse: Path) -> None:
    with connect(draft) as connection:
        if not _is_worth_compacting(connection):
            connection.execute("set max_vacuum_tasks = 0")
        # Those views hold relative paths, which would mislead a reader. Each run makes them anew.
        connection.execute("drop schema landing cascade; checkpoint")
    # A program that has the old file open for writing can start a log under its name at any time, and no other
    # file of that name could then be opened. So from then on, the name is a link, and each file has its own folder.
    editions = warehouse.parent / _EDITIONS
    is_linked = editions.exists() or is_locked_for_writing(warehouse)
    final = editions / secrets.token_hex(4) / warehouse.name if is_linked else warehouse
    warehouse.with_name(f"{warehouse.name}.wal").unlink(missing_ok=True)
    if draft.is_relative_to(warehouse.parent):
        final.parent.mkdir(parents=True, exist_ok=True)
        move_into_place(draft, final)
    else:
        with drafting(final) as beside:
            shutil.copyfile(draft, beside)
    if is_linked:
        with drafting(warehouse) as link:
            link.symlink_to(final.relative_to(warehouse.parent))
        for old in set(editions.iterdir()) - {final.parent}:
            shutil.rmtree(old, ignore_errors=True)


def _is_worth_compacting(connection: Connection) -> bool:
    """Whether restating has spread the largest table over a fifth more row groups than it needs."""
    [largest] = connection.execute(
        "select schema_name, table_name from duckdb_tables() order by estimated_size desc limit 1"
    ).fetchall()
    table = ".".join(map(identifier, largest))
    [(rows, row_groups)] = connection.execute(
        f"select (select count(*) from {table}), count(distinct row_group_id) from pragma_storage_info(?)", [table]
    ).fetchall()
    return bool(row_groups * _ROW_GROUP_SIZE > 1.2 * rows)
