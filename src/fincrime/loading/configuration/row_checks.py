"""What makes one row of configuration wrong: its columns, its meaning, or another row that it repeats."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

from fincrime.console import suggestion
from fincrime.feeds import Column, feeds, match_key, upper_snake
from fincrime.loading.configuration.vocabulary import ConfigRow, Vocabulary
from fincrime.project import seed

_NUMBERS = {
    "amount": (r"\d{1,15}(\.\d{1,8})?", "an amount of zero or more"),
    "number": (r"\d{1,15}(\.\d{1,8})?", "a number of zero or more"),
    "integer": (r"\d{1,9}", "a whole number"),
}
_POINTS = (r"-?\d{1,4}(\.\d\d?)?", "a number under 10,000 with up to two decimals")
_NAMES_ARE_UNIQUE = ("ledger_accounts", "transaction_definitions", "posting_rules")


@dataclass
class RowChecker:
    vocabulary: Vocabulary
    everything: list[ConfigRow]

    def column_faults(self, row: ConfigRow) -> Iterator[str]:
        if row["malformed"]:
            yield row["malformed"]
            return
        feed = feeds()[row.feed]
        if row.feed == "posting_rules" and not (row["ledger_account"] or row["side"]):
            yield f"the definition {row['ledger_event']} has no posting rules"
            return
        for name, column in feed.columns.items():
            if not row[name] and name in feed.required:
                yield f"{name} is empty"
            elif row[name] and (expected := self._expected(column, row[name])):
                yield f"{name} {row[name]!r} is not {expected}"

    def _expected(self, column: Column, text: str) -> str:
        if column.type in _NUMBERS:
            pattern, expected = _POINTS if column.name == "points" else _NUMBERS[column.type]
            return "" if re.fullmatch(pattern, text, re.ASCII) else expected
        if column.type in ("time", "date"):
            is_too_late = text >= "3000" and column.name != "valid_to"
            return "" if _moment(text) and not is_too_late else "a date"
        if column.type == "word":
            return "" if match_key(text) else "a name"
        if column.type in ("code", "currency", "country"):
            return self._expected_code(column.dimension, text)
        return ""

    def _expected_code(self, dimension: str, text: str) -> str:
        if self.vocabulary.code(dimension, text):
            return ""
        codes = self.vocabulary.codes(dimension)
        return f"one of {', '.join(codes)}" if len(codes) < 20 else f"known{suggestion(text, codes)}"

    def meaning_faults(self, row: ConfigRow) -> Iterator[str]:
        start, end = _moment(row["valid_from"]), _moment(row["valid_to"])
        if start and end and end <= start:
            yield "valid_to is not after valid_from"
        check = getattr(self, f"_check_{row.feed}", None)
        yield from check(row) if check else ()

    def repeats(self, rows: list[ConfigRow]) -> Iterator[tuple[ConfigRow, str]]:
        seen: dict[tuple[object, ...], ConfigRow] = {}
        for row in rows:
            feed = feeds()[row.feed]
            first = seen.setdefault((row.batch_id, *self._identity(row, feed.key)), row)
            same = self._identity(row, [*feed.columns]) == self._identity(first, [*feed.columns])
            if first is not row and (row.feed in _NAMES_ARE_UNIQUE or not same):
                named = " ".join(filter(None, (row[name] for name in feed.key)))
                yield row, f"{named} repeats row {first.source_row}"

    @staticmethod
    def _identity(row: ConfigRow, names: Sequence[str]) -> list[str]:
        exact = ("value", "amount", "threshold", "party_id", "from_value", "points")
        return [row[name] if name in exact else match_key(row[name]) for name in names]

    def _check_settings(self, row: ConfigRow) -> Iterator[str]:
        settings = {s["name"]: s for s in seed("default_settings")}
        if not (setting := settings.get(upper_snake(row["name"]))):
            names = [s["name"].lower() for s in settings.values()]
            yield f"there is no setting {row['name']!r}{suggestion(row['name'], names)}"
            return
        value = row["value"]
        is_valid = bool(re.fullmatch(setting["pattern"], value, re.IGNORECASE | re.ASCII))
        if setting["name"] == "TIME_ZONE":
            is_valid = bool(self.vocabulary.code("time_zone", value))
        elif setting["name"] == "REGION":
            stated = [r["value"] for r in self.everything if match_key(r["name"]) == "JURISDICTION"]
            in_new_zealand = "NZ" in map(str.upper, stated[-1:])
            is_valid = in_new_zealand or bool(self.vocabulary.code("state", value))
        elif setting["name"] == "REPORTING_FROM":
            is_valid = is_valid and bool(_moment(value))
        elif setting["name"] == "EXTRA_COLUMNS":
            is_valid = {*map(match_key, value.split())}.isdisjoint(map(match_key, feeds()["transactions"].columns))
        if not is_valid:
            yield f"{row['name']} {value!r} is not {setting['expected']}"

    def _check_amount_limits(self, row: ConfigRow) -> Iterator[str]:
        places = self.vocabulary.minor_unit(row["currency_code"])
        if places is None or Decimal(row["amount"]).scaleb(places) % 1:
            yield f"amount {row['amount']} has more decimals than {row['currency_code']} allows"
        scope = ("currency_code", "risk_rating", "product", "party_id", "effective_from")
        bounds = {
            match_key(other["limit_type"]): other["amount"]
            for other in self.everything
            if other.feed == row.feed and self._identity(other, scope) == self._identity(row, scope)
        }
        is_a_pair = match_key(row["limit_type"]) in ("MIN", "MAX") and {"MIN", "MAX"} <= bounds.keys()
        if is_a_pair and Decimal(bounds["MIN"]) > Decimal(bounds["MAX"]):
            yield f"the minimum {bounds['MIN']} is above the maximum {bounds['MAX']}"

    def _check_rule_policy(self, row: ConfigRow) -> Iterator[str]:
        adjustable = [rule["rule_code"].lower() for rule in seed("default_rule_policy")]
        if upper_snake(row["rule_code"]).lower() not in adjustable:
            yield f"{row['rule_code']} has a fixed severity. Only {', '.join(adjustable)} can change."

    def _check_code_aliases(self, row: ConfigRow) -> Iterator[str]:
        column = self.vocabulary.column(row["dimension"])
        if column is None:
            yield f"dimension {row['dimension']!r} is not a column that holds codes"
        elif column.type != "word":
            code = self.vocabulary.own_code(column.dimension, row["code"])
            if not code:
                yield f"code {row['code']!r} is not {self._expected_code(column.dimension, '')}"
            elif self.vocabulary.own_code(column.dimension, row["source_code"]) not in (None, code):
                yield f"{row['source_code']} is already a code, and cannot stand for another"

    def _check_exemptions(self, row: ConfigRow) -> Iterator[str]:
        if self.vocabulary.code("report_type", row["report_type"]) == "SMR":
            yield "nobody is exempt from a suspicious matter report"

    def _check_reporting_rules(self, row: ConfigRow) -> Iterator[str]:
        if not 1 <= int(row["business_days"]) <= 100:
            yield "business_days must be from 1 to 100"

    def _check_feed_expectations(self, row: ConfigRow) -> Iterator[str]:
        kind = self.vocabulary.code("stream_type", row["stream_type"])
        if (kind == "ALL") == bool(row["stream"]):
            yield "stream must be empty for ALL, and given for any other stream_type"
        elif kind == "CHANNEL" and (expected := self._expected_code("channel", row["stream"])):
            yield f"stream {row['stream']!r} is not {expected}"
        elif kind == "CASH_TYPE":
            cash = [t["transaction_type"] for t in seed("transaction_types") if t["family"] == "CASH"]
            if self.vocabulary.code("transaction_type", row["stream"]) not in cash:
                yield f"stream {row['stream']!r} is not one of {', '.join(cash)}"

    def _check_currencies(self, row: ConfigRow) -> Iterator[str]:
        code = row["currency_code"].upper()
        iso = next((c["minor_unit"] for c in seed("iso_currencies") if c["currency_code"] == code), "")
        if not re.fullmatch("[A-Z][A-Z0-9]{2,9}", code):
            yield f"currency_code {code!r} is not 3 to 10 letters and digits"
        if int(row["minor_unit"]) > 8:
            yield f"minor_unit {row['minor_unit']} is over the limit of 8"
        if iso and int(iso) != int(row["minor_unit"]):
            yield f"ISO 4217 gives {code} {iso} decimals, and that cannot be changed"

    def _check_monitoring_parameters(self, row: ConfigRow) -> Iterator[str]:
        defaults = seed("default_monitoring_parameters")
        rule = [d for d in defaults if d["rule_code"] == upper_snake(row["rule_code"])]
        known = [d for d in rule if d["parameter"] == upper_snake(row["parameter"])]
        # A rule of the user's own says so by its prefix, and names its own parameters.
        if not rule and not match_key(row["rule_code"]).startswith("CUSTOM"):
            codes = {default["rule_code"] for default in defaults}
            yield f"there is no rule {row['rule_code']!r}{suggestion(row['rule_code'], codes)}"
        elif rule and not known:
            names = ", ".join(sorted({default["parameter"].lower() for default in rule}))
            yield f"{row['rule_code']} has no parameter {row['parameter']!r}, only {names}"
        elif rule:
            least, most = known[0]["minimum"], known[0]["maximum"]
            if not Decimal(least) <= Decimal(row["value"]) <= Decimal(most):
                yield f"{row['parameter']} must be from {least} to {most}"


def _moment(text: str) -> datetime | None:
    try:
        is_plain = re.match(r"(19|2\d|99)\d\d-\d\d-\d\d($|[T ]\d\d:\d\d:\d\d)", text)
        return datetime.fromisoformat(text).replace(tzinfo=None) if is_plain else None
    except ValueError:
        return None
