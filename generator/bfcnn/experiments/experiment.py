"""An experiment with every choice made."""

from collections.abc import Mapping
from dataclasses import dataclass

from bfcnn.experiments.dataset import Dataset, Rows
from bfcnn.experiments.weights import Weights

SQUARED, CROSS_ENTROPY = LOSSES = ("squared", "cross-entropy")


@dataclass(frozen=True, eq=False)
class Experiment:
    """Data, initial weights, training settings and chemistry. `load_experiment` makes one."""

    name: str
    data: Dataset
    weights: Weights
    seed: int
    learning_rate: float
    batch_size: int
    threshold: float
    max_iterations: int
    design: str
    engine: str
    constants: Mapping[str, float]
    volume: float | None = None
    loss: str = SQUARED
    auto: bool = False
    """Whether `auto` chose the settings."""

    @property
    def batches(self) -> list[Rows]:
        """The rows of each batch, in feeding order."""
        rows, size = self.data.train, self.batch_size
        return [rows[start : start + size] for start in range(0, len(rows), size)]
