"""Builds XML text, checking each value against the limit that its form sets."""

import re
from decimal import Decimal
from xml.sax.saxutils import escape

_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_TAX_FILE_NUMBER = re.compile(r"(?i)\b(TFN|tax\s+file)\D{0,24}(\d[ -]?){8,9}\b")


class UnfitError(Exception):
    """A report cannot go on its form as it stands. The message says what to fix."""


class Report:
    """One report's elements. Its ids are unique in the file, and never start with a digit."""

    def __init__(self, number: int, rounding_mode: str) -> None:
        self._prefix = f"r{number}"
        self._ids = 0
        self._rounding = f"ROUND_{rounding_mode}"

    def new_id(self) -> str:
        self._ids += 1
        return f"{self._prefix}-{self._ids}"

    def group(self, name: str, *children: str, id: str | None = None) -> str:
        return f'<{name} id="{id or self.new_id()}">{"".join(children)}</{name}>'

    def amount(self, name: str, value: Decimal | None) -> str:
        """The forms allow two decimals, so a three-decimal currency is rounded here alone."""
        if value is None:
            return ""
        if value >= 10**15:
            raise UnfitError(f"{name} has more than the 15 digits that the form allows")
        return f"<{name}>{value.quantize(Decimal('0.01'), self._rounding)}</{name}>"

    def rate(self, name: str, value: Decimal) -> str:
        return f"<{name}>{value.quantize(Decimal('1e-10'), self._rounding).normalize():f}</{name}>"


def wrap(name: str, *children: str) -> str:
    return f"<{name}>{''.join(children)}</{name}>"


def text(name: str, value: object, longest: int | None = None, *, about: str | None = None) -> str:
    """An element, or nothing for a null. A value that does not fit is never cut to size."""
    if value is None:
        return ""
    content = str(value)
    if longest and len(content) > longest:
        raise UnfitError(f"{name} is longer than the {longest} characters that the form allows")
    if _NOT_XML.search(content):
        raise UnfitError(f"{name} holds a control character")
    if _TAX_FILE_NUMBER.search(content):
        raise UnfitError(f"{name} holds a tax file number, which a report must not")
    opening = f'{name} refId="{about}"' if about else name
    return f"<{opening}>{escape(content, {chr(13): '&#13;'})}</{name}>"


def reference(name: str, party: str) -> str:
    return f'<{name} refId="{party}"/>'


def optional(name: str, value: str | None, pattern: str) -> str:
    """A detail that the form can do without is left out where it is not in the form's format."""
    return text(name, value) if value and re.fullmatch(pattern, value, re.ASCII) else ""


def digits(name: str, value: str | None, length: int) -> str:
    return optional(name, value and re.sub(r"[ -]", "", value), rf"\d{{{length}}}")


def shortened(value: str | None, longest: int) -> str | None:
    """For a title or description, whose parts the report also gives in full."""
    return value and value[:longest].strip()


def yes_no(name: str, value: bool) -> str:
    return f"<{name}>{'Y' if value else 'N'}</{name}>"
