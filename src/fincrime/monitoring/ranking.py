"""How good a ranking is. Accounts with the same score count as shuffled."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple


class Tie(NamedTuple):
    """The accounts that share one score. A ranking is a list of these, from the top."""

    is_scored: bool
    accounts: int
    found: int


def measure(ranking: Sequence[Tie], recall: float) -> dict[str, Any]:
    accounts, suspicious = sum(tie.accounts for tie in ranking), sum(tie.found for tie in ranking)
    return {
        "accounts": accounts,
        "base_rate": share(suspicious, accounts),
        "average_precision": average_precision(ranking),
        "top_1_percent": _top(ranking, math.ceil(accounts / 100)),
        "top_5_percent": _top(ranking, math.ceil(accounts / 20)),
        "to_review": {"recall": recall, "accounts": _to_review(ranking, math.ceil(round(recall * suspicious, 6)))},
    }


def average_precision(ranking: Sequence[Tie]) -> float | None:
    seen = found = 0
    total = 0.0
    for tie in ranking:
        seen, found = seen + tie.accounts, found + tie.found
        total += tie.found * found / seen
    return share(total, found)


def share(part: float, whole: float) -> float | None:
    return round(part / whole, 4) if whole else None


def _top(ranking: Sequence[Tie], room: int) -> dict[str, Any]:
    """An account with no score is in nobody's top, so there may be fewer than there is room for."""
    seen, found = 0, 0.0
    for tie in ranking:
        taken = min(tie.accounts, room - seen) * tie.is_scored
        seen, found = seen + taken, found + tie.found * taken / tie.accounts
    return {"accounts": seen, "precision": share(found, seen)}


def _to_review(ranking: Sequence[Tie], wanted: int) -> int | None:
    seen = 0
    for tie in ranking:
        if 0 < wanted <= tie.found:
            return seen + math.ceil(wanted * tie.accounts / tie.found)
        seen, wanted = seen + tie.accounts, wanted - tie.found
    return None
