"""The pages' charts, as inline SVG that needs no script or network. Floats only place the marks."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, time, timedelta

from markupsafe import Markup

from fincrime.warehouse.reader import Row

# About a phone's width, so that the labels stay legible there.
_WIDTH, _HEIGHT, _LEFT, _TOP, _BOTTOM = 420, 170, 42, 22, 22
_FLOWS = {"in": 1, "out": -1, "between others": 1}


@dataclass(frozen=True)
class _Axes:
    first: datetime
    last: datetime
    low: float
    high: float

    def x(self, moment: datetime) -> float:
        return round(_LEFT + (moment - self.first) / (self.last - self.first) * (_WIDTH - _LEFT), 1)

    def y(self, value: float) -> float:
        return round(_TOP + (self.high - value) / (self.high - self.low or 1) * (_HEIGHT - _TOP - _BOTTOM), 1)

    def draw(self, label: str, marks: list[str]) -> Markup:
        step = _round_step((self.high - self.low) / 4)
        for value in (n * step for n in range(math.ceil(self.low / step), math.floor(self.high / step) + 1)):
            y = self.y(value)
            marks.insert(0, f'<path class="grid" d="M{_LEFT} {y}H{_WIDTH}"/>')
            marks.append(f'<text x="{_LEFT - 6}" y="{y + 4}" text-anchor="end">{short_number(value)}</text>')
        span = self.last - self.first
        for moment in (self.first + span * share for share in (0.12, 0.5, 0.88)):
            is_long = span > timedelta(days=8)
            moment = datetime.combine(moment, time.min) if is_long else moment.replace(minute=0, second=0)
            when = f"{moment.day} {moment:%b} " + (f"{moment:%Y}" if is_long else f"{moment:%H:%M}")
            marks.append(f'<text x="{self.x(moment)}" y="{_HEIGHT - 4}" text-anchor="middle">{when}</text>')
        return Markup(f'<svg viewBox="0 0 {_WIDTH} {_HEIGHT}" role="img" aria-label="{label}">{"".join(marks)}</svg>')


def short_number(value: float) -> str:
    for size, letter in ((1e9, "B"), (1e6, "M"), (1e3, "k")):
        if abs(value) >= size * 0.9995:
            return f"{value / size:.3g}{letter}"
    return f"{value:.3g}"


def _round_step(least: float) -> float:
    power = 10.0 ** math.floor(math.log10(max(least, 1)))
    return next(power * multiple for multiple in (1, 2, 5, 10) if power * multiple >= least)


def daily_bars(days: Sequence[Row], column: str) -> Markup:
    bars = [(datetime.combine(day["business_date"], time.min), float(day[column] or 0)) for day in days]
    values, margin = [0, *(value for _, value in bars)], timedelta(days=2)
    axes = _Axes(bars[0][0] - margin, bars[-1][0] + margin, min(values), max(values))
    width = round((axes.x(axes.first + timedelta(days=1)) - _LEFT) * 0.8, 1)
    path = "".join(f"M{axes.x(day)} {axes.y(0)}V{axes.y(value)}" for day, value in bars)
    return axes.draw("A bar for each day", [f'<path class="in" stroke-width="{width}" d="{path}"/>'])


def timeline(evidence: Sequence[Row]) -> Markup:
    """Money into the account points up, and money out of it down."""
    points = [
        (row["flow"], row["local_time"], _FLOWS[row["flow"]] * float(row["reporting_amount"] or 0)) for row in evidence
    ]
    _, times, amounts = zip(*points, strict=True)
    margin = max((max(times) - min(times)) / 15, timedelta(hours=2))
    axes = _Axes(min(times) - margin, max(times) + margin, min(0, *amounts), max(0, *amounts))
    marks = []
    for place, flow in enumerate(flow for flow in _FLOWS if any(point[0] == flow for point in points)):
        marks.append(f'<g class="{flow.split()[0]}"><circle cx="{_LEFT + 50 * place}" cy="7" r="3"/>')
        marks.append(f'<text x="{_LEFT + 50 * place + 8}" y="11">{flow}</text>')
        for x, y in ((axes.x(moment), axes.y(amount)) for its_flow, moment, amount in points if its_flow == flow):
            marks.append(f'<path d="M{x} {axes.y(0)}V{y}"/><circle cx="{x}" cy="{y}" r="2.5"/>')
        marks.append("</g>")
    return axes.draw("Each transaction in time", marks)
