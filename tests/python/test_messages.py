"""One payment is one transaction and one report, from whichever sources it arrives."""

import csv
import json
from decimal import Decimal

import pytest
from messages import OURS, THEIRS, aba, mt, mt940, pacs, pacs_payment, pacs_return, uetr
from support import public_file, transaction

COVER = ":21:SAME\n:58A:FARBUS33\n:50K:/12345678\nAnn Aster\n:59:/777\nPayee\n"
NPP = "<PmtTpInf><SvcLvl><Prtry>npp.clear.01-sct.04</Prtry></SvcLvl></PmtTpInf>"
CHARGED = '<InstdAmt Ccy="USD">1000</InstdAmt><ChrgsInf><Amt Ccy="USD">10</Amt></ChrgsInf>'
RENT = "260303D10,NTRFNONREF"


def wire(name, amount, number=None, **changes):
    row = {"transaction_type": "SWIFT_TRANSFER", "currency_code": "USD", "debit_account_id": "A1"}
    return transaction(name, amount, **row | {"uetr": uetr(number) if number else ""} | changes)


def _first_day(bank):
    files = {
        "settings.csv": f"name,value\ninstitution_bic,{OURS}\n",
        "accounts.csv": "account_id,account_number,bsb\nA1,12345678,062-000\nNOSTRO,N-1,\n",
        "a.xml": pacs(
            [
                pacs_payment(1, "990.00", more=CHARGED),
                pacs_payment(2, "200.00"),
                pacs_payment(3, "300.00", payer=THEIRS, payee=OURS),
                pacs_payment(4, "400.00", payer=THEIRS, payee="THRDGB2L"),
                pacs_payment(5, "50000.00"),
                pacs_payment(6, "600.00"),
                pacs_payment(7, "7.001"),
                pacs_payment(8, "800.00", "AUD", payee="HOMEAU2S", more=NPP),
                pacs_payment(9, "900.00", account="99990000"),
            ]
        ),
        "b.rje": "$".join([mt(1, "990,", "202", COVER), mt(11, "110,"), mt(12, "110,")]),
        "c.sta": mt940("N-1", "C260301USD5000,", [f"260302D990,NTRFX\n:86:{uetr(1)}"], "C260302USD4010,"),
        "d.aba": aba([12345, 12345, 50000]),
        "e.sta": mt940("9", "C260301AUD100,", ["260302C5,NTRFNONREF", RENT, RENT], "C260303AUD85,"),
        "transactions.csv": [
            wire("CORE-1", "1000.00", 1),
            wire("CORE-5", "500.00", 5),
            wire("CORE-6", "600.00", payee_country="US"),
            wire("CORE-ALONE", "123.00", 99, payee_country="US"),
        ],
    }
    bank.cli("run", *[bank.write(f"inbox/{name}", content) for name, content in files.items()])


def _second_day(bank):
    bank.cli("export", "ifti", "--out", bank.folder / "out")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("fincrime.exports.filing.build_and_summarise", lambda *_: None)
        bank.cli("filed", *bank.folder.glob("out/manifest*"), "--at", "2026-03-03")
    overlapping = mt940("9", "C260302AUD105,", [RENT, RENT, "260304RC5,NTRFNONREF"], "C260304AUD80,")
    after_a_gap = mt940("9", "C260309AUD50,", ["260310C1,NTRFNONREF"], "C260310AUD51,")
    files = {
        "f.sta": overlapping + after_a_gap,
        "g.xml": pacs_return(1, "980.00") + pacs([pacs_payment(2, "195.00")]),
        "accounts.csv": "account_id,account_number\nA9,99990000\n",
        "transactions.csv": [wire("CORE-3", "300.00", 3, debit_account_id="", credit_account_id="A1")],
        "reviews.csv": "subject_id,reviewed_by,reviewed_at,note,not_reportable\nCORE-6,CO,2026-03-05,Same,yes\n",
    }
    bank.cli("run", *[bank.write(f"later/{name}", content) for name, content in files.items()])


@pytest.fixture(scope="module")
def first(shared):
    return shared("messages", _first_day)


@pytest.fixture(scope="module")
def later(shared, first):
    return shared("more_messages", lambda bank: _second_day(first.copy(bank.folder)))


def payment(bank, number, columns):
    return bank.rows(
        f"select {columns} from core.fct_transactions where uetr = ? order by business_date, 1", uetr(number)
    )


def test_a_core_row_its_message_its_cover_and_its_entry_are_one_report(first):
    sql = "select transaction_id, amount, payee_name, payee_account, payee_bic, payee_country from regulatory.ifti"
    assert first.rows(f"{sql} where uetr = ?", uetr(1)) == [("CORE-1", 1000, "Payee & Co", "777", THEIRS, "US")]
    sql = "select message_type, amount, instructed_amount, charges_amount from core.payment_messages"
    assert first.rows(f"{sql} where transaction_id = 'CORE-1' order by batch_id") == [
        ("pacs.008", 990, 1000, 10),
        ("MT202", 990, None, None),
        ("MT940", 990, None, None),
    ]
    assert first.cli("trace", "CORE-1").out.count("another sighting") == 3


@pytest.mark.slow
def test_our_side_is_found_by_bic_and_number(first, later):
    sides = "debit_account_id, credit_account_id"
    assert [payment(first, n, sides) for n in (2, 3, 4, 9)] == [
        [("A1", None)],
        [(None, "A1")],
        [(None, None)],
        [("99990000", None)],
    ]
    assert payment(later, 9, sides) == [("A9", None)]


