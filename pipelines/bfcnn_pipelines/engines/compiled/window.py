"""Which monomials the solver needs to evaluate, over a window of some tens of steps.

A *frozen* monomial counts as constant until the window ends. Its *allowance* is how far it may
stray from that constant: so little that all frozen terms of a variable together move it wrongly
by less than its tolerance. A monomial that strays further *thaws* and is *live*. A variable
with only frozen terms drifts along a straight line, and needs no steps.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bfcnn.support.arrays import Array, Indices
from bfcnn_pipelines.engines.compiled.polynomial import Polynomial, product
from bfcnn_pipelines.engines.compiled.system import System
from bfcnn_pipelines.engines.kernels import (
    Position,
    Record,
    Unsigned,
    helper,
    kernel,
    record,
    unsigned,
)

FROZEN, WATCHED, LIVE = range(3)
"""A watched monomial is frozen, but the solver moves a factor, so each step checks on it."""
STAY = 0.1
"""A live monomial freezes once it has moved by less than this share of its allowance."""
NOTHING = 1e-3
"""A monomial that is smaller than this share of its allowance freezes at zero."""


class Window(NamedTuple):
    now: Record
    level: Array
    """Each variable at the window's start. The system has the present value of its own."""
    drift: Array
    ahead: Array
    """The present value of a variable that the solver moves, and for others that at the end."""
    moved: NDArray[np.bool_]
    status: NDArray[np.uint8]
    value: Array
    """Each monomial when it was last frozen or thawed."""
    allowance: Array
    watched: Unsigned
    strays: Unsigned


def empty_window(p: Polynomial) -> Window:
    variables, monomials = len(p.sources) + 1, len(p.factors)
    now = record(
        start=float,
        length=float,
        relative=float,
        absolute=float,
        steps=int,
        watched=int,
        strays=int,
    )
    return Window(
        now=now,
        level=np.ones(variables),
        drift=np.zeros(variables),
        ahead=np.ones(variables),
        moved=np.zeros(variables, np.bool_),
        status=np.zeros(monomials, np.uint8),
        value=np.zeros(monomials),
        allowance=np.zeros(monomials),
        watched=unsigned(monomials),
        strays=unsigned(monomials),
    )


def close(w: Window, system: System, levels: Array) -> None:
    """Set the variables, with nothing live, so that the next step opens a window."""
    w.level[:-1], w.drift[:], w.status[:], w.now["steps"] = levels, 0.0, FROZEN, 0
    system.slot[:], system.size["terms"] = 0, 0


@kernel
def read(
    level: Array, drift: Array, slot: Unsigned, y: Array, elapsed: float, which: Indices, out: Array
) -> None:
    """The present levels of some variables. The number of the factor 1 leaves `out` as it is."""
    for i in range(len(which)):
        v = which[i]
        if v < len(level) - 1:
            out[i] = max(y[slot[v]] if slot[v] else level[v] + elapsed * drift[v], 0.0)


@helper
def _present(w: Window, system: System, variable: Position, time: float) -> float:
    slot, elapsed = system.slot[variable], time - w.now[0]["start"]
    level: float = system.y[slot] if slot else w.level[variable] + elapsed * w.drift[variable]
    return max(level, 0.0)


@helper
def open_window(p: Polynomial, w: Window, system: System, time: float, length: float) -> None:
    """Freeze what can be frozen from `time` on, and make the system of the rest."""
    now, size = w.now[0], system.size[0]
    for v in range(len(p.sources)):
        w.level[v] = _present(w, system, np.uint32(v), time)
        w.drift[v], w.moved[v], system.slot[v] = 0.0, False, 0
    now["start"], now["length"], now["watched"] = time, length, 0
    size["slots"], size["monomials"], size["terms"], size["degree"] = 1, 0, 0, 0
    _freeze(p, w)
    for v in range(len(p.sources)):
        w.ahead[v] = w.level[v] + length * w.drift[v]
    count = 0
    for m in range(len(p.factors)):
        change = abs(product(p.factors, m, w.ahead) - w.value[m])
        if w.status[m] == LIVE or (change > w.allowance[m] and change > _allowance(p, w, m)):
            w.strays[count] = m
            count += 1
            if w.status[m] != LIVE:
                _add_drift(p, w, m, -w.value[m])
                w.status[m], w.value[m] = LIVE, product(p.factors, m, w.level)
    for i in range(count):
        _enter(p, w, system, np.int64(w.strays[i]), time)


