"""Species and mass-action reactions, written as chemistry.

A reaction's rate is ``k · ∏ x^v`` over its reactants, with no factorial.

>>> A, B = Species("A", "first"), Species("B", "second")
>>> print(A + B >> 2 * B)
A + B => 2 B
>>> print(A >> NOTHING)
A =>
"""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field


@dataclass(frozen=True, slots=True)
class Rate:
    """A rate constant, named for its role."""

    role: str
    value: float
    name: str


UNIT = Rate("unit", 1.0, "unit rate")


class _Side:
    """One side of a reaction: anything that `+` and `>>` combine."""

    __slots__ = ()

    @property
    def members(self) -> tuple[Species, ...]:
        raise NotImplementedError

    def __add__(self, other: _Side) -> Complex:
        return Complex(self.members + other.members)

    def __rmul__(self, count: int) -> Complex:
        return Complex(self.members * count)

    def __rshift__(self, other: _Side) -> Reaction:
        return Reaction(self.members, other.members)


@dataclass(frozen=True, slots=True)
class Species(_Side):
    """A chemical species. A `held` one is only ever a catalyst: data, or a constant."""

    id: str
    name: str = field(compare=False)
    initial: float = field(default=0.0, compare=False)
    held: bool = field(default=False, compare=False)

    @property
    def members(self) -> tuple[Species, ...]:
        return (self,)


@dataclass(frozen=True, slots=True)
class Complex(_Side):
    """A sum of species."""

    species: tuple[Species, ...]

    @property
    def members(self) -> tuple[Species, ...]:
        return self.species


NOTHING = Complex(())


@dataclass(frozen=True, slots=True)
class Reaction:
    """An irreversible reaction. A species stands in a side as often as it takes part."""

    reactants: tuple[Species, ...]
    products: tuple[Species, ...]
    rate: Rate = UNIT

    def at(self, rate: Rate) -> Reaction:
        return Reaction(self.reactants, self.products, rate)

    def catalysed(self, *catalysts: Species) -> Reaction:
        return Reaction(catalysts + self.reactants, catalysts + self.products, self.rate)

    @property
    def order(self) -> int:
        return len(self.reactants)

    @property
    def constant(self) -> str:
        """The id of the rate parameter. It ends in the order, which fixes the units."""
        return f"k_{self.rate.role}_{self.order}"

    @property
    def change(self) -> dict[Species, int]:
        """The net stoichiometry, without the catalysts."""
        net: dict[Species, int] = {}
        for species in self.reactants:
            net[species] = net.get(species, 0) - 1
        for species in self.products:
            net[species] = net.get(species, 0) + 1
        return {species: count for species, count in net.items() if count}

    def __str__(self) -> str:
        return f"{_side(self.reactants)} => {_side(self.products)}".strip()


def _side(members: tuple[Species, ...]) -> str:
    counts = Counter(species.id for species in members)
    return " + ".join(id if count == 1 else f"{count} {id}" for id, count in counts.items())
