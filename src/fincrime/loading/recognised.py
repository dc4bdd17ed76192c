"""Formats that are known by their content and need no mapping. Each has one reader, which fills a `Sink`."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from fincrime.feeds import feeds, match_key
from fincrime.loading.messages.direct_entry import read_direct_entry
from fincrime.loading.messages.iso20022 import read_iso20022
from fincrime.loading.messages.swift import read_swift
from fincrime.loading.readers.text import TextFile
from fincrime.loading.sink import Sink
from fincrime.loading.watchlists.dfat import read_dfat
from fincrime.loading.watchlists.ofac import read_ofac
from fincrime.loading.watchlists.un import read_un

START_BYTES = 2**16
# A statement's balances are a batch of their own, in their own feed.
BALANCE_MARK = re.compile(rb"[<:]Bal[\s>]|:6[02][FM]:")


@dataclass(frozen=True)
class Format:
    feed: str
    pattern: str
    # Takes the file, the encoding that the user named, and the sink.
    read: Callable[[Path, str | None, Sink], None]


def _of_text(read: Callable[[TextFile, Sink], None]) -> Callable[[Path, str | None, Sink], None]:
    def read_file(path: Path, encoding: str | None, sink: Sink) -> None:
        text = TextFile(path, encoding)
        read(text, sink)
        sink.notes += text.notes

    return read_file


DFAT = Format("watchlist", "", read_dfat)
_FORMATS = (
    Format("watchlist", r"(?s)\s*<.{0,1000}?CONSOLIDATED_LIST\b", _of_text(read_un)),
    Format("watchlist", r'\d+,(\d+,("[afn]ka",|[^\n]*-0- )|"[^\n]*,-0- ?,)', _of_text(read_ofac)),
    Format(
        "transactions",
        r"(?s)\s*<.*(iso:20022|:xsd:[a-z]{4}\.\d{3}|[<:](GrpHdr|AppHdr|CdtTrfTxInf)[\s>])",
        _of_text(read_iso20022),
    ),
    Format(
        "transactions",
        r"(?ms).*?(^[\x00-\x20$]*\{1:[FAL]\d\d|^:20:.*^:(32A|60[FM]|61):)",
        _of_text(read_swift),
    ),
    Format(
        "transactions", r"(?ms)\s*0 {17}\d\d|.*?^1\d{3}-\d{3}[^\n,;|\t]{10}(13|5\d)\d{10}", _of_text(read_direct_entry)
    ),
)
_UNREAD = {
    "an OFX statement": r"OFXHEADER:|(<\?xml[^>]*>\s*)?<(\?OFX |OFX>)",
    "a QIF statement": r"(?i)!(Type:|Account\b|Option:)",
    "a BAI2 statement": r"01,[^,\n]*,[^,\n]*,\d{6},\d{4},[^\n]*\n(88,[^\n]*\n)*02,",
}


def recognise(start: bytes) -> Format | None:
    text = start.replace(b"\0", b"").decode("latin-1").lstrip("\xef\xbb\xbf\xff\xfe").replace("\r", "\n")
    # A table may quote a message in one of its cells.
    first_line = text.lstrip().partition("\n")[0][:2000]
    if start.startswith((b"PK", b"PAR1")) or _is_header(first_line):
        return None
    return next((known for known in _FORMATS if re.match(known.pattern, text)), None)


def unread_format(start: bytes) -> str | None:
    """The name of a well-known format of statements that has no reader. Skipping one would lose its rows."""
    text = start[:2000].replace(b"\0", b"").decode("latin-1").lstrip("\xef\xbb\xbf\xff\xfe \r\n")
    return next((name for name, pattern in _UNREAD.items() if re.match(pattern, text)), None)


def _is_header(line: str) -> bool:
    names = set(map(match_key, re.split(r"[,;|\t]", line)))
    casework = ({*map(match_key, feed.required)} for feed in feeds().values() if feed.kind == "casework")
    return not line.startswith("<") and any(needed <= names for needed in ({"TRANSACTIONID", "AMOUNT"}, *casework))


def has_balances(blocks: Iterator[bytes]) -> bool:
    tail = b""
    for block in blocks:
        text = tail + block.replace(b"\0", b"")
        if (b"Bal" in text or b":6" in text) and BALANCE_MARK.search(text):
            return True
        tail = text[-8:]
    return False
