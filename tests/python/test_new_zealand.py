"""A New Zealand bank that rounds half up, and loads its customers' real statement formats."""

from datetime import date, datetime
from decimal import Decimal

import pytest
from conversions import conversion_cases
from support import EXAMPLES, FAULTS, cash, transaction

CONVERSIONS = conversion_cases(8, "NZD", "HALF_UP")
MAPPINGS = EXAMPLES / "bank_exports"
STATEMENT = (
    "Account number,Effective Date,Transaction Date,Description,Transaction Code,Other Party Name,Amount,Balance\n"
)


def _statement(*lines):
    return STATEMENT + "".join(
        f"38-1,{day},{day},Rent,DIRECT DEBIT,,{amount},{balance}\n" for day, amount, balance in lines
    )


def _prepare(bank):
    nzd = {"currency_code": "NZD", "credit_account_id": "A"}
    wire = nzd | {"transaction_type": "WIRE_TRANSFER", "payer_country": "AU"}
    bank.load(
        settings="name,value\njurisdiction,NZ\nrounding_mode,half up\nretention_years,7\n",
        currencies="currency_code,minor_unit\nBTC,8\n",
        exchange_rates=CONVERSIONS[0],
        suspicions="suspicion_id,party_id,formed_at,offence,grounds\nS,P,2026-12-23 09:00,TF,Grounds\n",
        transactions=[
            *CONVERSIONS[1],
            cash("SUMMER", at="2026-12-18", **nzd),
            cash("OLD-LAW", at="2025-06-03", **nzd),
            cash("UNDER", "9999.99", **nzd),
            transaction("WIRE", "1000.00", **wire),
            transaction("SMALL-WIRE", "999.99", **wire),
        ],
    )
    bank.cli("load", FAULTS / "coverage/nz-cash-wire/transactions.csv")
    bank.load(filings="report_type,subject_id,filed_at\nPTR,nz-cash-wire,2026-12-16\n")
    for step in "12":
        bank.cli("load", FAULTS / f"record/nz-wire-then-cash/{step}/transactions.csv")
        if step == "1":
            bank.load(filings_wire="report_type,subject_id,filed_at\nPTR,W1,2026-12-02\n")
    twins = [("2026-01-30", "-400.00", "600.00"), ("2026-01-30", "-400.00", "200.00")]
    # The second export overlaps the first, was saved by a spreadsheet, and lists the newest first.
    later = [("2026-02-02", "50", "250"), ("2026-01-30", "-400", "200"), ("2026-01-30", "-400", "600")]
    for name, lines in (("january", [("2026-01-29", "1000.00", "1000.00"), *twins]), ("february", later)):
        for mapping in ("kiwibank.yml", "kiwibank_balances.yml"):
            bank.cli("load", bank.write(f"{name}.csv", _statement(*lines)), "--mapping", MAPPINGS / mapping)
    for account in ("111-1", "222-2"):
        text = f"Account {account}\nDate,Unique Id,Tran Type,Payee,Memo,Amount\n\n2026/01/18,0001,D/C,Cat,,13.00\n"
        bank.cli("load", bank.write("asb.csv", text), "--mapping", MAPPINGS / "asb.yml")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TZ", "America/New_York")
        bank.cli("build")


@pytest.fixture(scope="module")
def nz(shared):
    return shared("nz", _prepare)


def test_half_up_conversion_agrees_with_fractions(nz):
    assert CONVERSIONS[3] > 30
    sql = "select transaction_id, reporting_amount from core.fct_transactions where transaction_id like 'FX-%'"
    assert dict(nz.rows(sql)) == CONVERSIONS[2]


def test_prescribed_transactions_follow_the_law_of_their_day(nz):
    assert dict(nz.rows("select transaction_id, due_date from regulatory.ptr where amount < 15000")) == {
        "SUMMER": date(2027, 1, 26),
        "OLD-LAW": date(2025, 6, 17),
        "WIRE": date(2026, 3, 30),
    }
    assert nz.rows("from regulatory.ttr") == nz.rows("from regulatory.ifti") == []


def test_a_wire_paid_for_in_cash_owes_both_reports(nz, tmp_path):
    sql = """select duty, status from regulatory.obligations join (select duty, subject_id from regulatory.ptr)
        using (subject_id) where transaction_id = 'nz-cash-wire' order by duty"""
    assert nz.rows(sql) == [("PTR_CASH", "FILED"), ("PTR_WIRE", "OWED")]
    nz.cli("export", "ptr", "--out", tmp_path)
    assert '"nz-cash-wire:WIRE"' in next(tmp_path.glob("manifest*")).read_text()


def test_a_wire_keeps_its_name_when_its_cash_is_stated_later(nz):
    sql = """select duty, subject_id, filed_at is not null from regulatory.obligations join regulatory.ptr
        using (subject_id, transaction_id) where transaction_id = 'W1' order by duty"""
    assert nz.rows(sql) == [("PTR_CASH", "W1:CASH", False), ("PTR_WIRE", "W1", True)]


def test_a_suspicion_has_three_working_days_across_the_summer_break(nz):
    assert nz.one("select due_at from restricted.smr") == datetime(2027, 1, 6, 10, 59, 59)


def test_a_bare_date_never_shifts(nz):
    assert nz.fact("SUMMER", "business_date, transaction_at, retain_until") == (
        date(2026, 12, 18), datetime(2026, 12, 17, 11), date(2033, 12, 18),
    )  # fmt: skip


def test_twin_lines_stay_two_after_an_overlapping_export(nz):
    assert nz.column("select amount from core.fct_transactions where debit_account_id = '38-1'") == [400, 400]


def test_a_statements_running_balance_reconciles(nz):
    sql = "select actual, outcome from reconciliation.checks where check_code = 'balance' order by balance_date"
    assert nz.rows(sql) == [(1000, "NOT_RUN"), (200, "PASSED"), (Decimal(250), "PASSED")]


def test_ids_are_scoped_by_account(nz):
    sql = "select transaction_id from core.fct_transactions where source_system = 'ASB' order by 1"
    assert nz.column(sql) == ["111-1:0001", "222-2:0001"]


def test_a_missing_feed_is_one_finding_a_batch(nz):
    sql = """select count(*), count(distinct batch_id), count(source_row) from quality.findings
        where rule_code = 'account_unknown'"""
    assert nz.one(sql) == (5, 5, 0)


def test_there_is_no_xml_for_new_zealand(nz, tmp_path):
    assert "no XML form" in nz.cli("export", "ptr", "--format", "xml", "--out", tmp_path, expect=2).err
    assert len(nz.cli("export", "ptr", "--out", tmp_path).out.split()) == 2
