"""The morning page's charts, drawn as inline SVG so that the page needs no script or network."""

import io
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import timedelta

import matplotlib
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.dates import AutoDateLocator, ConciseDateFormatter, date2num
from matplotlib.figure import Figure
from matplotlib.ticker import EngFormatter, MaxNLocator

from fincrime.warehouse.reader import Row

_BLUE, _ORANGE, _GREY = "#2166ac", "#d9730d", "#5b6675"


class _Chart:
    svg = Markup("")

    @contextmanager
    def drawing(self, height: float) -> Iterator[Axes]:
        # About a phone's width, so that the labels stay legible there.
        with matplotlib.rc_context({"svg.fonttype": "none", "font.size": 9.5, "text.parse_math": False}):
            figure = Figure(figsize=(4.6, height), layout="constrained")
            axes = figure.add_subplot()
            yield axes
            locator = AutoDateLocator(minticks=2, maxticks=7)
            axes.xaxis.set_major_locator(locator)
            axes.xaxis.set_major_formatter(ConciseDateFormatter(locator))
            axes.yaxis.set_major_formatter(EngFormatter(sep=""))
            axes.yaxis.set_major_locator(MaxNLocator(4, integer=True))
            axes.spines[["top", "right", "left"]].set_visible(False)
            axes.tick_params(colors=_GREY, length=0)
            axes.grid(axis="y", color="#e3e7ec")
            axes.set_axisbelow(True)
            text = io.StringIO()
            blank = dict.fromkeys(("Creator", "Date", "Format", "Type"))
            figure.savefig(text, format="svg", transparent=True, metadata=blank)
        self.svg = Markup(text.getvalue()[text.getvalue().index("<svg") :])


def daily_bars(days: Sequence[Row], column: str) -> Markup:
    chart = _Chart()
    with chart.drawing(2.1) as axes:
        dates = [day["business_date"] for day in days]
        # A float only sets the height of a bar. Every figure in the text is exact.
        axes.bar(date2num(dates), [float(day[column] or 0) for day in days], color=_BLUE)
        axes.set_xlim(*date2num([dates[0] - timedelta(days=3), dates[-1] + timedelta(days=3)]))
    return chart.svg


def timeline(evidence: Sequence[Row]) -> Markup:
    """Money into the account points up, and money out of it down."""
    chart = _Chart()
    with chart.drawing(1.9) as axes:
        for flow, sign, colour in (("in", 1, _BLUE), ("out", -1, _ORANGE), ("between others", 1, _GREY)):
            if rows := [row for row in evidence if row["flow"] == flow]:
                times = date2num([row["local_time"] for row in rows])
                amounts = [sign * float(row["reporting_amount"] or 0) for row in rows]
                axes.vlines(times, 0, amounts, color=colour, linewidth=1)
                axes.plot(times, amounts, "o", color=colour, markersize=4, label=flow)
        first, last = evidence[0]["local_time"], evidence[-1]["local_time"]
        margin = max((last - first) / 15, timedelta(hours=2))
        axes.set_xlim(*date2num([first - margin, last + margin]))
        axes.axhline(0, color=_GREY, linewidth=0.8)
        axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=3, frameon=False, borderaxespad=0)
    return chart.svg
