"""Negative gradient by split-factor multiplication: the paper's ngBCRN, phase 27."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import product

from bfcnn.chemistry.circuit import Module, Step
from bfcnn.chemistry.motifs import Rails, Value, assign, clear, signs
from bfcnn.chemistry.reactions import Reaction, Species
from bfcnn.designs.layers import Layer, Unit, Weight
from bfcnn.designs.paper.judgment import GATE
from bfcnn.designs.paper.precalculation import complement, kept

Monomials = list[tuple[int, Species]]
"""A sum of species, each with the sign that it counts for."""


def partial(weight: Weight) -> Rails:
    """Par: minus the derivative of the loss by a weight."""
    return weight.rails("Par", "negative gradient of")


def negative_gradient(layers: Sequence[Layer]) -> Module:
    """Par = Σ over the slots of each weight's monomials, all built two factors at a time."""
    reactions: list[Reaction] = []
    monomials: dict[Weight, Monomials] = defaultdict(list)
    for units in zip(*(layer.slots for layer in layers), strict=True):
        slot = _Slot(units)
        reactions += slot.reactions
        for weight, terms in slot.monomials.items():
            monomials[weight] += terms
    for weight, terms in monomials.items():
        reactions += _add_up(partial(weight), terms)
    return Module(
        "gradient",
        "Negative gradient",
        "The chain rule as products of two factors: first products M, second products T and "
        "monomials Q, which add up to each weight's negative gradient Par. The gate Ca "
        "catalyses every reaction.",
        [Step("Multiply and add", [r.catalysed(GATE) for r in reactions], lambda c: c[GATE])],
        {GATE: 3.5},
    )


def _add_up(total: Rails, terms: Monomials) -> list[Reaction]:
    return [Q >> Q + (total.plus if sign > 0 else total.minus) for sign, Q in terms] + clear(total)


class _Slot:
    """The products for one sample.

    For an output unit k over an input p, T = (e·p)·(y·(1 - y)) is the monomial of w_kp. Where p
    is a hidden unit's output, T·((1 - p)·w_kp) is k's share of that unit's bias monomial, and
    T·(((1 - p)·w_kp)·x) its share for the weight on x. Those shares add up to the next T.
    """

    def __init__(self, layers: Sequence[Sequence[Unit]]) -> None:
        self.reactions: list[Reaction] = []
        self.monomials: dict[Weight, Monomials] = defaultdict(list)
        self.shared: dict[Weight, Rails] = {}
        # Pre-calculation has used up the outputs, so their kept copies stand in for them.
        inputs = [layers[0][0].inputs, *([kept(unit) for unit in layer] for layer in layers)]
        for unit in layers[-1]:
            self._output_unit(unit, inputs[-2])
        for depth in reversed(range(len(layers) - 1)):
            for position, unit in enumerate(layers[depth]):
                for number, above in enumerate(layers[depth + 1], 1):
                    self._hidden_unit(unit, inputs[depth], above.weights[position], number)
                if depth:
                    self._share(unit)

    def _multiply(self, result: Rails, first: Value, second: Value) -> Rails:
        self.reactions += assign(result, [(first, second)])
        return result

    def _output_unit(self, unit: Unit, inputs: Sequence[Value]) -> None:
        slope = unit.species("My", "slope")
        self.reactions += assign(slope, [(kept(unit), complement(unit))])
        for j, (weight, x) in enumerate(zip(unit.weights, inputs, strict=False), 1):
            M = self._multiply(unit.rails(f"Me{j}_", f"error x input {j}"), unit.error, x)
            T = self._multiply(unit.rails(f"T{j}_", f"gradient term {j}"), M, slope)
            self.shared[weight] = T
            self.monomials[weight] += signs(T)
        Q = self._multiply(unit.rails("Qb", "bias monomial"), unit.error, slope)
        self.monomials[unit.weights[-1]] += signs(Q)

    def _hidden_unit(self, unit: Unit, inputs: Sequence[Value], up: Weight, k: int) -> None:
        M = unit.rails(f"Mw{k}_", f"(1 - output) x weight to unit {k} above")
        self._multiply(M, complement(unit), up.value)
        factors = [
            self._multiply(unit.rails(f"Tw{k}_{j}_", f"path {k} x input {j}"), M, x)
            for j, x in enumerate(inputs, 1)
        ]
        for j, (weight, factor) in enumerate(zip(unit.weights, [*factors, M], strict=True), 1):
            for (a, left), (b, right) in product(signs(self.shared[up]), signs(factor)):
                rail = left.id[-1] + right.id[-1]
                Q = unit.species(f"Q{rail}{k}_{j}_", f"monomial {rail} of path {k}, weight {j}")
                self.reactions += assign(Q, [(left, right)])
                self.monomials[weight].append((a * b, Q))

    def _share(self, unit: Unit) -> None:
        for j, weight in enumerate(unit.weights[:-1], 1):
            self.shared[weight] = unit.rails(f"T{j}_", f"gradient term {j}")
            self.reactions += _add_up(self.shared[weight], self.monomials[weight])
