"""What the feedforward chemistry answered for some rows."""

from dataclasses import dataclass

from bfcnn.experiments.dataset import Dataset
from bfcnn.support.arrays import Array
from bfcnn_pipelines.support.tables import csv_text


@dataclass(frozen=True, eq=False)
class Prediction:
    """A row of `outputs` for each input row, and its class if the run has classes."""

    outputs: Array
    classes: list[str] | None
    engine: str
    _data: Dataset

    def to_csv(self) -> str:
        """The class under the target column's name, if there are classes; then the outputs."""
        rows = [[f"{y:.9f}" for y in row] for row in self.outputs]
        if self.classes is None:
            return csv_text(self._data.outputs, rows)
        header = [*self._data.target_columns, *(f"output {name}" for name in self._data.outputs)]
        return csv_text(header, ([c, *row] for c, row in zip(self.classes, rows, strict=True)))
