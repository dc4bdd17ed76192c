"""One Australian bank that holds every hand-worked case, so that they share two builds."""

import json

import books
from conversions import conversion_cases
from support import cash, transaction

AWKWARD_NAME = 'O\'Brien & Sons <b>"Ünïcode"</b>'
CONVERSIONS = conversion_cases(7, "AUD", "HALF_EVEN")

# The money standard's examples, as (amount, currency, the rule that it breaks).
MONEY_STANDARD = [
    *((a, c, None) for a, c in [
        ("149.99", "USD"), ("-25.00", "EUR"), ("0.00", "GBP"), ("1000", "JPY"), ("10.500", "KWD"), ("100.00", "USD"),
        ("49.99", "EUR"), ("29.95", "GBP"), ("5.000", "BHD"), ("99.999", "TND"), ("0", "JPY"), ("10.90", "USD"),
    ]),
    *((a, c, "amount_scale") for a, c in [
        ("100", "USD"), ("100.0", "USD"), ("100.000", "USD"), ("149.9", "USD"), ("10.9", "USD"), ("49.990", "EUR"),
        ("49", "EUR"), ("29.9", "GBP"), ("1000.00", "JPY"), ("1000.0", "JPY"), ("10.50", "KWD"), ("10.5", "KWD"),
        ("5.00", "BHD"), ("99.99", "TND"),
    ]),
    *((a, "USD", "amount_format") for a in [
        149.99, 1099, "1.4999e2", "1.5e2", "1.5E2", "1.5e+2", "(25.00)", "+100.00", " 1.00", "1,000.00",
    ]),
    ("100", "usd", "currency_unknown"), ("1.00", "Usd", "currency_unknown"), ("1.00", "DOGE", "currency_unknown"),
    ("NaN", "USD", "amount_not_numeric"), (None, "USD", "amount_missing"), ("1.00", None, "required_missing"),
]  # fmt: skip

# (branch, when the cash was handed over, the TTR's due date), counted by hand on a calendar.
DEADLINES = [
    ("SYD", "2026-12-18", "2027-01-06"),
    ("SYD", "2026-03-27", "2026-04-14"),  # Good Friday and Easter Monday
    ("HBA", "2026-03-06", "2026-03-23"),  # Tasmania's Eight Hours Day
    ("SYD", "2026-10-30", "2026-11-13"),
    ("MEL", "2026-10-30", "2026-11-16"),  # Melbourne Cup
    ("SYD", "2026-07-31", "2026-08-17"),  # New South Wales' bank holiday
    ("BNE", "2026-11-12T21:40:00Z", "2026-11-27"),
    ("SYD", "2026-04-06T13:59:00Z", "2026-04-20"),  # 23:59 on Monday, daylight saving having ended
    ("SYD", "2026-04-06T14:00:00Z", "2026-04-21"),
    ("SYD", "2026-10-05T12:59:00Z", "2026-10-19"),  # 23:59 on Monday, daylight saving having begun
    ("SYD", "2026-10-05T13:00:00Z", "2026-10-20"),
]

DEPOSIT = {"credit_account_id": "SOLO", "payer_id": "ANN", "branch_id": "SYD"}


