"""A sheet's cells, row by row. XML in the form that Excel writes is read by pattern, and any other by a parser."""

import re
import zipfile
from collections.abc import Iterator
from datetime import datetime
from functools import cached_property, lru_cache
from importlib import import_module
from typing import Any, NamedTuple
from xml.etree import ElementTree
from xml.parsers import expat

from openpyxl.styles.numbers import BUILTIN_FORMATS, BUILTIN_FORMATS_MAX_SIZE
from openpyxl.utils import column_index_from_string, range_boundaries
from openpyxl.utils.datetime import from_excel
from openpyxl.xml.constants import SHEET_MAIN_NS

_BLOCK_BYTES, _MOST_ROWS = 2**22, 2**20
_MERGED = re.compile(r"""<(?:\w+:)?mergeCell [^>]*?ref=["']([A-Z]+\d+:[A-Z]+\d+)""")
_PLAIN_START = re.compile(rf'(<[?]xml [^>]*>\s*)?<worksheet [^>]*?xmlns="{re.escape(SHEET_MAIN_NS)}"')
# A row's start, or a cell's column, attributes and content.
_PIECE = re.compile(
    r'<(?:c r="([A-Z]++)[0-9]++"([^>/]*+)(?:>(?:<v>([^<]++)</v>|<is><t>([^<]++)</t></is>|(.*?))</c>|/>)'
    r'|row r="([0-9]++)")',
    re.DOTALL,
)
# A comment, or a row or cell that the pattern above would miss. One search for each is the quickest way.
_NOT_PLAIN = [
    re.compile(pattern)
    for pattern in (
        r'<c(?! r="[A-Z]++[0-9]++"[ "=a-z0-9A-Z]*+/?>)[\s/>]',
        r'<row(?! r="[0-9]++")[\s/>]',
        r":(?:c|row)[\s/>]",
        r"</c\s",
        r"!(?<=<!)",
        r"\?(?<=<\?)",
    )
]


class Cell(NamedTuple):
    value: Any
    data_type: str
    number_format: str = ""
    is_formula: bool = False


# A row's cells, by their column counted from zero.
Row = dict[int, Cell]


def xml_elements(archive: zipfile.ZipFile, part: str, tag: str) -> Iterator[ElementTree.Element]:
    for _ in _checked_blocks(archive, part):
        pass
    with archive.open(part) as xml:
        for _, element in ElementTree.iterparse(xml):
            if element.tag == f"{{{SHEET_MAIN_NS}}}{tag}":
                yield element
                element.clear()


def _checked_blocks(archive: zipfile.ZipFile, part: str) -> Iterator[bytes]:
    """Raises unless the part is whole XML with no entities of its own."""

    def refuse(*_: object) -> None:
        raise ValueError("it declares a document type")

    parser = expat.ParserCreate()
    parser.StartDoctypeDeclHandler = refuse
    with archive.open(part) as xml:
        while block := xml.read(_BLOCK_BYTES):
            parser.Parse(block)
            yield block
    parser.Parse(b"", True)


