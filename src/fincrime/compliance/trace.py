"""One transaction's story, for an auditor. It reads nothing about suspicions or alerts, nor a review's note."""

import re
from collections.abc import Iterator
from datetime import datetime

import pytz

from fincrime.console import printable, say
from fincrime.errors import RefusedError
from fincrime.landing.store import BATCH_FACTOR, ROW_FACTOR, ROWS, Landing
from fincrime.sql import connect, exact_path
from fincrime.values import table_text
from fincrime.warehouse.backlog import warn_of_unbuilt
from fincrime.warehouse.reader import Row, Warehouse, open_warehouse
from fincrime.workspace import Workspace

_PLACE = re.compile(r"batch (\d{1,6}) row (\d{1,9})")
_SECOND_KIND = re.compile(r":(WIRE|CASH)$")
_SOURCE_ROWS = """
    select staged.*, batches.file_name, quarantine.raw_row, quarantine.is_corrected, quarantine.reviewed_by,
        repeats.outcome, repeats.is_replaced, facts.row_id is not null as is_current,
        returned.replaced_row_id, returned.is_corrected as is_reloaded_changed, returned.naming_row_id
    from (select * from internal.int_transaction_rows where {}) as staged
    join quality.batches on staged.batch_id = batches.batch_id
    left join quality.quarantine on staged.row_id = quarantine.row_id
    left join internal.int_repeated_transactions as repeats on staged.row_id = repeats.row_id
    left join core.fct_transactions as facts on staged.row_id = facts.row_id
    left join internal.int_returned_rows as returned on staged.row_id = returned.row_id and returned.is_live
    order by staged.row_id
"""


def print_trace(workspace: Workspace, name: str, target: str = "duckdb") -> None:
    landing = Landing(workspace)
    with open_warehouse(workspace, target) as warehouse:
        warehouse.require_whole_build()
        warehouse.require_this_release()
        warn_of_unbuilt(workspace, warehouse)
        if warehouse.failures:
            say("Part of the last build failed, so findings and postings may be behind. See `fincrime status`.")
        title, sections = tell_story(warehouse, landing, name)
    print(printable(title))
    for heading, lines in sections.items():
        print(f"\n{heading}")
        print(*(f"  {printable(line)}" for line in lines), sep="\n")


def tell_story(warehouse: Warehouse, landing: Landing, name: str) -> tuple[str, dict[str, list[str]]]:
    """A title, and the lines under each heading."""
    story = _Story(warehouse, name.strip())
    voided = list(_voided_rows(landing, story.id))
    if not story.rows and not voided:
        where = "that has been built" if warehouse.built_through("batches") < landing.last_id else "in the record"
        raise RefusedError(f"no transaction row {where} has the id {name!r}")
    sections = {
        "Source rows": [*story.source_rows(), *voided],
        "As it stands": story.standing(),
        "Findings": story.findings(),
        "Conversion": story.conversion(),
        "Postings": story.postings(),
        "Signs": story.signs(),
        "Reports": story.reports(),
        "Filings": story.filings(),
        "Reviews": story.reviews(),
    }
    title = f"Transaction {story.id}" if story.id else f"The row at {name}, which has no id"
    return title, {heading: list(lines) or ["None."] for heading, lines in sections.items()}


