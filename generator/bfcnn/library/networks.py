"""An experiment's networks, as values to build with."""

from collections.abc import Sequence
from dataclasses import replace

from bfcnn.chemistry.circuit import Circuit, Module, Step
from bfcnn.chemistry.motifs import Rails, annihilate, clear, rails
from bfcnn.chemistry.network import Network, substituted
from bfcnn.chemistry.reactions import NOTHING, Rate, Reaction, Species
from bfcnn.compiler.feedforward import FeedforwardModel, feedforward_model
from bfcnn.compiler.training import training_model
from bfcnn.designs import DESIGNS
from bfcnn.designs.design import Constants, Forward
from bfcnn.designs.repeating import repeated
from bfcnn.experiments.dataset import Dataset
from bfcnn.experiments.experiment import Experiment
from bfcnn.experiments.weights import Weights
from bfcnn.library.modules import signed_ports
from bfcnn.loading.load import Source, as_experiment

FOLLOWING = Rate("follow", 10.0, "rate at which a scaled input follows its port")
CANCELLING = Rate("cancel_input", 1e6, "annihilation of an input's rails")


def training_network(experiment: Experiment | Source) -> Network:
    """The network that trains itself on an experiment, at its initial state. Its port is `gate`."""
    model = training_model(as_experiment(experiment))
    return replace(model.network, ports={"gate": model.learner.gate})


def forward_network(experiment: Experiment, weights: Weights, repeat: bool) -> Network:
    design = DESIGNS[experiment.design]

    def repeating(weights: Weights, inputs: Sequence[Rails], constants: Constants) -> Forward:
        once = design.forward(weights, inputs, constants)
        circuit, outputs = repeated(design, constants, once.circuit, once.outputs)
        return Forward(circuit, once.weights, outputs)

    model = feedforward_model(experiment, weights, repeating if repeat else None)
    return with_ports(model, experiment.data)


def with_ports(model: FeedforwardModel, data: Dataset) -> Network:
    """The forward network behind reactions that scale its inputs.

    Its ports `input1`, `input2`, … are in the data's own units, and start at the first training
    row.
    """
    first = data.inputs[data.train[0]].tolist()
    scaled = {s: replace(s, held=False) for x in model.inputs for s in x}
    ports: dict[str, Species] = {}
    steps = []
    for j, (name, x, value) in enumerate(zip(data.features, model.inputs, first, strict=True)):
        port = rails(
            f"In{j + 1}", f"{name}, in its own units", max(0.0, value), max(0.0, -value), True
        )
        ports |= signed_ports(f"input{j + 1}", port)
        X = Rails(scaled[x.plus], scaled[x.minus])
        steps += _scaling(j + 1, port, X, float(data.offset[j]), float(data.span[j]))
    for observable in model.outputs:
        ports[observable.id] = observable.plus[0]
        ports |= {f"{observable.id}_minus": species for species in observable.minus}
    core = substituted(model.network, scaled)
    description = "Each scaled input X follows its port In, less an offset and divided by a span."
    scaling = Module("scaling", "Scaling", description, [Step("Scale the inputs", steps)])
    front = Circuit("", 0.0, continuous=[scaling]).network
    inputs = ", ".join(f"input{j} is {name}" for j, name in enumerate(data.features, 1))
    return replace(
        core,
        reactions=[*front.reactions, *core.reactions],
        parts=[*front.parts, *core.parts],
        ports=ports,
        id="forward",
        description=f"{core.description} Ports: {inputs}.",
        notes=[*front.notes, *core.notes],
        tolerance=core.tolerance._replace(stiff=True),
    )


def _scaling(j: int, port: Rails, X: Rails, offset: float, span: float) -> list[Reaction]:
    """x = (input - offset) / span. The offset is on the other rail, which annihilation empties."""
    k = Rate(
        f"scale{j}", FOLLOWING.value / span, f"1 / span of input {j}, times {FOLLOWING.value:g}"
    )
    k_offset = Rate(f"offset{j}", k.value * abs(offset), f"offset of input {j}")
    reactions = [(In >> In + rail).at(k) for In, rail in zip(port, X, strict=True)]
    if offset:
        reactions.append((NOTHING >> (X.minus if offset > 0 else X.plus)).at(k_offset))
    return [*reactions, *(r.at(FOLLOWING) for r in clear(X)), annihilate(*X, CANCELLING)]
