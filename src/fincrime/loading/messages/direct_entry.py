"""Australian Direct Entry files, also called ABA or Cemtex."""

import hashlib
import re
from collections.abc import Iterator
from decimal import Decimal

from fincrime.loading.messages.mt_message import day
from fincrime.loading.messages.shape import add_payment
from fincrime.loading.readers.text import TextFile
from fincrime.loading.sink import Record, Sink, Tally

_DETAIL = re.compile(r"[12]\d{3}-?\d{3}.{10}(13|5[0-7])\d{10}", re.ASCII)
# Enough of a detail line to tell one that is damaged from prose.
_LIKE_A_DETAIL = re.compile(r".{0,3}\d{3}-\d{3}|.{15,22}\d{10}")


def read_direct_entry(text: TextFile, sink: Sink) -> None:
    # No line has a reference of its own, and a second run may repeat one, so an id depends on the whole file.
    content = hashlib.sha256()
    for line in filter(_DETAIL.match, _lines(text)):
        content.update(line.encode())
    header, credits, debits = "", Tally(), Tally()
    for line in _lines(text):
        if re.match(r"0 {17}", line):
            _require_trailer(sink, credits, debits)
            header, credits, debits = line, Tally(), Tally()
        elif line.startswith("7999-999"):
            sink.check("the count of its lines", line[74:80], credits.rows + debits.rows)
            sink.check("the total of its credits", _dollars(line[30:40]), credits.total)
            sink.check("the total of its debits", _dollars(line[40:50]), debits.total)
            sink.check("its net total", _dollars(line[20:30]), abs(credits.total - debits.total))
            credits, debits = Tally(), Tally()
        elif _DETAIL.match(line) or _LIKE_A_DETAIL.match(line):
            record = _record(line, header)
            (debits if line[18:20] == "13" else credits).add(record["amount"])
            fault = None if _DETAIL.match(line) and line[4] == "-" else "its fields are not where the format puts them"
            add_payment(sink, record, line, fault, scope=content.hexdigest())
        else:
            sink.pass_over("other line")
    _require_trailer(sink, credits, debits)


def _lines(text: TextFile) -> Iterator[str]:
    return filter(None, (line.decode().rstrip() for line in text.lines()))


def _require_trailer(sink: Sink, credits: Tally, debits: Tally) -> None:
    if credits.rows or debits.rows:
        sink.doubt("its trailer is missing, so it may be cut short")


def _dollars(cents: str) -> str:
    return f"{Decimal(cents).scaleb(-2):f}" if re.fullmatch("[0-9]{10}", cents) else f"{cents} (not a number of cents)"


def _account(field: str) -> str | None:
    """A BSB, and an account number that is padded on the left."""
    return f"{field[:7]} {field[7:].strip()}" if field[7:].strip() else None


def _record(line: str, header: str) -> Record:
    is_return, is_debit = line.startswith("2"), line[18:20] == "13"
    target, trace = _account(line[1:17]), _account(line[80:96])
    title, remitter = line[30:62].strip(), line[96:112].strip() or header[30:56].strip()
    # A return swaps the two accounts, and leaves the names where they were.
    names = (remitter, title) if is_return else (title, remitter)
    paid, paying = ("payer", "payee") if is_debit else ("payee", "payer")
    return {
        "message_type": "ABA",
        "message_kind": "RETURN" if is_return else "BALANCING" if target == trace else "CUSTOMER",
        "message_reference": line[62:80].strip(),
        "related_reference": line[62:80].strip() if is_return else None,
        "transaction_type": "DIRECT_DEBIT" if is_debit else "DIRECT_CREDIT",
        "channel": "DIRECT_ENTRY",
        "transaction_at": day(header[78:80] + header[76:78] + header[74:76]) if header else None,
        "amount": _dollars(line[20:30]),
        "currency_code": "AUD",
        "reference": line[62:80].strip(),
        f"{paid}_account": target,
        f"{paid}_name": names[0],
        f"{paying}_account": trace,
        f"{paying}_name": names[1],
    }
