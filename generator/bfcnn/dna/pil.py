"""The files that describe the molecules: PIL for enumerators and sequence designers, and the
bill of materials."""

import csv
import io
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from itertools import groupby
from typing import NamedTuple

from bfcnn.dna.strands import Complex, Role, Strand
from bfcnn.support.text import plain

Contents = Mapping[Complex, float]
"""The signals and fuels, with their concentrations at the start in µM."""


class Material(NamedTuple):
    """A strand to order, with its total concentration in µM and the complexes that need it."""

    name: str
    domains: str
    bases: int
    micromolar: float
    part_of: tuple[str, ...]


def materials(contents: Contents) -> list[Material]:
    """Each distinct strand that goes into the tube. A signal that starts at 0 needs none."""
    total: dict[Strand, float] = defaultdict(float)
    users: dict[Strand, list[str]] = defaultdict(list)
    for complex, concentration in contents.items():
        for strand, copies in Counter(complex.strands if concentration else ()).items():
            total[strand] += copies * concentration
            users[strand].append(complex.id)
    return [
        Material(
            f"s{number}",
            " ".join(domain.name for domain in strand),
            sum(domain.bases for domain in strand),
            concentration,
            tuple(users[strand]),
        )
        for number, (strand, concentration) in enumerate(total.items(), 1)
    ]


def bill_of_materials(contents: Contents) -> str:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(["strand", "domains", "bases", "concentration_uM", "part_of"])
    writer.writerows(
        [m.name, m.domains, m.bases, f"{m.micromolar:.6g}", " ".join(m.part_of)]
        for m in materials(contents)
    )
    return text.getvalue()


def pil(contents: Contents, held: frozenset[Complex], comments: list[str]) -> Iterator[str]:
    """The lines of the file. `held` complexes are replenished."""
    yield from (f"# {plain(comment)}\n" for comment in comments)
    domains = {d.name.removesuffix("*"): d.bases for c in contents for s in c.strands for d in s}
    yield "\n# Domains\n"
    yield from (f"length {name} = {bases}\n" for name, bases in domains.items())
    yield "\n# Strands, from 5' to 3'\n"
    yield from (f"strand {m.name} = {m.domains}\n" for m in materials(contents))
    in_order = sorted(contents, key=lambda complex: list(Role).index(complex.role))
    for role, complexes in groupby(in_order, lambda complex: complex.role):
        yield f"\n# {role.capitalize()}s\n"
        for c in complexes:
            supply = f"@{'constant' if c in held else 'initial'} {contents[c]:.10g} uM"
            yield f"{c.id} = {c.kernel} {supply}  # {plain(c.name)}\n"