def _reference_data():
    def party(party_id, name, **more):
        address = {
            "address_line": "1 High St",
            "suburb": "Parramatta",
            "state": "NSW",
            "postcode": "2150",
            "country": "AU",
        }
        return {"party_id": party_id, "party_type": "PERSON", "legal_name": name} | address | more

    def branch(branch_id, city, state, **more):
        place = {"address_line": "2 Bank St", "suburb": city, "state": state, "postcode": "2000", "country": "AU"}
        return {"branch_id": branch_id, "branch_name": city, "time_zone": f"Australia/{city}"} | place | more

    holders = {
        "SOLO": "ANN",
        "JOINT": "ANN",
        "FIRM": "FIRM",
        "BOXED": "BOXED",
        "NAMELESS": "NAMELESS",
        "BANK": "BANK",
        "MOVER": "MOVER",
    }
    return {
        "settings": "name,value\ninstitution_name,<i>Test</i> Bank\n"
        "austrac_account_number,123456789\naustrac_re_number,7654321\n",
        "currencies": "currency_code,minor_unit\nBTC,8\n",
        "exemptions": "party_id,report_type,legal_basis,approved_by,valid_from,valid_to\n"
        "BANK,TTR,Rule 9,CO,2026-01-01,2026-06-01\n",
        "amount_limits": (
            "limit_type,currency_code,amount,product,risk_rating,effective_from\nMAX,CHF,100000.00,,,\nMIN,CHF,1.00,,,\n"
            "MAX,CHF,500,GOLD,,\nMAX,CHF,50,,HIGH,\nDAILY,SGD,100,,,\n"
        ),
        "rule_policy": "rule_code,severity,effective_from\nabove_maximum,REJECT,2026-06-01\n",
        "branches": [
            branch("SYD", "Sydney", "NSW"),
            branch("SYD", "Sydney", "NSW", address_line="9 New Rd", valid_from="2026-06-01"),
            branch("BNE", "Brisbane", "Queensland"),
            branch("MEL", "Melbourne", "VIC"),
            branch("HBA", "Hobart", "TAS"),
        ],
        "parties": [
            party("ANN", "Ann Aster", birth_date="1984-02-29", phone="02 9999 0000", email="ann@example.com",
                  id_type="Passport", id_number="PA1", id_issuer="DFAT", id_country="AU"),
            party("BOB", "=1+1 Bob", risk_rating="HIGH"),
            party("FIRM", AWKWARD_NAME, party_type="COMPANY", abn="51 824 753 556"),
            party("BOXED", "Box Holder", address_line="P.O. Box 7"),
            party("NAMELESS", "Unknown"),
            party("BANK", "Another Bank", party_type="COMPANY"),
            party("MOVER", "Moe Mover"),
            party("007", "Kept As Typed", country="NA"),
            party("NEVER", "Never Valid", valid_from="9999-12-31"),
            party("ODD", "Odd Risk", risk_rating="SEVERE"),
        ],
        "accounts": [
            *({"account_id": name, "account_type": "Savings", "account_number": f"N-{name}"} for name in holders),
            {"account_id": "GOLD", "product": "Gold"},
            {"account_id": "PREPAID", "account_type": "PREPAID", "opened_date": "2026-01-01", "currency_code": "AUD"},
            {"account_id": "LATE", "account_status": "ACTIVE", "valid_from": "2026-03-02 10:00:00"},
        ],
        "account_holders": [
            *({"account_id": a, "party_id": p, "holder_type": "PRIMARY"} for a, p in holders.items()),
            {"account_id": "JOINT", "party_id": "BOB", "holder_type": "JOINT"},
        ],
        "exchange_rates": [
            *CONVERSIONS[0],
            {"base_currency_code": "USD", "quote_currency_code": "AUD", "rate": "1.5", "rate_at": "2026-03-06",
             "rate_source": "FRIDAY"},
            {"base_currency_code": "USD", "quote_currency_code": "AUD", "rate": "1.6", "rate_at": "2026-03-20"},
            {"base_currency_code": "AUD", "quote_currency_code": "KWD", "rate": "0.2", "rate_at": "2026-03-02"},
        ],
    }  # fmt: skip


# The net amount and net cash of each, on the first day and on the second.
NETS = {
    "PARTLY": [("70.00", "0"), ("60.00", "0")],
    "REDONE": [("0", "0"), ("100.00", "0")],
    "TAKINGS": [("600.00", "600.00")] * 2,
    "DOLLARS": [("100.01", "0")] * 2,  # 150.02 x 66.67 / 100.01
    "DOLLARS-WHOLE": [("0", "0")] * 2,
    "NO-RATE-PARTLY": [(None, "0")] * 2,
    "NO-RATE-WHOLE": [("0", "0")] * 2,
    "NOT-YET-UNDONE": [("100.00", "0")] * 2,
    "CASH-UNDONE": [("0", "0")] * 2,
    "CASH-PENDING": [("0", "0"), ("10000.00", "10000.00")],
}


def undoing(original, amount, at="2026-03-20 10:00:00", **changes):
    return transaction(f"{original}/{amount}", amount, at, reverses_transaction_id=original, **changes)


def _reversals():
    usd, kes = {"currency_code": "USD"}, {"currency_code": "KES"}
    return [
        *(transaction(name) for name in ("PARTLY", "REDONE", "NOT-YET-UNDONE")),
        undoing("PARTLY", "30.00"),
        undoing("REDONE", "100.00"),
        undoing("NOT-YET-UNDONE", "100.00", status="PENDING"),
        cash("TAKINGS", "1000.00", cash_amount="600.00"),
        undoing("TAKINGS", "400.00"),
        *(transaction(name, "100.01", "2026-03-06 10:00:00", **usd) for name in ("DOLLARS", "DOLLARS-WHOLE")),
        undoing("DOLLARS", "33.34", **usd),
        undoing("DOLLARS-WHOLE", "100.01", **usd),
        *(transaction(name, **kes) for name in ("NO-RATE-PARTLY", "NO-RATE-WHOLE")),
        undoing("NO-RATE-PARTLY", "1.00", **kes),
        undoing("NO-RATE-WHOLE", "100.00", **kes),
    ]


