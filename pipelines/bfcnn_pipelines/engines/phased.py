"""The engine `phased`: the same reactions, one phase at a time, under an ideal clock.

A clock species multiplies every rate of its phase, so with pulses that do not overlap a phase
is an ordinary mass-action system run for a time equal to the dose.
"""

import numpy as np

from bfcnn.experiments.weights import Array
from bfcnn.network import Network
from bfcnn.reactions import Species
from bfcnn_pipelines.engines import taylor
from bfcnn_pipelines.engines.simulator import SAMPLES, Simulator, SolverError, Watcher
from bfcnn_pipelines.engines.sparse import compile_phase


class Phased(Simulator):
    def __init__(self, network: Network) -> None:
        super().__init__(network)
        self.tolerance = taylor.TOLERANCE
        self._phases = {phase: compile_phase(network, phase) for phase in network.clock.phases}
        self._constants = np.array([r.rate.value for r in network.constants.values()])
        self._clock = [network.index[s] for s in network.clock.species if s in network.index]
        self.restart(np.array(network.initial))

    @property
    def state(self) -> Array:
        return self._state.copy()

    def restart(self, state: Array, time: float = 0.0) -> None:
        self._state, self.time = state.copy(), time
        self._weights = {
            phase: taylor.fold_held(system, self._constants, self._state)
            for phase, system in self._phases.items()
        }

    def set_constants(self, values: Array) -> None:
        """The clock's own constants have no effect: the ideal clock gives the design's dose."""
        self._constants = values.copy()
        self.restart(self._state, self.time)

    def iterate(self, rest: Species, watch: Watcher | None = None) -> None:
        ring = self.network.clock.species
        cut = ring.index(rest) + 1
        for species in (ring[cut:] if self.time else ()) + ring[:cut]:
            self._tick(species, watch)

    def run_out(self) -> None:
        for phase in self._phases:
            self._react(phase, self.network.clock.dose)

    def _tick(self, species: Species, watch: Watcher | None) -> None:
        clock, start = self.network.clock, self.time
        pieces = SAMPLES if watch else 1
        for piece in range(1, pieces + 1):
            if species in self._phases:
                self._react(species, clock.dose / pieces)
            self.time = start + clock.period / len(clock.species) * piece / pieces
            if watch:
                shown = self.state
                shown[self._clock] = 0.0
                shown[self.network.index[species]] = clock.dose / clock.tick
                watch(self.time, shown)

    def _react(self, phase: Species, dose: float) -> None:
        system, (weights, bounds) = self._phases[phase], self._weights[phase]
        failed = taylor.integrate(system, weights, bounds, self._state, dose, self.tolerance)
        if failed >= 0:
            raise SolverError(
                f"the integration of {self.network.species[failed].id} failed in phase {phase.id}, "
                f"after time {self.time:g}. Very large inputs, weights or rate constants can "
                "cause this."
            )
