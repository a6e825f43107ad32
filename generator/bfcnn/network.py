"""Modules, their schedule and the clock: the one description that writers and engines read."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from bfcnn.reactions import Reaction, Species

Concentrations = Mapping[Species, float]


@dataclass(frozen=True, eq=False)
class Step:
    """What a module does in one phase. The reactions do not name the clock.

    `pace` gives, from the equilibrium, the exponential rate per unit dose at which theory says
    the step converges. It is None where theory gives no rate.
    """

    title: str
    reactions: Sequence[Reaction]
    pace: Callable[[Concentrations], float] | None = lambda _: 1.0


@dataclass(frozen=True, eq=False)
class Module:
    """A named computation, whose steps run in consecutive phases.

    `example` holds inputs for showing the module alone, where arbitrary ones would not do.
    """

    id: str
    title: str
    description: str
    steps: Sequence[Step]
    example: Concentrations = field(default_factory=dict)

    @property
    def reactions(self) -> list[Reaction]:
        return [reaction for step in self.steps for reaction in step.reactions]

    @cached_property
    def species(self) -> tuple[Species, ...]:
        return species_of(self.reactions)

    @cached_property
    def inputs(self) -> tuple[Species, ...]:
        """The species that the module reads or uses up, but never makes."""
        made = {s for reaction in self.reactions for s, n in reaction.change.items() if n > 0}
        return tuple(s for s in self.species if s not in made)

    def rewritten(self, change: Callable[[Reaction], Reaction]) -> Module:
        steps = [replace(s, reactions=[change(r) for r in s.reactions]) for s in self.steps]
        return replace(self, steps=steps)


@dataclass(frozen=True, eq=False)
class Clock:
    """A pulse that travels along `species`, one `tick` of time at each.

    `phases` are every second species, so that no two of them overlap. `dose` is the integral of
    one over its pulse. `period` is one round, or the time by which a one-shot clock has run out.
    """

    module: Module
    species: tuple[Species, ...]
    phases: tuple[Species, ...]
    dose: float
    tick: float
    period: float


@dataclass(frozen=True)
class Observable:
    """A quantity to read: a sum of species less another. It feeds nothing back."""

    id: str
    name: str
    plus: tuple[Species, ...]
    minus: tuple[Species, ...] = ()


class Tolerance(NamedTuple):
    """The loosest solver settings that leave a network's own errors on top.

    `order` is the highest order of a multistep method that pays at these tolerances.
    """

    relative: float = 1e-9
    absolute: float = 1e-12
    order: int = 6


Schedule = Sequence[Sequence[Module]]
"""Stages in order. The modules of a stage start together, and the longest sets its length."""


def count_phases(schedule: Schedule) -> int:
    return sum(max(len(module.steps) for module in stage) for stage in schedule)


def species_of(reactions: Iterable[Reaction]) -> tuple[Species, ...]:
    """The species in order of appearance. Two different ones with one id are a wiring fault."""
    found: dict[str, Species] = {}
    for reaction in reactions:
        for species in reaction.reactants + reaction.products:
            first = found.setdefault(species.id, species)
            if first.name != species.name or first.initial != species.initial:
                raise ValueError(f"{species.id} is both {first.name!r} and {species.name!r}")
    return tuple(found.values())


@dataclass(frozen=True, eq=False)
class Network:
    """A whole reaction network. `start` overrides initial concentrations."""

    id: str
    title: str
    description: str
    clock: Clock
    schedule: Schedule
    observables: Sequence[Observable] = ()
    start: Concentrations = field(default_factory=dict)
    tolerance: Tolerance = field(default_factory=Tolerance)

    @cached_property
    def phases(self) -> dict[Module, tuple[Species, ...]]:
        """For each module but the clock, the clock species of each of its steps."""
        placed, first = {}, 0
        for stage in self.schedule:
            for module in stage:
                placed[module] = self.clock.phases[first : first + len(module.steps)]
            first += count_phases([stage])
        return placed

    @property
    def modules(self) -> tuple[Module, ...]:
        return (self.clock.module, *self.phases)

    def steps(self, phase: Species) -> list[Step]:
        """What runs in one phase."""
        return [m.steps[own.index(phase)] for m, own in self.phases.items() if phase in own]

    def driven(self, module: Module) -> Iterator[tuple[Step, Species | None, list[Reaction]]]:
        """Each step of a module, its clock species, and its reactions with that catalyst."""
        if module is self.clock.module:
            yield from ((step, None, list(step.reactions)) for step in module.steps)
            return
        for step, phase in zip(module.steps, self.phases[module], strict=True):
            yield step, phase, [reaction.catalysed(phase) for reaction in step.reactions]

    @cached_property
    def reactions(self) -> dict[Module, list[Reaction]]:
        """All reactions as they are exported, by module."""
        return {m: [r for *_, part in self.driven(m) for r in part] for m in self.modules}

    @cached_property
    def all_reactions(self) -> list[Reaction]:
        return [reaction for part in self.reactions.values() for reaction in part]

    @cached_property
    def species(self) -> tuple[Species, ...]:
        return species_of(self.all_reactions)

    @cached_property
    def index(self) -> dict[Species, int]:
        """Where each species stands in a state vector."""
        return {species: position for position, species in enumerate(self.species)}

    @cached_property
    def initial(self) -> tuple[float, ...]:
        return tuple(float(self.start.get(s, s.initial)) for s in self.species)

    @cached_property
    def constants(self) -> dict[str, Reaction]:
        """For the id of each rate parameter, the first reaction that uses it."""
        found: dict[str, Reaction] = {}
        for reaction in self.all_reactions:
            if found.setdefault(reaction.constant, reaction).rate != reaction.rate:
                raise ValueError(f"two rate constants are called {reaction.constant}")
        return found

    def rewritten(self, change: Callable[[Reaction], Reaction]) -> Network:
        """The network with `change` applied to each reaction, in the order of `all_reactions`."""
        clock = replace(self.clock, module=self.clock.module.rewritten(change))
        schedule = [[module.rewritten(change) for module in stage] for stage in self.schedule]
        return replace(self, clock=clock, schedule=schedule)
