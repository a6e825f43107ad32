"""Join networks at their ports."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from bfcnn.chemistry.network import Network, Part, Tolerance, substituted
from bfcnn.chemistry.reactions import Rate, Reaction, Species
from bfcnn.library.trained import TrainedNetwork, as_network
from bfcnn.support.errors import InputError


def join(
    *parts: Network | TrainedNetwork,
    connect: Iterable[tuple[Species, Species]] = (),
    id: str = "joined",
) -> Network:
    """One network of several. Each pair in `connect` is a source and the input that it replaces.

    A network may also use another's port in its reactions directly. Any other id that two of them
    share is an `InputError`; `Network.with_prefix` avoids that. The result has the ports of all,
    less the connected inputs. Where names clash, they become `network id.name`.
    """
    if not (networks := [as_network(part) for part in parts]):
        raise InputError("join needs at least one network.")
    species = _species(networks)
    sources = _sources(connect, species)
    wired = [substituted(network, sources) for network in networks]
    ports = [(n.id, name, s) for n in networks for name, s in n.ports.items() if s not in sources]
    uses = Counter(name for _, name, _ in ports)
    owners = _distinct([network.id for network in networks])
    named = [
        Part(f"{owner}_{part.id}", f"{owner}: {part.title}", part.size, part.description)
        for owner, network in zip(owners, networks, strict=True)
        for part, _ in network.by_part()
    ]
    return Network(
        _reactions(dict(zip(owners, wired, strict=True))),
        species=[s for s in species.values() if s not in sources],
        observables=[observable for network in wired for observable in network.observables],
        ports={name if uses[name] == 1 else f"{owner}.{name}": s for owner, name, s in ports},
        id=id,
        title=f"{', '.join(owners)}, joined",
        notes=[f"{n.id}: {n.title}. {n.description}".strip() for n in networks],
        parts=named,
        tolerance=_strictest([network.tolerance for network in networks]),
    )


def _species(networks: Sequence[Network]) -> dict[Species, Species]:
    """All species. Only a port may be in two networks, and only as the same species in both."""
    found: dict[Species, tuple[Network, Species]] = {}
    for network in networks:
        for s in network.species:
            if s in found:
                other, first = found[s]
                same = (first.name, first.initial, first.held) == (s.name, s.initial, s.held)
                if not same or (s in other.ports.values()) == (s in network.ports.values()):
                    raise InputError(
                        f"{other.id} and {network.id} both have a species {s.id}. Give one of them "
                        "other ids, as with_prefix does, and connect what belongs together."
                    )
            found.setdefault(s, (network, s))
    return {s: s for _, s in found.values()}


def _sources(
    connect: Iterable[tuple[Species, Species]], species: Mapping[Species, Species]
) -> dict[Species, Species]:
    """For each connected input, the species that takes its place."""
    sources: dict[Species, Species] = {}
    for pair in connect:
        if not isinstance(pair, tuple | list) or len(pair) != 2:
            raise InputError(f"connect: expected pairs of a source and an input, not {pair!r}.")
        for end in pair:
            if end not in species:
                raise InputError(f"connect: {end!r} is not a species of these networks.")
        source, target = (species[end] for end in pair)
        if target in sources:
            raise InputError(f"connect: {target.id} has two sources.")
        if source.held and not target.held:
            raise InputError(f"connect: {source.id} is an input. In each pair the source is first.")
        sources[target] = source
    for source in sources.values():
        if source in sources:
            raise InputError(f"connect: {source.id} is both a source and a connected input.")
    return sources


def _reactions(networks: Mapping[str, Network]) -> list[Reaction]:
    """A rate parameter whose id another network has used for something else gets a new one."""
    known: dict[str, Rate] = {}
    reactions = []
    for owner, network in networks.items():
        for r in network.reactions:
            clash = known.setdefault(r.constant, r.rate) != r.rate
            reactions.append(r.at(replace(r.rate, role=f"{owner}_{r.rate.role}")) if clash else r)
    return reactions


def _distinct(ids: list[str]) -> list[str]:
    return [
        f"{id}{ids[: i + 1].count(id)}" if ids.count(id) > 1 else id for i, id in enumerate(ids)
    ]


def _strictest(tolerances: Sequence[Tolerance]) -> Tolerance:
    """Nothing says that the networks' time scales are alike, so the whole counts as stiff."""
    relative, absolute, order, _ = map(min, zip(*tolerances, strict=True))
    return Tolerance(relative, absolute, order, stiff=True)
