"""Parquet has no snapshots, so Spark builds take turns between two sets of schemas, and views name the last good."""

import uuid
from collections.abc import Iterable

from fincrime.engines.base import Row
from fincrime.engines.spark_reader import SparkWarehouse, entity_prefix, slot_prefix
from fincrime.engines.spark_session import SparkSession
from fincrime.landing.store import Batch

_POINTER_COLUMNS = "slot, build_id, has_views"
_WORKING_LAYERS = ("landing", "staging", "internal")


class Slot(SparkWarehouse):
    def __init__(self, session: SparkSession, name: str) -> None:
        super().__init__(session, slot_prefix(name))
        self.name = name

    @property
    def last_build(self) -> Row | None:
        """None if it has had none, or if one was stopped."""
        return next(iter(self.rows_if_there("select * from internal.finished_build")), None)

    def begin(self, *, afresh: bool) -> None:
        """A stopped build can leave files that belong to no table, so its slot is emptied."""
        if afresh or not self.last_build:
            for layer in self._layers():
                self.execute(f"drop schema if exists {self.prefix}{layer} cascade")
        else:
            self.execute("drop view internal.finished_build")

    def finish(self, head: Batch, audited_code: str) -> None:
        """`audited_code` is the digest of the models, if all of them were built and passed."""
        row = (uuid.uuid4().hex, head.chain_hash, audited_code)
        self.execute(f"create schema if not exists {self.prefix}internal")
        self.execute(f"create view internal.finished_build as {self.values([row], 'build_id, chain_hash, code')}")

    def put_back(self, in_doubt: dict[str, tuple[str, str]], last_good: "Slot | None") -> None:
        """Give each table in doubt the rows that were last published, or remove it if there are none."""
        layers = {layer for layer, _ in in_doubt.values()}
        here, there = self.kinds(self.prefix, layers), self.kinds(last_good.prefix, layers) if last_good else {}
        for layer, name in in_doubt.values():
            kind = here.get((layer, name), "table")
            if kind == "table" or (layer, name) not in there:
                self.execute(f"drop {kind} if exists {self.prefix}{layer}.{name}")
            if kind == "table" and last_good and (layer, name) in there:
                table = f"{layer}.{name}"
                self.execute(f"create table {self.prefix}{table} as select * from {last_good.prefix}{table}")
        kept = [
            row.values() for row in self.rows("select * from internal.build_state") if row["node_id"] not in in_doubt
        ]
        self.execute(f"insert overwrite internal.build_state {self.values(map(list, kept), 'a, b, c, d')}")

    def publish(self) -> None:
        """Commands follow the pointer, which moves in one step. Each view then moves in one step of its own."""
        entity, build_id = entity_prefix(), (self.last_build or {})["build_id"]
        layers = [layer for layer in self._layers() if layer not in _WORKING_LAYERS]
        for layer in [*layers, "internal"]:
            self.execute(f"create schema if not exists {entity}{layer}")
        existing = self.kinds(entity, [*layers, "internal"])

        def point(layer: str, name: str, sql: str) -> None:
            if existing.get((layer, name)) == "table":
                self.session.run(f"drop table {entity}{layer}.{name}")
            verb = "alter" if existing.get((layer, name)) == "view" else "create"
            self.session.run(f"{verb} view {entity}{layer}.{name} as {sql}")
            existing[layer, name] = "view"

        def move_pointer(*, has_views: bool) -> None:
            point("internal", "published_slot", self.values([(self.name, build_id, has_views)], _POINTER_COLUMNS))

        move_pointer(has_views=False)
        # It told plain dbt of tables that are about to become views.
        self.session.run(f"drop table if exists {entity}internal.build_state")
        published = [*self.kinds(self.prefix, layers), ("internal", "int_plain_words")]
        for layer, name in published if self.built_through("int_plain_words") else published[:-1]:
            point(layer, name, f"select * from {self.prefix}{layer}.{name}")
        for layer, name in existing.keys() - {*published}:
            if layer != "internal" and self._reads_a_slot(f"{entity}{layer}.{name}", existing[layer, name]):
                self.session.run(f"drop view {entity}{layer}.{name}")
        move_pointer(has_views=True)

    def kinds(self, prefix: str, layers: Iterable[str]) -> dict[tuple[str, str], str]:
        """Whether each relation in these layers is a table or a view."""
        return {
            (layer, row[1]): kind
            for layer in layers
            for kind in ("table", "view")
            for row in map(list, map(dict.values, self.rows_if_there(f"show {kind}s in {prefix}{layer}")))
        }

    def _layers(self) -> list[str]:
        schemas = (name for row in self.rows(f"show schemas like '{self.prefix}*'") for name in row.values())
        return [schema.removeprefix(self.prefix) for schema in schemas]

    def _reads_a_slot(self, relation: str, kind: str) -> bool:
        return kind == "view" and f"{entity_prefix()}slot_" in str(
            [*self.session.run(f"show create table {relation}")[1]]
        )
