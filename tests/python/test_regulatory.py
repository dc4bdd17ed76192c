import json
from datetime import date, datetime

import pytest
from scenario import DEADLINES


def coverage(bank, name, report="TTR"):
    sql = "select outcome, reason from regulatory.coverage where transaction_id = ? and report_type = ?"
    return bank.one(sql, name, report)


def obligation(bank, name, columns="status"):
    return bank.one(f"select {columns} from regulatory.obligations where subject_id = ?", name)


@pytest.mark.parametrize("number", range(len(DEADLINES)), ids=lambda n: " ".join(DEADLINES[n]))
def test_deadlines(before, number):
    due = before.one("select due_date from regulatory.ttr where transaction_id = ?", f"DUE-{number}")
    assert str(due) == DEADLINES[number][2]


@pytest.mark.parametrize(
    ("name", "report", "outcome", "reason"),
    [
        ("JOINT", "TTR", "REPORTABLE", "CASH_AT_OR_ABOVE_THRESHOLD"),
        ("CASH-PENDING", "TTR", "REPORTABLE", "CASH_AT_OR_ABOVE_THRESHOLD"),
        ("CASH-UNDONE", "TTR", "REPORTABLE", "CASH_AT_OR_ABOVE_THRESHOLD"),
        ("EXEMPTION-OVER", "TTR", "REPORTABLE", "CASH_AT_OR_ABOVE_THRESHOLD"),
        ("UNDER", "TTR", "NOT_REPORTABLE", "BELOW_THRESHOLD"),
        ("CASH-FAILED", "TTR", "NOT_REPORTABLE", "NOT_COMPLETED"),
        ("EXEMPT", "TTR", "NOT_REPORTABLE", "EXEMPT"),
        ("CASH-UNDOING", "TTR", "UNRESOLVED", "REVERSAL_MAY_BE_CASH"),
        ("NO-RATE", "TTR", "UNRESOLVED", "RATE_MISSING"),
        ("CORRECTED", "TTR", "UNRESOLVED", "QUARANTINED"),
        ("GREW", "TTR", "UNRESOLVED", "QUARANTINED"),
        ("OUTDATED", "TTR", "UNRESOLVED", "QUARANTINED"),
        ("ZEROED", "TTR", "UNRESOLVED", "QUARANTINED"),
        ("REVIEWED-EARLY", "TTR", "UNRESOLVED", "QUARANTINED"),
        ("IFTI", "IFTI", "REPORTABLE", "CROSS_BORDER"),
        ("IFTI-NOWHERE", "IFTI", "REPORTABLE", "CROSS_BORDER"),
        ("WIRE-NOWHERE", "IFTI", "UNRESOLVED", "COUNTRY_UNKNOWN"),
        ("WIRE-HOME", "IFTI", "NOT_REPORTABLE", "DOMESTIC"),
    ],
)
def test_coverage(before, name, report, outcome, reason):
    assert coverage(before, name, report) == (outcome, reason)


def test_only_a_correction_or_a_ruling_resolves_coverage(after):
    outcomes = [coverage(after, name)[0] for name in ("NO-RATE", "CORRECTED", "REVIEWED", "NOTED")]
    assert outcomes == ["REPORTABLE", "REPORTABLE", "NOT_REPORTABLE", "UNRESOLVED"]


def test_a_ttr_is_for_the_cash_part_and_names_every_holder(before):
    sql = "select reporting_amount, customer_names, conductor_id from regulatory.ttr where transaction_id = ?"
    assert before.one(sql, "PART") == (12000, "Ann Aster", "ANN")
    assert before.one(sql, "JOINT") == (10000, "=1+1 Bob and Ann Aster", "ANN")
    assert before.one(sql, "ATM") == (10000, "Ann Aster", None)


def test_an_ifti_runs_from_its_instruction_and_survives_cancellation(before, after):
    sql = "select due_date, missing_details from regulatory.ifti where transaction_id = ?"
    assert before.one(sql, "IFTI") == (date(2026, 3, 18), None)
    assert before.one(sql, "IFTI-NOWHERE") == (date(2026, 3, 16), "payee name; payee country")
    assert coverage(after, "IFTI-STOPPED", "IFTI")[0] == "REPORTABLE"


def test_an_smr_has_three_business_days_or_24_hours(before):
    due = dict(before.rows("select suspicion_id, due_at from restricted.smr"))
    # Formed on the Thursday before Easter, in daylight saving, and due after both have ended.
    assert due["ZEBRA-ML"] == datetime(2026, 4, 9, 13, 59, 59)
    assert due["ZEBRA-TF"] == datetime(2026, 4, 4, 22)


def test_a_filed_report_needs_amending_only_when_its_facts_change(after):
    assert obligation(after, "CASH-PENDING", "status, was_filed_late") == ("FILED", True)
    assert obligation(after, "SUNDAY", "status, was_filed_late, receipt") == ("FILED", False, "R-1")
    for name, reason in (("MOVED", "changed"), ("RATE-WEEK-OLD", "changed"), ("VOIDED", "voided")):
        assert reason in obligation(after, name, "amendment_reason")
        assert obligation(after, name) == "NEEDS_AMENDMENT"
    assert after.rows("from regulatory.obligations where subject_id = 'VOIDED-UNFILED'") == []


def test_a_deposit_machines_new_code_cannot_hide_a_report(before, after):
    assert coverage(before, "MACHINE-UPDATE") == ("UNRESOLVED", "QUARANTINED")
    assert "unresolved" in before.cli("status", "--check", expect=3).out
    assert obligation(after, "MACHINE-UPDATE") == "OWED"


def test_source_rows_obligations_exports_and_filings_reconcile(after, tmp_path):
    sent = ["IFTI", "IFTI-NOWHERE", "IFTI-STOPPED", "TYPE-SWIFT_TRANSFER"]
    after.cli("export", "ifti", "--out", tmp_path)
    [manifest] = tmp_path.glob("manifest*")
    assert list(json.loads(manifest.read_text())["files"][0]["report_hashes"]) == sent
    assert after.status("--as-of", "2026-04-01")["ifti_overdue"] == len(sent)


def test_a_report_gives_the_location_as_it_stood_on_the_day(before):
    sql = "select location_address_line from regulatory.ttr where transaction_id = ?"
    assert (before.one(sql, "DUE-1"), before.one(sql, "DUE-0")) == ("2 Bank St", "9 New Rd")


def test_a_report_is_overdue_only_after_its_due_date(before):
    assert "ttr_overdue" not in before.status("--as-of", "2026-03-16")
    assert "ttr_overdue" in before.status("--as-of", "2026-03-17")


def test_status_shows_suspicions_only_when_asked(before):
    for text in (
        before.cli("status").out,
        before.cli("status", "--format", "json").out,
        (before.folder / "build.txt").read_text(),
    ):
        assert not any(word in text.lower() for word in ("smr", "suspic", "zebra"))
    assert "smr_overdue" not in before.status("--restricted", "--as-of", "2026-04-05T08:00")
    assert before.status("--restricted", "--as-of", "2026-04-05T08:01")["smr_overdue"] == 1
    assert before.status("--restricted")["restricted_quarantine"] == 1
