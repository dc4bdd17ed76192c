"""One bank that holds every way in which a duty could be lost, so that they share two builds."""

from damage import REFERENCE_FILES, damaged_files
from support import FAULTS, cash, transaction

CASES = FAULTS / "coverage"
DAMAGED_FILES, DAMAGED_CASES = damaged_files(seed=1, number=2000)
*EARLY_DAMAGE, LATE_DAMAGE = DAMAGED_FILES.items()
RATES = "base_currency_code,quote_currency_code,rate,rate_at,rate_source\n"
DAY = "2026-12-15 10:00:00"
VAGUE = {"transaction_type": "WIRE_TRANSFER", "debit_account_id": "A1", "uetr": "a" * 32, "payee_bic": "NWBK"}


def deposit(name, amount="15000.00", at=DAY, **changes):
    return cash(name, amount, at, **{"credit_account_id": "A1", "branch_id": "B1"} | changes)


def swift(name, **changes):
    return transaction(
        name, "500.00", DAY, **{"transaction_type": "SWIFT_TRANSFER", "debit_account_id": "A1"} | changes
    )


def _first_rows():
    card = {"transaction_type": "EFTPOS", "channel": "EFTPOS_TERMINAL", "debit_account_id": "A1"}
    late_in_perth = "2026-12-01T21:30:00+08:00"
    return [
        deposit("TWO", "11000.00"),
        deposit("TWO", "12000.00", "2026-12-16 10:00:00"),
        deposit("SHRANK", "13000.00", status="PENDING"),
        deposit("SHRANK", "1300.00"),
        deposit("PART-LATER", "13100.00", status="PENDING"),
        deposit("PART-LATER", "13100.00", cash_amount="4000.00"),
        deposit("NEVER-MOVED", "13200.00", status="PENDING"),
        deposit("NEVER-MOVED", "13200.00", status="CANCELLED"),
        deposit("MOVED", "13300.00", status="CLEARED"),
        deposit("MOVED", "13300.00", status="CANCELLED"),
        deposit("CORRECTED-AWAY", "13400.00", channel="Fax"),
        deposit("CORRECTED-AWAY", "134.00"),
        deposit("FILED-THEN-SHRANK", "13500.00", status="PENDING"),
        deposit("THIN-BRANCH", "13600.00", late_in_perth, status="PENDING", branch_id="BW"),
        deposit("THIN-BRANCH", "13600.00", late_in_perth, branch_id="", credit_account_id="NULL"),
        deposit("CHEQUE-METHOD", "13700.00", payment_method="Cheque"),
        *(deposit(f"BOTH-{n}", "13800.00") for n in (1, 2)),
        deposit("", "13900.00"),
        deposit("A7", "ten"),
        transaction("TIP", "50.00", DAY, status="AUTHORISED", merchant_id="CAFE", **card),
        transaction("TIP", "57.50", "2026-12-17 03:00:00", **card),
        deposit("NEAR", "4850.00", currency_code="GBP"),
        deposit("NOT-NEAR", "4849.99", currency_code="GBP"),
        deposit("OWN-RATE-NEAR", "5000.00", currency_code="GBP", original_amount="9900.00",
                original_currency_code="AUD", conversion_rate="0.505050505"),
        deposit("OWN-RATE-INVERTED", "6000.00", currency_code="GBP", original_amount="3000.00",
                original_currency_code="AUD", conversion_rate="2"),
        deposit("STILL-INVERTED", "9000.00", "2026-11-05 10:00:00", currency_code="USD"),
        deposit("SMALL-AT-EITHER", "900.00", "2026-11-05 10:00:00", currency_code="USD"),
        deposit("AFTER-FOUR", "6650.00", "2026-12-16 16:00:00", currency_code="USD"),
        swift("NOT-APPLICABLE", payee_country="N/A"),
        swift("NAMIBIA", payee_country="NA"),
        swift("NOT-OUR-ACCOUNT", credit_account_id="778899"),
        swift("OUR-ACCOUNTS", credit_account_id="AJ"),
        swift("OUT-AND-IN", payee_country="US"),
        swift("OUT-AND-IN", debit_account_id="", credit_account_id="AJ", payer_country="US"),
        deposit("SMALL-CANCELLED", "14100.00", "2026-12-15", status="PENDING"),
        deposit("SMALL-CANCELLED", "45.00", "2026-12-15", status="CANCELLED"),
        *(deposit("SLIPS", f"{n}000.00", "2026-12-15", status="PENDING", reference=f"Slip {n}") for n in (17, 18)),
        *(deposit("EQUAL-SLIPS", "14200.00", "2026-12-15", reference=f"Slip {n}") for n in (1, 2)),
        *(deposit("STAMPED", "14300.00", recorded_at=f"2026-12-{day}") for day in (16, 17)),
        *(deposit("THREE", n, credit_account_id=a) for n, a in (("5.00", "A1"), ("14400", "AJ"), ("14500", "AC"))),
        swift("HOME-LATER", status="PENDING"),
        swift("HOME-LATER", payer_country="AU", payee_country="AU"),
        swift("ABROAD-THEN-HOME", status="PENDING", payee_country="US"),
        swift("ABROAD-THEN-HOME", payer_country="AU", payee_country="AU"),
        swift("BALANCING", payee_country="US", message_kind="BALANCING"),
        swift("VIA-ABROAD", payer_country="AU", payee_country="AU", receiver_bic="DEUTDEFF"),
        swift("SLASHED", transaction_type="WIRE_TRANSFER", payee_country="AU",
              payee_account="/DE89-3704-0044-0532-0130-00"),
        swift("NOT-A-LEG", transaction_type="INTERNAL_TRANSFER", currency_code="USD", payee_account="021000021 1234"),
        swift("A-LEG", transaction_type="INTERNAL_TRANSFER", currency_code="USD", payee_account="062-000 1012"),
        deposit("TAKINGS", "15100.00", cash_amount="4000.00"),
        deposit("A-TENTH", "15200.00", cash_amount="1520.00"),
        deposit("NZD-NOTES", "9000.00", currency_code="NZD", transaction_type="CASH_WITHDRAWAL", credit_account_id="",
                debit_account_id="D1"),
        deposit("IMPLIED-SLIP", "1230.00", original_amount="8200.00", original_currency_code="USD"),
        transaction("CHECK", "0.00", DAY, status="AUTHORISED", **card),
        transaction("SETTLED-ZERO", "0.00", DAY, **card),
        *(transaction(f"VAGUE-{n}", f"{n}.00", DAY, **VAGUE) for n in (1, 2)),
    ]  # fmt: skip


