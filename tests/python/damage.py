"""Reportable transactions, each hit by one or two faults, and what a careful reader could still see in them.

It shares nothing with the models.
"""

import random
import re
from collections import Counter
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from decimal import Decimal

from support import transaction

OWN = ["D1", "D2", "D3", "D4", "D5", "D6"]
RATES = {"AUD": Decimal(1), "USD": Decimal("1.5"), "EUR": Decimal("1.6")}
REFERENCE_FILES = {
    "accounts_damage": "account_id,account_type,currency_code\n"
    + "".join(f"{account},SAVINGS,AUD\n" for account in OWN)
    + "DUSD,FOREIGN_CURRENCY,USD\n",
    "exchange_rates_damage": "base_currency_code,quote_currency_code,rate,rate_at\n"
    + "".join(
        f"{currency},AUD,{RATES[currency]},2026-{month:02}-{day:02}\n"
        for currency in ("USD", "EUR")
        for month in (6, 7)
        for day in range(1, 31)
    ),
}
LIVES = [["SETTLED"], ["CLEARED"], ["PENDING", "SETTLED"], ["PENDING", "CLEARED", "SETTLED"], ["AUTHORISED", "CLEARED"]]
TYPES = ["EFTPOS", "FEE", "INTEREST", "CHEQUE", "NPP", "BPAY", "RTGS", "DIRECT_CREDIT", "DIRECT_DEBIT"]
TYPES += ["INTERNAL_TRANSFER", "WIRE_TRANSFER", "SWIFT_TRANSFER", "CASH_DEPOSIT", "CASH_WITHDRAWAL", "ATM_WITHDRAWAL"]
MONEY = ["amount", "cash_amount", "original_amount"]
DEFAULTS = {name: ["0.00"] for name in MONEY} | {
    "transaction_type": TYPES,
    "channel": ["INTERNAL_SYSTEM", "BRANCH", "ONLINE_BANKING", "EFTPOS_TERMINAL"],
    "payment_method": ["OTHER", "CARD", "CHEQUE"],
    "status": ["PENDING"],
    "transaction_at": ["1900-01-01 00:00:00", "1970-01-01 00:00:00"],
    "currency_code": ["AUD"],
    "original_currency_code": ["AUD"],
    "payer_country": ["AU"],
    "payee_country": ["AU"],
    "debit_account_id": ["0", "UNKNOWN"],
    "credit_account_id": ["0", "UNKNOWN"],
}
IBAN, BIC, ADDRESS = "GB29NWBK60161331926819", "NWBKGB2L", "1 High St, London, United Kingdom"


@dataclass
class Case:
    """The rows under one id. `owed` counts the reports that its transactions still show a sign of."""

    faults: list = field(default_factory=list)
    owed: Counter = field(default_factory=Counter)
    places: set = field(default_factory=set)
    rows: list = field(default_factory=list)


def _money(rng, least, most):
    return Decimal(rng.randrange(least * 100, most * 100, rng.choice([1, 1, 10_000]))).scaleb(-2)


def _states(rng, name, amount, facts, lives=LIVES):
    at = str(datetime(2026, 6, 1) + timedelta(seconds=rng.randrange(59 * 86400)))
    texts = {column: str(value) for column, value in facts.items()}
    return [transaction(name, str(amount), at, status=status, **texts) for status in rng.choice(lives)]


def _cash(rng):
    account, amount, dollars = rng.choice(OWN), _money(rng, 10_000, 90_000), _money(rng, 6_700, 14_000)
    paid_in = {"transaction_type": "CASH_DEPOSIT", "credit_account_id": account}
    notes = {"original_amount": dollars, "original_currency_code": "USD"}
    in_aud = round(dollars * RATES["USD"], 2)
    return rng.choice([
        (amount, paid_in),
        (amount, paid_in | {"cash_amount": amount, "payment_method": "CASH"}),
        (amount + _money(rng, 100, 5_000), paid_in | {"cash_amount": amount}),
        (amount, {"transaction_type": "CASH_WITHDRAWAL", "debit_account_id": account, "payment_method": "CASH"}),
        (amount, {"transaction_type": "ATM_DEPOSIT", "channel": "ATM", "credit_account_id": account}),
        (dollars, paid_in | {"currency_code": "USD", "credit_account_id": "DUSD"}),
        (dollars, {"transaction_type": "CASH_DEPOSIT", "currency_code": "USD", "cash_amount": dollars}),
        (in_aud, paid_in | notes),
        (in_aud, paid_in | notes | {"conversion_rate": "1.5"}),
        (amount, {"transaction_type": "CHEQUE", "cash_amount": amount, "debit_account_id": account}),
        (amount, {"transaction_type": "BPAY", "cash_amount": amount, "cash_direction": "RECEIVED"}),
    ])  # fmt: skip


