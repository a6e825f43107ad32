"""Exact arithmetic: what a design's chemistry stands for. It is for comparison only."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from itertools import cycle, islice, pairwise
from typing import NamedTuple

from bfcnn.experiments.dataset import Rows
from bfcnn.experiments.experiment import Experiment
from bfcnn.support.arrays import Array


class ExactStep(NamedTuple):
    """The weights after an iteration, and the errors that it judged."""

    weights: list[Array]
    errors: Array
    updated: bool


class Arithmetic(ABC):
    """One experiment in floating point. Training has terminated once a pass makes no update."""

    def __init__(self, experiment: Experiment) -> None:
        self.experiment = experiment

    @abstractmethod
    def outputs(self, weights: Sequence[Array], inputs: Array) -> Array:
        """A row of outputs for each row of scaled inputs."""

    @abstractmethod
    def step(self, weights: Sequence[Array], rows: Rows) -> ExactStep:
        """One iteration on a batch."""

    def update(self, weights: Sequence[Array], rows: Rows, gate: float) -> list[Array]:
        """The weights that a chemical iteration should give, in which this `gate` was read."""
        return self.step(weights, rows).weights

    def run(self) -> Iterator[ExactStep]:
        """Each iteration, until training terminates or reaches the experiment's limit."""
        weights, batches, quiet = self.experiment.weights.signed, self.experiment.batches, 0
        for rows in islice(cycle(batches), self.experiment.max_iterations):
            step = self.step(weights, rows)
            yield step
            weights, quiet = step.weights, 0 if step.updated else quiet + 1
            if quiet == len(batches):
                return

    @classmethod
    def run_many(
        cls, runs: Sequence["Arithmetic"], counts: Sequence[int]
    ) -> list[list[list[Array]]]:
        """For each run, its weights after each of these rising numbers of iterations."""
        found = []
        for run in runs:
            weights, steps, marks = run.experiment.weights.signed, run.run(), []
            for done, count in pairwise([0, *counts]):
                for step in islice(steps, count - done):
                    weights = step.weights
                marks.append(weights)
            found.append(marks)
        return found

    def iterations(self) -> int:
        return sum(1 for _ in self.run())

    def ample_iterations(self) -> int:
        """Enough iterations to see the chemistry's weights rest: the count with a margin."""
        exact = self.iterations()
        margin = exact // 10 + 2 * len(self.experiment.batches)
        return max(1, min(self.experiment.max_iterations, exact + margin))
