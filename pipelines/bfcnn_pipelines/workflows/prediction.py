"""Run new rows through a trained network."""

import logging
from os import PathLike
from pathlib import Path

import numpy as np

from bfcnn.library.trained import TrainedNetwork
from bfcnn.support.arrays import Array
from bfcnn.support.files import StrPath
from bfcnn.tables.matching import new_inputs
from bfcnn_pipelines.results.prediction import NewRows, Prediction, predict_rows
from bfcnn_pipelines.simulation.predictor import Evaluator
from bfcnn_pipelines.store.runs import Run, final_rails, load_run

log = logging.getLogger("bfcnn")


def predict(
    run: Run | TrainedNetwork | StrPath,
    inputs: NewRows,
    *,
    engine: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    header: bool | None = None,
) -> Prediction:
    """Run the feedforward chemistry with a run's final weights, or of a `TrainedNetwork`.

    `inputs` is a table's file or a DataFrame, whose columns are matched by name, or an array with
    the features in the run's order. All are in the data's own units, and are prepared as the
    training rows were. `engine` defaults to the run's.
    """
    if isinstance(run, TrainedNetwork):
        source = Path(inputs) if isinstance(inputs, str | PathLike) else inputs
        data = run.data
        return _from_elsewhere(
            run,
            new_inputs(source, data.preparation, data.target_columns, encoding, sheet, header),
            engine,
        )
    run = load_run(run)
    return predict_rows(
        run.experiment,
        final_rails(run),
        inputs,
        engine=engine,
        encoding=encoding,
        sheet=sheet,
        header=header,
    )


def _from_elsewhere(trained: TrainedNetwork, rows: Array, engine: str | None) -> Prediction:
    """Where the chemistry only approximates the original, a note says how well it did here."""
    data, engine = trained.data, engine or ("phased" if trained.is_exact else "roadrunner")
    outputs = Evaluator(trained.model, engine)(data.scaled(rows), "predicting")
    classes = data.decisions(outputs) if data.classes else None
    if not trained.is_exact:
        exact = trained.exact_outputs(rows)
        finding = f"Its outputs are within {np.abs(outputs - exact).max():.2g} of the original's"
        if classes:
            same = np.equal(classes, data.decisions(exact)).sum()
            finding = f"It decides {same:,} of {len(rows):,} rows as the original does"
        log.warning("the chemistry approximates the ReLU. %s in exact arithmetic.", finding)
    return Prediction(outputs, classes, engine, data)
