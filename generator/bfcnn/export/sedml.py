"""SED-ML: the training time course, and the scan that gives the decision heatmap."""

import re
from collections.abc import Iterable, Mapping, Sequence
from math import ceil
from typing import Any
from xml.etree import ElementTree as ET

import numpy as np

from bfcnn.chemistry.network import Network, Observable
from bfcnn.chemistry.reactions import Species
from bfcnn.compiler.feedforward import FeedforwardModel
from bfcnn.compiler.training import TrainingModel
from bfcnn.experiments.dataset import Dataset
from bfcnn.export.metadata import counts_molecules
from bfcnn.export.sbml_direct import NAMESPACE
from bfcnn.support.arrays import Array

RELATIVE_TOLERANCE = 1e-9
ABSOLUTE_TOLERANCE = 1e-14
STEP_LIMIT = 10_000_000
MOST_POINTS = 5000
MOST_PHASES = 40
SCAN_POINTS = 10

_HARMLESS = re.compile(r"[\w .,()/%-]+", re.ASCII)

Quantity = Species | Observable


def time_course(model: TrainingModel, iterations: int) -> tuple[float, int]:
    """The duration, which ends at the last iteration's reading, and the number of intervals."""
    clock, readings = model.clock, model.learner.readings
    rounds, last = divmod(iterations - 1, len(readings))
    early = (len(clock.species) - clock.species.index(readings[last]) - 0.75) * clock.tick
    ticks = len(clock.species) // len(readings) * iterations
    return round((rounds + 1) * clock.period - early, 2), min(MOST_POINTS, 4 * ticks)


def _plots(model: TrainingModel) -> dict[str, Sequence[Quantity]]:
    return {
        "clock": model.clock.phases[:MOST_PHASES],
        "weights": model.weights,
        **({"errors": model.errors} if model.errors else {"outputs": model.outputs}),
        "gate": [model.gate],
    }


def training_sedml(model: TrainingModel, network: Network, source: str, iterations: int) -> str:
    """`network` is the model's, as it stands in `source`."""
    return course_sedml(network, source, *time_course(model, iterations), _plots(model))


def course_sedml(
    network: Network,
    source: str,
    duration: float,
    intervals: int,
    plots: Mapping[str, Sequence[Quantity]],
) -> str:
    """A time course, with a plot for each entry of `plots` and a report of them all."""
    document = _Document(network, source, 0, duration, intervals)
    time = document.generator("time", "time (s)", "run", None)
    columns = [time]
    for title, quantities in plots.items():
        plot = _add(document.outputs, "plot2D", id=f"plot_{title}", name=title.capitalize())
        curves = _add(plot, "listOfCurves")
        for quantity in quantities:
            y = document.generator(quantity.id, quantity.id, "run", quantity)
            axes = {
                "logX": "false",
                "logY": "false",
                "type": "points",
                "xDataReference": time,
                "yDataReference": y,
            }
            _add(curves, "curve", id=f"curve_{quantity.id}", name=quantity.id, **axes)
            columns.append(y)
    document.report(columns)
    return document.text()


def heatmap_sedml(model: FeedforwardModel, data: Dataset, source: str, nested: bool) -> str:
    """A scan of the first two inputs over the data's range. Any others stay at their medians.

    By the standard, an inner scan that resets the model erases the outer scan's value, so the grid
    is one list of points. COPASI would scan each of the two lists against the other, and resets
    only the time course; it gets the `nested` form.
    """
    # Tellurium cannot record a single time, so each grid point is read twice, a second apart.
    done = ceil(model.circuit.duration)
    document = _Document(model.network, source, done, done + 1, 1)
    scaled = data.scaled(data.inputs[data.train])
    low = scaled.min(axis=0)
    high = np.where(np.ptp(scaled, axis=0) > 0, scaled.max(axis=0), low + 1)
    # A scan moves one species, so the minus rail holds the range's negative part throughout.
    below = np.maximum(-low, 0.0)
    changes = _add(document.model, "listOfChanges")
    for x, minus, median in zip(model.inputs, below, np.median(scaled, axis=0), strict=True):
        for rail, value in zip(x, (median + minus, minus), strict=True):
            target = f"{_target(rail)}/@initialConcentration"
            _add(changes, "changeAttribute", target=target, newValue=float(value))
    task, scanned = "run", range(min(2, len(model.inputs)))
    ranges = {
        model.inputs[j].plus: np.linspace(low[j], high[j], SCAN_POINTS) + below[j] for j in scanned
    }
    if nested:
        for j, (rail, values) in enumerate(ranges.items(), 1):
            task = document.scan(f"scan{j}", task, {rail: values})
    else:
        grid = (axis.ravel() for axis in np.meshgrid(*ranges.values()))
        task = document.scan("scan", task, dict(zip(ranges, grid, strict=True)))
    axes = []
    for j in scanned:
        unscale = float(data.span[j]), float(data.offset[j] - below[j] * data.span[j])
        # Tellurium pastes names into Python code, so only harmless ones go in.
        name = data.features[j] if _HARMLESS.fullmatch(data.features[j]) else f"input {j + 1}"
        axes.append(document.generator(f"input{j + 1}", name, task, model.inputs[j].plus, unscale))
    outputs = [document.generator(o.id, o.id, task, o) for o in model.outputs]
    # Tellurium draws a scan as points in space, and COPASI as a heatmap.
    for z in outputs if len(axes) == 2 else ():
        sides = {"xDataReference": axes[0], "yDataReference": axes[1], "zDataReference": z}
        look = {"type": "heatMap"} if nested else {"type": "parametricCurve", "style": "dots"}
        name = f"Decision surface, {z.removeprefix('data_')}"
        plot = _add(document.outputs, "plot3D", id=f"plot_{z}", name=name)
        _add(_add(plot, "listOfSurfaces"), "surface", id=f"surface_{z}", **look, **sides)
    dots = _add(_add(document.root, "listOfStyles"), "style", id="dots")
    _add(dots, "marker", type="circle", size=4)
    document.report(axes + outputs)
    return document.text()


