"""The parts of a file that are not rows of its feed, counted and named."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from fincrime.console import count

_MOST_LINES_NAMED = 5


@dataclass
class PassedOver:
    total: int = 0
    parts: list[str] = field(default_factory=list)

    def add(self, number: int, description: str) -> None:
        self.total += number
        self.parts.append(description)

    def add_lines(self, kind: str, lines: Sequence[int], plural: str = "") -> None:
        if lines:
            named = ", ".join(map(str, lines[:_MOST_LINES_NAMED])) + " and more" * (len(lines) > _MOST_LINES_NAMED)
            self.add(len(lines), f"{count(len(lines), kind, plural)} (line{'s' * (len(lines) > 1)} {named})")

    def __str__(self) -> str:
        return "; ".join(self.parts)
