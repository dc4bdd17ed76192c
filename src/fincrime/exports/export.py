"""Chooses an export's rows, and writes them with their manifest."""

from collections import ChainMap
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from datetime import date, datetime
from pathlib import Path

import pytz

from fincrime.building.retest import run_pending_tests
from fincrime.console import count, printable, say
from fincrime.errors import FincrimeError, RefusedError
from fincrime.exports import sent
from fincrime.exports.austrac import write_xml
from fincrime.exports.extracts import EXTRACTS, Extract, write_plain
from fincrime.exports.manifest import WrittenFile, write_manifest
from fincrime.exports.outbox import open_outbox
from fincrime.exports.smr_form import SMR_FORM
from fincrime.exports.ttr_form import TTR_FORM
from fincrime.project import contract_columns
from fincrime.sql import literal
from fincrime.warehouse.backlog import warn_of_unbuilt
from fincrime.warehouse.reader import Warehouse, open_warehouse
from fincrime.workspace import Workspace

_FORMS = {"ttr": TTR_FORM, "smr": SMR_FORM}
_OF_TRANSACTIONS = ("TTR", "IFTI", "PTR")
_MOST_HELD_SHOWN = 20
_WARNINGS = {
    "int_misdated_reports": "may have a wrong date. Correct it before sending",
    "int_assumed_reports": "may give details that changed after the transaction",
}


@dataclass(frozen=True)
class ExportRequest:
    name: str
    folder: Path
    form: str
    first: date | None
    last: date | None
    schema: Path | None
    include_filed: bool
    amendments: bool = False
    target: str = "duckdb"

    def check(self) -> None:
        if self.form == "xml" and self.name not in _FORMS:
            raise RefusedError(f"{self.name} has no XML form here. Use --format csv or json.")
        if self.amendments and (self.include_filed or not EXTRACTS[self.name].report_type):
            raise RefusedError("--amendments needs a kind of report, and cannot go with --include-filed")
        if self.schema and self.form != "xml":
            raise RefusedError("--schema needs --format xml")
        if self.first and self.last and self.first > self.last:
            raise RefusedError("--from is after --to")
        if self.folder.exists() and not self.folder.is_dir():
            raise RefusedError(f"--out must be a folder, and {self.folder} is a file")


def write_export(workspace: Workspace, request: ExportRequest) -> int:
    """Returns how many reports were held back."""
    request.check()
    extract = EXTRACTS[request.name]
    with _open_tested(workspace, request.target) as warehouse:
        _require_built(warehouse, request)
        is_named = f"select count({extract.subject}) as n from {extract.table} where false"
        if warehouse.is_outdated and not warehouse.rows_if_it_fits(is_named):
            extract = replace(extract, subject="transaction_id")
        warn_of_unbuilt(workspace, warehouse)
        built = warehouse.built_through("batches")
        entity = warehouse.one("select * from regulatory.reporting_entity")
        now = datetime.now(pytz.timezone(entity["time_zone"]))
        rows = _rows(workspace, warehouse, extract, request)
        with open_outbox(request.folder, workspace) as outbox:
            local, local_rows = _at_hand(warehouse, extract, request, rows)
            local.execute(f"set temp_directory = {literal(outbox.scratch / 'spill')}")
            held: dict[str, str] = {}
            if request.form == "xml":
                form = _FORMS[request.name]
                files = write_xml(local, form, local_rows, entity, outbox, now, request.schema, held)
            else:
                draft = outbox.draft(lambda n: f"{request.name}_{now:%Y%m%d}_{n:03}.{request.form}")
                write_plain(local, extract, local_rows, request.form, draft)
                files = [WrittenFile(draft)]
                files[0].measure(local, extract, local_rows)
            written = sum(file.row_count for file in files)
            if extract.report_type in _OF_TRANSACTIONS and not warehouse.is_outdated:
                _add_facts(warehouse, extract, rows, files)
            manifest = outbox.draft(lambda n: f"manifest_{request.name}_{now:%Y%m%d}_{n:03}.json")
            heading = {
                "extract": request.name,
                "report_type": extract.report_type,
                "format": request.form,
                "created_at": now.astimezone(pytz.utc).strftime("%Y-%m-%dT%H:%M:%SZ"),
                "built_through_batch": built,
                "row_count": written,
                "held_back": held,
            }
            write_manifest(manifest, heading, files, entity["reporting_currency_code"])
        for path in (*(file.path for file in files), manifest):
            print(request.folder / path.name)
        say(f"Wrote {count(written, 'report' if extract.report_type else 'row')}.")
        if extract.report_type in _OF_TRANSACTIONS and not warehouse.is_outdated:
            _warn_of_twins(warehouse, rows)
            _warn_of_facts(warehouse, rows)
        if extract.report_type:
            sent.warn_of_unfiled_exports(workspace, warehouse, extract)
            with suppress(OSError):
                sent.remember_export(workspace, extract, manifest, dict(ChainMap(*(f.report_hashes for f in files))))
            _explain_amendments(warehouse, extract, request)
            _advise(local, local_rows, held, request.folder / manifest.name if written else None)
    return len(held)


