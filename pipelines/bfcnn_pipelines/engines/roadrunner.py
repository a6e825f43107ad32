"""The engine `roadrunner`: the exported flat SBML in libRoadRunner, with its real clock."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
import roadrunner

from bfcnn.chemistry.network import Network
from bfcnn.export.sbml_direct import flat_sbml
from bfcnn.support.arrays import Array, Indices
from bfcnn_pipelines.engines.simulator import Options, Simulator, Snapshot, SolverError

ADAMS_LIMIT = 10_000
"""If Adams' method needs more steps in one `advance`, the network is stiff, and BDF takes over."""
STEP_LIMIT = 2_000_000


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


class RoadRunner(Simulator):
    """One continuous integration, which pauses only for readings."""

    def __init__(self, network: Network, options: Options) -> None:
        super().__init__(network, options)
        self.runner = load_sbml("".join(flat_sbml(network)))
        self._model = model = self.runner.model
        position = {species.id: i for species, i in network.index.items()}
        floating = model.getFloatingSpeciesIds()
        self._floating = np.array([position[id] for id in floating], np.intp)
        self._held = np.array([position[id] for id in model.getBoundarySpeciesIds()], np.intp)
        self._place = np.full(len(position), -1, np.int32)
        self._place[self._floating] = np.arange(len(floating))
        self._start = np.array(network.initial)
        self._fresh, self._stiff = True, network.tolerance.stiff
        self._configure()

    def _configure(self) -> None:
        integrator, tolerance = self.runner.integrator, self.network.tolerance
        integrator.stiff = self._stiff
        integrator.maximum_adams_order = tolerance.order
        integrator.maximum_num_steps = STEP_LIMIT if self._stiff else ADAMS_LIMIT
        integrator.relative_tolerance = self.options.tolerance or tolerance.relative
        # A scalar would be rescaled by the state at each restart; a vector is used as given.
        integrator.absolute_tolerance = [tolerance.absolute] * len(self._floating)

    @property
    def state(self) -> Array:
        state = self._start.copy()
        state[self._floating] = self._model.getFloatingSpeciesConcentrations()
        if not np.isfinite(state).all():
            raise SolverError(f"the concentrations are no longer finite at time {self.time:g}.")
        return state

    def levels(self, indices: Indices) -> Array:
        if (places := self._place[indices]).min() < 0:
            return super().levels(indices)
        return np.asarray(self._model.getFloatingSpeciesConcentrations(places))

    def restore(self, snapshot: Snapshot) -> None:
        state = snapshot.state
        self._start, self.time, self._fresh = state.copy(), snapshot.time, True
        self._model.setFloatingSpeciesConcentrations(state[self._floating])
        if len(self._held):
            self._model.setBoundarySpeciesConcentrations(state[self._held])

    def set_constants(self, values: Array) -> None:
        position = {id: i for i, id in enumerate(self._model.getGlobalParameterIds())}
        indices = np.array([position[id] for id in self.network.constants], np.int32)
        self._model.setGlobalParameterValues(indices, values)
        self._fresh = True

    def advance(self, duration: float) -> None:
        before = None if self._stiff else self._model.getFloatingSpeciesConcentrations()
        try:
            with _quiet():
                self.runner.oneStep(self.time, duration, self._fresh)
        except RuntimeError as error:
            if before is None:
                raise SolverError(
                    f"libRoadRunner failed after time {self.time:g} ({str(error).split(';')[0]}). "
                    "Very large inputs, weights or rate constants can cause this."
                ) from None
            self._stiff = self._fresh = True
            self._configure()
            self._model.setFloatingSpeciesConcentrations(before)
            self.advance(duration)
        else:
            self.time, self._fresh = self.time + duration, False


@contextmanager
def _quiet() -> Iterator[None]:
    """libRoadRunner also prints each error that it raises."""
    logger = roadrunner.Logger
    level = logger.getLevel()
    logger.setLevel(logger.LOG_FATAL)
    try:
        yield
    finally:
        logger.setLevel(level)
