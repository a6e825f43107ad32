"""Train a network in which each reaction has a wrong constant of its own."""

import threading
from dataclasses import replace
from itertools import count
from typing import NamedTuple

import numpy as np

from bfcnn.compiler.training import training_model
from bfcnn.designs import arithmetic
from bfcnn.experiments.experiment import Experiment
from bfcnn.loading.stored import to_json
from bfcnn.support.arrays import Array
from bfcnn_pipelines import engines
from bfcnn_pipelines.engines.simulator import Snapshot, SolverError
from bfcnn_pipelines.results.shares import Row
from bfcnn_pipelines.simulation.history import History, Record
from bfcnn_pipelines.studies import learning

ALL = "all"
RUNAWAY = 10
"""In lockstep, a run has diverged once a concentration is this many times too high."""

_worker = threading.local()


def iteration_limit(experiment: Experiment) -> int:
    """In lockstep a run gets twice the iterations of exact arithmetic, and two passes."""
    if not learning.in_lockstep(experiment):
        return experiment.max_iterations
    exact = arithmetic(experiment).iterations()
    return min(experiment.max_iterations, 2 * (exact + len(experiment.batches)))


class Run(NamedTuple):
    """A run that broke down has a `message`, and `outputs` only if they could still be read.

    They are what the disturbed chemistry itself gave for the training rows, in its last pass.
    """

    record: Record
    accuracy: float | None
    outputs: Array | None = None
    message: str = ""


class Bench:
    """A model that is loaded once, for any constants and any initial weights."""

    def __init__(self, experiment: Experiment) -> None:
        self.experiment, self._limit = experiment, iteration_limit(experiment)
        model, numbers = training_model(experiment), count()
        circuit = model.circuit.rewritten(lambda r: r.at(replace(r.rate, role=f"n{next(numbers)}")))
        self._model, network = replace(model, circuit=circuit), circuit.network
        self._simulator = engines.load(experiment.engine, circuit)
        self.owners = np.array([m.id for m, part in circuit.reactions.items() for _ in part])
        self._constants = np.array([reaction.k for reaction in network.reactions])
        rails = {species for weight in model.weights for species in weight.plus + weight.minus}
        self._keeps_weights = np.array([rails.isdisjoint(r.change) for r in network.reactions])
        self._ceiling = np.inf
        self._starts = {experiment.seed: np.array(network.initial)}
        self._undisturbed: dict[int, Run] = {}
        if self.undisturbed(0).accuracy is not None and learning.in_lockstep(experiment):
            self._ceiling = RUNAWAY * max(self._simulator.state.max(), *network.initial)

    def undisturbed(self, number: int) -> Run:
        """The run from the initial weights of this member, with every constant right."""
        if (seed := learning.of_member(self.experiment, number).seed) not in self._undisturbed:
            try:
                self._undisturbed[seed] = self.run(number, np.ones_like(self._constants))
            except SolverError as error:
                self._undisturbed[seed] = Run(
                    History(self._model).record(), None, message=str(error)
                )
        return self._undisturbed[seed]

    def run(self, number: int, factors: Array) -> Run:
        simulator, history = self._simulator, History(self._model)
        simulator.set_constants(self._constants * factors)
        simulator.restore(Snapshot(0.0, self._start(number)))
        try:
            while history.continues(self._limit):
                if history.observe(simulator).state.max() > self._ceiling:
                    run = self._read(history.record(), history)
                    return run._replace(message="the concentrations ran away.")
            record = history.record()
            if not learning.in_lockstep(self.experiment):
                # A row is read after it was taught, which would flatter a network that forgets.
                simulator.set_constants(self._constants * factors * self._keeps_weights)
                for _ in self.experiment.batches:
                    history.observe(simulator)
        except learning.BREAKDOWNS as error:
            return Run(history.record(), None, message=str(error))
        return self._read(record, history)

    def _start(self, number: int) -> Array:
        own = learning.of_member(self.experiment, number)
        if own.seed not in self._starts:
            initial = {s.id: s.initial for s in training_model(own).network.species}
            self._starts[own.seed] = np.array([initial[s.id] for s in self._model.network.species])
        return self._starts[own.seed]

    def _read(self, training: Record, history: History) -> Run:
        data, batches, record = self.experiment.data, self.experiment.batches, history.record()
        recent = sorted(range(len(record.gate))[-len(batches) :], key=lambda i: i % len(batches))
        fed = [batches[i % len(batches)] for i in recent]
        outputs = np.concatenate(
            [
                record.outputs[i].reshape(self.experiment.batch_size, -1)[: len(rows)]
                for i, rows in zip(recent, fed, strict=True)
            ]
        )
        return Run(training, learning.score(data, np.concatenate(fed), outputs), outputs)


def measure(experiment: Experiment, member: Row) -> list[Row]:
    if getattr(_worker, "key", None) != (key := to_json(experiment)):
        _worker.bench, _worker.key = Bench(experiment), key
    bench: Bench = _worker.bench
    first = bench.undisturbed(0)
    if first.accuracy is None:
        raise SolverError(f"the run breaks down even when it is not disturbed: {first.message}")
    own = bench.undisturbed(member["seed"])
    reference = max(first.accuracy, own.accuracy or first.accuracy)
    needed = learning.needed(experiment.data, reference)

    normal = np.random.default_rng([experiment.seed, member["seed"]]).normal(size=len(bench.owners))
    disturbed = (bench.owners == member["module"]) | (member["module"] == ALL)
    record, accuracy, _, message = bench.run(
        member["seed"], np.exp(member["spread"] * normal * disturbed)
    )
    row: Row = {
        "learned": int(not message and accuracy is not None and accuracy >= needed),
        "terminated": int(record.terminated),
        "iterations": len(record.gate),
        "reference": reference,
        "message": message,
    }
    if accuracy is not None:
        row["accuracy"] = accuracy
        if own.accuracy is not None:
            row["weight_shift"] = float(np.abs(record.weights[-1] - own.record.weights[-1]).max())
    return [row]
