"""Killed commands, failed audits, open readers and second writers."""

import os
import random
import resource
import signal
import subprocess
import time

import duckdb
import pytest
from support import FINCRIME, differences, transaction

from fincrime.landing.store import Landing
from fincrime.workspace import Workspace

WAREHOUSE = "warehouse.duckdb"


def start(bank, *arguments, **options):
    bank.warm_up()
    command = [*FINCRIME, *map(str, arguments), "--home", bank.home]
    return subprocess.Popen(
        command, start_new_session=True, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True, **options
    )


def kill_when(process, is_time):
    while process.poll() is None and not is_time():
        time.sleep(0.002)
    assert process.poll() is None, "the command finished before it could be killed"
    os.killpg(process.pid, signal.SIGKILL)
    process.communicate()


def new_files(bank):
    rng = random.Random(1)
    rows = [transaction(f"K{n}", f"{rng.randint(1, 99999)}.00", f"2026-03-{n % 28 + 1:02}") for n in range(9000)]
    return [bank.write(f"transactions_{n}.csv", rows[n::3]) for n in range(3)]


def has_file(bank, pattern, count=1):
    def check():
        try:
            return len(list(bank.home.glob(pattern))) >= count
        except FileNotFoundError:
            return False

    return check


def has_logged(bank, text):
    [log] = bank.home.glob(".fincrime/dbt/*/dbt.log")
    log.write_text("")
    return lambda: text in log.read_text()


def load_points(bank):
    landed = len(list(bank.home.glob("landing/transactions/*")))
    first = len(bank.manifests()) + 1
    return [
        *(
            has_file(bank, f"landing/.incoming/{first + n}/draft/{name}")
            for n in range(3)
            for name in ("original*", "rows*")
        ),
        *(has_file(bank, "landing/transactions/*", landed + n) for n in (1, 2, 3)),
    ]


# Before any model, among the first, and with the star rewritten and the reports not.
BUILD_POINTS = ["Running with dbt", "int_typed_transactions", "core.fct_account_movements"]


@pytest.fixture(scope="module")
def undisturbed(shared, before):
    def prepare(bank):
        before.copy(bank.folder)
        # A reader that stays open throughout sees the old warehouse, and holds nothing up.
        with duckdb.connect(bank.home / WAREHOUSE, read_only=True) as reader:
            bank.cli("load", *new_files(bank))
            assert start(bank, "build").wait() == 0
            assert reader.execute("from core.fct_transactions where transaction_id = 'K1'").fetchall() == []

    return shared("undisturbed", prepare)


def assert_recovers(bank, files, undisturbed):
    bank.cli("run", *files)
    bank.cli("verify")
    tables = undisturbed.published_tables()
    assert differences(bank.home / WAREHOUSE, undisturbed.home / WAREHOUSE, tables, ignoring=["loaded_at"]) == {}


@pytest.mark.slow
@pytest.mark.parametrize("point", range(9))
def test_a_kill_at_each_point_of_a_load(before, undisturbed, tmp_path, point):
    def landed(bank):
        return [(m["batch_id"], m["file_name"], m["row_count"]) for m in bank.manifests()]

    bank = before.copy(tmp_path)
    files = new_files(bank)
    kill_when(start(bank, "run", *files), load_points(bank)[point])
    bank.cli("load", *files)
    Landing(Workspace(bank.home)).require_intact(rows_after=0)
    assert landed(bank) == landed(undisturbed)


@pytest.mark.slow
@pytest.mark.thorough
def test_a_kill_at_each_point_of_a_build(before, undisturbed, tmp_path):
    bank = before.copy(tmp_path)
    files, published = new_files(bank), (bank.home / WAREHOUSE).read_bytes()
    kill_when(start(bank, "run", *files), load_points(bank)[7])
    kill_when(start(bank, "run", *files), has_file(bank, ".fincrime/scratch/*.duckdb"))
    for point in BUILD_POINTS:
        is_time = has_logged(bank, point)
        kill_when(start(bank, "run", *files), is_time)
        assert (bank.home / WAREHOUSE).read_bytes() == published
    assert_recovers(bank, files, undisturbed)


def test_a_full_disk_lands_nothing(bank):
    files = new_files(bank)

    def limit_file_size():
        resource.setrlimit(resource.RLIMIT_FSIZE, (50_000, 50_000))

    process = start(bank, "load", *files, preexec_fn=limit_file_size)
    error = process.communicate()[1]
    assert process.returncode == 1 and "Traceback" not in error
    assert bank.manifests() == []
    bank.cli("load", *files)
    assert [manifest["row_count"] for manifest in bank.manifests()] == [3000] * 3


def test_a_second_writer_says_so_and_waits(bank):
    with Workspace(bank.home).writing():
        process = start(bank, "load", new_files(bank)[0])
        assert "Waiting" in process.stderr.readline()
        assert bank.manifests() == []
    assert process.wait() == 0
    assert len(bank.manifests()) == 1


@pytest.mark.slow
def test_a_failed_audit_publishes_nothing(before, tmp_path):
    bank = before.copy(tmp_path)
    with duckdb.connect(bank.home / WAREHOUSE) as connection:
        connection.execute("update core.fct_transactions set amount = -amount where transaction_id = 'BARE'")
    published = (bank.home / WAREHOUSE).read_bytes()
    result = bank.cli("build", "--core", expect=1)
    assert "assert_amounts_are_positive" in result.err
    assert (bank.home / WAREHOUSE).read_bytes() == published
    assert "does not match" in bank.cli("verify", expect=1).err
