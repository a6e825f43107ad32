"""Exact stochastic simulation, by libRoadRunner's Gillespie integrator."""

from dataclasses import replace

from bfcnn.experiments.weights import Array
from bfcnn.network import Network
from bfcnn.reactions import Reaction
from bfcnn_pipelines.engines.real_clock import RealClock

MOST_EVENTS = 20_000_000
"""Between two readings. It stops a population that runs away."""


class Stochastic(RealClock):
    """`volume` is the number of molecules at concentration 1. States read as concentrations."""

    discrete = True

    def __init__(self, network: Network, volume: float, seed: int) -> None:
        self._volume, self._seed = volume, seed
        super().__init__(_in_molecules(network, volume))

    def _configure(self) -> None:
        self.runner.setIntegrator("gillespie")
        self.runner.integrator.seed = self._seed
        self.runner.integrator.variable_step_size = False
        self.runner.integrator.maximum_num_steps = MOST_EVENTS

    @property
    def state(self) -> Array:
        return super().state / self._volume


def _in_molecules(network: Network, volume: float) -> Network:
    """Whole numbers of molecules, and each constant divided by the volume for each extra reactant."""
    ungated = set(network.clock.module.reactions)

    def scaled(reaction: Reaction) -> Reaction:
        # A module's reactions will get their clock catalyst, which is one more reactant.
        extra = reaction.order - (reaction in ungated)
        return reaction.at(replace(reaction.rate, value=reaction.rate.value / volume**extra))

    counts = {s: round(c * volume) for s, c in zip(network.species, network.initial, strict=True)}
    return replace(network.rewritten(scaled), start=counts)
