"""Shares of an ensemble against a level, with their confidence intervals."""

from collections.abc import Iterable

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import NullLocator, PercentFormatter

from bfcnn_pipelines.figures.style import COLOURS
from bfcnn_pipelines.results.shares import Row, Share

_MARGIN = 1.4
_MOST_LABELS = 10


def plot_shares(axes: Axes, series: dict[str, tuple[dict[float, list[Row]], str]]) -> None:
    """Each series gives the rows at each level, and the column that marks a success."""
    axes.set(ylim=(-0.04, 1.04), ylabel="share of runs, with 95% interval")
    axes.yaxis.set_major_formatter(PercentFormatter(1))
    if not (series := {label: each for label, each in series.items() if each[0]}):
        return
    mark_levels(axes, (level for levels, _ in series.values() for level in levels))
    low, high = axes.get_xlim()
    for number, (label, (levels, column)) in enumerate(series.items()):
        shares = [Share.of(rows, column) for rows in levels.values()]
        values = np.array([share.value for share in shares])
        bars = np.abs(np.array([share.interval for share in shares]).T - values)
        apart = np.array(list(levels)) * (high / low) ** (0.014 * (number - (len(series) - 1) / 2))
        look = ("o-", "s--", "^:")[number]
        axes.errorbar(apart, values, bars, fmt=look, color=COLOURS[number], capsize=3, label=label)
    axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.17), ncols=len(series))


def mark_levels(axes: Axes, levels: Iterable[float]) -> None:
    """Make the x axis logarithmic, and label as many of `levels` as have room."""
    first, *others = ordered = sorted(set(levels))
    margin = max(_MARGIN, (ordered[-1] / first) ** 0.05)
    low, high = first / margin, ordered[-1] * margin
    labelled = [first]
    for level in others:
        if level / labelled[-1] >= (high / low) ** (1 / _MOST_LABELS):
            labelled.append(level)
    axes.set(xscale="log", xlim=(low, high))
    axes.set_xticks(labelled, [f"{v:,.0f}" if 100 <= v < 1e5 else _short(v) for v in labelled])
    axes.xaxis.set_minor_locator(NullLocator())


def _short(level: float) -> str:
    return f"{level:.3g}".replace("e+0", "e").replace("e-0", "e-")
