"""The US Treasury's CSV files, which have no headers: entries, aliases and addresses."""

import csv
import re
from collections.abc import Iterator

from fincrime.errors import RefusedError
from fincrime.loading.readers.text import TextFile
from fincrime.loading.sink import Record, Sink
from fincrime.loading.watchlists.birth_dates import birth_dates

_PARTS = {12: "ENTRIES", 5: "ALIASES", 6: "ADDRESSES"}


def read_ofac(text: TextFile, sink: Sink) -> None:
    # The lists other than the SDN list have the same layout, so only the name tells them apart.
    list_name = "OFAC_CONSOLIDATED" if sink.file_name.lower().startswith("cons") else "OFAC"
    width = 0
    for line in map(bytes.decode, text.lines()):
        if not line.strip("\x1a \t"):
            continue
        try:
            [cells] = csv.reader([line])
        except csv.Error:
            cells = []
        cells = ["" if cell.strip() == "-0-" else cell.strip() for cell in cells]
        if (width := width or len(cells)) not in _PARTS:
            raise RefusedError(f"its first line has {width} fields, which is none of OFAC's layouts")
        common: Record = {"list_name": list_name, "list_part": _PARTS[width], "entry_id": next(iter(cells), None)}
        if len(cells) != width:
            sink.add("watchlist", common, fault=f"it has {len(cells)} fields, and not {width}", raw=line)
        elif width == 12:
            for record in _entry(cells):
                sink.add("watchlist", common | record, raw=line)
        elif width == 5:
            sink.add("watchlist", common | {"name": cells[3], "name_type": "ALIAS"}, raw=line)
        elif cells[4]:
            sink.add("watchlist", common | {"name": cells[4], "name_type": "ADDRESS", "country": cells[4]}, raw=line)
        else:
            sink.pass_over("countryless line")


def _entry(cells: list[str]) -> Iterator[Record]:
    """Birth dates, citizenships and weak aliases are only in the remarks."""
    remarks = cells[11]
    yield {
        "name": cells[1],
        "name_type": "PRIMARY",
        "entry_type": cells[2] or "ENTITY",
        "birth_date": birth_dates("; ".join(re.findall(r"DOB ([^;]+)", remarks))),
        "country": "; ".join(name.rstrip(".") for name in re.findall(r"(?:nationality|citizen) ([^;]+)", remarks)),
    }
    for alias in re.findall(r"[afn]\.k\.a\. '(.+?)'(?=[;.]|$)", remarks):
        yield {"name": alias, "name_type": "WEAK_ALIAS"}
