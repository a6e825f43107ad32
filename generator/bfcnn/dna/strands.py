"""DNA at the level of domains: stretches of bases that have a length but no sequence yet."""

from dataclasses import dataclass, field
from enum import StrEnum
from itertools import chain

TOEHOLD_BASES = 6
LONG_BASES = 15


class Role(StrEnum):
    """What a complex is for."""

    SIGNAL = "signal"
    GATE = "gate"
    TRANSLATOR = "translator"
    BACKWARD = "backward strand"
    TRIGGER = "trigger"
    BUFFER = "buffer gate"
    BUFFER_BACKWARD = "buffer strand"
    INTERMEDIATE = "intermediate"
    WASTE = "waste"

    @property
    def is_fuel(self) -> bool:
        return self not in (Role.SIGNAL, Role.INTERMEDIATE, Role.WASTE)


@dataclass(frozen=True, slots=True)
class Domain:
    """A toehold is short enough to come off by itself. A long domain must be displaced."""

    name: str
    bases: int

    @property
    def complement(self) -> "Domain":
        name = self.name.removesuffix("*") if self.name.endswith("*") else f"{self.name}*"
        return Domain(name, self.bases)


Strand = tuple[Domain, ...]
"""The domains of one molecule, from its 5' end to its 3' end."""


@dataclass(frozen=True, slots=True)
class Top:
    """A strand in a complex: the part that pairs with the bottom strand, and its loose ends."""

    head: Strand = ()
    paired: Strand = ()
    tail: Strand = ()

    @property
    def strand(self) -> Strand:
        return self.head + self.paired + self.tail


@dataclass(frozen=True, slots=True)
class Complex:
    """A lone strand, or top strands in a row along one bottom strand.

    The row reads from left to right. A bare domain in it is a toehold that the bottom strand
    leaves open, under the name of the domain that would pair with it.

    >>> t, x = Domain("t", 6), Domain("x", 15)
    >>> Complex("G", "a gate", Role.GATE, (t, Top(paired=(x,)))).kernel
    'x( + ) t*'
    """

    id: str
    name: str = field(compare=False)
    role: Role = field(compare=False)
    row: tuple[Top | Domain, ...] = field(compare=False)

    @property
    def tops(self) -> list[Top]:
        return [part for part in self.row if isinstance(part, Top)]

    @property
    def bottom(self) -> Strand:
        """Empty for a lone strand."""
        covered = (part.paired if isinstance(part, Top) else (part,) for part in self.row)
        return tuple(domain.complement for domain in reversed([*chain(*covered)]))

    @property
    def strands(self) -> list[Strand]:
        return [top.strand for top in self.tops] + ([self.bottom] if self.bottom else [])

    @property
    def kernel(self) -> str:
        """The kernel notation of PIL: brackets pair domains, and `+` parts strands."""
        strands = [
            [*_names(top.head), *(f"{d.name}(" for d in top.paired), *_names(top.tail)]
            for top in self.tops
        ]
        if self.bottom:
            marks = (
                ")" * len(part.paired) if isinstance(part, Top) else [part.complement.name]
                for part in reversed(self.row)
            )
            strands.append([*chain(*marks)])
        return " + ".join(" ".join(words) for words in strands)


def lone(id: str, name: str, role: Role, strand: Strand) -> Complex:
    return Complex(id, name, role, (Top(head=strand),))


def _names(strand: Strand) -> list[str]:
    return [domain.name for domain in strand]