class _Story:
    def __init__(self, warehouse: Warehouse, name: str) -> None:
        self._warehouse = warehouse
        self._entity = warehouse.one("select * from regulatory.reporting_entity")
        self.rows = self._rows_named(name) or self._rows_named(_SECOND_KIND.sub("", name))
        self.id: str | None = self.rows[0]["transaction_id"] if self.rows else name
        self._places = [
            *map(_place, self.rows),
            *(_place_of(row["naming_row_id"] or row["row_id"]) for row in self.rows),
        ]
        self._fact = next(iter(self._about("core.fct_transactions")), None)
        self._coverage = warehouse.rows(
            "select * from regulatory.coverage where transaction_id = ? "
            f"or subject_id in {warehouse.listed(self._places)} order by duty desc, batch_id, source_row",
            [self.id],
        )
        self._subjects = [self.id, *self._places, *(row["subject_id"] for row in self._coverage)]

    def _rows_named(self, name: str) -> list[Row]:
        rows = self._warehouse.rows(_SOURCE_ROWS.format("transaction_id = ?"), [name])
        if not rows:
            # A payment seen in several sources goes by the first of their ids.
            sql = """
                select transaction_id from internal.int_payment_links where source_transaction_id = ?
                union select transaction_id from core.payment_messages where message_reference = ? or lower(uetr) = ?"""
            ids = sorted(row["transaction_id"] for row in self._warehouse.rows(sql, [name, name, name.lower()]))
            if len(ids) > 1:
                raise RefusedError(f"{name!r} names several transactions. Trace one of {', '.join(ids[:10])}.")
            rows = self._warehouse.rows(_SOURCE_ROWS.format("transaction_id = ?"), ids) if ids else []
        if not rows and (place := _PLACE.fullmatch(name)):
            row_id = int(place[1]) * BATCH_FACTOR + int(place[2]) * ROW_FACTOR
            at = f"""row_id = {row_id}
                or row_id in (select row_id from internal.int_returned_rows where landed_row_id = {row_id})"""
            rows = self._warehouse.rows(_SOURCE_ROWS.format(at))
            if rows and rows[0]["transaction_id"]:
                return self._rows_named(rows[0]["transaction_id"])
        return rows

    def _about(self, table: str, order: str = "1") -> list[Row]:
        return self._warehouse.rows_if_built(
            f"select * from {table} where transaction_id = ? order by {order}", [self.id]
        )

    def _naming_it(self, table: str, condition: str, order: str) -> list[Row]:
        named = f"subject_id in {self._warehouse.listed(self._subjects)}"
        return self._warehouse.rows(f"select * from {table} where {named} and {condition} order by {order}")

    def source_rows(self) -> Iterator[str]:
        for row in self.rows:
            unit = "item" if row["message_type"] else "line"
            yield f"{row['file_name']} {unit} {row['source_row']} ({_place(row)}): {_what_became_of(row)}."
            yield f"  It arrived as {row['raw_row']}" if row["raw_row"] else f"  {_describe(row, row['local_zone'])}."
            if row["replaced_row_id"]:
                verb = "corrects" if row["is_reloaded_changed"] else "is"
                yield f"  It {verb} {_place_of(row['replaced_row_id'])}, which was voided, and has its place in time."

    def standing(self) -> Iterator[str]:
        if not (fact := self._fact):
            yield "No row with a value was accepted, so it is not in core.fct_transactions."
            return
        yield f"{_describe(fact, fact['time_zone'])}."
        if fact["amount_steps"]:
            yield f"Its amount was {fact['amount_steps']}."
        if fact.get("is_rate_implied"):
            yield f"It gives no rate, and its two amounts imply {table_text(fact['conversion_rate'])}."
        if fact["reverses_transaction_id"]:
            yield f"It reverses {fact['reverses_transaction_id']}."
        if fact["is_reversed"]:
            sql = """select transaction_id from core.fct_transactions
                where reverses_transaction_id = ? and has_moved_funds order by row_id"""
            reversals = ", ".join(row["transaction_id"] for row in self._warehouse.rows(sql, [self.id]))
            yield f"It was reversed by {reversals}, which does not undo a duty."

    def findings(self) -> Iterator[str]:
        listed = self._warehouse.listed
        for row in self._warehouse.rows_if_built(f"""
            select * from quality.findings
            where feed = 'transactions' and batch_id in {listed(row["batch_id"] for row in self.rows)} and (
                source_row is null or concat('batch ', batch_id, ' row ', source_row) in {listed(self._places)})
            order by batch_id, source_row nulls last, rule_code, detail
        """):
            where = _place(row) if row["source_row"] else f"batch {row['batch_id']} as a whole"
            yield f"{row['severity']} {row['rule_code']}, on {where}: {row['detail']}."

    def conversion(self) -> Iterator[str]:
        if not (fact := self._fact):
            return
        amount, home = _money(fact["amount"], fact["currency_code"]), fact["reporting_currency_code"]
        if fact["currency_code"] == home:
            yield f"None was needed: it is in {home}."
        elif fact["reporting_amount"] is None:
            yield f"No usable rate converts {amount} to {home}."
        else:
            source = f"the rate from {fact['rate_source'] or 'the rates feed'}"
            source += f" that applied from {_local(fact['rate_at'], fact['time_zone'])}"
            source += f", crossed through {via}" if (via := fact["rate_via_currency_code"]) else ""
            source = "the transaction's own rate" if fact["rate_source"] == "TRANSACTION" else source
            value = _money(fact["reporting_amount"], home)
            yield f"{amount} is {value} at {table_text(fact['exchange_rate'])}, {source}."
            if fact["cash_amount"]:
                yield f"Its cash part is {_money(fact['reporting_cash_amount'], home)}."

    def postings(self) -> Iterator[str]:
        for leg in self._about("ledger.fct_postings", "leg_number"):
            account = f", account {leg['account_id']}" if leg["account_id"] else ""
            amount = _money(leg["amount"], leg["currency_code"])
            yield f"{leg['posting_date']} {leg['side']} {leg['ledger_account']} {amount}{account}"
        if self._fact and not self._fact["has_moved_funds"]:
            yield f"None: no funds have moved, as it is {self._fact['status']}."

    def signs(self) -> Iterator[str]:
        places = {row["row_id"]: _place(row) for row in self.rows}
        for row in self._warehouse.rows_if_built(f"""
            select signs.row_id, weighings.* from internal.int_signs as signs
            join internal.int_weighings as weighings
                on weighings.signs = case question when 'CASH' then cash_signs else border_signs end
            where signs.row_id in {self._warehouse.listed(places)} order by question desc, row_id
        """):
            yield f"Of {'cash' if row['question'] == 'CASH' else 'a border'}, in {places[row['row_id']]}:"
            yield f"  For: {row['signs_for']}."
            yield f"  Against: {row['signs_against'] or 'none'}."
            if row["combination"]:
                yield f"  That is ordinary ({row['combination']}). {_sentence(row['why_ordinary'])}"

    def reports(self) -> Iterator[str]:
        obligations = self._naming_it("regulatory.obligations", "true", "subject_id, report_type desc")
        duties = "select distinct duty, report_type, covers from internal.int_duties where covers <> 'SUSPICION'"
        for duty in self._warehouse.rows(f"{duties} order by covers, duty"):
            verdicts = [row for row in self._coverage if row["duty"] == duty["duty"]]
            for row in verdicts:
                name = "" if row["subject_id"] == self.id else f" for {row['subject_id']}"
                yield f"{row['duty']}{name}: {row['outcome']} ({row['reason']}). {_sentence(row['detail'])}"
                yield f"  Decided by {_place(row)}{self._against_threshold(row)}."
            if not verdicts:
                yield f"{duty['duty']}: {self._why_not(duty)}"
        for row in obligations:
            due = f", due {row['due_date']}" if row["due_date"] else ""
            why = f": {row['amendment_reason']}" if row["amendment_reason"] else ""
            why += f" ({row['changed_facts']})" if row["changed_facts"] else ""
            lacks = f" It lacks: {row['missing_details']}." if row["missing_details"] else ""
            yield f"The {row['report_type']} for {row['subject_id']} is {row['status']}{due}{why}.{lacks}"

    def _assessments(self, duty: str) -> list[Row]:
        sql = f"""select * from internal.int_assessments join internal.coverage_reasons using (reason)
            where duty = ? and row_id in {self._warehouse.listed(row["row_id"] for row in self.rows)} order by row_id"""
        return self._warehouse.rows(sql, [duty])

    def _against_threshold(self, verdict: Row) -> str:
        [row_id] = [row["row_id"] for row in self.rows if _place(row) == _place(verdict)][:1]
        home = self._entity["reporting_currency_code"]
        for row in self._assessments(verdict["duty"]):
            if row["row_id"] == row_id and row["threshold"] and row["reporting_amount"] is not None:
                tested, threshold = _money(row["reporting_amount"], home), _money(row["threshold"], home)
                return f", which puts {tested} against a threshold of {threshold}"
        return ""

    def _why_not(self, duty: Row) -> str:
        if not self.rows:
            return "not owed, because its batch was voided."
        for row in self._assessments(duty["duty"])[-1:]:
            return f"no separate report ({row['reason']}). {_sentence(row['description'])}"
        question = "cash" if duty["covers"] == "CASH" else "a border"
        return f"not owed. It shows no sign of {question}, or only signs that are ordinary together."

    def filings(self) -> Iterator[str]:
        for row in self._naming_it("internal.int_filing_events", "report_type <> 'SMR'", "filed_at, row_id"):
            file = f", in {row['export_file']}" if row["export_file"] else ""
            receipt = f", with receipt {row['receipt']}" if row["receipt"] else ""
            when = _local(row["filed_at"], row["local_zone"], has_time=not row["filed_at_is_date"])
            yield f"{row['report_type']} for {row['subject_id']} filed on {when}{file}{receipt}."
            if row["rejection_reason"]:
                yield f"  The regulator turned it back: {_sentence(row['rejection_reason'])}"

    def reviews(self) -> Iterator[str]:
        for row in self._naming_it("internal.int_reviews", "feed = 'transactions'", "last_row_id"):
            ruling = "said that no report is owed" if row["not_reportable"] else "ended no duty"
            if not row["not_reportable"] and (row["accepted_batch_id"] or row["says_filing_stands"]):
                ruling = "accepted a correction" if row["accepted_batch_id"] else "said that what was filed stands"
            if row["not_reportable"] and not any(c["reason"] in ("REVIEWED", "STRUCK_OUT") for c in self._coverage):
                ruling += (
                    ". That ended no duty: a review settles only a doubt that it could see, or a payment seen twice"
                )
            when = _local(row["reviewed_at"], self._entity["time_zone"], has_time=False)
            yield f"{row['reviewed_by']} reviewed {row['subject_id']} on {when}, and {ruling}."
        row_ids = self._warehouse.listed(row["row_id"] for row in self.rows)
        sql = f"select * from internal.int_flag_reviews where row_id in {row_ids} order by row_id, rule_code"
        for row in self._warehouse.rows_if_built(sql):
            when = _local(row["reviewed_at"], self._entity["time_zone"], has_time=False)
            yield f"{row['reviewed_by']} reviewed its flag {row['rule_code']} on {when}."


