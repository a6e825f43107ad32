"""A flat network as DNA: its molecules, and their displacement steps in real units."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

from bfcnn.chemistry.network import Network, Part, Tolerance
from bfcnn.chemistry.passes import Meaning, Translation
from bfcnn.chemistry.reactions import Rate, Reaction, Species
from bfcnn.dna import pil
from bfcnn.dna.kinetics import Kinetics, Opening
from bfcnn.dna.scheme import Cascade, Scheme, Step
from bfcnn.dna.strands import Complex, Domain, Role
from bfcnn.dna.tube import Tube
from bfcnn.support.errors import InputError, option
from bfcnn.support.text import counted

LEAK = "leak"
"""The role of the leak's rate constant."""

NO_SEQUENCES = (
    "The design is at the level of domains: no sequences are designed. Sequence designers such as "
    "NUPACK and the Pepper suite take it from here."
)


def require_bimolecular(network: Network) -> None:
    for reaction in network.reactions:
        if reaction.order > 2:
            raise InputError(
                f"the reaction {reaction} has {reaction.order} reactants, and a DNA gate takes at "
                f"most two. For a network that can be lowered, use "
                f"{option('design', 'bimolecular')}."
            )
    if not any(reaction.k for reaction in network.reactions):
        raise InputError(f"{network.id} has no reaction with a rate above 0 to lower.")


