"""The network that trains itself."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import cycle

from bfcnn.chemistry.circuit import Circuit, Clock, Module
from bfcnn.chemistry.motifs import difference
from bfcnn.chemistry.network import Network, Observable
from bfcnn.designs import DESIGNS
from bfcnn.designs.design import Learner, Size
from bfcnn.experiments.experiment import Experiment


@dataclass(frozen=True, eq=False)
class TrainingModel:
    """`weights`, `outputs`, `errors` and `gate` hold an iteration's results at its reading."""

    circuit: Circuit
    learner: Learner
    weights: Sequence[Observable]
    gate: Observable

    @property
    def network(self) -> Network:
        return self.circuit.network

    @property
    def clock(self) -> Clock:
        return self.learner.clock

    @property
    def outputs(self) -> Sequence[Observable]:
        return self.learner.outputs

    @property
    def errors(self) -> Sequence[Observable]:
        return self.learner.errors


def count_reactions(experiment: Experiment) -> int:
    """The size of the training model, without building it."""
    data = experiment.data
    size = Size(experiment.weights.widths, len(data.train), experiment.batch_size, sum(data.signed))
    return DESIGNS[experiment.design].count_reactions(size)


def training_model(experiment: Experiment) -> TrainingModel:
    learner = DESIGNS[experiment.design].learner(experiment)
    weights = [difference(w.tag.lower(), f"signed {w.name}", w.value) for w in learner.weights]
    gate = Observable("gate", "gate", (learner.gate,))
    circuit = replace(
        learner.circuit,
        id="bfcnn_training",
        title=f"{experiment.name}: a self-training {shape(experiment)}",
        observables=[*weights, *learner.outputs, *learner.errors, gate],
    )
    return TrainingModel(circuit, learner, weights, gate)


def with_dose(experiment: Experiment, dose: float) -> Experiment:
    """The experiment with its clock slowed or hurried to give this dose."""
    clock = DESIGNS[experiment.design].learner(experiment).clock
    rate = experiment.constants["clock_rate"] * clock.dose / dose
    return replace(experiment, constants={**experiment.constants, "clock_rate": rate})


def at_volume(experiment: Experiment, volume: float) -> Experiment:
    """The experiment in single molecules. Clock constants left at their defaults suit them."""
    design = DESIGNS[experiment.design]
    suited = {
        name: value
        for name, value in design.constants_for_volume(volume).items()
        if experiment.constants[name] == design.constants[name]
    }
    return replace(experiment, volume=volume, constants={**experiment.constants, **suited})


def demonstration(experiment: Experiment, circuit: Circuit, module: Module) -> Circuit:
    """One module of `circuit` at work on example inputs."""
    if circuit.clock and module is circuit.clock.module:
        alone = Circuit("", circuit.clock.period, circuit.clock)
    else:
        alone = DESIGNS[experiment.design].alone(module, experiment.constants)
    empty = [s for s in module.inputs if not s.initial and not s.held]
    return replace(
        alone,
        id=f"{module.id}_demo",
        title=f"{module.title}, alone",
        description=f"Simulate for {alone.duration:.0f} s to see the module at work.",
        start=dict(zip(empty, cycle((0.8, 0.3, 0.1, 0.6, 0.4)))) | dict(module.example),
    )


def shape(experiment: Experiment) -> str:
    return f"{'-'.join(map(str, experiment.weights.widths))} network ({experiment.design} design)"