class Sheet:
    def __init__(self, book: Any, title: str, part: str, strings: list[str]) -> None:
        self.title = title
        self.epoch: datetime = book.epoch
        self._book, self._part, self._strings = book, part, strings
        self._parser = import_module("openpyxl.worksheet._reader").WorkSheetParser(
            None, strings, True, book.epoch, book._date_formats, book._timedelta_formats
        )
        self._plain_cell = lru_cache(2**15)(self._cell_of_text)
        self._kind = lru_cache(None)(self._kind_of)

    @property
    def merged(self) -> list[Any]:
        """The left, top, right and bottom of each merged range, counted from one."""
        return self._survey[1]

    def rows(self) -> Iterator[Row]:
        """Every row from the first, including those that the file leaves out for being empty."""
        last = 0
        for number, row in self._plain_rows() if self._survey[0] else self._parsed_rows():
            if number > _MOST_ROWS:
                raise ValueError(f"it has a row numbered {number}")
            yield from ({} for _ in range(last + 1, number))
            yield row
            last = max(last, number)

    @cached_property
    def _survey(self) -> tuple[bool, list[Any]]:
        is_plain, merged, rest = None, [], b""
        for block in _checked_blocks(self._book._archive, self._part):
            whole, end, rest = (rest + block).rpartition(b">")
            text = (whole + end).decode("latin-1")
            if is_plain is None:
                start = _PLAIN_START.match(text)
                is_plain = bool(start and not re.search(r"(?i)encoding=.(?!utf-8)", start[1] or ""))
                text = text[start.end() if start else 0 :]
            is_plain = is_plain and not any(pattern.search(text) for pattern in _NOT_PLAIN)
            merged += [range_boundaries(area) for area in _MERGED.findall(text)] if "mergeCell" in text else []
        return bool(is_plain), merged

    def _plain_rows(self) -> Iterator[tuple[int, Row]]:
        number, rest, cell, columns = 0, b"", self._plain_cell, _Columns()
        row: Row = {}
        with self._book._archive.open(self._part) as xml:
            while rest := rest + (block := xml.read(_BLOCK_BYTES // 16)):
                cut = max(rest.rfind(b"<row "), 0) if block else len(rest)
                text, rest = rest[:cut].decode(), rest[cut:]
                for letters, attributes, value, inline, other, row_number in _PIECE.findall(text):
                    if value or inline or other:
                        row[columns[letters]] = cell(attributes, value, inline, other)
                    elif row_number:
                        if number:
                            yield number, row
                        number, row = int(row_number) or 1, {}
        if number:
            yield number, row

    def _cell_of_text(self, attributes: str, value: str, inline: str, other: str) -> Cell:
        kind, is_date, number_format = self._kind(attributes)
        if inline and kind == "inlineStr" and "&" not in inline and "\r" not in inline:
            return Cell(inline, "s")
        if value and kind == "s":
            return Cell(self._strings[int(value)], "s")
        if value and kind == "n":
            number = float(value) if "." in value or "e" in value.lower() else int(value)
            if not is_date:
                return Cell(number, "n", number_format)
            if 1 < number < 100_000:
                return Cell(from_excel(number, self.epoch), "d", number_format)
        content = f"<v>{value}</v>" if value else f"<is><t>{inline}</t></is>" if inline else other
        return self._parsed_cell(ElementTree.fromstring(f'<c xmlns="{SHEET_MAIN_NS}"{attributes}>{content}</c>'))[1]

    def _kind_of(self, attributes: str) -> tuple[str, bool, str]:
        stated = dict(re.findall(r'(\w+) *= *"(\w+)"', attributes))
        style = int(stated.get("s", 0))
        kind = "duration" if style in self._book._timedelta_formats else stated.get("t", "n")
        return kind, style in self._book._date_formats, self._number_format(style)

    def _number_format(self, style: int) -> str:
        styles = self._book._cell_styles
        code = styles[style].numFmtId if style < len(styles) else 0
        if code < BUILTIN_FORMATS_MAX_SIZE:
            return BUILTIN_FORMATS.get(code, "General")
        return str(self._book._number_formats[code - BUILTIN_FORMATS_MAX_SIZE])

    def _parsed_rows(self) -> Iterator[tuple[int, Row]]:
        number = 0
        for element in xml_elements(self._book._archive, self._part, "row"):
            number, self._parser.col_counter = int(float(element.get("r", number + 1))), 0
            yield number, dict(map(self._parsed_cell, element.iterfind(f"{{{SHEET_MAIN_NS}}}c")))

    def _parsed_cell(self, element: ElementTree.Element) -> tuple[int, Cell]:
        found = self._parser.parse_cell(element)
        is_formula = element.find(f"{{{SHEET_MAIN_NS}}}f") is not None
        cell = Cell(found["value"], found["data_type"], self._number_format(found["style_id"] or 0), is_formula)
        return found["column"] - 1, cell


class _Columns(dict[str, int]):
    def __missing__(self, letters: str) -> int:
        return self.setdefault(letters, column_index_from_string(letters) - 1)
