"""The species that stand for a neural network and its data, in every design.

A batch is computed in parallel: each of its samples has a slot, with its own copy of every unit.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from bfcnn.chemistry.motifs import Rails, Value, rails
from bfcnn.chemistry.reactions import Species
from bfcnn.experiments.dataset import Dataset
from bfcnn.experiments.weights import Weights

ONE = Species("One", "constant 1", 1.0, held=True)


@dataclass(frozen=True, eq=False)
class Weight:
    """One weight or bias. `tag` and `name` are the stems for species that belong to it."""

    tag: str
    name: str
    value: Rails

    def rails(self, symbol: str, what: str) -> Rails:
        return rails(f"{symbol}{self.tag}", f"{what} {self.name}")


@dataclass(frozen=True, eq=False)
class Unit:
    """One neuron in one slot. `weights` has one entry for each of `inputs`, then the bias."""

    tag: str
    name: str
    inputs: Sequence[Value]
    weights: Sequence[Weight]
    initial_output: float

    def species(self, symbol: str, what: str, initial: float = 0.0) -> Species:
        return Species(f"{symbol}{self.tag}", f"{what} of {self.name}", initial)

    def rails(self, symbol: str, what: str) -> Rails:
        return rails(f"{symbol}{self.tag}", f"{what} of {self.name}")

    @property
    def net(self) -> Rails:
        return self.rails("N", "net input")

    @property
    def output(self) -> Species:
        return self.species("Y", "output", self.initial_output)

    @property
    def error(self) -> Rails:
        """Target less output. Only output units have it."""
        return self.rails("E", "error")

    @property
    def target(self) -> Species:
        return self.species("D", "target")

    @property
    def factors(self) -> list[tuple[Value, ...]]:
        """What each weight multiplies: its input, or nothing for the bias."""
        return [*((x,) for x in self.inputs), ()]


@dataclass(frozen=True, eq=False)
class Layer:
    number: int
    weights: Sequence[Sequence[Weight]]
    slots: Sequence[Sequence[Unit]]

    @property
    def units(self) -> list[Unit]:
        return [unit for slot in self.slots for unit in slot]


def all_weights(layers: Sequence[Layer]) -> list[Weight]:
    return [weight for layer in layers for row in layer.weights for weight in row]


def weight_species(weights: Weights, held: bool = False) -> list[list[list[Weight]]]:
    """For each layer and each of its units, the weights and then the bias. `held` fixes them."""
    matrices = []
    for n, (plus, minus) in enumerate(zip(weights.plus, weights.minus, strict=True), 1):
        height, width = plus.shape
        matrix = []
        for i in range(1, height + 1):
            stems = [(f"W{n}_{i}_{j}", f"weight {n}.{i}.{j}") for j in range(1, width)]
            stems.append((f"B{n}_{i}", f"bias {n}.{i}"))
            matrix.append(
                [
                    Weight(tag, name, rails(tag, name, float(p), float(m), held))
                    for (tag, name), p, m in zip(stems, plus[i - 1], minus[i - 1], strict=True)
                ]
            )
        matrices.append(matrix)
    return matrices


def stack(
    weights: Weights, inputs: Sequence[Sequence[Value]], initial_output: float, held: bool = False
) -> list[Layer]:
    """The layers over each slot's `inputs`. `held` fixes the weights."""
    layers = []
    for n, matrix in enumerate(weight_species(weights, held), 1):
        slots = [
            [
                Unit(f"{n}_{i}_s{s}", f"unit {n}.{i}, slot {s}", below, row, initial_output)
                for i, row in enumerate(matrix, 1)
            ]
            for s, below in enumerate(inputs, 1)
        ]
        layers.append(Layer(n, matrix, slots))
        inputs = [[unit.output for unit in slot] for slot in slots]
    return layers


def slot_inputs(data: Dataset, slots: int) -> list[list[Value]]:
    """The input species of each slot. Only a feature with negative values has two rails."""
    return [
        [
            (rails if signed else Species)(f"X{j}_s{s}", f"input {j} ({name}), slot {s}")
            for j, (name, signed) in enumerate(zip(data.features, data.signed, strict=True), 1)
        ]
        for s in range(1, slots + 1)
    ]


@dataclass(frozen=True, eq=False)
class Sample:
    """One training row as held catalysts. `row` counts the data's rows from 1."""

    row: int
    inputs: Sequence[Value]
    labels: Sequence[Species]


def samples(data: Dataset) -> list[Sample]:
    """The training rows, in the order in which they are fed."""
    found = []
    for index, x in zip(data.train.tolist(), data.scaled(data.inputs[data.train]), strict=True):
        row = index + 1
        inputs = [
            _datum(f"row{row}_x{j}", f"row {row}, input {j}", value, signed)
            for j, (value, signed) in enumerate(zip(x.tolist(), data.signed, strict=True), 1)
        ]
        labels = [
            Species(f"row{row}_d{k}", f"row {row}, label {k}", value, held=True)
            for k, value in enumerate(data.targets[index].tolist(), 1)
        ]
        found.append(Sample(row, inputs, labels))
    return found


def _datum(id: str, name: str, value: float, signed: bool) -> Value:
    if signed:
        return rails(id, name, max(0.0, value), max(0.0, -value), held=True)
    return Species(id, name, abs(value), held=True)
