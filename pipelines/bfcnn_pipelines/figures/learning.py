"""A run, iteration by iteration: errors, gate and weights."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from bfcnn.designs import arithmetic
from bfcnn.experiments.weights import flatten
from bfcnn.support.arrays import Array
from bfcnn_pipelines.figures.style import BLUE, GREY, ORANGE, VERMILION, line, styled
from bfcnn_pipelines.results.outcome import Outcome
from bfcnn_pipelines.simulation.training import shown_weights

FEW = 40
MOST_NAMES = 12


def _axes(outcome: Outcome, title: str, ylabel: str) -> tuple[Figure, Axes]:
    figure = Figure((6.2, 3.7))
    axes = figure.subplots()
    axes.set(title=f"{title} ({outcome.experiment.engine})", xlabel="iteration", ylabel=ylabel)
    axes.xaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1))
    return figure, axes


def _errors(outcome: Outcome) -> tuple[Array, str]:
    """The largest in each iteration, and whose they are.

    A design without a species for the error moves its weights while a row is taught, so the output
    that is read afterwards flatters it. Its error is that of the weights which met the row.
    """
    record, experiment = outcome.record, outcome.experiment
    if record.errors.size:
        return np.abs(record.errors).max(axis=1), "chemistry"
    exact, batches = arithmetic(experiment), experiment.batches
    before = [flatten(experiment.weights.signed), *record.weights[:-1]]
    steps = (
        exact.step(experiment.weights.shaped(weights), batches[batch - 1])
        for weights, batch in zip(before, record.batch, strict=True)
    )
    return np.array([np.abs(step.errors).max() for step in steps]), "chemistry's weights"


@styled
def learning_figure(outcome: Outcome) -> Figure:
    figure, axes = _axes(outcome, "Learning curve", "largest error in the iteration")
    (errors, whose), exact = _errors(outcome), outcome.exact.errors
    x, batches = np.arange(1, len(errors) + 1), len(outcome.experiment.batches)
    if len(errors) <= FEW:
        axes.plot(x, errors, "o-", color=BLUE, label=whose)
        axes.plot(
            range(1, len(exact[: 2 * FEW]) + 1),
            exact[: 2 * FEW],
            "x--",
            color=ORANGE,
            label="exact arithmetic",
        )
    else:
        window = min(max(batches, 2), len(errors) // 4)
        axes.plot(x, errors, ".", color=BLUE, alpha=0.25, markersize=3, label="each iteration")
        for values, colour, dash, label in (
            (errors, BLUE, "-", f"{whose}, mean of {window}"),
            (exact, ORANGE, "--", "exact arithmetic"),
        ):
            if len(values) >= window:
                mean = np.convolve(values, np.full(window, 1 / window), "valid")
                axes.plot(
                    np.arange(len(mean)) + (window + 1) / 2, mean, dash, color=colour, label=label
                )
    axes.axhline(outcome.experiment.threshold, color=GREY, linestyle=":", label="threshold")
    figure.legend(loc="outside lower center", ncols=2)
    return figure


@styled
def gate_figure(outcome: Outcome) -> Figure:
    figure, axes = _axes(outcome, "The gate that allows an update", "gate (µM)")
    gate, updates = outcome.record.gate, outcome.record.updates
    x = np.arange(1, len(gate) + 1)
    shut = ~np.isin(x, updates)
    size = 7 if len(x) <= FEW else 2.5
    axes.plot(
        x[~shut], gate[~shut], "o", color=BLUE, markersize=size, label=f"open: {len(updates):,}"
    )
    axes.plot(
        x[shut], gate[shut], "s", color=VERMILION, markersize=size, label=f"shut: {shut.sum():,}"
    )
    top, learner = max(1.0, gate.max()), outcome.model.learner
    if learner.judgment:
        axes.set_ylim(-0.06 * top, 1.06 * top)
    else:
        # A gate that is not set in one go fades through several powers of ten.
        axes.set_yscale("symlog", linthresh=learner.shut / 10)
        axes.set_ylim(-learner.shut / 50, 1.5 * top)
        axes.axhline(learner.shut, color=GREY, linestyle=":", label="counts as shut below this")
    figure.legend(loc="outside lower center", ncols=3)
    return figure


@styled
def weights_figure(outcome: Outcome) -> Figure:
    weights = outcome.model.weights
    shown = shown_weights(len(weights))
    title = "Weights" if len(shown) == len(weights) else f"{len(shown)} of {len(weights):,} weights"
    figure, axes = _axes(outcome, title, "change since the start (µM)")
    start, few = flatten(outcome.experiment.weights.signed), len(shown) <= MOST_NAMES
    ends = np.cumsum([matrix.size for matrix in outcome.weights.signed])
    legend = {}
    for number, i in enumerate(shown):
        layer = int(np.searchsorted(ends, i, "right"))
        label, look = (weights[i].id, number) if few else (f"layer {layer + 1}", layer)
        values = np.append(0, outcome.record.weights[:, i] - start[i])
        (legend[label],) = axes.plot(values, linewidth=1.3 if few else 0.8, **line(look))
    figure.legend(legend.values(), legend, loc="outside right center")
    return figure
