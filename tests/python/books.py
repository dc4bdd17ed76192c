"""The scenario's ledger and balances. The formulas are worked here from the specification."""

import random
from decimal import Decimal

from support import transaction

NAMED_EVENTS = [
    "CHARGE",
    "REFUND",
    "FEE_ADDED",
    "CHARGEBACK",
    "CHARGEBACK_CREDIT",
    "REMITTANCE",
    "RESERVE_REMITTANCE",
    "REVERSE_REMITTANCE",
    "TOPUP",
    "ADJUSTMENT_CREDIT",
    "ADJUSTMENT_DEBIT",
    "SCHEME_FEE",
    "CAPS_REMITTANCE",
]
TYPES = [
    "WIRE_TRANSFER",
    "SWIFT_TRANSFER",
    "RTGS",
    "EFTPOS",
    "ATM_WITHDRAWAL",
    "ATM_DEPOSIT",
    "CASH_DEPOSIT",
    "CASH_WITHDRAWAL",
    "CHEQUE",
    "DIRECT_DEBIT",
    "DIRECT_CREDIT",
    "INTERNAL_TRANSFER",
    "BPAY",
    "FEE",
    "INTEREST",
]
_REWARDS = ["rewards_earned", "rewards_spent", "rewards_redeemed", "refund"]
_DISPUTES = ["dispute_provisional", "dispute_won", "dispute_lost"]
_SHARED = [*_REWARDS, *_DISPUTES, "fee", "interest_accrued", "charge_off", "charge_off_recovery"]
_MOVEMENT_TYPES = {
    "DEPOSIT": [*_SHARED, "credit", "debit", "interest_paid"],
    "CREDIT": [*_SHARED, "disbursement", "payment", "client_credit"],
}
_PARTS = {"balance": "amount", "principal": "principal_amount", "interest": "interest_amount", "fees": "fee_amount"}


def _movements(kind):
    rng = random.Random(kind)
    for number, name in enumerate(_MOVEMENT_TYPES[kind]):
        columns = ("rewards_amount", "principal_amount", "interest_amount", "fee_amount")
        parts = {column: Decimal(rng.randint(-9999, 9999)) / 100 for column in columns}
        amount = sum(parts.values()) - parts["rewards_amount"]
        yield {"type": name, "effective_date": f"2026-03-0{2 + number % 3}", "amount": amount} | parts


def _activity(kind):
    def total(column, types):
        return sum(row[column] for row in _movements(kind) if row["type"] in types)

    def without(column, *types):
        return total(column, set(_MOVEMENT_TYPES[kind]) - set(types))

    if kind == "DEPOSIT":
        return {
            "balance": without("amount", "interest_accrued", "dispute_won"),
            "rewards_balance": total("rewards_amount", [*_REWARDS, "debit", "credit"]),
            "interest_accrued_balance": total("amount", ["interest_accrued"]) - total("amount", ["interest_paid"]),
            "dispute_balance": total("amount", _DISPUTES),
            "charge_off_balance": total("amount", ["charge_off", "charge_off_recovery"]),
        }
    never = ("charge_off_recovery", "dispute_won")
    activity = {
        "balance": without("amount", *never),
        "outstanding_principal": without("principal_amount", "fee", "interest_accrued", *never),
        "outstanding_fees": without("fee_amount", "disbursement", "interest_accrued", *never),
        "outstanding_interest": without("interest_amount", "disbursement", "fee", *never),
        "rewards_balance": total("rewards_amount", [*_REWARDS, "disbursement", "client_credit"]),
    }
    for part, column in _PARTS.items():
        activity[f"dispute_{part}"] = total(column, ["dispute_won"]) - total(
            column, ["dispute_provisional", "dispute_lost"]
        )
        activity[f"charge_off_{part}"] = total(column, ["charge_off_recovery"]) - total(column, ["charge_off"])
    return activity


ROLLED = [(kind, column) for kind in _MOVEMENT_TYPES for column in _activity(kind)]


def _balance(balance_id, day, balance, kind="DEPOSIT", **more):
    row = {"balance_id": balance_id, "balance_date": f"2026-03-0{day}", "balance_type": kind, "currency_code": "AUD"}
    return row | {"balance": balance} | more


