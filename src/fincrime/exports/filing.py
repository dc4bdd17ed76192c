"""Records an export as filed, from its manifest."""

import csv
import json
from contextlib import suppress
from datetime import UTC, date, datetime
from pathlib import Path

import duckdb

from fincrime.console import count, say
from fincrime.errors import FincrimeError, RefusedError
from fincrime.files import sha256
from fincrime.landing.store import Landing
from fincrime.loading.discovery import LoadRequest, discover
from fincrime.loading.load import load
from fincrime.loading.waiting import land_waiting
from fincrime.sql import exact_path
from fincrime.warehouse.reader import open_warehouse
from fincrime.warehouse.request import BuildRequest
from fincrime.warehouse.spark_session import require_spark
from fincrime.warehouse.summary import build_and_summarise
from fincrime.workspace import Workspace

_COLUMNS = ("report_type", "subject_id", "filed_at", "receipt", "report_hash", "export_file", "built_through_batch")


def record_filing(
    workspace: Workspace, manifest: Path, at: date | None, receipt: str | None, target: str = "duckdb"
) -> None:
    workspace.require_landing()
    if target != "duckdb":
        require_spark(target)
    filed_at = (at or datetime.now(UTC).replace(microsecond=0)).isoformat()
    with workspace.writing():
        filings = workspace.scratch / "filings.csv"
        _write_filings(manifest, filed_at, receipt, filings)
        _warn_of_repeats(workspace, filings, target)
        land_waiting(workspace)
        files = discover(LoadRequest([filings]), workspace.home)
        result = load(workspace, files, is_demo=Landing(workspace).is_demo)
        if result.refused:
            raise RefusedError(f"the filings of {manifest} could not be recorded; see above")
        build_and_summarise(workspace, BuildRequest(target=target), result.landed, "loaded")


def _warn_of_repeats(workspace: Workspace, filings: Path, target: str) -> None:
    """It is recorded all the same, since it has been sent."""
    with suppress(FincrimeError, duckdb.Error), open_warehouse(workspace, target) as warehouse:
        repeats = warehouse.copied({"internal.int_filings": "select * from internal.int_filings"}).rows(f"""
            select subject_id from read_csv({exact_path(filings)}, all_varchar = true, header = true) as new
            join internal.int_filings as old using (report_type, subject_id, report_hash)
            where new.export_file <> old.export_file
        """)
        if repeats:
            say(f"Warning: {count(len(repeats), 'report')} had been filed already, unchanged. Tell the regulator.")


def _write_filings(manifest: Path, filed_at: str, receipt: str | None, target: Path) -> None:
    """Turn a manifest into rows of the filings feed."""
    try:
        content = json.loads(manifest.read_bytes())
        report_type, files = content["report_type"], content["files"]
        rows = [
            (report_type, subject, filed_at, receipt, report_hash, file["name"], content.get("built_through_batch"))
            for file in files
            for subject, report_hash in file["report_hashes"].items()
        ]
        for file in files:
            sent = manifest.parent / file["name"]
            if sent.exists() and sha256(sent) != file["sha256"]:
                raise RefusedError(f"{sent} has changed since it was exported")
    except OSError as error:
        raise RefusedError(f"{manifest}: it cannot be read ({error.strerror})") from None
    except (ValueError, KeyError, TypeError, AttributeError):
        raise RefusedError(f"{manifest} is not an export's manifest") from None
    if not rows:
        raise RefusedError(f"{manifest} lists no reports")
    with target.open("w", encoding="utf-8", newline="") as out:
        writer = csv.writer(out)
        writer.writerow(_COLUMNS)
        writer.writerows(rows)
