"""One messy history, and ways to deal it into batches."""

import csv
import random
from datetime import date, timedelta

from damage import damaged_files
from support import cash, transaction

LAST_DAY = date(2026, 4, 20)
BANKS = ["", "AAAAAU2S", "BBBBAU2S"]


def _generated(bank, transactions, days, seed):
    folder = bank.folder / "generated"
    bank.cli("generate", folder, "--transactions", transactions, "--days", days, "--seed", seed, "--end", LAST_DAY)
    return {path.stem: list(csv.DictReader(path.read_text("utf-8").splitlines(True))) for path in folder.glob("*.csv")}


def history_with_late_rows(bank, seed):
    """A bank's feeds, and what comes later: some of its planted rows, and others moved to new accounts."""
    feeds, rng = _generated(bank, 40_000, 300, seed), random.Random(seed)
    planted = sorted({row["transaction_id"] for row in feeds.pop("planted")} - {""})
    withheld = set(rng.sample(planted, len(planted) // 4))
    rows = feeds["transactions"]
    late = [row for row in rows if row["transaction_id"] in withheld]
    feeds["transactions"] = [row for row in rows if row["transaction_id"] not in withheld]
    pending = [row for row in feeds["transactions"] if row["status"] == "PENDING" and row["debit_account_id"]]
    late += [
        row | {"debit_account_id": rng.choice(feeds["accounts"])["account_id"], "recorded_at": "2026-05-01"}
        for row in rng.sample(pending, 20)
    ]
    return feeds, late


def _sightings(rng, settled, feeds):
    """Messages, as their readers would land them: for the bank's wires, returning them, and on a statement."""
    numbers = {row["account_id"]: row["account_number"] for row in feeds["accounts"]}
    rows = []
    for n, wire in enumerate(row for row in settled if row["uetr"] and row["debit_account_id"]):
        seen = wire | {"debit_account_id": "", "payer_account": numbers[wire["debit_account_id"]]}
        seen |= {"message_type": "MT103", "message_kind": "CUSTOMER", "payer_bic": "EXMBAU2S", "charges_amount": "1.5"}
        rows += [seen | {"transaction_id": f"M{n}", "uetr": wire["uetr"] * (n % 4 > 0), "reference": "Invoice"}]
        back = {"message_kind": "RETURN", "payer_account": "", "payer_bic": "", "payee_bic": "EXMBAU2S"}
        back |= {"transaction_at": str(LAST_DAY), "settled_at": str(LAST_DAY), "payee_country": "", "payee_account": ""}
        rows += [seen | back | {"transaction_id": f"MR{n}"}] * (n % 3 == 0)
        entry = {"message_type": "MT940", "message_kind": "STATEMENT", "debit_account_id": "N", "statement_id": "S"}
        rows += [seen | entry | {"transaction_id": f"ME{n}"}] * (rng.random() < 0.5)
    for side, day in (("OPENING", "2025-01-01"), ("CLOSING", str(LAST_DAY))):
        balance = {"balance_id": "N", "balance_type": "DEPOSIT", "currency_code": "USD", "balance": "0"}
        feeds["balances"].append(balance | {"balance_date": day, "statement_id": "S", "statement_side": side})
    return rows


def messy_history(bank, seed, days=150):
    """A generated bank, plus what makes increments hard. Each feed's rows are in the order they happened."""
    feeds = _generated(bank, 3000, days, seed)
    del feeds["planted"]
    rng = random.Random(seed)
    rows = feeds["transactions"]
    settled = [row for row in rows if row["status"] == "SETTLED"]
    cash_rows = [row for row in settled if row["transaction_type"].startswith("CASH")]

    def some_day():
        return str(LAST_DAY - timedelta(days=rng.randrange(days)))

    def account():
        return rng.choice(feeds["accounts"])["account_id"]

    extra = []
    for n, old in enumerate(rng.sample(settled, 4) + rng.sample(cash_rows, 2)):
        undoing = old | {"transaction_id": f"UNDO-{n}", "transaction_at": str(LAST_DAY), "settled_at": str(LAST_DAY)}
        link = (
            {"reverses_transaction_id": old["transaction_id"]}
            if n % 2
            else {"status": "REVERSED", "reference": old["transaction_id"]}
        )
        extra += [undoing | link, old | {"amount": "77.00"}]
    for n in range(3):
        first, second = some_day(), some_day()
        moved = cash(f"MOVES-{n}", credit_account_id=account(), branch_id="NEW", teller=f'T "{n}" é')
        extra += [
            moved | {"status": "PENDING", "transaction_at": first},
            moved | {"transaction_at": second, "settled_at": second},
        ]
        extra += [cash(f"FIXED-{n}", "1.001", first), cash(f"FIXED-{n}", "15000", second, currency_code="USD")]
        extra += [transaction(f"BOTH-{n}", at=first, status="REVERSED", credit_account_id=account())]
        extra += [transaction(f"BOTH-{n}-R", at=str(LAST_DAY), status="REVERSED", reference=f"BOTH-{n}")]
    extra += [
        transaction("UNDO-AGAIN", at=str(LAST_DAY), reverses_transaction_id="UNDO-1"),
        transaction("", "5"),
        transaction("NO-DATE", at="soon"),
        cash("ALIASED", at=some_day(), transaction_type="IDM"),
        transaction("REPEATED-HOUR", at="2026-04-05 02:30:00", reference="O'Brien \\ 100% <é>"),
        transaction("BEFORE-THE-CHANGE", at="2026-04-05 01:30:00"),
        transaction("SKIPPED-HOUR", at="2025-10-05 02:30:00"),
        transaction("REFUND", "-1,025.50", some_day(), purpose="REFUND", debit_account_id=account()),
        transaction(
            "CONVERTED", "152.50", original_amount="100", original_currency_code="USD", conversion_rate="1.525"
        ),
        transaction(
            "MISCONVERTED", "0.03", original_amount="0.05", original_currency_code="USD", conversion_rate="0.5"
        ),
        transaction(
            "REMITTED",
            "20000",
            transaction_type="WIRE_TRANSFER",
            cash_amount="12000",
            payee_bic="cobadeff",
            payee_account="7",
            payee_name="Fern GmbH",
            debit_account_id=account(),
        ),
        cash("IMPLIED", "1100.00", some_day(), original_amount="7333.33", original_currency_code="USD"),
        cash("POINT", "15.000", some_day(), credit_account_id=account()),
        cash("SLIPPED", "15000.00", some_day(), cash_amount="150.00"),
        cash("ABROAD", "10500.00", some_day(), currency_code="NZD", credit_account_id="KIWI"),
        cash("IN-DOLLARS", "9000.00", some_day(), credit_account_id="DOLLARS"),
        transaction("CHECK", "0.00", some_day(), transaction_type="EFTPOS", status="AUTHORISED"),
        transaction("TO-LONDON", at=some_day(), payee_address="1 High St, London, United Kingdom."),
        transaction("TO-DUBBO", at=some_day(), payee_address="Dubbo New South Wales 2830"),
        transaction(
            "TYPO", at=str(LAST_DAY), instructed_at="2062-04-20", payee_country="GB", debit_account_id=account()
        ),
        cash("DELETED", "14000.00", str(LAST_DAY), credit_account_id=account()),
        transaction("DELETED", is_deleted="true"),
        *(
            transaction(f"PAID-{n}", at=some_day(), payee_account="4455667", payee_bic=bic)
            for n, bic in enumerate(BANKS)
        ),
        transaction("MISTOTALLED", subtotal_amount="80", tax_amount="8"),
        *(transaction(f"TAP-{n}", authorisation_reference="AUTH", merchant_id="M") for n in range(2)),
    ]
    extra += [
        {name: value.replace("2026-06", "2026-03").replace("2026-07", "2026-03") for name, value in row.items()}
        for file in damaged_files(seed, 40)[0].values()
        for row in file
    ]
    extra += [
        cash(f"TWIN-{n}", "12345.00", str(LAST_DAY), status=status) for n, status in enumerate(["PENDING", "SETTLED"])
    ]
    for name, currency, branch in (("KIWI", "NZD", "AKL"), ("DOLLARS", "USD", "")):
        feeds["accounts"].append(
            {"account_id": name, "account_number": "", "currency_code": currency, "branch_id": branch}
        )
    feeds["branches"].append({"branch_id": "AKL", "country": "NZ"})
    extra += _sightings(rng, settled, feeds)
    for row in extra:
        rows.insert(rng.randrange(len(rows) // 2, len(rows) + 1), row)
    rows.insert(0, rows.pop(next(n for n, row in enumerate(rows) if row["transaction_id"] == "M1")))
    for _ in range(3):
        rows.insert(rng.randrange(len(rows) // 2, len(rows)), rows.pop(rng.randrange(len(rows) // 2)))

    # Late rates, and back-dated versions.
    feeds["exchange_rates"].sort(key=lambda row: (rng.random() < 0.05, row["rate_at"]))
    feeds["exchange_rates"].append(feeds["exchange_rates"][20] | {"rate": "0.7"})
    for feed, change in (
        ("accounts", {"account_status": "FROZEN"}),
        ("parties", {"legal_name": "New Name", "risk_rating": "HIGH"}),
    ):
        feeds[feed] += [row | change | {"valid_from": some_day()} for row in rng.sample(feeds[feed][:8], 3)]
    feeds["account_holders"] += [row | {"valid_to": some_day()} for row in feeds["account_holders"][:2]]
    feeds["branches"].append(feeds["branches"][3] | {"address_line": "1 Moved Rd", "valid_from": some_day()})
    feeds["balances"].sort(key=lambda row: row["balance_date"])
    feeds["settings"].append({"name": "extra_columns", "value": "teller"})
    feeds["settings"].append({"name": "rounding_mode", "value": "HALF_UP", "effective_from": "2026-04-10"})
    return feeds | {
        "amount_limits": [
            {"limit_type": "MAX", "currency_code": "AUD", "amount": "200", "risk_rating": "HIGH"},
            {"limit_type": "WEEKLY", "currency_code": "AUD", "amount": "9000", "risk_rating": ""},
        ],
        "feed_expectations": [{"stream_type": "CHANNEL", "stream": "swift", "days": "EVERY_DAY", "min_rows": "2"}],
        "rule_policy": [{"rule_code": "above_maximum", "severity": "REJECT", "effective_from": "2026-03-01"}],
        "suspicions": [
            {
                "suspicion_id": "S",
                "party_id": "P1000003",
                "formed_at": "2026-04-02",
                "offence": "ML",
                "grounds": "It's odd",
                "transaction_ids": "MOVES-0 REMITTED",
                "reason": "at, ua",
            }
        ],
        "watchlist": [
            {"entry_id": n, "name": name, "birth_date": born, "country": "Germany; Peru", "list_date": "2026-04-01"}
            for n, (name, born) in enumerate(
                [("Fern G.m.b.H.", ""), ("Нью Наме", "1970"), ("New Nome", ""), ("김 李", "")]
            )
        ],
        "alert_decisions": [{"alert_id": "AL-0", "decision": "CLOSED", "decided_at": "2026-04-20", "note": "Known"}],
        "scorecard": [
            {"feature": feature, "from_value": start, "points": points}
            for feature, start, points in [("base", "", "-9"), ("payer_flows", "", "0"), ("payer_flows", "3", "12.5")]
        ]
        * (seed % 2),
        "control_totals": [{"file_name": "transactions.csv", "row_count": "5", "amount_total": "1.50"}],
        "filings": [
            {"report_type": "TTR", "subject_id": f"MOVES-{n}", "filed_at": "2026-04-20", "report_hash": "0" * n}
            for n in range(3)
        ],
        "reviews": [
            {
                "subject_id": name,
                "reviewed_by": "CO",
                "reviewed_at": "2026-04-20",
                "note": "Asked",
                "not_reportable": no,
            }
            for name, no in (("ALIASED", ""), ("TWIN-0", "yes"))
        ],
    }


CONFIGURATION = ("settings", "high_risk_countries", "amount_limits", "rule_policy", "feed_expectations")


# Each of these restates everything.
def deal(feeds, hands, seed):
    """Cut each feed at random places. The later hands are small, so that they restate only some days."""
    rng = random.Random(seed)
    dealt = [{} for _ in range(hands)]
    for name, rows in sorted(feeds.items()):
        if name in (*CONFIGURATION, "watchlist", "scorecard"):
            dealt[0] |= {name: rows} if rows else {}
            continue
        least = len(rows) - 12 if name in ("accounts", "parties", "account_holders", "branches") else len(rows) * 4 // 5
        cuts = [0, *sorted(rng.randint(max(least, 0), len(rows)) for _ in range(hands - 1)), len(rows)]
        for hand, start, end in zip(dealt, cuts, cuts[1:], strict=False):
            if rows[start:end]:
                hand[name] = rows[start:end]
    return dealt
