"""Concentrations against time within chosen iterations, for figures and the report."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from bfcnn.chemistry.circuit import Circuit, Module
from bfcnn.chemistry.reactions import Species
from bfcnn.support.arrays import Array

MOST_SPECIES = 360


def is_traced(iteration: int) -> bool:
    """The first twelve, then 20, 50, 100, 200 and so on."""
    return iteration <= 12 or str(iteration).rstrip("0") in ("1", "2", "5")


def traced_species(circuit: Circuit) -> dict[Module, list[Species]]:
    """What each module changes: all of it in a small model, an even sample in a large one."""
    changed = {
        module: list(dict.fromkeys(s for r in module.reactions for s in r.change))
        for module in circuit.modules
    }
    if len({s for group in changed.values() for s in group}) <= MOST_SPECIES:
        return changed
    share = MOST_SPECIES // len(changed)
    clock = circuit.clock and circuit.clock.module
    return {
        module: group if module is clock else group[:: len(group) // share + 1]
        for module, group in changed.items()
    }


@dataclass(frozen=True, eq=False)
class Trace:
    time: Array
    values: dict[str, Array]

    @classmethod
    def joined(cls, traces: list[Trace]) -> Trace:
        values = {id: np.concatenate([t.values[id] for t in traces]) for id in traces[0].values}
        return cls(np.concatenate([trace.time for trace in traces]), values)


class Tracer:
    """A watcher that collects states."""

    def __init__(self, circuit: Circuit) -> None:
        self.groups = traced_species(circuit)
        index = circuit.network.index
        self._columns = {s.id: index[s] for group in self.groups.values() for s in group}
        self._indices = np.array(list(self._columns.values()))
        self._rows: list[Array] = []

    def __call__(self, time: float, state: Array) -> None:
        self._rows.append(np.append(time, state[self._indices]))

    def take(self) -> Trace:
        time, *columns = np.array(self._rows).T
        self._rows = []
        return Trace(time, dict(zip(self._columns, columns, strict=True)))
