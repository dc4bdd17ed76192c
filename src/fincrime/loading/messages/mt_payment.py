"""SWIFT payments: MT103, MT202 and MT202 COV."""

import re

from fincrime.loading.messages.mt_message import Message, amount, day
from fincrime.loading.messages.shape import add_payment, charges_in, joined, real_reference
from fincrime.loading.sink import Record, Sink

_Fields = list[tuple[str, list[str]]]
_CLEARING_COUNTRIES = {"AU": "AU", "NZ": "NZ", "FW": "US", "CH": "US", "CP": "US", "SC": "GB", "CC": "CA", "BL": "DE"}


def read_payment(message: Message, sink: Sink) -> None:
    fields, is_customers = message.fields, message.kind == "103"
    sender, receiver = _ends(message)
    # In a cover, the customers' payment follows the banks' own, from field 50.
    underlying = next((fields[n:] for n, (tag, _) in enumerate(fields) if tag[:2] == "50"), None)
    settled, instructed = _text(fields, "32A") or "", _text(fields, "33B")
    is_return = bool(re.search(r"/(RETN|REJT)/", _text(fields, "72") or ""))
    kind = "CUSTOMER" if is_customers else "COVER" if underlying else "INSTITUTION"
    charges = [(lines[0][:3], amount(lines[0][3:])) for tag, lines in fields if tag in ("71F", "71G")]
    related = re.search(r"/MREF/(\S+)", _text(fields, "72") or "")
    record: Record = {
        "message_type": f"MT{message.kind}",
        "message_kind": "RETURN" if is_return else kind,
        "message_reference": _text(fields, "20"),
        "related_reference": real_reference(related[1] if related else _text(fields, "21")),
        "uetr": message.in_header(r"\{121:([^}]*)"),
        "transaction_type": "SWIFT_TRANSFER",
        "channel": "SWIFT",
        "transaction_at": day(settled) if settled else None,
        "currency_code": settled[6:9],
        "amount": settled and amount(settled[9:]),
        "instructed_currency_code": instructed and instructed[:3],
        "instructed_amount": instructed and amount(instructed[3:]),
        "sender_bic": sender,
        "receiver_bic": receiver,
        "reference": _text(fields, "70"),
        **charges_in(settled[6:9], list(charges)),
        **_passage(message),
    }
    payer_bank, payee_bank = _bank(fields, "52", sender), _bank(fields, "57", receiver)
    if not is_customers:
        payee_bank = _bank(fields, "58", None)
    if underlying and not is_customers:
        payer_bank = _bank(underlying, "52", None) if _field(underlying, "52") else payer_bank
        payee_bank = _bank(underlying, "57", None) if _field(underlying, "57") else payee_bank
    for name, tags, (bic, country, branch) in (
        ("payer", ("50", "52"), payer_bank),
        ("payee", ("59", "58"), payee_bank),
    ):
        account, party, address = _party(fields, tags[0] if is_customers or underlying else tags[1])
        record |= {f"{name}_name": party or (None if is_customers else bic), f"{name}_address": address}
        is_bare = branch and account and not account.startswith(branch)
        record |= {f"{name}_account": f"{branch} {account}" if is_bare else account}
        record |= {f"{name}_bic": bic, f"{name}_country": country}
    add_payment(sink, record, message.raw, message.fault)


def _ends(message: Message) -> tuple[str | None, str | None]:
    """Block 1 is whoever holds the file: the sender of an input message, and the receiver of an output one."""
    own = message.in_header(r"\{1:[FAL]\d\d([A-Z0-9]{12}|[A-Z0-9]{8})")
    sender = message.in_header(r"\{2:O\d{13}([A-Z0-9]{12})")
    ends = (sender, own) if "{2:O" in message.header else (own, message.in_header(r"\{2:I\d{3}([A-Z0-9]{8,12})"))
    # A terminal's address is its BIC, with one letter after the eighth.
    first, second = (end and end[:8] + (end[9:] if len(end) == 12 else "") for end in ends)
    return first, second


def _passage(message: Message) -> Record:
    """When the network delivered or accepted it. One that the network refused was never sent."""
    if "{451:1}" in message.answer:
        return {"status": "FAILED"}
    found = re.search(r"\{2:O\d{13}[A-Z0-9]{12}\d{10}(\d{10})|\{177:(\d{10})", message.header + message.answer)
    stamp = found and (found[1] or found[2])
    return {"instructed_at": f"{day(stamp)} {stamp[6:8]}:{stamp[8:]}:00"} if stamp else {}


def _field(fields: _Fields, number: str) -> tuple[str, list[str]] | None:
    """Its option letter, and its lines."""
    found = next(((tag, lines) for tag, lines in fields if tag.startswith(number)), None)
    return found and (found[0][2:], [line.strip() for line in found[1] if line.strip()])


def _text(fields: _Fields, number: str) -> str | None:
    found = _field(fields, number)
    return found and joined(*found[1], between=" ")


def _party(fields: _Fields, number: str) -> tuple[str | None, str | None, str | None]:
    """Its account, name and address."""
    option, lines = _field(fields, number) or ("", [])
    account = None
    if lines and (lines[0].startswith("/") or (option == "F" and number == "50" and not lines[0].startswith("1/"))):
        identifier, lines = lines[0], lines[1:]
        account = re.sub(r"^/[CD]/|^/+", "", identifier) if identifier.startswith("/") else None
    if option != "F":
        return account, next(iter(lines), None), joined(*lines[1:])
    name = joined(*(line[2:] for line in lines if line.startswith("1/")), between=" ")
    return account, name, joined(*(line[2:] for line in lines if line.startswith(("2/", "3/"))))


def _bank(fields: _Fields, number: str, otherwise: str | None) -> tuple[str | None, str | None, str | None]:
    """Its BIC, else its country and any BSB from a clearing code. With no such field, it is `otherwise`."""
    if not (found := _field(fields, number)):
        return otherwise, None, None
    option, lines = found
    clearing = re.match(r"//([A-Z]{2})(\d*)", lines[0]) if lines else None
    branch = clearing[2] if clearing and clearing[1] == "AU" else None
    if option == "A" and lines:
        return lines[-1], None, branch
    # Option B is a branch of the bank that would otherwise be meant.
    return otherwise if option == "B" else None, _CLEARING_COUNTRIES.get(clearing[1]) if clearing else None, branch
