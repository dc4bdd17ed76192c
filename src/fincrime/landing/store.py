"""Reads and appends batches: landing/<feed>/<batch id>/, each chained by hash to the one before."""

import hashlib
import json
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from fincrime.errors import FincrimeError, RefusedError
from fincrime.files import drafting, move_into_place, sha256
from fincrime.workspace import Workspace

FORMAT_VERSION = 1
RELEASE = 3
FORMAT_FILE = "format.json"
MANIFEST = "manifest.json"
MAPPING = "mapping.yml"
ORIGINAL = "original"
ROWS = "rows.parquet"
VOIDS = "voids"
# row_id sorts in load order, and reads as batch, row and cell.
BATCH_FACTOR, ROW_FACTOR = 10**12, 1000


@dataclass(frozen=True)
class Batch:
    batch_id: int
    feed: str
    file_name: str | None = None
    sha256: str | None = None
    row_count: int = 0
    voids_batch_id: int | None = None
    void_reason: str | None = None
    is_demo: bool = False
    notes: list[str] = field(default_factory=list)
    loaded_at: str = ""
    files: dict[str, str] = field(default_factory=dict)
    format_version: int = FORMAT_VERSION
    previous_hash: str | None = None
    chain_hash: str = ""
    # These are left out of a manifest that does not have them, so that its hash stays as it was.
    encoding: str | None = None
    passed_over_count: int | None = None
    passed_over: str | None = None
    doubtful_row: int | None = None
    has_trailer: bool | None = None
    stated_row_count: int | None = None
    stated_amount_total: str | None = None
    # For a format that carries its own totals: MATCHED, or how the first of them does not match.
    own_controls: str | None = None
    # The release that loaded it. Casework keeps the meaning that it had there.
    release: int | None = None
    snapshot_date: str | None = None

    def manifest(self) -> dict[str, Any]:
        content = vars(self)
        always = list(content)[: list(content).index("chain_hash") + 1]
        return {name: value for name, value in content.items() if name in always or value is not None}

    def computed_hash(self) -> str:
        content = {name: value for name, value in self.manifest().items() if name != "chain_hash"}
        return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()

    def __str__(self) -> str:
        return f"batch {self.batch_id} ({self.file_name or self.feed})"


