"""The decision surface, from the feedforward chemistry at each point of a grid."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from bfcnn.errors import InputError
from bfcnn.experiments.dataset import Dataset
from bfcnn.experiments.table import find_column
from bfcnn.experiments.weights import Array, Weights
from bfcnn.files import StrPath, make_folder, write_text
from bfcnn.folder import HEATMAP_TABLE
from bfcnn_pipelines.prediction import Predictor
from bfcnn_pipelines.runs import Run, final_rails, load_run
from bfcnn_pipelines.tables import csv_text

RESOLUTION = 10
MOST_RESOLUTION = 2000


@dataclass(frozen=True, eq=False)
class Heatmap:
    """`outputs[i, j, k]` is output k where the two `features` are `x[j]` and `y[i]`."""

    features: tuple[str, str]
    x: Array
    y: Array
    outputs: Array
    engine: str


def heatmap(
    run: Run | StrPath,
    out: StrPath | None = None,
    *,
    resolution: int = RESOLUTION,
    features: Sequence[str] | None = None,
    engine: str | None = None,
) -> Heatmap:
    """Write `heatmap.png` and `heatmap.csv` into `out`, by default the run's own folder.

    The grid spans the training data in two `features`, by default the first two. Any others stay
    at their medians. `engine` defaults to the run's.
    """
    run = load_run(run)
    data = run.experiment.data
    if len(data.features) < 2:
        raise InputError(f"{run.folder}: a heatmap needs two inputs, and this network has one.")
    if not 2 <= resolution <= MOST_RESOLUTION:
        raise InputError(f"resolution: expected 2 to {MOST_RESOLUTION}, not {resolution}.")
    features = [data.features[find_column(n, data.features, "features")] for n in features or ()]
    if features and (len(features) != 2 or features[0] == features[1]):
        raise InputError("features: name two different ones.")
    folder = make_folder(run.folder if out is None else out)
    surface = scan(Predictor(run.experiment, engine), final_rails(run), resolution, features)
    write_heatmap(surface, data, folder)
    return surface


def scan(
    predictor: Predictor,
    weights: Weights,
    resolution: int = RESOLUTION,
    features: Sequence[str] | None = None,
) -> Heatmap:
    data = predictor.data
    first, second = features or data.features[:2]
    columns = [data.features.index(first), data.features.index(second)]
    train = data.inputs[data.train]
    x, y = (
        np.linspace(values.min(), values.min() + (np.ptp(values) or 1), resolution)
        for values in train[:, columns].T
    )
    points = np.tile(np.median(train, axis=0), (resolution**2, 1))
    points[:, columns] = np.stack(np.meshgrid(x, y), axis=-1).reshape(-1, 2)
    outputs = predictor(weights, points, "heatmap").reshape(resolution, resolution, -1)
    return Heatmap((first, second), x, y, outputs, predictor.engine)


def write_heatmap(surface: Heatmap, data: Dataset, folder: Path) -> None:
    from bfcnn_pipelines.figures.decisions import heatmap_figure
    from bfcnn_pipelines.figures.style import save

    rows = (
        [x, y, *surface.outputs[i, j].tolist(), surface.engine]
        for i, y in enumerate(surface.y.tolist())
        for j, x in enumerate(surface.x.tolist())
    )
    header = [*surface.features, *(f"output {name}" for name in data.outputs), "engine"]
    write_text(folder / HEATMAP_TABLE, csv_text(header, rows))
    save(heatmap_figure(surface, data), folder / "heatmap.png")
