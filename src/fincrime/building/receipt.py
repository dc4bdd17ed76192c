"""What the last whole build published, so that the next can trust it and do only what is new."""

from fincrime.landing.store import Batch, Landing
from fincrime.project import project_digest
from fincrime.sql import write_ahead_log
from fincrime.workspace import Workspace


class Receipt:
    def __init__(self, workspace: Workspace) -> None:
        self._path = workspace.state / "published"
        self._warehouse = workspace.warehouse
        # Taken before the build, so that a model edited during it does not count as built.
        self._code = project_digest()

    def write(self, head: Batch) -> None:
        self._path.write_text(self._text(head))

    def batches_since(self, landing: Landing) -> list[Batch] | None:
        """What has landed since, or None if the file or the code is no longer what was audited."""
        if not (self._path.exists() and self._warehouse.exists()):
            return None
        recorded = self._path.read_text()
        for position, batch in enumerate(landing.batches, 1):
            if recorded.startswith(batch.chain_hash) and recorded == self._text(batch):
                return landing.batches[position:]
        return None

    def _text(self, head: Batch) -> str:
        file = self._warehouse.stat()
        is_being_written = write_ahead_log(self._warehouse).exists()
        return f"{head.chain_hash} {self._code} {file.st_size} {file.st_mtime_ns} {is_being_written}"
