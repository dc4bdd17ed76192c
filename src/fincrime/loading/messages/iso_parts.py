"""The parts that ISO 20022's payments and statements share, in any of their versions."""

import re

from fincrime.loading.messages.fragments import Element, at, first, text_at
from fincrime.loading.messages.shape import joined
from fincrime.loading.sink import Record

_AMOUNT = re.compile(r"\+?(\d*)\.?(\d*)", re.ASCII)
_ADDRESS_PARTS = ("BldgNm", "BldgNb", "StrtNm", "PstBx", "AdrLine", "TwnNm", "CtrySubDvsn", "PstCd", "Ctry")
_CLEARING_COUNTRIES = {"AUBSB": "AU", "NZNCC": "NZ", "USABA": "US", "GBDSC": "GB", "CACPA": "CA", "DEBLZ": "DE"}


def money(element: Element | None) -> tuple[str | None, str | None]:
    """Its currency and amount. The schema allows `.5`, `5.` and `+5`."""
    amount = text_at(element)
    if amount and (parts := _AMOUNT.fullmatch(amount)) and amount.strip("+."):
        amount = (parts[1] or "0") + f".{parts[2]}" * bool(parts[2])
    return None if element is None else element.get("Ccy"), amount


def moment(text: str | None) -> str | None:
    return text and (re.sub(r"(\.\d{6})\d+", r"\1", text) if "." in text else text)


def day(element: Element | None) -> str | None:
    """The date as the bank wrote it, from a date, a time, or a choice between the two."""
    text = text_at(element) or text_at(first(element, "Dt", "DtTm"))
    return text and (re.sub(r"^(\d{4}-\d\d-\d\d)[TZ+-].*", r"\1", text) if len(text) > 10 else text)


def bic(agent: Element | None) -> str | None:
    return None if agent is None else text_at(first(agent.find("FinInstnId"), "BICFI", "BIC"))


def account(element: Element | None) -> str | None:
    return text_at(element, "Id", "IBAN") or text_at(element, "Id", "Othr", "Id") or text_at(element, "Prxy", "Id")


def side(name: str, party: Element | None, its_account: Element | None, agent: Element | None) -> Record:
    """A party may be a person or an institution, and later versions wrap it in a choice between the two."""
    party = choice if (choice := first(party, "Pty", "Agt")) is not None else party
    own_bic = bic(party)
    party = institution if (institution := at(party, "FinInstnId")) is not None else party
    address = at(party, "PstlAdr")
    lines = [] if address is None else [part.text for tag in _ADDRESS_PARTS for part in address.findall(tag)]
    if text_at(address, "BldgNb") and text_at(address, "StrtNm") and not text_at(address, "BldgNm"):
        lines[:2] = [joined(*lines[:2], between=" ")]
    bank = at(agent, "FinInstnId")
    clearing, number = text_at(bank, "ClrSysMmbId", "ClrSysId", "Cd"), account(its_account)
    branch = text_at(bank, "ClrSysMmbId", "MmbId") if clearing == "AUBSB" else None
    its_bic = own_bic or bic(agent)
    return {
        f"{name}_name": text_at(party, "Nm")
        or own_bic
        or text_at(first(at(party, "Id", "OrgId"), "AnyBIC", "BICOrBEI")),
        f"{name}_address": joined(*lines),
        f"{name}_account": f"{branch} {number}" if branch and number and not number.startswith(branch) else number,
        f"{name}_bic": its_bic,
        f"{name}_country": None
        if its_bic
        else _CLEARING_COUNTRIES.get(clearing or "") or text_at(bank, "PstlAdr", "Ctry"),
    }


def remittance(element: Element | None) -> str | None:
    found = at(element, "RmtInf")
    parts = [] if found is None else [part.text for part in found.iter() if part.tag in ("Ustrd", "Ref")]
    return joined(*parts, between=" ")
