"""Modules, a clock and a schedule: the structure on top of a flat network."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from bfcnn.chemistry.network import Network, Observable, Part, Tolerance, species_of
from bfcnn.chemistry.reactions import Reaction, Species

Concentrations = Mapping[Species, float]


@dataclass(frozen=True, eq=False)
class Step:
    """A group of reactions. In a scheduled module it takes one phase, and does not name the clock.

    `convergence_rate` gives, from the equilibrium, the exponential rate per unit dose at which
    theory says the step converges. It is None where theory gives no rate.
    """

    title: str
    reactions: Sequence[Reaction]
    convergence_rate: Callable[[Concentrations], float] | None = lambda _: 1.0


@dataclass(frozen=True, eq=False)
class Module:
    """A named computation. In a schedule its steps run in consecutive phases.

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

    `phases` are the species that switch work on; no two of them overlap. `dose` is the integral
    of one over its pulse. `period` is one round or, if the clock is not `cyclic`, the time by which
    it has run out. The pulse has arrived at a species once the one before it has fallen to the
    share `arrived` of it.
    """

    module: Module
    species: tuple[Species, ...]
    phases: tuple[Species, ...]
    dose: float
    tick: float
    period: float
    cyclic: bool = True
    arrived: float = 0.01


Schedule = Sequence[Sequence[Module]]
"""Stages in order. The modules of a stage start together, and the longest sets its length."""


def count_phases(schedule: Schedule) -> int:
    return sum(max(len(module.steps) for module in stage) for stage in schedule)


@dataclass(frozen=True, eq=False)
class Circuit:
    """Modules put together. `network` is the flat network that they come to.

    The `clock` switches the modules of the `schedule` on in turn, as one more catalyst in their
    reactions. The `continuous` ones run as they are written. `duration` is the time that one
    result takes, and `start` overrides initial concentrations. `remarks` are for people who edit
    the files.
    """

    description: str
    duration: float
    clock: Clock | None = None
    schedule: Schedule = ()
    continuous: Sequence[Module] = ()
    tolerance: Tolerance = field(default_factory=Tolerance)
    id: str = "circuit"
    title: str = ""
    observables: Sequence[Observable] = ()
    start: Concentrations = field(default_factory=dict)
    remarks: Sequence[str] = ()

    @cached_property
    def phases(self) -> dict[Module, tuple[Species, ...]]:
        """For each scheduled module, the clock species of each of its steps."""
        placed, first = {}, 0
        for stage in self.schedule:
            assert self.clock, "a schedule needs a clock"
            for module in stage:
                placed[module] = self.clock.phases[first : first + len(module.steps)]
            first += count_phases([stage])
        return placed

    @property
    def modules(self) -> tuple[Module, ...]:
        return (*([self.clock.module] if self.clock else []), *self.phases, *self.continuous)

    def when(self, module: Module) -> str:
        """The clock species that the schedule gives a module, in words."""
        return ", ".join(phase.id for phase in self.phases.get(module, ())) or "always"

    def steps(self, phase: Species) -> list[Step]:
        """What the schedule runs in one phase."""
        return [m.steps[own.index(phase)] for m, own in self.phases.items() if phase in own]

    def driven(self, module: Module) -> Iterator[tuple[Step, Species | None, list[Reaction]]]:
        """Each step of a module, its clock species if any, and its reactions with that catalyst."""
        if module not in self.phases:
            yield from ((step, None, list(step.reactions)) for step in module.steps)
            return
        for step, phase in zip(module.steps, self.phases[module], strict=True):
            yield step, phase, [reaction.catalysed(phase) for reaction in step.reactions]

    @cached_property
    def reactions(self) -> dict[Module, list[Reaction]]:
        """All reactions as they are exported, by module."""
        return {m: [r for *_, part in self.driven(m) for r in part] for m in self.modules}

    @cached_property
    def network(self) -> Network:
        network = Network(
            [reaction for part in self.reactions.values() for reaction in part],
            observables=self.observables,
            id=self.id,
            title=self.title,
            description=self.description,
            notes=[
                *self.remarks,
                *(f"{m.title} ({self.when(m)}). {m.description}" for m in self.modules),
            ],
            parts=[
                Part(m.id, m.title, len(part), m.description) for m, part in self.reactions.items()
            ],
            tolerance=self.tolerance,
        )
        start = {s.id: value for s, value in self.start.items() if s in network.index}
        return network.with_initial(start) if start else network

    def rewritten(self, change: Callable[[Reaction], Reaction]) -> Circuit:
        """The circuit with `change` applied to each reaction, before it gets its clock catalyst."""
        return replace(
            self,
            clock=self.clock and replace(self.clock, module=self.clock.module.rewritten(change)),
            schedule=[[module.rewritten(change) for module in stage] for stage in self.schedule],
            continuous=[module.rewritten(change) for module in self.continuous],
        )
