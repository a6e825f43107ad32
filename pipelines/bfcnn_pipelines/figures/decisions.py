"""What the trained network answers: heatmaps, the confusion matrix, and the fit to a number."""

from collections import Counter

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import Normalize
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from bfcnn.experiments.dataset import Dataset
from bfcnn.support.arrays import Array
from bfcnn_pipelines.figures.style import BLUE, GREY, VERMILION, literal, styled
from bfcnn_pipelines.results.heatmap import Heatmap

MOST_CLASSES = 20


def _points(surface: Heatmap, data: Dataset) -> Array:
    return data.inputs[data.train][:, [data.features.index(name) for name in surface.features]]


def _regression_panel(axes: Axes, surface: Heatmap, data: Dataset, k: int) -> None:
    """The training rows are coloured by their targets, so a good fit hides them."""
    values = data.in_units(surface.outputs)[:, :, k]
    targets = data.in_units(data.targets[data.train])[:, k]
    norm = Normalize(min(values.min(), targets.min()), max(values.max(), targets.max()))
    mesh = axes.pcolormesh(surface.x, surface.y, values, cmap="cividis", norm=norm)
    x, y = _points(surface, data).T
    label = "training row, in the colour of its target"
    axes.scatter(x, y, 30, targets, cmap="cividis", norm=norm, edgecolors="white", label=label)
    axes.figure.colorbar(mesh, ax=axes, label=literal(data.outputs[k]), shrink=0.85)


def _decision_panel(axes: Axes, surface: Heatmap, data: Dataset, k: int) -> None:
    values = surface.outputs[:, :, k]
    # Centred on 0.5 and stretched to the outputs, which may all lie close to it.
    reach = max(float(np.abs(values - 0.5).max()), 0.01)
    mesh = axes.pcolormesh(
        surface.x, surface.y, values, cmap="cividis", vmin=0.5 - reach, vmax=0.5 + reach
    )
    if values.min() < 0.5 < values.max():
        for colour, width, dash in (("black", 3, "solid"), ("white", 1.6, "dashed")):
            axes.contour(
                surface.x,
                surface.y,
                values,
                [0.5],
                colors=colour,
                linewidths=width,
                linestyles=dash,
            )
    points, high = _points(surface, data), data.targets[data.train, k] > 0.5
    size = 90 if len(points) <= 20 else 22
    for rows, marker, face, edge, label in (
        (high, "o", "white", "black", "target above 0.5"),
        (~high, "s", "black", "white", "target below"),
    ):
        x, y = points[rows].T
        axes.scatter(
            x, y, size, face, marker=marker, edgecolors=edge, label=label, zorder=3, clip_on=False
        )
    axes.plot([], [], "k--", label="output 0.5")
    axes.figure.colorbar(mesh, ax=axes, label="output (µM)", shrink=0.85).ax.axhline(0.5, color="w")


def _grid(panels: list[tuple[Heatmap, Dataset, int, str]], columns: int, title: str) -> Figure:
    rows = -(-len(panels) // columns)
    figure = Figure((max(5.4, 4.5 * columns), 3.6 * rows + 1))
    for number, (surface, data, k, name) in enumerate(panels, 1):
        axes = figure.add_subplot(rows, columns, number)
        (_regression_panel if data.is_regression else _decision_panel)(axes, surface, data, k)
        axes.set(xlabel=literal(surface.features[0]), ylabel=literal(surface.features[1]))
        axes.set_title(name, pad=9)
        axes.set_box_aspect(1)
    figure.suptitle(title)
    figure.legend(*axes.get_legend_handles_labels(), loc="outside lower center", ncols=3)
    return figure


@styled
def heatmap_figure(surface: Heatmap, data: Dataset) -> Figure:
    panels = [(surface, data, k, f"output {literal(name)}") for k, name in enumerate(data.outputs)]
    title = f"Feedforward chemistry ({surface.engine})"
    title += "\nother inputs at their medians" * (len(data.features) > 2)
    return _grid(panels[:MOST_CLASSES], min(3, len(panels)), title)


@styled
def heatmaps_figure(surfaces: dict[str, tuple[Heatmap, Dataset]], title: str) -> Figure:
    """The first output of several networks, two in a row."""
    return _grid([(*pair, 0, name) for name, pair in surfaces.items()], 2, title)


@styled
def confusion_figure(data: Dataset, outputs: Array, engine: str) -> Figure:
    rows, which = (data.test, "Held-out") if len(data.test) else (data.train, "Training")
    wanted, got = data.decisions(data.targets[rows]), data.decisions(outputs[rows])
    labels = sorted(name for name, _ in Counter(wanted + got).most_common(MOST_CLASSES))
    pairs = Counter(zip(wanted, got, strict=True))
    counts = np.array([[pairs[true, decided] for decided in labels] for true in labels])
    figure = Figure((5.6, 4.8))
    axes = figure.subplots()
    cells, whole = axes.imshow(counts, cmap="Blues", vmin=0), MaxNLocator(integer=True)
    figure.colorbar(cells, label="rows", shrink=0.8, ticks=whole)
    for (i, j), count in np.ndenumerate(counts):
        colour = "white" if count > counts.max() / 2 else "black"
        axes.text(j, i, str(count or ""), ha="center", va="center", color=colour)
    names = [literal(label) for label in labels]
    slant = 30 if sum(map(len, names)) > 30 else 0
    axes.set_xticks(range(len(names)), names, rotation=slant, ha="right" if slant else "center")
    axes.set_yticks(range(len(names)), names)
    axes.set(xlabel="decided by the chemistry", ylabel="true", title=f"{which} rows ({engine})")
    return figure


@styled
def fit_figure(data: Dataset, outputs: Array, engine: str) -> Figure:
    """Each row's answer against its target, in the target's own units."""
    names = data.outputs[:MOST_CLASSES]
    columns = min(3, len(names))
    rows = -(-len(names) // columns)
    figure = Figure((max(5.0, 3.8 * columns), 3.7 * rows + 0.9))
    wanted, got = data.in_units(data.targets), data.in_units(outputs)
    for k, name in enumerate(names):
        axes = figure.add_subplot(rows, columns, k + 1)
        for part, marker, colour, label in (
            (data.train, "o", BLUE, "training"),
            (data.test, "s", VERMILION, "held out"),
        ):
            if len(part):
                x, y = wanted[part, k], got[part, k]
                axes.plot(x, y, marker, color=colour, markersize=4, alpha=0.7, label=label)
        ends = wanted[:, k].min(), wanted[:, k].max()
        axes.plot(ends, ends, ":", color=GREY, label="a perfect answer")
        axes.set(title=literal(name), xlabel="true value", ylabel="answer of the chemistry")
        axes.set_box_aspect(1)
    figure.suptitle(f"Feedforward chemistry ({engine})")
    figure.legend(*axes.get_legend_handles_labels(), loc="outside lower center", ncols=3)
    return figure
