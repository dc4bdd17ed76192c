"""Writes reports on one of AUSTRAC's XML forms, split into files of the size that it allows."""

import shutil
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import datetime
from itertools import chain, islice
from pathlib import Path

from fincrime.console import Progress
from fincrime.errors import FincrimeError, RefusedError
from fincrime.exports.manifest import WrittenFile
from fincrime.exports.outbox import Outbox
from fincrime.exports.xml import Report, UnfitError, text
from fincrime.warehouse.reader import Row, Warehouse

REPORTS_IN_A_FILE = 50_000


@dataclass(frozen=True)
class Form:
    name: str
    version: str
    subject: str
    # The setting that identifies the entity, and the header elements that carry it.
    setting: str
    header: tuple[str, ...]
    sequence_digits: int
    # Adds what each report needs to `{rows}`.
    query: str
    render: Callable[[Report, Row], str]
    # The other tables that the query reads.
    details: tuple[str, ...] = ()


def write_xml(
    warehouse: Warehouse,
    form: Form,
    rows: str,
    entity: Row,
    outbox: Outbox,
    now: datetime,
    schema: Path | None,
    held: dict[str, str],
) -> list[WrittenFile]:
    """Adds to `held` each report that cannot be written, with what to fix."""
    if entity["jurisdiction"] != "AU":
        raise RefusedError("XML is for AUSTRAC's forms. For New Zealand, use --format csv or json.")
    if not entity[form.setting]:
        raise RefusedError(f"the file needs the setting {form.setting}. Load it in a settings file.")
    validate = _validator(schema) if schema else None

    def fit_reports() -> Iterator[tuple[Row, str]]:
        progress = Progress()
        for number, row in enumerate(warehouse.stream(form.query.replace("{rows}", rows)), 1):
            progress.update(f"{number:,} reports")
            try:
                if row["missing_details"]:
                    raise UnfitError(f"missing {row['missing_details']}")
                yield row, form.render(Report(number, entity["rounding_mode"]), row)
            except UnfitError as fault:
                held[row[form.subject]] = str(fault)

    def file_name(number: int) -> str:
        return f"{form.name.upper()}{now:%Y%m%d}{number:0{form.sequence_digits}}.xml"

    files, reports = [], fit_reports()
    for first in reports:
        file = WrittenFile(outbox.draft(file_name, most=10**form.sequence_digits - 1))
        # The header states the count, so the reports wait in a file of their own until it is known.
        with (outbox.scratch / "body").open("w+", encoding="utf-8", newline="") as body:
            for row, xml in chain([first], islice(reports, REPORTS_IN_A_FILE - 1)):
                file.add(row[form.subject], row)
                body.write(xml + "\n")
            body.seek(0)
            with file.path.open("w", encoding="utf-8", newline="") as out:
                out.write(_opening(form, entity[form.setting], file))
                shutil.copyfileobj(body, out)
                out.write(f"</{form.name}List>\n")
        if validate:
            validate(file.path)
        files.append(file)
    return files


def _opening(form: Form, entity_number: str, file: WrittenFile) -> str:
    namespace = f"http://austrac.gov.au/schema/reporting/{form.name.upper()}-{form.version}"
    return (
        f'<?xml version="1.0" encoding="UTF-8"?>\n<{form.name}List xmlns="{namespace}">\n'
        + "".join(text(name, entity_number) for name in form.header)
        + f"{text('fileName', file.path.name)}{text('reportCount', file.row_count)}\n"
    )


def _validator(path: Path) -> Callable[[Path], None]:
    import xmlschema  # slow to import, and needed only with --schema

    try:
        schema = xmlschema.XMLSchema11(path.resolve(), allow="local")
    except (xmlschema.XMLSchemaException, OSError, SyntaxError) as error:
        raise RefusedError(f"{path} is not a usable XSD: {str(error).splitlines()[0]}") from None

    def validate(file: Path) -> None:
        for error in schema.iter_errors(str(file)):
            raise FincrimeError(
                f"nothing was written, because {file.name} does not fit {path.name}: {error.reason} (at {error.path})"
            )

    return validate
