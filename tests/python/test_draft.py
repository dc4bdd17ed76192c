"""Publishing a build's private copy."""

import duckdb
import pytest

from fincrime.warehouse.draft import publish

GROUP = 122_880


@pytest.mark.parametrize(("emptied", "row_groups"), [(2, 10), (6, 7)])
def test_a_warehouse_is_compacted_once_a_fifth_is_slack(tmp_path, emptied, row_groups):
    draft, warehouse = tmp_path / "draft.duckdb", tmp_path / "warehouse.duckdb"
    with duckdb.connect(draft, config={"max_vacuum_tasks": 0}) as connection:
        connection.execute(f"""
            create schema landing;
            create table facts as from range({10 * GROUP}) as numbers (n);
            checkpoint;
            delete from facts where n < {emptied * GROUP} and n % 2 = 0
        """)
    publish(draft, warehouse)
    with duckdb.connect(warehouse, read_only=True) as connection:
        sql = "select count(distinct row_group_id), (select count(*) from facts) from pragma_storage_info('facts')"
        assert connection.execute(sql).fetchall() == [(row_groups, 10 * GROUP - emptied * GROUP // 2)]
