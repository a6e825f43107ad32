"""The jobs on which the formal network and its DNA are compared."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from bfcnn.chemistry.network import Network, Observable
from bfcnn.compiler.feedforward import feedforward_model
from bfcnn.compiler.training import training_model
from bfcnn.dna.system import require_bimolecular
from bfcnn.experiments.experiment import Experiment
from bfcnn.experiments.weights import Weights
from bfcnn.export.sedml import MOST_PHASES, Quantity
from bfcnn.support.arrays import Array, Indices
from bfcnn.support.errors import InputError, option
from bfcnn_pipelines.engines.simulator import Simulator, Snapshot
from bfcnn_pipelines.simulation.history import DivergenceError, History, weights_in
from bfcnn_pipelines.simulation.predictor import Predictor
from bfcnn_pipelines.simulation.pulse import ClockError
from bfcnn_pipelines.simulation.reader import Reader
from bfcnn_pipelines.support.progress import progress_bar

CLOSE = 0.05
"""Two outputs agree if they differ by no more than this."""
LEARNED, FITTED = 0.9, 0.8
"""The share of rows that a classifier must decide correctly, and the R² of a regression."""
MOST_ROWS = 30
SAMPLES = 400
PATIENCE = 1.25


@dataclass(frozen=True, eq=False)
class Attempt:
    """One simulation in formal units, with a row of `outputs` and of `states` for each reading.

    `rows` says which row of the data a reading belongs to, and `last` are the readings that hold
    the result. `fault` says why the job was not done, and is None if it was.
    """

    times: Array
    outputs: Array
    states: Array
    rows: Indices
    last: Indices
    fault: str | None
    stopped: bool | None = None

    @property
    def result(self) -> Array:
        return self.outputs[self.last]

    @property
    def levels(self) -> Array:
        """Each species' mean over the readings of the result."""
        return np.asarray(self.states[self.last].mean(axis=0))

    @property
    def interval(self) -> float:
        """The mean time between the readings of the result."""
        return float(np.diff(self.times, prepend=0.0)[self.last].mean())

    def difference(self, other: "Attempt") -> float | None:
        """The largest difference between the results, if both came to one."""
        if not len(self.last) or len(self.last) != len(other.last):
            return None
        return float(np.abs(self.result - other.result).max())


class Trial(ABC):
    """`goal` says in a word or two what success is. `plots` are what a time course should show."""

    network: Network
    goal: str
    plots: dict[str, list[Quantity]]

    @abstractmethod
    def run(
        self, simulator: Simulator, formal: Attempt | None, like: Attempt | None = None
    ) -> Attempt:
        """Do the job from the start. Give up if it takes much longer than the course `like`."""

    def results(self, formal: Attempt, course: Attempt) -> dict[str, Any]:
        """The entries of the summary that belong to this kind of job."""
        return {
            "outputs": course.result.tolist(),
            "formal_outputs": formal.result.tolist(),
        }


class Learning(Trial):
    """Train until the gate shuts. The result is each row's outputs in the last pass."""

    goal = "learns"

    def __init__(self, experiment: Experiment) -> None:
        self.experiment, self.model = experiment, training_model(experiment)
        self.network = self.model.network
        require_bimolecular(self.network)
        if experiment.max_iterations < (rows := len(experiment.data.train)):
            raise InputError(
                f"a comparison needs a whole pass over the {rows:,} training rows. "
                f"Raise {option('max_iterations', ...)}."
            )
        self.plots = {
            "outputs": list(self.model.outputs),
            "gate": [self.model.gate],
            "weights": list(self.model.weights[:MOST_PHASES]),
        }

    def run(
        self, simulator: Simulator, formal: Attempt | None, like: Attempt | None = None
    ) -> Attempt:
        train, limit = self.experiment.data.train, self.experiment.max_iterations
        if like:
            limit = min(limit, max(round(PATIENCE * len(like.times)), 2 * len(train)))
        history, states, fault = History(self.model), [], None
        simulator.reset()
        try:
            with progress_bar("training", limit, "rows") as bar:
                while history.continues(limit):
                    states.append(history.observe(simulator).state)
                    bar.update()
        except (ClockError, DivergenceError) as error:
            if formal is None:
                raise
            fault = "the clock stops" if isinstance(error, ClockError) else "it diverges"
        record = history.record()
        rows = train[record.batch - 1]
        last = np.arange(len(rows))[-len(train) :]
        if not fault and len(set(rows[last])) < len(train):
            fault = "the clock skips rows"
        last = last[:0] if fault else last[rows[last].argsort()]
        fault = fault or self._fault(record.outputs[last], states[-1])
        table = np.reshape(states, (len(rows), len(self.network.species)))
        return Attempt(record.time, record.outputs, table, rows, last, fault, record.terminated)

    def results(self, formal: Attempt, course: Attempt) -> dict[str, Any]:
        pointers = [self.model.learner.pointers[n].id for n in self.experiment.data.train.argsort()]
        return {**super().results(formal, course), "pointer_species": pointers}

    def _fault(self, outputs: Array, state: Array) -> str | None:
        """An output is read just after its row was taught, so the weights must pass alone too."""
        data, weights = self.experiment.data, weights_in(state, self.model, self.experiment)
        rows = np.sort(data.train)
        return _mistakes(self.experiment, rows, outputs) or _mistakes(
            self.experiment, rows, self._predictor(weights, data.inputs[rows], None)
        )

    @cached_property
    def _predictor(self) -> Predictor:
        return Predictor(self.experiment, "roadrunner")


