"""Turns a file's columns into a feed's, by name or as a mapping says."""

import re
from pathlib import Path

from fincrime.console import suggestion
from fincrime.errors import RefusedError
from fincrime.feeds import NUMERIC_TYPES, TEMPORAL_TYPES, Feed, match_key
from fincrime.loading.change_capture import PLACEHOLDER, ChangeCapture
from fincrime.loading.furniture import Furniture
from fincrime.loading.mapping import Mapping, Value
from fincrime.loading.readers.source import Reading, Source
from fincrime.sql import identifier, literal

# The columns that `sides` supplies.
SIDE_COLUMNS = ("amount", "debit_account_id", "credit_account_id")
SIDE_AMOUNTS = ("side_signed", "side_debit", "side_credit")
# Landed beside a row of reference data: the columns that it says nothing of.
UNSTATED = "unstated"


def reading_for(feed: Feed, mapping: Mapping, file_name: str, scratch: Path) -> Reading:
    """Tell a reader which headers to look for, and which of them hold money and dates."""
    expected = [*feed.columns, *(mapping.derive_id or ()), *mapping.pass_over]
    for value in mapping.values():
        if value.origin == "from":
            expected.append(value.text)
        elif value.origin == "sql":
            expected += re.findall(r'"[^"]+"|\w+', re.sub(r"'[^']*'", "", value.text))

    def header(column: str) -> str:
        value = mapping.columns.get(column)
        return value.text if value and value.origin == "from" else column

    money = {
        match_key(header(column)): header(feed.currency_of.get(column, "currency_code"))
        for column in feed.of_type(*NUMERIC_TYPES)
    }
    for side, value in mapping.sides.items():
        if f"side_{side}" in SIDE_AMOUNTS:
            money[match_key(value.text)] = header("currency_code")
    ids = [header(column) for column in feed.columns if column.endswith("_id")]
    ids += [value.text for side, value in mapping.sides.items() if side == "account"]
    return Reading(
        file_name=file_name,
        scratch=scratch,
        layout=mapping.layout,
        expected_headers=frozenset(map(match_key, expected)) - {""},
        money_headers=money,
        date_headers=frozenset(match_key(header(c)) for c in feed.of_type(*TEMPORAL_TYPES)),
        decimal_mark=mapping.decimal_mark or ".",
        id_headers=frozenset(map(match_key, ids)),
        absent_value=PLACEHOLDER if feed.carries_over and not mapping.path else "",
    )


