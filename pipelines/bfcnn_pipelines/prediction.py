"""Outputs from the feedforward chemistry."""

from dataclasses import dataclass
from os import PathLike
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike

from bfcnn.errors import InputError
from bfcnn.experiments.dataset import Dataset
from bfcnn.experiments.examples import matrix
from bfcnn.experiments.experiment import Experiment
from bfcnn.experiments.table import read_table
from bfcnn.experiments.weights import Array, Weights, flatten
from bfcnn.files import StrPath
from bfcnn.model import feedforward_model
from bfcnn_pipelines import engines
from bfcnn_pipelines.engines.simulator import Reader
from bfcnn_pipelines.progress import progress_bar
from bfcnn_pipelines.runs import Run, final_rails, load_run
from bfcnn_pipelines.tables import csv_text


class Predictor:
    """The feedforward model, loaded once for any weights and inputs."""

    def __init__(self, experiment: Experiment, engine: str | None = None) -> None:
        model = feedforward_model(experiment, experiment.weights)
        self.data, self.engine = experiment.data, engine or experiment.engine
        self._simulator = engines.load(self.engine, model.network)
        self._read = Reader(model.network, model.outputs)
        index = model.network.index
        self._inputs = np.array([[index[rail] for rail in x] for x in model.inputs]).T
        self._weights = np.array([[index[rail] for rail in w] for w in model.weights]).T

    def __call__(self, weights: Weights, inputs: Array, label: str | None = "evaluating") -> Array:
        """A row of outputs for each row of unscaled `inputs`. `label` is the progress bar's."""
        start = np.array(self._simulator.network.initial)
        start[self._weights] = flatten(weights.plus), flatten(weights.minus)
        outputs = []
        with progress_bar(label, len(inputs), "rows") as bar:
            for x in self.data.scaled(inputs):
                start[self._inputs] = np.maximum([x, -x], 0)
                self._simulator.restart(start)
                self._simulator.run_out()
                outputs.append(self._read(self._simulator.state))
                bar.update()
        # Within its tolerance a solver may end a hair outside the sigmoid's range.
        return np.clip(outputs, 0, None)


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


def predict(
    run: Run | StrPath,
    inputs: StrPath | ArrayLike,
    *,
    engine: str | None = None,
    encoding: str | None = None,
) -> Prediction:
    """Run the feedforward chemistry with a run's final weights.

    `inputs` is a CSV file, whose columns are matched by name, or an array with the features in
    the run's order. Both are in the data's own units. `engine` defaults to the run's.
    """
    run = load_run(run)
    data = run.experiment.data
    if isinstance(inputs, str | PathLike):
        table = read_table(Path(inputs), data.features, encoding)
        rows = table.numbers([table.column(name) for name in data.features])
    else:
        rows = matrix(inputs, "inputs")
        if rows.shape[1] != len(data.features):
            raise InputError(f"inputs: expected {len(data.features)} columns, not {rows.shape[1]}.")
    predictor = Predictor(run.experiment, engine)
    outputs = predictor(final_rails(run), rows, "predicting")
    classes = data.decisions(outputs) if data.classes else None
    return Prediction(outputs, classes, predictor.engine, data)
