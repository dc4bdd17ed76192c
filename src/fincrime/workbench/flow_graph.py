"""Who paid whom in an alert's evidence. Accounts go clockwise in the order that the money reached them."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from fincrime.compliance.charts import short_number
from fincrime.warehouse.reader import Row

_CENTRE, _RADIUS, _MOST_NODES = complex(210, 170), 128, 14
# A node is one of our accounts, or else only a label.
_Node = tuple[str | None, str]
_OTHERS: _Node = (None, "Others")


@dataclass(frozen=True)
class Graph:
    nodes: list[Row]
    edges: list[Row]


def flow_graph(evidence: Sequence[Row]) -> Graph | None:
    """None where the pattern is not across accounts."""
    flows = [(_node(row, "debit", "payer"), _node(row, "credit", "payee"), row) for row in evidence]
    seen = Counter(node for payer, payee, _ in flows for node in (payer, payee))
    if sum(account is not None for account, _ in seen) < 2 and len(seen) < 4:
        return None
    kept = {node for node, _ in seen.most_common(_MOST_NODES)}
    totals: dict[tuple[_Node, _Node], Decimal] = {}
    for payer, payee, row in flows:
        pair = (payer if payer in kept else _OTHERS, payee if payee in kept else _OTHERS)
        totals[pair] = totals.get(pair, Decimal(0)) + (row["reporting_amount"] or 0)
    places = _places(list(totals))
    nodes = [
        {"account_id": node[0], "label": node[1], "x": round(at.real), "y": round(at.imag)}
        for node, at in places.items()
    ]
    return Graph(nodes, [_edge(places[a], places[b], total) for (a, b), total in totals.items() if a != b])


def _node(row: Row, side: str, role: str) -> _Node:
    account = row[f"{side}_account_id"]
    outside = row[f"{role}_name"] or row[f"{role}_account"] or row["transaction_type"].replace("_", " ").capitalize()
    return account, account or outside


def _places(pairs: list[tuple[_Node, _Node]]) -> dict[_Node, complex]:
    degrees = Counter(node for pair in pairs for node in pair)
    [(hub, degree)] = degrees.most_common(1)
    places = {hub: _CENTRE} if degree >= max(4, len(pairs) * 0.75) else {}
    ring = [node for node in degrees if node not in places]
    for place, node in enumerate(ring):
        angle = math.tau * place / len(ring)
        places[node] = _CENTRE + _RADIUS * complex(1.2 * math.sin(angle), -math.cos(angle))
    return places


def _edge(start: complex, end: complex, total: Decimal) -> Row:
    """Each bends to its own right, so that money going both ways makes two arrows."""
    along = (end - start) / abs(end - start)
    bend = (start + end) / 2 + 8j * along
    points = [start + 11 * along, bend, end - 13 * along]
    path = "M{} Q{} {}".format(*(f"{point.real:.0f},{point.imag:.0f}" for point in points))
    at = bend + 8j * along
    return {"path": path, "x": round(at.real), "y": round(at.imag) + 4, "label": short_number(float(total))}
