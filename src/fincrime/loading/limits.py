"""Bounds on input, far above real use. docs/limits.md states them."""

from fincrime.errors import RefusedError

MAX_ROW_BYTES = 2**20
MAX_COLUMNS = 1000
MAX_ARCHIVE_FILES = 10_000
MAX_JSON_DEPTH = 32
MAX_XML_RECORD_CHARACTERS = 64 * 2**20
MAX_MESSAGE_FIELDS = 1_000_000
MAX_IN_MEMORY_BYTES = 2 * 2**30
MAX_DECOMPRESSED_BYTES = 500 * 2**30
MAX_EXPANSION = 250
# Small files may expand by any factor.
_EXPANSION_FLOOR_BYTES = 64 * 2**20


def check_row_size(size: int, row: int) -> None:
    if size > MAX_ROW_BYTES:
        raise RefusedError(f"row {row} is over the size limit of 1 MiB for a field or a row")


def check_columns(columns: int) -> None:
    if columns > MAX_COLUMNS:
        raise RefusedError(f"it has {columns:,} columns, over the limit of {MAX_COLUMNS:,}")


def check_expansion(packed: int, unpacked: int, ceiling: int = MAX_DECOMPRESSED_BYTES) -> None:
    if unpacked > min(ceiling, max(_EXPANSION_FLOOR_BYTES, packed * MAX_EXPANSION)):
        raise RefusedError(
            f"it is over the limit on decompressed size: {MAX_EXPANSION} times the file's own "
            f"size, and {ceiling // 2**30} GiB in all"
        )
