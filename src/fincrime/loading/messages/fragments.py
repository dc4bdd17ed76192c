"""Cuts XML into the elements that matter, and parses each alone, so that a broken one spoils no other."""

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from xml.etree import ElementTree

from fincrime.errors import RefusedError
from fincrime.loading.limits import MAX_XML_RECORD_CHARACTERS

Element = ElementTree.Element
_PREFIX = re.compile(r"(</?)[\w.-]+:")
_NAMESPACED = re.compile(r"""\s(?:xmlns|[\w.-]+:[\w.-]+)\s*=\s*(?:"[^"<]*"|'[^'<]*')(?=[^<>]*>)""")
# A tag may be cut in two by the end of a block.
_MARGIN = 4096


@dataclass
class Fragment:
    """A record, or with no text a mere mark: an opening or closing tag."""

    name: str
    text: str = ""
    is_closing: bool = False
    fault: str | None = None
    # A mark as it was written, with its attributes.
    tag: str = ""

    def parse(self) -> Element:
        """The fragment has no DTD, so no entity can be defined, let alone resolved."""
        text = _PREFIX.sub(r"\1", self.text) if self.text[1 : len(self.name) + 1] != self.name else self.text
        try:
            element = ElementTree.fromstring(_NAMESPACED.sub("", text) if "xmlns" in text or "xsi:" in text else text)
        except ElementTree.ParseError as error:
            self.fault = self.fault or f"its XML is damaged ({str(error).partition(':')[0]})"
            return Element(self.name)
        return element


def fragments(blocks: Iterable[str], records: Collection[str], marks: str, breakers: str) -> Iterator[Fragment]:
    """`marks` and `breakers` are patterns. A record that is not closed is broken off by one of the breakers."""
    names = "|".join(records)
    outside = re.compile(rf"<(?:!--|!DOCTYPE|!ENTITY|(/?+)(?:[\w.-]++:)?({names}|{marks})(?:\s[^<>]*|/)?>)")
    prefixed = r"(?:[\w.-]++:)?"
    inside = {
        name: re.compile(rf"<(?:!--|!\[CDATA\[|(/?+){prefixed}({name}|{breakers})(?:\s[^<>]*)?>)") for name in records
    }
    source, text, at, start, name = iter(blocks), "", 0, 0, ""
    while True:
        found = (inside[name] if name else outside).search(text, at)
        end = found.end() if found else -1
        if found and found[0] in ("<!--", "<![CDATA["):
            end = text.find("-->" if found[0] == "<!--" else "]]>", end)
        if not found or end < 0:
            at = found.start() if found else max(at, len(text) - _MARGIN)
            kept = start if name else at
            if len(text) - kept > MAX_XML_RECORD_CHARACTERS:
                raise RefusedError(
                    f"one {name or 'comment'} is over the limit of {MAX_XML_RECORD_CHARACTERS:,} characters"
                )
            if (block := next(source, None)) is not None:
                text, at, start = text[kept:] + block, at - kept, 0
            elif found:  # it is never closed, so it hides nothing
                at += 1
            else:
                break
            continue
        at = end
        if found[0] in ("<!DOCTYPE", "<!ENTITY"):
            raise RefusedError("it has a DOCTYPE, which could pull in other files. No such message needs one.")
        if not found[2]:
            continue
        if name and found[1] and found[2] == name:
            yield Fragment(name, text[start:end])
            name = ""
        elif name:
            yield Fragment(name, text[start : found.start()], fault=f"its {name} is not closed")
            name, at = "", found.start()
        elif found[2] in records and not found[1] and not found[0].endswith("/>"):
            name, start = found[2], found.start()
        else:
            yield Fragment(found[2], is_closing=bool(found[1]), tag=found[0])
    if name:
        yield Fragment(name, text[start:], fault="the file stops in the middle of it")


def at(element: Element | None, *path: str) -> Element | None:
    """A step at a time, which is far quicker than a path."""
    for name in path:
        if element is None:
            break
        element = element.find(name)
    return element


def text_at(element: Element | None, *path: str) -> str | None:
    # This is most of a payment's calls, so it does not go through `at`.
    for name in path:
        if element is None:
            break
        element = element.find(name)
    return None if element is None else (element.text or "").strip() or None


def first(element: Element | None, *names: str) -> Element | None:
    if element is not None:
        for name in names:
            if (found := element.find(name)) is not None:
                return found
    return None