def _transactions():
    swift = {"transaction_type": "SWIFT_TRANSFER", "debit_account_id": "SOLO", "payee_name": "Far Away Ltd"}
    chf = {"currency_code": "CHF"}
    return [
        *CONVERSIONS[1],
        *(cash(f"DUE-{n}", at=at, **DEPOSIT | {"branch_id": branch}) for n, (branch, at, _) in enumerate(DEADLINES)),
        # Lifecycle
        transaction("IN-ORDER", status="PENDING", teller="T-1", device="Kiosk of Ann Aster"),
        transaction("OUT-OF-ORDER"),
        transaction("FINAL", teller="T-7", device="", note="Not asked for"),
        transaction("ORIG-1", "204.88", credit_account_id="NETS"),
        transaction("REV-1", "204.88", status="REVERSED", reference="Reversal of ORIG-1.", debit_account_id="NETS"),
        transaction("ORIG-2", "204.88", credit_account_id="NETS"),
        transaction("REV-2", "204.88", reverses_transaction_id="ORIG-2", credit_account_id="NETS"),
        *_reversals(),
        transaction("REV-NEAR", status="REVERSED", reference="ORIG-12"),
        transaction("REFUND", "-25.00", purpose="Refund", debit_account_id="SOLO", payee_id="FIRM"),
        transaction("AUTH-REV", "0.00", purpose="authorisation reversal"),
        # Amounts and text
        transaction("TIDIED", "$1,234.5", currency_code="usd", transaction_type="direct credit"),
        transaction("YEN", "80", currency_code="JPY", reference="=1+1"),
        transaction("DINAR", "10.5", currency_code="KWD", reference="<b>x</b>"),
        transaction("LARGEST", "999999999999999.99"),
        transaction("TOO-LARGE", "1000000000000000.00"),
        transaction("12345678901234567890123"),
        transaction("12345678901234567890124"),
        transaction("MANY", "-1.005", channel="Fax", settled_at="2026-03-01"),
        *(transaction(f"BAD-{text}", text) for text in ("1e3", "1_000", "Infinity", "0.00", "")),
        transaction("NO-TIME", settled_at=""),
        transaction("EPOCH", at="epoch"),
        transaction("KUNA-THEN", at="2022-06-01", currency_code="HRK"),
        transaction("KUNA-NOW", currency_code="HRK"),
        transaction("BARE", at="2026-08-03"),
        transaction("BARE-SETTLED", settled_at="2026-03-02"),
        transaction("TWICE-2-30", at="2026-04-05 02:30:00"),
        transaction("TOTALS", "107.61", subtotal_amount="89.97", tax_amount="7.65", fee_amount="9.99"),
        transaction("NO-SOURCE", source_system=""),
        # Limits
        transaction("AT-MAX", "100000.00", **chf),
        transaction("OVER-MAX", "100000.01", **chf),
        transaction("OVER-MAX-LATER", "100000.01", "2026-06-01", **chf),
        transaction("UNDER-MIN", "0.99", **chf),
        transaction("OVER-PRODUCT", "500.01", debit_account_id="GOLD", **chf),
        transaction("OVER-RISK", "50.01", payer_id="BOB", **chf),
        transaction("DAILY-1", "60", currency_code="SGD", debit_account_id="GOLD"),
        transaction("DAILY-2", "60", "2026-03-02 11:00:00", currency_code="SGD", debit_account_id="GOLD"),
        transaction("PREPAID-IN", "50", credit_account_id="PREPAID"),
        transaction("PREPAID-OUT", "50.01", "2026-03-03", debit_account_id="PREPAID"),
        # References
        transaction("STRANGER", debit_account_id="NOWHERE", payee_id="NOBODY"),
        transaction("BEFORE-VERSION", at="2026-03-02 09:59:59", debit_account_id="LATE"),
        transaction("AT-VERSION", debit_account_id="LATE"),
        # Cash
        cash("UNDER", "9999.99", **DEPOSIT),
        cash("JOINT", **DEPOSIT | {"credit_account_id": "JOINT"}),
        cash("PART", "30000.00", cash_amount="12000.00", **DEPOSIT),
        cash("THIRD-PARTY", **DEPOSIT | {"payer_id": "BOB"}),
        cash("ATM", **DEPOSIT | {"payer_id": "", "transaction_type": "ATM_DEPOSIT", "channel": "ATM"}),
        cash("FIRM-OUT", transaction_type="CASH_WITHDRAWAL", debit_account_id="FIRM", payee_id="BOB", branch_id="MEL"),
        cash("DINAR-CASH", "2500.125", currency_code="KWD", **DEPOSIT),
        cash("SUNDAY", "7000.00", "2026-03-08", currency_code="USD", **DEPOSIT),
        cash("RATE-WEEK-OLD", "7000.00", "2026-03-13 23:00:00", currency_code="USD", **DEPOSIT),
        cash("RATE-TOO-OLD", "7000.00", "2026-03-14", currency_code="USD", **DEPOSIT),
        cash("NO-RATE", "9000.00", currency_code="GBP", **DEPOSIT),
        cash("CASH-FAILED", status="FAILED", **DEPOSIT),
        cash("CASH-PENDING", status="PENDING", **DEPOSIT),
        cash("CASH-UNDONE", **DEPOSIT),
        cash("CASH-UNDOING", status="REVERSED", reference="CASH-UNDONE", debit_account_id="SOLO"),
        cash("PO-BOX", **DEPOSIT | {"credit_account_id": "BOXED"}),
        cash("NAMELESS", **DEPOSIT | {"credit_account_id": "NAMELESS"}),
        cash("EXEMPT", **DEPOSIT | {"credit_account_id": "BANK"}),
        cash("EXEMPTION-OVER", at="2026-06-01", **DEPOSIT | {"credit_account_id": "BANK"}),
        cash("MOVED", **DEPOSIT | {"credit_account_id": "MOVER", "payer_id": "MOVER"}),
        cash("MACHINE-UPDATE", **DEPOSIT | {"transaction_type": "IDM_DEPOSIT"}),
        cash("CORRECTED", "10000.001", **DEPOSIT),
        cash("REVIEWED", "ten", **DEPOSIT),
        cash("NOTED", "ten", **DEPOSIT),
        cash("GREW", "9000.00", **DEPOSIT),
        cash("GREW", "19000.00", **DEPOSIT),
        cash("GREW", "9000.00", status="PENDING", **DEPOSIT),
        cash("OUTDATED", channel="IDM", recorded_at="2026-03-02 12:00:00", **DEPOSIT),
        cash("OUTDATED", status="FAILED", recorded_at="2026-03-02 11:00:00", **DEPOSIT),
        cash("ZEROED", channel="IDM", **DEPOSIT),
        cash("ZEROED", "0", purpose="AUTHORISATION_REVERSAL", **DEPOSIT),
        cash("REVIEWED-EARLY", "ten", **DEPOSIT),
        transaction("NO-BRANCH", branch_id="NOPE"),
        # Transfers
        transaction("IFTI", "0.01", payee_country="United States", instructed_at="2026-03-04", **swift),
        transaction("IFTI-NOWHERE", **swift | {"payee_name": ""}),
        transaction("IFTI-STOPPED", status="PENDING", payee_country="US", instructed_at="2026-03-02", **swift),
        transaction("WIRE-NOWHERE", **swift | {"transaction_type": "WIRE_TRANSFER"}),
        transaction("WIRE-HOME", payee_country="AUS", **swift | {"transaction_type": "WIRE_TRANSFER"}),
    ]


