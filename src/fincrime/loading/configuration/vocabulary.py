"""The codes that configuration may use: the seeds', plus the user's currencies and aliases."""

from collections import defaultdict
from dataclasses import dataclass

from fincrime.feeds import Column, feeds, match_key, upper_snake
from fincrime.project import seed

_SEED_COLUMNS = {
    "transaction_type": ("transaction_types", "transaction_type"),
    "account_type": ("account_types", "account_type"),
    "channel": ("channels", "channel"),
    "status": ("transaction_statuses", "status"),
    "currency_code": ("iso_currencies", "currency_code"),
    "feature": ("risk_features", "feature"),
    "time_zone": ("time_zones", "time_zone"),
    "country": ("iso_countries", "country_code", "alpha_3_code", "country_name", "iso_name"),
}


@dataclass(frozen=True, eq=False)
class ConfigRow:
    feed: str
    batch_id: int
    file_name: str | None
    source_row: int
    texts: defaultdict[str, str]

    def __getitem__(self, column: str) -> str:
        return self.texts[column]


class Vocabulary:
    def __init__(self, configuration: list[ConfigRow]) -> None:
        self._own: dict[str, dict[str, str]] = defaultdict(dict)
        self._aliases: dict[tuple[str, str], str] = {}
        for dimension, (name, *spellings) in _SEED_COLUMNS.items():
            for entry in seed(name):
                for spelling in spellings:
                    self._own[dimension][match_key(entry[spelling])] = entry[spellings[0]]
        for entry in (*seed("codes"), *seed("code_spellings")):
            spelling = entry.get("source_code", entry["code"])
            self._own[entry["dimension"]][match_key(spelling)] = entry["code"]
        self._minor_units = {c["currency_code"]: c["minor_unit"] for c in seed("iso_currencies")}
        for row in configuration:
            if row.feed == "currencies":
                code = row["currency_code"].upper()
                self._own["currency_code"][match_key(code)] = code
                self._minor_units[code] = row["minor_unit"]
            elif row.feed == "code_aliases" and (column := self.column(row["dimension"])):
                self._aliases[column.dimension, match_key(row["source_code"])] = row["code"]

    @staticmethod
    def column(name: str) -> Column | None:
        """The coded column with this name, in any feed."""
        coded = ("code", "currency", "country", "state", "zone", "word")
        columns = [c for feed in feeds().values() for c in feed.columns.values() if c.type in coded]
        named = (column for column in columns if column.name == upper_snake(name).lower())
        return min(named, key=lambda column: coded.index(column.type), default=None)

    def codes(self, dimension: str) -> list[str]:
        return list(dict.fromkeys(self._own[dimension].values()))

    def own_code(self, dimension: str, text: str) -> str | None:
        code = self._own[dimension].get(match_key(text))
        # Punctuation is ignored, which would make Namibia of N/A.
        return None if code == "NA" and not text.upper().startswith("NA") else code

    def code(self, dimension: str, text: str) -> str | None:
        return self.own_code(dimension, self._aliases.get((dimension, match_key(text)), text))

    def minor_unit(self, currency: str) -> int | None:
        places = self._minor_units.get(self.code("currency_code", currency) or "", "")
        return int(places) if places.isdecimal() else None
