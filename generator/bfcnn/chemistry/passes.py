"""Passes: each maps one flat network to another, and says what the new species mean."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from bfcnn.chemistry.network import Network
from bfcnn.chemistry.reactions import Species


class Meaning(NamedTuple):
    """What a new species stands for in the old network: none, one or several of its species.

    `scale` is the new concentration that stands for 1, and `role` says it in a word or two.
    """

    species: tuple[Species, ...]
    scale: float = 1.0
    role: str = "signal"


class Translation(NamedTuple):
    """The result of a pass. `meaning` has an entry for each species of `network`."""

    network: Network
    meaning: Mapping[Species, Meaning]


def with_own_constants(network: Network) -> Translation:
    """Give each reaction a rate parameter of its own, so that each can be set alone."""
    reactions = [r.at(replace(r.rate, role=f"n{n}")) for n, r in enumerate(network.reactions)]
    return _same_species(replace(network, reactions=reactions), 1.0)


def in_molecules(network: Network, volume: float) -> Translation:
    """Count whole molecules, with `volume` of them at concentration 1.

    Each constant is divided by the volume once for each reactant beyond the first.
    """
    counted = replace(
        network,
        species=[replace(s, initial=float(round(s.initial * volume))) for s in network.species],
        reactions=[
            r.at(replace(r.rate, value=r.k / volume ** (r.order - 1))) for r in network.reactions
        ],
        units="molecules",
    )
    return _same_species(counted, volume)


def _same_species(network: Network, scale: float) -> Translation:
    return Translation(network, {s: Meaning((s,), scale) for s in network.species})
