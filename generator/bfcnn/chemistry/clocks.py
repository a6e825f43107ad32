"""Chemical clocks. Each comes as a ring, or cut open so that it runs once and stops."""

from itertools import pairwise
from math import log, sqrt

from bfcnn.chemistry.circuit import Clock, Module, Step
from bfcnn.chemistry.reactions import Rate, Species


def ring(phases: int, rate: float, floor: float, cyclic: bool = True) -> Clock:
    """The paper's oscillator. Two species start at 1, the others at `floor`.

    The pulse carries a mass of 2, and the next species must grow from `floor` to take it over.
    """
    count = 2 * phases
    loaded = (count - 1, count) if cyclic else ()
    own = [_signal(i, 1.0 if i in loaded else floor) for i in range(1, count + 1)]
    fuse = [] if cyclic else [Species(f"O_start{i}", f"clock start {i}", 1.0) for i in (1, 2)]
    species = fuse + own
    k = Rate("clock", rate, "clock rate k_o")
    links = pairwise(species + species[:1] if cyclic else species)
    step = Step("Pass the pulse on", [(a + b >> 2 * b).at(k) for a, b in links], None)
    module = Module(
        "clock",
        "Ring oscillator",
        "Each species feeds on the one before it, so a pulse travels along them. "
        "Odd species switch the phases on; even ones keep the phases apart.",
        [step],
    )
    dose = log(2 / floor) / rate
    # Once in each round the pulse meets a species at half the floor, left by the start.
    period = count * dose / 2 + (log(2) / rate if cyclic else dose / 2)
    return Clock(module, tuple(species), tuple(own[::2]), dose, dose / 2, period, cyclic)


def seeded_ring(phases: int, rate: float, seed: float, cyclic: bool = True) -> Clock:
    """A ring whose period is set by rate constants alone. All mass starts in one species.

    The seed starts the next species, so that no tiny initial value has to be resolved. The sweep
    matters only once that species is high: a pulse then dies three times as fast as the next but
    one grows, and two phases overlap by no more than about `seed`.
    """
    own = [_signal(i, 1.0 if i == 1 else 0.0) for i in range(1, 2 * phases + 1)]
    k = Rate("clock", rate, "clock rate k_o")
    k_seed = Rate("seed", seed * rate, "clock seed rate")
    k_sweep = Rate("sweep", 2 * rate, "clock sweep rate")
    reactions = []
    for a, b in pairwise(own + own[:1] if cyclic else own):
        reactions += [(a >> b).at(k_seed), (a + b >> 2 * b).at(k), (a + 2 * b >> 3 * b).at(k_sweep)]
    module = Module(
        "clock",
        "Seeded ring oscillator",
        "Each species seeds the next, which feeds on it and then sweeps up the rest. "
        "Odd species switch the phases on; even ones keep the phases apart.",
        [Step("Seed the next species, pass the pulse on and sweep up", reactions, None)],
    )
    dose = log(1 / (3 * seed)) / rate
    return Clock(module, tuple(own), tuple(own[::2]), dose, dose, len(own) * dose, cyclic)


def bimolecular_ring(count: int, rate: float, seed: float) -> Clock:
    """A ring of at least three species, with no more than two reactants in a reaction.

    It is the seeded ring with another sweep: the next species but one clears what the pulse has
    left behind. About `seed` to the fourth power remains in each species. Every second species
    counts as a phase.
    """
    own = [_signal(i, 1.0 if i == 1 else 0.0) for i in range(1, count + 1)]
    k = Rate("clock", rate, "clock rate k_o")
    k_seed = Rate("seed", seed * rate, "clock seed rate")
    k_sweep = Rate("sweep", 3 * rate, "clock sweep rate")
    reactions = []
    for a, b, c in zip(own, own[1:] + own[:1], own[2:] + own[:2], strict=True):
        reactions += [(a >> b).at(k_seed), (a + b >> 2 * b).at(k), (a + c >> b + c).at(k_sweep)]
    module = Module(
        "clock",
        "Ring oscillator",
        "Each species seeds the next, which then feeds on it, so a pulse travels round the ring. "
        "The next but one sweeps up the stragglers.",
        [Step("Seed the next species, pass the pulse on and sweep up", reactions, None)],
    )
    tick = bimolecular_tick(rate, seed)
    phases = tuple(own[: count - 1 : 2])
    return Clock(module, tuple(own), phases, tick, tick, count * tick, arrived=0.25)


def bimolecular_tick(rate: float, seed: float) -> float:
    """The time in which a species of the bimolecular ring grows from `seed` to 1.

    The sweep shortens it a little. That factor is fitted, for seeds from 1e-4 to 0.01.
    """
    return log(1 / seed) / rate / (1 + 3.45 * seed / (1 + 3.5 * sqrt(seed)))


def _signal(number: int, initial: float) -> Species:
    return Species(f"O{number}", f"clock {number}", initial)