class Columns:
    """SQL for each feed column, over the file's columns under their own names."""

    def __init__(
        self,
        feed: Feed,
        mapping: Mapping,
        source: Source,
        file_name: str,
        furniture: Furniture | None = None,
        capture: ChangeCapture | None = None,
    ) -> None:
        self.capture = capture or ChangeCapture()
        self._mapping, self._source, self._file_name = mapping, source, file_name
        self._furniture = furniture or Furniture(source, mapping)
        self._headers = [*source.headers, *(("column_name", "column_value") * bool(mapping.unpivot))]
        self._keys = [match_key(header) for header in self._headers]
        self._used: set[int] = set()
        self._faults: list[str] = []

        self.values = {f"side_{name}": self._sql(v, name) for name, v in mapping.sides.items()}
        if "side_debit" in self.values and not mapping.debits_are_negative:
            # In the debit column, DR says what the column says, and is no minus sign.
            self.values["side_debit"] = f"regexp_replace({self.values['side_debit']}, '(?i) ?DR$', '')"
        supplied = {*SIDE_COLUMNS[1:]} if mapping.sides else set()
        supplied |= {"amount"} if self.values.keys() & SIDE_AMOUNTS else set()
        supplied |= set() if mapping.derive_id is None else {"transaction_id"}
        for name in feed.columns:
            if name in mapping.columns and name not in supplied:
                self.values[name] = self._sql(mapping.columns[name], name)
            elif match_key(name) in self._keys and name not in supplied:
                self.values[name] = self._cell(name)
        if mapping.derive_id:
            parts = ", ".join(f"coalesce({self._cell(name)}, '')" for name in mapping.derive_id)
            self.values["id_parts"] = f"concat_ws(chr(31), {parts})"
        self._read_changes(feed)
        self._require([name for name in feed.required if name not in {*self.values, *supplied}])

    def _read_changes(self, feed: Feed) -> None:
        def cell(header: str) -> str:
            return f"nullif({self._name(self._headers.index(header))}, {literal(PLACEHOLDER)})"

        self._faults += self.capture.faults(cell, feed)
        if self.capture.marks and "is_deleted" in feed.columns and "is_deleted" not in self._mapping.columns:
            self.values["is_deleted"] = self.capture.is_deleted(cell)
        if "changed_at" in feed.columns and "changed_at" not in self.values and (at := self.capture.changed_at(cell)):
            self.values["changed_at"] = at
        left_out = {name for name, value in self._mapping.columns.items() if value == Value("constant", "")}
        unstated = [literal(name) for name in feed.columns if name not in self.values or name in left_out]
        for name, sql in self.values.items() if feed.carries_over or self.capture.marks else ():
            unstated.append(f"case when contains({sql}, {literal(PLACEHOLDER)}) then {literal(name)} end")
            sql = self.capture.readable(sql, feed.columns[name].type) if name in feed.columns else sql
            self.values[name] = f"case when not contains({sql}, {literal(PLACEHOLDER)}) then {sql} end"
        # A row that says it is not deleted is the same row as one that does not say.
        if said := self.values.get("is_deleted"):
            self.values["is_deleted"] = f"case when upper({said}) not in ('FALSE', 'F', 'NO', 'N', '0') then {said} end"
        if feed.carries_over:
            self.values[UNSTATED] = f"concat_ws(' ', {', '.join(unstated)})"

    @property
    def ignored(self) -> list[str]:
        if self._mapping.path:
            return []
        return [name for i, name in enumerate(self._headers) if name and i not in self._used]

    def select(self, *, untrimmed: list[str]) -> str:
        """Rows with every value in feed terms, still spelled as the file spells it."""
        exact = {self.values.get(name) for name in untrimmed}
        cells = []
        for i, name in enumerate(self._source.headers):
            cell = f"c{i}" if self._name(i) in exact else f"trimmed(c{i})"
            if nulls := ", ".join(map(literal, self._mapping.null_values)):
                cell = f"case when {cell} not in ({nulls}) then {cell} end"
            if name:
                cells.append(f"{cell} as {self._name(i)}")
        rows = (
            "select source_row as __row, 0 as __cell, malformed as __malformed, "
            f"coalesce(raw_row, {self._raw_row()}) as __raw, {', '.join(cells)} "
            f"from ({self._furniture.data_rows()})"
        )
        values = ", ".join(f"{sql} as {identifier('=' + name)}" for name, sql in self.values.items())
        renamed = ", ".join(f"{identifier('=' + name)} as {identifier(name)}" for name in self.values)
        return (
            f"select __row, __cell, __malformed, __raw, {renamed} from ("
            f"select __row, __cell, __raw, coalesce({', '.join(['__malformed', *self._faults])}) "
            f"as __malformed, {values} from ({self._unpivoted(rows)}))"
        )

    def expressions(self, names: list[str]) -> dict[str, str]:
        """A query for each of these columns that the mapping computes, to learn its type from."""
        cells = ", ".join(f"null::varchar as {self._name(i)}" for i, h in enumerate(self._headers) if h)
        values = self._mapping.columns | {f"side_{k}": v for k, v in self._mapping.sides.items()}
        return {
            name: f"select ({value.text}\n) from (select {cells})"
            for name, value in values.items()
            if name in names and value.origin == "sql"
        }

    def as_arrived(self) -> str:
        """The row as JSON, for a file whose columns are the feed's own."""
        pairs = ", ".join(f"{literal(name)}, {identifier(name)}" for name in self.values if name != UNSTATED)
        return f"json_merge_patch('{{}}', json_object({pairs}))::varchar"

    def _raw_row(self) -> str:
        """Without a mapping, the landed columns are the row as it arrived, so it is not kept twice."""
        if not self._mapping.path and not self.ignored:
            return "null"
        named = [(i, name) for i, name in enumerate(self._source.headers) if name]
        pairs = ", ".join(f"{literal(name)}, c{i}" for i, name in named)
        return f"json_merge_patch('{{}}', json_object({pairs}))::varchar"

    def _unpivoted(self, rows: str) -> str:
        if not self._mapping.unpivot:
            return rows
        cells = [
            f"{{cell: {i}, name: {literal(match[1])}, value: {self._name(i)}}}"
            for i, header in enumerate(self._source.headers)
            if (match := re.fullmatch(self._mapping.unpivot, header))
        ]
        if not cells:
            raise RefusedError(f"no header matches the pattern {self._mapping.unpivot!r}")
        # An unreadable line counts once. An empty cell is no row.
        listed = f"[{', '.join(cells)}]"
        return (
            "select * replace (__item.cell as __cell), __item.name as column_name, "
            "__item.value as column_value from (select *, unnest(case when __malformed is null "
            f"then {listed} else {listed}[:1] end) as __item from ({rows})) "
            "where __item.value is not null or __malformed is not null"
        )

    def _name(self, index: int) -> str:
        name = self._headers[index]
        is_repeat = name.lower() in map(str.lower, self._headers[:index]) or name.startswith("__")
        return identifier(f"{index}:{name}" if is_repeat else name)

    def _cell(self, header: str) -> str:
        found = [i for i, key in enumerate(self._keys) if key == match_key(header) and key]
        exact = [i for i, name in enumerate(self._headers) if name == header]
        found = exact if self._mapping.path and exact else found
        if not found:
            raise RefusedError(f"it has no column {header!r}{suggestion(header, self._headers)}")
        if len(found) > 1:
            raise RefusedError(f"it has {len(found)} columns named {header!r}")
        self._used.add(found[0])
        return self._name(found[0])

    def _sql(self, value: Value, name: str) -> str:
        if value.origin == "from":
            sql = self._cell(value.text)
        elif value.origin == "sql":
            sql = self._expression(value.text, name)
        else:
            sql = f"nullif({literal(self._constant(value, name))}, '')"
        if value.origin == "title" and (later := self._furniture.titles.get(value.text)):
            # The row's place among the titles is found by counting those above it.
            starts, values = ", ".join(map(str, later)), ", ".join(map(literal, later.values()))
            block = f"len(list_filter([{starts}], lambda start: start < __row))"
            sql = f"nullif(coalesce([{values}][nullif({block}, 0)], {sql}), '')"
        if value.codes:
            cases = (f"when {literal(k.upper())} then {literal(v)}" for k, v in value.codes.items())
            otherwise = sql if value.default is None else "null"
            sql = f"case upper(coalesce({sql}, '')) {' '.join(cases)} else {otherwise} end"
        if value.default is not None:
            sql = f"coalesce({sql}, {literal(value.default)})"
        if scope := value.scoped_by:
            is_account = scope == Value("from", "account") and self._mapping.sides
            scope = self._mapping.sides["account"] if is_account else scope
            sql = f"{self._sql(scope, name)} || ':' || {sql}"
        return sql

    def _expression(self, text: str, name: str) -> str:
        # Wrapped in a list, so that a failure can be told from a null result.
        attempt = f"try([({text}\n)])"
        failed = literal(f"the mapping's expression for {name} failed on it")
        self._faults.append(f"case when {attempt} is null then {failed} end")
        return f"nullif({attempt}[1]::varchar, '')"

    def _constant(self, value: Value, name: str) -> str:
        if value.origin == "constant":
            return value.text
        text = self._source.title if value.origin == "title" else self._file_name
        if not (match := re.search(value.text, text)):
            where = "the rows above the header" if value.origin == "title" else "the file's name"
            raise RefusedError(f"the pattern for {name} matches nothing in {where}")
        return match[1] or ""

    def _require(self, missing: list[str]) -> None:
        if missing:
            spare = [name for i, name in enumerate(self._headers) if i not in self._used]
            listed = ", ".join(f"{name}{suggestion(name, spare)}" for name in missing)
            raise RefusedError(
                f"it lacks the required column{'s' * (len(missing) > 1)} {listed}. "
                "Rename the header, or describe the file with --mapping."
            )
