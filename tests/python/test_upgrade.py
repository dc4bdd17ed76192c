"""A workspace that the first release built and filed from opens in this one, with nothing to do again."""

import pytest
from doubts import deposit, swift
from support import EXAMPLES, FAULTS, cash, released, transaction

pytestmark = pytest.mark.slow
STATEMENT = (
    "Account number,Effective Date,Transaction Date,Description,Transaction Code,Other Party Name,Amount,Balance\n"
    + "38-1,2026-01-30,2026-01-30,Rent,DIRECT DEBIT,,-400.00,600.00\n" * 2
)
SHIFTED = FAULTS / "files/trailing-field-shift"
# The first release valued this deposit at a rate that had not been published yet, and dated this one in Sydney.
CORRECTED = {"BEFORE-FOUR", "perth-atm"}
BLANKED = [
    "party_id,legal_name,phone,sanctions_status\nBLANKED,Ann Listed,0255550000,CONFIRMED_MATCH\n",
    "party_id,valid_from,phone,risk_rating\nBLANKED,2026-12-10,,HIGH\n",
]


def _rows():
    # Half past ten at night in Perth is the next day in Sydney.
    perth = {"credit_account_id": "A4", "branch_id": "BW"}
    return [
        deposit("PLAIN", payer_id="P3"),
        deposit("JOINT", "10000.00", credit_account_id="AJ"),
        deposit("NAIVE-IN-PERTH", "11000.00", "2026-12-01 22:30:00", branch_id="BW"),
        deposit("BEFORE-FOUR", "9000.00", "2026-12-16 09:30:00", currency_code="USD"),
        deposit("AFTER-FOUR", "9000.00", "2026-12-16 16:30:00", currency_code="USD"),
        deposit("CHEQUE-METHOD", "12000.00", payment_method="CHEQUE"),
        deposit("THIN", "13000.00", status="PENDING", payer_id="P3"),
        deposit("THIN", "13000.00"),
        deposit("REJECTED-FILED", "ten"),
        deposit("REJECTED-REVIEWED", "ten"),
        deposit("SMALL-THEN-LARGE", "50.00", "2026-11-02 10:00:00"),
        deposit("SMALL-THEN-LARGE", "14000.00"),
        *(deposit(f"TWIN-{n}", "16000.00") for n in (1, 2)),
        swift("OUT", payee_country="US", payee_name="Far Away"),
        swift("NOWHERE"),
        swift("UNKNOWN-ACCOUNT", debit_account_id="STRANGER", payee_country="US"),
        swift("IBAN", credit_account_id="DE89370400440532013000", payee_country="DE"),
        swift("THIN-OUT", status="PENDING", payee_country="US", payee_name="Far Away"),
        swift("THIN-OUT", payee_country="US"),
        *(cash(f"SPLIT-{day}", "9500.00", f"2026-11-{day}T22:30:00+08:00", **perth) for day in (10, 11, 12, 13)),
    ]


def _prepare(bank):
    feeds = [FAULTS / "bank", FAULTS / "coverage/perth-date", bank.write("transactions.csv", _rows())]
    suspicion = "suspicion_id,party_id,formed_at,offence,grounds,transaction_ids\nS,P1,2026-12-16,ML,Odd,PLAIN OUT\n"
    released(bank, "load", bank.write("statement.csv", STATEMENT), "--mapping", EXAMPLES / "bank_exports/kiwibank.yml")
    released(bank, "load", SHIFTED / "stmt.csv", "--mapping", SHIFTED / "m.yml")
    feeds += [bank.write(f"parties_{n}.csv", rows) for n, rows in enumerate(BLANKED)]
    released(bank, "run", *feeds, bank.write("suspicions.csv", suspicion))
    filings = ["report_type,subject_id,filed_at", "TTR,REJECTED-FILED,2026-12-17", "TTR,SMALL-THEN-LARGE,2026-12-17"]
    decisions = [f"{alert},CLOSED,2026-12-18" for alert in bank.column("select alert_id from monitoring.alerts")]
    casework = {
        "filings": filings,
        "alert_decisions": ["alert_id,decision,decided_at", *decisions],
        "reviews": [
            "subject_id,reviewed_by,reviewed_at,note,not_reportable",
            "REJECTED-REVIEWED,CO,2026-12-17,Test,yes",
        ],
    }
    released(bank, "load", *(bank.write(f"{feed}.csv", "\n".join(lines) + "\n") for feed, lines in casework.items()))
    for extract in ("ttr", "ifti", "smr"):
        released(bank, "export", extract, "--out", bank.folder / extract)
    for manifest in bank.folder.glob("*/manifest*"):
        released(bank, "filed", manifest, "--at", "2026-12-18")


@pytest.fixture(scope="module")
def old(shared):
    return shared("released", _prepare)


