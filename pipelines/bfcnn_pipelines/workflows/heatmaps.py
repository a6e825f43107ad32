"""Draw a trained network's decision surface."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from bfcnn.experiments.dataset import Dataset
from bfcnn.folders.claim import claim
from bfcnn.support.errors import InputError
from bfcnn.support.files import StrPath, write_text
from bfcnn.support.names import HEATMAP_TABLE
from bfcnn.tables.table import find_column
from bfcnn_pipelines.results.heatmap import RESOLUTION, Heatmap, scan
from bfcnn_pipelines.simulation.predictor import Predictor
from bfcnn_pipelines.store.runs import Run, final_rails, load_run
from bfcnn_pipelines.support.tables import csv_text

MOST_RESOLUTION = 2000
PICTURE = "heatmap.png"


def heatmap(
    run: Run | StrPath,
    out: StrPath | None = None,
    *,
    resolution: int = RESOLUTION,
    features: Sequence[str] | None = None,
    engine: str | None = None,
    force: bool = False,
) -> Heatmap:
    """Write `heatmap.png` and `heatmap.csv` into `out`, by default the run's own folder.

    The grid spans the training data in two `features`, by default the first two. Any others stay
    at their medians. `engine` defaults to the run's. A file of those names that is not
    bfcnn's own, or has been changed, is replaced only with `force`.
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
    predictor = Predictor(run.experiment, engine)
    with claim(run.folder if out is None else out, [PICTURE, HEATMAP_TABLE], force) as folder:
        surface = scan(predictor, final_rails(run), resolution, features)
        write_heatmap(surface, data, folder)
        picture = folder / PICTURE
        return replace(surface, _png=picture.read_bytes() if picture.exists() else None)


def write_heatmap(surface: Heatmap, data: Dataset, folder: Path) -> None:
    from bfcnn_pipelines.figures.decisions import heatmap_figure
    from bfcnn_pipelines.figures.style import try_to_save

    rows = (
        [x, y, *data.in_units(surface.outputs[i, j]).tolist(), surface.engine]
        for i, y in enumerate(surface.y.tolist())
        for j, x in enumerate(surface.x.tolist())
    )
    header = [*surface.features, *(f"output {name}" for name in data.outputs), "engine"]
    write_text(folder / HEATMAP_TABLE, csv_text(header, rows))
    try_to_save(lambda: heatmap_figure(surface, data), folder / PICTURE)
