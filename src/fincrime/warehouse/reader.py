"""Opens the published warehouse, on either engine."""

from collections.abc import Iterator
from contextlib import contextmanager

import duckdb

from fincrime.engines.base import Row, Warehouse
from fincrime.errors import FincrimeError, RefusedError
from fincrime.sql import connect, first_line
from fincrime.workspace import Workspace

__all__ = ["Row", "Warehouse", "open_warehouse"]


@contextmanager
def open_warehouse(workspace: Workspace, target: str = "duckdb") -> Iterator[Warehouse]:
    if target != "duckdb":
        from fincrime.engines.spark_reader import open_spark

        with open_spark(workspace, target) as on_spark:
            yield on_spark
        return
    if not workspace.warehouse.exists():
        workspace.require_landing()
        raise RefusedError(f"{workspace.home} has no warehouse yet. Run `fincrime build`, or name a --target.")
    try:
        connection = connect(workspace.warehouse, read_only=True)
    except duckdb.Error as error:
        advice = (
            "Another program has it open for writing; open it read-only there."
            if "Could not set lock" in str(error)
            else "It is damaged. `fincrime build --rebuild` makes it again from landing/."
        )
        raise FincrimeError(f"the warehouse cannot be opened. {advice} ({first_line(error)})") from None
    with connection:
        warehouse = Warehouse(connection)
        if warehouse.is_sample and any(workspace.landing.glob("*.json")):
            raise FincrimeError("the warehouse holds the sample bank, and not your files. Run `fincrime build`.")
        yield warehouse
