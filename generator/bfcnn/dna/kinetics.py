"""The constants and fuel levels with which the DNA keeps the formal network's rates.

All is in the formal network's units. Let q be the fastest constant, C the fuel, σⱼ the sum of the
constants of the reactions in which species j binds first, and σ the largest of these. Gates hold
the share σⱼ/q of a signal at any time, and a buffer tops that up to σ/q. Each total is then
γ = q/(q − σ) times its free part, which follows the formal network if all rates are raised by γ.
"""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from bfcnn.chemistry.reactions import Reaction, Species
from bfcnn.dna.strands import Role
from bfcnn.dna.tube import Tube

LEAST_GATE = 1e-4
"""No gate is scarcer than this. A slower reaction gets a weaker toehold."""


class Opening(NamedTuple):
    """A gate's concentration, and the constant of the step that opens it."""

    gate: float
    constant: float


class Kinetics:
    """The numbers for one set of reactions in one tube."""

    def __init__(self, reactions: Sequence[Reaction], tube: Tube) -> None:
        self.tube = tube
        self._binding: dict[Species, float] = defaultdict(float)
        turnover: dict[tuple[Species, ...], float] = defaultdict(float)
        for reaction in reactions:
            if reaction.order == 2:
                self._binding[reaction.reactants[0]] += reaction.k
            else:
                turnover[reaction.reactants or reaction.products] += reaction.k
        self._sigma = max(self._binding.values(), default=0.0)
        self.fastest = tube.slowdown * max([self._sigma, *turnover.values()])
        self.gamma = self.fastest / (self.fastest - self._sigma)
        self.seconds = self.fastest / (tube.fastest * 1e-6 * tube.unit)
        """The real time that one unit of formal time takes."""

    def level(self, role: Role) -> float:
        """The concentration of a fuel other than a gate.

        A translator or a buffer only has to be quick, and at C/slowdown its delay is an error
        of the order 1/C, like the saturation of a gate.
        """
        fuel = self.tube.excess
        if role is Role.BACKWARD or not self.tube.is_lean:
            return fuel
        return 1.0 if role is Role.TRIGGER else fuel / self.tube.slowdown

    def opening(self, reaction: Reaction) -> Opening:
        factor = (1 / self.level(Role.TRIGGER), 1.0, self.level(Role.BACKWARD))[reaction.order]
        return self._split(self.gamma * reaction.k * factor)

    def buffering(self, species: Species) -> Opening | None:
        """None for a species that its own gates hold enough of."""
        missing = self._sigma - self._binding.get(species, 0.0)
        if missing <= 1e-9 * self._sigma:
            return None
        return self._split(self.gamma * missing * self.level(Role.BUFFER_BACKWARD))

    def _split(self, product: float) -> Opening:
        """Only the product of a gate's concentration and its constant matters."""
        if not self.tube.is_lean:
            return Opening(self.tube.excess, product / self.tube.excess)
        if (gate := product / self.fastest) < LEAST_GATE:
            return Opening(LEAST_GATE, product / LEAST_GATE)
        return Opening(gate, self.fastest)
