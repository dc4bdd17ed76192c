from decimal import Decimal

import pytest
from books import NAMED_EVENTS, ROLLED, TYPES

CENT = Decimal("0.01")


def legs(bank, name):
    return set(bank.rows("select ledger_account, side, amount from ledger.fct_postings where transaction_id = ?", name))


def breaks(bank, name):
    sql = "select check_code, day(balance_date), difference from reconciliation.breaks where balance_id = ?"
    return set(bank.rows(sql, name))


@pytest.mark.parametrize("name", [f"EVENT-{e}" for e in NAMED_EVENTS] + [f"TYPE-{t}" for t in TYPES])
def test_every_event_and_type_has_a_default(before, name):
    posted = legs(before, name)
    assert {(side, amount) for _, side, amount in posted} == {("DEBIT", 100), ("CREDIT", 100)}
    assert len({account for account, *_ in posted}) == 2


def test_a_deposit_debits_cash_and_credits_the_customer(before):
    assert legs(before, "JOINT") == {("CASH_ON_HAND", "DEBIT", 10000), ("CUSTOMER_ACCOUNTS", "CREDIT", 10000)}


def test_own_rules_post_by_date_and_a_reversal_undoes_them(before):
    assert legs(before, "SALE") == {("TILL", "DEBIT", 100), ("SALES", "CREDIT", 90), ("GST", "CREDIT", 10)}
    assert legs(before, "SALE-UNDONE") == {("TILL", "CREDIT", 100), ("SALES", "DEBIT", 90), ("GST", "DEBIT", 10)}
    assert ("FEES", "CREDIT", 2) in legs(before, "SALE-WITH-FEE-LATER")
    sql = "select closing_balance from ledger.trial_balance where ledger_account = 'TILL' order by posting_date"
    assert before.column(sql) == [100, 202, 102]


@pytest.mark.parametrize(
    ("name", "rule"), [("SALE-WITH-FEE", "posting_unbalanced"), ("UNDEFINED", "posting_undefined")]
)
def test_what_cannot_be_posted_is_flagged(before, name, rule):
    assert legs(before, name) == set()
    assert rule in before.findings(name, "FLAG")


def test_funds_that_did_not_move_post_nothing(before):
    assert legs(before, "STAR-3") == legs(before, "CASH-PENDING") == set()


@pytest.mark.parametrize(("kind", "column"), ROLLED)
def test_a_cent_breaks_one_formula_on_one_day(before, kind, column):
    found = {row for row in breaks(before, f"OFF-{kind}-{column}") if not row[0].endswith("_components")}
    assert found == {(column, 4, CENT)}


def test_a_balance_rolls_against_the_star_and_can_be_corrected(before, after):
    assert breaks(before, "STAR") == {("balance", 3, 5)}
    assert breaks(after, "STAR") == set()
    sql = "select closing_balance from ledger.daily_balances where account_id = 'STAR-ACCOUNT' order by business_date"
    assert after.column(sql) == [110, 80]


def test_past_due_has_a_ceiling_and_is_not_also_charged_off(before):
    assert breaks(before, "OVERPAID") == set()
    assert breaks(before, "PAST-DUE") == {("past_due_balance_ceiling", 1, CENT)}
    assert breaks(before, "DOUBLE") == {("past_due_charged_off", 2, 40)}


def test_a_reused_id_is_rejected_and_shown(before):
    assert before.findings("M1") == {"id_reused"}
    assert breaks(before, "MIXED") == {("id_reused", 2, 6)}


def test_activity_that_no_balance_covers_is_visible(before):
    sql = "select balance_id, reason, net_amount from reconciliation.unreconciled_activity"
    assert set(before.rows(sql)) == {("MIXED", "CURRENCY_MISMATCH", 7), ("NEVER-REPORTED", "BALANCE_NOT_REPORTED", 8)}


def test_a_check_without_its_columns_is_not_run(before):
    sql = "select check_code, outcome from reconciliation.checks where balance_id = 'MIXED' and day(balance_date) = 2"
    outcomes = dict(before.rows(sql))
    assert outcomes.pop("balance") == "PASSED"
    assert list(outcomes.values()) == ["NOT_RUN"] * 4


def test_a_review_resolves_a_break(after):
    assert after.column("select break_id from reconciliation.breaks where is_resolved") == [
        "OFF-DEPOSIT-balance:2026-03-04:balance"
    ]
