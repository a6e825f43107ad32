"""The diagrams that open a report: the network with its loop of learning, and its modules."""

from collections.abc import Iterator, Sequence
from html import escape

import numpy as np

from bfcnn.compiler.training import TrainingModel
from bfcnn.experiments.dataset import Dataset
from bfcnn.support.arrays import Array
from bfcnn.support.text import plain
from bfcnn_pipelines.figures.modules import subscripted, switches
from bfcnn_pipelines.figures.style import BLUE, VERMILION

MOST_UNITS = MOST_LABELS = 6
WIDTH, LEFT, RIGHT = 440, 115, 325
TOP, SPACING = 48, 34


def network_diagram(data: Dataset, weights: Sequence[Array], moment: str = "after training") -> str:
    """The units, joined by the signed `weights`, above the way back from outputs to weights."""
    widths = [weights[0].shape[1] - 1, *(len(matrix) for matrix in weights)]
    rows = max(2, min(max(widths), MOST_UNITS + 1))
    xs = np.linspace(LEFT, RIGHT, len(widths))
    ys = [_heights(width, rows) for width in widths]
    bottom = TOP + SPACING * (rows - 1)
    shapes = [*_edges(weights, xs, ys), *_units(widths, xs, ys)]
    shapes += [_text(LEFT - 8, 16, "inputs", "end"), _text(RIGHT + 8, 16, "outputs", "start")]
    if len(widths) > 2:
        shapes.append(_text(WIDTH / 2, 16, "hidden units"))
    for names, x, heights, anchor in (
        (data.features, LEFT - 14, ys[0], "end"),
        (data.outputs, RIGHT + 14, ys[-1], "start"),
    ):
        shapes += [_text(x, y + 4, _short(n), anchor) for n, y in zip(names, heights, strict=False)]
    shapes += _way_back(bottom)
    caption = (
        f"The network {moment}. A solid blue line is a positive weight and a dashed red one "
        "a negative weight, and thicker means larger. The biases are not drawn."
    )
    return (
        f'<figure><svg class="network" viewBox="0 0 {WIDTH} {bottom + 112}" role="img" '
        f'aria-label="A network of {"-".join(map(str, widths))} units">{"".join(shapes)}</svg>'
        f"<figcaption>{caption}</figcaption></figure>"
    )


def _heights(width: int, rows: int) -> list[float]:
    """Where a layer's units are drawn. A wide layer leaves a place for the count of the rest."""
    first = TOP + SPACING * (rows - min(width, MOST_UNITS + 1)) / 2
    return [first + SPACING * n for n in range(min(width, MOST_UNITS))]


def _edges(weights: Sequence[Array], xs: Array, ys: list[list[float]]) -> Iterator[str]:
    largest = max(np.abs(matrix[:, :-1]).max() for matrix in weights) or 1
    for n, matrix in enumerate(weights):
        for (i, j), weight in np.ndenumerate(matrix[: len(ys[n + 1]), : len(ys[n])]):
            look = f'stroke="{BLUE}"' if weight >= 0 else f'stroke="{VERMILION}" class="negative"'
            yield (
                f'<path d="M{xs[n]:.0f},{ys[n][j]:.0f}L{xs[n + 1]:.0f},{ys[n + 1][i]:.0f}" {look} '
                f'stroke-width="{0.4 + 2.8 * abs(weight) / largest:.1f}">'
                f"<title>w{n + 1}_{i + 1}_{j + 1} = {weight:.3g}</title></path>"
            )


def _units(widths: list[int], xs: Array, ys: list[list[float]]) -> Iterator[str]:
    for width, x, heights in zip(widths, xs, ys, strict=True):
        yield from (f'<circle cx="{x:.0f}" cy="{y:.0f}" r="9"/>' for y in heights)
        if width > len(heights):
            yield _text(x, heights[-1] + SPACING, f"+{width - len(heights):,}")


def _way_back(top: float) -> Iterator[str]:
    """Outputs, error, gate, weights: from right to left below the network."""
    y = top + 60
    for x, lines in (
        (300, ("error: target", "less output")),
        (160, ("gate: open if the", "error is too large")),
        (20, ("change", "the weights")),
    ):
        yield f'<rect x="{x}" y="{y}" width="120" height="44" rx="6"/>'
        yield from (_text(x + 60, y + 18 + 16 * n, line) for n, line in enumerate(lines))
    yield (
        '<marker id="tip" viewBox="0 0 8 8" refX="7" refY="4" markerWidth="6" markerHeight="6" '
        'orient="auto"><path d="M0,0L8,4L0,8z"/></marker>'
    )
    for path in (
        f"M{RIGHT},{top + 18}V{y - 2}",
        f"M300,{y + 22}h-18",
        f"M160,{y + 22}h-18",
        f"M80,{y}v-18H{LEFT + 45}V{top + 14}",
    ):
        yield f'<path class="arrow" d="{path}" marker-end="url(#tip)"/>'


def _short(name: str) -> str:
    return name if len(name) <= 14 else f"{name[:13]}…"


def _text(x: float, y: float, text: str, anchor: str = "middle") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}">{escape(plain(text))}</text>'


def module_diagram(model: TrainingModel) -> str:
    """A bar for each module, over the part of an iteration in which it runs."""
    circuit, clock = model.circuit, model.clock
    one_iteration = clock.species[: len(clock.species) // len(model.learner.readings)]
    switched = {m: switches(circuit, m) for m in (*circuit.phases, *circuit.continuous)}
    columns = clock.phases if circuit.schedule else one_iteration
    named = columns if len(columns) <= MOST_LABELS else (columns[0], columns[-1])
    header = "".join(f"<span>{subscripted(species.id)}</span>" for species in named)
    rows = [f'<span></span><div class="{"each" * (named == columns)}">{header}</div>']
    for module, own in switched.items():
        cells = "".join(
            f'<i title="{subscripted(s.id)}" class="{"on" * (s in own)}"></i>' for s in columns
        )
        bar = cells if own else '<i class="on">all the time</i>'
        rows.append(f'<a href="#{module.id}">{escape(module.title)}</a><div>{bar}</div>')
    caption = (
        "The modules, and when each runs in the first iteration. Time goes from left to right, "
        "with a column for each phase of the clock. A name leads to the module's reactions."
    )
    return (
        f'<figure><div class="timetable">{"".join(rows)}</div>'
        f"<figcaption>{caption}</figcaption></figure>"
    )
