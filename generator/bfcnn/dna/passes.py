"""Passes that prepare a network for DNA. Neither changes what its species do."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import count

from bfcnn.chemistry.network import Network, Part
from bfcnn.chemistry.passes import Meaning, Translation
from bfcnn.chemistry.reactions import NOTHING, Rate, Reaction, Species

REGULATION = 0.02
"""How fast a total is restored, as a share of the largest constant that its species meet."""

SENSED = 0.1
"""The level of a sensor, as a share of the total that it follows."""

CLEARLY_MORE = 1.25

Pool = tuple[Species, ...]


def conserved_pools(network: Network) -> list[Pool]:
    """The sets of species that only turn into one another, such as a clock's ring."""
    linked = {s: {s} for s in network.species}
    unbalanced = {s for s in network.species if s.held}
    for reaction in network.reactions:
        change = reaction.change
        if sorted(change.values()) != [-1, 1]:
            unbalanced.update(change)
            continue
        small, large = sorted((linked[s] for s in change), key=len)
        large |= small
        linked.update(dict.fromkeys(small, large))
    groups = defaultdict(list)
    for species, group in linked.items():
        groups[id(group)].append(species)
    reacting = {s for reaction in network.reactions if reaction.k for s in reaction.reactants}
    return [
        tuple(group)
        for group in groups.values()
        if unbalanced.isdisjoint(group)
        and not reacting.isdisjoint(group)
        and any(species.initial for species in group)
    ]


def regulated(network: Network) -> Translation:
    """Make each conserved total return to its initial value, whatever a leak adds to it.

    Each member P of a pool with the total m copies itself and makes a sensor Z, which removes it:

        P -> 2 P + Z  at μ        Z -> nothing  at μ/s        P + Z -> Z  at μ/(s·m)

    Z follows the share s of the total. While that is m, copying and removal cancel exactly. Z is
    scarce and binds second, so that the removal's gates saturate little, and all alike.
    """
    meaning = {s: Meaning((s,)) for s in network.species}
    taken = {s.id for s in network.species} | {o.id for o in network.observables}
    taken |= {reaction.rate.role.partition("_")[0] for reaction in network.reactions}
    ids = (id for n in count(1) if (id := f"total{n}") not in taken)
    added: list[Reaction] = []
    for pool, id in zip(conserved_pools(network), ids, strict=False):
        sensor = Species(id, f"sensor of {pool_name(pool)}", SENSED * sum(s.initial for s in pool))
        meaning[sensor] = Meaning((), role="sensor")
        added += _regulator(network, pool, sensor)
    part = Part("regulation", "Regulation of totals", len(added))
    parts = [*network.parts, part] if network.parts and added else network.parts
    return Translation(
        replace(network, reactions=[*network.reactions, *added], parts=parts), meaning
    )


def pool_name(pool: Sequence[Species]) -> str:
    return " and ".join(s.id for s in pool) if len(pool) < 3 else f"{pool[0].id} to {pool[-1].id}"


def _regulator(network: Network, pool: Pool, sensor: Species) -> Iterator[Reaction]:
    members, total = set(pool), sensor.initial / SENSED
    met = (r for r in network.reactions if not members.isdisjoint(r.reactants))
    speed = REGULATION * max(r.k * total ** (r.order - 1) for r in met)
    copying = Rate(sensor.id, speed, f"copying of {pool_name(pool)}")
    removal = Rate(f"{sensor.id}_removal", speed / sensor.initial, f"removal by the {sensor.name}")
    yield (sensor >> NOTHING).at(Rate(f"{sensor.id}_decay", speed / SENSED, "a sensor's decay"))
    for member in pool:
        yield (member >> 2 * member + sensor).at(copying)
        yield (member + sensor >> sensor).at(removal)


def oriented(network: Network, peaks: Mapping[Species, float]) -> Translation:
    """Choose which reactant of each reaction binds its gate first, and write it first.

    A gate saturates as its second reactant nears the fuel's level, so a reactant whose `peaks`
    are clearly higher goes first. Otherwise it is the one that binds less so far, since the
    species that binds most sets how slowly everything must run.
    """
    reactions = list(network.reactions)
    load: dict[Species, float] = defaultdict(float)

    def level(species: Species) -> float:
        return max(1.0, peaks.get(species, 1.0))

    def is_open(reaction: Reaction) -> bool:
        low, high = sorted(map(level, reaction.reactants))
        return high < CLEARLY_MORE * low

    pairs = [n for n, reaction in enumerate(reactions) if reaction.order == 2]
    for n in sorted(pairs, key=lambda n: (is_open(reactions[n]), -reactions[n].k)):
        reaction = reactions[n]
        key = load.__getitem__ if is_open(reaction) else lambda s: -level(s)
        first, second = sorted(reaction.reactants, key=key)
        load[first] += reaction.k
        reactions[n] = replace(reaction, reactants=(first, second))
    meaning = {s: Meaning((s,)) for s in network.species}
    return Translation(replace(network, reactions=reactions), meaning)
