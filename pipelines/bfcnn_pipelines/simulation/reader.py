"""Read observables from a state."""

from collections.abc import Sequence

import numpy as np

from bfcnn.chemistry.network import Network, Observable
from bfcnn.support.arrays import Array


class Reader:
    def __init__(self, network: Network, observables: Sequence[Observable]) -> None:
        terms = [
            (row, network.index[species], sign)
            for row, observable in enumerate(observables)
            for sign, side in ((1, observable.plus), (-1, observable.minus))
            for species in side
        ]
        self._count = len(observables)
        self._rows, self._columns, self._signs = np.array(terms, np.intp).reshape(-1, 3).T.copy()

    def __call__(self, state: Array) -> Array:
        terms = self._signs * state[self._columns]
        return np.bincount(self._rows, terms, self._count).astype(float)