class DnaSystem:
    """The molecules that carry out `formal` in a `tube`. Concentrations are in µM."""

    def __init__(self, formal: Network, tube: Tube) -> None:
        require_bimolecular(formal)
        self.formal, self.tube = formal, tube
        self._kinetics = kinetics = Kinetics(formal.reactions, tube)
        self._scheme = Scheme([s.id for s in formal.species] + [o.id for o in formal.observables])
        self.cascades = [
            self._scheme.cascade(reaction, number)
            for number, reaction in enumerate(formal.reactions, 1)
            if reaction.k and (reaction.reactants or reaction.products)
        ]
        self._openings = {c.gate: kinetics.opening(c.reaction) for c in self.cascades}
        self.buffers: dict[Species, Cascade] = {}
        for species in formal.species:
            if opening := kinetics.buffering(species):
                self.buffers[species] = buffer = self._scheme.buffer(species)
                self._openings[buffer.gate] = opening
        self.signals = {self._scheme.signal(species): species for species in formal.species}

    def __repr__(self) -> str:
        sizes = counted(len(self.materials), "strand"), counted(len(self.fuels), "fuel")
        return f"<DnaSystem of {self.formal.id}: {', '.join(sizes)}>"

    @property
    def seconds(self) -> float:
        """The real time that one unit of formal time takes."""
        return self._kinetics.seconds

    @cached_property
    def complexes(self) -> list[Complex]:
        cascades = [*self.cascades, *self.buffers.values()]
        return list(dict.fromkeys([*self.signals, *(c for k in cascades for c in k.complexes)]))

    @cached_property
    def fuels(self) -> dict[Complex, float]:
        def level(fuel: Complex) -> float:
            opening = self._openings.get(fuel)
            return opening.gate if opening else self._kinetics.level(fuel.role)

        return {c: self.tube.unit * level(c) for c in self.complexes if c.role.is_fuel}

    @cached_property
    def held(self) -> frozenset[Complex]:
        """What is replenished: the fuels, and the species that the formal network holds."""
        data = (signal for signal, species in self.signals.items() if species.held)
        return frozenset(() if self.tube.closed else (*self.fuels, *data))

    @cached_property
    def contents(self) -> dict[Complex, float]:
        """What goes into the tube. A signal that is not replenished must also fill its gates."""
        return {
            signal: species.initial * self.scale(signal) for signal, species in self.signals.items()
        } | self.fuels

    def scale(self, signal: Complex) -> float:
        """How much of a signal to add for a formal concentration of 1."""
        return self.tube.unit * (1.0 if signal in self.held else self._kinetics.gamma)

    @cached_property
    def materials(self) -> list[pil.Material]:
        return pil.materials(self.contents)

    def pil(self) -> str:
        comments = [self.formal.title, str(self.tube), NO_SEQUENCES]
        return "".join(pil.pil(self.contents, self.held, comments))

    @cached_property
    def translation(self) -> Translation:
        """The displacement steps as mass action, and what each of their species stands for."""
        stands_for: dict[Complex, tuple[Species, ...]] = {c: (s,) for c, s in self.signals.items()}
        for cascade in (*self.cascades, *self.buffers.values()):
            stands_for |= cascade.meaning
        meaning = {
            species: Meaning(stands_for.get(c, ()), self.tube.unit, c.role.value)
            for c, species in self._species.items()
        }
        groups = {
            ("step", "Displacement"): [r for c in self.cascades for r in self._steps(c)],
            ("buffer", "Buffering"): [r for c in self.buffers.values() for r in self._steps(c)],
            (LEAK, "Leak"): list(self._leaks()) if self.tube.leak else [],
        }
        formal = self.formal
        network = Network(
            [reaction for group in groups.values() for reaction in group],
            species=list(meaning),
            observables=formal.observables,
            ports=formal.ports,
            id=f"{self._scheme.prefix}network",
            title=f"{formal.title}, as DNA",
            description=f"DNA strand displacement. {self.tube}",
            notes=[f"One unit of the formal network's time takes {self.seconds:.6g} s."],
            parts=[Part(*label, len(group)) for label, group in groups.items() if group],
            tolerance=Tolerance(1e-5, formal.tolerance.absolute * self.tube.unit, stiff=True),
            units="real",
        )
        sums = {s: Meaning((), self.tube.unit, "fuel") for s in network.species}
        return Translation(network, sums | meaning)

    @property
    def network(self) -> Network:
        return self.translation.network

    @cached_property
    def _species(self) -> dict[Complex, Species]:
        return {
            c: Species(c.id, c.name, self.contents.get(c, 0.0), c in self.held)
            for c in self.complexes
        }

    def _reaction(self, step: Step, rate: Rate) -> Reaction:
        """Whatever is replenished stands on both sides if it is used, and on none if it is made."""
        kept = [c for c in step.reactants if c in self.held]
        products = [c for c in step.products if c not in self.held] + kept
        sides = (tuple(self._species[c] for c in side) for side in (step.reactants, products))
        return Reaction(next(sides), next(sides), rate)

    def _steps(self, cascade: Cascade) -> Iterator[Reaction]:
        first, *others = cascade.steps
        yield self._reaction(first, self._rate(cascade.gate, self._openings[cascade.gate]))
        yield from (self._reaction(step, self._fastest) for step in others)

    @cached_property
    def _fastest(self) -> Rate:
        return Rate("fastest", self.tube.fastest * 1e-6, "the fastest displacement")

    def _rate(self, gate: Complex, opening: Opening) -> Rate:
        if (share := opening.constant / self._kinetics.fastest) == 1:
            return self._fastest
        return Rate(gate.id, share * self._fastest.value, f"opening of the {gate.name}")

    def _leaks(self) -> Iterator[Reaction]:
        rate = Rate(LEAK, self.tube.leak * self._fastest.value, "displacement without a toehold")
        for cascade in self.cascades:
            if translator := cascade.part(Role.TRANSLATOR):
                released = cascade.steps[-1].products
                yield self._reaction(Step((cascade.gate, translator), released), rate)
                invaders = self.tube.side_leaks and self._invaders.get(cascade.output.strands[0][0])
                if invaders:
                    leak = self._reaction(Step((cascade.gate,), (cascade.output,)), rate)
                    yield leak.catalysed(invaders)

    @cached_property
    def _invaders(self) -> dict[Domain, Species]:
        """For each long domain, the sum of all fuels in which it is unpaired, as one species."""
        total: dict[Domain, float] = defaultdict(float)
        for fuel, level in self.fuels.items():
            for domain in (d for top in fuel.tops for d in top.head + top.tail):
                total[domain] += level
        return {
            d: Species(f"{self._scheme.prefix}free_{d.name}", f"fuels with {d.name} free", c, True)
            for d, c in total.items()
        }