@helper
def _freeze(p: Polynomial, w: Window) -> None:
    """Freeze all monomials but the live ones that still move, and add up the drift."""
    least = w.now[0]["absolute"] / w.now[0]["length"]
    for m in range(len(p.factors)):
        value = product(p.factors, m, w.level)
        # A cheap lower bound on the allowance serves until a monomial passes it.
        w.allowance[m] = least * p.slack[m]
        change = abs(value - w.value[m]) if w.status[m] == LIVE else 0.0
        if value <= NOTHING * w.allowance[m]:
            w.status[m], w.value[m] = FROZEN, 0.0
            continue
        exhausts = p.consumes[m] and _exhausts(p, w, m, value)
        change = value if exhausts else change
        w.value[m] = value
        if change > STAY * w.allowance[m] and change > STAY * _allowance(p, w, m):
            w.status[m] = LIVE
        else:
            w.status[m], w.value[m] = FROZEN, 0.0 if exhausts else value
            _add_drift(p, w, m, w.value[m])


@helper
def _exhausts(p: Polynomial, w: Window, m: Position, value: float) -> bool:
    """Whether the monomial, if constant, would use up much of a reactant within the window."""
    for t in range(p.term_start[m], p.term_start[m + 1]):
        if -p.coefficient[t] * value * w.now[0]["length"] > 0.25 * w.level[p.target[t]]:
            return True
    return False


@helper
def _allowance(p: Polynomial, w: Window, m: Position) -> float:
    """Work out a monomial's allowance in full, and keep it.

    Autocatalysis magnifies an error however small the seed, so only a relative one is allowed.
    """
    now, least = w.now[0], np.inf
    for t in range(p.term_start[m], p.term_start[m + 1]):
        v = p.target[t]
        tolerance = now["relative"] * w.level[v]
        if p.coefficient[t] != p.growth[m]:
            tolerance += now["absolute"]
        if p.coefficient[t] != 0:
            least = min(least, tolerance / (abs(p.coefficient[t]) * p.sources[v] * now["length"]))
    w.allowance[m] = least
    return least


@helper
def _add_drift(p: Polynomial, w: Window, m: Position, value: float) -> None:
    for t in range(p.term_start[m], p.term_start[m + 1]):
        w.drift[p.target[t]] += p.coefficient[t] * value


@helper
def _enter(p: Polynomial, w: Window, system: System, m: Position, time: float) -> None:
    """Add a monomial and its terms to the system, and watch those that it may disturb."""
    size, now = system.size[0], w.now[0]
    for column in range(p.factors.shape[1]):
        v, slot = p.factors[m, column], 0
        if v < len(p.sources):
            slot, size["degree"] = _slot(w, system, v, time), max(size["degree"], column + 1)
        system.factors[column, size["monomials"]] = slot
    for term in range(p.term_start[m], p.term_start[m + 1]):
        v, t = p.target[term], size["terms"]
        if p.coefficient[term] == 0:
            continue
        system.target[t] = slot = _slot(w, system, v, time)
        system.monomial[t], system.coefficient[t] = size["monomials"], p.coefficient[term]
        size["terms"] += 1
        if not w.moved[v]:
            w.moved[v] = True
            for u in range(p.user_start[v], p.user_start[v + 1]):
                if w.status[p.users[u]] == FROZEN:
                    w.status[p.users[u]], w.watched[now["watched"]] = WATCHED, p.users[u]
                    now["watched"] += 1
    size["monomials"] += 1


@helper
def _slot(w: Window, system: System, variable: Position, time: float) -> int:
    if not system.slot[variable]:
        slot = system.size[0]["slots"]
        system.y[slot], system.source[slot] = _present(w, system, variable, time), w.drift[variable]
        system.slot[variable], system.variable[slot] = slot, variable
        system.size[0]["slots"] += 1
    return int(system.slot[variable])


@helper
def find_strays(p: Polynomial, w: Window, system: System, y: Array) -> float:
    """List the watched monomials that are past their allowance at `y`. Returns the worst ratio."""
    for slot in range(1, system.size[0]["slots"]):
        if w.moved[system.variable[slot]]:
            w.ahead[system.variable[slot]] = y[slot]
    now, worst, count = w.now[0], 0.0, 0
    for i in range(now["watched"]):
        m = np.int64(w.watched[i])
        change = abs(product(p.factors, m, w.ahead) - w.value[m])
        if change > w.allowance[m] and w.status[m] != LIVE and change > _allowance(p, w, m):
            worst, w.strays[count] = max(worst, change / w.allowance[m]), m
            count += 1
    now["strays"] = count
    return worst


@helper
def thaw(p: Polynomial, w: Window, system: System, time: float) -> None:
    """Make the strays live."""
    for i in range(w.now[0]["strays"]):
        m = np.int64(w.strays[i])
        w.status[m] = LIVE
        _enter(p, w, system, m, time)
        for t in range(p.term_start[m], p.term_start[m + 1]):
            system.source[system.slot[p.target[t]]] -= p.coefficient[t] * w.value[m]
