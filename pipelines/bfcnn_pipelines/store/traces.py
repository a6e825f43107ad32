"""The files of traces."""

import logging
import zlib
from collections.abc import Iterable
from pathlib import Path
from zipfile import BadZipFile

import numpy as np

from bfcnn.compiler.training import TrainingModel
from bfcnn.support.files import make_folder, replacing
from bfcnn.support.names import TRACES
from bfcnn_pipelines.simulation.traces import Trace, is_traced

log = logging.getLogger("bfcnn")


def save_trace(folder: Path, iteration: int, trace: Trace) -> None:
    values = np.array(list(trace.values.values()), np.float32)
    with replacing(make_folder(folder / TRACES) / f"{iteration}.npz") as path:
        np.savez_compressed(path, time=trace.time, ids=list(trace.values), values=values)


def load_traces(folder: Path, iterations: Iterable[int], model: TrainingModel) -> dict[int, Trace]:
    """Only the report needs traces, so a damaged one is left out with a note."""
    traces = {}
    for iteration in filter(is_traced, iterations):
        if (path := folder / TRACES / f"{iteration}.npz").exists():
            try:
                traces[iteration] = _read(path, model)
            except (OSError, ValueError, KeyError, TypeError, EOFError, BadZipFile, zlib.error):
                log.warning("%s is damaged, and is left out of the report.", path)
    return traces


def _read(path: Path, model: TrainingModel) -> Trace:
    with path.open("rb") as file, np.load(file) as saved:
        time, ids, values = saved["time"], saved["ids"].tolist(), saved["values"].astype(float)
    known = {species.id for species in model.network.species}
    if not (len(time) and values.shape == (len(ids), len(time)) and known.issuperset(ids)):
        raise ValueError("not a trace of this model")
    return Trace(time, dict(zip(ids, values, strict=True)))
