"""Reads a text file as blocks of UTF-8 lines, whatever its encoding and line endings."""

import codecs
import re
from collections.abc import Iterator
from itertools import chain
from pathlib import Path

from fincrime.errors import RefusedError
from fincrime.loading.limits import MAX_ROW_BYTES, check_row_size

_BLOCK_BYTES = 2**21
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
# What other code pages look like when read as Windows-1252: runs of accents, or signs in a word.
_GARBLED = re.compile(
    r"[\x80-\uffff]{4}|[a-z][\0‚„‹›˜¡¤¦¨¬¯±³µ¶¸¹¼½¾¿][a-z]"  # noqa: RUF001
    # A Mac's accented letters, which can also end a word.
    r"|[a-z][ƒ†‡ˆ‰ŽŠŒŸ]|[a-z]‘(?!\w)"  # noqa: RUF001
)

# Undecodable bytes become NUL, which no good row holds, so that only their rows are rejected.
codecs.register_error("fincrime_nul", lambda error: ("\0", getattr(error, "end", 0)))


class TextFile:
    def __init__(self, path: Path, encoding: str | None) -> None:
        self._path = path
        with path.open("rb") as file:
            start = file.read(4096)
        marked = next((name for mark, name in _MARKS.items() if start.startswith(mark)), None)
        self._encoding = marked or encoding or _unmarked_utf16(start) or _declared_by_xml(start)
        self._is_guess = False
        self.notes: list[str] = []
        # Set as the last block is given, which is then that line alone.
        self.ends_without_line_break = False

    def blocks(self) -> Iterator[bytes]:
        """Runs of whole lines, each of which ends in a line feed."""
        rest, rows = b"", 0
        ends_with_return = None
        for block in self._utf8_blocks():
            block = rest + block
            if ends_with_return is None:
                ends_with_return = block.count(b"\r", 0, 2**16) > 2 * block.count(b"\n", 0, 2**16) + 1
            if b"\r" in block:
                block = block.replace(b"\r\n", b"\n")
                block = block.replace(b"\r", b"\n") if ends_with_return else block
            _check_line_sizes(block, rows)
            end = block.rfind(b"\n") + 1
            rest = block[end:]
            rows += block.count(b"\n")
            if end:
                yield block[:end]
        if line := rest.rstrip(b"\r\x1a"):
            self.ends_without_line_break = line == rest
            yield line + b"\n"

    def lines(self) -> Iterator[bytes]:
        return chain.from_iterable(map(lines_of, self.blocks()))

    def text_blocks(self) -> Iterator[str]:
        return (block.decode() for block in self._utf8_blocks())

    def _utf8_blocks(self) -> Iterator[bytes]:
        decoder = None
        with self._path.open("rb") as file:
            # Ending on a line keeps a character whole while the encoding is still unknown.
            while block := file.read(_BLOCK_BYTES) + file.readline(MAX_ROW_BYTES):
                if self._encoding in (None, "utf-8") and block.isascii():
                    yield block
                    continue
                self._encoding = self._encoding or self._detect(block)
                if self._encoding == "utf-8" and _is_utf8(block):
                    yield block
                    continue
                decoder = decoder or codecs.getincrementaldecoder(self._encoding)("fincrime_nul")
                text = decoder.decode(block)
                if self._is_guess and _GARBLED.search(text):
                    raise RefusedError(
                        "its text is neither UTF-8 nor Windows-1252. Name its code page, as in --encoding cp1250."
                    )
                yield text.encode()
        if decoder:
            yield decoder.decode(b"", final=True).encode()

    def _detect(self, block: bytes) -> str:
        text = block.decode("utf-8", "replace")
        invalid = text.count("\ufffd") - block.count("\ufffd".encode())
        valid = len(text) - len(text.encode("ascii", "ignore")) - invalid
        if invalid <= valid:
            return "utf-8"
        self._is_guess = True
        self.notes.append("not UTF-8, so read as Windows-1252 (--encoding names another)")
        return "cp1252"


def lines_of(block: bytes) -> list[bytes]:
    return block.split(b"\n")[:-1]


def _check_line_sizes(block: bytes, rows_before: int) -> None:
    # A line over the limit must fill one of these stretches, so most blocks need no splitting.
    stretch = MAX_ROW_BYTES // 2
    if any(block.find(b"\n", at, at + stretch) < 0 for at in range(0, len(block) - stretch, stretch)):
        for row, line in enumerate(block.split(b"\n"), rows_before + 1):
            check_row_size(len(line), row)


def _is_utf8(block: bytes) -> bool:
    try:
        block.decode()
    except UnicodeDecodeError:
        return False
    return True


def _unmarked_utf16(start: bytes) -> str | None:
    if start[1::2].count(0) > len(start) // 4 > start[::2].count(0):
        return "utf-16-le"
    if start[::2].count(0) > len(start) // 4 > start[1::2].count(0):
        return "utf-16-be"
    return None


def _declared_by_xml(start: bytes) -> str | None:
    declared = re.match(
        rb"""<\?xml[^>]*encoding=["'](ISO-8859-(?:[1-9]|15)|windows-125[0-8])["']""", start, re.IGNORECASE
    )
    return declared[1].decode() if declared else None