@pytest.fixture(scope="module")
def upgraded(shared, old):
    return shared("upgraded", lambda bank: old.copy(bank.folder).cli("build"))


def test_it_can_be_read_before_it_is_built_again(old, tmp_path):
    assert "outdated" in old.status()
    old.cli("export", "ttr", "--include-filed", "--out", tmp_path)
    assert "fincrime build" in old.cli("report", "--out", tmp_path / "page.html", expect=1).err
    assert "unaltered" in old.cli("verify").out
    assert "fincrime build" in old.cli("trace", "PLAIN", expect=1).err


def test_only_a_corrected_fact_needs_amendment(old, upgraded):
    filed = "select subject_id from regulatory.obligations where status = 'FILED'"
    assert len(old.column(filed)) == 18
    assert set(upgraded.column(filed)) == set(old.column(filed)) - CORRECTED
    assert upgraded.rows("select needs_amendment, filed_at is not null from restricted.smr") == [(False, True)]
    assert "unaltered" in upgraded.cli("verify").out


def test_what_a_file_of_a_few_columns_blanked_comes_back(old, upgraded):
    sql = "select sanctions_status, phone, risk_rating from core.dim_party where party_id = 'BLANKED' and is_current"
    assert (old.one(sql), upgraded.one(sql)) == ((None, None, "HIGH"), ("CONFIRMED_MATCH", None, "HIGH"))


def test_decisions_and_reviews_still_hold(old, upgraded):
    sql = "select alert_id, status, has_activity_since_decision from monitoring.alerts order by 1"
    assert "STRUCTURING" in old.column("select rule_code from monitoring.alerts")
    assert upgraded.rows(sql) == old.rows(sql)
    assert upgraded.coverage("REJECTED-REVIEWED") == [("NOT_REPORTABLE", "REVIEWED")]


def test_a_file_loaded_before_is_skipped_and_its_ids_are_the_same(old, tmp_path):
    bank = old.copy(tmp_path)
    mapping = ("--mapping", EXAMPLES / "bank_exports/kiwibank.yml")
    for again in (bank.cli("load", FAULTS / "bank"), bank.cli("load", bank.write("again.csv", STATEMENT), *mapping)):
        assert again.out == "" and "Warning" not in again.err
    assert "reads it differently" in bank.cli("load", SHIFTED / "stmt.csv", "--mapping", SHIFTED / "m.yml").err
    bank.cli("load", bank.write("overlapping.csv", STATEMENT + "\n"), *mapping)
    ids = old.rows("select transaction_id from core.fct_transactions where debit_account_id = '38-1' order by 1")
    assert len(ids) == 2 and bank.landed("transaction_id") == ids


def test_a_project_that_it_made_still_builds_and_is_remembered(bank):
    project = bank.folder / "ours"
    released(bank, "init", project)
    rule = project / "models/custom_large_cheque.sql"
    documented = "({{ fincrime.monitored('CUSTOM_LARGE_CHEQUE', ref('int_attempts')) }}) as monitored"
    rule.write_text(
        rule.read_text().replace("{{ ref('fct_transactions') }}", documented).replace("50000", "min_amount")
    )
    cheque = transaction("CHEQUE", "700.00", transaction_type="CHEQUE", credit_account_id="A")
    parameters = bank.write(
        "monitoring_parameters.csv", "rule_code,parameter,value\nCUSTOM_LARGE_CHEQUE,min_amount,700\n"
    )
    released(bank, "run", bank.write("transactions.csv", [cheque]), parameters, "--project", project)
    alerts = bank.rows("select alert_id, rule_code from monitoring.alerts")
    bank.cli("build")
    assert bank.rows("select alert_id, rule_code from monitoring.alerts") == alerts
    assert [rule_code for _, rule_code in alerts] == ["CUSTOM_LARGE_CHEQUE"]
    bank.cli("build", "--core", "--rebuild")


def test_a_report_that_would_now_be_worded_differently_stays_filed(bank):
    cases = [FAULTS / "reports" / case for case in ("ttr-content", "cash-direction", "smr-content")]
    released(bank, "load", FAULTS / "bank")
    released(bank, "run", *cases)
    for extract in ("ttr", "ifti", "smr"):
        released(bank, "export", extract, "--out", bank.folder / extract)
    with bank.not_building():
        for manifest in bank.folder.glob("*/manifest*"):
            bank.cli("filed", manifest, "--at", "2026-12-18")
    bank.cli("build")
    statuses = dict(bank.rows("select subject_id, status from regulatory.obligations"))
    # The first release refused the trust, so its report named no customer.
    assert len(statuses) > 30 and [name for name in statuses if statuses[name] != "FILED"] == ["trust"]
    assert bank.column("select needs_amendment from restricted.smr") == [False] * 3
