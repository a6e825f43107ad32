"""Observe a training model, one iteration at a time, and keep what was read."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from bfcnn.compiler.training import TrainingModel
from bfcnn.experiments.experiment import Experiment
from bfcnn.experiments.weights import Weights
from bfcnn.support.arrays import Array, Indices
from bfcnn_pipelines.engines.simulator import Simulator, Snapshot, SolverError
from bfcnn_pipelines.simulation.pulse import Pulse, Watcher
from bfcnn_pipelines.simulation.reader import Reader

_LEADING = ("iteration", "time", "batch", "gate")


class DivergenceError(SolverError):
    """The chemistry ran away."""


class History:
    """One row for each iteration, read after its update."""

    def __init__(self, model: TrainingModel) -> None:
        self.model = model
        self._observables = [model.gate, *model.errors, *model.outputs, *model.weights]
        self.columns = [*_LEADING[:3], *(observable.id for observable in self._observables)]
        self.rows: list[Array] = []
        self.quiet = 0
        self._read = Reader(model.network, self._observables)
        self._pulse = Pulse(model.network, model.clock, model.learner.readings)
        self._finished = np.array([model.network.index[s] for s in model.learner.finished])

    @property
    def terminated(self) -> bool:
        """Whether the gate has stayed shut for a whole pass over the batches."""
        return self.quiet >= len(self._finished)

    def continues(self, limit: int) -> bool:
        """Whether training has neither terminated nor used up `limit` iterations."""
        return len(self.rows) < limit and not self.terminated

    def observe(self, simulator: Simulator, watch: Watcher | None = None) -> Snapshot:
        """Let one iteration pass and record it. Returns the chemistry at its end."""
        self._pulse.reach_reading(simulator, watch)
        row = self.row(snapshot := simulator.snapshot())
        if (largest := np.abs(row[_LEADING.index("gate") :]).max()) > self.model.learner.ceiling:
            raise DivergenceError(
                f"the concentrations diverge: one has reached {largest:.3g} in iteration "
                f"{row[0]:.0f}. A lower learning rate may help."
            )
        self.append(row)
        return snapshot

    def row(self, snapshot: Snapshot) -> Array:
        """The next row, if this is the chemistry at its reading."""
        batch = snapshot.state[self._finished].argmax() + 1
        return np.append([len(self.rows) + 1, snapshot.time, batch], self._read(snapshot.state))

    def follow(self, simulator: Simulator, limit: int) -> Record:
        """Observe until training terminates or `limit` iterations have passed."""
        while self.continues(limit):
            self.observe(simulator)
        return self.record()

    def append(self, row: Array) -> None:
        self.rows.append(row)
        shut = row[_LEADING.index("gate")] < self.model.learner.shut
        self.quiet = self.quiet + 1 if shut else 0

    def record(self) -> Record:
        table = np.array(self.rows).reshape(len(self.rows), len(self.columns))
        ends = np.cumsum([len(_LEADING), len(self.model.errors), len(self.model.outputs)])
        leading, errors, outputs, weights = np.split(table, ends, axis=1)
        _, time, batch, gate = leading.T
        updates = (np.flatnonzero(gate >= self.model.learner.shut) + 1).tolist()
        return Record(
            time, batch.astype(np.intp), gate, errors, outputs, weights, updates, self.terminated
        )


def weights_in(state: Array, model: TrainingModel, experiment: Experiment) -> Weights:
    """Both rails of the weights in a state."""
    index = model.network.index
    plus, minus = state[[[index[w.plus[0]], index[w.minus[0]]] for w in model.weights]].T
    return Weights(experiment.weights.shaped(plus), experiment.weights.shaped(minus))


@dataclass(frozen=True, eq=False)
class Record:
    """A history by column. `updates` are the iterations with the gate open. All count from 1."""

    time: Array
    batch: Indices
    gate: Array
    errors: Array
    outputs: Array
    weights: Array
    updates: list[int]
    terminated: bool
