"""ISO 20022 statements and notifications: camt.053 and camt.054."""

from decimal import Decimal

from fincrime.loading.messages import iso_parts as iso
from fincrime.loading.messages.fragments import Element, Fragment, at, first, text_at
from fincrime.loading.messages.shape import Statement, joined, real_reference
from fincrime.loading.sink import Record, Sink, digest

# ISO's bank transaction codes, from the most telling down.
_TYPES = {
    "CHRG": "FEE", "COMM": "FEE", "FEES": "FEE", "INTR": "INTEREST", "CDPT": "CASH_DEPOSIT", "FCDP": "CASH_DEPOSIT",
    "CWDL": "CASH_WITHDRAWAL", "FCWD": "CASH_WITHDRAWAL", "XBCT": "SWIFT_TRANSFER", "CCRD": "EFTPOS", "MCRD": "EFTPOS",
    "RCHQ": "CHEQUE", "ICHQ": "CHEQUE", "RDDT": "DIRECT_DEBIT", "IDDT": "DIRECT_DEBIT",
}  # fmt: skip
_SIDES = {"OPENING": ("OPBD", "PRCD"), "CLOSING": ("CLBD",)}
_IS_CREDIT = {"CRDT": True, "DBIT": False}


class StatementGroup:
    """One message, which may hold the statements of several accounts."""

    def __init__(self, sink: Sink, message_type: str) -> None:
        self._sink, self._type = sink, message_type
        self._created: str | None = None
        self._statement: Statement | None = None
        self._balances: list[tuple[Element, str]] = []
        self._summary: Element | None = None
        self._listed = 0

    def take(self, fragment: Fragment) -> None:
        if fragment.name == "GrpHdr":
            self._created = iso.day(at(fragment.parse(), "CreDtTm"))
        elif fragment.name == "Acct":
            self._open(fragment.parse())
        elif fragment.name == "Bal":
            self._balances.append((fragment.parse(), fragment.text))
            if fragment.fault:
                self._sink.add("balances", {}, fault=fragment.fault, raw=fragment.text)
        elif fragment.name == "TxsSummry":
            self._summary = fragment.parse()
        elif fragment.name == "Ntry":
            self._add_entry(fragment)

    def finish(self) -> None:
        if not (statement := self._statement):
            return
        self._state_balances(statement)
        name, credits, debits = f"the statement of {statement.account}", statement.credits, statement.debits
        if self._listed == credits.rows + debits.rows:  # banks differ on whether to total what is not booked
            for tag, kind, tallies in (
                ("TtlNtries", "entries", (credits, debits)),
                ("TtlCdtNtries", "credits", (credits,)),
                ("TtlDbtNtries", "debits", (debits,)),
            ):
                rows, total = sum(t.rows for t in tallies), sum((t.total for t in tallies), Decimal(0))
                self._sink.check(f"the count of {kind} in {name}", text_at(self._summary, tag, "NbOfNtries"), rows)
                self._sink.check(f"the total of {kind} in {name}", text_at(self._summary, tag, "Sum"), total)
        self._summary, self._listed = None, 0

    def _open(self, account: Element | None) -> Statement:
        self.finish()
        self._statement = Statement(self._sink, self._type, self._statement)
        self._statement.account, self._statement.currency = iso.account(account), text_at(account, "Ccy")
        self._statement.reference = digest(self._statement.statement_id)
        return self._statement

    def _state_balances(self, statement: Statement) -> None:
        """The booked ones. The pages of a long statement open and close with interim balances."""
        by_code: dict[str | None, list[tuple[Element, str]]] = {}
        for balance, raw in self._balances:
            by_code.setdefault(text_at(balance, "Tp", "CdOrPrtry", "Cd"), []).append((balance, raw))
        interim, stated = by_code.get("ITBD", []), 0
        for side, codes in _SIDES.items():
            found = next((by_code[code][0] for code in codes if code in by_code), None)
            if found := found or (interim.pop(0) if interim and self._type == "camt.053" else None):
                currency, amount = iso.money(at(found[0], "Amt"))
                sign = {"CRDT": "", "DBIT": "-"}.get(text_at(found[0], "CdtDbtInd") or "", "unsigned ")
                statement.add_balance(side, iso.day(at(found[0], "Dt")), currency, sign + (amount or ""), found[1])
                stated += 1
        for _ in self._balances[stated:]:
            self._sink.pass_over("other balance")
        if stated == 1:
            self._sink.doubt(f"the statement of {statement.account} lacks an opening or closing balance")
        self._balances = []

    def _add_entry(self, fragment: Fragment) -> None:
        statement, entry = self._statement or self._open(None), fragment.parse()
        self._state_balances(statement)
        self._listed += 1
        status = text_at(entry, "Sts") or text_at(first(at(entry, "Sts"), "Cd", "Prtry"))
        if status == "INFO":
            self._sink.pass_over("INFO item")
            return
        # An entry may be a batch, whose details need not sum to it. Then they describe no one payment.
        every = [details for group in entry.findall("NtryDtls") for details in group.findall("TxDtls")]
        details = every[0] if len(every) == 1 else None
        is_credit = _IS_CREDIT.get(text_at(entry, "CdtDbtInd") or "")
        currency, amount = iso.money(at(entry, "Amt"))
        instructed = iso.money(at(details, "AmtDtls", "InstdAmt", "Amt"))
        codes = [text_at(entry, "BkTxCd", "Domn", "Fmly", name) for name in ("SubFmlyCd", "Cd")]
        is_undoing = text_at(entry, "RvslInd") in ("true", "1") or at(details, "RtrInf") is not None
        # A reversal keeps the roles of the entry that it undoes.
        far, role = "payer" if is_credit else "payee", "Dbtr" if is_credit != is_undoing else "Cdtr"
        parties = at(details, "RltdPties")
        record: Record = {
            "message_reference": real_reference(
                text_at(entry, "AcctSvcrRef") or text_at(details, "Refs", "AcctSvcrRef")
            ),
            "related_reference": (text_at(details, "Refs", "InstrId") or "RETURN") if is_undoing else None,
            "uetr": text_at(details, "Refs", "UETR"),
            "transaction_at": iso.day(first(entry, "BookgDt", "ValDt")) or self._created,
            "amount": amount,
            "currency_code": currency or statement.currency,
            "instructed_currency_code": instructed[0],
            "instructed_amount": instructed[1],
            "transaction_type": next((_TYPES[code] for code in codes if code in _TYPES), "DIRECT_CREDIT"),
            "status": {"BOOK": "SETTLED", "PDNG": "PENDING", "FUTR": "PENDING"}.get(status or "BOOK", status),
            "reference": joined(iso.remittance(details), text_at(entry, "AddtlNtryInf"), between=" "),
            **iso.side(far, at(parties, role), at(parties, f"{role}Acct"), at(details, "RltdAgts", f"{role}Agt")),
        }
        statement.add_entry(record, is_credit, fragment.text, fragment.fault)
