"""Finds the unchanged snapshot that must land all the same, because a control row is waiting for its name."""

import tempfile
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path, PureWindowsPath

from fincrime.errors import FincrimeError
from fincrime.landing.store import ROWS, Landing
from fincrime.loading.discovery import InputFile
from fincrime.loading.drafts import write_draft
from fincrime.sql import connect, exact_path

_CONTROLS = "control_totals"


def is_awaited(landing: Landing, file: InputFile, following: Sequence[InputFile], scratch: Path) -> bool:
    """Reference data repeats on a quiet day. If transactions repeat, the day's real file is still missing."""
    name = file.name.lower()
    if file.feed.kind != "reference" or any((b.file_name or "").lower() == name for b in landing.live):
        return False
    with tempfile.TemporaryDirectory(dir=scratch) as drafts:
        folders = [landing.folder(batch) for batch in landing.live if batch.feed == _CONTROLS]
        for control in (other for other in following if other.feed.name == _CONTROLS):
            draft = Path(tempfile.mkdtemp(dir=drafts))
            # It is refused, with its cause, when its own turn comes.
            with suppress(FincrimeError):
                write_draft(control, draft, landing.last_id + 1, scratch, strict=False)
                folders.append(draft)
        return name in _file_names(folders)


def _file_names(folders: Sequence[Path]) -> set[str]:
    if not folders:
        return set()
    files = ", ".join(exact_path(folder / ROWS) for folder in folders)
    with connect() as connection:
        stated = connection.execute(f"""
            select distinct file_name from read_parquet([{files}], union_by_name = true, hive_partitioning = false)
            where file_name is not null
        """).fetchall()
    return {PureWindowsPath(path).name.lower() for (path,) in stated}
