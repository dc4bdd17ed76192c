"""Both halves of the promise: damage loses no report, and a healthy bank raises almost nothing.

`pytest -m slow -s tests/python/test_simulations.py` prints the figures in docs/signs.md.
"""

from decimal import Decimal

import pytest
from damage import REFERENCE_FILES, damaged_files, lost
from doubts import DAMAGED_CASES
from healthy import HealthyBank, noise


def assert_nothing_is_lost_and_nothing_rings(bank, cases):
    owed = sum(case.owed.total() for case in cases)
    print(f"\n{len(cases):,} cases owe {owed:,} reports, and {len(lost(bank, cases))} are lost")
    assert owed > len(cases) * 0.9
    assert lost(bank, cases) == []
    assert bank.rows("from regulatory.coverage where transaction_id like 'ORD%' and outcome <> 'NOT_REPORTABLE'") == []
    assert bank.rows("from quality.quarantine where record_id like 'ORDINARY%'") == []


def test_damaged_transactions_stay_answerable_and_ordinary_ones_quiet(reviewed):
    assert_nothing_is_lost_and_nothing_rings(reviewed, DAMAGED_CASES)


@pytest.mark.slow
@pytest.mark.parametrize("has_accounts", [True, False])
@pytest.mark.thorough
def test_more_damage_with_and_without_an_accounts_feed(bank, has_accounts):
    files, cases = damaged_files(seed=2 + has_accounts, number=20_000, has_accounts=has_accounts)
    bank.load(**{name: rows for name, rows in REFERENCE_FILES.items() if has_accounts or "rates" in name}, **files)
    bank.cli("build")
    assert_nothing_is_lost_and_nothing_rings(bank, cases)


@pytest.mark.slow
def test_a_healthy_bank_is_quiet_and_owes_what_was_planted(bank):
    healthy = HealthyBank(seed=1, customers=2000)
    bank.load(**healthy.files())
    bank.cli("build")
    found = noise(bank, healthy)
    print(f"\n{len(healthy.rows):,} rows, {len(healthy.planted)} reports:", *(f"{k} {v:.2f}" for k, v in found.items()))
    limits = {"doubts": 1, "flags": 10, "quarantined": 0, "percent_alerting": Decimal("0.3")}
    assert {name: found[name] for name, limit in limits.items() if found[name] > limit} == {}
    assert {report for report, _ in healthy.planted} == {"TTR", "IFTI"}
    assert set(bank.rows("select report_type, transaction_id from regulatory.obligations")) == healthy.planted
