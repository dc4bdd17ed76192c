"""Decides whether a file that was loaded before is a retry, or a deliberate change back."""

from collections.abc import Sequence

from fincrime.feeds import Feed
from fincrime.landing.store import ROWS, Batch, Landing
from fincrime.loading.discovery import InputFile
from fincrime.sql import connect, exact_path, identifier


def earlier_load(landing: Landing, file: InputFile, following: Sequence[InputFile]) -> Batch | None:
    """The batch that makes loading this file pointless, if there is one."""
    batches = [batch for batch in landing.live if batch.feed == file.feed.name]
    earlier = next((batch for batch in reversed(batches) if batch.sha256 == file.sha256), None)
    if earlier is None or not file.feed.can_change_back:
        return earlier
    # A retried command brings its later files again, and they would override this one again.
    retried = {other.sha256 for other in following}
    since = [b for b in batches if b.batch_id > earlier.batch_id and b.sha256 not in retried]
    return None if since and _is_overridden(landing, file.feed, earlier, since) else earlier


def _is_overridden(landing: Landing, feed: Feed, earlier: Batch, since: list[Batch]) -> bool:
    paths = ", ".join(exact_path(landing.folder(batch) / ROWS) for batch in (earlier, *since))
    blanks = ", ".join(f"null::varchar as {identifier(name)}" for name in feed.columns)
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
                    union all by name select {blanks} where false
                )
            ),
            mine as (from landed where batch_id = {earlier.batch_id})
            select count(*) > 0
            from (from landed anti join mine using (content)) as later
            join mine using (subject)
            where mine.start is null or mine.start = later.start
        """).fetchall()
    return bool(is_overridden)
