"""A data lake's folders, such as transactions/dt=2026-03-03/part-00000.parquet."""

import re
from dataclasses import replace
from itertools import takewhile
from pathlib import Path
from urllib.parse import unquote

from fincrime.feeds import match_key
from fincrime.loading.readers.source import Source
from fincrime.sql import literal

# What Spark, Hive and their committers leave beside the data.
MARKER = re.compile(r"_(SUCCESS|temporary|(common_)?metadata|(started|committed)_\w+)")
_PARTITION = re.compile(r"\w+=.*")
_PART = re.compile(r"part-\d|data_\d|\d+_\d")
_NULL = "__HIVE_DEFAULT_PARTITION__"


def partitions(path: Path) -> list[str]:
    """The `name=value` folders that hold a file, outermost first."""
    return [*takewhile(_PARTITION.fullmatch, reversed(path.absolute().parts[:-1]))][::-1]


def table_name(path: Path) -> str:
    """The name of the table's folder, or nothing if the file is not part of a table."""
    depth = len(partitions(path))
    return path.absolute().parents[depth].name if depth or _PART.match(path.name) else ""


def with_partitions(source: Source, path: Path) -> Source:
    """Adds each partition as a column, unless the file has that column itself."""
    present = set(map(match_key, source.headers))
    stated = (map(unquote, folder.split("=", 1)) for folder in partitions(path))
    added = {name: value for name, value in stated if match_key(name) not in present}
    cells = "".join(
        f", nullif(nullif({literal(value)}, '{_NULL}'), '') as c{number}"
        for number, value in enumerate(added.values(), len(source.headers))
    )
    return (
        replace(source, headers=[*source.headers, *added], sql=f"select *{cells} from ({source.sql})")
        if added
        else source
    )
