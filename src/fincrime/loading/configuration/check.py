"""Refuses bad configuration before it lands, since half a policy is worse than the old one."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from fincrime.console import printable
from fincrime.errors import RefusedError
from fincrime.feeds import feeds, match_key
from fincrime.landing.store import ROWS, Batch
from fincrime.loading.configuration.bookkeeping import bookkeeping_faults
from fincrime.loading.configuration.row_checks import RowChecker
from fincrime.loading.configuration.vocabulary import ConfigRow, Vocabulary
from fincrime.project import seed
from fincrime.sql import connect, exact_path

VOCABULARY_FEEDS = ("code_aliases", "currencies")
_MOST_FAULTS_SHOWN = 10


def check_configuration(in_force: Sequence[tuple[Batch, Path]], drafts: Sequence[tuple[Batch, Path]]) -> None:
    """Judge the drafts together, on top of the configuration already in force."""
    old = [row for batch, folder in in_force for row in _rows(batch, folder)]
    new = [row for batch, folder in drafts for row in _rows(batch, folder)]
    checker = RowChecker(Vocabulary(old + new), old + new)
    faults = [(row, fault) for row in new for fault in checker.column_faults(row)]
    if not faults:
        faults = [(row, fault) for row in new for fault in checker.meaning_faults(row)]
        faults += checker.repeats(new)
        faults += bookkeeping_faults(old + new, new, checker.vocabulary)
    if faults:
        shown = [f"{row.file_name}, row {row.source_row}: {fault}" for row, fault in faults]
        if len(shown) > _MOST_FAULTS_SHOWN:
            shown[_MOST_FAULTS_SHOWN:] = [f"and {len(shown) - _MOST_FAULTS_SHOWN} more"]
        lines = "".join(f"\n  {printable(line)}" for line in shown)
        raise RefusedError(f"the configuration is refused, and nothing was loaded:{lines}")


def check_jurisdiction(
    loaded: Sequence[tuple[Batch, Path]], live: Sequence[Batch], drafts: Sequence[tuple[Batch, Path]]
) -> None:
    """Another country's duties would take the place of every report that is owed."""

    def stated(batches: Iterable[tuple[Batch, Path]]) -> list[tuple[ConfigRow, str]]:
        rows = (row for batch, folder in batches if batch.feed == "settings" for row in _rows(batch, folder))
        return [(row, row["value"].upper()) for row in rows if match_key(row["name"]) == "JURISDICTION"]

    if not (asked := stated(drafts)):
        return
    allowed = [country for _, country in stated(pair for pair in loaded if pair[0] in live)][-1:]
    if not allowed and any(batch.feed == "transactions" for batch in live):
        # Settings that were voided can come back.
        default = next(row["value"] for row in seed("default_settings") if row["name"] == "JURISDICTION")
        allowed = [*(country for _, country in stated(loaded)[-1:]), default]
    for row, country in asked:
        if country not in (allowed := allowed or [country]):
            raise RefusedError(
                f"{row.file_name}, row {row.source_row}: the jurisdiction is {allowed[-1]}, and cannot become "
                f"{country}. Nothing was loaded. Give each reporting entity its own --home."
            )


def check_withdrawal(in_force: Sequence[tuple[Batch, Path]], withdrawn: Batch) -> None:
    """Other configuration may rest on a batch's currencies, aliases or ledger accounts."""
    if feeds()[withdrawn.feed].kind != "configuration":
        return
    left = [row for batch, folder in in_force if batch != withdrawn for row in _rows(batch, folder)]
    checker = RowChecker(Vocabulary(left), left)
    faults = [(row, fault) for row in left for fault in checker.column_faults(row)]
    for row, fault in faults or bookkeeping_faults(left, left, checker.vocabulary):
        raise RefusedError(
            f"batch {row.batch_id} ({row.file_name}, row {row.source_row}) depends on {withdrawn}, "
            f"and must be voided first. Without it, {printable(fault)}."
        )


def vocabulary_in_force(in_force: Sequence[tuple[Batch, Path]]) -> Vocabulary:
    wording = [(batch, folder) for batch, folder in in_force if batch.feed in VOCABULARY_FEEDS]
    return Vocabulary([row for batch, folder in wording for row in _rows(batch, folder)])


def _rows(batch: Batch, folder: Path) -> Iterator[ConfigRow]:
    if feeds()[batch.feed].kind != "configuration":
        return
    with connect() as connection:
        found = connection.execute(f"from {exact_path(folder / ROWS)} order by row_id")
        names = [column[0] for column in found.description]
        for values in found.fetchall():
            row = dict(zip(names, values, strict=True))
            texts = defaultdict(str, {k: v for k, v in row.items() if isinstance(v, str)})
            yield ConfigRow(batch.feed, batch.batch_id, batch.file_name, row["source_row"], texts)