class Deciding(Trial):
    """Run training rows through a trained forward network, each in a fresh tube."""

    goal = "answers correctly"

    def __init__(self, experiment: Experiment, weights: Weights) -> None:
        self.experiment, self.model = experiment, feedforward_model(experiment, weights)
        self.network = self.model.network
        self.plots = {"outputs": list(self.model.outputs)}
        train = np.sort(experiment.data.train)
        self.rows = train[:: -(-len(train) // MOST_ROWS)]

    def run(
        self, simulator: Simulator, formal: Attempt | None, like: Attempt | None = None
    ) -> Attempt:
        data, duration = self.experiment.data, self.model.circuit.duration
        start, states = np.array(self.network.initial), []
        rails = np.array([[self.network.index[rail] for rail in x] for x in self.model.inputs]).T
        for x in data.scaled(data.inputs[self.rows]):
            start[rails] = np.maximum([x, -x], 0)
            simulator.restore(Snapshot(0.0, start))
            simulator.advance(duration)
            states.append(simulator.state)
        read = Reader(self.network, self.model.outputs)
        outputs = np.array([read(state) for state in states])
        fault = _mistakes(self.experiment, self.rows, outputs)
        times, everything = np.full(len(states), duration), np.arange(len(states))
        return Attempt(times, outputs, np.array(states), self.rows, everything, fault)


class Following(Trial):
    """Follow the formal time course of the observables or, without any, of all species."""

    goal = "follows the formal network"

    def __init__(self, network: Network, duration: float) -> None:
        self.network, self.duration = network, duration
        self.observables = list(network.observables) or [
            Observable(species.id, species.name, (species,)) for species in network.species
        ]
        self.plots = {"course": [*(network.observables or network.species)][:MOST_PHASES]}

    def run(
        self, simulator: Simulator, formal: Attempt | None, like: Attempt | None = None
    ) -> Attempt:
        read, states = Reader(self.network, self.observables), []
        simulator.reset()
        for _ in range(SAMPLES):
            simulator.advance(self.duration / SAMPLES)
            states.append(simulator.state)
        outputs, fault = np.array([read(state) for state in states]), None
        if formal:
            scale = max(float(np.abs(formal.outputs).max()), np.finfo(float).tiny)
            if (off := np.abs(outputs - formal.outputs).max() / scale) > CLOSE:
                fault = f"it strays by {off:.0%} of the largest formal value"
        readings = np.arange(SAMPLES)
        times = (readings + 1) * self.duration / SAMPLES
        return Attempt(times, outputs, np.array(states), 0 * readings, readings, fault)

    def results(self, formal: Attempt, course: Attempt) -> dict[str, Any]:
        ids = [observable.id for observable in self.observables]
        return {
            "final": dict(zip(ids, course.outputs[-1].tolist(), strict=True)),
            "formal_final": dict(zip(ids, formal.outputs[-1].tolist(), strict=True)),
        }


def _mistakes(experiment: Experiment, rows: Indices, outputs: Array) -> str | None:
    data = experiment.data
    if data.is_regression:
        fit = data.r2(rows, outputs)
        return None if fit is None or fit >= FITTED else f"its R² is only {fit:.2f}"
    accuracy = data.accuracy(rows, outputs)
    return None if accuracy >= LEARNED else f"it decides only {accuracy:.0%} of the rows correctly"