def _tolerances(network: Network) -> tuple[float, float]:
    """Tight enough for tools to be compared. No real constant is known well enough for that."""
    relative, absolute, *_ = network.tolerance
    if network.units == "real":
        return relative, absolute
    return RELATIVE_TOLERANCE, min(ABSOLUTE_TOLERANCE, absolute)


def _add(parent: ET.Element, tag: str, **attributes: Any) -> ET.Element:
    return ET.SubElement(parent, tag, {key: str(value) for key, value in attributes.items()})


def _math(parent: ET.Element) -> ET.Element:
    return _add(parent, "math", xmlns="http://www.w3.org/1998/Math/MathML")


def _target(quantity: Quantity) -> str:
    is_species = isinstance(quantity, Species)
    kind = "listOfSpecies/sbml:species" if is_species else "listOfParameters/sbml:parameter"
    return f"/sbml:sbml/sbml:model/sbml:{kind}[@id='{quantity.id}']"


class _Document:
    """One model, one time course and the task `run`, to which the rest is added."""

    def __init__(
        self, network: Network, source: str, start: float, end: float, intervals: int
    ) -> None:
        namespaces = {"xmlns": "http://sed-ml.org/sed-ml/level1/version4", "xmlns:sbml": NAMESPACE}
        self.root = ET.Element("sedML", {**namespaces, "level": "1", "version": "4"})
        models, simulations, self.tasks, self.generators, self.outputs = (
            _add(self.root, f"listOf{kind}")
            for kind in ("Models", "Simulations", "Tasks", "DataGenerators", "Outputs")
        )
        language = "urn:sedml:language:sbml"
        self.model = _add(models, "model", id="network", language=language, source=source)
        course = _add(
            simulations,
            "uniformTimeCourse",
            id="course",
            initialTime=0,
            outputStartTime=start,
            outputEndTime=end,
            numberOfSteps=intervals,
        )
        # Gillespie's direct method; or CVODE with its two tolerances and its step limit.
        method = 29 if counts_molecules(network) else 19
        algorithm = _add(course, "algorithm", kisaoID=f"KISAO:00000{method}")
        if not counts_molecules(network):
            parameters = _add(algorithm, "listOfAlgorithmParameters")
            for term, value in zip(
                (209, 211, 415), (*_tolerances(network), STEP_LIMIT), strict=True
            ):
                _add(parameters, "algorithmParameter", kisaoID=f"KISAO:0000{term}", value=value)
        _add(self.tasks, "task", id="run", modelReference="network", simulationReference="course")

    def scan(self, id: str, inner: str, values: Mapping[Species, Array]) -> str:
        """Repeat a task from the start, for each set of values. One species gets even steps."""
        ids = {species: f"{id}_{species.id}" for species in values}
        first = next(iter(ids.values()))
        task = _add(
            self.tasks, "repeatedTask", id=id, range=first, resetModel="true", concatenate="false"
        )
        ranges, changes = _add(task, "listOfRanges"), _add(task, "listOfChanges")
        for species, own in ids.items():
            points = values[species].tolist()
            if len(values) == 1:
                limits = {"start": points[0], "end": points[-1], "numberOfSteps": len(points) - 1}
                _add(ranges, "uniformRange", id=own, type="linear", **limits)
            else:
                listed = _add(ranges, "vectorRange", id=own)
                for point in points:
                    _add(listed, "value").text = repr(point)
            where = {"modelReference": "network", "target": _target(species), "range": own}
            _add(_math(_add(changes, "setValue", **where)), "ci").text = own
        _add(_add(task, "listOfSubTasks"), "subTask", order=1, task=inner)
        return id

    def generator(
        self,
        id: str,
        name: str,
        task: str,
        quantity: Quantity | None,
        affine: tuple[float, float] = (1, 0),
    ) -> str:
        """Record a quantity, or the time for None, as `affine[0]`·value + `affine[1]`."""
        generator = _add(self.generators, "dataGenerator", id=f"data_{id}", name=name)
        what = {"target": _target(quantity)} if quantity else {"symbol": "urn:sedml:symbol:time"}
        _add(
            _add(generator, "listOfVariables"), "variable", id=f"v_{id}", taskReference=task, **what
        )
        formula = _math(generator)
        if affine == (1, 0):
            _add(formula, "ci").text = f"v_{id}"
        else:
            total = _add(formula, "apply")
            _add(total, "plus")
            product = _add(total, "apply")
            _add(product, "times")
            _add(product, "cn").text = np.format_float_positional(affine[0])
            _add(product, "ci").text = f"v_{id}"
            _add(total, "cn").text = np.format_float_positional(affine[1])
        return f"data_{id}"

    def report(self, generators: Iterable[str]) -> None:
        sets = _add(_add(self.outputs, "report", id="report", name="Results"), "listOfDataSets")
        for id in generators:
            label = id.removeprefix("data_")
            _add(sets, "dataSet", id=f"set_{label}", label=label, dataReference=id)

    def text(self) -> str:
        ET.indent(self.root)
        return f'<?xml version="1.0" encoding="UTF-8"?>\n{ET.tostring(self.root, "unicode")}\n'
