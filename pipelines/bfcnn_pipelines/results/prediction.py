"""What the feedforward chemistry answers for new rows."""

import logging
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from numpy.typing import ArrayLike

from bfcnn.experiments.dataset import Dataset
from bfcnn.experiments.experiment import Experiment
from bfcnn.experiments.weights import Weights
from bfcnn.support.arrays import Array
from bfcnn.support.files import StrPath
from bfcnn.tables.matching import new_inputs
from bfcnn.tables.memory import Frame
from bfcnn_pipelines.simulation.predictor import Predictor
from bfcnn_pipelines.support.tables import csv_text

log = logging.getLogger("bfcnn")

NewRows = StrPath | Frame | ArrayLike


@dataclass(frozen=True, eq=False, repr=False)
class Prediction:
    """A row of `outputs` for each input row, and its class if the run has classes.

    In a regression, the outputs are in the units of the target columns.
    """

    outputs: Array
    classes: list[str] | None
    engine: str
    _data: Dataset

    def __repr__(self) -> str:
        targets = ", ".join(self._data.target_columns)
        return f"<Prediction of {targets:.60} for {len(self.outputs):,} rows, engine {self.engine}>"

    def to_csv(self) -> str:
        """The class under the target column's name, if there are classes; then the outputs."""
        digits = ".10g" if self._data.has_scaled_targets else ".9f"
        rows = [[format(y, digits) for y in row] for row in self.outputs]
        if self.classes is None:
            return csv_text(self._data.outputs, rows)
        header = [*self._data.target_columns, *(f"output {name}" for name in self._data.outputs)]
        return csv_text(header, ([c, *row] for c, row in zip(self.classes, rows, strict=True)))


def predict_rows(
    experiment: Experiment,
    weights: Weights,
    inputs: NewRows,
    *,
    engine: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    header: bool | None = None,
) -> Prediction:
    """Prepare new rows as the training rows were, and run them through the chemistry."""
    data = experiment.data
    source = Path(inputs) if isinstance(inputs, str | PathLike) else inputs
    rows = new_inputs(source, data.preparation, data.target_columns, encoding, sheet, header)
    predictor = Predictor(experiment, engine)
    if predictor.engine != experiment.engine:
        log.warning(
            "the network was trained with the engine %s, and predicts with %s.",
            *(experiment.engine, predictor.engine),
        )
    outputs = predictor(weights, rows, "predicting")
    classes = data.decisions(outputs) if data.classes else None
    return Prediction(data.in_units(outputs), classes, predictor.engine, data)
