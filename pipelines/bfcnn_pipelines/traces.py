"""Concentrations against time within chosen iterations, for figures and the report."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from bfcnn.experiments.weights import Array
from bfcnn.files import make_folder, replacing
from bfcnn.folder import TRACES
from bfcnn.network import Module, Network
from bfcnn.reactions import Species

MOST_SPECIES = 360


def is_traced(iteration: int) -> bool:
    """The first twelve, then 20, 50, 100, 200 and so on."""
    return iteration <= 12 or str(iteration).rstrip("0") in ("1", "2", "5")


def traced_species(network: Network) -> dict[Module, list[Species]]:
    """What each module changes: all of it in a small model, an even sample in a large one."""
    changed = {
        module: list(dict.fromkeys(s for r in module.reactions for s in r.change))
        for module in network.modules
    }
    if len({s for group in changed.values() for s in group}) <= MOST_SPECIES:
        return changed
    share = MOST_SPECIES // len(changed)
    return {
        module: group if module is network.clock.module else group[:: len(group) // share + 1]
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

    def __init__(self, network: Network) -> None:
        self.groups = traced_species(network)
        self._columns = {s.id: network.index[s] for group in self.groups.values() for s in group}
        self._indices = np.array(list(self._columns.values()))
        self._rows: list[Array] = []

    def __call__(self, time: float, state: Array) -> None:
        self._rows.append(np.append(time, state[self._indices]))

    def take(self) -> Trace:
        time, *columns = np.array(self._rows).T
        self._rows = []
        return Trace(time, dict(zip(self._columns, columns, strict=True)))


def save_trace(folder: Path, iteration: int, trace: Trace) -> None:
    values = np.array(list(trace.values.values()), np.float32)
    with replacing(make_folder(folder / TRACES) / f"{iteration}.npz") as path:
        np.savez_compressed(path, time=trace.time, ids=list(trace.values), values=values)


def load_traces(folder: Path, iterations: int) -> dict[int, Trace]:
    traces = {}
    for iteration in filter(is_traced, range(1, iterations + 1)):
        if (path := folder / TRACES / f"{iteration}.npz").exists():
            with np.load(path) as saved:
                values = zip(saved["ids"].tolist(), saved["values"].astype(float), strict=True)
                traces[iteration] = Trace(saved["time"], dict(values))
    return traces
