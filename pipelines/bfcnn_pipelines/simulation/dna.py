"""The displacement steps in an engine, read as if they were the formal network."""

from collections.abc import Sequence
from dataclasses import replace
from importlib.metadata import version
from math import prod

import numpy as np

from bfcnn.chemistry.network import Network
from bfcnn.chemistry.reactions import Rate, Reaction, Species
from bfcnn.dna.strands import Complex, Role
from bfcnn.dna.system import LEAK, DnaSystem
from bfcnn.support.arrays import Array, Indices
from bfcnn_pipelines import engines
from bfcnn_pipelines.engines.simulator import Options, Simulator, Snapshot

LARGE = 5000
ROUGH = 1e-4
"""A relative tolerance that is enough to tell success from failure."""


def load(network: Network, options: Options = engines.DEFAULTS) -> Simulator:
    """libRoadRunner is the steadier on these stiff networks, but slow to load a large one.

    Before version 2.12 it is also some fifty times slower to solve them.
    """
    old = version("libroadrunner").startswith(("2.10.", "2.11."))
    engine = "compiled" if old or len(network.reactions) > LARGE else "roadrunner"
    return engines.load(engine, network, options)


def folded(system: DnaSystem) -> Network:
    """The same steps without their wastes, and with each replenished fuel in a constant."""
    network, meaning = system.translation
    gone = {
        s
        for s in network.species
        if meaning[s].role == Role.WASTE or (s.held and meaning[s].role != Role.SIGNAL)
    }

    def kept(members: Sequence[Species]) -> tuple[Species, ...]:
        return tuple(species for species in members if species not in gone)

    def fold(number: int, r: Reaction) -> Reaction:
        k = r.k * prod(species.initial for species in r.reactants if species in gone)
        return Reaction(kept(r.reactants), kept(r.products), Rate(f"{r.rate.role}_{number}", k, ""))

    reactions = [fold(*numbered) for numbered in enumerate(network.reactions)]
    return replace(network, species=kept(network.species), reactions=reactions)


class DnaSimulator(Simulator):
    """Time is formal time, and the state is the free signals of `network` in formal units.

    The species of `network` must be the first of `system.formal`, which may have more.
    A `rough` one is quicker, and does not count the fuel that it uses.
    """

    def __init__(self, system: DnaSystem, network: Network, rough: bool = False) -> None:
        super().__init__(network, Options())
        self.system = system
        self._steps = (
            load(folded(system), Options(tolerance=ROUGH)) if rough else load(system.network)
        )
        self._scales = np.array([system.scale(s) for s in system.signals])[: len(network.species)]
        self._most = np.zeros(len(self._steps.network.species))

    def advance(self, duration: float) -> None:
        self._steps.advance(duration * self.system.seconds)
        self.time += duration

    @property
    def state(self) -> Array:
        return self._steps.state[: len(self._scales)] / self.system.tube.unit

    def levels(self, indices: Indices) -> Array:
        return self._steps.levels(indices) / self.system.tube.unit

    def restore(self, snapshot: Snapshot) -> None:
        """Begin with fresh fuels, and these signals."""
        self._most = np.maximum(self._most, self._steps.state)
        state = np.array(self._steps.network.initial)
        state[: len(self._scales)] = snapshot.state * self._scales
        self._steps.restore(Snapshot(snapshot.time * self.system.seconds, state))
        self.time = snapshot.time

    def set_constants(self, values: Array) -> None:
        """The constants are those of the displacement steps."""
        self._steps.set_constants(values)

    def set_leak(self, leak: float) -> None:
        """Change the leak of a system that was made with one."""
        factor = leak / self.system.tube.leak
        uses = self._steps.network.constants.values()
        self.set_constants(np.array([r.k * factor ** r.rate.role.startswith(LEAK) for r in uses]))

    def fuel_used(self) -> dict[Complex, float]:
        """How much of each reaction's gate was used, in µM: the most in any one run so far.

        Its translator is used as fast, and each use leaves one waste of the reaction's own.
        """
        most, index = np.maximum(self._most, self._steps.state), self.system.network.index
        return {
            c.gate: float(most[index[Species(waste.id)]])
            for c in self.system.cascades
            for waste in [c.steps[-1].products[-1] if c.part(Role.TRANSLATOR) else c.output]
        }
