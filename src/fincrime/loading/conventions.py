"""Works out from a file's own values how it writes decimals and dates."""

from dataclasses import dataclass, replace
from pathlib import Path

from fincrime.errors import RefusedError
from fincrime.sql import Connection, exact_path

# The bits that `number_clue` and `date_clue` in tidy.sql give.
_POINT, _COMMA, _EITHER_MARK, _DAY_FIRST, _MONTH_FIRST, _EITHER_ORDER = (2**n for n in range(6))


@dataclass(frozen=True)
class Convention:
    decimal_mark: str = "."
    day_first: bool = True


def evident_convention(
    connection: Connection, landed: Path, way: Convention, delimiter: str | None
) -> tuple[Convention, list[str]]:
    """What the clues in the landed rows point to, with notes that say so."""
    notes = []
    seen = connection.execute(
        f"select format_clues, min(source_row, 3), count(*) from {exact_path(landed)} group by all"
    ).fetchall()

    def rows(bit: int) -> str:
        found = sorted(row for clues, first, _ in seen if clues & bit for row in first)[:3]
        return f"row{'s' * (len(found) > 1)} {', '.join(map(str, found))}" if found else ""

    for one, other, ways, option in (
        (_POINT, _COMMA, ("a decimal point", "a decimal comma"), "formats.decimal"),
        (_DAY_FIRST, _MONTH_FIRST, ("the day first", "the month first"), "formats.date"),
    ):
        if rows(one) and rows(other):
            raise RefusedError(
                f"it has {ways[0]} in {rows(one)} but {ways[1]} in {rows(other)}. "
                f"Correct it, or declare `{option}` in a mapping."
            )
    commas, doubtful = (sum(n for clues, _, n in seen if clues & bit) for bit in (_COMMA, _EITHER_MARK))
    # Where commas separate the fields, one mistyped 10,00 must not turn every 12,000 into 12.
    if delimiter == "," and 0 < commas < doubtful:
        raise RefusedError(
            f"only {rows(_COMMA)} must have a decimal comma, and {rows(_EITHER_MARK)} could be read either way. "
            "Correct it, or declare `formats.decimal` in a mapping."
        )
    if rows(_COMMA):
        way = replace(way, decimal_mark=",")
        notes.append(f"numbers read with a decimal comma, as in {rows(_COMMA)}")
    elif rows(_EITHER_MARK) and not rows(_POINT):
        notes.append(f"numbers read with a decimal point; {rows(_EITHER_MARK)} could be either")
    if rows(_MONTH_FIRST):
        way = replace(way, day_first=False)
        notes.append(f"dates read month first, as in {rows(_MONTH_FIRST)}")
    elif rows(_EITHER_ORDER) and not rows(_DAY_FIRST):
        notes.append(f"dates read day first; {rows(_EITHER_ORDER)} could be either")
    return way, notes
