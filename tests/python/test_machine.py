"""Other people's machines: their Pythons, their systems, their lakes, and what else has the warehouse open."""

import os
import subprocess
import sys
from datetime import UTC, datetime

import duckdb
import pytest
from support import ROOT, cash

from fincrime.building.draft import publish
from fincrime.sql import connect
from fincrime.workspace import Workspace

WRITER = """
import duckdb, sys
connection = duckdb.connect(sys.argv[1])
print(flush=True)
input()
connection.execute("insert into facts values (9)")
print(flush=True)
input()
"""


@pytest.mark.parametrize("has_another", [True, False])
def test_an_unfit_python_gives_way_to_another_or_to_one_line(tmp_path, has_another):
    (tmp_path / "python3").write_text("#!/bin/sh\nexit 1\n")
    (tmp_path / "python3").chmod(0o755)
    if has_another:
        (tmp_path / "python3.11").symlink_to(os.path.realpath(sys.executable))
    result = subprocess.run(
        [ROOT / "scripts/find_python.sh", "python3"], env={"PATH": str(tmp_path)}, capture_output=True, text=True
    )
    assert (result.returncode, result.stdout) == ((0, "python3.11\n") if has_another else (1, ""))
    assert len(result.stderr.splitlines()) == 1


def test_windows_is_told_what_it_needs(bank, monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    assert "WSL" in bank.cli("status", expect=2).err


def test_a_damaged_warehouse_is_called_that(before, tmp_path):
    bank = before.copy(tmp_path)
    with (bank.home / "warehouse.duckdb").open("r+b") as file:
        file.seek(3 * 4096)
        file.write(b"x" * (os.fstat(file.fileno()).st_size - 3 * 4096))
    said = bank.cli("status", expect=1).err
    assert "damaged" in said and "--rebuild" in said and "Another program" not in said


def test_a_writer_of_the_old_warehouse_cannot_spoil_the_new(tmp_path):
    warehouse = tmp_path / "warehouse.duckdb"

    def build(number):
        with connect(tmp_path / "draft.duckdb") as connection:
            connection.execute(f"create schema landing; create table facts as select {number} as n")
        publish(tmp_path / "draft.duckdb", warehouse)

    def read():
        with duckdb.connect(warehouse, read_only=True) as connection:
            return connection.execute("from facts").fetchall()

    build(1)
    assert not warehouse.is_symlink()
    with subprocess.Popen([sys.executable, "-c", WRITER, warehouse], stdin=-1, stdout=-1, bufsize=0) as writer:
        writer.stdout.readline()
        build(2)
        build(3)
        writer.stdin.write(b"\n")
        writer.stdout.readline()
        assert read() == [(3,)]
        writer.kill()
    assert read() == [(3,)] and len(list(tmp_path.glob(".fincrime/editions/*"))) == 1


def test_a_load_spills_inside_the_workspace_and_within_the_limit(bank, monkeypatch):
    seen, real = [], duckdb.connect

    def remember(*arguments, **options):
        connection = real(*arguments, **options)
        seen.append(connection.cursor())
        return connection

    monkeypatch.setattr(duckdb, "connect", remember)
    monkeypatch.setattr(duckdb.DuckDBPyConnection, "__exit__", lambda *_: None)
    bank.load("--memory-limit", "512MiB", transactions=[cash("T")])
    assert len(seen) > 1
    for cursor in seen:
        folder, limit = cursor.execute(
            "select current_setting('temp_directory'), current_setting('memory_limit')"
        ).fetchone()
        assert folder.startswith(str(Workspace(bank.home).scratch)) and limit == "512.0 MiB"
    assert "not a size" in bank.load("--memory-limit", "lots", expect=2, transactions=[cash("U")]).err


def test_a_lakes_folder_loads_with_its_partitions_as_columns(bank):
    row = bank.write("row.csv", [{name: value for name, value in cash("T").items() if name != "channel"}])
    for partition in ("dt=2026-03-03/channel=ATM", "dt=2026-03-03/channel=BRANCH"):
        folder = bank.write(f"lake/transactions/{partition}/_SUCCESS", "").parent
        duckdb.sql(f"copy (from read_csv('{row}', all_varchar = true)) to '{folder}/part-00000.parquet'")
    assert "Skipped" not in bank.cli("load", bank.folder / "lake").err
    assert [manifest["file_name"][14:] for manifest in bank.manifests()] == [
        f"channel={channel}/part-00000.parquet" for channel in ("ATM", "BRANCH")
    ]
    assert bank.landed("channel") == [("BRANCH",)]
    assert bank.cli("load", bank.folder / "lake", "--feed", "transactions").out == ""


@pytest.mark.parametrize(("zone", "hour"), [("UTC", 23), ("Australia/Perth", 15)])
def test_a_mapping_says_which_zone_its_times_are_in(bank, zone, hour):
    times = [
        "2026-03-02 23:30:00",
        "2/3/2026 11:30 PM",
        "2026-03-02T23:30:00+10:00",
        "2026-03-02",
        "2026-02-30 10:00:00",
    ]
    mapping = bank.write("m.yml", f"formats: {{time_zone: {zone}}}")
    bank.load("--mapping", mapping, transactions=[cash(f"T{n}", at=at) for n, at in enumerate(times)])
    landed = [at for (at,) in bank.landed("transaction_at")]
    assert [datetime.fromisoformat(at) for at in landed[:2]] == [datetime(2026, 3, 2, hour, 30, tzinfo=UTC)] * 2
    assert landed[2:] == times[2:]
    assert (
        "names no time zone"
        in bank.load("--mapping", bank.write("m.yml", "formats: {time_zone: X}"), expect=2, transactions="").err
    )
