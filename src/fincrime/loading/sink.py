"""Where the reader of a recognised format puts what it finds. Every such reader gives rows of a feed's own columns."""

import hashlib
import json
import sqlite3
from collections import Counter
from dataclasses import dataclass
from decimal import Decimal, InvalidOperation
from pathlib import Path

from fincrime.console import count
from fincrime.feeds import Feed
from fincrime.landing.store import BATCH_FACTOR, ROW_FACTOR
from fincrime.loading.limits import check_row_size
from fincrime.loading.readers.passed_over import PassedOver
from fincrime.sql import connect, exact_path, identifier, literal

Record = dict[str, str | None]
_MOST_RAW_CHARACTERS = 8000


@dataclass
class Tally:
    """A count and total to set beside those that a file states."""

    rows: int = 0
    total: Decimal = Decimal(0)

    def add(self, amount: str | None) -> None:
        self.rows += 1
        self.total += number(amount) or 0


def number(text: str | None) -> Decimal | None:
    try:
        value = Decimal(text or "")
    except InvalidOperation:
        return None
    return value if value.is_finite() and abs(value.adjusted()) < 30 else None


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:16].upper()


class Sink:
    """Keeps the rows of one feed on disk. A statement is read twice, for its entries and for its balances."""

    def __init__(self, feed: Feed, file_hash: str, scratch: Path, file_name: str = "") -> None:
        self.feed, self.file_hash, self.file_name = feed, file_hash, file_name
        self.row_count = self.supported_count = 0
        self.is_controlled = False
        self.control_fault: str | None = None
        self.notes: list[str] = []
        self.unsupported: Counter[str] = Counter()
        self._passed_over: Counter[str] = Counter()
        self._path, self._names = scratch / "rows.jsonl", {*feed.required, "malformed", "raw_row"}
        self._file = self._path.open("w", encoding="ascii")
        # On disk, so that memory stays flat however long the file.
        self._seen = sqlite3.connect(scratch / "seen.sqlite")
        self._seen.executescript("""
            pragma journal_mode = off; pragma synchronous = off; pragma cache_size = -16000;
            create table seen (key text primary key, times int) without rowid
        """)

    def add(self, feed: str, record: Record, *, fault: str | None = None, raw: str = "") -> None:
        """A row with a fault is quarantined with whatever could be read of it."""
        if feed != self.feed.name:
            return
        self.row_count += 1
        row: dict[str, object] = {name: value for name, value in record.items() if value}
        if fault or "\0" in raw:
            row["malformed"] = fault or "it has bytes that are not text in the file's encoding"
            row["raw_row"] = raw[:_MOST_RAW_CHARACTERS].replace("\0", "\\0")
        self._names.update(row)
        line = json.dumps(row | {"source_row": self.row_count})
        check_row_size(len(line), self.row_count)
        self._file.write(line + "\n")

    def times_seen(self, key: str) -> int:
        """Counting this time."""
        if self._seen.execute("insert or ignore into seen values (?, 1)", [key]).rowcount:
            return 1
        sql = "update seen set times = times + 1 where key = ? returning times"
        return int(self._seen.execute(sql, [key]).fetchone()[0])

    def pass_over(self, what: str) -> None:
        self._passed_over[what] += 1

    def refuse_type(self, name: str, raw: str, *, may_move_money: bool) -> None:
        """One that may move money is quarantined, so that coverage holds it open."""
        self.unsupported[name] += 1
        if may_move_money:
            self.add("transactions", {"message_type": name}, fault=f"{name} is not a supported type", raw=raw)
        else:
            self.pass_over(f"unsupported {name} message")

    def check(self, what: str, stated: str | None, found: int | Decimal) -> None:
        """One of the file's own control totals, if it states it."""
        if stated is not None:
            self.is_controlled = True
            if number(stated) != found:
                self.doubt(f"{what} should be {stated[:40]}, but is {found}")

    def doubt(self, fault: str) -> None:
        self.control_fault = self.control_fault or fault

    @property
    def passed_over(self) -> PassedOver:
        found = PassedOver()
        for what, times in list(self._passed_over.items())[:50]:
            found.add(times, count(times, what))
        return found

    def close(self) -> None:
        self._file.close()
        self._seen.close()

    def write(self, target: Path, batch_id: int) -> None:
        names = [name for name in ("malformed", "raw_row", *self.feed.columns) if name in self._names]
        types = ", ".join(f"{identifier(name)}: 'varchar'" for name in names)
        with connect() as connection:
            connection.execute(f"""
                set threads = 1;
                copy (
                    select ({batch_id * BATCH_FACTOR} + source_row * {ROW_FACTOR})::bigint as row_id,
                        {batch_id}::bigint as batch_id, false as is_strict, null::varchar as amount_as_received, *
                    from read_json({exact_path(self._path)}, format = 'newline_delimited', hive_partitioning = false,
                        columns = {{source_row: 'bigint', {types}}})
                ) to {literal(target)} (format parquet, row_group_size 20000)
            """)
