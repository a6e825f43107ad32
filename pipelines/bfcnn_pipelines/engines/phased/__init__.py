"""The engine `phased`: the same reactions, one phase at a time, under an ideal clock.

A clock species multiplies every rate of its phase, so with pulses that do not overlap a phase
is an ordinary mass-action system run for a time equal to the dose.
"""

from math import ceil

import numpy as np

from bfcnn.chemistry.circuit import Circuit
from bfcnn.chemistry.reactions import Species
from bfcnn.support.arrays import Array
from bfcnn_pipelines.engines.phased import taylor
from bfcnn_pipelines.engines.phased.sparse import compile_phase
from bfcnn_pipelines.engines.simulator import Options, Simulator, Snapshot, SolverError


class Phased(Simulator):
    """The clock's species take turns by a timetable, and show in the state as square pulses."""

    ideal_tick: float

    def __init__(self, circuit: Circuit, options: Options) -> None:
        super().__init__(circuit.network, options)
        assert circuit.clock, "a schedule needs a clock"
        self._clock = clock = circuit.clock
        self.ideal_tick = clock.period / len(clock.species)
        self._tolerance = options.tolerance or taylor.TOLERANCE
        self._phases = {phase: compile_phase(circuit, phase) for phase in clock.phases}
        self._constants = np.array([reaction.k for reaction in self.network.constants.values()])
        self._ring = np.array([self.network.index[species] for species in clock.species])
        self.reset()

    @property
    def state(self) -> Array:
        return self._state.copy()

    def restore(self, snapshot: Snapshot) -> None:
        self._state, self.time = snapshot.state.copy(), snapshot.time
        self._weights = {
            phase: taylor.fold_held(system, self._constants, self._state)
            for phase, system in self._phases.items()
        }

    def set_constants(self, values: Array) -> None:
        """The clock's own constants have no effect: the ideal clock gives the design's dose."""
        self._constants = values.copy()
        self.restore(self.snapshot())

    def advance(self, duration: float) -> None:
        clock, count = self._clock, len(self._ring)
        start, end = (round(t / self.ideal_tick, 6) for t in (self.time, self.time + duration))
        ticks = range(int(start), ceil(end) if clock.cyclic else min(ceil(end), count))
        for tick in ticks:
            if (species := clock.species[tick % count]) in self._phases:
                self._react(species, clock.dose * (min(end, tick + 1) - max(start, tick)))
        if ticks:
            self._state[self._ring] = 0.0
            self._state[self._ring[ticks[-1] % count]] = clock.dose / clock.tick
        self.time += duration

    def _react(self, phase: Species, dose: float) -> None:
        system, (weights, bounds) = self._phases[phase], self._weights[phase]
        failed = taylor.integrate(system, weights, bounds, self._state, dose, self._tolerance)
        if failed >= 0:
            raise SolverError(
                f"the integration of {self.network.species[failed].id} failed in phase {phase.id}, "
                f"after time {self.time:g}. Very large inputs, weights or rate constants can "
                "cause this."
            )
