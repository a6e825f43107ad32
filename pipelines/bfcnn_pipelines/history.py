"""Observe a training model, one iteration at a time, and keep what was read."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from bfcnn.experiments.experiment import Experiment
from bfcnn.experiments.stored import damaged
from bfcnn.experiments.weights import Array, Weights
from bfcnn.model import TrainingModel
from bfcnn_pipelines.engines.simulator import Reader, Simulator, Watcher

SHUT = 1e-3
"""A gate below this concentration counts as shut."""

_LEADING = ("iteration", "time", "batch", "gate")


class History:
    """One row for each iteration, read with the clock at rest after the update."""

    def __init__(self, model: TrainingModel) -> None:
        self.model = model
        self._observables = [model.gate, *model.errors, *model.outputs, *model.weights]
        self.columns = [*_LEADING[:3], *(observable.id for observable in self._observables)]
        self.rows: list[Array] = []
        self.quiet = 0
        self._read = Reader(model.network, self._observables)
        self._pointers = np.array([model.network.index[p] for p in model.circuit.pointers])

    @property
    def terminated(self) -> bool:
        """Whether the gate has stayed shut for a whole pass over the batches."""
        return self.quiet >= len(self._pointers)

    def continues(self, limit: int) -> bool:
        """Whether training has neither terminated nor used up `limit` iterations."""
        return len(self.rows) < limit and not self.terminated

    def observe(self, simulator: Simulator, watch: Watcher | None = None) -> Array:
        """Let one iteration pass and record it. Returns the state at its end."""
        simulator.iterate(self.model.rest, watch)
        state = simulator.state
        # The pointer has moved on, so its position from 0 is the number of the batch before it.
        batch = state[self._pointers].argmax() or len(self._pointers)
        self._append(
            np.concatenate([[len(self.rows) + 1, simulator.time, batch], self._read(state)])
        )
        return state

    def follow(self, simulator: Simulator, limit: int) -> Record:
        """Observe until training terminates or `limit` iterations have passed."""
        while self.continues(limit):
            self.observe(simulator)
        return self.record()

    def _append(self, row: Array) -> None:
        self.rows.append(row)
        self.quiet = self.quiet + 1 if row[_LEADING.index("gate")] < SHUT else 0

    def record(self) -> Record:
        table = np.array(self.rows).reshape(len(self.rows), len(self.columns))
        slots = len(self.model.errors)
        leading, errors, outputs, weights = np.split(
            table, len(_LEADING) + np.array([0, slots, 2 * slots]), axis=1
        )
        _, time, batch, gate = leading.T
        return Record(time, batch.astype(np.intp), gate, errors, outputs, weights, self.terminated)

    def lines(self, start: int = -1) -> Iterator[str]:
        """The CSV text from row `start` on; by default all of it, with the header."""
        if start < 0:
            yield ",".join(self.columns) + "\n"
        for row in self.rows[max(start, 0) :]:
            iteration, time, batch, *values = row.tolist()
            yield f"{iteration:.0f},{time!r},{batch:.0f},{','.join(map(repr, values))}\n"

    def load(self, path: Path, count: int) -> None:
        """Take up the first `count` rows of a file. An interrupted run may have written more."""
        try:
            with path.open(encoding="utf-8") as file:
                for line in islice(file, 1, count + 1):
                    self._append(np.array(line.split(","), float).reshape(len(self.columns)))
            if len(self.rows) < count:
                raise ValueError(f"{len(self.rows)} rows where {count} were saved")
        except (OSError, ValueError) as error:
            raise damaged(path, error) from None


def weights_in(state: Array, model: TrainingModel, experiment: Experiment) -> Weights:
    """Both rails of the weights in a state."""
    index = model.network.index
    plus, minus = state[[[index[w.plus[0]], index[w.minus[0]]] for w in model.weights]].T
    return Weights(experiment.weights.shaped(plus), experiment.weights.shaped(minus))


@dataclass(frozen=True, eq=False)
class Record:
    """A history by column. Batches count from 1."""

    time: Array
    batch: NDArray[np.intp]
    gate: Array
    errors: Array
    outputs: Array
    weights: Array
    terminated: bool

    @property
    def updates(self) -> list[int]:
        """The iterations, counted from 1, in which the gate was open."""
        return [int(i) + 1 for i in np.flatnonzero(self.gate >= SHUT)]
