"""The one row shape of every payment and statement entry, and how each gets an id that stays the same."""

import re
from dataclasses import dataclass, field
from decimal import Decimal

from fincrime.loading.sink import Record, Sink, Tally, digest, number

_NO_REFERENCE = re.compile(r"(?i)|NONREF|NOTPROVIDED|N/?A|0+")
_PAYMENT_FACTS = (
    "message_type", "message_reference", "uetr", "transaction_at", "amount", "currency_code", "sender_bic",
    "receiver_bic", "payer_account", "payee_account", "payer_name", "payee_name", "reference",
)  # fmt: skip


def real_reference(text: str | None) -> str | None:
    return None if text is None or _NO_REFERENCE.fullmatch(text.strip()) else text.strip()


def joined(*parts: str | None, between: str = ", ") -> str | None:
    return between.join(filter(None, map(str.strip, filter(None, parts)))) or None


def charges_in(currency: str | None, charges: list[tuple[str | None, str | None]]) -> Record:
    """Their total, in the settled currency if any is in that, and otherwise in the first one's."""
    if not charges:
        return {}
    currencies = [its_currency for its_currency, _ in charges]
    chosen = currency if currency in currencies else next(iter(currencies), None)
    amounts = [number(amount) for its_currency, amount in charges if its_currency == chosen]
    if not chosen or None in amounts:
        return {}
    return {"charges_amount": f"{sum(filter(None, amounts), Decimal(0)):f}", "charges_currency_code": chosen}


def add_payment(sink: Sink, record: Record, raw: str, fault: str | None = None, scope: str = "") -> None:
    """References repeat, so the id adds a hash of the facts. Twins in one file stay two payments."""
    key = digest(scope, *map(record.get, _PAYMENT_FACTS))
    _add(sink, record, record.get("message_reference"), key, sink.times_seen(key), raw, fault)


def _add(sink: Sink, record: Record, label: str | None, key: str, times: int, raw: str, fault: str | None) -> None:
    sink.supported_count += 1
    readable = re.sub(r"[^A-Za-z0-9]", "", label or "")[:16]
    record["transaction_id"] = joined(readable, key, str(times) if times > 1 else None, between="-")
    record["source_system"], record["capture_method"] = record["message_type"], "MESSAGE"
    if record.setdefault("status", "SETTLED") == "SETTLED":
        record["settled_at"] = record.get("transaction_at")
    sink.add("transactions", record, fault=fault, raw=raw)


@dataclass
class Statement:
    """One account's statement or notification, as it is read from top to bottom."""

    sink: Sink
    message_type: str
    # The page that this one may carry on from.
    previous: "Statement | None" = None
    reference: str | None = None
    account: str | None = None
    currency: str | None = None
    opening: Decimal | None = None
    closing: Decimal | None = None
    credits: Tally = field(default_factory=Tally)
    debits: Tally = field(default_factory=Tally)
    _moved: Decimal = Decimal(0)

    def __post_init__(self) -> None:
        self.sink.supported_count += 1
        self.statement_id = f"{self.sink.file_hash[:12]}-{self.sink.times_seen('statement')}"
        self._run = self.statement_id
        if self.previous:
            self.previous.previous = None

    def add_balance(self, side: str, day: str | None, currency: str | None, amount: str | None, raw: str) -> None:
        if side == "OPENING":
            self.opening, self.currency = number(amount), self.currency or currency
            before = self.previous
            if before and (before.account, before.closing) == (self.account, self.opening) and before._moved:
                self._run = before._run
        else:
            self.closing = number(amount)
        balance: Record = {"balance_id": self.account, "balance_date": day, "balance_type": "DEPOSIT"}
        balance |= {"currency_code": currency, "balance": amount}
        self.sink.add("balances", balance | {"statement_id": self.statement_id, "statement_side": side}, raw=raw)

    def add_entry(self, record: Record, is_credit: bool | None, raw: str, fault: str | None = None) -> None:
        """An entry has the same id in every statement that lists it: from the bank's reference, else its place."""
        amount = number(record.get("amount")) or Decimal(0)
        signed = (amount if is_credit else -amount).normalize()
        if is_booked := record.get("status", "SETTLED") == "SETTLED":
            self._moved += signed
            (self.credits if is_credit else self.debits).add(record.get("amount"))
        reference = record.get("message_reference")
        # A notification has no balances, so only its own id places an entry.
        place = self.reference if self.opening is None or not is_booked else (self.opening + self._moved).normalize()
        account = re.sub(r"\W", "", self.account or "").upper()
        key = digest(
            account, record.get("transaction_at"), str(signed), record["currency_code"], reference or str(place)
        )
        record |= {"message_type": self.message_type, "message_kind": "STATEMENT", "channel": "STATEMENT"}
        record["credit_account_id" if is_credit else "debit_account_id"] = self.account
        record["statement_id"] = self.statement_id
        if is_credit is None:
            fault = fault or "it does not say whether it is a credit or a debit"
        fault = fault or (None if self.account else "its statement names no account")
        _add(self.sink, record, reference, key, self.sink.times_seen(self._run + key), raw, fault)