def _money_standard():
    def row(name, amount, currency):
        is_zero = amount in ("0", "0.00")
        purpose = "AUTHORISATION_REVERSAL" if is_zero else "REFUND"
        return transaction(name, amount, currency_code=currency, purpose=purpose)

    lines = []
    for number, (amount, currency, _) in enumerate(MONEY_STANDARD):
        nested = row(f"NESTED-{number}", amount, currency)
        nested["amount"] = {"amount": amount, "currency_code": nested.pop("currency_code")}
        lines += [row(f"FLAT-{number}", amount, currency), nested]
    parts = {"amount": "107.61", "subtotal_amount": "89.97", "tax_amount": "7.65", "fee_amount": "9.99"}
    order = {name: {"amount": value, "currency_code": "USD"} for name, value in parts.items()}
    lines.append(transaction("ORDER", currency_code="USD", discount_amount=None) | order)
    return "".join(json.dumps(line) + "\n" for line in lines)


def first_day(bank):
    bank.load(reviews="subject_id,reviewed_by,reviewed_at,note,not_reportable\nREVIEWED-EARLY,CO,2026-01-05,Old,yes\n")
    bank.load(**_reference_data(), transactions=_transactions())
    bank.cli("load", bank.write("transactions.jsonl", _money_standard()))
    bank.load(transactions_mistake=[cash("VOIDED", **DEPOSIT), cash("VOIDED-UNFILED", **DEPOSIT)])
    bank.load(transactions_bare="transaction_id,transaction_at,amount,currency_code,transaction_type,channel,status\n"
              "PLAIN-1,2026-03-02,1,AUD,FEE,ATM,PENDING\nPLAIN-2,2026-03-02,1,AUD,FEE,ATM,PENDING\n")  # fmt: skip
    bank.load(**books.first_feeds())
    suspicion = {
        "party_id": "ANN",
        "offence": "ML",
        "grounds": "Zebra grounds & <more>",
        "formed_at": "2026-04-02 09:00:00",
    }
    bank.load(
        suspicions=[
            suspicion | {"suspicion_id": "ZEBRA-ML", "reason": "AT", "transaction_ids": "JOINT SUNDAY IFTI-NOWHERE"},
            suspicion
            | {"suspicion_id": "ZEBRA-TF", "offence": "TF", "party_id": "FIRM", "formed_at": "2026-04-04 09:00:00"},
            suspicion | {"suspicion_id": "ZEBRA-TFN", "grounds": "Zebra quoted TFN 123 456 782"},
            suspicion | {"suspicion_id": "ZEBRA-BAD", "offence": "Zebra", "formed_at": "9999-12-31"},
        ]
    )
    bank.write("build.txt", bank.cli("build").out)


