"""Opens a workbook. openpyxl reads its sheets' names and its styles, and excel_sheet.py their cells."""

import errno
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.stylesheet import apply_stylesheet
from openpyxl.xml.constants import SHARED_STRINGS, SHEET_MAIN_NS

from fincrime.errors import RefusedError
from fincrime.loading.limits import MAX_IN_MEMORY_BYTES, check_expansion
from fincrime.loading.readers.excel_sheet import Sheet, xml_elements

_OUR_FAULTS = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EIO, errno.EROFS)
_TEXT, _RUN = f"{{{SHEET_MAIN_NS}}}t", f"{{{SHEET_MAIN_NS}}}r"


@contextmanager
def open_sheets(path: Path) -> Iterator[list[Sheet]]:
    try:
        with zipfile.ZipFile(path) as archive:
            unpacked = sum(member.file_size for member in archive.infolist())
            if "xl/workbook.xml" in archive.namelist():
                with archive.open("xl/workbook.xml") as book:
                    if b"purl.oclc.org/ooxml" in book.read(2000):
                        raise RefusedError("it is a Strict Open XML workbook. Save it as an ordinary Excel Workbook.")
        check_expansion(path.stat().st_size, unpacked, MAX_IN_MEMORY_BYTES)
        with path.open("rb") as file, warnings.catch_warnings(action="ignore"):
            yield _sheets(ExcelReader(file, read_only=True, data_only=True, keep_links=False))
    except Exception as error:  # a damaged workbook can raise nearly anything
        if isinstance(error, RefusedError) or (isinstance(error, OSError) and error.errno in _OUR_FAULTS):
            raise
        raise RefusedError(f"it is not a readable xlsx workbook or zip archive ({error})") from None


def _sheets(reader: Any) -> list[Sheet]:
    reader.read_manifest()
    reader.read_workbook()
    apply_stylesheet(reader.archive, reader.wb)
    strings = []
    if part := reader.package.find(SHARED_STRINGS):
        for item in xml_elements(reader.archive, part.PartName[1:], "si"):
            pieces = (
                child.text if child.tag == _TEXT else child.findtext(_TEXT)
                for child in item
                if child.tag in (_TEXT, _RUN)
            )
            strings.append("".join(filter(None, pieces)))
    return [
        Sheet(reader.wb, sheet.name, link.target, strings)
        for sheet, link in reader.parser.find_sheets()
        if "chartsheet" not in link.Type
    ]
