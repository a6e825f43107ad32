"""Run new rows through a trained network."""

from os import PathLike
from pathlib import Path

from numpy.typing import ArrayLike

from bfcnn.loading.examples import matrix
from bfcnn.support.errors import InputError
from bfcnn.support.files import StrPath
from bfcnn.tables.table import read_table
from bfcnn_pipelines.results.prediction import Prediction
from bfcnn_pipelines.simulation.predictor import Predictor
from bfcnn_pipelines.store.runs import Run, final_rails, load_run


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