def second_day(bank):
    # Reports are filed by hand and from an export, before their facts change.
    by_hand = ["VOIDED", "MOVED", "CASH-PENDING"]
    bank.load(
        filings=[{"report_type": "TTR", "subject_id": name, "filed_at": "2026-03-17"} for name in by_hand]
        + [{"report_type": "SMR", "subject_id": "ZEBRA-ML", "filed_at": "2026-04-03"}]
    )
    out = bank.folder / "sent"
    bank.cli("export", "ttr", "--format", "xml", "--from", "2026-03-08", "--to", "2026-03-13", "--out", out)
    mistake = next(m for m in bank.manifests() if m["file_name"] == "transactions_mistake.csv")
    bank.cli("void", mistake["batch_id"], "--reason", "Loaded from the test system")
    bank.load(
        settings="name,value\nextra_columns,teller device\n",
        code_aliases="dimension,source_code,code\ntransaction_type,idm deposit,ATM_DEPOSIT\n",
        exchange_rates="base_currency_code,quote_currency_code,rate,rate_at\nGBP,AUD,2,2026-03-01\nUSD,AUD,1.55,2026-03-12\n",
        parties="party_id,party_type,legal_name,address_line,suburb,state,postcode,valid_from\n"
        "MOVER,PERSON,Moe Mover,7 Other St,Penrith,NSW,2750,2026-01-01\n",
        transactions=[
            transaction("IN-ORDER", teller="T-2"),
            transaction("OUT-OF-ORDER", status="PENDING"),
            transaction("FINAL", "101.00"),
            undoing("PARTLY", "10.00", "2026-07-01"),
            undoing("REDONE/100.00", "100.00", "2026-07-01"),
            transaction("BARE", at="2026-08-03"),
            cash("CASH-PENDING", **DEPOSIT),
            cash("CORRECTED", **DEPOSIT),
            transaction(
                "IFTI-STOPPED",
                status="CANCELLED",
                transaction_type="SWIFT_TRANSFER",
                debit_account_id="SOLO",
                payee_country="US",
            ),
        ],
        reviews="subject_id,reviewed_by,reviewed_at,note,not_reportable\nREVIEWED,CO,2026-03-05,A test row,yes\n"
        "NOTED,CO,2026-03-05,Asked the branch,\nOFF-DEPOSIT-balance:2026-03-04:balance,CO,2026-03-05,Rounding,\n",
        **books.second_feeds(),
    )
    [manifest] = out.glob("manifest*")
    bank.cli("filed", manifest, "--at", "2026-03-16", "--receipt", "R-1")
