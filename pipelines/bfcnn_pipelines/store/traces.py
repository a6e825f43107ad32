"""The files of traces."""

from pathlib import Path

import numpy as np

from bfcnn.support.files import make_folder, replacing
from bfcnn.support.names import TRACES
from bfcnn_pipelines.simulation.traces import Trace, is_traced


def save_trace(folder: Path, iteration: int, trace: Trace) -> None:
    values = np.array(list(trace.values.values()), np.float32)
    with replacing(make_folder(folder / TRACES) / f"{iteration}.npz") as path:
        np.savez_compressed(path, time=trace.time, ids=list(trace.values), values=values)


def load_traces(folder: Path, iterations: int) -> dict[int, Trace]:
    traces = {}
    for iteration in filter(is_traced, range(1, iterations + 1)):
        if (path := folder / TRACES / f"{iteration}.npz").exists():
            with np.load(path) as saved:
                values = zip(saved["ids"].tolist(), saved["values"].astype(float), strict=True)
                traces[iteration] = Trace(saved["time"], dict(values))
    return traces
