"""Check written strands against the formal reactions, with outside tools."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import combinations

from bfcnn.chemistry.reactions import Species
from bfcnn.dna.scheme import HISTORY, Cascade
from bfcnn.dna.strands import Complex, Role
from bfcnn.dna.system import DnaSystem
from bfcnn.support.text import counted
from bfcnn_pipelines.support.progress import progress_bar
from bfcnn_pipelines.tools import peppercorn
from bfcnn_pipelines.tools.peppercorn import Step

PAIR_KINDS = 40
"""Pairs of reactions are enumerated for so many of their most common kinds."""
WHOLE = 6
"""A network of at most so many reactions is also enumerated all at once."""

_WORD = re.compile(r"\w+")
_LENGTH = re.compile(r"^length (\w+) = (\d+)", re.MULTILINE)
_COMPLEX = re.compile(r"^(\w+) = (.*?) @", re.MULTILINE)


@dataclass(frozen=True)
class DnaCheck:
    """How much was checked, and a sentence for each fault that was found."""

    reactions: int
    pairs: int
    pairs_checked: int
    whole_system: bool
    faults: tuple[str, ...]

    @property
    def passed(self) -> bool:
        return not self.faults

    def __str__(self) -> str:
        if self.faults:
            return f"No: {counted(len(self.faults), 'fault')}. The first: {self.faults[0]}"
        whole = " Nor is there any in the whole system at once." if self.whole_system else ""
        return (
            f"Yes. For each of {counted(self.reactions, 'reaction')}, peppercorn enumerates just "
            "the simulated steps, and crnverifier finds them a bisimulation. There is no crosstalk "
            f"in the {self.pairs_checked:,} pairs checked, of {self.pairs:,} that share a "
            f"species.{whole}"
        )


def check_dna(system: DnaSystem, pil: str, pair_kinds: int = PAIR_KINDS) -> DnaCheck:
    """Enumerate the complexes of `pil`: for each reaction with the buffers of its species, for
    pairs of reactions that share a species, and for the whole of a small network."""
    groups = [
        [cascade, *(system.buffers[s] for s in _species(cascade) if s in system.buffers)]
        for cascade in system.cascades
    ]
    counts, examples = _kinds_of_pair(system.cascades)
    common = counts.most_common(pair_kinds)
    groups += [list(examples[kind]) for kind, _ in common]
    if whole := len(system.cascades) <= WHOLE:
        groups.append([*system.cascades, *system.buffers.values()])
    checker, faults = _Checker(system, pil), []
    with progress_bar("verifying", len(groups), "groups") as bar:
        for group in groups:
            if fault := checker.fault(group):
                reactions = (str(c.reaction) for c in group if c.gate.role is Role.GATE)
                faults.append(f"for {' with '.join(reactions)}, {fault}.")
            bar.update()
    checked = sum(count for _, count in common)
    return DnaCheck(len(system.cascades), counts.total(), checked, whole, tuple(faults))


def _species(cascade: Cascade) -> list[Species]:
    return list(dict.fromkeys(cascade.reaction.reactants + cascade.reaction.products))


Kind = tuple[tuple[int, ...], ...]


def _kinds_of_pair(
    cascades: Sequence[Cascade],
) -> tuple[Counter[Kind], dict[Kind, tuple[Cascade, Cascade]]]:
    """Pairs are of one kind if only the names of their species differ. So do their domains'."""
    users: dict[Species, list[int]] = defaultdict(list)
    for n, cascade in enumerate(cascades):
        for species in _species(cascade):
            users[species].append(n)
    counts: Counter[Kind] = Counter()
    examples = {}
    for i, j in sorted({pair for sharing in users.values() for pair in combinations(sharing, 2)}):
        a, b = cascades[i], cascades[j]
        kind = min(_kind(a, b), _kind(b, a))
        counts[kind] += 1
        examples[kind] = a, b
    return counts, examples


def _kind(*cascades: Cascade) -> Kind:
    numbers: dict[Species, int] = {}
    sides = (side for c in cascades for side in (c.reaction.reactants, c.reaction.products))
    return tuple(tuple(numbers.setdefault(s, len(numbers)) for s in side) for side in sides)


class _Checker:
    """Enumerates groups of cascades. Those that differ only in names are enumerated once."""

    def __init__(self, system: DnaSystem, pil: str) -> None:
        self._system = system
        self._lengths = dict(_LENGTH.findall(pil))
        self._written = dict(_COMPLEX.findall(pil))
        self._enumerated: dict[tuple[object, ...], set[Step]] = {}

    def fault(self, group: Sequence[Cascade]) -> str | None:
        try:
            found = self._enumerate(group)
        except peppercorn.EnumerationError as error:
            return f"peppercorn comes to no end ({error})"
        faults = [] if self._is_bisimulation(group, found) else ["there is no bisimulation"]
        simulated = {_step(*step) for cascade in group for step in cascade.steps}
        if extra := found - simulated:
            faults.append(f"the strands also do {_text(min(extra))}")
        if missing := simulated - found:
            faults.append(f"the strands cannot do {_text(min(missing))}")
        return "; ".join(faults) or None

    def _enumerate(self, group: Sequence[Cascade]) -> set[Step]:
        complexes = list(dict.fromkeys(c for cascade in group for c in cascade.complexes))
        domains: dict[str, str] = {}

        def numbered(word: re.Match[str]) -> str:
            stem = f"{HISTORY}0_" if re.fullmatch(rf"{HISTORY}\d+_\d+", word[0]) else "d"
            return domains.setdefault(word[0], f"{stem}{len(domains)}")

        kernels = [_WORD.sub(numbered, self._written.get(c.id, c.kernel)) for c in complexes]
        given = [n for n, c in enumerate(complexes) if c.id in self._written]
        lines = [f"length {new} = {self._lengths.get(old, 0)}" for old, new in domains.items()]
        lines += [f"c{n} = {kernels[n]}" for n in given]
        if (key := (*lines, *kernels)) not in self._enumerated:
            names = {kernel: str(n) for n, kernel in enumerate(kernels)}
            self._enumerated[key] = peppercorn.enumerate_steps("\n".join(lines) + "\n", names)
        words = {new: old for old, new in domains.items()}
        words |= {str(n): c.id for n, c in enumerate(complexes)}

        def named(side: Iterable[str]) -> tuple[str, ...]:
            return tuple(sorted(_WORD.sub(lambda word: words[word[0]], name) for name in side))

        return {(named(a), named(b)) for a, b in self._enumerated[key]}

    def _is_bisimulation(self, group: Sequence[Cascade], found: set[Step]) -> bool:
        """Fuels and wastes are left out. The meaning is that of the simulated network."""
        stands_for = self._system.translation.meaning
        complexes = [c for cascade in group for c in cascade.complexes]
        meaning = {
            c.id: [species.id for species in stands_for[Species(c.id)].species]
            for c in complexes
            if c.role in (Role.SIGNAL, Role.INTERMEDIATE)
        }
        left_out = {c.id for c in complexes} - set(meaning)

        def kept(side: Iterable[str]) -> tuple[str, ...]:
            return tuple(name for name in side if name not in left_out)

        formal = {_step(c.reaction.reactants, c.reaction.products) for c in group}
        return peppercorn.is_bisimulation(formal, {(kept(a), kept(b)) for a, b in found}, meaning)


def _step(reactants: Iterable[Species | Complex], products: Iterable[Species | Complex]) -> Step:
    return tuple(sorted(x.id for x in reactants)), tuple(sorted(x.id for x in products))


def _text(step: Step) -> str:
    return " => ".join(" + ".join(side) for side in step)