def _wire(rng):
    ours, near, far = rng.choice([("debit", "payer", "payee"), ("credit", "payee", "payer")])
    amount, currency = _money(rng, 20, 90_000), rng.choice(["AUD", "AUD", "USD"])
    kind, channel = rng.choice([
        ("SWIFT_TRANSFER", "SWIFT"), ("SWIFT_TRANSFER", "ONLINE_BANKING"), ("WIRE_TRANSFER", "SWIFT"),
        ("WIRE_TRANSFER", "BRANCH"), ("DIRECT_CREDIT", "ONLINE_BANKING"),
    ])  # fmt: skip
    facts = {"transaction_type": kind, "channel": channel, "currency_code": currency, f"{far}_name": "Far Party"}
    facts[f"{ours}_account_id"] = rng.choice([*OWN[:2], "DUSD"] if currency == "USD" else OWN)
    placing = [(f"{far}_country", "GB"), (f"{far}_bic", BIC), (f"{far}_account", IBAN)]
    facts |= rng.sample(placing, rng.randint(1, 3))
    facts |= [fact for fact in ((f"{near}_country", "AU"), (f"{far}_address", ADDRESS)) if rng.random() < 0.4]
    if currency == "AUD" and rng.random() < 0.2:
        facts |= {"original_amount": round(amount / RATES["EUR"], 2), "original_currency_code": "EUR"}
    return amount, facts


def _reportable(rng, name):
    report, shape = rng.choice([("TTR", _cash), ("IFTI", _wire)])
    return report, _states(rng, name, *shape(rng))


def ordinary(rng, name):
    """The rows of a transaction that nobody needs to look at."""
    one, other = rng.sample(OWN, 2)
    amount = _money(rng, 1, 9_000)
    card = {"transaction_type": "EFTPOS", "channel": "EFTPOS_TERMINAL", "debit_account_id": one}
    amount, facts = rng.choice([
        (amount, card),
        (amount, card | {"currency_code": "USD", "payee_country": "US"}),
        (amount, {"transaction_type": "CASH_DEPOSIT", "credit_account_id": one, "payment_method": "CASH"}),
        (amount, {"transaction_type": "ATM_WITHDRAWAL", "channel": "ATM", "debit_account_id": one}),
        (amount, {"transaction_type": "BPAY", "channel": "ONLINE_BANKING", "debit_account_id": one}),
        (amount, {"transaction_type": "WIRE_TRANSFER", "debit_account_id": one, "payee_country": "AU"}),
        (amount, {"transaction_type": "RTGS", "currency_code": "USD", "payer_country": "AU", "payee_country": "AU"}),
        (amount, {"currency_code": "USD", "debit_account_id": one, "credit_account_id": other}),
        (_money(rng, 5, 60), {"transaction_type": "FEE", "channel": "SWIFT", "debit_account_id": one}),
    ])  # fmt: skip
    rows = _states(rng, name, amount, facts, [*LIVES, ["PENDING", "FAILED"]])
    if facts.get("transaction_type") == "EFTPOS" and len(rows) > 1:
        rows[-1]["amount"] = str(_money(rng, 9_000, 9_900))
    return rows


def _number(text):
    return abs(Decimal(text)) if re.fullmatch(r"-?[0-9]+([.][0-9]*)?", text) else None


