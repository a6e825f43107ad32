"""Run new rows through a trained network."""

from bfcnn.support.files import StrPath
from bfcnn_pipelines.results.prediction import NewRows, Prediction, predict_rows
from bfcnn_pipelines.store.runs import Run, final_rails, load_run


def predict(
    run: Run | StrPath,
    inputs: NewRows,
    *,
    engine: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    header: bool | None = None,
) -> Prediction:
    """Run the feedforward chemistry with a run's final weights.

    `inputs` is a table's file or a DataFrame, whose columns are matched by name, or an array with
    the features in the run's order. All are in the data's own units, and are prepared as the
    training rows were. `engine` defaults to the run's.
    """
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
