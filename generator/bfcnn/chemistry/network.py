"""The flat network: the one value that engines, flat writers and passes take."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, fields, replace
from functools import cached_property
from itertools import count
from types import MappingProxyType
from typing import Any, Literal, NamedTuple

from bfcnn.chemistry.reactions import Rate, Reaction, Species, require_amount
from bfcnn.support.errors import InputError, suggest
from bfcnn.support.text import counted, html_card

COMPARTMENT = "cell"
SHOWN = 12
"""So many reactions and ports appear in a notebook."""
_ID = re.compile(r"[A-Za-z_][A-Za-z0-9_]*")


@dataclass(frozen=True)
class Observable:
    """A quantity to read: a sum of species less another. It feeds nothing back."""

    id: str
    name: str
    plus: tuple[Species, ...]
    minus: tuple[Species, ...] = ()


class Tolerance(NamedTuple):
    """The loosest solver settings that leave a network's own errors on top.

    `order` is the highest order of an Adams method that pays at these tolerances, and `stiff`
    says that an implicit method is the better choice.
    """

    relative: float = 1e-9
    absolute: float = 1e-12
    order: int = 6
    stiff: bool = False


class Part(NamedTuple):
    """A name for `size` consecutive reactions, from which files make their ids."""

    id: str
    title: str
    size: int
    description: str = ""


class _Ports(Mapping[str, Species]):
    """A mapping that cannot be changed, and that helps with a mistyped name."""

    def __init__(self, ports: dict[str, Species]) -> None:
        self._ports = ports

    def __getitem__(self, name: str) -> Species:
        if name not in self._ports:
            raise KeyError(f"there is no port {name!r}. {suggest(str(name), self._ports)}")
        return self._ports[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._ports)

    def __len__(self) -> int:
        return len(self._ports)

    def __repr__(self) -> str:
        return repr({name: species.id for name, species in self._ports.items()})


@dataclass(frozen=True, eq=False, repr=False)
class Network:
    """Species, mass-action reactions and observables. It is immutable, and checked when made.

    `species` ends up as those given, then the others in order of appearance. A given one decides
    the name, the initial concentration and whether it is held. `ports` names the species by which
    the network is meant to be joined to others.
    """

    reactions: Sequence[Reaction]
    _: KW_ONLY
    species: Sequence[Species] = ()
    observables: Sequence[Observable] = ()
    ports: Mapping[str, Species] = field(default_factory=dict)
    id: str = "network"
    title: str = "A reaction network"
    description: str = ""
    notes: Sequence[str] = ()
    parts: Sequence[Part] = ()
    tolerance: Tolerance = field(default_factory=Tolerance)
    units: Literal["nominal", "real", "molecules"] = "nominal"

    def __post_init__(self) -> None:
        reactions = _with_roles(tuple(self.reactions))
        species = species_of(reactions, self.species)
        settled: dict[str, Iterable[object]] = {"reactions": reactions, "species": species}
        for name in ("reactions", "species", "observables", "notes", "parts"):
            object.__setattr__(self, name, tuple(settled.get(name, getattr(self, name))))
        _check_ids(self)
        _check_species(self)
        ports = {name: species[self.index[s]] for name, s in self.ports.items()}
        object.__setattr__(self, "ports", _Ports(ports))
        if self.parts and sum(part.size for part in self.parts) != len(reactions):
            raise InputError(f"{self.id}: its parts do not add up to its reactions.")

    @cached_property
    def index(self) -> Mapping[Species, int]:
        """Where each species stands in a state vector."""
        return MappingProxyType({species: i for i, species in enumerate(self.species)})

    @cached_property
    def initial(self) -> tuple[float, ...]:
        return tuple(float(species.initial) for species in self.species)

    @cached_property
    def constants(self) -> Mapping[str, Reaction]:
        """For the id of each rate parameter, the first reaction that uses it."""
        found: dict[str, Reaction] = {}
        for reaction in self.reactions:
            rate = found.setdefault(reaction.constant, reaction).rate
            if rate is not reaction.rate and rate != reaction.rate:
                raise InputError(f"two different rate constants are called {reaction.constant}.")
        return MappingProxyType(found)

    def by_part(self) -> Iterator[tuple[Part, Sequence[Reaction]]]:
        """The reactions of each part. Without parts, they are all one."""
        start = 0
        for part in self.parts or [Part("reactions", "Reactions", len(self.reactions))]:
            yield part, self.reactions[start : start + part.size]
            start += part.size

    def labels(self) -> Iterator[tuple[str, str]]:
        """The id and the name of each reaction."""
        for part, _ in self.by_part():
            for n in range(1, part.size + 1):
                yield f"{part.id}__r{n}", f"{part.title}: reaction {n}"

    def with_initial(self, concentrations: Mapping[str, float]) -> Network:
        """The network with other initial concentrations, by the species' ids."""
        known = {species.id: species for species in self.species}
        for id, value in concentrations.items():
            if id not in known:
                raise InputError(f"{self.id} has no species {id!r}. {suggest(str(id), known)}")
            known[id] = replace(known[id], initial=value)
        return replace(self, species=list(known.values()))

    def with_prefix(self, prefix: str) -> Network:
        """The network with `prefix` before its ids, so that it can be joined to one like it."""
        renamed = substituted(self, {s: replace(s, id=prefix + s.id) for s in self.species})
        observables = [replace(o, id=prefix + o.id) for o in renamed.observables]
        return replace(renamed, id=prefix + self.id, observables=observables)

    def __getstate__(self) -> dict[str, Any]:
        return {f.name: getattr(self, f.name) for f in fields(self)}

    def __eq__(self, other: object) -> bool:
        def key(network: Network) -> tuple[object, ...]:
            return network.__getstate__(), network.initial, [s.held for s in network.species]

        return isinstance(other, Network) and key(self) == key(other)

    def __hash__(self) -> int:
        return hash((self.id, self.species, self.reactions))

    def __repr__(self) -> str:
        sizes = f"{len(self.species):,} species, {counted(len(self.reactions), 'reaction')}"
        return f"<Network {self.id}: {sizes}>"

    def _repr_html_(self) -> str:
        shown = [(str(r), f"{r.k:g}") for r in self.reactions[:SHOWN]]
        shown += [(f"and {len(self.reactions) - SHOWN:,} more", "")] * (len(self.reactions) > SHOWN)
        ports = [(name, s.id, s.name) for name, s in list(self.ports.items())[:SHOWN]]
        return html_card(
            self.title,
            f"{self.description} {repr(self)[1:-1]}.",
            *([[("port", "species", "meaning"), *ports]] if ports else []),
            [("reaction", "rate constant"), *shown],
        )


