"""Mass action as a polynomial: x' = Σ coefficient·monomial(x).

Fixed species fold into the coefficients, and reactions with the same variable reactants share
one monomial. A *term* adds a multiple of one monomial to the derivative of one variable.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bfcnn.support.arrays import Array
from bfcnn_pipelines.engines.kernels import Position, Unsigned, helper, starts
from bfcnn_pipelines.engines.stoichiometry import Stoichiometry, users

STRONG = 100.0
"""A factor of a term with a larger coefficient than this matters below the absolute tolerance."""


class Polynomial(NamedTuple):
    """Each `*_start` array cuts a list into parts: terms by monomial, users by variable."""

    factors: Unsigned
    """For each monomial, a row of variables."""
    term_start: Unsigned
    target: Unsigned
    coefficient: Array
    user_start: Unsigned
    users: Unsigned
    """The monomials that have a variable as a factor."""
    sources: Array
    """For each variable, the number of its terms."""
    fineness: Array
    """For each variable, its share of the absolute tolerance: less, if it acts very strongly."""
    slack: Array
    """For each monomial, the least of fineness / coefficient, or zero if it is autocatalytic."""
    growth: Array
    """For each monomial, the largest coefficient with which it makes one of its own factors."""
    seeds: NDArray[np.bool_]
    """Whether a monomial makes a variable that autocatalysis can magnify."""
    consumes: NDArray[np.bool_]


@helper
def product(factors: Unsigned, m: Position, levels: Array) -> float:
    value: float = levels[factors[m, 0]] * levels[factors[m, 1]]
    if factors.shape[1] > 2:
        value *= levels[factors[m, 2]]
        for column in range(3, factors.shape[1]):
            value *= levels[factors[m, column]]
    return value


class Expansion:
    """The polynomial of a network, whose coefficients `fold` fills in."""

    def __init__(self, network: Stoichiometry) -> None:
        self._network, count = network, len(network.variables)
        rows = network.factors
        order = np.lexsort(rows.T[::-1])
        first = np.diff(rows[order], axis=0, prepend=-1).any(axis=1)
        factors, monomial = rows[order[first]], np.empty(len(rows), np.int64)
        monomial[order] = np.cumsum(first) - 1
        keys = monomial[network.reaction] * (count + 1) + network.variable
        keys, self._term = np.unique(keys, return_inverse=True)
        self._owner, target = np.divmod(keys, count + 1)
        self._own = (factors[self._owner] == target[:, None]).any(axis=1)
        used, user = users(factors, count)
        self.polynomial = Polynomial(
            factors=factors.astype(np.uint32),
            term_start=starts(self._owner, len(factors)),
            target=target.astype(np.uint32),
            coefficient=np.zeros(len(target)),
            user_start=starts(used, count),
            users=user.astype(np.uint32),
            sources=np.bincount(target, minlength=count).astype(float),
            fineness=np.ones(count + 1),
            slack=np.zeros(len(factors)),
            growth=np.zeros(len(factors)),
            seeds=np.zeros(len(factors), np.bool_),
            consumes=np.zeros(len(factors), np.bool_),
        )

    def fold(self, constants: Array, state: Array) -> None:
        """Multiply the rate constants by the concentrations of the fixed catalysts."""
        network, p = self._network, self.polynomial
        rates = constants[network.constant] * np.append(state, 1.0)[network.catalysts].prod(axis=1)
        shares = rates[network.reaction] * network.change
        p.coefficient[:] = np.bincount(self._term, shares, len(p.target))
        owner, growing = self._owner, self._own & (p.coefficient > 0)
        strength, largest = np.full(len(p.fineness), STRONG), np.full(len(p.factors), 1e-300)
        for factor in p.factors.T:
            np.maximum.at(strength, factor[owner], np.abs(p.coefficient))
        p.fineness[:] = STRONG / strength
        p.growth[:], p.seeds[:], p.consumes[:] = 0.0, False, False
        np.maximum.at(largest, owner, np.abs(p.coefficient) / p.fineness[p.target])
        np.maximum.at(p.growth, owner[growing], p.coefficient[growing])
        p.slack[:] = (p.growth == 0) / largest
        magnified = np.bincount(p.target[growing], minlength=len(p.sources)) > 0
        p.seeds[owner[magnified[p.target] & (p.coefficient > 0)]] = True
        p.consumes[owner[p.coefficient < 0]] = True
