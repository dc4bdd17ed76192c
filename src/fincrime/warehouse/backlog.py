"""What has been loaded or saved, and is not in the warehouse yet."""

from fincrime.console import say
from fincrime.landing.store import Landing
from fincrime.warehouse.reader import Warehouse
from fincrime.workspace import Workspace


def unbuilt_count(workspace: Workspace, warehouse: Warehouse) -> int:
    """Each file of waiting casework counts as the batch that it will become."""
    if warehouse.is_sample:
        return 0
    return len(workspace.waiting_files()) + Landing(workspace).last_id - warehouse.built_through("batches")


def warn_of_unbuilt(workspace: Workspace, warehouse: Warehouse) -> None:
    if unbuilt_count(workspace, warehouse) > 0:
        say("Some loaded batches are not in the warehouse yet. Run `fincrime build` to include them.")
