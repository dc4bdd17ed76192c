"""Checks that each transaction definition has rules, can balance, and stays within its chart."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from fincrime.feeds import upper_snake
from fincrime.loading.configuration.vocabulary import ConfigRow, Vocabulary
from fincrime.project import seed

_DEFAULT_CONFIG = "DEFAULT"
# Each of these holds the body of the transaction, which is never zero.
_PRINCIPAL_BASES = ("AMOUNT", "SUBTOTAL", "NET")


def bookkeeping_faults(
    everything: list[ConfigRow], new: list[ConfigRow], vocabulary: Vocabulary
) -> Iterator[tuple[ConfigRow, str]]:
    chart = {(_DEFAULT_CONFIG, upper_snake(a["ledger_account"])) for a in seed("default_ledger_accounts")}
    chart |= {_named(row, "ledger_account") for row in everything if row.feed == "ledger_accounts"}
    with_rules = {(_DEFAULT_CONFIG, upper_snake(r["ledger_event"])) for r in seed("default_posting_rules")}
    with_rules |= {_named(row, "ledger_event") for row in everything if row.feed == "posting_rules"}

    definitions: dict[tuple[object, ...], list[ConfigRow]] = defaultdict(list)
    for row in new:
        config = row["bookkeeping_config"]
        if row.feed == "transaction_definitions" and _named(row, "ledger_event") not in with_rules:
            yield row, f"the definition {row['ledger_event']} has no posting rules"
        elif row.feed == "posting_rules":
            definitions[row.batch_id, *_named(row, "ledger_event"), row["effective_from"]].append(row)
            for column in ("ledger_account", "external_account"):
                if row[column] and _named(row, column) not in chart:
                    yield row, f"{row[column]} is not in the chart of accounts of {config}"
    for legs in definitions.values():
        if not _can_balance(legs, vocabulary):
            yield legs[0], f"the debits and credits of {legs[0]['ledger_event']} cannot balance"


def _named(row: ConfigRow, column: str) -> tuple[str, str]:
    return upper_snake(row["bookkeeping_config"]), upper_snake(row[column])


def _can_balance(legs: list[ConfigRow], vocabulary: Vocabulary) -> bool:
    excess: Counter[str | None] = Counter()
    for leg in legs:
        basis = vocabulary.code("amount_basis", leg["amount_basis"] or "AMOUNT")
        excess[basis] += 1 if vocabulary.code("side", leg["side"]) == "DEBIT" else -1
    sides_left = {difference > 0 for difference in excess.values() if difference}
    # An amount equals its subtotal or net only with no tax or fee, which then need legs of their own.
    if excess["AMOUNT"] and excess.keys() <= {*_PRINCIPAL_BASES}:
        return False
    return sum(excess[basis] for basis in _PRINCIPAL_BASES) == 0 and len(sides_left) != 1
