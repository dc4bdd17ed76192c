"""Spark equals DuckDB."""

import json

import duckdb
import pytest
from conversions import conversion_cases
from history import deal, messy_history

pytestmark = pytest.mark.spark


def spark_rows(bank, sql):
    return json.loads(bank.cli("query", sql, "--target", "spark", "--format", "json").out)


def test_two_increments_give_the_same_tables_on_both_engines(bank):
    feeds = messy_history(bank, seed=5, days=24)
    rates, rows, *_ = conversion_cases(9, "AUD", "HALF_EVEN")
    first, second = deal(feeds, 2, seed=5)
    first |= {
        "currencies": "currency_code,minor_unit\nBTC,8\n",
        "exchange_rates_2": rates,
        "transactions_2": rows[::7][60:120],
    }
    for hand in (first, second):
        bank.load(**hand)
        bank.cli("build")
        bank.cli("build", "--target", "spark")

    seeds = [f"{n['schema']}.{n['alias']}" for n in bank.dbt_nodes() if n["resource_type"] == "seed"]
    views = {n["alias"] for n in bank.dbt_nodes() if n["config"].get("materialized") == "view"}
    tables = bank.published_tables() + seeds
    assert len(tables) > 50
    different, empty = {}, []
    with duckdb.connect(bank.home / "warehouse.duckdb", read_only=True) as connection:
        connection.execute("set TimeZone = 'UTC'")
        for table in tables:
            described = connection.execute(f"describe {table}").fetchall()
            columns = ", ".join(f'"{name}"::{kind}' for name, kind, *_ in described)
            schema, name = table.split(".")
            files = [str(path) for path in (bank.home / "spark/tables" / f"{schema}.db" / name).rglob("*.parquet")]
            theirs = f"select {columns} from read_parquet({files})" if files else f"from {table} where false"
            if name in views:  # these have no files
                dump = bank.write("view.json", json.dumps(spark_rows(bank, f"select * from {table}")))
                theirs = f"select {columns} from '{dump}'"
            mine = f"from {table}"
            found = connection.execute(
                f"(({mine}) except all ({theirs}) limit 2) union all (({theirs}) except all ({mine}) limit 2)"
            ).fetchall()
            different |= {table: found} if found else {}
            empty += [table] * (connection.execute(f"select count(*) from {table}").fetchall() == [(0,)])
    assert different == {}
    assert empty == ["regulatory.ptr"]
    [party] = [node for node in bank.dbt_nodes() if node["name"] == "dim_party"]
    [file, *_] = (bank.home / "spark/tables/core.db/dim_party").glob("*.parquet")
    stored = duckdb.sql(f"select decode(value) from parquet_kv_metadata('{file}')").fetchall()
    assert party["columns"]["party_id"]["description"] in str(stored)
    assert next((bank.home / "spark/tables/core.db/fct_transactions").glob("business_date=*"))
    bank.cli("query", "drop table core.fct_transactions", "--target", "spark", expect=2)
