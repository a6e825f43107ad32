"""A flat network as arrays, with the species that never change set apart."""

from array import array
from typing import Any

import numpy as np
from numpy.typing import NDArray

from bfcnn.chemistry.network import Network
from bfcnn.support.arrays import Array

Integers = NDArray[np.int64]


class Stoichiometry:
    """Who takes part in each reaction, and what it changes.

    A *variable* is a species that some reaction changes. Every other one is *fixed*: held, or
    only ever a catalyst. Variables have numbers of their own, and the number after the last
    stands for the factor 1, which pads each row of reactants.
    """

    def __init__(self, network: Network) -> None:
        position = {species.id: i for i, species in enumerate(network.species)}
        sides = [reaction.reactants for reaction in network.reactions]
        used, reactants = _mentions(sides, position)
        made, products = _mentions([r.products for r in network.reactions], position)
        size = max(len(position), 1)
        pairs, pair = np.unique(
            np.concatenate([used * size + reactants, made * size + products]), return_inverse=True
        )
        net = np.bincount(pair, np.repeat([-1, 1], [len(used), len(made)])).astype(np.int64)
        self.reaction, changed = np.divmod(pairs[net != 0], size)
        self.change = net[net != 0]
        """With `reaction` and `variable`: the net stoichiometry, sorted by reaction."""
        self.variables, self.variable = np.unique(changed, return_inverse=True)
        """Where each variable stands in a state."""
        count = len(self.variables)
        self.number = np.full(len(position), count)
        """For each species, its number as a variable. For a fixed one it is that of the 1."""
        self.number[self.variables] = np.arange(count)
        self.fixed = np.flatnonzero(self.number == count)
        varies = self.number[reactants] < count
        self.factors = _rows(used[varies], self.number[reactants[varies]], len(sides), count)
        """For each reaction, the variables among its reactants."""
        self.catalysts = _rows(used[~varies], reactants[~varies], len(sides), len(position))
        """For each reaction, where its fixed reactants stand in a state."""
        self.order = np.bincount(used, minlength=len(sides))
        constant = {id: i for i, id in enumerate(network.constants)}
        self.constant = np.array([constant[r.constant] for r in network.reactions], np.int64)
        self.constants: Array = np.array([r.rate.value for r in network.constants.values()], float)


def repeats(rows: Integers, padding: int) -> Integers:
    """For each entry of sorted rows, how often it has stood in its row before."""
    before = np.zeros_like(rows)
    for column in range(1, rows.shape[1]):
        again = (rows[:, column] == rows[:, column - 1]) & (rows[:, column] != padding)
        before[:, column] = again * (before[:, column - 1] + 1)
    return before


def users(rows: Integers, count: int) -> tuple[Integers, Integers]:
    """Each variable that stands in a row, in order, and beside it the number of that row."""
    row, column = np.nonzero((rows < count) & (repeats(rows, count) == 0))
    order = np.argsort(rows[row, column], kind="stable")
    return rows[row, column][order], row[order]


def _mentions(sides: list[Any], position: dict[str, int]) -> tuple[Integers, Integers]:
    """For each mention of a species, the number of the reaction and that of the species."""
    species = array("q", (position[s.id] for side in sides for s in side))
    lengths = np.fromiter(map(len, sides), np.int64, len(sides))
    return np.repeat(np.arange(len(sides)), lengths), np.array(species, np.int64)


def _rows(row: Integers, values: Integers, count: int, padding: int) -> Integers:
    """A table with `values` sorted in their rows. It has at least two columns."""
    column = np.arange(len(row)) - np.searchsorted(row, row)
    table = np.full((count, max(2, column.max(initial=0) + 1)), padding)
    table[row, column] = values
    table.sort(axis=1)
    return table
