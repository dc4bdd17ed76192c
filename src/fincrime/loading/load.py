"""Lands files as batches."""

import re
import shutil
import tempfile
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

from fincrime.console import count, say
from fincrime.errors import FincrimeError, RefusedError
from fincrime.files import sha256, sync
from fincrime.landing.store import ORIGINAL, ROWS, Batch, Landing
from fincrime.loading import readers
from fincrime.loading.columns import reading_for
from fincrime.loading.configuration.check import check_configuration
from fincrime.loading.discovery import InputFile
from fincrime.loading.repeats import earlier_load
from fincrime.loading.rows import RowWriter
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
    require_same_kind(landing, is_demo=is_demo)

    result = LoadResult()
    new_files: list[InputFile] = []
    for position, file in enumerate(files):
        if earlier := earlier_load(landing, file, files[position + 1 :]):
            say(f"Skipped {file.name}: already loaded as batch {earlier.batch_id}.")
            result.skipped.append(earlier)
        elif not file.feed.can_change_back and (file.sha256, file.feed) in (
            (other.sha256, other.feed) for other in new_files
        ):
            say(f"Skipped {file.name}: already loaded by this command under another name.")
        else:
            new_files.append(file)

    def prepare(file: InputFile, batch_id: int) -> tuple[Batch, Path]:
        draft = landing.new_draft(batch_id)
        try:
            with tempfile.TemporaryDirectory(dir=workspace.scratch) as scratch:
                rows, notes = _write_draft(file, draft, batch_id, Path(scratch), strict)
        except FincrimeError as error:
            raise type(error)(f"{file.path}: {error}") from None
        name, feed = file.name, file.feed.name
        return Batch(batch_id, feed, name, file.sha256, rows, is_demo=is_demo, notes=notes), draft

    def land(batch: Batch, draft: Path) -> None:
        result.landed.append(landing.append(batch, draft))
        say(f"Loaded {batch.file_name} as batch {batch.batch_id}: {count(batch.row_count, 'row')}.")
        for note in batch.notes:
            say(f"  {note}")

    configuration = [file for file in new_files if file.feed.kind == "configuration"]
    with landing.incoming():
        drafts = [prepare(file, n) for n, file in enumerate(configuration, landing.last_id + 1)]
        if drafts:
            in_force = [(batch, landing.folder(batch)) for batch in landing.live]
            check_configuration(in_force, drafts)
        for batch, draft in drafts:
            land(batch, draft)
        for file in new_files[len(configuration) :]:
            try:
                land(*prepare(file, landing.last_id + 1))
            except RefusedError as error:
                say(f"Refused {error}")
                result.refused += 1
    return result


def require_same_kind(landing: Landing, *, is_demo: bool) -> None:
    if landing.batches and landing.is_demo != is_demo:
        holds = "real data, so the demo" if is_demo else "the demo, so real data"
        raise RefusedError(f"{landing.root.parent} holds {holds} cannot go in it. Choose another --home.")


def _write_draft(file: InputFile, draft: Path, batch_id: int, scratch: Path, strict: bool) -> tuple[int, list[str]]:
    suffix = re.search(r"(\.\w{1,8})?(\.gz)?$", file.name, re.ASCII)
    original = draft / f"{ORIGINAL}{suffix[0] if suffix else ''}"
    shutil.copyfile(file.path, original)
    if file.mapping.path:
        shutil.copyfile(file.mapping.path, draft / "mapping.yml")
    # Reading takes one core, so the other hashes the copy and flushes it to disk.
    with ThreadPoolExecutor(1) as spare_core:
        copied = spare_core.submit(sha256, original)
        spare_core.submit(sync, original)
        source = readers.read(original, reading_for(file.feed, file.mapping, file.name, scratch))
        if copied.result() != file.sha256:
            raise RefusedError("it changed while being loaded. Load it again once it is complete.")
        writer = RowWriter(file.feed, file.mapping, source, file.name, strict)
        if source.row_count >= 1_000_000:
            say(f"  {file.name}: writing {source.row_count:,} rows")
        return writer.write(draft / ROWS, batch_id, [scratch, draft]), writer.notes
