"""The contract that every engine keeps."""

from abc import ABC, abstractmethod
from typing import Any, NamedTuple

import numpy as np

from bfcnn.chemistry.network import Network
from bfcnn.support.arrays import Array, Indices
from bfcnn.support.errors import BfcnnError


class SolverError(BfcnnError):
    """The simulation failed, so there is no result."""


class RunawayError(SolverError):
    """A population exploded. That is a fact about the chemistry, and no limit of the engine."""


class Options(NamedTuple):
    """`volume` is the number of molecules at concentration 1, and `seed` starts their chance.

    `tolerance` replaces a deterministic engine's relative tolerance.
    """

    seed: int = 0
    volume: float | None = None
    tolerance: float | None = None


class Snapshot(NamedTuple):
    """All that a simulation needs to go on. `private` is the engine's own, and is plain JSON."""

    time: float
    state: Array
    private: Any = None


class Simulator(ABC):
    """A loaded network. A state lists concentrations in the order of `network.species`."""

    ideal_tick: float | None = None
    """The time at each clock species, if the engine keeps a timetable in place of the clock."""

    def __init__(self, network: Network, options: Options) -> None:
        self.network, self.options = network, options
        self.time = 0.0

    @abstractmethod
    def advance(self, duration: float) -> None:
        """Let time pass. Raises `SolverError` rather than leave a wrong state."""

    @property
    @abstractmethod
    def state(self) -> Array:
        """A copy of the present concentrations."""

    def levels(self, indices: Indices) -> Array:
        """Some entries of the state. An engine may give these for less than the whole costs."""
        return self.state[indices]

    def snapshot(self) -> Snapshot:
        return Snapshot(self.time, self.state)

    @abstractmethod
    def restore(self, snapshot: Snapshot) -> None:
        """Go on from a checkpoint, or begin from another state, held species included."""

    def reset(self) -> None:
        self.restore(Snapshot(0.0, np.array(self.network.initial)))

    @abstractmethod
    def set_constants(self, values: Array) -> None:
        """Replace the rate constants, in the order of `network.constants`."""
