"""Modules that are worth having alone. Each is a `Network` with named ports.

An input is a held species that the module only reads, so connecting it does not drain its source.
A signed value is two ports, such as `input` and `input_minus`, and is their difference. Every id
begins with the module's `name`.
"""

from collections.abc import Sequence
from dataclasses import replace
from math import isfinite
from numbers import Real

from bfcnn.chemistry.circuit import Circuit, Module, Step
from bfcnn.chemistry.clocks import bimolecular_ring, ring, seeded_ring
from bfcnn.chemistry.motifs import Rails, assign, copy, rails
from bfcnn.chemistry.network import Network, Tolerance
from bfcnn.chemistry.reactions import Species
from bfcnn.designs import DESIGNS
from bfcnn.designs.bimolecular.units import rectify
from bfcnn.designs.bimolecular.units import weighted_sum as sum_reactions
from bfcnn.designs.layers import ONE
from bfcnn.designs.repeating import repeated
from bfcnn.experiments.weights import Weights
from bfcnn.support.errors import InputError, suggest

__all__ = ["clock", "comparison", "sigmoid", "smooth_relu", "weighted_sum"]

_PRECISE = DESIGNS["precise"]


def weighted_sum(weights: Sequence[float], bias: float = 0.0, *, name: str = "sum") -> Network:
    """`output` follows Σ weight·input + bias, at rate 1. It needs no clock.

    The ports are `input1`, `input2`, … and `output`, each with its `_minus`.
    """
    values = [*weights, bias]
    if not all(isinstance(w, Real) and isfinite(w) for w in values):
        raise InputError(f"weights and bias: expected finite numbers, not {values!r:.80}.")
    inputs = [_input(f"X{j}", f"input {j}") for j in range(1, len(values))]
    factors = [
        rails(f"W{j}", f"weight {j}", max(0.0, w), max(0.0, -w), held=True)
        for j, w in enumerate(map(float, values), 1)
    ]
    N = rails("N", "sum")
    ports = {k: s for j, x in enumerate(inputs, 1) for k, s in signed_ports(f"input{j}", x).items()}
    network = Network(sum_reactions(N, inputs, factors), ports=ports | signed_ports("output", N))
    return _named(network, name, "Weighted sum", "The output follows the weighted sum at rate 1.")


def smooth_relu(
    smoothing: float = 0.03, *, annihilation: float = 1000.0, name: str = "relu"
) -> Network:
    """`output` follows (x + √(x² + 4·smoothing))/2, the closer the faster the `annihilation`.

    It needs no clock, and no reaction has more than two reactants. The input x is the port
    `input` less `input_minus`.
    """
    x, N = _input("X", "input"), rails("N", "net input")
    reactions = [*copy(N, x), *rectify(N, annihilation, smoothing)]
    ports = signed_ports("input", x) | {"output": N.plus}
    network = Network(reactions, ports=ports, tolerance=Tolerance(stiff=True))
    return _named(network, name, "Smooth ReLU", "The output follows a smooth ReLU of the input.")


def sigmoid(*, name: str = "sigmoid") -> Network:
    """`output` is 1/(1 + exp(-x)), computed anew in each round of a clock of its own.

    A round takes 280 s. The input x is the port `input` less `input_minus`.
    """
    x, constants = _input("X", "input"), _PRECISE.constants
    once = _PRECISE.forward(Weights.from_signed([[[1.0, 0.0]]]), [x], constants)
    circuit, (output,) = repeated(_PRECISE, constants, once.circuit, once.outputs)
    network = replace(circuit.network, ports=signed_ports("input", x) | {"output": output})
    return _named(network, name, "Sigmoid", circuit.description)


def comparison(*, name: str = "comparison") -> Network:
    """`output` is 1 if the port `first` is higher than `second`, and 0 if it is lower.

    It is decided anew in each round of a clock of its own, which takes 168 s.
    """
    a, b = Species("A", "first input", held=True), Species("B", "second input", held=True)
    Yes, No = Species("Yes", "vote for the first"), Species("No", "vote for the second")
    Out, Not = Species("Out", "verdict"), Species("Not", "1 - verdict", 1.0)
    steps = [
        # The 1 on both sides keeps the vote fast however small the inputs are.
        Step("Load the vote", assign(Yes, [(a,), (ONE,)]) + assign(No, [(b,), (ONE,)])),
        Step("Vote", [2 * Yes + No >> 3 * Yes, Yes + 2 * No >> 3 * No]),
        Step("Keep the verdict", [Yes + Not >> Yes + Out, No + Out >> No + Not]),
    ]
    description = "The larger of two inputs wins a vote, and the output keeps the verdict."
    timer = seeded_ring(len(steps), _PRECISE.constants["clock_rate"], 1e-9)
    circuit = Circuit("", timer.period, timer, [[Module("vote", "Vote", description, steps)]])
    network = replace(circuit.network, ports={"first": a, "second": b, "output": Out})
    return _named(network, name, "Comparison", description)


def clock(
    phases: int, *, design: str = "precise", rate: float = 1.0, name: str = "clock"
) -> Network:
    """A ring oscillator, whose ports `phase1`, `phase2`, … are high in turn and never together.

    `design` chooses the reactions, and the period is inverse to `rate`. A reaction that has a
    port as a catalyst runs only in that phase. The network's `description` gives the period.
    """
    if design not in DESIGNS:
        raise InputError(f"design: there is no design {design!r}. {suggest(design, DESIGNS)}")
    if not isinstance(phases, int) or not 2 <= phases <= 100_000:
        raise InputError(f"phases: expected a whole number from 2 to 100,000, not {phases!r}.")
    if not rate > 0:
        raise InputError(f"rate: expected a number above 0, not {rate!r}.")
    made = {
        "precise": lambda: seeded_ring(phases, rate, 1e-9),
        "paper": lambda: ring(phases, rate, 1e-6),
        "bimolecular": lambda: bimolecular_ring(2 * phases, rate, 1e-3),
    }[design]()
    ports = {f"phase{number}": species for number, species in enumerate(made.phases, 1)}
    network = replace(Circuit("", made.period, made).network, ports=ports)
    description = (
        f"The period is {made.period:.4g} s, and each pulse's integral {made.dose:.4g} µM s."
    )
    return _named(network, name, "Clock", description)


def signed_ports(name: str, value: Rails) -> dict[str, Species]:
    return {name: value.plus, f"{name}_minus": value.minus}


def _input(id: str, name: str) -> Rails:
    return rails(id, name, held=True)


def _named(network: Network, name: str, title: str, description: str) -> Network:
    return replace(network.with_prefix(f"{name}_"), id=name, title=title, description=description)
