"""One bank whose record is corrected in every way, in three steps: as first loaded, corrected, and answered."""

import csv
import io
import random

from support import FAULTS, cash, transaction

CASES = [case for case in sorted((FAULTS / "record").iterdir()) if case.name != "nz-wire-then-cash"]
DAY = "2026-12-14 11:00:00"
RATES = "base_currency_code,quote_currency_code,rate,rate_at\n"
PARTIES = "party_id,party_type,legal_name,address_line,suburb,state,postcode,country,valid_from\n"
MOVER = "MOVER,PERSON,Moe Mover,{} St,Sydney,NSW,2000,AU,2020-01-01\n".format


def deposit(name, amount, at=DAY, **changes):
    return cash(name, amount, at, **{"credit_account_id": "A1", "branch_id": "B"} | changes)


def review(subject, **says):
    return {"subject_id": subject, "reviewed_by": "CO", "reviewed_at": "2026-12-20", "note": "Seen"} | says


def random_history(seed, number=240, files=6):
    """Transactions with one to four states, dealt in order to files. Many are quarantined, in doubt or reviewed."""
    rng, dealt = random.Random(seed), [[] for _ in range(files)]
    for n in range(number):
        amount, day = 9900 + n, 0
        shape = rng.choice(
            [
                {"transaction_type": "CASH_DEPOSIT", "credit_account_id": "A1", "branch_id": "B"},
                {"transaction_type": "CASH_DEPOSIT", "credit_account_id": "A1", "payment_method": "CHEQUE"},
                {"transaction_type": "SWIFT_TRANSFER", "debit_account_id": "A1", "payee_country": "GB"},
            ]
        )
        name = rng.choice([f"H{n}"] * 18 + [f"H{n // 2}", ""])
        for _ in range(rng.randint(1, 4)):
            status = rng.choice(["PENDING", "PENDING", "AUTHORISED", "FAILED", "CANCELLED", "CLEARED", "SETTLED"])
            stated = rng.choice([f"{amount}.00"] * 8 + ["20.00", "1O000.00"])
            day = min(day + rng.choice([0, 1, 1, 2]), files - 1)
            dealt[day].append(transaction(name, stated, f"2026-11-{n % 28 + 1:02} 09:00:00", status=status, **shape))
    return dealt


HISTORY = random_history(1)
# The transactions whose rows the reloads change.
RETYPED = {rows[n]["transaction_id"] for rows in HISTORY for n in range(0, len(rows), 9)} - {""}


def retyped(rows, word):
    return [row | {"reference": word} if n % 9 == 0 and row["transaction_id"] else row for n, row in enumerate(rows)]


def shuffled(rows, seed):
    return random.Random(seed).sample(rows, len(rows))


def step(bank, number):
    for case in CASES:
        folder = case / str(number)
        if folder.exists() and (case.name, number) != ("jurisdiction-flips", 2):
            for path in folder.glob("*_mon.csv") if number == 2 else ():
                bank.write(f"void_{case.name}.txt", bank.void(path.name).out)
            bank.cli("load", folder)


def first_loaded(bank):
    bank.cli("load", FAULTS / "small-bank")
    step(bank, 1)
    bank.load(
        settings_cut_over="name,value\nreporting_from,2026-07-01\n",
        parties_monday=PARTIES + MOVER("1 Old") + "TYPO,PERSON,Tpyo,,,,,,\n",
        parties_tuesday=PARTIES + MOVER("2 New"),
        accounts_own="account_id,account_type\nMOVER,SAVINGS\n",
        account_holders_own="account_id,party_id\nMOVER,MOVER\n",
        exchange_rates_monday=RATES + "GBP,AUD,2,2026-12-11\nCHF,AUD,2,2026-12-14\nCAD,AUD,1.1,2026-12-14\n",
        exchange_rates_tuesday=RATES + "CAD,AUD,1,2026-12-14\n",
        transactions_own=[
            deposit("HISTORY", "18001.00", "2026-06-30 23:59:59"),
            deposit("FIRST-DAY", "18002.00", "2026-07-01 00:00:00"),
            deposit("MISKEYED", "18003.00", payer_name="Wrong Person"),
            deposit("MISKEYED-SMALL", "18004.00"),
            deposit("NOT-ACCEPTED", "18005.00"),
            deposit("TURNED-BACK", "18006.00"),
            deposit("MOVES", "18007.00", credit_account_id="MOVER"),
            deposit("HAND-RELOADED", "18008.00"),
            deposit("HAND-RETYPED", "18009.00"),
            deposit("SHRUNK-BY-VOID", "18010.00", "2026-12-15"),
            deposit("LATE-RATE", "5100.00", currency_code="GBP"),
            deposit("RATE-FIXED-FIRST", "9500.00", currency_code="CAD"),
            deposit("NAMESAKE", "18011.00", "2026-12-01", channel="Fax"),
        ],
        transactions_for_good=[deposit("RETRIED", "18012.00", status="PENDING"), deposit("GONE", "18013.00")],
        transactions_failure=[deposit("RETRIED", "18012.00", status="FAILED")],
        transactions_retry=[deposit("RETRIED", "18012.00", status="PENDING"), *(deposit(f"S{n}", "1") for n in "123")],
    )
    for number, rows in enumerate(HISTORY):
        bank.load(**{f"transactions_day{number}": rows})
        names = sorted({row["transaction_id"] for row in rows} - {""})
        places = [f"batch {len(bank.manifests())} row {row}" for row in range(2, len(rows), 7)]
        bank.load(
            **{
                f"reviews_day{number}": [review(name, not_reportable="yes") for name in names[::5] + places],
                f"filings_day{number}": [
                    {"report_type": kind, "subject_id": name, "filed_at": f"2026-12-{number + 1:02}"}
                    for name in names[1::6] + places[::3]
                    for kind in ("TTR", "IFTI")
                ],
            }
        )
    by_hand = ["HISTORY", "HAND-RELOADED", "HAND-RETYPED", "NAMESAKE"]
    bank.load(filings_own=[{"report_type": "TTR", "subject_id": name, "filed_at": "2026-12-16"} for name in by_hand])
    bank.cli("build")


