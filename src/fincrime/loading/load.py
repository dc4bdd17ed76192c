"""Lands files as batches."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from fincrime.console import count, printable, say
from fincrime.errors import FincrimeError, RefusedError
from fincrime.feeds import SECRET_FEED
from fincrime.landing.store import ROWS, Batch, Landing
from fincrime.loading.announced import is_awaited
from fincrime.loading.configuration.check import check_configuration, check_jurisdiction
from fincrime.loading.discovery import InputFile
from fincrime.loading.drafts import write_draft
from fincrime.loading.first_look import warn_if_unreadable
from fincrime.loading.repeats import compare_rows, earlier_load, same_rows, still_stands
from fincrime.workspace import Workspace


@dataclass
class LoadResult:
    landed: list[Batch] = field(default_factory=list)
    skipped: list[Batch] = field(default_factory=list)
    refused: int = 0


def load(
    workspace: Workspace, files: Sequence[InputFile], *, strict: bool = False, is_demo: bool = False
) -> LoadResult:
    """Land each file whole or not at all. The caller holds the workspace's lock."""
    landing = Landing(workspace)
    landing.require_intact()
    is_demo = is_demo or (landing.is_demo and all(file.feed.kind == "casework" for file in files))
    require_same_kind(landing, is_demo=is_demo)
    loader = _Loader(workspace, landing, strict, is_demo)
    with landing.incoming():
        drafts: list[tuple[Batch, Path]] = []
        for position, file in enumerate(files, 1):
            if file.feed.kind == "configuration":
                drafts += loader.prepare(file, files[position:], landing.last_id + len(drafts) + 1)
        if drafts:
            check_configuration([(batch, landing.folder(batch)) for batch in landing.live], drafts)
            check_jurisdiction([(batch, landing.folder(batch)) for batch in landing.batches], landing.live, drafts)
        loader.land(drafts)
        for position, file in enumerate(files, 1):
            if file.feed.kind != "configuration":
                try:
                    loader.land(loader.prepare(file, files[position:], landing.last_id + 1))
                except RefusedError as error:
                    say(f"Refused {error}")
                    loader.result.refused += 1
    return loader.result


def require_same_kind(landing: Landing, *, is_demo: bool) -> None:
    if landing.batches and landing.is_demo != is_demo:
        holds = "real data, so the demo" if is_demo else "the demo, so real data"
        raise RefusedError(f"{landing.root.parent} holds {holds} cannot go in it. Choose another --home.")


@dataclass
class _Loader:
    workspace: Workspace
    landing: Landing
    strict: bool
    is_demo: bool
    result: LoadResult = field(default_factory=LoadResult)

    def prepare(self, file: InputFile, following: Sequence[InputFile], batch_id: int) -> list[tuple[Batch, Path]]:
        """The file's draft, or nothing if it is already loaded."""
        earlier = earlier_load(self.landing, file, following)
        if earlier and not self._is_awaited(file, following):
            self._skip(file, earlier)
            self._reread_if_unaccounted(file, earlier, batch_id)
            return []
        folder = self.landing.new_draft(batch_id)
        try:
            batch = write_draft(file, folder, batch_id, self.workspace.scratch, strict=self.strict)
            if file.format and file.feed.name != file.format.feed and not batch.row_count:
                return []
            earlier = same_rows(self.landing, file, batch, folder / ROWS)
        except FincrimeError as error:
            raise type(error)(f"{file.place}: {error}") from None
        if earlier and still_stands(self.landing, file, earlier, following) and not self._is_awaited(file, following):
            self._skip(file, earlier)
            return []
        return [(replace(batch, is_demo=self.is_demo), folder)]

    def land(self, drafts: Sequence[tuple[Batch, Path]]) -> None:
        for batch, folder in drafts:
            self.result.landed.append(self.landing.append(batch, folder))
            if batch.feed == SECRET_FEED:
                continue
            say(f"Loaded {batch.file_name} as batch {batch.batch_id}: {count(batch.row_count, 'row')}.")
            for note in batch.notes:
                say(f"  {printable(note)}")
            warn_if_unreadable(self.landing, batch)

    def _is_awaited(self, file: InputFile, following: Sequence[InputFile]) -> bool:
        return is_awaited(self.landing, file, following, self.workspace.scratch)

    def _skip(self, file: InputFile, earlier: Batch) -> None:
        if earlier.feed != SECRET_FEED:
            say(f"Skipped {file.name}: already loaded as batch {earlier.batch_id}.")
        self.result.skipped.append(earlier)

    def _reread_if_unaccounted(self, file: InputFile, earlier: Batch, batch_id: int) -> None:
        """The first release could miss lines without counting them, so a file that it loaded is read again, once."""
        confirmed = self.workspace.state / "reread" / earlier.chain_hash
        if earlier.passed_over_count is not None or confirmed.exists():
            return
        folder = self.landing.new_draft(batch_id)
        try:
            write_draft(file, folder, batch_id, self.workspace.scratch, strict=self.strict)
            is_different, _ = compare_rows(file.feed, self.landing.folder(earlier) / ROWS, folder / ROWS)
        except RefusedError:
            is_different = True
        if is_different:
            say(f"  Warning: this release reads it differently. Void batch {earlier.batch_id}, and load it again.")
        else:
            confirmed.parent.mkdir(exist_ok=True)
            confirmed.touch()
