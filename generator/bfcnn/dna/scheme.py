"""The strands that carry out a reaction, after Soloveichik, Seelig and Winfree (PNAS 2010).

A species X is the signal strand `X_a X_x X_b`: a toehold, a long domain and a toehold.

    X -> P        X + gate -> output                  output + translator -> P
    X + Y -> P    X + gate <-> bound + backward       Y + bound -> output, and as above
    -> P          as X -> P, with a fuel, the trigger, for X

A catalyst is taken and released again. A translator releases each product with one more domain
in front, its history, which never binds again: such strands count as the same signal.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from bfcnn.chemistry.reactions import Reaction, Species
from bfcnn.dna.strands import LONG_BASES, TOEHOLD_BASES, Complex, Domain, Role, Strand, Top, lone

HISTORY = "history"
"""How the name of each history domain starts. It ends in a digit, as no other name does."""

_BUFFER_TOEHOLD = Domain("buffer", TOEHOLD_BASES)


class Step(NamedTuple):
    """One strand displacement."""

    reactants: tuple[Complex, ...]
    products: tuple[Complex, ...]


@dataclass(frozen=True)
class Cascade:
    """The DNA for one reaction, or for the buffer of one species.

    A buffer's `reaction` turns the species into itself. The first step is the one that opens
    the gate, and sets the rate. `meaning` gives the formal species that each intermediate holds.
    """

    reaction: Reaction
    steps: tuple[Step, ...]
    meaning: dict[Complex, tuple[Species, ...]]

    @property
    def gate(self) -> Complex:
        return self.steps[0].reactants[1]

    @property
    def output(self) -> Complex:
        """The strand that leaves the gate when the reaction happens."""
        return self.steps[2 if self.reaction.order == 2 else 0].products[0]

    @property
    def complexes(self) -> list[Complex]:
        return list(dict.fromkeys(c for step in self.steps for side in step for c in side))

    def part(self, role: Role) -> Complex | None:
        return next((c for c in self.complexes if c.role is role), None)


class Scheme:
    """Makes the complexes of one network. Equal complexes are made once, and shared."""

    def __init__(self, taken: Sequence[str]) -> None:
        self.prefix = "dna_"
        while any(id.startswith(self.prefix) for id in taken):
            self.prefix += "_"
        self._made: dict[tuple[Top | Domain, ...], Complex] = {}

    def signal(self, species: Species) -> Complex:
        return lone(species.id, species.name, Role.SIGNAL, _domains(species.id))

    def cascade(self, reaction: Reaction, number: int) -> Cascade:
        def make(kind: str, role: Role, *row: Top | Domain) -> Complex:
            return self._make(f"{kind}{number}", f"{kind} of {reaction}", role, row)

        inputs = [self.signal(species) for species in reaction.reactants]
        inputs = inputs or [
            make("trigger", Role.TRIGGER, Top(_domains(f"{self.prefix}trigger{number}")))
        ]
        strands = [signal.strands[0] for signal in inputs]
        taken = [Top(paired=strand) for strand in strands]
        products = list(_products(reaction, number))
        # Without products the tail opens nothing. It only keeps this gate apart from others.
        tail = tuple(d for top in products for d in top.paired) or (_history(number, 0),)
        held = Top(paired=strands[-1][1:], tail=tail)
        output = make("output", Role.INTERMEDIATE if products else Role.WASTE, Top(held.strand))
        spent = make("spent_gate", Role.WASTE, *taken)
        meaning = {output: reaction.products}
        if len(inputs) == 1:
            gate = make("gate", Role.GATE, strands[0][0], held)
            steps = [Step((inputs[0], gate), (output, spent))]
        else:
            cover = (*strands[0][1:], strands[1][0])
            gate = make("gate", Role.GATE, strands[0][0], Top(paired=cover), held)
            backward = make("backward", Role.BACKWARD, Top(cover))
            bound = make("bound", Role.INTERMEDIATE, taken[0], strands[1][0], held)
            meaning[bound] = reaction.reactants[:1]
            steps = [
                *_exchange(inputs[0], gate, bound, backward),
                Step((inputs[1], bound), (output, spent)),
            ]
        if products:
            long, toehold = held.paired
            translator = make("translator", Role.TRANSLATOR, toehold, *products)
            waste = make("spent_translator", Role.WASTE, Top((long,), (toehold, *tail)))
            steps.append(Step((output, translator), (*map(self.signal, reaction.products), waste)))
        return Cascade(reaction, tuple(steps), meaning)

    def buffer(self, species: Species) -> Cascade:
        """A gate that only holds a signal for a while, as the gates of its reactions do."""

        def make(kind: str, role: Role, *row: Top | Domain) -> Complex:
            name = f"{kind.replace('_', ' ')} of {species.id}"
            return self._make(f"{kind}_{species.id}", name, role, row)

        strand = _domains(species.id)
        cover = (*strand[1:], _BUFFER_TOEHOLD)
        gate = make("buffer_gate", Role.BUFFER, strand[0], Top(paired=cover))
        backward = make("buffer_strand", Role.BUFFER_BACKWARD, Top(cover))
        bound = make("buffer_bound", Role.INTERMEDIATE, Top(paired=strand), _BUFFER_TOEHOLD)
        steps = _exchange(self.signal(species), gate, bound, backward)
        return Cascade(species >> species, steps, {bound: (species,)})

    def _make(self, id: str, name: str, role: Role, row: tuple[Top | Domain, ...]) -> Complex:
        return self._made.setdefault(row, Complex(self.prefix + id, name, role, row))


def _exchange(signal: Complex, gate: Complex, bound: Complex, back: Complex) -> tuple[Step, Step]:
    return Step((signal, gate), (bound, back)), Step((bound, back), (signal, gate))


def _domains(id: str) -> Strand:
    return (
        Domain(f"{id}_a", TOEHOLD_BASES),
        Domain(f"{id}_x", LONG_BASES),
        Domain(f"{id}_b", TOEHOLD_BASES),
    )


def _history(number: int, place: int) -> Domain:
    return Domain(f"{HISTORY}{number}_{place}", LONG_BASES)


def _products(reaction: Reaction, number: int) -> Iterator[Top]:
    """Each product as the translator holds it, with its first toehold covered."""
    for place, species in enumerate(reaction.products, 1):
        toehold, *rest = _domains(species.id)
        yield Top(paired=(_history(number, place), toehold), tail=tuple(rest))
