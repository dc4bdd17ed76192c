"""Work that dbt does for each model and that `fincrime build` has no use for. test_dbt_internals.py pins it."""

from typing import Any

from dbt.adapters.duckdb.impl import DuckDBAdapter
from dbt_common.events.base_types import BaseEvent, EventLevel
from dbt_common.events.event_manager import EventManager


def build_in_place() -> None:
    """dbt builds each table under another name and swaps it in, for readers that a private copy does not have."""
    setattr(DuckDBAdapter, "catalog_supports_rename", lambda *_: False)  # noqa: B010


def drop_without_a_macro() -> None:
    """For each drop, dbt first binds every macro to a new context."""

    def drop(adapter: DuckDBAdapter, relation: Any) -> None:
        adapter.cache_dropped(relation)
        adapter.execute(f"drop {relation.type} if exists {relation} cascade")

    setattr(DuckDBAdapter, "drop_relation", drop)  # noqa: B010


def find_tables_by_name() -> None:
    """To find one table, dbt compares every part of every name in its schema."""
    match = DuckDBAdapter._make_match

    def match_namesakes(adapter: DuckDBAdapter, relations: list[Any], database: str, schema: str, name: str) -> Any:
        namesakes = [relation for relation in relations if relation.identifier.lower() == name.lower()]
        return match(adapter, namesakes, database, schema, name)

    setattr(DuckDBAdapter, "_make_match", match_namesakes)  # noqa: B010


def skip_debug_events() -> None:
    """dbt encodes each debug event, with its SQL, before it finds that no log wants it."""
    encode, fire = BaseEvent.__init__, EventManager.fire_event

    def hold(event: BaseEvent, *arguments: Any, **fields: Any) -> None:
        if event.level_tag() == EventLevel.DEBUG and "node_info" in fields:
            vars(event)["held"] = fields
        else:
            encode(event, *arguments, **fields)

    def fire_unless_held(manager: EventManager, e: BaseEvent, level: EventLevel | None = None, **more: Any) -> None:
        if "held" in vars(e):
            if level in (None, EventLevel.DEBUG):
                return
            encode(e, **vars(e).pop("held"))
        fire(manager, e, level, **more)

    setattr(BaseEvent, "__init__", hold)  # noqa: B010
    setattr(EventManager, "fire_event", fire_unless_held)  # noqa: B010
