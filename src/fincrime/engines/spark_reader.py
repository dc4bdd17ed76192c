"""The `Warehouse` of Spark. It finds the published slot, and reads every table from that one."""

import json
import os
import re
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any

from fincrime.engines.base import Row, Warehouse
from fincrime.engines.spark_session import LOCAL, SparkSession, is_built_here, require_spark, spark_session
from fincrime.errors import FincrimeError, RefusedError
from fincrime.landing.store import Landing
from fincrime.runner.request import BuildRequest
from fincrime.sql import connect, exact_path, identifier, literal
from fincrime.values import json_value
from fincrime.workspace import Workspace

_LAYERS = "landing|staging|internal|quality|core|regulatory|restricted|ledger|reconciliation|monitoring"
# Text and comments are matched so that what is inside them is left alone.
_TOKEN = re.compile(
    rf"""'(?:[^'\\]|\\.)*'|"[^"]*"|--[^\n]*|\?|\b(from|join|table|view|exists|overwrite)\s+((?:{_LAYERS})\.)""", re.I
)


def entity_prefix() -> str:
    return os.environ.get("FINCRIME_SPARK_PREFIX", "")


def slot_prefix(slot: str) -> str:
    return f"{entity_prefix()}slot_{slot}_"


class SparkWarehouse(Warehouse):
    """SQL names a table by its layer, as on DuckDB, and this adds the prefix. `connection` is a scratch database."""

    def __init__(self, session: SparkSession, prefix: str, scratch: Path | None = None, build_id: str = "") -> None:
        super().__init__(connect(scratch / "copy.duckdb" if scratch else ":memory:"))
        self.session, self.prefix, self._scratch, self._build_id = session, prefix, scratch, build_id

    def run(self, sql: str, parameters: Sequence[object] = ()) -> tuple[list[str], Iterator[tuple[Any, ...]]]:
        waiting = iter(parameters)

        def translated(token: re.Match[str]) -> str:
            if token[0] == "?" and parameters:
                return self.literal(next(waiting))
            return f"{token[1]} {self.prefix}{token[2]}" if token[1] else token[0]

        return self.session.run(_TOKEN.sub(translated, sql))

    def stream(self, sql: str, parameters: Sequence[object] = ()) -> Iterator[Row]:
        names, rows = self.run(sql, parameters)
        return (dict(zip(names, row, strict=True)) for row in rows)

    def execute(self, sql: str) -> None:
        self.run(re.sub(r"^(create table \S+) as ", r"\1 using parquet as ", sql))

    def text_literal(self, text: str) -> str:
        """In hex, no text can be taken for an escape, a variable or a parameter."""
        is_plain = re.fullmatch(r"[\w .:-]*", text, re.ASCII)
        return f"'{text}'" if is_plain else f"cast(x'{text.encode(errors='replace').hex()}' as string)"

    def copied(self, tables: dict[str, str]) -> Warehouse:
        """The rows pass through a file, so that none has to fit in memory."""
        for table, sql in tables.items():
            types = {row["col_name"]: row["data_type"] for row in self.rows(f"describe query {sql}")}
            with tempfile.NamedTemporaryFile("w", encoding="utf-8", dir=self._scratch) as file:
                file.writelines(json.dumps(json_value(row)) + "\n" for row in self.stream(sql))
                file.flush()
                as_text = ", ".join(f"{literal(name)}: 'varchar'" for name in types)
                typed = ", ".join(f"{identifier(n)}::{kind} as {identifier(n)}" for n, kind in types.items())
                self.connection.execute(f"""
                    create schema if not exists {table.partition(".")[0]};
                    create or replace table {table} as select {typed}
                    from read_json({exact_path(Path(file.name))}, format = 'newline_delimited', columns = {{{as_text}}})
                """)
        return Warehouse(self.connection)

    @cached_property
    def _state(self) -> dict[str, int]:
        return {row["node_id"]: row["batch_id"] for row in self.rows_if_there("select * from internal.build_state")}

    def built_through(self, model: str) -> int:
        return self._state.get(f"model.fincrime.{model}", 0)

    def require_unchanged(self) -> None:
        """A slot is written again by the build after next, and plain dbt writes in place."""
        self.require_audited()
        now = SparkWarehouse(self.session, self.prefix)
        build_ids = [row["build_id"] for row in now.rows_if_there("select * from internal.finished_build")]
        if now._state != self._state or (self._build_id and build_ids != [self._build_id]):
            raise FincrimeError("a build changed the tables while they were being read. Try again.")


def published_slot(session: SparkSession) -> Row | None:
    found = SparkWarehouse(session, entity_prefix()).rows_if_there("select * from internal.published_slot")
    return found[0] if found else None


def require_ours(warehouse: Warehouse, workspace: Workspace) -> None:
    """Another reporting entity's tables must be neither exported nor replaced."""
    theirs = {row["chain_hash"] for row in warehouse.rows_if_there("select chain_hash from landing.batches")}
    if theirs and theirs.isdisjoint(batch.chain_hash for batch in Landing(workspace).batches):
        raise RefusedError(
            f"those Spark tables were built from another workspace than {workspace.home}. Give each reporting entity "
            "its own FINCRIME_SPARK_PREFIX, or replace them with `fincrime build --rebuild`."
        )


@contextmanager
def open_spark(workspace: Workspace, target: str) -> Iterator[SparkWarehouse]:
    require_spark(target)
    workspace.require_landing()
    unbuilt = RefusedError(f"{workspace.home} has no tables on {target}. Run `fincrime build --target {target}`.")
    if target == LOCAL and not is_built_here(workspace):
        raise unbuilt
    with ExitStack() as stack:
        # The local catalog admits one process at a time, so a reader waits for a build.
        if target == LOCAL and workspace.lock_descriptor is None:
            stack.enter_context(workspace.writing())
        session = stack.enter_context(spark_session(BuildRequest(target=target).dbt(workspace)))
        folder = tempfile.TemporaryDirectory(dir=workspace.state if workspace.state.is_dir() else None)
        scratch, slot = Path(stack.enter_context(folder)), published_slot(session)
        # With no slot, plain dbt built the schemas in place.
        prefix = slot_prefix(slot["slot"]) if slot else entity_prefix()
        warehouse = SparkWarehouse(session, prefix, scratch, slot["build_id"] if slot else "")
        stack.enter_context(warehouse.connection)
        if not warehouse.built_through("stg_batches"):
            raise unbuilt
        require_ours(warehouse, workspace)
        yield warehouse
