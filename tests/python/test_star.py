from datetime import date, datetime
from decimal import Decimal

import pytest
from scenario import CONVERSIONS, MONEY_STANDARD


def test_conversion_agrees_with_fractions(before):
    _, _, expected, ties = CONVERSIONS
    assert ties > 30
    sql = "select transaction_id, reporting_amount from core.fct_transactions where transaction_id like 'FX-%'"
    assert dict(before.rows(sql)) == expected


def test_sunday_takes_fridays_rate(before):
    assert before.fact("SUNDAY", "reporting_amount, exchange_rate, rate_at, rate_source") == (
        Decimal("10500.00"), Decimal("1.5"), datetime(2026, 3, 5, 13), "FRIDAY",
    )  # fmt: skip


def test_a_rate_expires_and_is_never_one(before, after):
    assert before.fact("RATE-WEEK-OLD", "reporting_amount") == Decimal("10500.00")
    for name in ("RATE-TOO-OLD", "NO-RATE"):
        assert before.fact(name, "reporting_amount, exchange_rate") == (None, None)
        assert "rate_missing" in before.findings(name, "FLAG")
    assert after.fact("NO-RATE", "reporting_amount") == Decimal("18000.00")
    assert "rate_missing" not in after.findings("NO-RATE", "FLAG")


@pytest.mark.parametrize("name", ["IN-ORDER", "OUT-OF-ORDER"])
def test_pending_and_settled_in_either_order_are_one_settled_transaction(after, name):
    assert after.fact(name, "status") == "SETTLED"
    events = after.column("select status from core.fct_transaction_events where transaction_id = ?", name)
    assert sorted(events) == ["PENDING", "SETTLED"]


def test_a_settled_transaction_is_final(after):
    assert after.fact("FINAL", "amount") == 100
    assert after.findings("FINAL") == {"settled_is_final"}


def test_a_repeated_row_is_a_duplicate(after):
    counts = "row_count, accepted_count, duplicate_count, quarantined_count"
    sql = f"select {counts} from quality.batches where feed = 'transactions' order by batch_id desc limit 1"
    assert after.one(sql) == (9, 7, 1, 1)


def test_reversals_link_by_id_or_whole_word_and_net_to_zero(before):
    assert before.fact("REV-1", "reverses_transaction_id") == "ORIG-1"
    assert [before.fact(name, "is_reversed") for name in ("ORIG-1", "ORIG-2", "REV-1")] == [True, True, False]
    assert before.fact("REV-NEAR", "reverses_transaction_id, has_moved_funds") == (None, False)
    assert "reversal_unlinked" in before.findings("REV-NEAR", "FLAG")
    sql = "select credit_amount, cumulative_net_amount from ledger.daily_balances where account_id = 'NETS'"
    assert before.one(sql) == (Decimal("409.76"), 0)


def test_a_negative_refund_swaps_its_sides(before):
    assert before.fact("REFUND", "amount, debit_account_id, credit_account_id, payer_id, payee_id") == (
        25, None, "SOLO", "FIRM", "ANN",
    )  # fmt: skip


def test_an_authorisation_reversal_is_an_event_only(before):
    where = "where transaction_id = 'AUTH-REV'"
    assert before.one(f"select count(*) from core.fct_transaction_events {where}") == 1
    assert before.one(f"select count(*) from core.fct_transactions {where}") == 0


def test_times_are_read_in_the_transactions_zone(before):
    assert before.fact("DUE-6", "transaction_at, business_date") == (datetime(2026, 11, 12, 21, 40), date(2026, 11, 13))
    assert before.fact("BARE", "business_date, retain_until") == (date(2026, 8, 3), date(2036, 8, 3))
    assert before.fact("BARE-SETTLED", "settled_at = transaction_at")
    assert before.fact("TWICE-2-30", "transaction_at") == datetime(2026, 4, 4, 16, 30)


def test_amounts_and_ids_are_kept_exactly(before):
    assert before.fact("LARGEST", "amount") == Decimal("999999999999999.99")
    assert before.fact("TIDIED", "amount, currency_code, amount_steps") == (
        Decimal("1234.5"),
        "USD",
        'tidied from "$1,234.5"',
    )
    assert before.one("select count(*) from core.fct_transactions where transaction_id like '1234567890%'") == 2
    assert before.one("select country from core.dim_party where party_id = '007'") == "NA"


def test_a_first_version_reaches_back_and_an_unknown_id_gets_a_placeholder(before):
    def account(name):
        key = before.fact(name, "debit_account_key")
        return before.one("select account_status, is_placeholder from core.dim_account where account_key = ?", key)

    assert account("BEFORE-VERSION") == account("AT-VERSION") == ("ACTIVE", False)
    assert account("STRANGER") == (None, True)
    assert before.findings("STRANGER", "FLAG") == {"account_unknown", "party_unknown", "party_missing"}