def _voided_rows(landing: Landing, transaction_id: str | None) -> Iterator[str]:
    """A void takes rows out of the warehouse, so only the record has them."""
    batches = {batch.batch_id: batch for batch in landing.batches}
    with connect() as connection:
        for void in landing.batches:
            batch = batches.get(void.voids_batch_id or 0)
            if batch and batch.feed == "transactions":
                rows = exact_path(landing.folder(batch) / ROWS)
                sql = f"select source_row, currency_code, amount from {rows} where transaction_id = ? order by 1"
                for line, currency, amount in connection.execute(sql, [transaction_id]).fetchall():
                    yield f"{batch.file_name} line {line} (batch {batch.batch_id} row {line}): voided."
                    yield f"  It was for {currency} {amount}. The reason given: {_sentence(void.void_reason or '')}"


def _what_became_of(row: Row) -> str:
    if row["raw_row"]:
        reviewed = f", and reviewed by {row['reviewed_by']}" if row["reviewed_by"] else ""
        return "quarantined" + (", and corrected by a later row" if row["is_corrected"] else reviewed)
    if row["message_kind"] == "BALANCING" and row["is_sighting"]:
        return "a balancing line, which only restates the others in its file"
    if row["is_sighting"]:
        return f"another sighting of the payment, as {row['message_type']} {row['message_kind'].lower()}"
    if row["outcome"] == "DUPLICATE":
        return "a duplicate of an earlier row"
    if row["is_replaced"]:
        return "accepted, and replaced by a correction that a review accepted"
    return "accepted, and the current state" if row["is_current"] else "accepted into its history"


