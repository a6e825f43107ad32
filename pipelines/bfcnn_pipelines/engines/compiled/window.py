"""Which monomials the solver needs to evaluate, over a window of some tens of steps.

A *frozen* monomial counts as constant until the window ends. Its *allowance* is how far it may
stray from that constant: so little that it moves no variable wrongly by more than the absolute
tolerance plus its share of the relative one. A monomial that strays further *thaws* and is *live*.
A variable with only frozen terms drifts along a straight line, and needs no steps.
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
"""A watched monomial is frozen, but the solver might make it stray, so each step checks on it."""


class Window(NamedTuple):
    now: Record
    level: Array
    """Each variable at the window's start. The system has the present value of its own."""
    drift: Array
    moved: NDArray[np.bool_]
    """Whether a live monomial changes the variable."""
    ahead: Array
    """The present value of a moved variable, and for others that at the window's end."""
    ceiling: Array
    """Above anything that a variable has been while moved."""
    most: Array
    """A bound on each variable in this window: the ceiling, if it is moved."""
    status: NDArray[np.uint8]
    value: Array
    """Each monomial at the window's start, or zero if that is negligible."""
    allowance: Array
    watched: Unsigned
    strays: Unsigned


def empty_window(p: Polynomial) -> Window:
    variables, monomials = len(p.sources) + 1, len(p.factors)
    times = {"start": float, "length": float, "steps": int}
    return Window(
        now=record(**times, relative=float, absolute=float, watched=int, strays=int),
        level=np.ones(variables),
        drift=np.zeros(variables),
        moved=np.zeros(variables, np.bool_),
        ahead=np.ones(variables),
        ceiling=np.zeros(variables),
        most=np.ones(variables),
        status=np.zeros(monomials, np.uint8),
        value=np.zeros(monomials),
        allowance=np.zeros(monomials),
        watched=unsigned(monomials),
        strays=unsigned(monomials),
    )


def close(w: Window, system: System, levels: Array) -> None:
    """Set the variables, with nothing live, so that the next step opens a window."""
    w.level[:-1], w.drift[:], w.ceiling[:], w.status[:] = levels, 0.0, 0.0, FROZEN
    system.slot[:], system.size[:], w.now["steps"] = 0, 0, 0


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
def present(w: Window, system: System, v: Position, time: float) -> float:
    slot, elapsed = system.slot[v], time - w.now[0]["start"]
    level: float = system.y[slot] if slot else w.level[v] + elapsed * w.drift[v]
    return max(level, 0.0)


@helper
def allowance(p: Polynomial, w: Window, m: Position) -> float:
    """Work out a monomial's allowance in full, and keep it.

    Autocatalysis magnifies an error however small the seed, so only a relative one is allowed.
    """
    now, least = w.now[0], np.inf
    for t in range(p.term_start[m], p.term_start[m + 1]):
        v, coefficient = p.target[t], p.coefficient[t]
        tolerance = now["relative"] * w.level[v] / p.sources[v]
        if coefficient != p.growth[m]:
            tolerance += now["absolute"] * p.fineness[v]
        if coefficient != 0:
            least = min(least, tolerance / abs(coefficient))
    w.allowance[m] = least / now["length"]
    return float(w.allowance[m])


@helper
def watch_users(p: Polynomial, w: Window, v: Position, level: float) -> None:
    """Lift a moved variable's ceiling above `level`. Watch the monomials that may then stray."""
    now = w.now[0]
    w.most[v] = w.ceiling[v] = w.ceiling[v] if level <= w.ceiling[v] else 2 * level
    for u in range(p.user_start[v], p.user_start[v + 1]):
        m = p.users[u]
        if w.status[m] == FROZEN and product(p.factors, m, w.most) > w.allowance[m]:
            w.status[m], w.watched[now["watched"]] = WATCHED, m
            now["watched"] += 1


@helper
def find_strays(p: Polynomial, w: Window, system: System, y: Array) -> float:
    """List the watched monomials that are past their allowance at `y`. Returns the worst ratio."""
    for slot in range(1, system.size[0]["slots"]):
        v = system.variable[slot]
        if w.moved[v]:
            w.ahead[v] = y[slot]
            if y[slot] > w.ceiling[v]:
                watch_users(p, w, v, y[slot])
    now, worst, count = w.now[0], 0.0, 0
    for i in range(now["watched"]):
        m = w.watched[i]
        change = abs(product(p.factors, m, w.ahead) - w.value[m])
        if change > w.allowance[m] and w.status[m] != LIVE and change > allowance(p, w, m):
            worst, w.strays[count] = max(worst, change / w.allowance[m]), m
            count += 1
    now["strays"] = count
    return worst
