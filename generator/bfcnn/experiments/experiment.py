"""An experiment with every choice made."""

from collections.abc import Mapping
from dataclasses import dataclass

from bfcnn.experiments.dataset import Dataset, Rows
from bfcnn.experiments.facts import data_facts
from bfcnn.experiments.weights import Weights
from bfcnn.support.text import counted, html_card

SQUARED, CROSS_ENTROPY = LOSSES = ("squared", "cross-entropy")


@dataclass(frozen=True, eq=False, repr=False)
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

    def __repr__(self) -> str:
        rows = counted(len(self.data.train), "training row")
        return f"<Experiment {self.name!r:.40}: {self.weights.shape}, {self.design} design, {rows}>"

    def _repr_html_(self) -> str:
        chemistry = f"The {self.design} design, on the engine {self.engine}."
        return html_card(f"Experiment {self.name}", chemistry, [(), *self.facts.items()])

    @property
    def facts(self) -> dict[str, str]:
        """The rows in use, each column's role, what was left out or filled, and the network."""
        network = (
            f"{self.weights.shape}, scale {self.data.scale}, loss {self.loss}, rate "
            f"{self.learning_rate:g}, batch {self.batch_size}, "
            f"at most {counted(self.max_iterations, 'iteration')}"
        )
        return data_facts(self.data) | {"Network": network}

    @property
    def batches(self) -> list[Rows]:
        """The rows of each batch, in feeding order."""
        rows, size = self.data.train, self.batch_size
        return [rows[start : start + size] for start in range(0, len(rows), size)]
