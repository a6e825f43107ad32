"""The engine `compiled`: the whole network with its real clock, at the cost of what is active."""

from functools import cached_property

import numpy as np

from bfcnn.chemistry.network import Network
from bfcnn.support.arrays import Array, Indices
from bfcnn_pipelines.engines.compiled import explicit, implicit, steps, window
from bfcnn_pipelines.engines.compiled.elimination import Factors, plan_factors
from bfcnn_pipelines.engines.compiled.polynomial import Expansion
from bfcnn_pipelines.engines.compiled.system import empty_system
from bfcnn_pipelines.engines.simulator import Options, Simulator, Snapshot, SolverError
from bfcnn_pipelines.engines.stoichiometry import Stoichiometry

FIRST_STEP = 1e-3
STEP_LIMIT = 2_000_000
"""The most steps in one `advance`."""
EXPLICIT_PATIENCE, IMPLICIT_PATIENCE = 200, 50
"""So many steps in a row must speak for the other method before it takes over."""
SMALLEST_SEED = 1e-100


class Compiled(Simulator):
    """It takes explicit steps, and implicit ones for as long as it finds the network stiff."""

    def __init__(self, network: Network, options: Options) -> None:
        super().__init__(network, options)
        self._layout = layout = Stoichiometry(network)
        self._constants, self._expansion = layout.constants, Expansion(layout)
        self._polynomial = p = self._expansion.polynomial
        self._window, self._system = window.empty_window(p), empty_system(p)
        self._work = np.zeros((max(explicit.ROWS, implicit.ROWS), len(layout.variables) + 1))
        self._progress = steps.new_progress()
        self._at = self._progress[0]
        self._start = np.array(network.initial, float)
        self._patience, self._switched = EXPLICIT_PATIENCE, 0
        self._set_tolerance()
        self._expansion.fold(self._constants, self._start)
        self.reset()

    def _set_tolerance(self) -> None:
        """The absolute tolerance resolves the smallest seed that the network starts with."""
        tolerance, seeds = self.network.tolerance, self._start[self._layout.variables]
        relative = self.options.tolerance or tolerance.relative
        smallest = seeds[seeds > SMALLEST_SEED].min(initial=np.inf)
        self._window.now["relative"] = relative
        resolved = smallest > 1000 * tolerance.absolute
        self._window.now["absolute"] = min(
            tolerance.absolute, np.inf if resolved else relative * smallest
        )

    @property
    def steps(self) -> int:
        """The solver's steps since it was loaded."""
        return int(self._at["steps"])

    def advance(self, duration: float) -> None:
        end, limit = self.time + duration, self._at["steps"] + STEP_LIMIT
        while outcome := self._integrate(end):
            if outcome == steps.FAILED or self._at["steps"] > limit:
                raise self._failure(outcome)
            if outcome == steps.SWITCH:
                self._switch()
        self.time = end

    def _integrate(self, end: float) -> int:
        p, w, work, progress = self._polynomial, self._window, self._work, self._progress
        if self.stiff and self._factors:
            return implicit.integrate(p, self._factors, w.level, w.now, work, progress, end)
        return explicit.integrate(p, w, self._system, work, progress, end)

    def _switch(self) -> None:
        """Take the other method. Implicit steps that soon gave up are not tried again as soon."""
        size, at = self._system.size[0], self._at
        if self.stiff:
            brief = at["steps"] - self._switched < 4 * IMPLICIT_PATIENCE
            self._patience = 4 * self._patience if brief else EXPLICIT_PATIENCE
        elif self._factors:
            live = 2 * size["pairs"] + size["singles"] + 1
            at["cost"] = self._factors.cost * len(self._polynomial.target) / live
        self._switched = self.steps
        self._begin(self.state, stiff=not self.stiff and self._factors is not None)

    @cached_property
    def _factors(self) -> Factors | None:
        return plan_factors(self._polynomial)

    def _failure(self, outcome: int) -> SolverError:
        time, variables = self._at["time"], self._layout.variables
        if outcome == steps.FAILED:
            largest = self.network.species[variables[self.levels(variables).argmax()]]
            return SolverError(
                f"the concentrations diverge at time {time:g}, where {largest.id} is the largest. "
                "Very large inputs, weights or rate constants can cause this."
            )
        dense = self._factors is None
        return SolverError(
            f"the engine compiled took {STEP_LIMIT:,} steps from time {self.time:g} to {time:g}. "
            + ("The network is stiff, and too dense for implicit steps. " if dense else "")
            + "Very large inputs, weights or rate constants can cause this."
        )

    @property
    def state(self) -> Array:
        state = self._start.copy()
        state[self._layout.variables] = self.levels(self._layout.variables)
        return state

    def levels(self, indices: Indices) -> Array:
        levels, numbers = self._start[indices], self._layout.number[indices]
        w, system = self._window, self._system
        elapsed = self._at["time"] - w.now[0]["start"]
        window.read(w.level, w.drift, system.slot, system.y, elapsed, numbers, levels)
        return levels

    def restore(self, snapshot: Snapshot) -> None:
        fixed, state = self._layout.fixed, np.array(snapshot.state, float)
        if not np.array_equal(state[fixed], self._start[fixed]):
            self._expansion.fold(self._constants, state)
        self.time = self._at["time"] = snapshot.time
        self._at["step"], self._patience = FIRST_STEP, EXPLICIT_PATIENCE
        self._begin(state, stiff=False)

    def set_constants(self, values: Array) -> None:
        self._constants = values.copy()
        self._expansion.fold(self._constants, self._start)
        self._begin(self.state, self.stiff)

    def _begin(self, state: Array, stiff: bool) -> None:
        """Forget all that was frozen or live, and go on from `state`."""
        self._start = state
        self.stiff: bool = stiff
        self._at["patience"] = IMPLICIT_PATIENCE if stiff else self._patience
        self._at["last"] = self._at["doubts"] = 0
        window.close(self._window, self._system, state[self._layout.variables])
