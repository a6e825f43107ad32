"""Turn the reactions of one phase into arrays for the integrator. Only their structure counts.

A species that no reaction of the phase changes is constant during it, and folds into the rate
constants. The others fall into components that share no variable, each a small polynomial system.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import accumulate
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bfcnn.chemistry.circuit import Circuit
from bfcnn.chemistry.reactions import Species

Indices = NDArray[np.int64]
Monomial = tuple[int, ...]

SOURCE = -1
"""The node of the empty monomial, whose value is 1."""


class System(NamedTuple):
    """A phase as x' = Σ coefficient·monomial. Each `*_start` array cuts a list into parts.

    A component has variables, products and terms. Its nodes are its variables, then its products,
    each of two earlier nodes. A term adds a multiple of one node to one variable's derivative.
    A contribution is one reaction's share in one term's coefficient; contributions are grouped
    by their first constant catalyst, so that all can be skipped at once when that is absent.
    """

    variable_start: Indices
    variables: Indices
    product_start: Indices
    products: Indices
    term_start: Indices
    terms: Indices
    fading: Indices
    """For each component, 1 if it makes none of its reactants, so that its rates only fall."""
    group_start: Indices
    group_catalyst: Indices
    contributions: Indices
    """Term, rate constant, net stoichiometry, and 1 if the rate depends on a variable."""
    held: Indices
    """For each contribution, its held catalysts, padded with -1."""
    catalysts: Indices
    """For each contribution, its other constant catalysts but the first, padded with -1."""


class _Share(NamedTuple):
    variable: int
    monomial: Monomial
    constant: int
    stoichiometry: int
    held: list[int]
    catalysts: list[int]


def compile_phase(circuit: Circuit, phase: Species) -> System:
    shares = _shares(circuit, phase)
    variables, products, terms, fading = [], [], [], []
    term_number: dict[tuple[int, Monomial], int] = {}
    for members in _components(shares):
        own = list(dict.fromkeys(share.variable for share in members))
        nodes: dict[Monomial, int] = {(): SOURCE} | {(v,): i for i, v in enumerate(own)}
        pairs: list[tuple[int, int]] = []
        entries = []
        for key in dict.fromkeys((share.variable, share.monomial) for share in members):
            term_number[key] = len(term_number)
            entries.append((nodes[key[0],], _node(key[1], nodes, pairs)))
        made = {share.variable for share in members if share.stoichiometry > 0}
        fading.append(not any(made.intersection(share.monomial) for share in members))
        variables.append(own)
        products.append(pairs)
        terms.append(entries)
    groups: dict[int, list[_Share]] = defaultdict(list)
    for share in shares:
        groups[share.catalysts[0] if share.catalysts else -1].append(share)
    ordered = [share for group in groups.values() for share in group]
    contributions = [
        (term_number[s.variable, s.monomial], s.constant, s.stoichiometry, bool(s.monomial))
        for s in ordered
    ]
    return System(
        _starts(variables),
        np.array([v for part in variables for v in part], np.int64),
        _starts(products),
        _table([pair for part in products for pair in part], 2),
        _starts(terms),
        _table([entry for part in terms for entry in part], 2),
        np.array(fading, np.int64),
        _starts(groups.values()),
        np.array(list(groups), np.int64),
        _table(contributions, 4),
        _padded([share.held for share in ordered]),
        _padded([share.catalysts[1:] for share in ordered]),
    )


def _shares(circuit: Circuit, phase: Species) -> list[_Share]:
    """What each reaction adds to the derivative of each species that it changes."""
    network = circuit.network
    index, constant = network.index, {id: i for i, id in enumerate(network.constants)}
    scheduled = network.reactions[network.parts[0].size :]  # The first part is the clock.
    driven = (reaction for reaction in scheduled if reaction.reactants[0].id == phase.id)
    changes = [(reaction, reaction.change) for reaction in driven]
    moving = {species for _, change in changes for species in change}
    shares = []
    for reaction, change in changes:
        reactants = reaction.reactants[1:]  # The first is the clock.
        monomial = tuple(sorted(index[s] for s in reactants if s in moving))
        held = [index[s] for s in reactants if s.held]
        catalysts = [index[s] for s in reactants if not s.held and s not in moving]
        shares += [
            _Share(index[species], monomial, constant[reaction.constant], count, held, catalysts)
            for species, count in change.items()
        ]
    return shares


def _components(shares: list[_Share]) -> Iterable[list[_Share]]:
    parent = {share.variable: share.variable for share in shares}

    def root(variable: int) -> int:
        while parent[variable] != variable:
            parent[variable] = variable = parent[parent[variable]]
        return variable

    for share in shares:
        for other in share.monomial:
            parent[root(other)] = root(share.variable)
    components = defaultdict(list)
    for share in shares:
        components[root(share.variable)].append(share)
    return components.values()


def _node(monomial: Monomial, nodes: dict[Monomial, int], pairs: list[tuple[int, int]]) -> int:
    if monomial not in nodes:
        pairs.append((_node(monomial[:-1], nodes, pairs), nodes[monomial[-1:]]))
        nodes[monomial] = len(nodes) - 1
    return nodes[monomial]


def _starts(parts: Iterable[Sequence[object]]) -> Indices:
    return np.array([0, *accumulate(map(len, parts))], np.int64)


def _table(rows: Sequence[Sequence[int]], width: int) -> Indices:
    return np.array(rows, np.int64).reshape(len(rows), width)


def _padded(rows: list[list[int]]) -> Indices:
    width = max([1, *map(len, rows)])
    return _table([row + [-1] * (width - len(row)) for row in rows], width)
