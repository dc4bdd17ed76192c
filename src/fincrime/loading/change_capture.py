"""The columns that Debezium, AWS DMS and Fivetran add to a table's own, and what they say of each row."""

import re
from collections.abc import Callable, Sequence

from fincrime.errors import RefusedError
from fincrime.feeds import Feed, match_key
from fincrime.loading.mapping import Mapping
from fincrime.sql import Connection, literal

# Debezium writes this for a value that did not change and was not sent.
PLACEHOLDER = "__debezium_unavailable_value"
_DELETES = "('D', 'd', 'DELETE', 'delete', 'Delete')"
_CHANGES = "('I', 'U', 'c', 'u', 'r', 'i', 'INSERT', 'UPDATE', 'insert', 'update', 'Insert', 'Update')"
_OPERATION = re.compile(r"(?i)_*op|_*(cdc|change)_?op(eration)?|_+operation")
_DELETED = re.compile(r"(?i)__deleted|_fivetran_deleted")
_DEBEZIUM = re.compile(r"__(op|deleted|(source_)?ts_ms)")
# In order of preference: the commit comes before the tool saw it.
_TIMES = (
    "SOURCETSMS", "COMMITTS", "COMMITTIME", "COMMITTIMESTAMP", "TRANSACTIONCOMMITTIME", "ARHCOMMITTIMESTAMP",
    "DMSTIMESTAMP", "CDCTIMESTAMP", "TSMS", "FIVETRANSYNCED",
)  # fmt: skip


class ChangeCapture:
    """`marks` are the headers that say whether a row is a delete."""

    def __init__(self, headers: Sequence[str] = (), marks: Sequence[str] = ()) -> None:
        self.marks, self._headers = marks, headers
        times = [header for key in _TIMES for header in headers if match_key(header) == key]
        self._time = times[0] if marks and times else None

    @classmethod
    def found_in(
        cls, connection: Connection, headers: Sequence[str], rows: str, feed: Feed, mapping: Mapping
    ) -> "ChangeCapture":
        """A bank's own column may be called Op, so its values must be operations too, and a mapping must not use it."""
        is_told = "is_deleted" in mapping.columns
        _refuse_other_shapes(headers, feed, is_told=is_told, has_mapping=bool(mapping.path))
        used = {word for value in mapping.values() for word in re.findall(r"\w+", value.text.lower())}
        marks = [header for header in headers if _DELETED.fullmatch(header)]
        for i, header in enumerate(headers):
            if _OPERATION.fullmatch(header) and (is_told or header.lower() not in used):
                known = f"trimmed(c{i}) in {_DELETES} or trimmed(c{i}) in {_CHANGES}"
                [(is_operation,)] = connection.execute(f"""
                    select count_if(trimmed(c{i}) = 'C') = 0 and count_if({known}) * 2 >= count(trimmed(c{i}))
                    from ({rows})""").fetchall()
                marks += [header] * (is_operation is not False or header.startswith("__"))
        return cls(headers, marks)

    @property
    def own_headers(self) -> list[str]:
        return [*self.marks, *filter(None, [self._time])]

    def is_deleted(self, cell: Callable[[str], str]) -> str:
        tests = (
            f"lower({cell(mark)}) in ('true', 't', '1')" if _DELETED.fullmatch(mark) else f"{cell(mark)} in {_DELETES}"
            for mark in self.marks
        )
        return f"case when {' or '.join(tests)} then 'true' end"

    def faults(self, cell: Callable[[str], str], feed: Feed) -> list[str]:
        found = [
            f"case when {cell(mark)} not in {_DELETES} and {cell(mark)} not in {_CHANGES} "
            f"then concat('its operation \"', {cell(mark)}, '\" is not an insert, update or delete') end"
            for mark in self.marks
            if not _DELETED.fullmatch(mark)
        ]
        if self.marks and "is_deleted" not in feed.columns:
            cause = f"it is a delete, and no row of {feed.name} is ever erased; load the right row or void its batch"
            found.append(f"case when ({self.is_deleted(cell)}) is not null then {literal(cause)} end")
        return found

    def changed_at(self, cell: Callable[[str], str]) -> str | None:
        """All three tools write UTC."""
        if not self._time:
            return None
        time = cell(self._time)
        return f"""case
            when regexp_full_match({time}, '[0-9]{{13}}') then epoch_ms({time}::bigint)::varchar || 'Z'
            when regexp_full_match({time}, '.* ?[0-9]+:[0-9]+:[0-9.]+') and not contains({time}, '+') then {time} || 'Z'
            else {time} end"""

    def readable(self, sql: str, kind: str) -> str:
        """Debezium counts a date in days from 1970, and a time in thousandths or millionths of a second."""
        if kind not in ("date", "time") or not any(map(_DEBEZIUM.fullmatch, self._headers)):
            return sql
        return f"""case
            when regexp_full_match({sql}, '-?[0-9]{{1,5}}') then (date '1970-01-01' + ({sql})::int)::varchar
            when regexp_full_match({sql}, '[0-9]{{12,13}}') then epoch_ms(({sql})::bigint)::varchar
            when regexp_full_match({sql}, '[0-9]{{15,16}}') then make_timestamp(({sql})::bigint)::varchar
            else {sql} end"""


def _refuse_other_shapes(headers: Sequence[str], feed: Feed, *, is_told: bool, has_mapping: bool) -> None:
    keys = set(map(match_key, headers))
    if not has_mapping and ({"AFTER", "OP"} <= keys or {"SCHEMA", "PAYLOAD"} <= keys):
        name, inner = feed.key[0], "payload" in map(str.lower, headers)
        row = "coalesce(payload->>'after', payload->>'before')" if inner else "coalesce(after, before)"
        deleted = "payload->>'op'" if inner else "op"
        raise RefusedError(
            "it holds Debezium's envelopes. Flatten them with Debezium's ExtractNewRecordState, or give a mapping with "
            f"`is_deleted: {{sql: \"({deleted}) = 'd'\"}}` and, for each column, a line such as "
            f"`{name}: {{sql: \"{row}->>'{name}'\"}}`."
        )
    if "FIVETRANACTIVE" in keys and not is_told:
        raise RefusedError(
            "it is in Fivetran's history mode, whose rows do not say whether they were deleted. Give a mapping with "
            '`valid_from: _fivetran_start` and `is_deleted: {constant: "false"}`, and send deletes in another file.'
        )
