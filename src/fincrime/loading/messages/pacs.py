"""ISO 20022 payments: pacs.008, pacs.009 and pacs.004."""

from fincrime.loading.messages import iso_parts as iso
from fincrime.loading.messages.fragments import Element, Fragment, at, first, text_at
from fincrime.loading.messages.shape import add_payment, charges_in, real_reference
from fincrime.loading.sink import Record, Sink, Tally


class PaymentGroup:
    """One message: a group header, and the payments that it counts."""

    def __init__(self, sink: Sink, message_type: str, envelope: Element | None) -> None:
        self._sink, self._type, self._envelope = sink, message_type, envelope
        self._header: Element | None = None
        self._tally = Tally()

    def take(self, fragment: Fragment) -> None:
        if fragment.name == "GrpHdr":
            self._header = fragment.parse()
            if fragment.fault or not fragment.text:
                self._sink.doubt(f"a group header cannot be read: {fragment.fault or 'a tag is damaged'}")
        elif fragment.name in ("CdtTrfTxInf", "TxInf"):
            record = self._record(fragment.parse())
            self._tally.add(record["amount"])
            add_payment(self._sink, record, fragment.text, fragment.fault, scope=text_at(self._header, "MsgId") or "")

    def finish(self) -> None:
        name = f"message {text_at(self._header, 'MsgId') or 'with no id'}"
        self._sink.check(f"the count of {name}", text_at(self._header, "NbOfTxs"), self._tally.rows)
        for total in ("TtlIntrBkSttlmAmt", "TtlRtrdIntrBkSttlmAmt", "CtrlSum"):
            if stated := text_at(self._header, total):
                self._sink.check(f"the total of {name}", stated, self._tally.total)
        if not self._tally.rows:
            fault = "it lists no payment, as when a whole group is returned"
            add_payment(self._sink, {"message_type": self._type}, name, fault, scope=name)

    def _record(self, payment: Element) -> Record:
        header, ids = self._header, at(payment, "PmtId")
        currency, amount = iso.money(first(payment, "IntrBkSttlmAmt", "RtrdIntrBkSttlmAmt"))
        underlying = at(payment, "UndrlygCstmrCdtTrf")
        instructed = iso.money(first(payment if underlying is None else underlying, "InstdAmt", "RtrdInstdAmt"))
        created = iso.moment(text_at(header, "CreDtTm") or text_at(self._envelope, "CreDt"))
        settled = iso.day(at(payment, "IntrBkSttlmDt")) or iso.day(at(header, "IntrBkSttlmDt"))
        kind = {"pacs.004": "RETURN", "pacs.009": "INSTITUTION" if underlying is None else "COVER"}
        sender, receiver = self._agent(payment, "InstgAgt", "Fr"), self._agent(payment, "InstdAgt", "To")
        record: Record = {
            "message_type": self._type,
            "message_kind": kind.get(self._type, "CUSTOMER"),
            "message_reference": text_at(ids, "InstrId") or text_at(ids, "TxId") or text_at(payment, "RtrId")
            or text_at(header, "MsgId"),
            "related_reference": real_reference(text_at(payment, "OrgnlInstrId") or text_at(payment, "OrgnlTxId")),
            "uetr": text_at(ids, "UETR") or text_at(payment, "OrgnlUETR"),
            "transaction_at": settled or (created and created[:10]),
            "instructed_at": created,
            "amount": amount,
            "currency_code": currency,
            "instructed_currency_code": instructed[0],
            "instructed_amount": instructed[1],
            "sender_bic": sender,
            "receiver_bic": receiver,
            "reference": iso.remittance(payment if underlying is None else underlying)
            or text_at(payment, "RtrRsnInf", "Rsn", "Cd") or real_reference(text_at(ids, "EndToEndId")),
            **self._rail(payment),
            **charges_in(currency, [iso.money(at(charge, "Amt")) for charge in payment.findall("ChrgsInf")]),
            **_parties(payment),
        }  # fmt: skip
        for name, end_of_hop in (("payer", sender), ("payee", receiver)):
            if self._type == "pacs.004" and not (record[f"{name}_bic"] or record[f"{name}_country"]):
                record[f"{name}_bic"] = end_of_hop
        return record

    def _agent(self, payment: Element, role: str, in_envelope: str) -> str | None:
        return (
            iso.bic(at(payment, role))
            or iso.bic(at(self._header, role))
            or iso.bic(at(self._envelope, in_envelope, "FIId"))
        )

    def _rail(self, payment: Element) -> Record:
        kinds = (at(payment, "PmtTpInf"), at(self._header, "PmtTpInf"), at(self._header, "SttlmInf", "ClrSys"))
        words = [word for kind in kinds if kind is not None for word in kind.itertext()]
        if any(word.lower().startswith("npp") for word in (*words, text_at(self._envelope, "BizSvc") or "")):
            return {"transaction_type": "NPP", "channel": "CLEARING_SYSTEM"}
        return {"transaction_type": "SWIFT_TRANSFER", "channel": "SWIFT"}


def _parties(payment: Element) -> Record:
    """A cover names the customers' payment. A return names its own chain, or else the original's, backwards."""
    chain = first(payment, "UndrlygCstmrCdtTrf", "RtrChain", "OrgnlTxRef")
    chain = payment if chain is None else chain
    roles = ("Cdtr", "Dbtr") if chain.tag == "OrgnlTxRef" else ("Dbtr", "Cdtr")
    found: Record = {}
    for name, role in zip(("payer", "payee"), roles, strict=True):
        found |= iso.side(name, at(chain, role), at(chain, f"{role}Acct"), at(chain, f"{role}Agt"))
    return found
