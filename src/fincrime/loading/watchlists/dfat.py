"""Australia's Consolidated List, in its older layout and in the one that marks weak aliases."""

import re
import zipfile
import zlib
from collections.abc import Iterator
from datetime import date
from itertools import islice
from pathlib import Path
from typing import IO, Any

from fincrime.feeds import match_key
from fincrime.loading.sink import Sink
from fincrime.loading.watchlists.birth_dates import birth_dates

NAME = "NAMEOFINDIVIDUALORENTITY"


def is_dfat(file: IO[bytes]) -> bool:
    """From the start of the workbook's text, without opening it as a workbook."""
    try:
        with zipfile.ZipFile(file) as archive:
            parts = [name for name in archive.namelist() if re.search("sharedStrings|sheet1[.]xml$", name)]
            return any(b"name of individual or entity" in archive.open(name).read(2**16).lower() for name in parts)
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, RuntimeError):
        return False


def read_dfat(path: Path, _: str | None, sink: Sink) -> None:
    rows = list(_rows(path, sink))
    published = max(
        (row["CONTROLDATE"][:10] for row in rows if re.match(r"\d{4}-", row.get("CONTROLDATE", ""))), default=""
    )
    for row in rows:
        number = re.match(r"\d+", row.get("REFERENCE", ""))
        is_primary = match_key(row.get("NAMETYPE", "")) == "PRIMARYNAME"
        is_weak = match_key(row.get("ALIASSTRENGTH", "")) == "WEAK"
        record = {
            "list_name": "DFAT",
            "entry_id": number[0] if number else row.get("REFERENCE"),
            "name": row.get(NAME),
            "name_type": "PRIMARY" if is_primary else "WEAK_ALIAS" if is_weak else "ALIAS",
            "entry_type": row.get("TYPE"),
            "birth_date": birth_dates(row.get("DATEOFBIRTH", "")),
            "country": row.get("CITIZENSHIP"),
            "list_date": published,
        }
        sink.add("watchlist", record)


def _rows(path: Path, sink: Sink) -> Iterator[dict[str, str]]:
    from fincrime.loading.readers.excel_book import open_sheets

    with open_sheets(path) as sheets:
        for sheet in sheets:
            header: list[str] = []
            for row in sheet.rows():
                cells = [_text(row[n].value) if n in row else "" for n in range(max(row, default=-1) + 1)]
                if NAME in map(match_key, islice(cells, 5)):
                    header = list(map(match_key, cells))
                elif any(cells) and header:
                    yield dict(zip(header, cells, strict=False))
                elif any(cells):
                    sink.pass_over("other line")


def _text(value: Any) -> str:
    if isinstance(value, date):
        return value.isoformat()[:10]
    return "" if value is None else " ".join(str(value).removesuffix(".0" * isinstance(value, float)).split())
