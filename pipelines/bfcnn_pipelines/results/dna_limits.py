"""How much leak the DNA bears, and how much fuel a closed tube needs. Both are found by running."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

from bfcnn.chemistry.reactions import Reaction, Species
from bfcnn.dna.passes import conserved_pools, pool_name
from bfcnn.dna.system import DnaSystem
from bfcnn.dna.tube import MOST_EXCESS
from bfcnn_pipelines.engines.simulator import SolverError
from bfcnn_pipelines.simulation.dna import DnaSimulator
from bfcnn_pipelines.simulation.dna_trials import CLOSE, Attempt, Learning, Trial
from bfcnn_pipelines.support.progress import progress_bar

LEAKS = [float(f"{digit}e{power}") for power in range(-14, -3) for digit in (1, 2, 5)]
MARGINS = (10, 30, 100)
"""A closed tube is tried with so many times the fuel that its busiest gate uses."""
MOST_LISTED = 8
LOW_LEVEL = 0.1
"""A change in a species below this level is measured against this level."""


class Harm(NamedTuple):
    """A quantity, and its mean over the result's readings without and with leak."""

    id: str
    name: str
    without: float
    leaky: float


class LeakSearch:
    """A search over `LEAKS`. A level that it gives was run and passed, and the next one failed."""

    def __init__(self, trial: Trial, formal: Attempt, system: DnaSystem, sound: Attempt) -> None:
        """`sound` is the course of `system` without leak, which must have done the job."""
        leaky = DnaSystem(system.formal, replace(system.tube, leak=LEAKS[0]))
        self._simulator = DnaSimulator(leaky, trial.network, rough=True)
        self._trial, self._formal, self._sound = trial, formal, sound
        self._courses: dict[float, Attempt | None] = {}

    def course(self, leak: float) -> Attempt | None:
        """None if the solver fails, as it may where a leak makes concentrations run away."""
        if leak not in self._courses:
            self._simulator.set_leak(leak)
            try:
                self._courses[leak] = self._trial.run(self._simulator, self._formal, self._sound)
            except SolverError:
                self._courses[leak] = None
        return self._courses[leak]

    def tolerated(self, guess: float, at_most: float = 1.0, stopping: bool = False) -> float:
        """The largest leak at which the job is done, and with `stopping` the gate shuts; or 0."""

        def fails(leak: float) -> bool:
            course = self.course(leak)
            return not course or bool(course.fault) or (stopping and not course.stopped)

        levels = [leak for leak in LEAKS if leak <= at_most]
        first_failure = _first(levels, fails, guess)
        return levels[first_failure - 1] if first_failure else 0.0

    def tried(self) -> list[tuple[float, bool, str]]:
        def outcome(course: Attempt | None) -> str:
            if course is None:
                return "the solver fails"
            stops = {None: "", True: " and stops", False: ", but has not stopped"}
            return course.fault or f"it {self._trial.goal}{stops[course.stopped]}"

        side = self._simulator.system.tube.side_leaks
        return [(leak, side, outcome(self._courses[leak])) for leak in sorted(self._courses)]

    def harms(self, leak: float) -> list[Harm]:
        """What a tolerated leak does to the clock and the conserved totals, and the species that
        it moves by the largest share of their level."""
        if not (leak and (course := self.course(leak))):
            return []
        network, sound = self._trial.network, self._sound
        before, after = sound.levels, course.levels

        def harm(id: str, name: str, members: Sequence[Species]) -> Harm:
            places = [network.index[species] for species in members]
            return Harm(id, name, float(before[places].sum()), float(after[places].sum()))

        totals = [harm(pool_name(p), "conserved total", p) for p in conserved_pools(network)]
        moved = [harm(s.id, s.name, [s]) for s in network.species if not s.held]
        moved.sort(key=lambda h: -abs(h.leaky - h.without) / max(LOW_LEVEL, h.without))
        clock = Harm("the clock", "time for one row", sound.interval, course.interval)
        clocked = [clock] if isinstance(self._trial, Learning) else []
        return clocked + totals[:MOST_LISTED] + moved[:MOST_LISTED]


