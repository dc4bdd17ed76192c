"""Reads one file into a draft of its batch: the original, its mapping and its rows."""

import re
import shutil
import tempfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

from fincrime.console import say
from fincrime.errors import RefusedError
from fincrime.files import flushing_meanwhile, sha256
from fincrime.landing.store import MAPPING, ORIGINAL, ROWS, Batch
from fincrime.loading import readers
from fincrime.loading.archives import opened
from fincrime.loading.columns import reading_for
from fincrime.loading.discovery import InputFile
from fincrime.loading.lake import with_partitions
from fincrime.loading.readers.passed_over import PassedOver
from fincrime.loading.recognised import Format
from fincrime.loading.rows import RowWriter
from fincrime.loading.sink import Sink

_CHANGED = "it changed while being loaded. Load it again once it is complete."


def write_draft(file: InputFile, draft: Path, batch_id: int, scratch: Path, *, strict: bool) -> Batch:
    if file.fault:
        raise RefusedError(file.fault)
    original = _copy_in(file, draft)
    if file.format:
        return _write_recognised(file, file.format, original, batch_id, scratch)
    # Reading takes one core, so the other hashes the copy and flushes it to disk.
    with (
        tempfile.TemporaryDirectory(dir=scratch) as folder,
        flushing_meanwhile(original),
        ThreadPoolExecutor(1) as spare_core,
    ):
        copied = spare_core.submit(sha256, original)
        source = readers.read(original, reading_for(file.feed, file.mapping, file.name, Path(folder)))
        if copied.result() != file.sha256:
            raise RefusedError(_CHANGED)
        source = with_partitions(source, file.path)
        writer = RowWriter(file.feed, file.mapping, source, file.name, strict)
        if source.row_count >= 1_000_000:
            say(f"  {file.name}: writing {source.row_count:,} rows")
        row_count = writer.write(draft / ROWS, batch_id, [Path(folder), draft])

    totals, passed_over = writer.totals, str(source.passed_over)
    notes = [
        file.member and f"taken from {file.path.name}",
        *writer.notes,
        passed_over and f"passed over {passed_over}",
        source.doubtful_row and f"line {source.doubtful_row} has no line break, so check that its amount is whole",
        totals and not totals.is_found and "its trailer is missing or unreadable, so it may be cut short",
    ]
    return Batch(
        batch_id,
        file.feed.name,
        file.batch_name,
        file.sha256,
        row_count,
        notes=[note for note in notes if isinstance(note, str) and note],
        encoding=file.mapping.layout.encoding,
        passed_over_count=source.passed_over.total,
        passed_over=passed_over or None,
        doubtful_row=source.doubtful_row,
        snapshot_date=file.snapshot_date,
        has_trailer=totals.is_found if totals else None,
        stated_row_count=totals.row_count if totals else None,
        stated_amount_total=totals.amount_total if totals else None,
    )


def _write_recognised(file: InputFile, known: Format, original: Path, batch_id: int, scratch: Path) -> Batch:
    if sha256(original) != file.sha256:
        raise RefusedError(_CHANGED)
    with tempfile.TemporaryDirectory(dir=scratch) as folder:
        with closing(Sink(file.feed, file.sha256, Path(folder), file.name)) as sink:
            known.read(readers.unpacked(original, Path(folder)), file.mapping.layout.encoding, sink)
        if sink.unsupported and not sink.supported_count:
            raise RefusedError(f"it holds only {', '.join(sink.unsupported)}, which fincrime does not read")
        sink.write(original.with_name(ROWS), batch_id)
    # What is said of the whole file is said once.
    is_main = file.feed.name == known.feed
    passed_over = sink.passed_over if is_main else PassedOver()
    control_fault = sink.control_fault if is_main else None
    notes = [
        file.member and f"taken from {file.path.name}",
        *sink.notes,
        is_main and sink.unsupported and f"not supported: {', '.join(list(sink.unsupported)[:20])}",
        passed_over.total and f"passed over {passed_over}",
        control_fault,
    ]
    return Batch(
        batch_id,
        file.feed.name,
        file.batch_name,
        file.sha256,
        sink.row_count,
        notes=[note for note in notes if isinstance(note, str) and note],
        encoding=file.mapping.layout.encoding,
        passed_over_count=passed_over.total,
        passed_over=str(passed_over) or None,
        own_controls=control_fault or ("MATCHED" if is_main and sink.is_controlled else None),
    )


def _copy_in(file: InputFile, draft: Path) -> Path:
    suffix = re.search(r"(\.\w{1,8})?(\.gz)?$", file.name, re.ASCII)
    original = draft / f"{ORIGINAL}{suffix[0] if suffix else ''}"
    if file.member:
        with opened(file.path, file.member) as packed, original.open("wb") as copy:
            shutil.copyfileobj(packed, copy)
    else:
        shutil.copyfile(file.path, original)
    if file.mapping.path:
        shutil.copyfile(file.mapping.path, draft / MAPPING)
    return original
