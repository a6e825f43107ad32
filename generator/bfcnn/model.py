"""Compile an experiment into networks, each with a map of where its results are."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import cycle

from bfcnn.designs import DESIGNS
from bfcnn.designs.design import Circuit, Size
from bfcnn.experiments.experiment import Experiment
from bfcnn.experiments.weights import Weights
from bfcnn.layers import all_weights, slot_inputs, stack
from bfcnn.motifs import Rails, rails
from bfcnn.network import Module, Network, Observable, count_phases
from bfcnn.reactions import Species


@dataclass(frozen=True, eq=False)
class TrainingModel:
    """The network that trains itself.

    `weights` run layer by layer and row by row, `outputs` and `errors` slot by slot. All of them
    and the gate hold an iteration's results while the clock is at `rest`.
    """

    network: Network
    weights: Sequence[Observable]
    outputs: Sequence[Observable]
    errors: Sequence[Observable]
    gate: Observable
    rest: Species
    circuit: Circuit


@dataclass(frozen=True, eq=False)
class FeedforwardModel:
    """The forward pass alone, on held inputs and weights, under a clock that runs once."""

    network: Network
    inputs: Sequence[Rails]
    weights: Sequence[Rails]
    outputs: Sequence[Observable]


def count_reactions(experiment: Experiment) -> int:
    """The size of the training model, without building it."""
    data = experiment.data
    size = Size(experiment.weights.widths, len(data.train), experiment.batch_size, sum(data.signed))
    return DESIGNS[experiment.design].reactions(size)


def training_model(experiment: Experiment) -> TrainingModel:
    design = DESIGNS[experiment.design]
    inputs = slot_inputs(experiment.data, experiment.batch_size)
    layers = stack(experiment.weights, inputs, design.rest)
    circuit = design.training(layers, experiment)
    clock = design.clock(count_phases(circuit.schedule), experiment.constants, True)
    weights = [_signed(w.tag.lower(), f"signed {w.name}", w.value) for w in all_weights(layers)]
    outputs, errors = [], []
    for s, slot in enumerate(layers[-1].slots, 1):
        for k, unit in enumerate(slot, 1):
            tag, name = f"{k}_s{s}", f"{k}, slot {s}"
            outputs.append(Observable(f"output{tag}", f"output {name}", circuit.output(unit)))
            errors.append(_signed(f"error{tag}", f"signed error {name}", unit.error))
    gate = Observable("gate", "gate", (circuit.gate,))
    network = Network(
        "bfcnn_training",
        f"{experiment.name}: a self-training {_shape(experiment)}",
        "Driven by a chemical clock, the network feeds itself a batch, runs forward, judges its "
        "error, backpropagates and updates its weights. Once every error is below the threshold, "
        "the gate stays shut and the weights rest. "
        f"One iteration takes about {clock.period:.0f} s.",
        clock,
        circuit.schedule,
        [*weights, *outputs, *errors, gate],
        tolerance=design.tolerance(experiment.constants),
    )
    rest = clock.species[clock.species.index(clock.phases[circuit.rest]) + 1]
    return TrainingModel(network, weights, outputs, errors, gate, rest, circuit)


def feedforward_model(experiment: Experiment, weights: Weights) -> FeedforwardModel:
    """The inputs start at the first training row. All have two rails, to take any value."""
    design, data = DESIGNS[experiment.design], experiment.data
    first = data.scaled(data.inputs[data.train[0]]).tolist()
    inputs = [
        rails(f"X{j}", f"input {j} ({name})", max(0.0, x), max(0.0, -x), held=True)
        for j, (name, x) in enumerate(zip(data.features, first, strict=True), 1)
    ]
    layers = stack(weights, [inputs], design.rest, held=True)
    schedule = design.forward(layers, experiment.constants)
    clock = design.clock(count_phases(schedule), experiment.constants, False)
    outputs = [
        Observable(f"output{k}", f"output {k} ({name})", (unit.output,))
        for k, (name, unit) in enumerate(zip(data.outputs, layers[-1].units, strict=True), 1)
    ]
    scales = "; ".join(
        f"{x.plus.id} - {x.minus.id} = ({name} - {offset:.10g}) / {span:.10g}"
        for x, name, offset, span in zip(inputs, data.features, data.offset, data.span, strict=True)
    )
    network = Network(
        "bfcnn_feedforward",
        f"{experiment.name}: the forward pass of a {_shape(experiment)}",
        f"Set the inputs, simulate for {clock.period:.0f} s and read the outputs. The clock runs "
        f"once. Inputs: {scales}.",
        clock,
        schedule,
        outputs,
        tolerance=design.tolerance(experiment.constants),
    )
    return FeedforwardModel(network, inputs, [w.value for w in all_weights(layers)], outputs)


def demonstration(experiment: Experiment, network: Network, module: Module) -> Network:
    """One module of `network` on example inputs, under a clock that runs once; or the clock."""
    clock, schedule = network.clock, []
    if module is not clock.module:
        clock = DESIGNS[experiment.design].clock(len(module.steps), experiment.constants, False)
        schedule = [[module]]
    empty = [s for s in module.inputs if not s.initial and not s.held]
    start = dict(zip(empty, cycle((0.8, 0.3, 0.1, 0.6, 0.4)))) | dict(module.example)
    return Network(
        f"{module.id}_demo",
        f"{module.title}, alone",
        f"Simulate for {clock.period:.0f} s to see the module at work.",
        clock,
        schedule,
        start=start,
    )


def _signed(id: str, name: str, value: Rails) -> Observable:
    return Observable(id, name, (value.plus,), (value.minus,))


def _shape(experiment: Experiment) -> str:
    return f"{'-'.join(map(str, experiment.weights.widths))} network ({experiment.design} design)"
