"""Messages and plain-text tables. Results go to standard output, everything else to stderr."""

import difflib
import re
import sys
import time
from collections.abc import Collection, Iterable, Sequence

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_NUMBER = re.compile(r"-?[\d,.]*%?")


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


class Progress:
    """Reports on long work every few seconds, and stays silent on short work."""

    def __init__(self, every_seconds: float = 4) -> None:
        self._every = every_seconds
        self._last = time.monotonic()

    def update(self, message: str) -> None:
        if time.monotonic() - self._last >= self._every:
            self._last = time.monotonic()
            say(f"  {message}")


def count(number: int, noun: str, plural: str = "") -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def suggestion(name: str, known: Collection[str]) -> str:
    by_lower = {option.lower(): option for option in known}
    close = difflib.get_close_matches(name.lower(), by_lower, n=1)
    return f" (did you mean {by_lower[close[0]]!r}?)" if close else ""


def printable(text: str) -> str:
    """Show control characters, so that users' text cannot drive the terminal."""
    return _CONTROL.sub(lambda match: repr(match[0])[1:-1], text)


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    cells = [[printable(cell) for cell in row] for row in [header, *rows]]
    columns = list(zip(*cells, strict=True))
    widths = [max(map(len, column)) for column in columns]
    aligns = [">" if all(map(_NUMBER.fullmatch, column[1:])) else "<" for column in columns]
    cells.insert(1, ["-" * width for width in widths])
    return "\n".join(
        "  ".join(f"{c:{a}{w}}" for c, a, w in zip(row, aligns, widths, strict=True)).rstrip() for row in cells
    )
