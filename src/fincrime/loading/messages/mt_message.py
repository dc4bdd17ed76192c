"""A SWIFT MT message, as its header and its tagged fields."""

import re
from dataclasses import dataclass, field


@dataclass
class Message:
    header: str = ""
    fields: list[tuple[str, list[str]]] = field(default_factory=list)
    is_closed: bool = False
    # The network's acknowledgement of it, if the file has one.
    answer: str = ""

    @property
    def raw(self) -> str:
        return "\n".join([self.header, *(f":{tag}:" + "\n".join(lines) for tag, lines in self.fields)]).strip()

    @property
    def kind(self) -> str | None:
        """From the header, or else from the fields that only one type has."""
        if stated := self.in_header(r"\{2:[IO](\d{3})"):
            return stated
        numbers = {tag[:2] for tag, _ in self.fields}
        return next(
            (kind for tag, kind in (("61", "940"), ("60", "940"), ("58", "202"), ("59", "103")) if tag in numbers), None
        )

    @property
    def fault(self) -> str | None:
        return "it is cut short, without its closing -}" if "{4:" in self.header and not self.is_closed else None

    def in_header(self, pattern: str) -> str | None:
        found = re.search(pattern, self.header)
        return found[1] if found else None


def amount(text: str) -> str:
    """`1234,5` as `1234.5`. What is not an amount stays as it is, to be quarantined."""
    parts = re.fullmatch(r"0*(\d+),(\d*)", text.strip(), re.ASCII)
    return parts[1] + f".{parts[2]}" * bool(parts[2]) if parts else f"{text.strip()} (not a SWIFT amount)"


def day(text: str) -> str:
    """From YYMMDD."""
    return f"{'19' if text[:2] >= '80' else '20'}{text[:2]}-{text[2:4]}-{text[4:6]}"
