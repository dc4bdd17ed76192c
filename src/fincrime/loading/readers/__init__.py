"""One reader for each file format. Each gives a `Source`: numbered rows of text."""

import gzip
import re
import zlib
from pathlib import Path

from fincrime.errors import RefusedError
from fincrime.loading.limits import check_expansion
from fincrime.loading.readers.delimited import read_delimited
from fincrime.loading.readers.json_records import read_json
from fincrime.loading.readers.parquet import read_parquet
from fincrime.loading.readers.source import Reading, Source

_JSON_NAME = re.compile(r"\.(json|jsonl|ndjson)(\.gz)?$", re.IGNORECASE)


def read(path: Path, reading: Reading) -> Source:
    """Choose the reader by the file's content, since names are often wrong."""
    path = unpacked(path, reading.scratch)
    start = _start(path)
    if not start:
        raise RefusedError("it is empty, without even a header row")
    if start.startswith(b"PK\x03\x04"):
        from fincrime.loading.readers.excel import read_excel  # openpyxl is slow to import

        return read_excel(path, reading)
    if start.startswith(b"PAR1"):
        return read_parquet(path, reading)
    if start.startswith(b"\xd0\xcf\x11\xe0"):
        raise RefusedError("it is an old or password-protected workbook. Save it as .xlsx or CSV.")
    if start.startswith((b"%PDF", b"\x1f\x8b", b"BZh9", b"\xfd7zXZ", b"\x28\xb5\x2f\xfd")):
        raise RefusedError("it is not CSV, TSV, xlsx, Parquet or JSON, nor one of those in gzip or zip")
    if _JSON_NAME.search(reading.file_name) or re.match(rb'\s*(\[\s*)?\{\s*"', start):
        return read_json(path, reading)
    return read_delimited(path, reading)


def unpacked(path: Path, scratch: Path) -> Path:
    return _decompress(path, scratch / "decompressed") if _start(path).startswith(b"\x1f\x8b") else path


def _start(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(64)


def _decompress(path: Path, target: Path) -> Path:
    packed = path.stat().st_size
    try:
        with gzip.open(path) as source, target.open("wb") as out:
            while block := source.read(2**24):
                out.write(block)
                check_expansion(packed, out.tell())
    except (EOFError, gzip.BadGzipFile, zlib.error) as error:
        raise RefusedError(f"the gzip data is damaged or cut short ({error})") from None
    return target
