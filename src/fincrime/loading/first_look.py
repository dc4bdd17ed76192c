"""A quick look at a batch that has just landed, to say at once if it was read the wrong way. dbt judges the rows."""

import re
from collections import Counter

from fincrime.console import printable, say
from fincrime.feeds import NUMERIC_TYPES, TEMPORAL_TYPES, Column, feeds
from fincrime.landing.store import ROWS, Batch, Landing
from fincrime.loading.configuration.check import vocabulary_in_force
from fincrime.loading.configuration.vocabulary import Vocabulary
from fincrime.sql import connect, exact_path, identifier

_SAMPLE_ROWS = 500


def warn_if_unreadable(landing: Landing, batch: Batch) -> None:
    feed = feeds()[batch.feed]
    if feed.kind == "configuration" or not batch.row_count:
        return
    columns = [feed.columns[name] for name in feed.required]
    with connect() as connection:
        rows = connection.execute(f"""
            select malformed, {", ".join(identifier(column.name) for column in columns)}
            from {exact_path(landing.folder(batch) / ROWS)}
            where hash(row_id) % {batch.row_count // _SAMPLE_ROWS + 1} = 0
        """).fetchall()
    vocabulary = vocabulary_in_force([(b, landing.folder(b)) for b in landing.live])
    causes: Counter[str] = Counter()
    for malformed, *values in rows:
        faults = (_fault(column, value, vocabulary) for column, value in zip(columns, values, strict=True))
        causes.update(filter(None, [malformed or next(filter(None, faults), None)]))
    if causes.total() * 2 > len(rows):
        [(cause, _)] = causes.most_common(1)
        say(printable(f"  Warning: most of its rows look unreadable, and will be quarantined. Most often, {cause}."))
        say(f'  If it was read the wrong way, withdraw it: fincrime void {batch.batch_id} --reason "Misread"')


def _fault(column: Column, value: str | None, vocabulary: Vocabulary) -> str | None:
    if value is None:
        return f"{column.name} is empty"
    if column.type in NUMERIC_TYPES and not re.fullmatch(r"-?\d+([.]\d+)?", value):
        return f"{column.name} is not a number"
    if column.type in TEMPORAL_TYPES and not re.match(r"\d{4}-\d\d-\d\d", value):
        return f"{column.name} is not a date"
    if column.type in ("code", "currency") and not vocabulary.code(column.dimension, value):
        return f"{column.name} is not a known code"
    return None
