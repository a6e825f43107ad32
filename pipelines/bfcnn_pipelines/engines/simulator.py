"""What every engine offers."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence

import numpy as np

from bfcnn.errors import BfcnnError
from bfcnn.experiments.weights import Array
from bfcnn.network import Network, Observable
from bfcnn.reactions import Species

Watcher = Callable[[float, Array], None]
"""Called with the time and the state, about `SAMPLES` times for each tick of the clock."""

SAMPLES = 16


class SolverError(BfcnnError):
    """The integration failed, so there is no result."""


class ClockError(SolverError):
    """The chemical clock stopped ticking."""


class Simulator(ABC):
    """A loaded network. A state lists concentrations in the order of `network.species`."""

    def __init__(self, network: Network) -> None:
        self.network = network
        self.time = 0.0

    @property
    @abstractmethod
    def state(self) -> Array:
        """A copy of the present concentrations."""

    @abstractmethod
    def restart(self, state: Array, time: float = 0.0) -> None:
        """Begin from another state: a checkpoint, or a new input for the feedforward model."""

    @abstractmethod
    def set_constants(self, values: Array) -> None:
        """Replace the rate constants, in the order of `network.constants`."""

    @abstractmethod
    def iterate(self, rest: Species, watch: Watcher | None = None) -> None:
        """Integrate until the clock next comes round to the species `rest`."""

    @abstractmethod
    def run_out(self) -> None:
        """Integrate until a clock that runs once has passed all its phases."""


class Reader:
    """Reads observables from a state."""

    def __init__(self, network: Network, observables: Sequence[Observable]) -> None:
        terms = [
            (row, network.index[species], sign)
            for row, observable in enumerate(observables)
            for sign, side in ((1, observable.plus), (-1, observable.minus))
            for species in side
        ]
        self._rows, self._columns, self._signs = np.array(terms).T.copy()

    def __call__(self, state: Array) -> Array:
        return np.bincount(self._rows, self._signs * state[self._columns]).astype(float)
