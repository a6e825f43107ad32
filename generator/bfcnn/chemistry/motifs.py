"""The dual-rail value, and the few reaction patterns that carry most modules."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import product
from typing import NamedTuple

from bfcnn.chemistry.network import Observable
from bfcnn.chemistry.reactions import NOTHING, UNIT, Rate, Reaction, Species


class Rails(NamedTuple):
    """A signed number: the concentration of `plus` less that of `minus`."""

    plus: Species
    minus: Species


Value = Species | Rails


def rails(id: str, name: str, plus: float = 0.0, minus: float = 0.0, held: bool = False) -> Rails:
    return Rails(
        Species(f"{id}_p", f"{name} (+)", plus, held),
        Species(f"{id}_m", f"{name} (-)", minus, held),
    )


def difference(id: str, name: str, value: Rails) -> Observable:
    """The signed number, as something to read."""
    return Observable(id, name, (value.plus,), (value.minus,))


def signs(value: Value) -> tuple[tuple[int, Species], ...]:
    """Each species of a value, with the sign that it counts for."""
    return ((1, value.plus), (-1, value.minus)) if isinstance(value, Rails) else ((1, value),)


def assign(target: Value, terms: Iterable[Sequence[Value]], rate: Rate = UNIT) -> list[Reaction]:
    """Bring `target` to `rate` times a sum of products, whatever it held before.

    Each term lists its factors, so this is the copy, the sum and the product. The target decays
    at unit rate, and therefore converges as exp(-dose).

    >>> x, w, n = Species("X", "x"), rails("W", "w"), rails("N", "n")
    >>> print(*assign(n, [(w, x)]), sep="\\n")
    W_p + X => W_p + X + N_p
    W_m + X => W_m + X + N_m
    N_p =>
    N_m =>
    """
    rail = dict(signs(target))
    reactions = []
    for factors in terms:
        for choice in product(*map(signs, factors)):
            catalysts = tuple(species for _, species in choice)
            negative = sum(sign < 0 for sign, _ in choice) % 2
            reactions.append(Reaction(catalysts, (*catalysts, rail[-1 if negative else 1]), rate))
    return reactions + clear(target)


def copy(target: Value, source: Value) -> list[Reaction]:
    """Bring `target` to the value of `source`.

    >>> print(*copy(Species("B", "b"), Species("A", "a")), sep="\\n")
    A => A + B
    B =>
    """
    return assign(target, [(source,)])


def clear(*values: Value) -> list[Reaction]:
    """Let values decay to zero.

    >>> print(*clear(Species("A", "a")))
    A =>
    """
    return [species >> NOTHING for value in values for _, species in signs(value)]


def annihilate(first: Species, second: Species, rate: Rate) -> Reaction:
    """Remove what two species have in common, and leave their difference as it is.

    >>> print(annihilate(*rails("N", "n"), UNIT))
    N_p + N_m =>
    """
    return (first + second >> NOTHING).at(rate)
