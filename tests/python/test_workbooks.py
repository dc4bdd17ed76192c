"""However a sheet's XML is written, it gives the cells that openpyxl finds in it."""

import io
import random
import re
import zipfile
from datetime import date, datetime, time, timedelta

import openpyxl
import pytest

from fincrime.errors import RefusedError
from fincrime.loading.readers.excel_book import open_sheets

SHEET = "xl/worksheets/sheet1.xml"
VALUES = [None, "plain", " <a> & é\n", 0, -12.5, 1e21, True, "=1+1", "#N/A", date(2026, 3, 1), time(9, 30)]
VALUES += [datetime(2026, 3, 1, 9, 30, 5), timedelta(hours=30)]
REWRITES = {
    "as written": lambda xml: xml,
    "indented": lambda xml: re.sub("(<(row|c|v)[ >])", r"\n  \1", xml),
    "single quotes": lambda xml: xml.replace('"', "'"),
    "prefixed": lambda xml: re.sub(r"<(/?)(?=\w)", r"<\1x:", xml).replace("xmlns=", "xmlns:x="),
    "no cell references": lambda xml: re.sub(r'<c r="\w+"', "<c", xml),
    "a row in a comment": lambda xml: xml.replace("<sheetData>", '<sheetData><!-- <row r="1"></row> -->'),
}


def rewritten(path, rewrite, seed):
    rng, book = random.Random(seed), openpyxl.Workbook()
    for _ in range(30):
        book.active.append(rng.choices(VALUES, k=rng.randrange(8)))
    book.save(saved := io.BytesIO())
    with zipfile.ZipFile(saved) as old, zipfile.ZipFile(path, "w") as new:
        for name in old.namelist():
            new.writestr(name, rewrite(old.read(name).decode()) if name == SHEET else old.read(name))
    return path


@pytest.mark.parametrize(("seed", "how"), list(enumerate(REWRITES)))
def test_every_cell_is_read(tmp_path, seed, how):
    path = rewritten(tmp_path / "book.xlsx", REWRITES[how], seed)
    theirs = openpyxl.load_workbook(path, data_only=True).active
    expected = {(c.row, c.column): c.value for row in theirs.iter_rows() for c in row if c.value is not None}
    with open_sheets(path) as [sheet]:
        cells = {(n, column + 1): cell for n, row in enumerate(sheet.rows(), 1) for column, cell in row.items()}
    assert {place: cell.value for place, cell in cells.items() if cell.value is not None} == expected
    assert len(expected) > 50 and any(cell.is_formula for cell in cells.values())


@pytest.mark.parametrize("rewrite", [lambda xml: xml[: len(xml) // 2], lambda xml: "<!DOCTYPE worksheet []>" + xml])
def test_a_sheet_that_is_cut_short_or_declares_a_type_is_refused(tmp_path, rewrite):
    with pytest.raises(RefusedError), open_sheets(rewritten(tmp_path / "book.xlsx", rewrite, 1)) as [sheet]:
        list(sheet.rows())
