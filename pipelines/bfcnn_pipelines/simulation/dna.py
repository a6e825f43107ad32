"""The displacement steps in an engine, read as if they were the formal network."""

import numpy as np

from bfcnn.chemistry.network import Network
from bfcnn.chemistry.reactions import Species
from bfcnn.dna.strands import Complex, Role
from bfcnn.dna.system import LEAK, DnaSystem
from bfcnn.support.arrays import Array, Indices
from bfcnn_pipelines import engines
from bfcnn_pipelines.engines.simulator import Options, Simulator, Snapshot

ENGINE = "roadrunner"
ROUGH = 1e-4
"""A relative tolerance that is enough to tell success from failure."""


class DnaSimulator(Simulator):
    """Time is formal time, and the state is the free signals of `network` in formal units.

    The species of `network` must be the first of `system.formal`, which may have more.
    """

    def __init__(self, system: DnaSystem, network: Network, rough: bool = False) -> None:
        super().__init__(network, Options())
        self.system = system
        self._steps = engines.load(
            ENGINE, system.network, Options(tolerance=ROUGH if rough else None)
        )
        self._scales = np.array([system.scale(s) for s in system.signals])[: len(network.species)]
        self._most = np.zeros(len(system.network.species))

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
        state = np.array(self.system.network.initial)
        state[: len(self._scales)] = snapshot.state * self._scales
        self._steps.restore(Snapshot(snapshot.time * self.system.seconds, state))
        self.time = snapshot.time

    def set_constants(self, values: Array) -> None:
        """The constants are those of the displacement steps."""
        self._steps.set_constants(values)

    def set_leak(self, leak: float) -> None:
        """Change the leak of a system that was made with one."""
        factor = leak / self.system.tube.leak
        uses = self.system.network.constants.values()
        self.set_constants(np.array([r.k * factor if r.rate.role == LEAK else r.k for r in uses]))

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
