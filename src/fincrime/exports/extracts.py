"""What each extract holds, and how its rows are written as CSV and JSON."""

from dataclasses import dataclass
from pathlib import Path

from fincrime.sql import identifier, literal
from fincrime.values import FORMULA_START
from fincrime.warehouse.reader import Warehouse


@dataclass(frozen=True)
class Extract:
    table: str
    subject: str = "transaction_id"
    date: str = "business_date"
    # None for an extract that nobody files.
    report_type: str | None = None


EXTRACTS = {
    "ttr": Extract("regulatory.ttr", "subject_id", report_type="TTR"),
    "ifti": Extract("regulatory.ifti", "subject_id", report_type="IFTI"),
    "ptr": Extract("regulatory.ptr", "subject_id", report_type="PTR"),
    "smr": Extract("restricted.smr", "suspicion_id", "formed_date", "SMR"),
    "transactions": Extract("core.fct_transactions"),
}
_RATE_COLUMNS = ("exchange_rate", "rate_at", "rate_source", "rate_via_currency_code")
_INTERNAL_COLUMNS = ("row_id", "facts_batch_id")

_MACROS = f"""
    create or replace temp macro amount_text(amount, places) as
        left(amount::decimal(38, 8)::varchar, length(amount::decimal(38, 8)::varchar) - if(places = 0, 9, 8 - places));
    -- Trailing zeros go, down to the five significant digits that a rate must have.
    create or replace temp macro rate_text(rate) as regexp_extract(
        rate::varchar, '^[0.]*(?:[1-9][0-9]*[.][0-9]{{5}}|[1-9][0-9]{{0,4}})?(?:[0-9]*[1-9])?');
    create or replace temp macro utc_text(time) as replace(time::varchar, ' ', 'T') || 'Z';
    create or replace temp macro spreadsheet_safe(text) as
        if(regexp_matches(text, {literal(f"^(?:{FORMULA_START})")}), '''' || text, text);
"""


def write_plain(warehouse: Warehouse, extract: Extract, rows: str, form: str, target: Path) -> None:
    """DuckDB streams the rows to the file, so no extract has to fit in memory."""
    connection = warehouse.connection
    connection.execute(_MACROS)
    types = {name: kind for name, kind, *_ in connection.execute(f"describe {extract.table}").fetchall()}
    currencies = [name for name in types if name.endswith("currency_code") and name not in _RATE_COLUMNS]
    joins = " ".join(
        f"left join (select currency_code as {name}, minor_unit as {name}_places from core.dim_currency) using ({name})"
        for name in currencies
    )
    hidden = [*_INTERNAL_COLUMNS, *((*currencies, *_RATE_COLUMNS) if form == "json" else ())]
    columns = ", ".join(
        f"{_value(name, types, form)} as {identifier(name)}"
        for name in types
        if name not in hidden and not name.endswith("_key")
    )
    options = "format json, array true" if form == "json" else "format csv"
    connection.execute(f"""
        copy (
            select {columns} from ({rows}) as source {joins}
            order by source.{extract.date}, source.{extract.subject}
        ) to {literal(target)} ({options}, use_tmp_file false)
    """)


def _value(name: str, types: dict[str, str], form: str) -> str:
    column = f"source.{name}"
    if name.endswith("amount"):
        return _money(name, form, is_convertible="exchange_rate" in types)
    if types[name].startswith("DECIMAL"):
        return f"rate_text({column})"
    if types[name] == "TIMESTAMP":
        return f"replace({column}::varchar, ' ', 'T')" if name == "local_time" else f"utc_text({column})"
    return f"spreadsheet_safe({column})" if types[name] == "VARCHAR" and form == "csv" else column


def _money(name: str, form: str, *, is_convertible: bool) -> str:
    prefix = next((p for p in ("reporting_", "original_", "notes_") if name.startswith(p)), "")
    currency = f"{prefix}currency_code"
    amount = f"amount_text(source.{name}, {currency}_places)"
    if form == "csv":
        return amount
    money = f"'amount', {amount}, 'currency_code', source.{currency}"
    converted = ""
    if prefix == "reporting_" and is_convertible:
        converted = f"""when source.exchange_rate is not null then json_object({money}, 'exchange_rate',
            json_object(
                'rate', rate_text(source.exchange_rate),
                'base_currency_code', source.currency_code,
                'quote_currency_code', source.{currency},
                'rate_timestamp', utc_text(source.rate_at),
                'rate_source', source.rate_source))"""
    return f"case when source.{name} is null then null {converted} else json_object({money}) end"