@pytest.mark.parametrize(
    ("number", "reasons"),
    [(2, ["CROSS_BORDER"]), (3, ["CROSS_BORDER"]), (4, ["BOTH_SIDES_OVERSEAS"]), (7, ["QUARANTINED"]), (8, [])],
)
def test_every_message_is_judged(first, number, reasons):
    sql = "select reason from regulatory.coverage join staging.stg_transactions using (transaction_id) where uetr = ?"
    assert first.column(sql, uetr(number)) == reasons


@pytest.mark.slow
def test_what_only_looks_the_same_is_flagged_and_both_are_owed(first, later):
    assert payment(first, 5, "amount") == [(500,), (50000,)]
    assert "uetr_shared" in first.findings("CORE-5", "FLAG") and "looks_the_same" in first.findings("CORE-6", "FLAG")
    assert first.one("select count(*) from regulatory.ifti where amount in (110, 500, 50000, 600)") == 6
    assert first.one("select count(*) from quality.findings where rule_code in ('uetr_shared', 'looks_the_same')") == 4
    assert later.coverage("CORE-6", "IFTI") == [("NOT_REPORTABLE", "STRUCK_OUT")]


@pytest.mark.slow
def test_a_filed_payment_keeps_its_id_and_is_not_owed_again(first, later):
    for number in (2, 3):
        assert payment(later, number, "transaction_id, amount") == payment(first, number, "transaction_id, amount")
    assert later.column("select subject_id like 'R1-%' from regulatory.obligations where status = 'OWED'") == [True]
    assert "CORE-3" not in later.column("select transaction_id from core.fct_transactions")
    assert "another sighting" in later.cli("trace", "CORE-3").out


@pytest.mark.slow
def test_a_return_is_a_linked_transfer_of_its_own(later):
    assert payment(later, 1, "amount, reverses_transaction_id, credit_account_id") == [
        (1000, None, None),
        (980, "CORE-1", "A1"),
    ]


@pytest.mark.slow
def test_a_payment_in_only_one_source_is_in_status(first, later):
    sql = "select transaction_id from regulatory.unmatched_payments where seen_only_in = 'CORE' order by 1"
    assert first.column(sql) == ["CORE-5", "CORE-6", "CORE-ALONE"]
    # Payments 2, 3, 5, 6, 9, 11 and 12. Then 3 is matched, and a return comes.
    assert (first.status()["only_in_core"], first.status()["only_in_messages"]) == (3, 7)
    assert (later.status()["only_in_core"], later.status()["only_in_messages"]) == (2, 7)


def test_a_payroll_counts_once(first):
    sql = "select debit_account_id, count(*), sum(amount) from core.fct_transactions where source_system = 'ABA'"
    assert first.rows(f"{sql} group by all") == [("A1", 3, Decimal("746.90"))]
    sql = "select row_count, duplicate_count, control_status from quality.batches where file_name = 'd.aba'"
    assert first.one(sql) == (4, 1, "MATCHED")


@pytest.mark.slow
def test_statements_overlap_without_doubling_and_a_gap_is_a_break(first, later):
    assert first.rows("from reconciliation.breaks") == []
    assert (
        first.one("select count(*) from reconciliation.checks where check_code = 'balance' and outcome = 'PASSED'") == 2
    )
    assert later.one("select count(*), sum(amount) from core.fct_transactions where debit_account_id = '9'") == (3, 25)
    assert later.rows("select balance_date::varchar, difference from reconciliation.breaks") == [("2026-03-09", -30)]


def _samples_and_a_generated_bank(bank):
    """Each sample statement gets an account of its own, since several share one."""
    folder = public_file("data/messages")
    for number, path in enumerate(sorted(folder.glob("*/*"))):
        text = path.read_bytes().replace(b":25:", b":25:S%d-" % number)
        for tag in (b"<IBAN>", b"<Id>CH", b"<camt:Id>", b"<Id>487"):
            text = text.replace(tag, tag.replace(b">", b">S%d-" % number)) if "camt" in path.parent.name else text
        bank.write(f"inbox/{path.parent.name}_{path.name}", text)
    bank.cli("generate", bank.folder / "inbox/bank", "--transactions", 30_000, "--messages")
    (bank.folder / "inbox/bank/transactions.csv").unlink()
    bank.cli("run", bank.folder / "inbox")


@pytest.fixture(scope="module")
def samples(shared):
    return shared("samples", _samples_and_a_generated_bank)


@pytest.mark.slow
def test_the_generators_messages_give_the_iftis_of_its_csv(samples, demo):
    sql = """select uetr, business_date, due_date, direction, amount, currency_code, reporting_amount, customer_names,
        account_number, payer_name, payer_address, payer_country, payer_account, payer_bic, payee_name, payee_address,
        payee_country, payee_account, payee_bic, missing_details from regulatory.ifti
        where status = 'SETTLED' and business_date >= '2026-01-01' order by all"""
    assert len(demo.rows(sql)) > 150
    assert samples.rows(sql) == demo.rows(sql)


@pytest.mark.slow
def test_a_sample_statement_breaks_only_if_it_does_not_add_up(samples):
    # Two samples were created at 09:25:S50, which is no time.
    assert samples.rows("select reasons like '%09:25:S5%' from quality.quarantine") == [(True,), (True,)]
    with (public_file("data/messages") / "expected.tsv").open() as file:
        stated = {row["file"]: row["balances_open_close_reconciles"] for row in csv.DictReader(file, delimiter="\t")}
    expected = {name.replace("/", "_"): all(s[2] for s in json.loads(text)) for name, text in stated.items() if text}
    found = samples.rows("""
        select file_name, bool_and(outcome = 'PASSED') from reconciliation.checks
        join (select distinct balance_id, batch_id from staging.stg_balances where statement_id is not null)
            using (balance_id) join quality.batches using (batch_id)
        where check_code = 'balance' and not_run_reason is distinct from 'it is the opening balance' group by all""")
    assert dict(found) == expected
