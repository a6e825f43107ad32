"""What to show of a module: the clock species that switch it, and the species that act in it."""

import re
from collections import Counter

import numpy as np
from numpy.typing import NDArray

from bfcnn.chemistry.circuit import Circuit, Module
from bfcnn.chemistry.reactions import Species
from bfcnn_pipelines.simulation.traces import ACTING, Trace, changed_species

HIGH = 0.3
"""A clock species above this concentration is on."""
MOST_CURVES = 6

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def subscripted(text: str) -> str:
    """Clock species as the paper writes them, so that O11 does not read as 011."""
    return re.sub(r"\bO\d+\b", lambda id: id[0].translate(_SUBSCRIPTS), text)


def switches(circuit: Circuit, module: Module) -> list[Species]:
    """The clock species that are catalysts in a module. There are none if it never pauses."""
    if not circuit.clock or module is circuit.clock.module:
        return []
    named = {*circuit.phases.get(module, ()), *module.species}
    return [species for species in circuit.clock.species if species in named]


def is_on(species: list[Species], trace: Trace) -> NDArray[np.bool_]:
    """For each time of a trace, whether any of some clock species is on."""
    pulses = [trace.values[s.id] > HIGH for s in species if s.id in trace.values]
    on: NDArray[np.bool_] = np.logical_or.reduce([np.zeros(len(trace.time), bool), *pulses])
    return on


def acting(circuit: Circuit, module: Module, trace: Trace) -> list[Species]:
    """A few species that move while the module runs, of as many different kinds as there are."""
    during = is_on(list(circuit.phases.get(module, ())), trace)
    during |= np.roll(during, -1) | ~during.any()
    recorded = [species for species in changed_species(module) if species.id in trace.values]
    moved = {species: np.ptp(trace.values[species.id][during]) for species in recorded}
    least = max(ACTING * max(moved.values(), default=0), 1e-6)
    seen: Counter[str] = Counter()
    rank = {}
    for species in sorted(recorded, key=lambda s: -round(moved[s], 3)):
        if moved[species] >= least:
            kind = re.split(r"[\d_]", species.id)[0]
            rank[species] = seen[kind]
            seen[kind] += 1
    chosen: list[Species] = []
    for species in sorted(rank, key=rank.__getitem__):
        # A curve that another would hide is not worth its place.
        gaps = (np.abs(trace.values[species.id] - trace.values[s.id]).max() for s in chosen)
        if len(chosen) < MOST_CURVES and all(gap > least for gap in gaps):
            chosen.append(species)
    return [species for species in recorded if species in chosen]
