"""The decision surface, from the feedforward chemistry at each point of a grid."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from bfcnn.experiments.weights import Weights
from bfcnn.support.arrays import Array
from bfcnn_pipelines.simulation.predictor import Predictor

RESOLUTION = 10


@dataclass(frozen=True, eq=False, repr=False)
class Heatmap:
    """`outputs[i, j, k]` is output k where the two `features` are `x[j]` and `y[i]`.

    The outputs are concentrations, also where a regression's targets have been scaled.
    """

    features: tuple[str, str]
    x: Array
    y: Array
    outputs: Array
    engine: str
    _png: bytes | None = None

    def __repr__(self) -> str:
        over = " and ".join(f"{name!r:.30}" for name in self.features)
        return f"<Heatmap of {len(self.x)} by {len(self.y)} points over {over}>"

    def _repr_png_(self) -> bytes | None:
        return self._png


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
