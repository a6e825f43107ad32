"""The forward pass alone, on held inputs and weights."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from bfcnn.chemistry.circuit import Circuit
from bfcnn.chemistry.motifs import Rails, rails
from bfcnn.chemistry.network import Network, Observable
from bfcnn.compiler.training import shape
from bfcnn.designs import DESIGNS
from bfcnn.designs.design import Constants, Forward
from bfcnn.experiments.dataset import Dataset
from bfcnn.experiments.experiment import Experiment
from bfcnn.experiments.weights import Weights

MakeForward = Callable[[Weights, Sequence[Rails], Constants], Forward]


@dataclass(frozen=True, eq=False)
class FeedforwardModel:
    """The `outputs` stand once the circuit's duration has passed."""

    circuit: Circuit
    inputs: Sequence[Rails]
    weights: Sequence[Rails]
    outputs: Sequence[Observable]

    @property
    def network(self) -> Network:
        return self.circuit.network


def feedforward_model(
    experiment: Experiment, weights: Weights, forward: MakeForward | None = None
) -> FeedforwardModel:
    """The inputs start at the first training row. All have two rails, to take any value.

    `forward` makes the circuit, and is by default the design's own.
    """
    data = experiment.data
    first = data.scaled(data.inputs[data.train[0]]).tolist()
    inputs = [
        rails(f"X{j}", f"input {j} ({name})", max(0.0, x), max(0.0, -x), held=True)
        for j, (name, x) in enumerate(zip(data.features, first, strict=True), 1)
    ]
    # Within its tolerance a solver may have left a rail a hair below zero.
    weights = Weights(*([np.maximum(m, 0) for m in rail] for rail in (weights.plus, weights.minus)))
    made = (forward or DESIGNS[experiment.design].forward)(weights, inputs, experiment.constants)
    outputs = [
        Observable(f"output{k}", f"output {k} ({name})", (species,))
        for k, (name, species) in enumerate(zip(data.outputs, made.outputs, strict=True), 1)
    ]
    scales = "; ".join(
        f"{x.plus.id} - {x.minus.id} = ({name} - {offset:.10g}) / {span:.10g}"
        for x, name, offset, span in zip(inputs, data.features, data.offset, data.span, strict=True)
    )
    circuit = replace(
        made.circuit,
        id="bfcnn_feedforward",
        title=f"{experiment.name}: the forward pass of a {shape(experiment)}",
        description=f"{made.circuit.description} Inputs: {scales}.{_preparation(data)}",
        observables=outputs,
    )
    return FeedforwardModel(circuit, inputs, made.weights, outputs)


def _preparation(data: Dataset) -> str:
    """What a reader needs to go from a table's row to the inputs, and from the outputs back."""
    text = ""
    if not all(data.preparation.numeric):
        text += " In these, column=category is 1 for a row of that category, and otherwise 0."
    if data.has_scaled_targets:
        scales = zip(data.outputs, data.target_offset, data.target_span, strict=True)
        formulas = (
            f"{name} = {offset:.10g} + {span:.10g} * output{k}"
            for k, (name, offset, span) in enumerate(scales, 1)
        )
        text += f" In the table's units: {'; '.join(formulas)}."
    return text
