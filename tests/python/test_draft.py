"""Making and publishing a build's private copy."""

import errno
import os

import duckdb
import pytest

from fincrime.building.draft import publish
from fincrime.files import clone_or_copy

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


@pytest.mark.parametrize("is_refused", [False, True])
def test_a_copy_is_whole_and_private_whether_or_not_the_disk_can_clone(tmp_path, monkeypatch, is_refused):
    def refuse(*_):
        raise OSError(errno.EXDEV, os.strerror(errno.EXDEV))

    if is_refused:
        monkeypatch.setattr("fcntl.ioctl", refuse)
    source, target, content = tmp_path / "source", tmp_path / "target", bytes(range(256)) * 99
    source.write_bytes(content)
    target.write_bytes(b"left by a killed build" * 9999)
    clone_or_copy(source, target)
    with target.open("r+b") as copy:
        copy.write(b"new")
    assert (source.read_bytes(), target.read_bytes()) == (content, b"new" + content[3:])