def test_a_missing_party_is_the_primary_holder(before):
    assert before.fact("JOINT", "payee_id, is_payee_inferred, is_payer_inferred") == ("ANN", True, False)


@pytest.mark.parametrize(
    ("name", "rejected", "flagged"),
    [
        ("MANY", {"amount_scale", "amount_sign", "code_unknown", "settled_before_initiated"}, None),
        ("BAD-1e3", {"amount_not_numeric"}, None),
        ("BAD-1_000", {"amount_not_numeric"}, None),
        ("BAD-Infinity", {"amount_not_numeric"}, None),
        ("BAD-0.00", {"amount_sign"}, None),
        ("BAD-", {"amount_missing"}, None),
        ("TOO-LARGE", {"amount_scale"}, None),
        ("NO-TIME", {"settled_without_time"}, None),
        ("EPOCH", {"time_invalid"}, None),
        ("KUNA-THEN", set(), None),
        ("KUNA-NOW", {"currency_unknown"}, None),
        ("TOTALS", set(), None),
        ("ORDER", set(), None),
        ("ODD", {"code_unknown"}, None),
        ("NEVER", {"time_invalid"}, None),
        ("NO-BRANCH", set(), "branch_unknown"),
        ("NO-SOURCE", set(), "provenance_missing"),
        ("OVER-MAX", set(), "above_maximum"),
        ("OVER-MAX-LATER", {"above_maximum"}, None),
        ("UNDER-MIN", set(), "below_minimum"),
        ("OVER-PRODUCT", set(), "above_maximum"),
        ("OVER-RISK", set(), "above_maximum"),
        ("DAILY-2", set(), "rolling_limit"),
        ("PREPAID-OUT", set(), "balance_protection"),
    ],
)
def test_each_rule_rejects_or_flags(before, name, rejected, flagged):
    assert before.findings(name) == rejected
    assert flagged is None or flagged in before.findings(name, "FLAG")
    assert before.one("select count(*) from quality.quarantine where record_id = ?", name) == bool(rejected)


def test_rows_within_their_limits_are_not_flagged(before):
    assert "above_maximum" not in before.findings("AT-MAX", "FLAG")
    assert "rolling_limit" not in before.findings("DAILY-1", "FLAG")


def test_a_finding_names_the_value_and_the_policy(before):
    detail, policy = before.one(
        "select detail, policy_version from quality.findings where record_id = 'OVER-MAX-LATER'"
    )
    assert "CHF 100000.01" in detail
    assert "rule_policy from 2026-06-01" in policy


def test_a_finding_on_every_row_is_recorded_once(before):
    sql = """select source_row from quality.findings join quality.batches using (batch_id)
        where file_name = 'transactions_bare.csv' and rule_code = 'provenance_missing'"""
    assert before.column(sql) == [None]


@pytest.mark.parametrize("shape", ["FLAT", "NESTED"])
@pytest.mark.parametrize("number", range(len(MONEY_STANDARD)), ids=lambda n: repr(MONEY_STANDARD[n][:2]))
def test_the_money_standards_examples(before, shape, number):
    amount, _, rule = MONEY_STANDARD[number]
    name = f"{shape}-{number}"
    accepted = before.column("select amount from core.fct_transaction_events where transaction_id = ?", name)
    assert accepted == ([] if rule else [Decimal(amount)])
    assert rule is None or rule in before.findings(name)


def test_quarantine_keeps_the_row_and_is_resolved_by_a_correction_or_review(before, after):
    sql = (
        "select is_resolved from quality.quarantine where record_id in ('CORRECTED', 'NOTED', 'EPOCH') order by row_id"
    )
    assert (before.column(sql), after.column(sql)) == ([False, False, False], [False, True, True])
    assert (
        before.one("select raw_row ->> 'amount' from quality.quarantine where record_id = 'CORRECTED'") == "10000.001"
    )


def test_a_void_batch_counts_for_nothing(after):
    sql = "select is_void, row_count, landed_count from quality.batches where file_name = 'transactions_mistake.csv'"
    assert after.one(sql) == (True, 0, 2)
    assert after.one("select count(*) from core.fct_transaction_events where transaction_id like 'VOIDED%'") == 0


def test_a_banks_own_columns_are_published_once_asked_for(before, after):
    assert before.rows("from core.transaction_attributes") == []
    assert after.rows("from core.transaction_attributes order by all") == [
        ("FINAL", "teller", "T-7"),
        ("IN-ORDER", "device", "Kiosk of Ann Aster"),
        ("IN-ORDER", "teller", "T-2"),
    ]
