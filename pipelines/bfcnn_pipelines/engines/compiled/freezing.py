"""Freeze monomials as a window opens, and thaw them into the system when they stray."""

import numpy as np

from bfcnn_pipelines.engines.compiled.polynomial import Polynomial, product
from bfcnn_pipelines.engines.compiled.system import System
from bfcnn_pipelines.engines.compiled.window import (
    FROZEN,
    LIVE,
    Window,
    allowance,
    present,
    watch_users,
)
from bfcnn_pipelines.engines.kernels import Position, helper

MARGIN = 0.1
"""A monomial freezes once it moves by less than this share of its allowance, and counts as zero
once it is smaller than that, unless it makes a seed."""


@helper
def open_window(p: Polynomial, w: Window, system: System, time: float, length: float) -> None:
    """Freeze what can be frozen from `time` on. All the rest are strays, for `thaw` to take."""
    now, size, variables = w.now[0], system.size[0], np.uint32(len(p.sources))
    for v in range(variables):
        w.level[v] = present(w, system, v, time)
        w.drift[v], w.moved[v], system.slot[v] = 0.0, False, 0
    now["start"], now["length"], now["watched"] = time, length, 0
    size["slots"], size["pairs"], size["singles"], size["degree"] = 1, 0, 0, 0
    _freeze(p, w)
    for v in range(variables):
        w.ahead[v] = w.level[v] + length * w.drift[v]
        w.most[v] = max(w.level[v], w.ahead[v])
    count = 0
    for m in range(np.uint32(len(p.factors))):
        change = abs(product(p.factors, m, w.ahead) - w.value[m])
        if w.status[m] == LIVE or (change > w.allowance[m] and change > allowance(p, w, m)):
            w.strays[count] = m
            count += 1
    now["strays"] = count


@helper
def _freeze(p: Polynomial, w: Window) -> None:
    """Freeze all monomials but the live ones that still move, and add up the drift."""
    least = w.now[0]["absolute"] / w.now[0]["length"]
    for m in range(np.uint32(len(p.factors))):
        value = product(p.factors, m, w.level)
        # A cheap lower bound on the allowance serves until a monomial passes it.
        w.allowance[m] = least * p.slack[m]
        if value <= (0.0 if p.seeds[m] else MARGIN * w.allowance[m]):
            w.status[m], w.value[m] = FROZEN, 0.0
            continue
        change = abs(value - w.value[m]) if w.status[m] == LIVE else 0.0
        # As a constant it would take more than there is, so it is either live or negligible.
        exhausts = p.consumes[m] and _exhausts(p, w, m, value)
        change, w.value[m] = value if exhausts else change, value
        if change > MARGIN * w.allowance[m] and change > MARGIN * allowance(p, w, m):
            w.status[m] = LIVE
            continue
        w.status[m], w.value[m] = FROZEN, 0.0 if exhausts else value
        for t in range(p.term_start[m], p.term_start[m + 1]):
            w.drift[p.target[t]] += p.coefficient[t] * w.value[m]


@helper
def _exhausts(p: Polynomial, w: Window, m: Position, value: float) -> bool:
    """Whether the monomial, if constant, would use up much of a reactant within the window."""
    for t in range(p.term_start[m], p.term_start[m + 1]):
        if -p.coefficient[t] * value * w.now[0]["length"] > 0.25 * w.level[p.target[t]]:
            return True
    return False


@helper
def thaw(p: Polynomial, w: Window, system: System, time: float) -> None:
    """Add the strays and their terms to the system, and watch what they may disturb."""
    for i in range(w.now[0]["strays"]):
        m = w.strays[i]
        frozen, w.status[m] = 0.0 if w.status[m] == LIVE else w.value[m], LIVE
        entry, place, last = 0, 0, np.int64(p.term_start[m + 1]) - 1
        for t in range(np.int64(p.term_start[m]), last + 1):
            if place == 0:
                entry = _new_entry(p, w, system, m, bool(t < last), time)
            v, coefficient = p.target[t], p.coefficient[t]
            system.target[place, entry] = slot = _slot(w, system, v, time)
            system.coefficient[place, entry], place = coefficient, 1 - place
            system.source[slot] -= coefficient * frozen
            if not w.moved[v]:
                w.moved[v] = True
                watch_users(p, w, v, system.y[slot])


@helper
def _new_entry(
    p: Polynomial, w: Window, system: System, m: Position, pair: bool, time: float
) -> int:
    size = system.size[0]
    entry = size["pairs"] if pair else system.target.shape[1] - 1 - size["singles"]
    size["pairs"], size["singles"] = size["pairs"] + pair, size["singles"] + (not pair)
    for row in range(p.factors.shape[1]):
        v, slot = p.factors[m, row], 0
        if v < len(p.sources):
            slot, size["degree"] = _slot(w, system, v, time), max(size["degree"], row + 1)
        system.factors[row, entry] = slot
    return int(entry)


@helper
def _slot(w: Window, system: System, v: Position, time: float) -> int:
    if not system.slot[v]:
        slot = system.size[0]["slots"]
        system.y[slot], system.source[slot] = present(w, system, v, time), w.drift[v]
        system.slot[v], system.variable[slot] = slot, v
        system.size[0]["slots"] += 1
    return int(system.slot[v])
