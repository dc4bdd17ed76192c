"""Real files that nobody here wrote. The expected figures were worked out independently."""

import csv
import json
from decimal import Decimal

import pytest
from support import EXAMPLES, ROOT, public_file

from fincrime.project import seed

BERKA = {
    "transactions": "trans",
    "balances": "trans",
    "accounts": "account",
    "parties": "client",
    "account_holders": "disp",
    "branches": "district",
}
# The figures that the docs cite must be the ones measured.
MONITORING = (ROOT / "docs/monitoring.md").read_text("utf-8")
BREAKS = (
    "select balance_id, balance_date::varchar, difference from reconciliation.breaks where balance_date <= '1994-03-30'"
)


@pytest.fixture(scope="module")
def berka(shared):
    folder = public_file("data/berka")

    def prepare(bank):
        for feed, name in BERKA.items():
            bank.cli("load", folder / f"{name}.asc", "--mapping", EXAMPLES / "berka" / f"{feed}.yml")
        bank.cli("build")

    return shared("berka", prepare)


@pytest.mark.slow
def test_berka_totals(berka):
    assert berka.one("select count(*), sum(amount) from core.fct_transactions") == (49102, Decimal("315486449.80"))
    assert berka.rows("select source_row, rule_codes from quality.quarantine where feed = 'transactions'") == [
        (49104, "malformed_row")
    ]
    sql = "select count(*), sum(reporting_amount), count(*) filter (reporting_amount = 10000) from regulatory.ttr"
    assert berka.one(sql) == (9202, Decimal("199883689.00"), 28)


@pytest.mark.slow
def test_berka_breaks_only_by_its_own_rounding(berka):
    sql = "select count(*) from reconciliation.checks where check_code = 'balance' and balance_date <= '1994-03-30'"
    assert berka.one(sql) == 38821
    found = berka.rows(BREAKS)
    assert (len(found), max(abs(row[2]) for row in found)) == (1941, Decimal("0.20"))


@pytest.mark.slow
def test_a_missing_transaction_breaks_exactly_its_account_and_day(berka, tmp_path):
    lines = public_file("data/berka/trans.asc").read_bytes().split(b"\r\n")
    _, account, day, kind, _, amount, *_ = lines.pop(20000).decode().split(";")
    bank = berka.copy(tmp_path)
    bank.cli("void", 1, "--reason", "To lose one transaction")
    bank.cli("load", bank.write("trans.asc", b"\r\n".join(lines)), "--mapping", EXAMPLES / "berka/transactions.yml")
    assert bank.dbt("run", "--select", "+breaks").returncode == 0
    missing = (account, f"19{day[:2]}-{day[2:4]}-{day[4:]}", Decimal(amount) * (1 if "PRIJEM" in kind else -1))
    assert set(bank.rows(BREAKS)) ^ set(berka.rows(BREAKS)) == {missing}


@pytest.mark.slow
def test_few_real_customers_alert_in_any_month(berka):
    worst = berka.one("""
        select max(alerted / active) from (
            select date_trunc('month', business_date) as month, count(distinct account_id) as active
            from ledger.daily_balances group by all
        ) join (
            select date_trunc('month', alert_date) as month, count(distinct account_id) as alerted
            from monitoring.alerts where rule_code <> 'STRUCTURING' group by all
        ) using (month)""")
    assert worst < 0.01
    assert f"At most {worst:.2%} of active accounts" in MONITORING


@pytest.mark.slow
def test_amlsim_scores_as_the_docs_say(bank):
    folder = public_file("data/amlsim")
    bank.cli("run", folder / "transactions.csv", "--mapping", EXAMPLES / "amlsim/transactions.yml")
    scores = json.loads(bank.cli("backtest", "--labels", folder / "nodes.csv", "--format", "json").out)
    assert (scores["accounts"], scores["base_rate"]) == (20000, 0.0902)
    assert scores["top_5_percent"]["accounts"] == 1000
    assert f"| AMLSim | {scores['base_rate']:.2f} | {scores['average_precision']:.2f} |" in MONITORING


@pytest.mark.parametrize(
    ("name", "rates"),
    [
        ("rba-f11.1.csv", {("AUD", "USD", "0.6828", "2023-01-03"), ("AUD", "XDR", "0.5131", "2023-01-03")}),
        ("ecb-eurofxref-hist.csv", {("EUR", "AUD", "1.661", "2026-04-13"), ("EUR", "JPY", "186.43", "2026-04-10")}),
    ],
)
def test_central_banks_files_load_as_published(bank, name, rates):
    bank.cli("load", public_file(f"data/rates/{name}"))
    landed = bank.landed("base_currency_code", "quote_currency_code", "rate", "rate_at")
    assert rates <= set(landed)
    assert {row[1] for row in landed} <= {currency["currency_code"] for currency in seed("iso_currencies")}
    assert min(Decimal(row[2]) for row in landed) > 0


@pytest.mark.parametrize(
    ("name", "mapping", "paid_in", "paid_out"),
    [("nz_asb_account.csv", "asb.yml", "8450.00", "8450.00"), ("nz_kiwibank.csv", "kiwibank.yml", "0", "69.17")],
)
def test_bank_exports_load_through_the_examples(bank, name, mapping, paid_in, paid_out):
    bank.cli("load", public_file(f"data/bank_exports/{name}"), "--mapping", EXAMPLES / "bank_exports" / mapping)
    rows = bank.landed("amount", "credit_account_id is not null", "malformed")
    totals = [sum(Decimal(amount) for amount, is_in, _ in rows if is_in == side) for side in (True, False)]
    assert totals == [Decimal(paid_in), Decimal(paid_out)]
    assert not any(row[2] for row in rows)


def test_the_currency_seed_has_all_of_iso_4217():
    with public_file("data/iso4217/codes-all.csv").open(encoding="utf-8") as file:
        listed = [row for row in csv.DictReader(file) if row["AlphabeticCode"]]
    ours = {row["currency_code"]: row for row in seed("iso_currencies")}
    assert ours.keys() == {row["AlphabeticCode"] for row in listed}
    current = {row["AlphabeticCode"]: row["MinorUnit"].strip("-") for row in listed if not row["WithdrawalDate"]}
    assert {code: row["minor_unit"] for code, row in ours.items() if row["numeric_code"]} == current