def _first(levels: list[float], fails: Callable[[float], bool], guess: float) -> int:
    """Where `fails` turns true. It strides away from `guess` in doubling steps, then bisects."""
    low, high = 0, len(levels)
    at, stride = min(bisect_left(levels, guess), high - 1), 1
    while low <= at < high:
        if fails(levels[at]):
            high, at = at, at - stride
        else:
            low, at = at + 1, at + stride
        stride *= 2
    return bisect_left(levels, True, low, high, key=fails)


class FuelNeed(NamedTuple):
    """What a run with replenished fuels uses, in µM.

    `busiest` has the id, the reaction and the use of the gates that use most. `shortest_refill`
    is the least mean time, in seconds, in which a gate uses as much as is present of it; or None if
    none uses so much.
    """

    busiest: list[tuple[str, Reaction, float]]
    total: float
    shortest_refill: float | None


def fuel_need(simulator: DnaSimulator) -> FuelNeed:
    system, used = simulator.system, simulator.fuel_used()
    cascades = sorted(system.cascades, key=lambda cascade: -used[cascade.gate])
    refills = max(amount / system.fuels[gate] for gate, amount in used.items())
    return FuelNeed(
        [(c.gate.id, c.reaction, used[c.gate]) for c in cascades[:MOST_LISTED]],
        sum(used.values()),
        simulator.time * system.seconds / refills if refills > 1 else None,
    )


class Limits(NamedTuple):
    """The largest leak with which the job is done; with which the gate also shuts; and with which
    it is done under side leaks. Each is None if that fails even without leak."""

    closed_fuel: float | None
    tolerated: float | None = None
    stopping: float | None = None
    side: float | None = None
    harms: Sequence[Harm] = ()
    tried: Sequence[tuple[float, bool, str]] = ()
    """Each leak that was run, whether with side leaks, and what came of it."""


def find_limits(
    trial: Trial, formal: Attempt, system: DnaSystem, sound: Attempt, need: FuelNeed
) -> Limits:
    """`sound` is the course of `system` without leak."""
    with progress_bar("searching for limits", 4, "searches") as bar:
        closed = None if formal.fault else _closed_fuel(trial, formal, system, need.busiest[0][2])
        if sound.fault:
            return Limits(closed)
        bar.update()
        search = LeakSearch(trial, formal, system, sound)
        tolerated = side = search.tolerated(1e-6)
        bar.update()
        stopping = search.tolerated(tolerated / 100, tolerated, True) if sound.stopped else None
        bar.update()
        tried = search.tried()
        if not system.tube.side_leaks:
            worse = DnaSystem(system.formal, replace(system.tube, side_leaks=True))
            side_search = LeakSearch(trial, formal, worse, sound)
            side = side_search.tolerated(tolerated / 20, tolerated)
            tried += side_search.tried()
        return Limits(closed, tolerated, stopping, side, search.harms(tolerated), tried)


def _closed_fuel(trial: Trial, formal: Attempt, system: DnaSystem, used: float) -> float | None:
    """The first fuel level, in µM, with which a closed tube without leak gave the formal result."""
    for margin in MARGINS:
        fuel = float(f"{margin * max(used, system.tube.unit):.2g}")
        if fuel > MOST_EXCESS * min(1.0, system.tube.unit):
            break
        tube = replace(system.tube, fuel=fuel, closed=True, leak=0.0)
        simulator = DnaSimulator(DnaSystem(system.formal, tube), trial.network)
        try:
            course = trial.run(simulator, formal, formal)
        except SolverError:  # A network that is starved of one fuel may run away.
            continue
        difference = course.difference(formal)
        scale = max(1.0, float(abs(formal.result).max()))
        if not course.fault and difference is not None and difference <= CLOSE * scale:
            return fuel
    return None
