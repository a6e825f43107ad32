"""The decision surface, from the feedforward chemistry at each point of a grid."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from bfcnn.experiments.weights import Weights
from bfcnn.support.arrays import Array
from bfcnn_pipelines.simulation.predictor import Predictor

RESOLUTION = 10


@dataclass(frozen=True, eq=False)
class Heatmap:
    """`outputs[i, j, k]` is output k where the two `features` are `x[j]` and `y[i]`."""

    features: tuple[str, str]
    x: Array
    y: Array
    outputs: Array
    engine: str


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
