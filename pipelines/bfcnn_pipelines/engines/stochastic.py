"""Exact stochastic simulation, by libRoadRunner's Gillespie integrator."""

import numpy as np

from bfcnn.chemistry.network import Network
from bfcnn.chemistry.passes import in_molecules
from bfcnn.support.arrays import Array, Indices
from bfcnn_pipelines.engines.roadrunner import RoadRunner
from bfcnn_pipelines.engines.simulator import Options, Snapshot, SolverError

CEILING = 20
"""A repeated reactant that nears this concentration has run away, which ends the run.

Quadratic autocatalysis explodes in finite time, and the integrator has no working step limit.
So such a reaction stops at the ceiling, far above anything that the designs compute with.
"""


class RunawayError(SolverError):
    """A population exploded."""


class Stochastic(RoadRunner):
    """`volume` is the number of molecules at concentration 1. States read as concentrations."""

    def __init__(self, network: Network, options: Options) -> None:
        self._volume, self._seed = options.volume or 1.0, options.seed
        super().__init__(in_molecules(network, self._volume).network, options, self._propensity)
        reactants = (reaction.reactants for reaction in network.reactions)
        self._repeated = list({s: None for side in reactants for s in side if side.count(s) > 1})

    def _propensity(self, species: str, count: int) -> str:
        """x·(x - 1)·... where the deterministic rate has a power of x."""
        x = f"<ci>{species}</ci>"
        if count == 1:
            return x
        others = "".join(f"<apply><minus/>{x}<cn>{n}</cn></apply>" for n in range(1, count))
        below = f"<apply><lt/>{x}<cn>{CEILING * self._volume:.0f}</cn></apply>"
        otherwise = "<otherwise><cn>0</cn></otherwise>"
        return f"<piecewise><piece>{x}{below}</piece>{otherwise}</piecewise>{others}"

    def _configure(self) -> None:
        self.runner.setIntegrator("gillespie")
        self.runner.integrator.seed = self._seed
        self.runner.integrator.variable_step_size = False

    def advance(self, duration: float) -> None:
        self.runner.simulate(self.time, self.time + duration, 2, ["time"])
        self.time += duration
        state = self.state
        for species in self._repeated:
            if state[self.network.index[species]] > CEILING / 2:
                raise RunawayError(f"{species.id} ran away, by time {self.time:g}.")

    @property
    def state(self) -> Array:
        return super().state / self._volume

    def levels(self, indices: Indices) -> Array:
        return self.state[indices]

    def restore(self, snapshot: Snapshot) -> None:
        super().restore(snapshot._replace(state=(snapshot.state * self._volume).round()))

    def set_constants(self, values: Array) -> None:
        orders = np.array([reaction.order for reaction in self.network.constants.values()])
        super().set_constants(values / self._volume ** (orders - 1))

    def reset(self) -> None:
        self.restore(Snapshot(0.0, np.array(self.network.initial) / self._volume))
