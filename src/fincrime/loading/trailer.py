"""Reads the figures that a file's trailer states. The warehouse compares them with the rows."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from fincrime.loading.furniture import Furniture
from fincrime.sql import Connection


@dataclass(frozen=True)
class Totals:
    is_found: bool
    row_count: int | None = None
    amount_total: str | None = None


def stated_totals(
    connection: Connection, furniture: Furniture, lines: Sequence[Sequence[Any]], decimal_mark: str
) -> Totals | None:
    """Each block may have a trailer, and they add up. One that cannot be read is as good as missing."""
    if not (trailer := furniture.mapping.trailer):
        return None
    sums: list[Decimal | None] = []
    for name in (trailer.row_count, trailer.amount_total):
        if name is None:
            sums.append(None)
            continue
        # A figure may follow a label in its field, as in "Rows: 3".
        read = "select read_number(trimmed(regexp_replace(?::varchar, '^.*[:=]', '')), ?, null::varchar)"
        texts = (line[furniture.position(name)] for line in lines)
        figures = [connection.execute(read, [text, decimal_mark]).fetchall()[0][0] for text in texts]
        if None in figures or any(len(figure.lstrip("-0").partition(".")[0]) > 18 for figure in figures):
            return Totals(is_found=False)
        sums.append(sum(map(Decimal, figures), Decimal(0)))
    row_count, amount_total = sums
    if not lines or (row_count or 0) % 1:
        return Totals(is_found=False)
    return Totals(
        True, None if row_count is None else int(row_count), None if amount_total is None else f"{amount_total:f}"
    )