@contextmanager
def _open_tested(workspace: Workspace, target: str) -> Iterator[Warehouse]:
    with open_warehouse(workspace, target) as warehouse:
        warehouse.require_real_rows()
        if not (tests := warehouse.pending_tests):
            yield warehouse
            return
    run_pending_tests(workspace, target, tests)
    with open_warehouse(workspace, target) as warehouse:
        yield warehouse


def _require_built(warehouse: Warehouse, request: ExportRequest) -> None:
    if request.form == "xml":
        warehouse.require_this_release()
    if request.amendments or request.name not in ("ttr", "transactions"):
        warehouse.require_duties()
    warehouse.require_audited()
    if not warehouse.built_through("ttr"):
        raise FincrimeError("the warehouse is only partly built. Run `fincrime build`.")


def _at_hand(warehouse: Warehouse, extract: Extract, request: ExportRequest, rows: str) -> tuple[Warehouse, str]:
    """DuckDB writes the files for both engines, so that they are the same. Returns it, and its query for the rows."""
    key = "transaction_id" if extract.report_type in _OF_TRANSACTIONS else extract.subject
    chosen = f"{key} in (select {key} from ({rows}) as chosen)"
    details = _FORMS[request.name].details if request.form == "xml" else ()
    tables = {table: f"select * from {table} where {chosen}" for table in details}
    if extract.report_type:
        tables[extract.table] = rows
    else:
        # Spark puts a table's partition column last.
        tables[extract.table] = f"select {', '.join(contract_columns(extract.table))} from ({rows}) as chosen"
    local = warehouse.copied(tables | {"core.dim_currency": "select * from core.dim_currency"})
    warehouse.require_unchanged()
    return local, rows if local is warehouse else f"select * from {extract.table}"


def _add_facts(warehouse: Warehouse, extract: Extract, rows: str, files: list[WrittenFile]) -> None:
    facts: dict[str, dict[str, str]] = {}
    for row in warehouse.stream(f"""
        select subject_id, name, value from internal.int_report_facts
        where report_type = '{extract.report_type}' and subject_id in (select subject_id from ({rows}) as chosen)
    """):
        facts.setdefault(row["subject_id"], {})[row["name"]] = row["value"]
    warehouse.require_unchanged()
    for file in files:
        file.report_facts = {subject: dict(sorted(facts[subject].items())) for subject in file.report_hashes}


def _rows(workspace: Workspace, warehouse: Warehouse, extract: Extract, request: ExportRequest) -> str:
    conditions = [f"{extract.date} between date '{request.first or date.min}' and date '{request.last or date.max}'"]
    if extract.report_type and request.amendments:
        conditions.append(f"{extract.subject} in ({sent.still_to_amend(workspace, warehouse, extract.report_type)})")
    elif extract.report_type and not request.include_filed:
        conditions.append(f"{extract.subject} not in ({sent.filed(workspace, warehouse, extract.report_type)})")
    return f"select * from {extract.table} where {' and '.join(conditions)}"


def _explain_amendments(warehouse: Warehouse, extract: Extract, request: ExportRequest) -> None:
    if not request.amendments or not extract.report_type:
        return
    say("Ask the regulator to return each original first. Sent unasked, an amendment is filed as a duplicate.")
    gone = f"{sent.to_amend(extract.report_type)} except select {extract.subject} from {extract.table}"
    if number := len(warehouse.rows(gone)):
        say(f"No longer owed, and so to be withdrawn instead: {number:,}. See regulatory.obligations.")


def _warn_of_twins(warehouse: Warehouse, rows: str) -> None:
    twins = warehouse.rows(f"""
        select transaction_id, twin_ids from internal.int_twin_reviews
        where is_open and transaction_id in (select transaction_id from ({rows}) as chosen) order by transaction_id
    """)
    if twins:
        say(f"Warning: {count(len(twins), 'report')} may be a duplicate, one transaction seen twice under two ids:")
        for twin in twins[:_MOST_HELD_SHOWN]:
            say(printable(f"  {twin['transaction_id']} may be the same as {twin['twin_ids']}"))
        say("If so, strike one out with a review that says not_reportable, and export again before sending.")


def _warn_of_facts(warehouse: Warehouse, rows: str) -> None:
    for table, warning in _WARNINGS.items():
        found = warehouse.rows_if_built(f"""
            select transaction_id, detail from internal.{table}
            where transaction_id in (select transaction_id from ({rows}) as chosen) order by transaction_id
        """)
        if found:
            say(f"Warning: {count(len(found), 'report')} {warning}:")
            for report in found[:_MOST_HELD_SHOWN]:
                say(printable(f"  {report['transaction_id']}: {report['detail']}"))


def _advise(warehouse: Warehouse, rows: str, held: dict[str, str], manifest: Path | None) -> None:
    if held:
        say(f"Held back {count(len(held), 'report')}, which the manifest lists. To fix:")
        for subject, fault in list(held.items())[:_MOST_HELD_SHOWN]:
            say(printable(f"  {subject}: {fault}"))
        say("A corrected party, account or branch needs a valid_from on or before the transaction.")
        say("To add a detail to a settled transaction, load its corrected row, and review that with accept_correction.")
    elif incomplete := warehouse.one(f"select count(missing_details) as n from ({rows})")["n"]:
        say(f"{incomplete:,} of them lack details that the regulator needs; see missing_details.")
    if manifest:
        say(f"Once they are sent, record it: fincrime filed {manifest}")
