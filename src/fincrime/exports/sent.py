"""What has been filed or exported already, so that each report is sent once."""

import json
from contextlib import suppress
from pathlib import Path

from fincrime.console import count, printable, say
from fincrime.exports.extracts import Extract
from fincrime.landing.store import ROWS, Landing
from fincrime.sql import connect, exact_path, literal
from fincrime.warehouse.reader import Warehouse
from fincrime.workspace import Workspace

_MOST_MANIFESTS_SHOWN = 5


def _filed_since_the_build(workspace: Workspace, warehouse: Warehouse, report_type: str) -> str:
    """A query for the subjects of filings that have landed and are not built yet."""
    landing, built = Landing(workspace), warehouse.built_through("int_filings")
    files = [landing.folder(b) / ROWS for b in landing.live if b.feed == "filings" and b.batch_id > built]
    with connect() as connection:
        sql = f"""
            select subject_id from (
                from read_parquet([{", ".join(map(exact_path, files))}], union_by_name = true)
                union all by name select null as rejected_at, null as rejection_reason where false
            )
            where upper(report_type) = {literal(report_type)} and malformed is null and subject_id is not null
            group by subject_id having max_by(rejected_at is null and rejection_reason is null, row_id)
        """
        return warehouse.values(connection.execute(sql).fetchall() if files else [], "subject_id")


def filed(workspace: Workspace, warehouse: Warehouse, report_type: str) -> str:
    built = f"select subject_id from internal.int_filings where report_type = {literal(report_type)}"
    return f"{built} union all {_filed_since_the_build(workspace, warehouse, report_type)}"


def to_amend(report_type: str) -> str:
    if report_type == "SMR":
        return "select suspicion_id as subject_id from restricted.smr where needs_amendment"
    return f"select subject_id from regulatory.obligations where needs_amendment and report_type = '{report_type}'"


def still_to_amend(workspace: Workspace, warehouse: Warehouse, report_type: str) -> str:
    return f"{to_amend(report_type)} except {_filed_since_the_build(workspace, warehouse, report_type)}"


def remember_export(workspace: Workspace, extract: Extract, manifest: Path, hashes: dict[str, str]) -> None:
    if hashes:
        folder = _records(workspace, extract)
        folder.mkdir(parents=True, exist_ok=True)
        (folder / manifest.name).write_text(json.dumps(hashes), encoding="utf-8")


def forget_export(workspace: Workspace, manifest: Path) -> None:
    """Once it is recorded as filed. Another folder's manifest may have the same name, and other reports."""
    files = json.loads(manifest.read_bytes())["files"]
    hashes = {subject: value for file in files for subject, value in file["report_hashes"].items()}
    for record in workspace.state.glob("unfiled/*/*.json"):
        with suppress(ValueError, OSError):
            if record.name == manifest.name and json.loads(record.read_bytes()) == hashes:
                record.unlink()


def warn_of_unfiled_exports(workspace: Workspace, warehouse: Warehouse, extract: Extract) -> None:
    """If those files were sent, sending their reports again would file duplicates."""
    kind = extract.report_type or ""
    can_tell = warehouse.built_through("obligations") and warehouse.built_through("smr")
    is_to_amend = f"id in ({still_to_amend(workspace, warehouse, kind)})" if can_tell else "false"
    is_filed = f"id in ({filed(workspace, warehouse, kind)})"
    waiting: dict[str, set[str]] = {}
    for record in sorted(_records(workspace, extract).glob("*.json")):
        try:
            hashes = json.loads(record.read_bytes())
        except (ValueError, OSError):
            continue
        unfiled = f"""
            select id from (select {extract.subject} as id, report_hash from {extract.table}) as reports
            join ({warehouse.values(hashes.items(), "id, exported_hash")}) as exported using (id)
            where not {is_filed} or (report_hash = exported_hash and {is_to_amend})
        """
        if found := {row["id"] for row in warehouse.rows(unfiled)}:
            waiting[record.name] = found
        else:
            record.unlink(missing_ok=True)
    if waiting:
        number = len(set().union(*waiting.values()))
        say(f"Warning: {count(number, 'report')} exported before and never recorded as filed:")
        for name, subjects in list(waiting.items())[-_MOST_MANIFESTS_SHOWN:]:
            say(printable(f"  {name}: {', '.join(sorted(subjects)[:3])}{' and more' * (len(subjects) > 3)}"))
        say("If those were sent, record that with `fincrime filed`, and export again before sending more.")


def _records(workspace: Workspace, extract: Extract) -> Path:
    return workspace.state / "unfiled" / (extract.report_type or "")
