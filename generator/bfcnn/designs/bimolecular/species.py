"""The species and the rate constant that the modules share.

Net inputs settle at rate 1, which sets the time scale of everything else.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from bfcnn.chemistry.motifs import Rails, Value, rails, signs
from bfcnn.chemistry.reactions import Rate, Species
from bfcnn.designs.layers import Weight, weight_species
from bfcnn.experiments.weights import Weights

FAST = Rate("fast", 2.0, "rate of the read-out and the errors")
OPEN = Species("G", "gate, open", 1.0)
SHUT = Species("H", "gate, shut")


@dataclass(frozen=True, eq=False)
class Unit:
    """One neuron. `weights` has one entry for each of `inputs`, then the bias."""

    tag: str
    name: str
    inputs: Sequence[Value]
    weights: Sequence[Weight]

    @property
    def net(self) -> Rails:
        """The net input. Its plus rail is what a hidden unit passes on."""
        return rails(f"N{self.tag}", f"net input of {self.name}")

    @property
    def output(self) -> Species:
        """Only output units have it, and its `complement`."""
        return Species(f"Y{self.tag}", f"output of {self.name}", 0.5)

    @property
    def complement(self) -> Species:
        return Species(f"Ybar{self.tag}", f"1 - output of {self.name}", 0.5)

    @property
    def error(self) -> Rails:
        """How far the unit's output should rise."""
        return rails(f"E{self.tag}", f"error of {self.name}")

    @property
    def delta(self) -> Rails:
        """How far its net input should rise."""
        return rails(f"Delta{self.tag}", f"delta of {self.name}")


class Layer(NamedTuple):
    number: int
    units: Sequence[Unit]


class Row(NamedTuple):
    """A training row, scaled, and its three clock species. `number` counts the file's rows."""

    number: int
    inputs: Sequence[float]
    targets: Sequence[float]
    feeder: Species
    teacher: Species
    rest: Species


def stack(weights: Weights, inputs: Sequence[Value], held: bool = False) -> list[Layer]:
    """The layers over `inputs`. `held` fixes the weights."""
    layers = []
    for n, matrix in enumerate(weight_species(weights, held), 1):
        units = [Unit(f"{n}_{i}", f"unit {n}.{i}", inputs, row) for i, row in enumerate(matrix, 1)]
        layers.append(Layer(n, units))
        inputs = [unit.net.plus for unit in units]
    return layers


def all_weights(layers: Sequence[Layer]) -> list[Weight]:
    return [weight for layer in layers for unit in layer.units for weight in unit.weights]


def products(first: Value, second: Value, result: Rails) -> Iterator[tuple[Species, ...]]:
    """A rail of each factor, and the rail of `result` that has the sign of their product."""
    for sign, a in signs(first):
        for other, b in signs(second):
            yield a, b, result.plus if sign == other else result.minus