def substituted(network: Network, new: Mapping[Species, Species]) -> Network:
    """The network with other species in the place of some."""

    def swap(side: Iterable[Species]) -> tuple[Species, ...]:
        return tuple(new.get(species, species) for species in side)

    return replace(
        network,
        reactions=[
            Reaction(swap(r.reactants), swap(r.products), r.rate) for r in network.reactions
        ],
        species=swap(network.species),
        observables=[
            replace(o, plus=swap(o.plus), minus=swap(o.minus)) for o in network.observables
        ],
        ports=dict(zip(network.ports, swap(network.ports.values()), strict=True)),
    )


def species_of(reactions: Iterable[Reaction], given: Iterable[Species] = ()) -> tuple[Species, ...]:
    """Those `given`, then the rest in order of appearance. Two with one id are a wiring fault."""
    settled = _distinct(given)
    sides = (reaction.reactants + reaction.products for reaction in reactions)
    others = _distinct(s for side in sides for s in side if s.id not in settled)
    return (*settled.values(), *others.values())


def _distinct(mentions: Iterable[Species]) -> dict[str, Species]:
    found: dict[str, Species] = {}
    for s in mentions:
        first = found.setdefault(s.id, s)
        if first is not s and (first.name, first.initial, first.held) != (
            s.name,
            s.initial,
            s.held,
        ):
            raise InputError(f"{s.id} is both {first.name!r} {first!r} and {s.name!r} {s!r}.")
    return found


def _with_roles(reactions: tuple[Reaction, ...]) -> tuple[Reaction, ...]:
    """Give each rate constant that is a bare number a parameter of its own."""
    for reaction in reactions:
        if not isinstance(reaction, Reaction):
            raise InputError(f"expected a reaction, such as A + B >> C, not {reaction!r:.80}.")
    taken = {reaction.rate.role for reaction in reactions}
    free = (role for n in count(1) if (role := f"r{n}") not in taken)
    return tuple(
        r if r.rate.role else r.at(Rate(next(free), r.k, f"rate constant of {r}"))
        for r in reactions
    )


def _check_ids(network: Network) -> None:
    named: list[Species | Observable] = [*network.species, *network.observables]
    ids = [network.id, COMPARTMENT, "time", *network.constants, *(each.id for each in named)]
    for id, uses in Counter(ids).items():
        if not (isinstance(id, str) and _ID.fullmatch(id)):
            raise InputError(
                f"{id!r} is no id. An id has only letters, digits and _, and no digit comes first."
            )
        if uses > 1:
            raise InputError(f"{network.id}: the id {id!r} is used for two things.")


def _check_species(network: Network) -> None:
    for species in network.species:
        require_amount(species.initial, f"the initial concentration of {species.id}")
    held = {species.id for species in network.species if species.held}
    for reaction in network.reactions:
        used = [s.id for s in reaction.reactants if s.id in held]
        made = [s.id for s in reaction.products if s.id in held]
        if used != made and (changed := [s.id for s in reaction.change if s.id in held]):
            raise InputError(
                f"{reaction} changes {changed[0]}, which is held. Write it on both sides, as a "
                "catalyst, or do not hold it."
            )
    for name, species in network.ports.items():
        if species not in network.index:
            raise InputError(f"the port {name!r} is {species!r}, which is not a species here.")
    for observable in network.observables:
        for species in observable.plus + observable.minus:
            if species not in network.index:
                raise InputError(
                    f"{observable.id} reads {species.id}, which is not in the network."
                )
