"""Reads Parquet, with each typed column written out as text."""

from pathlib import Path

import duckdb

from fincrime.errors import RefusedError
from fincrime.feeds import match_key
from fincrime.loading.limits import MAX_ROW_BYTES, check_columns, check_expansion, check_row_size
from fincrime.loading.readers.source import Reading, Source
from fincrime.sql import connect, exact_path, first_line, identifier, literal

# The least whole number from which a float of each type skips values.
_EXACT_BELOW = {"FLOAT": 2**24, "DOUBLE": 2**53}


def read_parquet(path: Path, reading: Reading) -> Source:
    file = f"read_parquet({exact_path(path)}, hive_partitioning = false)"
    try:
        with connect() as connection:
            columns = [row[:2] for row in connection.execute(f"describe from {file}").fetchall()]
            check_columns(len(columns))
            [(unpacked,)] = connection.execute(
                f"select sum(total_uncompressed_size) from parquet_metadata({exact_path(path)})"
            ).fetchall()
            check_expansion(path.stat().st_size, unpacked or 0)
            # Spark, Hive and Impala write an instant in this type, with nothing to say that it is UTC.
            schema = f"select name from parquet_schema({exact_path(path)}) where type = 'INT96'"
            instants = {name for (name,) in connection.execute(schema).fetchall()}
            cells = [
                _text(f"p{i}", name, kind, reading) + " || 'Z'" * (name in instants)
                for i, (name, kind) in enumerate(columns)
            ]
            # DuckDB's own row number is quicker, and a column of the same name would take its place.
            is_taken = any(name.lower() == "file_row_number" for name, _ in columns)
            number = "row_number() over ()" if is_taken else "file_row_number + 1"
            renamed = ", ".join(f"{identifier(name)} as p{i}" for i, (name, _) in enumerate(columns))
            sql = (
                f"select source_row, {_inexact(columns, reading)} "
                "as malformed, null::varchar as raw_row, "
                + ", ".join(f"{cell} as c{i}" for i, cell in enumerate(cells))
                + f" from (select {renamed}, {number} as source_row from {file})"
            )
            size = " + ".join(f"coalesce(strlen(c{i}), 0)" for i in range(len(cells)))
            [(rows, too_long)] = connection.execute(
                f"select count(*), min(source_row) filter ({size} > {MAX_ROW_BYTES}) from ({sql})"
            ).fetchall()
    except (duckdb.Error, UnicodeDecodeError) as error:
        raise RefusedError(f"it is not a readable Parquet file ({first_line(error)})") from None
    if too_long:
        check_row_size(MAX_ROW_BYTES + 1, too_long)
    return Source([name for name, _ in columns], sql, rows, has_implied_utc=bool(instants))


def _text(column: str, name: str, kind: str, reading: Reading) -> str:
    text = f"{column}::varchar"
    if kind == "BLOB":
        return f"coalesce(try(decode({column})), {text})"
    if kind in _EXACT_BELOW:
        # The shortest text that reads back as this float is what its writer meant.
        plain = f"coalesce(try_cast({text} as decimal(38, 20))::varchar, {text})"
        text = f"regexp_replace({plain}, '[.]?0+$', '')"
        text = f"case when isnan({column}) then 'NaN' else {text} end"
    if match_key(name) in reading.money_headers and kind != "VARCHAR":
        return f"replace({text}, '.', {literal(reading.decimal_mark)})"
    return f"nullif({text}, '')"


def _inexact(columns: list[tuple[str, str]], reading: Reading) -> str:
    cases = [
        f"when isfinite(p{i}) and abs(p{i}) >= "
        f"{_EXACT_BELOW[kind] // (128 if match_key(name) in reading.money_headers else 1)} "
        f"then {literal(f'{name} is too large for its floating-point type to hold exactly')}"
        for i, (name, kind) in enumerate(columns)
        if kind in _EXACT_BELOW and match_key(name) in reading.expected_headers
    ]
    return f"case {' '.join(cases)} end" if cases else "null::varchar"
