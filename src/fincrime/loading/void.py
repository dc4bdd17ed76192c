"""Withdraws a batch by appending a record. Nothing is deleted."""

from fincrime.errors import RefusedError
from fincrime.landing.store import VOIDS, Batch, Landing
from fincrime.loading.configuration.check import check_withdrawal
from fincrime.workspace import Workspace


def void_batch(workspace: Workspace, batch_id: int, reason: str) -> Batch:
    if not reason.strip():
        raise RefusedError("--reason must say why the batch is withdrawn")
    landing = Landing(workspace)
    landing.require_intact()
    batch = next((batch for batch in landing.batches if batch.batch_id == batch_id), None)
    if batch is None:
        raise RefusedError(f"there is no batch {batch_id}. quality.batches lists them.")
    if batch.feed == VOIDS:
        raise RefusedError(f"batch {batch_id} is itself a void. To undo it, load the file again.")
    if batch not in landing.live:
        raise RefusedError(f"{batch} is already void")
    check_withdrawal([(live, landing.folder(live)) for live in landing.live], batch)
    record = Batch(landing.last_id + 1, VOIDS, voids_batch_id=batch_id, void_reason=reason.strip())
    with landing.incoming():
        landing.append(record, landing.new_draft(record.batch_id))
    return batch
