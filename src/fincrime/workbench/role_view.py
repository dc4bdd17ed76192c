"""The warehouse as one role's published copy would hold it, with the casework that is not built yet."""

import csv
import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import tzinfo
from functools import cached_property

import pytz
from flask import abort

from fincrime.compliance.publish import hidden_rows
from fincrime.landing.store import ROWS
from fincrime.sql import connect, exact_path
from fincrime.warehouse.reader import Row, Warehouse
from fincrime.workspace import Workspace

_TABLE = re.compile(r"\b(?:from|join) ([a-z_]+[.][a-z_]+)\b")
# For each feed, the last model to take it in.
_BUILT_BY = {"alert_decisions": "alerts", "reviews": "coverage", "suspicions": "smr"}


class RoleView:
    def __init__(self, workspace: Workspace, warehouse: Warehouse, role: str) -> None:
        self.warehouse = warehouse
        self._workspace = workspace
        self._hidden = {
            f"{table['schema_name']}.{table['table_name']}": hidden_rows(table, role)
            for table in warehouse.rows("select * from internal.int_table_access")
            if role in table["roles"].split()
        }

    def require(self, *tables: str) -> None:
        if not self._hidden.keys() >= set(tables):
            abort(403, "Your role may not see this.")

    def rows(self, sql: str, parameters: Sequence[object] = ()) -> list[Row]:
        """Each table that the query names stands for only the rows that this role may see."""

        def visible(match: re.Match[str]) -> str:
            self.require(match[1])
            return f"{match[0].split()[0]} (select * from {match[1]} where not ({self._hidden[match[1]]}))"

        return self.warehouse.rows_if_built(_TABLE.sub(visible, sql), parameters)

    def first(self, sql: str, parameters: Sequence[object] = ()) -> Row | None:
        return next(iter(self.rows(sql, parameters)), None)

    @cached_property
    def zone(self) -> tzinfo:
        return pytz.timezone(self.warehouse.one("from regulatory.reporting_entity")["time_zone"])

    @cached_property
    def every_decision(self) -> list[Row]:
        return self.unbuilt("alert_decisions")

    @cached_property
    def decisions(self) -> dict[str, Row]:
        return {row["alert_id"]: row for row in self.every_decision}

    @cached_property
    def reviews(self) -> dict[str, Row]:
        """By the row or cause that each answers. A review of a flag leaves the row's other questions open."""
        rows = self.unbuilt("reviews")
        by_cause = {row["cause_id"]: row for row in rows if row.get("cause_id")}
        return {row["subject_id"]: row for row in rows if not row.get("flag_code")} | by_cause

    @property
    def review_count(self) -> int:
        return len({row.get("cause_id") or row["subject_id"] for row in self.reviews.values()})

    def unbuilt(self, feed: str) -> list[Row]:
        """Oldest first. Waiting files are read before batches, so that a row which is landing is not missed."""
        waiting: list[Row] = []
        for path in self._workspace.waiting_files():
            if path.name.startswith(feed):
                with suppress(FileNotFoundError), path.open(encoding="utf-8", newline="") as file:
                    waiting += csv.DictReader(file)
        built = self.warehouse.built_through(_BUILT_BY[feed])
        landed = [path for path in self._workspace.landing.glob(f"{feed}/[0-9]*") if int(path.name) > built]
        if not landed:
            return waiting
        files = ", ".join(exact_path(folder / ROWS) for folder in landed)
        with connect() as connection:
            sql = f"from read_parquet([{files}], union_by_name = true, hive_partitioning = false)"
            return [*Warehouse(connection).rows(f"{sql} where malformed is null order by row_id"), *waiting]
