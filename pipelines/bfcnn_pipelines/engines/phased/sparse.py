"""Turn the reactions of one phase into arrays for the integrator. Only their structure counts.

A species that no reaction of the phase changes is constant during it, and folds into the rate
constants. The others fall into components that share no variable, each a small polynomial system.
"""

from array import array
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from itertools import accumulate, islice
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bfcnn.chemistry.circuit import Circuit
from bfcnn.chemistry.reactions import Species

Indices = NDArray[np.int64]
Table = NDArray[np.int32]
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
    contributions: Table
    """Term, rate constant, net stoichiometry, and 1 if the rate depends on a variable."""
    held: Table
    """For each contribution, its held catalysts, padded with -1."""
    catalysts: Table
    """For each contribution, its other constant catalysts but the first, padded with -1."""


class _Term(NamedTuple):
    variable: int
    monomial: Monomial


def compile_phase(circuit: Circuit, phase: Species) -> System:
    numbers, table, width = _contributions(circuit, phase)
    making = set(np.unique(table[table[:, 2] > 0, 0]).tolist())
    variables, products, terms, fading, in_order = [], [], [], [], []
    for members in _components(numbers):
        own = list(dict.fromkeys(term.variable for term in members))
        nodes: dict[Monomial, int] = {(): SOURCE} | {(v,): i for i, v in enumerate(own)}
        pairs: list[tuple[int, int]] = []
        terms.append([(nodes[t.variable,], _node(t.monomial, nodes, pairs)) for t in members])
        made = {term.variable for term in members if numbers[term] in making}
        fading.append(not any(made.intersection(term.monomial) for term in members))
        variables.append(own)
        products.append(pairs)
        in_order += [numbers[term] for term in members]
    table = table[np.argsort(table[:, 4], kind="stable")]
    table[:, 0] = np.argsort(in_order)[table[:, 0]]
    group_catalyst, group_start = np.unique(table[:, 4], return_index=True)
    return System(
        _starts(variables),
        np.array([v for part in variables for v in part], np.int64),
        _starts(products),
        _table([pair for part in products for pair in part], 2),
        _starts(terms),
        _table([entry for part in terms for entry in part], 2),
        np.array(fading, np.int64),
        np.append(group_start, len(table)),
        group_catalyst.astype(np.int64),
        table[:, :4].copy(),
        _trimmed(table[:, 4 + width :]),
        _trimmed(table[:, 5 : 4 + width]),
    )


def _contributions(circuit: Circuit, phase: Species) -> tuple[dict[_Term, int], Table, int]:
    """The terms with their numbers, a row for each contribution, and a width.

    A row is as in `System.contributions`, then the catalysts that are not held and those that
    are, each padded to the width. There can be millions, so no row becomes a Python object.
    """
    network = circuit.network
    index, constant = network.index, {id: i for i, id in enumerate(network.constants)}
    scheduled = islice(network.reactions, network.parts[0].size, None)  # The first is the clock.
    driven = [reaction for reaction in scheduled if reaction.reactants[0].id == phase.id]
    moving = {species.id for reaction in driven for species in reaction.change}
    width = max([2, *{reaction.order - 1 for reaction in driven}])
    numbers: dict[_Term, int] = {}
    cells = array("i")
    for reaction in driven:
        reactants = reaction.reactants[1:]  # The first is the clock.
        monomial = tuple(sorted(index[s] for s in reactants if s.id in moving))
        catalysts = [index[s] for s in reactants if not s.held and s.id not in moving]
        held = [index[s] for s in reactants if s.held]
        others = catalysts + [-1] * (width - len(catalysts)) + held + [-1] * (width - len(held))
        for species, count in reaction.change.items():
            term = numbers.setdefault(_Term(index[species], monomial), len(numbers))
            cells.extend([term, constant[reaction.constant], count, bool(monomial), *others])
    return numbers, np.frombuffer(cells, np.int32).reshape(-1, 4 + 2 * width), width


def _components(terms: Collection[_Term]) -> Iterable[list[_Term]]:
    parent = {term.variable: term.variable for term in terms}

    def root(variable: int) -> int:
        while parent[variable] != variable:
            parent[variable] = variable = parent[parent[variable]]
        return variable

    for term in terms:
        for other in term.monomial:
            parent[root(other)] = root(term.variable)
    components = defaultdict(list)
    for term in terms:
        components[root(term.variable)].append(term)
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


def _trimmed(table: Table) -> Table:
    """Without the columns that are only padding, but for one."""
    return table[:, : max(1, int((table >= 0).any(axis=0).sum()))].copy()
