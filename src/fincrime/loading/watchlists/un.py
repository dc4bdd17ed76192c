"""The UN Security Council's consolidated list, as XML."""

import re
from collections.abc import Iterator

from fincrime.loading.messages.fragments import Element, fragments, text_at
from fincrime.loading.messages.shape import joined
from fincrime.loading.readers.text import TextFile
from fincrime.loading.sink import Record, Sink
from fincrime.loading.watchlists.birth_dates import birth_dates

_KINDS = ("INDIVIDUAL", "ENTITY")


def read_un(text: TextFile, sink: Sink) -> None:
    published, is_closed = None, False
    for fragment in fragments(text.text_blocks(), _KINDS, "CONSOLIDATED_LIST", "|".join(_KINDS)):
        if fragment.name == "CONSOLIDATED_LIST":
            stated = re.search(r"""dateGenerated=["'](\d{4}-\d\d-\d\d)""", fragment.tag)
            published, is_closed = stated[1] if stated else published, fragment.is_closing
            continue
        entry = fragment.parse()
        record: Record = {
            "list_name": "UN",
            "entry_id": text_at(entry, "REFERENCE_NUMBER") or text_at(entry, "DATAID"),
            "entry_type": fragment.name,
            "birth_date": birth_dates("; ".join(_births(entry))),
            "country": joined(*(value.text for value in entry.findall("NATIONALITY/VALUE")), between="; "),
            "list_date": published,
        }
        for name, kind in _names(entry):
            sink.add("watchlist", record | {"name": name, "name_type": kind}, fault=fragment.fault, raw=fragment.text)
    if not is_closed:
        sink.doubt("the list is not closed, so it may be cut short")


def _names(entry: Element) -> Iterator[tuple[str | None, str]]:
    parts = (text_at(entry, f"{place}_NAME") for place in ("FIRST", "SECOND", "THIRD", "FOURTH"))
    yield joined(*parts, between=" "), "PRIMARY"
    if script := text_at(entry, "NAME_ORIGINAL_SCRIPT"):
        yield script, "ALIAS"
    for alias in entry.findall(f"{entry.tag}_ALIAS"):
        for name in filter(str.strip, (text_at(alias, "ALIAS_NAME") or "").split(";")):
            yield name.strip(), "WEAK_ALIAS" if text_at(alias, "QUALITY") == "Low" else "ALIAS"


def _births(entry: Element) -> Iterator[str]:
    for birth in entry.findall("INDIVIDUAL_DATE_OF_BIRTH"):
        span = joined(text_at(birth, "FROM_YEAR"), text_at(birth, "TO_YEAR"), between=" to ")
        yield text_at(birth, "DATE") or text_at(birth, "YEAR") or span or ""