def _shows_cash(said):
    kind, amount, cash = said("transaction_type"), _number(said("amount")), _number(said("cash_amount"))
    is_paid_by_cash = said("payment_method") == "CASH"
    is_at_an_atm = said("channel") == "ATM" and kind != "CHEQUE"
    if not (kind.startswith(("CASH", "ATM")) or cash or is_paid_by_cash or is_at_an_atm or said("cash_direction")):
        return False
    if cash == 0 and said("payment_method") == "CHEQUE":
        return False
    if not amount:
        return True
    rate = max(RATES.get(said("currency_code"), 10_000), RATES["USD"] * (said("credit_account_id") == "DUSD"))
    is_slip = cash and any(str(amount.scaleb(-k)).startswith(f"{cash:.2f}".removesuffix(".00")) for k in range(5))
    at_stake = cash if cash and not (is_paid_by_cash or (is_slip and cash * 5 < amount)) else amount
    is_thousands = re.fullmatch(r"[1-9][0-9]{0,2}[.][0-9]{3}", said("amount"))
    notes = (_number(said("original_amount")) or 0) * RATES.get(said("original_currency_code"), 0)
    return max(at_stake * rate * (1000 if is_thousands else 1), notes if notes > amount * 2 else 0) >= 10_000


def _shows_a_border(said):
    def either(*columns):
        return {said(f"{side}_{column}") for side in ("payer", "payee") for column in columns}

    kind, accounts = said("transaction_type"), {said("debit_account_id"), said("credit_account_id")}
    if IBAN in either("account", "bic", "name") | accounts or BIC in either("bic"):
        return True
    is_swift = kind == "SWIFT_TRANSFER" or said("channel") == "SWIFT"
    has_country = "GB" in either("country")
    has_currency = "DUSD" in accounts or {said("currency_code"), said("original_currency_code")} & {"USD", "EUR"}
    has_address = ADDRESS.upper() in either("address")
    # What is left is no sign where a healthy bank has rows that look the same.
    if kind in ("EFTPOS", "ATM_WITHDRAWAL") or (kind.startswith("CASH") and said("channel") == "EFTPOS_TERMINAL"):
        return is_swift
    if kind in ("FEE", "INTEREST"):
        is_small = 0 < (_number(said("amount")) or 0) <= 200
        is_a_fee = is_small and (said("channel") == "EFTPOS_TERMINAL" or not any(either("name")))
        return (is_swift or has_country) and not is_a_fee
    if kind.startswith("CASH") or kind == "CHEQUE":
        return is_swift or has_country
    if kind == "INTERNAL_TRANSFER":
        return is_swift or has_country or has_address
    is_scheme = kind in ("NPP", "BPAY", "RTGS", "DIRECT_DEBIT")
    if kind == "RTGS" and "AU" in either("country"):
        is_swift = False
    if either("country") == {"AU"}:
        return (is_swift and (has_currency or has_address)) if is_scheme else has_currency or has_address
    return is_swift or has_country or has_currency or (has_address and not is_scheme)


def _is_visible(report, rows, has_accounts):
    shows = _shows_cash if report == "TTR" else _shows_a_border
    # Only the accounts file says that DUSD is kept in dollars.
    rows = rows if has_accounts else [{k: "D1" if v.upper() == "DUSD" else v for k, v in row.items()} for row in rows]
    if report == "TTR":
        # A reader takes a cash part from whichever state gives one, and a size from the states that can be read.
        parts = [row["cash_amount"] for row in rows if _number(row.get("cash_amount", ""))]
        rows = [row | {"cash_amount": row.get("cash_amount") or next(iter(parts), "")} for row in rows]
        rows = [row for row in rows if _number(row["amount"]) and row["currency_code"] in RATES] or rows
    return any(shows(lambda column, row=row: row.get(column, "").strip().upper()) for row in rows)


