"""Exact stochastic simulation by rejection, at a cost for each event that no size affects.

Each species has a *cap* somewhat above its count, so the caps bound each propensity. A reaction
owns enough *tickets* to cover its bound, and every ticket is drawn at the same rate, the *unit*.
A drawn reaction fires with the probability propensity / (tickets·unit), which thins the draws
to exactly its propensity. An event therefore updates no propensity, unless it passes a cap. A
reaction whose reactant is absent loses its tickets, and costs nothing.
"""

from typing import NamedTuple

import numpy as np

from bfcnn.support.arrays import Array
from bfcnn_pipelines.engines.kernels import Position, Record, Unsigned, helper, kernel

ARRIVED, OUT_OF_DRAWS, RAN_AWAY = range(3)
FEWEST, USUAL, MOST = 2, 5, 16
"""Tickets for each owner, on average. Outside this range the unit is chosen anew."""


class Reactions(NamedTuple):
    """Each `*_start` array cuts a list into parts: changes by reaction, users by variable."""

    rate: Array
    factors: Unsigned
    repeats: Array
    """What to take from each factor's count: x·(x - 1) for a repeated reactant."""
    change_start: Unsigned
    changed: Unsigned
    change: Array
    user_start: Unsigned
    users: Unsigned


class Lottery(NamedTuple):
    now: Record
    counts: Array
    cap: Array
    tickets: Unsigned
    """The owner of each ticket."""
    owned: Unsigned
    """For each reaction, the number of its tickets."""


@kernel
def fire(r: Reactions, lottery: Lottery, waits: Array, picks: Array, end: float) -> int:
    """Use up exponential `waits` and uniform `picks` until the next draw would be after `end`."""
    now, count, cap = lottery.now[0], lottery.counts, lottery.cap
    time, draw, events, outcome = now["time"], now["draw"], 0, OUT_OF_DRAWS
    while draw < len(waits):
        tickets, unit = now["tickets"], now["unit"]
        then = time + waits[draw] / (tickets * unit)
        if not then <= end:
            outcome = ARRIVED
            break
        pick = picks[draw] * tickets
        ticket, time, draw = np.uint32(pick), then, draw + 1
        j = lottery.tickets[ticket]
        if abs(pick - ticket) * unit * lottery.owned[j] >= _propensity(r, j, count):
            _tighten(r, lottery, ticket, draw % 8 == 0)
            continue
        events, passed = events + 1, False
        for c in range(r.change_start[j], r.change_start[j + 1]):
            v = r.changed[c]
            count[v] += r.change[c]
            passed |= count[v] > cap[v]
        if passed and not _raise_caps(r, lottery, j):
            outcome = RAN_AWAY
            break
    now["time"], now["draw"] = time, draw
    now["events"] += events
    return outcome


@kernel
def issue(r: Reactions, lottery: Lottery) -> None:
    """Set all caps and tickets afresh from the counts."""
    for v in range(len(lottery.counts) - 1):
        lottery.cap[v] = _above(lottery.counts[v]) if lottery.counts[v] else 0.0
    for j in range(len(r.rate)):
        lottery.tickets[j], lottery.owned[j] = j, 1
    lottery.now[0]["tickets"] = len(r.rate)
    _reissue(r, lottery)


@helper
def _propensity(r: Reactions, j: Position, count: Array) -> float:
    factors = r.factors
    product: float = r.rate[j] * count[factors[j, 0]] * (count[factors[j, 1]] - r.repeats[j, 1])
    for column in range(2, factors.shape[1]):
        product *= count[factors[j, column]] - r.repeats[j, column]
    return product


@helper
def _above(count: float) -> float:
    """A cap that ordinary fluctuations seldom pass. It is whole, as x·(x - 1) needs."""
    return float(np.floor(1.05 * count + np.sqrt(count) + 0.5))


@helper
def _tighten(r: Reactions, lottery: Lottery, ticket: Position, to_zero: bool) -> None:
    """After a rejection, lower the reactants' caps, and withdraw the ticket if it is spare.

    A cap falls to zero only now and then, since a rare species often comes straight back.
    """
    now, j = lottery.now[0], lottery.tickets[ticket]
    for column in range(r.factors.shape[1]):
        v = r.factors[j, column]
        count = lottery.counts[v]
        if lottery.cap[v] > 1.2 * count + 2 and lottery.cap[v] > _above(_above(count) + 1):
            lottery.cap[v] = _above(max(count, 1.0))
        elif to_zero and count == 0:
            lottery.cap[v] = 0.0
    if (lottery.owned[j] - 1) * now["unit"] >= _propensity(r, j, lottery.cap):
        now["tickets"] -= 1
        lottery.tickets[ticket] = lottery.tickets[now["tickets"]]
        lottery.owned[j] -= 1
        now["owners"] -= lottery.owned[j] == 0
        if now["tickets"] < FEWEST * now["owners"]:
            _reissue(r, lottery)


@helper
def _raise_caps(r: Reactions, lottery: Lottery, fired: Position) -> bool:
    """Raise the caps that an event has passed, and cover the new bounds. False for a runaway."""
    now, crowded = lottery.now[0], False
    for c in range(r.change_start[fired], r.change_start[fired + 1]):
        v = r.changed[c]
        if lottery.counts[v] <= lottery.cap[v]:
            continue
        lottery.cap[v] = _above(lottery.counts[v])
        for u in range(r.user_start[v], r.user_start[v + 1]):
            j = r.users[u]
            lack = _propensity(r, j, lottery.cap) - lottery.owned[j] * now["unit"]
            if lack > 0:
                now["owners"] += lottery.owned[j] == 0
                needed = np.ceil(lack / now["unit"])
                crowded |= not now["tickets"] + needed <= MOST * now["owners"]
                _give(lottery, j, int(lottery.owned[j] == 0) if crowded else int(needed))
        if lottery.counts[v] > now["ceiling"]:
            return False
    if crowded or now["tickets"] < FEWEST * now["owners"]:
        _reissue(r, lottery)
    return bool(now["unit"] < np.inf)


@helper
def _give(lottery: Lottery, j: Position, number: int) -> None:
    first = lottery.now[0]["tickets"]
    for ticket in range(first, first + number):
        lottery.tickets[ticket] = j
    lottery.now[0]["tickets"] += number
    lottery.owned[j] += number


@helper
def _reissue(r: Reactions, lottery: Lottery) -> None:
    """Choose a unit that suits the owners' bounds, and deal their tickets again."""
    now, owners, total = lottery.now[0], 0, 0.0
    for ticket in range(now["tickets"]):
        j = lottery.tickets[ticket]
        if lottery.owned[j]:
            lottery.owned[j], bound = 0, _propensity(r, j, lottery.cap)
            if bound > 0:
                lottery.tickets[owners], owners, total = j, owners + 1, total + bound
    now["tickets"] = now["owners"] = owners
    now["unit"] = total / (USUAL * owners) if owners else 1.0
    for owner in range(owners):
        j = lottery.tickets[owner]
        lottery.owned[j] = 1
        if total < np.inf:
            _give(lottery, j, int(_propensity(r, j, lottery.cap) / now["unit"]))
