"""The requirement documents' finer points, and a marker in every column that the masked copy must hide."""

from decimal import Decimal

import pytest
from support import FAULTS, transaction
from test_governance import published

from fincrime.feeds import feeds

CASES = FAULTS / "requirements"
MARKER = "Zqxjkv"
PLAIN = {"time": "2026-03-02", "date": "2026-03-02", "amount": "1.00", "rate": "1", "currency": "AUD"}
CODES = {"transaction_type": "SWIFT_TRANSFER", "channel": "SWIFT", "status": "PENDING", "type": "FEE"}
CODES |= {"balance_type": "DEPOSIT", "offence": "ML", "report_type": "TTR", "decision": "CLOSED"}


def _marked(feed):
    """For each column, a row with the marker there. Then the marker in each place of a row that is too short."""
    rows = []
    for number, marked in enumerate(feed.columns):
        row = dict.fromkeys(feed.columns, "")
        for name in feed.required or feed.key:
            row[name] = CODES.get(name) or PLAIN.get(feed.columns[name].type, f"M{number}")
        is_id = marked.endswith("_id") and marked != "reverses_transaction_id"
        rows += [] if is_id else [",".join((row | {marked: f"{MARKER} {number}"}).values())]
    short = [",".join([f"{MARKER} short"] * n) for n in range(1, len(feed.columns))]
    return "\n".join([",".join(feed.columns), *rows, *short, rows[0]]) + "\n"


def _prepare(bank):
    files = [path for path in sorted((CASES / "day1").iterdir()) if path.name != "posting_rules.csv"]
    bank.cli("load", *files)
    bank.cli("load", CASES / "sides", CASES / "day2")
    bank.cli("load", CASES / "cents.csv", "--mapping", CASES / "cents.yml")
    halves = {"currency_code": "USD", "at": "2026-07-01"}
    bank.load(
        exchange_rates="base_currency_code,quote_currency_code,rate,rate_at\nUSD,AUD,0.5,2026-06-30\n",
        amount_limits="limit_type,currency_code,amount,party_id\nMAX,CHF,10,\nMAX,CHF,20,TRUSTED\n",
        transactions=[
            transaction("FXHALF-JULY", "0.05", **halves),
            transaction("TOPUP", ledger_event="TOPUP", bookkeeping_config="SHOP"),
            *(transaction(name, "20.00", currency_code="CHF", payer_id=name) for name in ("TRUSTED", "OTHER")),
        ],
    )
    bank.cli("load", FAULTS / "reports/masked-copy")
    for folder, rows in (("a", 1), ("b", 2)):
        bank.cli("load", bank.write(f"{folder}/transactions_z.csv", [transaction(f"{folder}{n}") for n in range(rows)]))
    bank.load(control_totals_z="file_name,row_count\na/transactions_z.csv,50\nb/transactions_z.csv,2\n")
    bank.load(**{feed.name: _marked(feed) for feed in feeds().values() if feed.kind != "configuration"})
    bank.cli("build")


@pytest.fixture(scope="module")
def required(shared):
    return shared("required", _prepare)


def test_an_amount_cannot_balance_a_subtotal_alone(bank):
    refusal = bank.cli("load", CASES / "day1/ledger_accounts.csv", CASES / "day1/posting_rules.csv", expect=2)
    assert "SALE cannot balance" in refusal.err


@pytest.mark.slow
def test_a_dated_setting_judges_only_later_rows(required):
    assert required.fact("ROUND", "amount") == Decimal("10000.02")
    assert [required.fact(name, "reporting_amount") for name in ("FXHALF", "FXHALF-JULY")] == [
        Decimal("0.02"),
        Decimal("0.03"),
    ]


@pytest.mark.slow
def test_what_was_done_to_an_amount_is_kept(required):
    rate, currency, steps = required.fact("R9", "conversion_rate, original_currency_code, amount_steps")
    assert (rate, currency) == (Decimal("1.0838"), "USD") and "by ecb at 2026-03-02 00:00:00" in steps
    assert "exchange_rate" in required.one("select reasons from quality.quarantine where record_id = 'R9BAD'")
    assert "* 1.1" in required.fact("CENTS", "amount_steps")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("rule", "flagged"),
    [
        ("balance_protection", ["NOACC", "PREPAID"]),
        ("settled_time_unexpected", ["FAILEDSET", "REVIEW"]),
        ("possible_reversal", ["REVSET"]),
        ("above_maximum", ["OTHER"]),
    ],
)
def test_flags(required, rule, flagged):
    sql = "select record_id from quality.findings where rule_code = ? and record_id not like 'M%' order by 1"
    assert required.column(sql, rule) == flagged


@pytest.mark.slow
def test_a_posting_names_its_definition_and_a_positive_side_is_a_debit(required):
    assert required.rows("""
        select ledger_account, side, definitions.ledger_event, leg_count
        from ledger.fct_postings join ledger.transaction_definitions as definitions using (definition_id)
        where transaction_id = 'TOPUP' order by 1
    """) == [("SALES", "CREDIT", "TOPUP", 2), ("TILL", "DEBIT", "TOPUP", 2)]


@pytest.mark.slow
def test_status_shows_a_check_that_could_not_run(required, demo):
    assert required.status()["checks_not_run"] == 1
    assert "checks_not_run" not in demo.status()


@pytest.mark.slow
def test_the_masked_copy_hides_a_marker_in_any_column(required, tmp_path):
    def showing(role):
        tables = published(required, tmp_path / role, role)
        return [
            name for name, rows in tables.items() if any(word in str(rows).lower() for word in ("zqxjkv", "citizen"))
        ]

    for role in ("COMPLIANCE_OFFICER", "TRANSACTION_MONITORING_SYSTEM"):
        (tmp_path / role).mkdir()
    assert {"regulatory.coverage", "core.dim_party", "core.fct_transactions"} <= set(showing("COMPLIANCE_OFFICER"))
    assert showing("TRANSACTION_MONITORING_SYSTEM") == []


@pytest.mark.slow
def test_files_of_one_name_each_answer_to_their_own_control_total(required):
    sql = "select control_status from quality.batches where file_name = 'transactions_z.csv' order by batch_id"
    assert required.column(sql) == ["MISMATCHED", "MATCHED"]
