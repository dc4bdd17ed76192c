import hashlib
import hmac
import json
import stat

import duckdb
import pytest


def published(bank, folder, role):
    path = folder / "copy.duckdb"
    bank.cli("publish", "--role", role, "--out", path)
    with duckdb.connect(path, read_only=True) as connection:
        names = connection.execute("select schema_name || '.' || table_name from duckdb_tables()").fetchall()
        return {name: connection.execute(f"from {name}").fetchall() for (name,) in names}


def test_the_officer_sees_every_published_table(after, tmp_path):
    tables = published(after, tmp_path, "COMPLIANCE_OFFICER")
    assert sorted(tables) == after.published_tables()
    assert "ZEBRA-BAD" in str(tables["quality.quarantine"])


@pytest.mark.parametrize("role", ["FINANCIAL_CRIME_ANALYST", "TRANSACTION_MONITORING_SYSTEM"])
def test_no_other_role_sees_a_trace_of_a_suspicion(after, tmp_path, role):
    tables = published(after, tmp_path, role)
    everything = str(tables).lower()
    assert [word for word in ("zebra", "smr", "suspicion", "filings") if word in everything] == []
    assert len(tables["core.fct_transactions"]) == after.one("select count(*) from core.fct_transactions")


def test_the_monitoring_system_sees_keyed_hashes(after, tmp_path, monkeypatch):
    monkeypatch.setenv("FINCRIME_MASKING_KEY", "sixteen characters or more")
    tables = published(after, tmp_path, "TRANSACTION_MONITORING_SYSTEM")
    everything = str([rows for name, rows in tables.items() if name != "core.dim_date"])
    personal = ("Ann Aster", "High St", "1984, 2, 29", "Far Away", "Reversal of", "ann@", "Odd Risk", "O'Brien")
    assert [text for text in personal if text in everything] == []
    assert hmac.new(b"sixteen characters or more", b"Ann Aster", hashlib.sha256).hexdigest()[:32] in everything


def test_files_are_private_and_logs_hold_no_personal_data(after):
    for path in (after.home, after.home / "warehouse.duckdb", *after.home.glob("landing/*/*/*")):
        assert stat.S_IMODE(path.stat().st_mode) & 0o077 == 0, path
    [log] = after.home.glob(".fincrime/dbt/*/dbt.log")
    assert not any(text in log.read_text() for text in ("Aster", "High St", "Zebra"))


def test_publishing_cannot_replace_the_warehouse(after):
    after.cli("publish", "--role", "COMPLIANCE_OFFICER", "--out", after.home / "warehouse.duckdb", expect=2)


@pytest.mark.parametrize(
    "sql",
    [
        "delete from core.fct_transactions",
        "copy core.dim_party to 'leak.csv'",
        "install httpfs",
        "from 'pyproject.toml'",
        "selec 1",
    ],
)
def test_query_only_reads_the_warehouse(after, sql):
    assert after.cli("query", sql, expect=2).out == ""


def test_query_formats(after):
    sql = "select reporting_amount, business_date, transaction_at, '=1+1' as text "
    sql += "from core.fct_transactions where transaction_id = 'JOINT'"
    assert json.loads(after.cli("query", sql, "--format", "json").out) == [
        {
            "reporting_amount": "10000.00",
            "business_date": "2026-03-02",
            "transaction_at": "2026-03-01T23:00:00",
            "text": "=1+1",
        }
    ]
    assert (
        after.cli("query", sql, "--format", "csv").out.splitlines()[1]
        == "10000.00,2026-03-02,2026-03-01T23:00:00,'=1+1"
    )
    assert after.cli("query", "select 1 where false", "--format", "json").out == "[]\n"