def corrected(bank, first):
    out = bank.folder / "sent"
    bank.cli("export", "ttr", "--from", "2026-12-14", "--to", "2026-12-14", "--out", out)
    with bank.not_building():
        bank.cli("filed", *out.glob("manifest*"), "--at", "2026-12-17")
    for name in ("transactions_for_good", "exchange_rates_monday"):
        bank.write(f"void_{name}.txt", bank.void(f"{name}.csv").out)
    step(bank, 2)
    again = {path.stem: path.read_text() for path in first.folder.glob("*.csv")}
    for name in ("parties_monday", "transactions_own", "reviews_day1", "filings_day2"):
        bank.void(f"{name}.csv")
    own = list(csv.DictReader(io.StringIO(again["transactions_own"])))
    changes = {"HAND-RELOADED": {"amount": "18108.00"}, "HAND-RETYPED": {"reference": "New"}}
    changes["SHRUNK-BY-VOID"] = {"amount": "180.10"}
    bank.load(
        parties_monday=again["parties_monday"].replace("Tpyo", "Typo"),
        transactions_own=[row | changes.get(row["transaction_id"], {}) for row in own],
        **{name: again[name] for name in ("exchange_rates_monday", "reviews_day1", "filings_day2")},
    )
    # Reloaded twice; voided together and reloaded out of turn; split; and loaded before its void.
    for word in ("once", "twice"):
        bank.void("transactions_day0.csv")
        bank.load(transactions_day0=shuffled(retyped(HISTORY[0], word), word))
    bank.void("transactions_day1.csv")
    bank.void("transactions_day2.csv")
    bank.load(transactions_second_fixed=shuffled(retyped(HISTORY[2], "fixed"), 2))
    bank.load(transactions_first_fixed=shuffled(retyped(HISTORY[1], "fixed"), 1))
    bank.void("transactions_day3.csv")
    bank.load(**{f"transactions_part{n}": HISTORY[3][n::3] for n in range(3)})
    bank.load(transactions_early=shuffled(retyped(HISTORY[4], "early"), 4))
    bank.void("transactions_day4.csv")
    bank.load(
        exchange_rates_late=RATES + "GBP,AUD,1.8,2026-12-14\n",
        transactions_mended=[
            deposit("MISKEYED", "18300.00"),
            deposit("MISKEYED-SMALL", "180.04"),
            deposit("NOT-ACCEPTED", "18500.00"),
            deposit("NAMESAKE", "18600.00", "2026-12-18"),
        ],
    )
    bank.cli("build")


def answered(bank):
    step(bank, 3)
    bank.load(
        parties_wednesday=PARTIES + MOVER("3 Newer"),
        reviews_answers=[
            review("MISKEYED", accept_correction="yes"),
            review(bank.one("select subject_id from quality.quarantine where record_id = 'MISKEYED-SMALL'"))
            | {"accept_correction": "yes"},
            review("NOT-ACCEPTED"),
            review("R-1", not_reportable="yes"),
        ],
    )
    bank.cli("rejected", "ttr", "TURNED-BACK", "--reason", 'Line 1, "branch"')
