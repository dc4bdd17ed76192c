"""What the loader says of an extract's rows, before any model reads them."""

import io
import zipfile

import duckdb
import openpyxl
import pytest
from extracts import BOOKS


@pytest.mark.parametrize(
    ("content", "deleted", "changed_at"),
    [
        ("Op,commit_ts,party_id\nD,2026-12-10 09:00:00,P\n", "true", "2026-12-10 09:00:00Z"),
        ("Op,party_id\n,P\n", None, None),
        ("__op,__source_ts_ms,party_id\nd,1796893200000,P\n", "true", "2026-12-10 09:00:00Z"),
        ("__deleted,party_id\nfalse,P\n", None, None),
        ("party_id,_fivetran_deleted,_fivetran_synced\nP,TRUE,2026-12-10T09:00:00Z\n", "true", "2026-12-10T09:00:00Z"),
    ],
)
def test_each_tool_says_what_was_deleted_and_when(bank, content, deleted, changed_at):
    assert "read as change capture" in bank.load(parties=content).err
    assert bank.landed("is_deleted", "changed_at" if changed_at else "null") == [(deleted, changed_at)]


def test_a_column_of_operators_is_not_an_operation_and_a_truncate_is_quarantined(bank):
    assert "ignored: Op" in bank.load(parties="Op,party_id\nJB,P\nD,Q\nKL,R\n").err
    bank.load(accounts="__op,account_id\nu,A\nt,B\n")
    assert bank.landed("malformed") == [(None,), ('its operation "t" is not an insert, update or delete',)]


def test_an_envelope_is_refused_with_mapping_lines_that_work(bank):
    file = bank.write("parties.jsonl", '{"before": {"party_id": "P"}, "after": null, "op": "d"}\n')
    lines = bank.cli("load", file, expect=2).err.split("`")[1::2]
    bank.cli("load", file, "--mapping", bank.write("m.yml", "columns:\n  " + "\n  ".join(lines)))
    assert bank.landed("party_id", "is_deleted") == [("P", "true")]
    assert "history mode" in bank.load(accounts="account_id,_fivetran_active\nA,true\n", expect=2).err


def test_a_json_record_says_nothing_of_a_key_that_it_lacks(bank):
    bank.cli("load", bank.write("parties.jsonl", '{"party_id": "P", "phone": null}\n{"party_id": "Q"}\n'))
    assert [(phone, "phone" in unstated.split()) for phone, unstated in bank.landed("phone", "unstated")] == [
        (None, False),
        (None, True),
    ]


def test_a_snapshot_loads_once_for_each_date(bank):
    for day in (1, 2, 2):
        bank.load("--snapshot", f"2026-12-0{day}", accounts="account_id\nA\n")
    assert [manifest["snapshot_date"] for manifest in bank.manifests()] == ["2026-12-01", "2026-12-02"]
    assert "is for accounts" in bank.load("--snapshot", "2026-12-01", settings="name,value\n", expect=2).err


def test_a_format_with_no_reader_is_refused_by_name(bank):
    said = bank.cli("load", BOOKS / "ofx-qif-bai2/1", expect=2).err
    assert all(f"{name} statement, which fincrime does not read" in said for name in ("OFX", "QIF", "BAI2"))


def test_no_parquet_column_can_disturb_the_row_numbers(bank):
    path = bank.folder / "accounts.parquet"
    duckdb.sql(
        f"copy (select 'A' || n as account_id, 7 as file_row_number, 7 as source_row from range(3) t(n)) to '{path}'"
    )
    bank.cli("load", path)
    assert bank.landed("source_row", "account_id") == [(1, "A0"), (2, "A1"), (3, "A2")]


def workbook(rewrite=lambda xml: xml):
    book, saved, rewritten = openpyxl.Workbook(), io.BytesIO(), io.BytesIO()
    book.active.append(["account_id", "bsb", "account_number", "account_title"])
    book.active.append(["A", 62000, 123456, "One_x000D_Two_x005F_x000D_"])
    book.active["B2"].number_format, book.active["C2"].number_format = "000\\-000", "0000 0000"
    book.save(saved)
    with zipfile.ZipFile(saved) as old, zipfile.ZipFile(rewritten, "w") as new:
        for name in old.namelist():
            new.writestr(name, rewrite(old.read(name).decode()))
    return rewritten.getvalue()


def test_a_workbook_gives_digits_and_text_as_they_are_shown(bank):
    bank.cli("load", bank.write("accounts.xlsx", workbook()))
    assert bank.landed("bsb", "account_number", "account_title") == [("062-000", "0012 3456", "One\rTwo_x000D_")]


def test_a_strict_workbook_is_refused_with_the_cause(bank):
    strict = workbook(
        lambda xml: xml.replace("schemas.openxmlformats.org/spreadsheetml/2006", "purl.oclc.org/ooxml/spreadsheetml")
    )
    assert "Strict Open XML" in bank.cli("load", bank.write("accounts.xlsx", strict), expect=2).err