def _movement(name, balance_id, day, amount, **more):
    row = {"transaction_id": name, "balance_id": balance_id, "effective_date": f"2026-03-0{day}", "type": "credit"}
    return row | {"amount": amount, "currency_code": "AUD"} | more


def first_feeds():
    balances, movements = [], []
    for kind, column in ROLLED:
        # One balance for each formula: a cent out on the 4th, across a gap, and steady after it.
        name = f"OFF-{kind}-{column}"
        closing = {
            key: 1000 + value + (Decimal("0.01") if key == column else 0) for key, value in _activity(kind).items()
        }
        for day, values in ((1, dict.fromkeys(closing, 1000)), (4, closing), (5, closing)):
            balances.append(_balance(name, day, None, kind) | values)
        movements += [
            row | {"transaction_id": f"{name}-{row['type']}", "balance_id": name, "currency_code": "AUD"}
            for row in _movements(kind)
        ]
    balances += [
        _balance("STAR", 1, "10.00", account_id="STAR-ACCOUNT"),
        _balance("STAR", 3, "85.00", account_id="STAR-ACCOUNT"),
        _balance("MIXED", 1, "0.00"),
        _balance("MIXED", 2, "5.00"),
        _balance("OVERPAID", 1, "-5.00", "CREDIT", past_due_balance="0.00"),
        _balance("PAST-DUE", 1, "5.00", "CREDIT", past_due_balance="5.01"),
        _balance("DOUBLE", 1, "100", "CREDIT", past_due_balance="40", charge_off_balance="0"),
        _balance("DOUBLE", 2, "60", "CREDIT", past_due_balance="40", charge_off_balance="40"),
    ]
    movements += [
        _movement("M1", "MIXED", 2, "5.00"),
        _movement("M1", "MIXED", 2, "6.00"),
        _movement("M2", "MIXED", 2, "7.00", currency_code="NZD"),
        _movement("M3", "NEVER-REPORTED", 2, "8.00"),
        _movement("M4", "DOUBLE", 2, "-40", type="charge_off"),
    ]
    sale = {"bookkeeping_config": "Shop", "ledger_event": "Sale", "subtotal_amount": "90.00", "tax_amount": "10.00"}
    return {
        "ledger_accounts": "bookkeeping_config,ledger_account,account_class\nshop,till,asset\nshop,sales,revenue\n"
        "shop,gst,liability\nshop,fees,revenue\n",
        "posting_rules": "bookkeeping_config,ledger_event,ledger_account,side,amount_basis,effective_from\n"
        "shop,sale,till,debit,,\nshop,sale,sales,credit,subtotal,\nshop,sale,gst,credit,tax,\n"
        "shop,sale,till,debit,,2026-06-01\nshop,sale,sales,credit,subtotal,2026-06-01\n"
        "shop,sale,gst,credit,tax,2026-06-01\nshop,sale,fees,credit,fee,2026-06-01\n",
        "balances": balances,
        "balance_transactions": movements,
        "transactions_books": [
            *(transaction(f"EVENT-{name}", ledger_event=name) for name in NAMED_EVENTS),
            *(transaction(f"TYPE-{name}", transaction_type=name, debit_account_id="BOOKS") for name in TYPES),
            transaction("SALE", **sale),
            transaction("SALE-WITH-FEE", "102.00", fee_amount="2.00", **sale),
            transaction("SALE-WITH-FEE-LATER", "102.00", "2026-06-01", fee_amount="2.00", **sale),
            transaction("SALE-UNDONE", at="2026-07-01", reverses_transaction_id="SALE"),
            transaction("UNDEFINED", ledger_event="MYSTERY"),
            transaction("STAR-1", credit_account_id="STAR-ACCOUNT"),
            transaction("STAR-2", "30.00", "2026-03-03", debit_account_id="STAR-ACCOUNT"),
            transaction("STAR-3", "5.00", status="FAILED", credit_account_id="STAR-ACCOUNT"),
        ],
    }


def second_feeds():
    return {"balances": [_balance("STAR", 3, "80.00", account_id="STAR-ACCOUNT")]}