def first_day(bank):
    bank.cli("load", FAULTS / "bank")
    for case in sorted(CASES.iterdir()):
        if case.name != "nz-cash-wire" and not (case / "m.yml").exists():
            bank.cli("load", case)
    bank.cli("load", FAULTS / "files/sci-notation-ids", FAULTS / "files/everyday-spellings/transactions.csv")
    for case, files, mapping in (
        ("narrative-changed", "day*.csv", "m.yml"),
        ("own-transfer", "?.csv", "m.yml"),
        ("own-transfer", "?_id.csv", "m_id.yml"),
    ):
        bank.cli("load", *sorted((CASES / case).glob(files)), "--mapping", CASES / case / mapping)
    bank.load(
        exchange_rates=RATES + "GBP,AUD,2,2026-12-15,RBA\nUSD,AUD,0.659,2026-11-04,\n",
        accounts="account_id,account_type\nA7,Nonsense\n",
        suspicions="suspicion_id,party_id,formed_at,offence,grounds,transaction_ids\nZEBRA,P1,2026-12-16,ML,Zebra,TWO\n",
        filings="report_type,subject_id,filed_at\nSMR,ZEBRA,2026-12-17\nSMR,TWO,2026-12-17\n",
        transactions_own=_first_rows(),
        transactions_mistake=[deposit("VOIDED")],
    )
    for case in sorted((FAULTS / "signs").iterdir()):
        for step in sorted(case.glob("[12]")) or [case]:
            bank.cli("load", step)
    bank.load(**REFERENCE_FILES, **dict(EARLY_DAMAGE))
    mistake = next(m for m in bank.manifests() if m["file_name"] == "transactions_mistake.csv")
    bank.cli("void", mistake["batch_id"], "--reason", "From the test system")
    bank.cli("build")


def second_day(bank):
    def review(subject, not_reportable="yes", feed=""):
        return f"{subject},CO,2026-12-18,Zebra note,{not_reportable},{feed}\n"

    second_of_two = bank.one(
        "select subject_id from regulatory.coverage where transaction_id = 'TWO' and subject_id <> 'TWO'"
    )
    bank.load(
        filings=f"report_type,subject_id,filed_at,receipt\nTTR,TWO,2026-12-18,R-7\nTTR,{second_of_two},2026-12-18,\n"
        "TTR,FILED-THEN-SHRANK,2026-12-18,\nTTR,MOVED,2026-12-18,\n"
    )
    bank.load(
        **dict([LATE_DAMAGE]),
        transactions_last=[deposit("FILED-THEN-SHRANK", "1350.00")],
        reviews="subject_id,reviewed_by,reviewed_at,note,not_reportable,feed\n"
        + review("PND-1")
        + review("BOTH-1")
        + review("BOTH-2")
        + review("perth-noon")
        + review("SHRANK")
        + review("THREE")
        + review("A7", feed="accounts")
        + review("USD/AUD@2026-11-02 13:00:00", ""),
    )
    bank.cli("build")
