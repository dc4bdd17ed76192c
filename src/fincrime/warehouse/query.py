"""Runs an analyst's query and prints its rows."""

import json
import sys
from collections.abc import Iterable, Sequence
from itertools import chain, islice

import duckdb

from fincrime import console
from fincrime.errors import FincrimeError, RefusedError
from fincrime.values import csv_writer, json_value, spreadsheet_safe, table_text
from fincrime.warehouse.reader import open_warehouse
from fincrime.workspace import Workspace

_MOST_TABLE_ROWS = 1000


def query(workspace: Workspace, sql: str, form: str) -> None:
    with open_warehouse(workspace) as warehouse:
        connection = warehouse.connection
        try:
            # A read-only database still lets COPY write files and INSTALL reach the network.
            connection.execute("set enable_external_access = false; set lock_configuration = true")
            statements = connection.extract_statements(sql)
            if [s.type.name for s in statements] not in (["SELECT"], ["EXPLAIN"]):
                raise RefusedError("query is read-only, and takes one SELECT statement")
            connection.execute(sql)
            names = [column[0] for column in connection.description]
            print_rows(names, chain.from_iterable(iter(lambda: connection.fetchmany(5000), [])), form)
        except duckdb.Error as error:
            raise RefusedError(str(error).strip()) from None


def query_spark(workspace: Workspace, target: str, sql: str, form: str) -> None:
    from fincrime.engines.spark_reader import open_spark

    with open_spark(workspace, target) as warehouse:
        try:
            names, rows = warehouse.run(f"select * from (\n{sql.strip().rstrip(';')}\n) as result")
            first = [*islice(rows, 1)]
        except FincrimeError as error:
            raise RefusedError(str(error)) from None
        print_rows(names, chain(first, rows), form)


def print_rows(names: Sequence[str], rows: Iterable[Sequence[object]], form: str) -> None:
    if form == "csv":
        writer = csv_writer(sys.stdout)
        writer.writerow(map(spreadsheet_safe, names))
        writer.writerows(map(spreadsheet_safe, row) for row in rows)
    elif form == "json":
        # An object cannot repeat a key, and dropping a column would hide it.
        keys = [f"{n}_{i + 1}" if n in names[:i] else n for i, n in enumerate(names)]
        opening = "["
        for row in rows:
            record = json_value(dict(zip(keys, row, strict=True)))
            print(opening, json.dumps(record, ensure_ascii=False), sep="\n", end="")
            opening = ","
        print("[]" if opening == "[" else "\n]")
    else:
        shown = list(islice(rows, _MOST_TABLE_ROWS + 1))
        print(console.table(names, ([*map(table_text, row)] for row in shown[:_MOST_TABLE_ROWS])))
        if len(shown) > _MOST_TABLE_ROWS:
            console.say(f"Only the first {_MOST_TABLE_ROWS:,} rows are shown. Use --format csv for all.")
