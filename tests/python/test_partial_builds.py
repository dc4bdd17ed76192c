"""Duties do not wait for analytics."""

import duckdb
import pytest
from support import FAULTS, cash

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def behind(shared, before):
    """A first posting is altered by hand, so the next build fails a test of the ledger."""

    def prepare(bank):
        before.copy(bank.folder)
        with duckdb.connect(bank.home / "warehouse.duckdb") as connection:
            connection.execute("update ledger.fct_postings set amount = 7 where transaction_id = 'SALE'")
        bank.load(transactions=[cash("NEW", "25000.00", "2026-12-01", credit_account_id="JOINT", branch_id="SYD")])
        bank.write("build.txt", bank.cli("build", expect=1).err)

    return shared("behind", prepare)


def test_the_failed_test_names_its_rows(behind):
    said = (behind.folder / "build.txt").read_text()
    assert "SALE" in said.split("The first rows that fail assert_moved_funds_post_in_balance")[1]


def test_the_report_is_published_and_can_be_exported(behind, tmp_path):
    assert behind.coverage("NEW")[0][0] == "REPORTABLE"
    behind.cli("export", "ttr", "--format", "csv", "--out", tmp_path)
    assert any("NEW" in path.read_text() for path in tmp_path.iterdir())


def test_the_ledger_keeps_what_was_last_published_and_status_says_so(behind, before, tmp_path):
    sql = "select count(*) from ledger.fct_postings"
    assert behind.one(sql) == before.one(sql)
    [line] = [line for line in behind.cli("status").out.splitlines() if "behind" in line]
    assert "NOW" in line and "ledger" in line and "regulatory" not in line
    assert "behind" not in before.status()
    behind.cli("report", "--out", tmp_path / "page.html")
    assert "assert_moved_funds_post_in_balance" in (tmp_path / "page.html").read_text()


def test_the_next_build_makes_the_ledger_again(behind, tmp_path):
    bank = behind.copy(tmp_path)
    bank.cli("build")
    assert bank.column("select count(*) from ledger.fct_postings where transaction_id = 'NEW'") == [2]
    assert "behind" not in bank.status()


def test_a_fee_of_nothing_stops_nothing(bank):
    folder = FAULTS / "zero-fee"
    rules = [line for line in (folder / "posting_rules.csv").read_text().splitlines(True) if ",SALE," not in line]
    bank.cli(
        "run",
        folder / "ledger_accounts.csv",
        bank.write("posting_rules.csv", "".join(rules)),
        folder / "transactions.csv",
    )
    assert bank.column("select subject_id from regulatory.obligations") == ["BIGCASH"]
    assert "behind" not in bank.status()
