"""Fits a table of points. Boosted trees of one split each add up feature by feature, so the table loses nothing."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import numpy
from sklearn.ensemble import HistGradientBoostingClassifier

_POINTS_FOR_A_LOG = 10
# Features are rare signals, so most of the candidate steps are in their upper tails.
_QUANTILES = numpy.concatenate([numpy.linspace(0.05, 0.9, 18), 1 - numpy.geomspace(0.08, 0.0003, 22)])
_WEIGHT_OF_A_POSITIVE = 5


@dataclass(frozen=True)
class Step:
    feature: str
    # None for the lowest step.
    from_value: Decimal | None
    points: Decimal


def fit(features: dict[str, Any], labels: Any) -> list[Step]:
    """`features` holds whole hundredths, so that a step's edge is exact. Zero points is the average odds."""
    edges = {name: _edges(values) for name, values in features.items()}
    binned = numpy.column_stack([numpy.searchsorted(edges[n], values, side="right") for n, values in features.items()])
    weights = numpy.where(labels, _WEIGHT_OF_A_POSITIVE, 1)
    model = HistGradientBoostingClassifier(
        max_depth=1, max_iter=300, learning_rate=0.15, l2_regularization=5, early_stopping=False, random_state=0
    ).fit(binned, labels, sample_weight=weights)

    usual = numpy.median(binned, axis=0).astype(int)
    [base] = model.decision_function([usual])
    average = numpy.log(weights[labels].sum() / weights[~labels].sum())
    steps = [Step("base", None, _points(base - average))]
    for position, (name, its_edges) in enumerate(edges.items()):
        probes = numpy.tile(usual, (len(its_edges) + 1, 1))
        probes[:, position] = range(len(probes))
        points = [_points(value - base) for value in model.decision_function(probes)]
        starts = [None, *(Decimal(int(edge)).scaleb(-2) for edge in its_edges)]
        changes = [n for n in range(len(points)) if n == 0 or points[n] != points[n - 1]]
        steps += [Step(name, starts[n], points[n]) for n in changes if len(changes) > 1]
    return steps


def _edges(values: Any) -> Any:
    candidates = numpy.unique(numpy.quantile(values, _QUANTILES, method="higher"))
    above_least = values[values > values.min()]
    return numpy.union1d(candidates[candidates > values.min()], numpy.sort(above_least)[:1])


def _points(log_odds: float) -> Decimal:
    return Decimal(round(log_odds * _POINTS_FOR_A_LOG * 10)).scaleb(-1)
