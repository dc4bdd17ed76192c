"""The feed definitions, read from dbt's sources so that there is only one of each."""

import re
from dataclasses import dataclass
from functools import cache

import yaml

from fincrime.project import PROJECT

NUMERIC_TYPES = ("amount", "rate", "number")
TEMPORAL_TYPES = ("time", "date")
# Messages end up in logs, which must not show that a suspicion exists.
SECRET_FEED = "suspicions"


@dataclass(frozen=True)
class Column:
    name: str
    type: str
    description: str

    @property
    def dimension(self) -> str:
        """The vocabulary that its values come from."""
        return {"currency": "currency_code", "country": "country"}.get(self.type, self.name)


@dataclass(frozen=True)
class Feed:
    name: str
    description: str
    kind: str
    key: tuple[str, ...]
    required: tuple[str, ...]
    columns: dict[str, Column]
    currency_of: dict[str, str]
    restricted: bool
    # Whether a file replaces the one before it, instead of changing only the rows that it has.
    replaces: bool = False
    # Whether a column that a row does not state keeps the value that it had.
    carries_over: bool = False

    @property
    def can_change_back(self) -> bool:
        """Whether its rows are compared with the current version only."""
        return self.kind in ("configuration", "reference")

    def of_type(self, *types: str) -> list[str]:
        return [column.name for column in self.columns.values() if column.type in types]


def match_key(text: str) -> str:
    """What is left of a header or code once its case, spacing and punctuation are ignored."""
    return re.sub(r"[\W_]", "", text).upper()


def upper_snake(text: str) -> str:
    """A word as the warehouse stores it."""
    return re.sub(r"[\W_]+", "_", text).strip("_").upper()


@cache
def feeds() -> dict[str, Feed]:
    found = {}
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    for path in sorted(PROJECT.glob("models/staging/feeds/*.yml")):
        for table in yaml.load(path.read_bytes(), loader)["sources"][0]["tables"]:
            meta = table["config"]["meta"]
            if meta["kind"] != "manifest":
                found[table["name"]] = Feed(
                    name=table["name"],
                    description=table["description"].strip(),
                    kind=meta["kind"],
                    key=tuple(meta["key"]),
                    required=tuple(meta["required"]),
                    columns={c["name"]: Column(c["name"], c["data_type"], c["description"]) for c in table["columns"]},
                    currency_of=meta.get("currency_of", {}),
                    restricted=meta.get("restricted", False),
                    replaces=meta.get("replaces", False),
                    carries_over=meta.get("carries_over", False),
                )
    return found


def feed_for_file(file_name: str) -> Feed | None:
    """The feed with the longest name that starts the file's name."""
    name = re.sub(r"[ -]", "_", file_name.lower())
    fitting = [feed for feed in feeds().values() if name.startswith(feed.name)]
    return max(fitting, key=lambda feed: len(feed.name), default=None)
