"""A task of the paper's case study."""

from __future__ import annotations

import tomllib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from bfcnn.experiments.weights import Weights, flatten
from bfcnn.loading.load import data_file
from bfcnn.support.arrays import Array
from bfcnn_pipelines.results.heatmap import Heatmap
from bfcnn_pipelines.results.outcome import Outcome
from bfcnn_pipelines.simulation.traces import Trace
from bfcnn_pipelines.simulation.training import Training

TASKS = ("or", "xor")


def both_rails(weights: Weights) -> Array:
    """Every plus rail, then every minus rail."""
    return np.concatenate([flatten(weights.plus), flatten(weights.minus)])


@dataclass(frozen=True, eq=False)
class Published:
    """The results that the paper prints for one task."""

    iterations: int
    outputs: Array
    weights: Weights

    @classmethod
    def of(cls, task: str) -> Published:
        printed = tomllib.loads(data_file("published.toml").read_text("utf-8"))[task]
        weights = Weights.from_rails(printed["weights_plus"], printed["weights_minus"])
        return cls(printed["iterations"], np.array(printed["outputs"]), weights)

    def rail_miss(self, weights: Weights) -> float:
        """The largest distance of a rail from the published one."""
        return float(np.abs(both_rails(weights) - both_rails(self.weights)).max())

    def weight_miss(self, weights: Weights) -> float:
        """The largest distance of a signed weight from the published one."""
        return float(np.abs(flatten(weights.signed) - flatten(self.weights.signed)).max())


@dataclass(frozen=True, eq=False)
class Course:
    """A training, with an entry for each iteration. `misses` are those of the rails."""

    weights: list[Weights]
    gate: Array
    misses: Array
    updates: int
    terminated: bool

    @classmethod
    def of(cls, training: Training, published: Published) -> Course:
        """Let a training run from its start to its end."""
        return cls._from([training.weights for _ in training.iterations()], training, published)

    @classmethod
    def traced(cls, training: Training, published: Published) -> Course:
        """Read a finished training from its traces, of which each iteration must have one."""
        shaped, weights = training.experiment.weights.shaped, []
        for trace in training.traces.values():
            ends = [
                [trace.values[s.id][-1] for s in w.plus + w.minus] for w in training.model.weights
            ]
            weights.append(Weights(*map(shaped, np.transpose(ends))))
        return cls._from(weights, training, published)

    @classmethod
    def _from(cls, weights: list[Weights], training: Training, published: Published) -> Course:
        record = training.history.record()
        misses = np.array([published.rail_miss(each) for each in weights])
        return cls(weights, record.gate, misses, len(record.updates), record.terminated)

    @property
    def nearest(self) -> int:
        """The iteration, counted from 1, after which the rails are nearest the published ones."""
        return int(self.misses.argmin()) + 1

    @property
    def at_nearest(self) -> Weights:
        return self.weights[self.nearest - 1]


@dataclass(frozen=True, eq=False)
class Case:
    """One task: its training, what followed termination, and the published weights at work.

    `repaired` is the course of that training, and `printed` that with the switch as printed.
    `drift` is how far a weight moved in `resting` iterations after termination. `sigmoid` holds
    net inputs, and what the chemistry makes of them.
    """

    name: str
    training: Training
    folder: Path
    summary: dict[str, Any]
    outcome: Outcome
    surface: Heatmap
    trace: Trace
    resting: int
    drift: float
    repaired: Course
    printed: Course
    printed_outputs: Array
    published: Published
    published_outputs: Array
    published_surface: Heatmap
    sigmoid: tuple[Array, Array]
