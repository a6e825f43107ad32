"""Follow the clock's pulse from one reading to the next, in any engine."""

from collections.abc import Callable, Sequence

import numpy as np

from bfcnn.chemistry.circuit import Clock
from bfcnn.chemistry.network import Network
from bfcnn.chemistry.reactions import Species
from bfcnn.support.arrays import Array
from bfcnn_pipelines.engines.simulator import Simulator, SolverError

Watcher = Callable[[float, Array], None]
"""Called with the time and the state, about `SAMPLES` times for each tick of the clock."""

SAMPLES = 16
PATIENCE = 20
"""The clock counts as stopped when the pulse gets no further in this many ticks."""
NEARBY = 64
"""Between readings, only so many species around the pulse are looked at."""


class ClockError(SolverError):
    """The chemical clock stopped ticking."""


class Pulse:
    """The pulse of a ring, on which the `readings` are evenly spaced."""

    def __init__(self, network: Network, clock: Clock, readings: Sequence[Species]) -> None:
        self._clock = clock
        self._ring = np.array([network.index[species] for species in clock.species], np.intp)
        self._first = clock.species.index(readings[0])
        self._stride = len(clock.species) // len(readings)

    def reach_reading(self, simulator: Simulator, watch: Watcher | None = None) -> None:
        if tick := simulator.ideal_tick:
            ticks = self._distance(round(simulator.time / tick) - 1)
            for _ in range(pieces := ticks * SAMPLES if watch else 1):
                _advance(simulator, ticks * tick / pieces, watch)
        else:
            self._follow(simulator, watch)

    def _distance(self, leader: int) -> int:
        """The ticks to the next reading, past one that the pulse is at or just short of."""
        ticks = (self._first - leader) % self._stride
        return ticks + self._stride * (2 * ticks < self._stride)

    def _follow(self, simulator: Simulator, watch: Watcher | None) -> None:
        clock, count = self._clock, len(self._ring)
        # The pulse is where the clock's mass is. Before the first round it is before O1.
        leader = int(simulator.levels(self._ring).argmax()) if simulator.time else -1
        nearest = to_go = self._distance(leader)
        around = np.arange(min(count, NEARBY)) - min(count, NEARBY) // 2
        deadline = simulator.time + PATIENCE * clock.tick
        while simulator.time < deadline:
            _advance(simulator, clock.tick / (SAMPLES if watch else 4), watch)
            levels = simulator.levels(self._ring[(leader + around) % count])
            top = int(levels.argmax())
            to_go, leader = to_go - around[top], (leader + around[top]) % count
            if to_go < 0 or (to_go == 0 and levels[top - 1] < clock.arrived * levels[top]):
                return
            if to_go < nearest:
                nearest, deadline = to_go, simulator.time + PATIENCE * clock.tick
        raise ClockError(
            f"the clock stopped at {clock.species[leader].id}, by time {simulator.time:g}."
        )


def _advance(simulator: Simulator, duration: float, watch: Watcher | None) -> None:
    simulator.advance(duration)
    if watch:
        watch(simulator.time, simulator.state)