def _describe(row: Row, zone: str) -> str:
    has_time = row["has_time_of_day"] if "has_time_of_day" in row else not row["transaction_at_is_date"]
    parts = [
        f"{row['status']} {row['transaction_type']} of {_money(row['amount'], row['currency_code'])}",
        f"by {row['channel']} on {_local(row['transaction_at'], zone, has_time=has_time)}",
        row["cash_amount"] is not None and f"with {table_text(row['cash_amount'])} in cash",
        row["original_amount"] and f"converted from {_money(row['original_amount'], row['original_currency_code'])}",
        row["payment_method"] and f"paid by {row['payment_method']}",
        row["debit_account_id"] and f"from account {row['debit_account_id']}",
        row["credit_account_id"] and f"to account {row['credit_account_id']}",
        row["payer_country"] and f"from an institution in {row['payer_country']}",
        row["payee_country"] and f"to an institution in {row['payee_country']}",
        row["branch_id"] and f"at branch {row['branch_id']}",
    ]
    return ", ".join(part for part in parts if part)


def _place(row: Row) -> str:
    return f"batch {row['batch_id']} row {row['source_row']}"


def _place_of(row_id: int) -> str:
    return f"batch {row_id // BATCH_FACTOR} row {row_id % BATCH_FACTOR // ROW_FACTOR}"


def _money(amount: object, currency: str) -> str:
    return f"{currency} {table_text(amount)}"


def _local(moment: datetime, zone: str, *, has_time: bool = True) -> str:
    return pytz.utc.localize(moment).astimezone(pytz.timezone(zone)).strftime("%Y-%m-%d" + " %H:%M %Z" * has_time)


def _sentence(text: str) -> str:
    return f"{text[:1].upper()}{text[1:].rstrip('.')}."
