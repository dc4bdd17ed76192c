"""Reportable transactions damaged in ordinary ways, and ordinary traffic. It shares nothing with the models."""

import random
from collections import Counter
from datetime import datetime, timedelta

from support import transaction

ACCOUNTS = ["A1", "AJ", "AC", "A4", "A6", "A7"]
LIVES = [["SETTLED"], ["CLEARED"], ["PENDING", "SETTLED"], ["PENDING", "CLEARED", "SETTLED"], ["AUTHORISED", "CLEARED"]]
DEFAULTS = {
    "amount": "0.00",
    "cash_amount": "0.00",
    "transaction_type": "DIRECT_CREDIT",
    "channel": "INTERNAL_SYSTEM",
    "payment_method": "OTHER",
    "currency_code": "AUD",
    "status": "PENDING",
    "transaction_at": "1900-01-01 00:00:00",
    "payer_country": "AU",
    "payee_country": "AU",
    "debit_account_id": "0",
    "credit_account_id": "UNKNOWN",
}


def _money(rng, least, most):
    return f"{rng.randrange(least, most)}.{rng.randrange(100):02}"


def _moment(rng):
    return str(datetime(2026, 6, 1) + timedelta(seconds=rng.randrange(60 * 86400)))


def _states(name, life, amount, at, facts):
    return [transaction(name, amount, at, status=status, **facts) for status in life]


def _reportable(rng, name):
    """Its report, and its rows."""
    amount, account = _money(rng, 10_000, 90_000), rng.choice(ACCOUNTS)
    swift = {"transaction_type": "SWIFT_TRANSFER", "channel": "SWIFT", "currency_code": rng.choice(["AUD", "USD"])}
    report, facts = rng.choice([
        ("TTR", {"transaction_type": "CASH_DEPOSIT", "credit_account_id": account, "branch_id": "BW"}),
        ("TTR", {"transaction_type": "CASH_WITHDRAWAL", "debit_account_id": account, "payment_method": "CASH"}),
        ("TTR", {"transaction_type": "ATM_DEPOSIT", "channel": "ATM", "credit_account_id": account}),
        ("TTR", {"transaction_type": "CASH_DEPOSIT", "currency_code": "USD", "cash_amount": amount}),
        ("TTR", {"transaction_type": "CHEQUE", "cash_amount": amount, "debit_account_id": account}),
        ("IFTI", swift | {"debit_account_id": account, "payee_country": "GB"}),
        ("IFTI", swift | {"credit_account_id": account, "payer_country": "US"}),
        ("IFTI", swift | {"debit_account_id": account, "credit_account_id": "GB29NWBK60161331926819"}),
        ("IFTI", {"transaction_type": "WIRE_TRANSFER", "debit_account_id": account, "payee_country": "NZ"}),
        ("IFTI", {"currency_code": "USD", "credit_account_id": account, "payer_country": "US"}),
    ])  # fmt: skip
    return report, _states(name, rng.choice(LIVES), amount, _moment(rng), facts)


def ordinary(rng, name):
    """The rows of a transaction that nobody needs to look at."""
    one, other = rng.sample(ACCOUNTS, 2)
    amount, at = _money(rng, 1, 9_000), _moment(rng)
    card = {"transaction_type": "EFTPOS", "channel": "EFTPOS_TERMINAL", "debit_account_id": one}
    facts = rng.choice([
        card,
        card | {"currency_code": "USD", "payee_country": "US"},
        {"transaction_type": "CASH_DEPOSIT", "credit_account_id": one, "payment_method": "CASH"},
        {"transaction_type": "ATM_WITHDRAWAL", "channel": "ATM", "debit_account_id": one, "payment_method": "CARD"},
        {"transaction_type": "BPAY", "channel": "ONLINE_BANKING", "debit_account_id": one},
        {"transaction_type": "WIRE_TRANSFER", "debit_account_id": one, "payee_country": "AU"},
        {"transaction_type": "RTGS", "currency_code": "USD", "payer_country": "AU", "payee_country": "AU"},
        {"currency_code": "USD", "debit_account_id": one, "credit_account_id": other},
        {"transaction_type": "FEE", "channel": "SWIFT", "debit_account_id": one},
    ])  # fmt: skip
    rows = _states(name, rng.choice([*LIVES, ["PENDING", "FAILED"]]), amount, at, facts)
    if facts.get("transaction_type") == "EFTPOS" and len(rows) > 1:
        rows[-1]["amount"] = _money(rng, 9_000, 9_900)
    return rows


def _shows(report, row):
    """Whether a person who saw this row alone would have any reason to wonder."""
    if report == "TTR":
        is_cash = row["transaction_type"].startswith(("CASH", "ATM")) or row.get("payment_method") == "CASH"
        return is_cash or row.get("cash_amount", "") not in ("", "0.00") or row["transaction_type"] in ("", "NULL")
    countries = {row.get("payer_country", ""), row.get("payee_country", "")}
    is_wire = row["transaction_type"] == "SWIFT_TRANSFER" or row["channel"] == "SWIFT"
    if row.get("payer_country") == row.get("payee_country") == "AU":
        return False
    return is_wire or bool(countries - {"", "AU"}) or row["currency_code"] == "USD"


def _damage(rng, report, rows, name):
    """Damages the rows in place, and returns any other report that this adds to the id."""
    way = rng.choice(["reused", "reused twice", "emptied", "defaulted", "null", "reordered", "repeated", "cancelled"])
    if way == "reused":
        return None, ordinary(rng, name)
    if way == "reused twice":
        return _reportable(rng, name)
    if way == "reordered":
        rng.shuffle(rows)
    elif way == "repeated":
        rows += [dict(row) for row in rng.choices(rows, k=2)]
    elif way == "cancelled":
        rows += [row | {"status": "CANCELLED", "settled_at": ""} for row in rows if row["status"] == "CLEARED"][:1]
    else:
        column = rng.choice(sorted(DEFAULTS))
        value = {"emptied": "", "defaulted": DEFAULTS[column], "null": "NULL"}[way]
        hit = rng.choice([range(len(rows)), [len(rows) - 1], [rng.randrange(len(rows))]])
        damaged = [row | {column: value} if n in hit else row for n, row in enumerate(rows)]
        is_stopped = any(row["status"] == "CANCELLED" for row in rows)
        if any(_shows(report, row) and row["status"] != "CANCELLED" for row in damaged) and not is_stopped:
            rows[:] = damaged
    return None, []


def damaged_files(seed, number):
    """Three files, and how many reports each id must still be answerable for."""
    rng = random.Random(seed)
    files, expected = [[], [], []], Counter()
    for n in range(number):
        name = f"DAMAGED-{n}"
        report, rows = _reportable(rng, name)
        expected[name, report] += 1
        intruders = []
        for _ in range(rng.randint(1, 2)):
            other_report, other_rows = _damage(rng, report, rows, name)
            intruders.append(other_rows)
            expected[name, other_report] += 1
        for other_rows in intruders:
            at = rng.randint(0, len(rows))
            rows[at:at] = other_rows
        for dealt in (rows, ordinary(rng, f"ORDINARY-{n}")):
            for file, row in zip(sorted(rng.choices(range(3), k=len(dealt))), dealt, strict=True):
                files[file].append(row)
    return files, {key: count for key, count in expected.items() if key[1]}