class Landing:
    def __init__(self, workspace: Workspace) -> None:
        self.root = workspace.landing
        self._head_file = workspace.state / "head.json"
        self._incoming = self.root / ".incoming"
        self._check_format()
        self.batches: list[Batch] = []
        self._faults: list[str] = []
        # Read first, so that a load finishing meanwhile cannot look like a lost batch.
        self._last_seen = self._read_head()
        for path in sorted(self.root.glob(f"[!.]*/*/{MANIFEST}")):
            self._read_manifest(path)
        self.batches.sort(key=lambda batch: batch.batch_id)

    @property
    def live(self) -> list[Batch]:
        """The loaded files that still count."""
        voided = {batch.voids_batch_id for batch in self.batches}
        return [b for b in self.batches if b.feed != VOIDS and b.batch_id not in voided]

    @property
    def is_demo(self) -> bool:
        return any(batch.is_demo for batch in self.batches)

    @property
    def last_id(self) -> int:
        return self.batches[-1].batch_id if self.batches else 0

    def folder(self, batch: Batch) -> Path:
        return self.root / batch.feed / f"{batch.batch_id:06}"

    def chain_faults(self) -> list[str]:
        faults = list(self._faults)
        by_id = {batch.batch_id: batch for batch in self.batches}
        faults += [f"{b} shares its id" for b in self.batches if by_id[b.batch_id] is not b]
        seen_id, seen_hash = self._last_seen
        for batch_id in range(1, max(self.last_id, seen_id) + 1):
            batch, before = by_id.get(batch_id), by_id.get(batch_id - 1)
            if batch is None:
                faults.append(f"batch {batch_id} is missing")
            elif batch.computed_hash() != batch.chain_hash:
                faults.append(f"{batch}: its manifest was edited")
            elif before and batch.previous_hash != before.chain_hash:
                faults.append(f"{before} is not the batch that {batch} was chained to")
            elif batch_id == seen_id and batch.chain_hash != seen_hash:
                faults.append(f"{batch} is not the batch that was loaded")
        return faults

    def file_faults(self, batch: Batch, only: str | None = None) -> list[str]:
        present = {path.name: path for path in self.folder(batch).glob("[!.]*")}
        faults = [f"{name} was added" for name in present.keys() - {MANIFEST, *batch.files}]
        for name, expected in batch.files.items():
            if name not in present:
                faults.append(f"{name} is missing")
            elif only in (None, name) and sha256(present[name]) != expected:
                faults.append(f"{name} was changed")
        return [f"{batch}: {fault}" for fault in faults]

    def require_intact(self, *, rows_after: int | None = None) -> None:
        """Check the chain, and the rows that a build is about to read. `verify` checks the rest."""
        faults = self.chain_faults()
        for batch in () if rows_after is None else self.batches[rows_after:]:
            faults += self.file_faults(batch, only=ROWS)
        if faults:
            raise FincrimeError(f"{self.root} was altered: {'; '.join(faults[:5])}. Restore it from a backup.")

    @contextmanager
    def incoming(self) -> Iterator[None]:
        """Room for drafts, on the same file system as the batches and hidden from readers."""
        shutil.rmtree(self._incoming, ignore_errors=True)
        self._incoming.mkdir(parents=True)
        try:
            yield
        finally:
            shutil.rmtree(self._incoming, ignore_errors=True)

    def new_draft(self, batch_id: int) -> Path:
        draft = self._incoming / str(batch_id) / "draft"
        shutil.rmtree(draft, ignore_errors=True)
        draft.mkdir(parents=True)
        return draft

    def append(self, batch: Batch, draft: Path) -> Batch:
        if not (self.root / FORMAT_FILE).exists():
            _write_json(self.root / FORMAT_FILE, {"format_version": FORMAT_VERSION})
        batch = replace(
            batch,
            release=RELEASE,
            loaded_at=datetime.now(UTC).strftime("%Y-%m-%d %H:%M:%S.%f"),
            files={
                path.name: (path.name.startswith(ORIGINAL) and batch.sha256) or sha256(path)
                for path in sorted(draft.iterdir())
            },
            previous_hash=self.batches[-1].chain_hash if self.batches else None,
        )
        batch = replace(batch, chain_hash=batch.computed_hash())
        (draft / MANIFEST).write_text(json.dumps(batch.manifest()) + "\n")
        self.folder(batch).parent.mkdir(exist_ok=True)
        move_into_place(draft, self.folder(batch))
        self.batches.append(batch)
        # Kept outside landing/, where it shows the loss of the newest batch, as a chain cannot.
        _write_json(self._head_file, {"batch_id": batch.batch_id, "chain_hash": batch.chain_hash})
        return batch

    def _check_format(self) -> None:
        path = self.root / FORMAT_FILE
        try:
            version = int(json.loads(path.read_bytes())["format_version"]) if path.exists() else 1
        except (ValueError, KeyError, TypeError):
            raise FincrimeError(f"{path} is damaged. Restore it from a backup.") from None
        self._require_known(version)

    def _require_known(self, version: int) -> None:
        if version > FORMAT_VERSION:
            raise RefusedError(
                f"{self.root} has format version {version}, which is newer than this fincrime "
                f"reads ({FORMAT_VERSION}). Upgrade fincrime."
            )

    def _read_head(self) -> tuple[int, str]:
        try:
            head = json.loads(self._head_file.read_bytes())
            return int(head["batch_id"]), str(head["chain_hash"])
        except (FileNotFoundError, NotADirectoryError, ValueError, KeyError):
            return 0, ""

    def _read_manifest(self, path: Path) -> None:
        where = f"batch {path.parent.name.lstrip('0')} ({path.parent.relative_to(self.root)})"
        try:
            content = json.loads(path.read_bytes())
            self._require_known(content["format_version"])
            batch = Batch(**content)
            if self.folder(batch) != path.parent:
                self._faults.append(f"{where} holds the manifest of {batch}")
            else:
                self.batches.append(batch)
        except (ValueError, TypeError, KeyError):
            self._faults.append(f"{where}: its manifest cannot be read")


def _write_json(path: Path, content: dict[str, Any]) -> None:
    with drafting(path) as draft:
        draft.write_text(json.dumps(content) + "\n")
