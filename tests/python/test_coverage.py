"""No reportable transaction can disappear."""

import json
import shutil
from datetime import date, datetime
from decimal import Decimal

import pytest
from support import ROOT

TTR = ("REPORTABLE", "CASH_AT_OR_ABOVE_THRESHOLD")
IFTI = ("REPORTABLE", "CROSS_BORDER")
UNDER = ("NOT_REPORTABLE", "BELOW_THRESHOLD")
DOMESTIC = ("NOT_REPORTABLE", "DOMESTIC")


def unresolved(reason):
    return ("UNRESOLVED", reason)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        *(
            (name, [TTR])
            for name in ("RU2", "thin-ttr", "retry", "aud-10200-for-usd", "rba-lookahead", "PND-1", "BK-1")
        ),
        *((name, [TTR, unresolved("QUARANTINED")]) for name in ("TWO", "SLIPS", "EQUAL-SLIPS")),
        ("STAMPED", [TTR]),
        ("QR1", [unresolved("QUARANTINED")]),
        ("bpay-cash-quarantined", [unresolved("QUARANTINED")]),
        *((name, [unresolved("CASH_SIGNS_DISAGREE")]) for name in ("bpay-cash", "ZC1", "CHEQUE-METHOD")),
        *((name, [unresolved("FACTS_CHANGED")]) for name in ("SHRANK", "CORRECTED-AWAY", "SMALL-CANCELLED")),
        ("MOVED", [unresolved("MAY_HAVE_MOVED")]),
        ("NEVER-MOVED", [("NOT_REPORTABLE", "NOT_COMPLETED")]),
        *((name, [unresolved("RATE_DOUBTFUL")]) for name in ("FXU", "STILL-INVERTED", "OWN-RATE-INVERTED")),
        *((name, [unresolved("NEAR_THRESHOLD")]) for name in ("NEAR", "AFTER-FOUR")),
        *((name, [UNDER]) for name in ("PART-LATER", "NOT-NEAR", "OWN-RATE-NEAR", "SMALL-AT-EITHER")),
        ("TIP", []),
    ],
)
def test_cash(doubted, name, expected):
    assert doubted.coverage(name) == expected


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        *((name, IFTI) for name in ("swift-iban", "swift-in-rejected", "NOT-OUR-ACCOUNT")),
        *((name, unresolved("COUNTRY_UNKNOWN")) for name in ("credit-by-swift", "rtgs-usd")),
        ("swift-expat", unresolved("BORDER_SIGNS_DISAGREE")),
        ("swift-cleared-cancelled", unresolved("MAY_HAVE_MOVED")),
        ("ABROAD-THEN-HOME", unresolved("FACTS_CHANGED")),
        *((name, DOMESTIC) for name in ("OUR-ACCOUNTS", "HOME-LATER")),
    ],
)
def test_transfers(doubted, name, expected):
    assert doubted.coverage(name, "IFTI") == [expected]


def test_a_reused_id_is_a_finding_and_the_first_row_stands(doubted):
    assert doubted.fact("RU2", "amount, status") == (14000, "CLEARED")
    assert "id of its own" in doubted.one("select reasons from quality.quarantine where record_id = 'RU2'")
    assert doubted.findings("RU2") == {"id_reused"}
    assert doubted.one("select is_resolved from quality.quarantine where record_id = 'QR1'") is False


def test_what_a_later_state_leaves_empty_still_stands(doubted):
    assert doubted.fact("thin-ttr", "status, cash_amount") == ("SETTLED", 15000)
    assert doubted.fact("THIN-BRANCH", "credit_account_id, branch_id, business_date") == ("A1", "BW", date(2026, 12, 1))


def test_a_tip_passes_quietly(doubted):
    assert doubted.fact("TIP", "amount, status, merchant_id") == (Decimal("57.50"), "SETTLED", "CAFE")
    assert doubted.findings("STAMPED") == doubted.findings("TIP") == doubted.findings("TIP", "FLAG") == set()


def test_two_sides_are_one_transfer_only_with_a_shared_id(doubted):
    sql = "select debit_account_id, credit_account_id from core.fct_transactions where amount = 7000 order by all"
    assert doubted.rows(sql) == [("O1", None), ("O3", "O4"), (None, "O2")]
    assert doubted.one("select credit_amount from ledger.daily_balances where account_id = 'O4'") == 7000


def test_a_wire_out_and_a_wire_in_are_not_two_sides(doubted):
    assert doubted.coverage("OUT-AND-IN", "IFTI") == [IFTI, unresolved("QUARANTINED")]


def test_foreign_cash_takes_its_own_rate_then_the_last_one_published(doubted):
    assert doubted.fact("aud-10200-for-usd", "reporting_amount, rate_source") == (10200, "TRANSACTION")
    # 6,650 / 0.66, published at 4 pm on the 15th, and then / 0.67.
    assert doubted.fact("rba-lookahead", "reporting_amount, rate_at") == (
        Decimal("10075.76"),
        datetime(2026, 12, 15, 5),
    )
    assert doubted.fact("AFTER-FOUR", "reporting_amount") == Decimal("9925.37")
    # A plain row that credits the RBA applies from the start of its day.
    assert doubted.fact("NEAR", "reporting_amount") == 9700


