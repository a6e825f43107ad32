"""Shares of an ensemble against a level, with their confidence intervals."""

import numpy as np
from matplotlib.axes import Axes

from bfcnn_pipelines.figures.style import COLOURS
from bfcnn_pipelines.results.shares import Row, Share


def plot_shares(axes: Axes, series: dict[str, tuple[dict[float, list[Row]], str]]) -> None:
    """Each series gives the rows at each level, and the column that marks a success."""
    for number, (label, (levels, column)) in enumerate(series.items()):
        shares = [Share.of(rows, column) for rows in levels.values()]
        values = np.array([share.value for share in shares])
        bars = np.abs(np.array([share.interval for share in shares]).T - values)
        apart = np.array(list(levels)) * 1.05**number
        look = ("o-", "s--", "^:")[number]
        axes.errorbar(apart, values, bars, fmt=look, color=COLOURS[number], capsize=3, label=label)
    axes.set(xscale="log", ylim=(-0.04, 1.04), ylabel="share of runs, with 95% interval")
    axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.17), ncols=len(series))
