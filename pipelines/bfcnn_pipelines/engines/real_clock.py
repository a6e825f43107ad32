"""The engine `roadrunner`: the exported flat SBML in libRoadRunner, with its real clock."""

from typing import Any

import numpy as np
import roadrunner

from bfcnn.experiments.weights import Array
from bfcnn.export.sbml_direct import Law, flat_sbml, mass_action
from bfcnn.network import Network
from bfcnn.reactions import Species
from bfcnn_pipelines.engines.simulator import SAMPLES, ClockError, Simulator, SolverError, Watcher

STEP_LIMIT = 2_000_000
PATIENCE = 20
"""The clock counts as stopped when the pulse gets no further in this many ticks."""


def load_sbml(sbml: str) -> Any:
    """Load a model without two conveniences that take three quarters of the time."""
    config = roadrunner.Config
    lean = {
        config.ROADRUNNER_DISABLE_PYTHON_DYNAMIC_PROPERTIES: True,
        config.LOADSBMLOPTIONS_MUTABLE_INITIAL_CONDITIONS: False,
    }
    before = {key: config.getValue(key) for key in lean}
    try:
        for key, value in lean.items():
            config.setValue(key, value)
        return roadrunner.RoadRunner(sbml)
    finally:
        for key, old in before.items():
            config.setValue(key, old)


class RealClock(Simulator):
    """One continuous integration, which pauses only for readings."""

    def __init__(self, network: Network, law: Law = mass_action) -> None:
        super().__init__(network)
        self.runner = load_sbml("".join(flat_sbml(network, law)))
        self._model = model = self.runner.model
        position = {species.id: i for species, i in network.index.items()}
        floating = model.getFloatingSpeciesIds()
        self._floating = np.array([position[id] for id in floating], np.intp)
        self._held = np.array([position[id] for id in model.getBoundarySpeciesIds()], np.intp)
        ring = [floating.index(s.id) for s in network.clock.species if not s.held]
        self._ring = np.array(ring, np.int32)
        self._start = np.array(network.initial)
        self._fresh = True
        self._configure()

    def _configure(self) -> None:
        # Only one phase is active at a time, and mildly stiff, so Adams beats BDF here.
        integrator = self.runner.integrator
        integrator.stiff = False
        integrator.maximum_adams_order = self.network.tolerance.order
        integrator.maximum_num_steps = STEP_LIMIT
        integrator.relative_tolerance = self.network.tolerance.relative
        # A scalar would be rescaled by the state at each restart; a vector is used as given.
        integrator.absolute_tolerance = [self.network.tolerance.absolute] * len(self._floating)

    @property
    def state(self) -> Array:
        state = self._start.copy()
        state[self._floating] = self._model.getFloatingSpeciesConcentrations()
        if not np.isfinite(state).all():
            raise SolverError(f"the concentrations are no longer finite at time {self.time:g}.")
        return state

    def restart(self, state: Array, time: float = 0.0) -> None:
        self._start, self.time, self._fresh = state.copy(), time, True
        self._model.setFloatingSpeciesConcentrations(state[self._floating])
        if len(self._held):
            self._model.setBoundarySpeciesConcentrations(state[self._held])

    def set_constants(self, values: Array) -> None:
        position = {id: i for i, id in enumerate(self._model.getGlobalParameterIds())}
        indices = np.array([position[id] for id in self.network.constants], np.int32)
        self._model.setGlobalParameterValues(indices, values)
        self._fresh = True

    def advance(self, duration: float) -> None:
        try:
            self.runner.oneStep(self.time, duration, self._fresh)
        except RuntimeError as error:
            raise SolverError(
                f"libRoadRunner failed after time {self.time:g} ({str(error).split(';')[0]}). "
                "Very large inputs, weights or rate constants can cause this."
            ) from None
        self.time, self._fresh = self.time + duration, False

    def iterate(self, rest: Species, watch: Watcher | None = None) -> None:
        clock = self.network.clock
        count, deadline = len(clock.species), self.time + PATIENCE * clock.tick
        goal = clock.species.index(rest)
        # The pulse is where the clock's mass is. Before the first round it is before O1.
        leader = self._pulse()[0] if self.time else -1
        to_go = (goal - leader) % count
        to_go += count * (to_go < count // 2)
        nearest = to_go
        while self.time < deadline:
            self.advance(clock.tick / (SAMPLES if watch else 4))
            if watch:
                watch(self.time, self.state)
            now, settled = self._pulse()
            to_go -= (now - leader + count // 2) % count - count // 2
            leader = now
            if to_go < 0 or (to_go == 0 and settled):
                return
            if to_go < nearest:
                nearest, deadline = to_go, self.time + PATIENCE * clock.tick
        raise ClockError(f"the clock stopped at {clock.species[leader].id}, by time {self.time:g}.")

    def _pulse(self) -> tuple[int, bool]:
        """The highest clock species, and whether the one before it has died away."""
        ring = self._model.getFloatingSpeciesConcentrations(self._ring)
        leader = int(ring.argmax())
        return leader, bool(ring[leader - 1] < 0.01 * ring[leader])

    def run_out(self) -> None:
        self.advance(self.network.clock.period)
