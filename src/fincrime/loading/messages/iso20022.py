"""Finds the ISO 20022 messages in a file, whatever their envelope, and hands each to the reader of its type."""

import re

from fincrime.loading.messages.camt import StatementGroup
from fincrime.loading.messages.fragments import Element, Fragment, fragments
from fincrime.loading.messages.pacs import PaymentGroup
from fincrime.loading.readers.text import TextFile
from fincrime.loading.sink import Sink

_TYPES = {
    "FIToFICstmrCdtTrf": "pacs.008", "FICdtTrf": "pacs.009", "FinInstnCdtTrf": "pacs.009", "PmtRtr": "pacs.004",
    "BkToCstmrStmt": "camt.053", "BkToCstmrDbtCdtNtfctn": "camt.054",
}  # fmt: skip
# Reports and enquiries. Any other type may move money.
_MOVES_NOTHING = {
    "FIToFIPmtStsRpt": "pacs.002", "FIToFIPmtStsReq": "pacs.028", "CstmrPmtStsRpt": "pain.002",
    "BkToCstmrAcctRpt": "camt.052", "FIToFIPmtCxlReq": "camt.056", "RsltnOfInvstgtn": "camt.029",
    "NtfctnToRcv": "camt.057",
}  # fmt: skip
_MOVES_MONEY = {
    "FIToFICstmrDrctDbt": "pacs.003", "FIToFIPmtRvsl": "pacs.007", "FIDrctDbt": "pacs.010",
    "CstmrCdtTrfInitn": "pain.001", "CstmrPmtRvsl": "pain.007", "CstmrDrctDbtInitn": "pain.008",
}  # fmt: skip
_ROWS = ("CdtTrfTxInf", "TxInf", "Ntry")
# These are found only within a row, so one that stands alone is a row whose own tags were damaged.
_INSIDE_A_ROW = ("IntrBkSttlmAmt", "RtrdIntrBkSttlmAmt", "BookgDt")
_RECORDS = (*_ROWS, "AppHdr", "GrpHdr", "Acct", "Bal", "TxsSummry")


class _Messages:
    def __init__(self, sink: Sink) -> None:
        self._sink = sink
        self._envelope: Element | None = None
        self._group: PaymentGroup | StatementGroup | None = None
        # The root element that is open, and the Document that has shown none yet.
        self._root: str | None = None
        self._unnamed: str | None = None
        self._is_in_a_stray_row = False

    def take(self, fragment: Fragment) -> None:
        name = fragment.name
        if name == "AppHdr":
            self._envelope = fragment.parse()
        elif name == "Document":
            self.finish()
            if not fragment.is_closing:
                stated = re.search(r"xsd:([a-z]{4}\.\d{3})", fragment.tag)
                self._unnamed = stated[1] if stated else "a message of no stated type"
        elif name in _TYPES or name in _MOVES_NOTHING or name in _MOVES_MONEY:
            self._root, self._unnamed = (None if fragment.is_closing else self._root), None
            self.finish()
            if not fragment.is_closing:
                self._start(name)
        elif name in _INSIDE_A_ROW or (name in _ROWS and not fragment.text):
            self._take_stray(fragment)
        elif self._group:
            self._is_in_a_stray_row = False
            self._group.take(fragment)
        elif name in _ROWS and not self._root:
            fault = f"it is in {self._unnamed or 'no message'}, which is not a supported type"
            self._sink.add("transactions", {}, fault=fault, raw=fragment.text)

    def finish(self) -> None:
        if self._root:
            self._sink.doubt(f"a {_TYPES.get(self._root, self._root)} is not closed, so the file may be cut short")
        if self._unnamed:
            self._sink.refuse_type(self._unnamed, "", may_move_money=self._unnamed.startswith(("pa", "a message")))
        if self._group:
            self._group.finish()
            self._envelope = None
        self._group = self._root = self._unnamed = None

    def _start(self, root: str) -> None:
        self._root = root
        if root not in _TYPES:
            name = (_MOVES_MONEY | _MOVES_NOTHING)[root]
            self._sink.refuse_type(name, f"<{root}>", may_move_money=root in _MOVES_MONEY)
        elif _TYPES[root].startswith("camt"):
            self._group = StatementGroup(self._sink, _TYPES[root])
        else:
            self._group = PaymentGroup(self._sink, _TYPES[root], self._envelope)

    def _take_stray(self, fragment: Fragment) -> None:
        if (self._group or not self._root) and not self._is_in_a_stray_row:
            self._sink.add("transactions", {}, fault="its opening tag is damaged or missing", raw=f"<{fragment.name}>")
        self._is_in_a_stray_row = fragment.name not in _ROWS


def read_iso20022(text: TextFile, sink: Sink) -> None:
    messages = _Messages(sink)
    marks = "|".join(["Document", *_TYPES, *_MOVES_NOTHING, *_MOVES_MONEY, *_INSIDE_A_ROW])
    for fragment in fragments(text.text_blocks(), _RECORDS, marks, "|".join(["Document", *_ROWS])):
        messages.take(fragment)
    messages.finish()
