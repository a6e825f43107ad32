"""The forward pass alone, on held inputs and weights."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from bfcnn.chemistry.circuit import Circuit
from bfcnn.chemistry.motifs import Rails, rails
from bfcnn.chemistry.network import Network, Observable
from bfcnn.compiler.training import shape
from bfcnn.designs import DESIGNS
from bfcnn.experiments.experiment import Experiment
from bfcnn.experiments.weights import Weights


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


def feedforward_model(experiment: Experiment, weights: Weights) -> FeedforwardModel:
    """The inputs start at the first training row. All have two rails, to take any value."""
    data = experiment.data
    first = data.scaled(data.inputs[data.train[0]]).tolist()
    inputs = [
        rails(f"X{j}", f"input {j} ({name})", max(0.0, x), max(0.0, -x), held=True)
        for j, (name, x) in enumerate(zip(data.features, first, strict=True), 1)
    ]
    forward = DESIGNS[experiment.design].forward(weights, inputs, experiment.constants)
    outputs = [
        Observable(f"output{k}", f"output {k} ({name})", (species,))
        for k, (name, species) in enumerate(zip(data.outputs, forward.outputs, strict=True), 1)
    ]
    scales = "; ".join(
        f"{x.plus.id} - {x.minus.id} = ({name} - {offset:.10g}) / {span:.10g}"
        for x, name, offset, span in zip(inputs, data.features, data.offset, data.span, strict=True)
    )
    circuit = replace(
        forward.circuit,
        id="bfcnn_feedforward",
        title=f"{experiment.name}: the forward pass of a {shape(experiment)}",
        description=f"{forward.circuit.description} Inputs: {scales}.",
        observables=outputs,
    )
    return FeedforwardModel(circuit, inputs, forward.weights, outputs)
