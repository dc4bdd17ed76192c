"""What a failed dbt run left: whether the duties are sound, the rows that failed a test, and what to put back."""

import json
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import duckdb

from fincrime import console
from fincrime.errors import FincrimeError
from fincrime.feeds import SECRET_FEED
from fincrime.sql import Connection, copy_comments, identifier, literal
from fincrime.values import table_text
from fincrime.warehouse.reader import Warehouse

_MOST_ROWS_SHOWN = 5
_FAILED = ("error", "fail")
# What is shown ends up in logs, which must not reveal that a suspicion exists.
_SHOWS_SUSPICIONS = (
    "stg_suspicions",
    "int_suspicions",
    "stg_filings",
    "int_filing_events",
    "int_filings",
    "int_suspicion_items",
)
_MARKS_A_SUSPICION = (SECRET_FEED, "SMR")
_ANALYTICS = frozenset({"ledger", "monitoring", "quality", "reconciliation"})


@dataclass(frozen=True)
class Failure:
    name: str
    node_id: str
    # The schemas that it leaves behind the star.
    behind: frozenset[str]


class FailedRun:
    def __init__(self, artifacts: Path, schema_prefix: str = "") -> None:
        manifest = json.loads((artifacts / "manifest.json").read_bytes())
        self.project_name: str = manifest["metadata"]["project_name"]
        self._nodes: dict[str, Any] = manifest["nodes"]
        for node in self._nodes.values():
            node["schema"] = node["schema"].removeprefix(schema_prefix)
        self._parents, self._children = manifest["parent_map"], manifest["child_map"]
        self._results = {
            r["unique_id"]: r for r in json.loads((artifacts / "run_results.json").read_bytes())["results"]
        }
        self._failed = sorted(node for node, result in self._results.items() if result["status"] in _FAILED)
        tagged = (
            node for node in self._nodes if node.startswith("model.fincrime.") and "duty" in self._nodes[node]["tags"]
        )
        self._duties = _reach(tagged, self._parents)

    @property
    def has_sound_duties(self) -> bool:
        return bool(self._failed) and not any(map(self._is_duty, self._failed))

    @property
    def has_skipped_duties(self) -> bool:
        """A user's test on the star makes dbt skip whatever follows the star."""
        return any(self._is_duty(node) and result["status"] == "skipped" for node, result in self._results.items())

    def failures(self) -> list[Failure]:
        skipped = {node for node, result in self._results.items() if result["status"] == "skipped"}
        return [
            Failure(
                self._nodes[node]["name"],
                node,
                frozenset(self._nodes[model]["schema"] for model in self._doubted([node]) | self._models(skipped))
                - {"internal"},
            )
            for node in self._failed
        ]

    def show_rows(self, warehouse: Warehouse) -> None:
        for node in self._failed:
            parents = [self._nodes[parent] for parent in self._parents.get(node, ()) if parent in self._nodes]
            is_secret = any(p["schema"] == "restricted" or p["name"] in _SHOWS_SUSPICIONS for p in parents)
            if self._results[node]["status"] == "fail" and not is_secret:
                _show(warehouse, self._nodes[node]["name"], self._results[node]["compiled_code"])

    def in_doubt(self) -> dict[str, tuple[str, str]]:
        """The schema and name of each table that must not be published as this run left it, by its node."""
        return {node: (self._nodes[node]["schema"], self._nodes[node]["alias"]) for node in self._doubted(self._failed)}

    def put_back(self, connection: Connection, published: Path) -> None:
        """Give each table in doubt the rows that were last published, or remove it if there are none."""
        [(draft,)] = connection.execute("select current_database()").fetchall()
        kinds = "select table_catalog, table_schema, table_name, table_type from information_schema.tables"
        if published.exists():
            connection.execute(f"attach {literal(published)} as last_good (read_only)")
        found = {row[:3]: row[3] for row in connection.execute(kinds).fetchall()}
        for node, (schema, name) in self.in_doubt().items():
            table, is_view = f"{identifier(schema)}.{identifier(name)}", found.get((draft, schema, name)) == "VIEW"
            if ("last_good", schema, name) not in found:
                connection.execute(f"drop {'view' if is_view else 'table'} if exists {table}")
            elif not is_view:
                connection.execute(f"create or replace table {table} as from last_good.{table}")
                copy_comments(connection, "last_good", draft, schema, name)
            connection.execute("delete from internal.build_state where node_id = ?", [node])

    def _is_duty(self, node: str) -> bool:
        if node.startswith("test.fincrime."):
            return all(parent in self._duties for parent in self._parents[node])
        return node in self._duties or node.startswith("operation.fincrime.")

    def _doubted(self, failed: Iterable[str]) -> set[str]:
        """The models that failed or that a failed test reads, and all that follow them."""
        causes = [self._parents[node] if node.startswith("test.") else [node] for node in failed]
        return self._models(_reach(self._models(cause for group in causes for cause in group), self._children))

    def _models(self, nodes: Iterable[str]) -> set[str]:
        return {node for node in nodes if node.startswith("model.") and node not in self._duties}


def unreadable_project(project: Path) -> Failure:
    return Failure(f"the project {project}", "model.fincrime.int_rule_hits", _ANALYTICS)


def record_failures(draft: Warehouse, failures: list[Failure]) -> None:
    draft.execute("drop table if exists internal.build_failures")
    if failures:
        rows = [(failure.name, failure.node_id, " ".join(sorted(failure.behind))) for failure in failures]
        draft.execute(f"create table internal.build_failures as {draft.values(rows, 'name, node_id, behind')}")


def _reach(starts: Iterable[str], links: dict[str, list[str]]) -> set[str]:
    found: set[str] = set()
    waiting = list(starts)
    while waiting:
        if (node := waiting.pop()) not in found:
            found.add(node)
            waiting += links.get(node, ())
    return found


def _show(warehouse: Warehouse, test: str, sql: str) -> None:
    try:
        found = warehouse.rows(f"select * from (\n{sql}\n) as failing order by all limit {_MOST_ROWS_SHOWN}")
    except (duckdb.Error, FincrimeError):
        return
    if rows := [row for row in found if not any(value in _MARKS_A_SUSPICION for value in row.values())]:
        console.say(f"The first rows that fail {test}:")
        cells = ([table_text(value)[:80] for value in row.values()] for row in rows)
        for line in console.table(list(rows[0]), cells).splitlines():
            console.say(f"  {line}")
