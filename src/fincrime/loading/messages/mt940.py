"""SWIFT statements: MT940, and MT950, which is the same without narratives."""

import re

from fincrime.loading.messages.mt_message import Message, amount, day
from fincrime.loading.messages.shape import Statement, joined, real_reference
from fincrime.loading.sink import Record, Sink

_ENTRY = re.compile(
    r"(?P<value>\d{6})(?P<booked>\d{4}| {4})?(?P<mark>R?[CD])[A-Z]?(?P<amount>\d+,\d*)"
    r"[NFS](?P<code>.{3})(?P<ours>.*?)(?://(?P<banks>.*))?$"
)
# What is left of an entry whose tag was damaged.
_STRAY_ENTRY = re.compile(r"\d{4}R?[CD][A-Z]?\d+,\d*[NFS]")
_TYPES = {"CHG": "FEE", "COM": "FEE", "INT": "INTEREST", "CHK": "CHEQUE", "DDT": "DIRECT_DEBIT"}
_UETR = re.compile(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}", re.I)


def read_statement(message: Message, sink: Sink, previous: Statement | None) -> Statement:
    statement = Statement(sink, f"MT{message.kind}", previous)
    statement.reference = statement.statement_id
    following = [*message.fields[1:], ("", [])]
    for (tag, lines), (next_tag, next_lines) in zip(message.fields, following, strict=False):
        text = lines[0].strip()
        if tag[:2] == "25":
            statement.account = text.lstrip("/")
        elif tag in ("60F", "60M", "62F", "62M"):
            sign = {"C": "", "D": "-"}.get(text[:1], "unsigned ")
            side = "OPENING" if tag[:2] == "60" else "CLOSING"
            statement.add_balance(side, day(text[1:]), text[7:10], sign + amount(text[10:]), f":{tag}:{text}")
        elif tag == "61":
            _add_entry(statement, lines, next_lines if next_tag == "86" else [])
        for line in [lines[0][16:] if tag == "61" else lines[0], *lines[1:]]:
            if _STRAY_ENTRY.search(line):
                statement.add_entry({"currency_code": None}, None, line, "its tag :61: is damaged")
    if statement.opening is None or statement.closing is None or message.fault:
        sink.doubt(f"the statement of {statement.account} is cut short, or lacks an opening or closing balance")
    return statement


def _add_entry(statement: Statement, lines: list[str], narrative: list[str]) -> None:
    raw = "\n".join([f":61:{lines[0]}", *lines[1:], *narrative])
    record: Record = {"currency_code": statement.currency, "transaction_type": "DIRECT_CREDIT"}
    if not (entry := _ENTRY.match(lines[0].strip())):
        statement.add_entry(record, None, raw, "its line :61: cannot be read")
        return
    uetr = _UETR.search("".join(line.strip() for line in (*lines, *narrative)))
    record |= {
        "message_reference": real_reference(entry["banks"]),
        "related_reference": entry["ours"].strip() or "RETURN" if entry["mark"].startswith("R") else None,
        "uetr": uetr[0] if uetr else None,
        "transaction_at": _booking_day(entry["value"], (entry["booked"] or "").strip()),
        "amount": amount(entry["amount"]),
        "transaction_type": _TYPES.get(entry["code"], "DIRECT_CREDIT"),
        "reference": joined(real_reference(entry["ours"]), *lines[1:], *narrative, between=" "),
    }
    # RC reverses a credit, and so is a debit.
    statement.add_entry(record, entry["mark"] in ("C", "RD"), raw)


def _booking_day(value: str, booked: str) -> str:
    """The booking date has no year, and may fall on the other side of New Year from the value date."""
    if not booked:
        return day(value)
    months_later = int(booked[:2]) - int(value[2:4])
    return f"{int(day(value)[:4]) + (months_later < -6) - (months_later > 6)}-{booked[:2]}-{booked[2:]}"
