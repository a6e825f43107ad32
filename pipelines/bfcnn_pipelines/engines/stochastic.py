"""Exact stochastic simulation, by libRoadRunner's Gillespie integrator."""

from dataclasses import replace

from bfcnn.experiments.weights import Array
from bfcnn.network import Network
from bfcnn.reactions import Reaction
from bfcnn_pipelines.engines.real_clock import RealClock
from bfcnn_pipelines.engines.simulator import SolverError

CEILING = 20
"""A repeated reactant that nears this concentration has run away, which ends the run.

Quadratic autocatalysis explodes in finite time, and the integrator has no working step limit.
So such a reaction stops at the ceiling, far above anything that the designs compute with.
"""


class RunawayError(SolverError):
    """A population exploded."""


class Stochastic(RealClock):
    """`volume` is the number of molecules at concentration 1. States read as concentrations."""

    def __init__(self, network: Network, volume: float, seed: int) -> None:
        self._volume, self._seed = volume, seed
        super().__init__(_in_molecules(network, volume), self._propensity)
        reactants = (reaction.reactants for reaction in network.all_reactions)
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


def _in_molecules(network: Network, volume: float) -> Network:
    """Whole molecules, and each constant divided by the volume for each extra reactant."""
    ungated = set(network.clock.module.reactions)

    def scaled(reaction: Reaction) -> Reaction:
        # A module's reactions will get their clock catalyst, which is one more reactant.
        extra = reaction.order - (reaction in ungated)
        return reaction.at(replace(reaction.rate, value=reaction.rate.value / volume**extra))

    counts = {s: round(c * volume) for s, c in zip(network.species, network.initial, strict=True)}
    return replace(network.rewritten(scaled), start=counts)
