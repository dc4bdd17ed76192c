"""Reads a labels file: which accounts, and optionally which cases' transactions, are suspicious."""

import tempfile
from pathlib import Path

from fincrime.errors import RefusedError
from fincrime.feeds import match_key
from fincrime.loading import readers
from fincrime.loading.readers.source import Layout, Reading
from fincrime.sql import Connection

_HEADERS = {
    "account_id": ("ACCOUNTID", "ACCOUNT", "NODEID"),
    "label": ("LABEL", "ISSUSPICIOUS", "ISFRAUD", "ISLAUNDERING", "ISSAR"),
    "transaction_id": ("TRANSACTIONID",),
    "case_id": ("CASEID", "PATTERNID"),
    "typology": ("TYPOLOGY", "PATTERN"),
}


def load_labels(connection: Connection, path: Path) -> None:
    """Create the temporary table `labels`. A file with no label column lists only suspicious rows."""
    if not path.is_file():
        raise RefusedError(f"{path}: there is no such file")
    expected = frozenset(key for keys in _HEADERS.values() for key in keys)
    with tempfile.TemporaryDirectory() as scratch:
        try:
            source = readers.read(path, Reading(path.name, Path(scratch), Layout(), expected, {}, frozenset(), "."))
        except RefusedError as error:
            raise RefusedError(f"{path}: {error}") from None
        keys = [match_key(header) for header in source.headers]
        cells = {
            name: next((f"nullif(trim(c{keys.index(k)}), '')" for k in spellings if k in keys), None)
            for name, spellings in _HEADERS.items()
        }
        if not (cells["account_id"] or cells["transaction_id"]):
            raise RefusedError(f"{path}: it needs a column account_id or transaction_id")
        cells["label"] = f"try_cast({cells['label'] or 'true'} as boolean)"
        columns = ", ".join(f"{cell or 'null::varchar'} as {name}" for name, cell in cells.items())
        connection.execute(f"create temp table labels as select source_row, malformed, {columns} from ({source.sql})")
    for row, cause in connection.execute("""
        select source_row, coalesce(malformed, 'its label is not 1, 0, true or false') from labels
        where malformed is not null or label is null order by source_row limit 1
    """).fetchall():
        raise RefusedError(f"{path}, row {row}: {cause}")
