"""Concentrations against time within chosen iterations, for figures and the report."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeVar
from weakref import WeakKeyDictionary

import numpy as np

from bfcnn.chemistry.circuit import Circuit, Module
from bfcnn.chemistry.reactions import Species
from bfcnn.support.arrays import Array, Indices

MOST_SPECIES = 360
"""A trace keeps about so many species."""
MOST_WATCHED = 4000
"""So many species of one module are watched during an iteration, to find those that act."""
ACTING = 0.02
"""A species acts if it moves by this share of the largest movement in its module."""

_T = TypeVar("_T")
_CHANGED: WeakKeyDictionary[Module, Sequence[Species]] = WeakKeyDictionary()


def is_traced(iteration: int) -> bool:
    """The first twelve, then 20, 50, 100, 200 and so on."""
    return iteration <= 12 or str(iteration).rstrip("0") in ("1", "2", "5")


def changed_species(module: Module) -> Sequence[Species]:
    """It takes seconds to find them in a large module, so they are remembered while it lives."""
    if module not in _CHANGED:
        _CHANGED[module] = tuple(dict.fromkeys(s for r in module.reactions for s in r.change))
    return _CHANGED[module]


def evenly(items: Sequence[_T], most: int) -> Sequence[_T]:
    return items[:: -(-len(items) // most) or 1]


@dataclass(frozen=True, eq=False)
class Trace:
    """In a large model, each iteration's trace has its own choice of species."""

    time: Array
    values: dict[str, Array]

    @classmethod
    def joined(cls, traces: list[Trace]) -> Trace:
        ids = [id for id in traces[0].values if all(id in trace.values for trace in traces)]
        values = {id: np.concatenate([trace.values[id] for trace in traces]) for id in ids}
        return cls(np.concatenate([trace.time for trace in traces]), values)


class Tracer:
    """A watcher that keeps every species of a small model, and some that act in a large one."""

    def __init__(self, circuit: Circuit) -> None:
        index, clock = circuit.network.index, circuit.clock and circuit.clock.module
        groups = {module: changed_species(module) for module in circuit.modules}
        groups |= {m: evenly(g, MOST_WATCHED) for m, g in groups.items() if m is not clock}
        watched = list(dict.fromkeys(species for group in groups.values() for species in group))
        column = {species: i for i, species in enumerate(watched)}
        self._ids = [species.id for species in watched]
        self._indices = np.array([index[species] for species in watched], np.intp)
        self._groups = [
            (np.array([column[s] for s in group], np.intp), module is clock)
            for module, group in groups.items()
        ]
        self._times: list[float] = []
        self._states: list[Array] = []

    def __call__(self, time: float, state: Array) -> None:
        self._times.append(time)
        self._states.append(state[self._indices])

    def take(self) -> Trace:
        """The course since the last call."""
        time, states = np.array(self._times), np.array(self._states)
        self._times, self._states = [], []
        return Trace(time, {self._ids[i]: states[:, i].copy() for i in self._kept(states)})

    def _kept(self, states: Array) -> list[int]:
        if len(self._ids) <= MOST_SPECIES:
            return list(range(len(self._ids)))
        movement, kept = np.ptp(states, axis=0), set[int]()
        for columns, is_clock in self._groups:
            acting = _acting(columns, movement)
            kept.update(acting if is_clock else evenly(acting, MOST_SPECIES // len(self._groups)))
        return sorted(kept)


def _acting(columns: Indices, movement: Array) -> list[int]:
    moved = movement[columns]
    return [int(column) for column in columns[moved >= ACTING * moved.max(initial=0)]]
