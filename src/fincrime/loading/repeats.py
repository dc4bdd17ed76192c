"""Decides whether a file whose bytes were loaded before is a retry, another part of it, or a change."""

from collections.abc import Sequence
from pathlib import Path

from fincrime.errors import RefusedError
from fincrime.feeds import Feed
from fincrime.files import sha256
from fincrime.landing.store import MAPPING, ROWS, Batch, Landing
from fincrime.loading.discovery import InputFile
from fincrime.loading.readers.source import SHEET_NOTE
from fincrime.sql import connect, exact_path, identifier


def earlier_load(landing: Landing, file: InputFile, following: Sequence[InputFile]) -> Batch | None:
    """The batch that makes loading this file pointless, where that is clear without reading it."""
    earlier = next((batch for batch in _same_bytes(landing, file) if _is_read_alike(batch, file)), None)
    return earlier if earlier and still_stands(landing, file, earlier, following) else None


def same_rows(landing: Landing, file: InputFile, draft: Batch, rows: Path) -> Batch | None:
    """The batch that already has these rows. One that read the same lines differently refuses the file."""
    clash = None
    for earlier in _same_bytes(landing, file):
        if _sheet(earlier) != _sheet(draft):
            continue
        is_different, shares_lines = compare_rows(file.feed, landing.folder(earlier) / ROWS, rows)
        if not is_different:
            return earlier
        # A mapping may take an account from the file's name, and two accounts may have the same statement.
        if shares_lines and not (_uses_file_name(file) and earlier.file_name != file.batch_name):
            clash = earlier
    if clash:
        raise RefusedError(
            f"it was loaded as batch {clash.batch_id}, and now gives different rows. To replace them, first run "
            f'`fincrime void {clash.batch_id} --reason "Misread"`.'
        )
    return None


def still_stands(landing: Landing, file: InputFile, earlier: Batch, following: Sequence[InputFile]) -> bool:
    """Settings and reference data load again once a later file has changed them."""
    if not file.feed.can_change_back:
        return True
    # A retried command brings its later files again, and they would override this one again.
    retried = {other.sha256 for other in following}
    since = [
        batch
        for batch in landing.live
        if batch.feed == earlier.feed and batch.batch_id > earlier.batch_id and batch.sha256 not in retried
    ]
    return not (since and (file.feed.replaces or _is_overridden(landing, file.feed, earlier, since)))


def compare_rows(feed: Feed, first: Path, second: Path) -> tuple[bool, bool]:
    """Whether two readings of one file differ, and whether they have a line in common."""
    names = ", ".join(map(identifier, feed.columns))
    one, other = (
        f"""select source_row, malformed is null, {names}
        from (from read_parquet({exact_path(path)}, hive_partitioning = false) union all by name {_no_rows(feed)})"""
        for path in (first, second)
    )
    with connect() as connection:
        [(is_different, shares_lines)] = connection.execute(f"""
            select exists (({one}) except all ({other})) or exists (({other}) except all ({one})),
                exists (from ({one}) semi join ({other}) using (source_row))
        """).fetchall()
    return is_different, shares_lines


def _same_bytes(landing: Landing, file: InputFile) -> list[Batch]:
    """The same rows say something new when they are a snapshot of another day."""
    same = [b for b in reversed(landing.live) if (b.feed, b.sha256) == (file.feed.name, file.sha256)]
    return [batch for batch in same if file.snapshot_date in (None, batch.snapshot_date)]


def _is_read_alike(batch: Batch, file: InputFile) -> bool:
    mapping = sha256(file.mapping.path) if file.mapping.path else None
    # The first release kept no record of the encoding, nor of what it passed over.
    is_same_encoding = batch.encoding == file.mapping.layout.encoding or batch.passed_over_count is None
    is_same_name = batch.file_name == file.batch_name or not _uses_file_name(file)
    return batch.files.get(MAPPING) == mapping and is_same_encoding and is_same_name


def _uses_file_name(file: InputFile) -> bool:
    return file.batch_name != file.name or any(value.origin == "file_name" for value in file.mapping.values())


def _sheet(batch: Batch) -> str | None:
    return next((note for note in batch.notes if note.startswith(SHEET_NOTE)), None)


def _no_rows(feed: Feed) -> str:
    return f"select {', '.join(f'null::varchar as {identifier(name)}' for name in feed.columns)} where false"


def _is_overridden(landing: Landing, feed: Feed, earlier: Batch, since: list[Batch]) -> bool:
    paths = ", ".join(exact_path(landing.folder(batch) / ROWS) for batch in (earlier, *since))
    # A version with no date competes with every version of its subject.
    subject = [name for name in feed.key if name != "valid_from"]
    if feed.name == "posting_rules":
        subject = subject[:3]
    loosely = "upper(regexp_replace({}, '[^[:alnum:]]', '', 'g'))"
    key = ", ".join(loosely.format(identifier(name)) for name in subject)
    start = "valid_from" if "valid_from" in feed.key else "null"
    with connect() as connection:
        [(is_overridden,)] = connection.execute(f"""
            with landed as (
                select batch_id, [{key}] as subject, {start} as start,
                    [{", ".join(map(identifier, feed.columns))}] as content
                from (
                    from read_parquet([{paths}], union_by_name = true, hive_partitioning = false)
                    union all by name {_no_rows(feed)}
                )
            ),
            mine as (from landed where batch_id = {earlier.batch_id})
            select count(*) > 0
            from (from landed anti join mine using (content)) as later
            join mine using (subject)
            where mine.start is null or mine.start = later.start
        """).fetchall()
    return bool(is_overridden)
