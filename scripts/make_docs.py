"""Write the reference pages from the definitions that the product itself reads. See `make docs`."""

import csv
import sys
from collections.abc import Iterable, Iterator, Sequence

import yaml

from fincrime.feeds import feeds
from fincrime.loading.configuration.vocabulary import Vocabulary
from fincrime.project import PROJECT

_LAYERS = ("core", "quality", "ledger", "reconciliation", "monitoring", "regulatory", "restricted")
_NOTICE = "<!-- Written by scripts/make_docs.py. Edit the YAML under models/ or the seeds, then run `make docs`. -->"
_TYPES = {
    "text": "Kept as typed, less surrounding spaces.",
    "code": "One of a fixed list, in any case or spacing. `code_aliases` adds your own words for them.",
    "word": "Any name, stored in UPPER_SNAKE.",
    "currency, country, zone": "An ISO 4217 or agreed code; an ISO 3166 code or name; an IANA zone.",
    "state": "An Australian state by code or name. Anything else is kept as typed.",
    "amount": "Up to 15 digits before the point, and the currency's minor unit after it.",
    "rate": "Above zero, with up to 12 digits before the point and 18 after.",
    "number, integer, boolean": "A decimal; a whole number; true, yes, y or 1 and their opposites.",
    "time, date": "ISO 8601, or a spelling in [loading](loading.md). With no offset, a time is local.",
}
_KINDS = {
    "record": "A row identical to any accepted one is a duplicate.",
    "casework": "Like a record, and seen only by the compliance officer's role.",
    "reference": "A row is compared with the current one for its key, so it can change and change back.",
    "configuration": "Like reference data, but one bad row refuses the whole command.",
}


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def _feeds_page() -> Iterator[str]:
    yield "# Feeds"
    yield "Every feed but `transactions` is optional. **Bold** columns are required, and any other may be absent."
    yield _table(("Type", "What it takes"), _TYPES.items())
    yield _table(("Kind of feed", "What it means"), _KINDS.items())
    vocabulary = Vocabulary([])
    for feed in sorted(feeds().values(), key=lambda f: (f.name != "transactions", [*_KINDS].index(f.kind))):
        yield f"## {feed.name}"
        yield f"{feed.description} Kind: {feed.kind}. Key: {', '.join(feed.key)}."
        yield _table(
            ("Column", "Type", "Meaning"),
            (
                (
                    f"**{c.name}**" if c.name in feed.required else c.name,
                    c.type,
                    c.description + f" {', '.join(vocabulary.codes(c.dimension))}." * (c.type == "code"),
                )
                for c in feed.columns.values()
            ),
        )


def _tables_page() -> Iterator[str]:
    yield "# Tables"
    yield (
        "Every published table, with its grain and columns. [The star](star.md) shows how they join. "
        "The schemas `staging` and `internal` are working tables, and may change in any release."
    )
    for layer in _LAYERS:
        for path in sorted((PROJECT / "models" / layer).glob("[!_]*.yml")):
            [model] = yaml.safe_load(path.read_bytes())["models"]
            yield f"## {layer}.{model['name']}"
            yield model["description"].strip()
            columns = ((c["name"], c["data_type"], c["description"]) for c in model["columns"])
            yield _table(("Column", "Type", "Meaning"), columns)


def _signs_page() -> Iterator[str]:
    def seed(name: str, question: str) -> list[dict[str, str]]:
        with (PROJECT / "seeds/reference" / f"{name}.csv").open(encoding="utf-8") as file:
            return [row for row in csv.DictReader(file) if row["question"] == question]

    yield "# Every sign and ordinary combination"
    yield (
        "[Signs of a duty](signs.md) says how these are weighed. A combination can name a sign or its kind, "
        "and PAYER or PAYEE ties it to one side. Coverage leaves out one whose reason is UNLISTED."
    )
    for question, title in {"CASH": "Is it cash?", "BORDER": "Did it cross a border?"}.items():
        yield f"## {title}"
        for name, columns in {
            "signs": ("sign", "says", "kinds", "description"),
            "ordinary_combinations": ("combination", "needs", "excuses", "reason", "description"),
        }.items():
            yield _table([c.title() for c in columns], ([row[c] for c in columns] for row in seed(name, question)))


def main() -> int:
    pages = {"feeds.md": _feeds_page(), "tables.md": _tables_page(), "sign_tables.md": _signs_page()}
    for name, parts in pages.items():
        path, text = PROJECT / "docs" / name, "\n\n".join([_NOTICE, *parts]) + "\n"
        if "--check" not in sys.argv:
            path.write_text(text, encoding="utf-8")
        elif path.read_text(encoding="utf-8") != text:
            print(f"{path} is out of date. Run `make docs`.")
            return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
