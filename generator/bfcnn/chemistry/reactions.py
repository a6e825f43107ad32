"""Species and mass-action reactions, written as chemistry.

A reaction's rate is ``k · ∏ x^v`` over its reactants, with no factorial.

>>> A, B = Species("A"), Species("B")
>>> print(A + B >> 2 * B)
A + B => 2 B
>>> (A >> NOTHING).at(0.5)
<Reaction A => at 0.5>
"""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, field
from math import inf
from numbers import Integral, Real

from bfcnn.support.errors import InputError


def require_amount(value: object, what: str) -> float:
    """`value` as a float, if it can be a concentration or a rate constant."""
    if isinstance(value, float | Real) and 0 <= float(value) < inf:
        return float(value)
    raise InputError(f"{what}: expected a finite number that is at least 0, not {value!r}.")


@dataclass(frozen=True, slots=True)
class Rate:
    """A rate constant, named for its role. A network gives one without a role a number."""

    role: str
    value: float
    name: str

    def __post_init__(self) -> None:
        object.__setattr__(self, "value", require_amount(self.value, self.name or self.role))


UNIT = Rate("unit", 1.0, "unit rate")


class _Side:
    """One side of a reaction: anything that `+` and `>>` combine."""

    __slots__ = ()

    @property
    def members(self) -> tuple[Species, ...]:
        raise NotImplementedError

    def __add__(self, other: _Side) -> Complex:
        return Complex(self.members + _members(other))

    def __rmul__(self, count: int) -> Complex:
        if not isinstance(count, int | Integral) or count < 0:
            raise InputError(
                f"{count!r} * {_side(self.members)}: a count must be a whole number, at least 0."
            )
        return Complex(self.members * count)

    def __rshift__(self, other: _Side) -> Reaction:
        return Reaction(self.members, _members(other))


def _members(side: _Side) -> tuple[Species, ...]:
    if not isinstance(side, _Side):
        raise InputError(f"expected species, or NOTHING for an empty side, not {side!r}.")
    return side.members


@dataclass(frozen=True, slots=True)
class Species(_Side):
    """A chemical species, known by its `id`. It starts at the concentration `initial`.

    A `held` one never changes, and is only ever a catalyst: data, or a constant.
    """

    id: str
    name: str = field(default="", compare=False)
    initial: float = field(default=0.0, compare=False)
    held: bool = field(default=False, compare=False)

    @property
    def members(self) -> tuple[Species, ...]:
        return (self,)

    def __hash__(self) -> int:
        return hash(self.id)

    def __repr__(self) -> str:
        return f"<Species {self.id} {'held at' if self.held else 'from'} {self.initial}>"


@dataclass(frozen=True, slots=True)
class Complex(_Side):
    """A sum of species. `NOTHING` is the empty one."""

    species: tuple[Species, ...]

    @property
    def members(self) -> tuple[Species, ...]:
        return self.species

    def __repr__(self) -> str:
        return _side(self.species) or "NOTHING"


NOTHING = Complex(())


@dataclass(frozen=True, slots=True)
class Reaction:
    """An irreversible reaction, such as `(A + B >> 2 * B).at(0.5)`.

    A species stands in `reactants` and `products` as often as it takes part.
    """

    reactants: tuple[Species, ...]
    products: tuple[Species, ...]
    rate: Rate = UNIT

    def at(self, rate: float | Rate) -> Reaction:
        """The reaction with this rate constant, which is otherwise 1."""
        if not isinstance(rate, Rate):
            rate = Rate("", require_amount(rate, f"the rate constant of {self}"), "")
        return Reaction(self.reactants, self.products, rate)

    def catalysed(self, *catalysts: Species) -> Reaction:
        return Reaction(catalysts + self.reactants, catalysts + self.products, self.rate)

    @property
    def k(self) -> float:
        """The rate constant."""
        return self.rate.value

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

    def __repr__(self) -> str:
        return f"<Reaction {self} at {self.k:g}>"


def _side(members: tuple[Species, ...]) -> str:
    counts = Counter(species.id for species in members)
    return " + ".join(id if count == 1 else f"{count} {id}" for id, count in counts.items())
