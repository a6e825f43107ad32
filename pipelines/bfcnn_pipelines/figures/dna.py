"""One gate at work, and the formal network beside its DNA."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from math import cos, radians, sin
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from bfcnn.dna.scheme import Cascade
from bfcnn.dna.strands import Complex, Domain, Role, Top, lone
from bfcnn.support.arrays import Array
from bfcnn_pipelines.figures.style import COLOURS, GREY, literal, styled
from bfcnn_pipelines.results.dna import Findings
from bfcnn_pipelines.results.dna_verdict import time_unit
from bfcnn_pipelines.simulation.dna_trials import Attempt, Deciding, Following, Learning

_GAP, _NICK, _SPACE = 3.0, 1.0, 12.0
"""In bases: between paired strands, between top strands in a row, and between complexes."""
_SLANT = radians(35)
_HISTORY = "#AAAAAA"
_FORMAL: dict[str, Any] = {"lw": 4, "alpha": 0.3}
_DNA: dict[str, Any] = {"lw": 1.3}
_LOOKS = {"formal network": _FORMAL, "DNA": _DNA}

Point = tuple[float, float]
Stroke = list[tuple[Domain, Point, Point]]
"""A strand: each domain from 5' to 3', with where it starts and ends."""


def example(cascades: Sequence[Cascade]) -> Cascade:
    """A gate that shows all steps and fits on a page: two reactants and, at best, two products."""

    def merit(cascade: Cascade) -> tuple[int, ...]:
        reactants, products = cascade.reaction.reactants, cascade.reaction.products
        return len(reactants), -abs(len(products) - 2), len({*reactants, *products})

    return max(cascades, key=merit)


@styled
def gate_figure(cascade: Cascade) -> Figure:
    reaction = cascade.reaction
    ids = dict.fromkeys(s.id for s in reaction.reactants + reaction.products)
    colours = {id: COLOURS[n % len(COLOURS)] for n, id in enumerate(ids)}
    reversible = reaction.order == 2
    steps = [step for n, step in enumerate(cascade.steps) if not (reversible and n == 1)]
    figure = Figure(figsize=(10.5, 1.2 + 1.35 * len(steps)))
    axes = figure.subplots()
    for n, (reactants, products) in enumerate(steps):
        if reactants[1].role is Role.TRANSLATOR:  # It releases its strands with their histories.
            tops = zip(products, reactants[1].tops, strict=False)
            products = (*(lone(p.id, p.name, p.role, top.strand) for p, top in tops), products[-1])
        x, y = 0.0, -48.0 * n
        signs = ["+", "⇌" if reversible and n == 0 else "→", *"+" * (len(products) - 1), ""]
        for complex, sign in zip(reactants + products, signs, strict=True):
            x = _draw(axes, complex, (x, y), colours) + _SPACE
            axes.text(x - _SPACE / 2, y + 1, sign, ha="center", va="center", size=13)
    axes.set_aspect("equal")
    axes.set_axis_off()
    axes.margins(0.01, 0.08)
    keys = [Line2D([], [], color=c, lw=3, label=literal(id)) for id, c in colours.items()]
    keys.append(Line2D([], [], color=_HISTORY, lw=3, label="history"))
    figure.legend(handles=keys, loc="outside lower center", ncols=min(7, len(keys)))
    figure.suptitle(f"The DNA for {literal(str(reaction))}")
    return figure


def _draw(axes: Axes, complex: Complex, origin: Point, colours: dict[str, str]) -> float:
    """Draw a complex to the right of `origin`, and give where it ends."""
    strokes = list(_strokes(complex))
    xs = [x for stroke in strokes for _, *ends in stroke for x, _ in ends]
    shift = np.array([origin[0] - min(xs), origin[1]])
    for stroke in strokes:
        for domain, start, end in stroke:
            colour = colours.get(domain.name.removesuffix("*").rpartition("_")[0], _HISTORY)
            width = 3.4 if domain.bases < 10 else 1.6
            axes.plot(
                *(shift + np.array([start, end])).T, color=colour, lw=width, solid_capstyle="butt"
            )
        axes.plot(*(shift + stroke[-1][2]), "o", color="black", ms=2.5)
    label = complex.id if complex.role is Role.SIGNAL else complex.name.partition(" of ")[0]
    middle = origin[0] + (max(xs) - min(xs)) / 2
    text = literal(label if complex.role is Role.SIGNAL else label.replace("_", " "))
    axes.text(middle, origin[1] - 4, text, ha="center", va="top", size=9, color=GREY)
    return origin[0] + max(xs) - min(xs)


def _strokes(complex: Complex) -> Iterator[Stroke]:
    if not complex.bottom:
        yield _along(complex.strands[0], (0.0, _GAP / 2), 0.0)
        return
    x = 0.0
    for part in complex.row:
        paired = part.paired if isinstance(part, Top) else (part,)
        end = x + sum(domain.bases for domain in paired)
        if isinstance(part, Top):
            back = sum(domain.bases for domain in part.head)
            start = (x - back * cos(_SLANT), _GAP + back * sin(_SLANT))
            yield [
                *_along(part.head, start, -_SLANT),
                *_along(paired, (x, _GAP), 0.0),
                *_along(part.tail, (end - _NICK, _GAP), _SLANT),
            ]
        x = end
    yield _along(complex.bottom, (x, 0.0), radians(180))


def _along(domains: Sequence[Domain], start: Point, angle: float) -> Stroke:
    reach = [0, *accumulate(domain.bases for domain in domains)]
    points = [(start[0] + r * cos(angle), start[1] + r * sin(angle)) for r in reach]
    return list(zip(domains, points, points[1:], strict=False))


@styled
def comparison_figure(findings: Findings) -> Figure:
    trial, formal, course = findings.trial, findings.formal, findings.course
    name, length = time_unit(findings.end_time)
    scale = findings.system.seconds / length
    figure = Figure(figsize=(10.5, 3.9))
    if isinstance(trial, Deciding):
        _parity(figure.subplots(), formal, course)
        return figure
    if isinstance(trial, Learning):
        panels = list(figure.subplots(1, 2))
        for each, look in ((formal, _FORMAL), (course, _DNA)):
            _learning(panels, trial, each, each.times * scale, look)
    else:
        assert isinstance(trial, Following)
        panels = [figure.subplots()]
        for each, look in ((formal, _FORMAL), (course, _DNA)):
            for n, observable in enumerate(trial.observables[: len(COLOURS)]):
                label = literal(observable.id) if each is course else None
                y = each.outputs[:, n]
                panels[0].plot(each.times * scale, y, color=COLOURS[n], label=label, **look)
        panels[0].set_ylabel("formal concentration")
    for axes in panels:
        axes.set_xlabel(f"time ({name})")
    keys = [Line2D([], [], color=GREY, label=k, **v) for k, v in _LOOKS.items()]
    keys += panels[0].get_legend_handles_labels()[0]
    figure.legend(handles=keys, loc="outside upper center", ncols=8)
    return figure


def _learning(
    panels: Sequence[Axes], trial: Learning, course: Attempt, times: Array, look: dict[str, Any]
) -> None:
    """For a few rows each one's first output; for many, the mean error of each pass."""
    data = trial.experiment.data
    if (size := len(data.train)) <= len(COLOURS):
        for colour, row in zip(COLOURS, np.sort(data.train), strict=False):
            own = course.rows == row
            label = f"row {row + 1}, target {data.targets[row, 0]:g}" if look is _DNA else None
            panels[0].plot(times[own], course.outputs[own, 0], color=colour, label=label, **look)
        panels[0].set_ylabel("output 1")
    else:
        errors = np.abs(course.outputs - data.targets[course.rows]).mean(axis=1)
        whole = len(errors) // size * size
        means = errors[:whole].reshape(-1, size).mean(axis=1)
        panels[0].plot(times[size - 1 : whole : size], means, color=COLOURS[0], **look)
        panels[0].set_ylabel("mean error in a pass")
    gate = course.states[:, trial.network.index[trial.model.learner.gate]]
    panels[1].plot(times, gate, color=GREY, **look)
    panels[1].set_ylabel("gate")


def _parity(axes: Axes, formal: Attempt, course: Attempt) -> None:
    axes.plot([0, 1], [0, 1], color=_HISTORY, lw=1)
    axes.plot(formal.result.ravel(), course.result.ravel(), "o", color=COLOURS[0], ms=5)
    axes.set(xlabel="formal output", ylabel="output as DNA", aspect="equal")