def test_a_jumping_rate_converts_and_is_doubted_until_reviewed(doubted, reviewed):
    assert doubted.fact("FXU", "reporting_amount") == 5922
    assert doubted.column("select record_id from quality.findings where rule_code = 'rate_jump'") == [
        "USD/AUD@2026-11-02 13:00:00"
    ]
    assert reviewed.coverage("FXU") == [UNDER]


def test_a_branch_takes_its_states_zone(doubted):
    sql = "select business_date, due_date from regulatory.ttr where transaction_id like 'perth-%'"
    assert doubted.rows(sql) == [(date(2026, 12, 1), date(2026, 12, 15))] * 2


def test_a_second_reversal_is_a_finding(doubted):
    assert doubted.column("select record_id from quality.findings where rule_code = 'over_reversed'") == ["DB1b"]


def test_not_applicable_is_not_namibia(doubted, bank):
    assert [doubted.fact(name, "payee_country") for name in ("NOT-APPLICABLE", "NAMIBIA")] == [None, "NA"]
    assert "'N/A' is not known" in bank.load(high_risk_countries="country\nN/A\n", expect=2).err


def test_one_deposit_seen_twice_is_a_finding_and_export_warns(doubted, tmp_path):
    sql = """select credit_account_id, count(*) from quality.findings join regulatory.ttr on record_id = transaction_id
        join core.fct_transactions using (transaction_id)
        where rule_code = 'seen_twice' and credit_account_id in ('PE1', 'N1') group by all order by all"""
    assert doubted.rows(sql) == [("N1", 2), ("PE1", 2)]
    assert "PND-1 may be the same as BK-1" in doubted.cli("export", "ttr", "--out", tmp_path).err
    assert "seen_twice" in doubted.status()


def test_a_review_strikes_out_one_twin_and_nothing_else(reviewed, tmp_path):
    struck = [("NOT_REPORTABLE", "STRUCK_OUT")]
    names = ("PND-1", "BK-1", "BOTH-1", "BOTH-2", "perth-noon")
    assert [reviewed.coverage(name) for name in names] == [struck, [TTR], struck, [TTR], [TTR]]
    result = reviewed.cli("export", "ttr", "--out", tmp_path)
    exported = json.loads(next(tmp_path.glob("manifest*")).read_text())["files"][0]["report_hashes"]
    assert "BK-1" in exported and "PND-1" not in exported and "BK-1" not in result.err


def test_a_review_can_name_one_feeds_row(reviewed):
    sql = "select feed, is_resolved from quality.quarantine where record_id = 'A7' order by feed"
    assert reviewed.rows(sql) == [("accounts", True), ("transactions", False)]
    assert reviewed.coverage("A7") == [unresolved("QUARANTINED")]


def test_only_a_later_filing_or_review_ends_a_doubt(reviewed):
    by_hand = ("REPORTABLE", "FILED_BY_HAND")
    assert reviewed.coverage("TWO") == [TTR, by_hand]
    assert reviewed.coverage("THREE") == [UNDER, ("NOT_REPORTABLE", "REVIEWED"), unresolved("QUARANTINED")]
    assert reviewed.coverage("MOVED") == [by_hand]
    assert reviewed.coverage("SHRANK") == [("NOT_REPORTABLE", "REVIEWED")]
    assert reviewed.coverage("FILED-THEN-SHRANK") == [unresolved("FACTS_CHANGED")]
    sql = "select status, count(*) from regulatory.obligations where filed_at is not null group by all order by all"
    assert reviewed.rows(sql) == [("FILED", 3), ("NEEDS_AMENDMENT", 1)]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("model", "old", "new"),
    [
        ("int_claims", "from {{ ref('int_earlier_states') }}", "from {{ ref('int_earlier_states') }} where false"),
        ("int_signs", "when has_cash_method then 'CASH_METHOD'", ""),
    ],
    ids=["only the current row", "one sign of cash"],
)
@pytest.mark.thorough
def test_the_data_test_catches_a_model_that_looks_at_less(doubted, tmp_path, model, old, new):
    bank, project = doubted.copy(tmp_path), tmp_path / "narrowed"
    shutil.copytree(ROOT, project, ignore=shutil.ignore_patterns(".*", "workspace", "target", "work", "python"))
    [path] = project.glob(f"models/**/{model}.sql")
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))
    result = bank.dbt("build", "--select", "+coverage", "--exclude-resource-types", "unit_test", project=project)
    assert "Failure in test assert_coverage_leaves_nothing_out" in result.stdout


def test_urgent_is_quiet_while_only_alerts_and_future_reports_wait(demo, doubted):
    assert demo.status("--urgent", "--as-of", "2026-11-01").keys() == {"unresolved_coverage"}
    assert "open_alerts" in demo.status("--as-of", "2026-11-01")
    assert "alert" not in doubted.cli("status", "--urgent", expect=3).out
