"""Records an export as filed, from its manifest, and a report as turned back."""

import csv
import json
from contextlib import suppress
from datetime import UTC, date, datetime
from pathlib import Path
from typing import Any

import duckdb

from fincrime.building.summary import build_and_summarise
from fincrime.console import count, say
from fincrime.engines.spark_session import require_spark
from fincrime.errors import FincrimeError, RefusedError
from fincrime.exports import sent
from fincrime.files import sha256
from fincrime.landing.store import Batch, Landing
from fincrime.loading.discovery import LoadRequest, discover
from fincrime.loading.load import load
from fincrime.loading.waiting import land_waiting
from fincrime.runner.request import BuildRequest
from fincrime.sql import exact_path
from fincrime.warehouse.reader import open_warehouse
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
        landed = _land(workspace, filings, f"the filings of {manifest}")
        sent.forget_export(workspace, manifest)
        build_and_summarise(workspace, BuildRequest(target=target), landed, "loaded")


def record_rejection(workspace: Workspace, name: str, subject: str, reason: str, target: str = "duckdb") -> None:
    workspace.require_landing()
    if not reason.strip():
        raise RefusedError("--reason must say why the regulator turned it back")
    report_type = name.upper()
    with workspace.writing():
        with open_warehouse(workspace, target) as warehouse:
            warehouse.require_this_release()
            if any(b.feed == "filings" for b in Landing(workspace).batches[warehouse.built_through("int_filings") :]):
                raise RefusedError("some filings are loaded and not built. Run `fincrime build` first.")
            sql = "select last_filed_at from internal.int_filings where report_type = ? and subject_id = ?"
            filed = warehouse.rows(sql, [report_type, subject])
        if not filed:
            where = "restricted.smr" if report_type == "SMR" else "regulatory.obligations"
            raise RefusedError(f"no {report_type} for {subject!r} stands as filed. {where} lists those that do.")
        row = {
            "report_type": report_type,
            "subject_id": subject,
            "filed_at": filed[0]["last_filed_at"].replace(tzinfo=UTC).isoformat(),
            "rejected_at": datetime.now(UTC).isoformat(),
            "rejection_reason": reason.strip(),
        }
        rejections = workspace.scratch / "filings_rejected.jsonl"
        rejections.write_text(json.dumps(row, ensure_ascii=False) + "\n", encoding="utf-8")
        landed = _land(workspace, rejections, "the rejection")
        build_and_summarise(workspace, BuildRequest(target=target), landed, "loaded")


def _land(workspace: Workspace, filings: Path, what: str) -> list[Batch]:
    land_waiting(workspace)
    result = load(workspace, discover(LoadRequest([filings]), workspace.home), is_demo=Landing(workspace).is_demo)
    if result.refused:
        raise RefusedError(f"{what} could not be recorded; see above")
    return result.landed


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
        report_type, files, built = content["report_type"], content["files"], content.get("built_through_batch")
        rows = [
            (report_type, subject, filed_at, receipt, report_hash, file["name"], built, _facts(file, subject))
            for file in files
            for subject, report_hash in file["report_hashes"].items()
        ]
        for file in files:
            exported = manifest.parent / file["name"]
            if exported.exists() and sha256(exported) != file["sha256"]:
                raise RefusedError(f"{exported} has changed since it was exported")
    except OSError as error:
        raise RefusedError(f"{manifest}: it cannot be read ({error.strerror})") from None
    except (ValueError, KeyError, TypeError, AttributeError):
        raise RefusedError(f"{manifest} is not an export's manifest") from None
    if not rows:
        raise RefusedError(f"{manifest} lists no reports")
    with target.open("w", encoding="utf-8", newline="") as out:
        writer = csv.writer(out)
        writer.writerow([*_COLUMNS, "facts"])
        writer.writerows(rows)


def _facts(file: dict[str, Any], subject: str) -> str | None:
    facts = file.get("report_facts", {}).get(subject)
    return json.dumps(facts, separators=(",", ":")) if facts else None