def _spoil(rng, way, row):
    """What the fault does to any state that it hits."""
    column = rng.choice(sorted(name for name, value in row.items() if value))
    money, keep = rng.choice([name for name in MONEY if name in row]), rng.random()
    match way:
        case "blank" | "null":
            return lambda r: {column: "NULL" * (way == "null")}
        case "defaulted":
            column = rng.choice([name for name in DEFAULTS if name in row or name.endswith(("country", "cash_amount"))])
            value = rng.choice(DEFAULTS[column])
            return lambda r: {column: value}
        case "retyped":
            value = rng.choice(TYPES)
            return lambda r: {"transaction_type": value}
        case "cut":
            return lambda r: {column: r[column][: int(len(r[column]) * keep)]}
        case "padded":
            form = rng.choice(["  {}  ", "000{}", "{}0", "{}\u00a0"])
            return lambda r: {column: form.format(r[column])}
        case "lower case":
            return lambda r: {column: r[column].lower()}
        case "swapped":
            other = rng.choice(sorted({*row, *DEFAULTS, "payee_bic", "payer_bic"} - {column}))
            return lambda r: {column: r.get(other, ""), other: r[column]}
        case "sides swapped":
            one, other = rng.choice([
                ("debit_account_id", "credit_account_id"), ("payer_country", "payee_country"),
                ("payer_bic", "payee_bic"), ("amount", "original_amount"), ("amount", "cash_amount"),
                ("currency_code", "original_currency_code"),
            ])  # fmt: skip
            return lambda r: {one: r.get(other, ""), other: r.get(one, "")}
        case "slipped":
            power = rng.choice([-3, -2, -2, -1, -1, 1, 2])
            return lambda r: {money: f"{(_number(r[money]) or Decimal(0)).scaleb(power):.2f}"}
        case "point for thousands":
            return lambda r: {money: re.sub(r"^([0-9]{1,3})([0-9]{3})[.][0-9]{2}$", r"\1.\2", r[money])}
        case "negated":
            return lambda r: {money: f"-{r[money]}"}
    year, times = rng.choice(["2062", "2027", "2025", "2016", "1926", "0026"]), ["transaction_at", "settled_at"]
    columns = rng.choice([times, times[:1], times[1:]])
    return lambda r: {name: r[name].replace("2026", year) for name in columns}


FIELD_FAULTS = ["blank", "null", "defaulted", "defaulted", "retyped", "cut", "padded", "lower case", "swapped"]
FIELD_FAULTS += ["sides swapped", "slipped", "point for thousands", "negated", "wrong year"]
ROW_FAULTS = ["id shared", "id shared by a report", "reordered", "replayed", "cancelled late"]


def _damaged(rng, name, has_accounts):
    case = Case(faults=rng.choices(FIELD_FAULTS + ROW_FAULTS, k=rng.randint(1, 2)))
    (report, rows), intruders = _reportable(rng, name), []
    for way in case.faults:
        if way == "id shared":
            intruders.append(ordinary(rng, name))
        elif way == "id shared by a report":
            other_report, other_rows = _reportable(rng, name)
            intruders.append(other_rows)
            case.owed[other_report] += 1
        elif way == "reordered":
            rng.shuffle(rows)
        elif way == "replayed":
            rows += [dict(row) for row in rng.choices(rows, k=2)]
        elif way == "cancelled late":
            rows += [row | {"status": "CANCELLED", "settled_at": ""} for row in rows if row["status"] == "CLEARED"][:1]
        else:
            hit = rng.choice([range(len(rows)), [len(rows) - 1], [rng.randrange(len(rows))]])
            spoil = _spoil(rng, way, rows[hit[0]])
            rows = [
                row | spoil(dict.fromkeys(rows[hit[0]], "") | row) if n in hit else row for n, row in enumerate(rows)
            ]
    # A cancellation is the last word, unless some row still says that the money had moved.
    has_moved = any(row["status"].upper() in ("CLEARED", "SETTLED") for row in rows)
    if has_moved or not any(row["status"] == "CANCELLED" for row in rows):
        case.owed[report] += _is_visible(report, [row for row in rows if row["status"] != "CANCELLED"], has_accounts)
    for other_rows in intruders:
        at = rng.randint(0, len(rows))
        rows[at:at] = other_rows
    case.rows = rows
    return case


def damaged_files(seed, number, has_accounts=True):
    """Three files, with an ordinary transaction for each damaged one, and the cases that they hold."""
    rng = random.Random(seed)
    files = {f"transactions_damaged_{n}": [] for n in range(3)}
    cases = [_damaged(rng, f"DAMAGED-{n}", has_accounts) for n in range(number)]
    for n, case in enumerate(cases):
        for rows, places in ((case.rows, case.places), (ordinary(rng, f"ORDINARY-{n}"), set())):
            for name, row in zip(sorted(rng.choices(list(files), k=len(rows))), rows, strict=True):
                files[name].append(row)
                places.add((f"{name}.csv", len(files[name]) + 1))
    return files, cases


def lost(bank, cases):
    """The cases with fewer reports or doubts than they owe. They are found by line, since ids are damaged too."""
    answers = Counter(
        bank.rows("""select file_name, source_row, report_type from regulatory.coverage
            join quality.batches using (batch_id) where outcome <> 'NOT_REPORTABLE'""")
    )
    return [
        case
        for case in cases
        if any(sum(answers[*place, report] for place in case.places) < n for report, n in case.owed.items())
    ]
