"""Let one step of a module run alone, and follow it to its equilibrium."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from bfcnn.chemistry.circuit import Circuit, Concentrations, Step
from bfcnn.chemistry.network import Network, Tolerance
from bfcnn.chemistry.reactions import Species
from bfcnn.compiler.training import TrainingModel, demonstration, training_model
from bfcnn.experiments.experiment import Experiment
from bfcnn.support.arrays import Array
from bfcnn_pipelines import engines
from bfcnn_pipelines.engines.simulator import Snapshot
from bfcnn_pipelines.results.shares import Row
from bfcnn_pipelines.simulation.history import History
from bfcnn_pipelines.simulation.reader import Reader

DOSES = np.geomspace(0.01, 1000, 121)
SETTLED = 1e5
"""The dose at which a state counts as the equilibrium."""
WINDOW = (1e-9, 1e-4)
"""The distances over which a rate is fitted: past the transient, above the solver's error."""
RESIDUE = 1e-4
"""What earlier phases leave below this is taken as zero, as the theory takes it."""
TOLERANCE = Tolerance(1e-12, 1e-15, stiff=True)


def measure(experiment: Experiment, member: Row) -> list[Row]:
    model = training_model(experiment)
    if member["case"] == "basins":
        return _basins(experiment, model)
    if member["case"] == "equal rails":
        return _equal_rails(model.circuit)
    module = next(m for m in model.circuit.phases if m.id == member["module"])
    step, phase = module.steps[member["step"] - 1], model.circuit.phases[module][member["step"] - 1]
    states, species = _relax(step, _state_before(model, phase))
    distance = np.abs(states[:-1] - states[-1]).max(axis=1)
    fit = (WINDOW[0] < distance) & (distance < WINDOW[1])
    rates: Row = {"title": step.title}
    if fit.sum() >= 3:
        rates["fitted_rate"] = -float(np.polyfit(DOSES[fit], np.log(distance[fit]), 1)[0])
    if step.convergence_rate:
        rates["implied_rate"] = float(
            step.convergence_rate(dict(zip(species, states[-1], strict=True)))
        )
    return [
        {"dose": x, "distance": y, **rates}
        for x, y in zip(DOSES.tolist(), distance.tolist(), strict=True)
    ]


def _state_before(model: TrainingModel, phase: Species) -> Concentrations:
    """The network as a phase finds it in the second iteration, when little is still at zero."""
    network, states = model.network, []
    simulator, history = engines.load("roadrunner", network), History(model)
    states.append(history.observe(simulator).state)
    history.observe(simulator, lambda _, state: states.append(state))
    gap = model.clock.species[model.clock.species.index(phase) - 1]
    # The iteration ends in the gap that it began in, so look only before the phase's own peak.
    peak = int(np.argmax([state[network.index[phase]] for state in states]))
    before = max(states[:peak], key=lambda state: float(state[network.index[gap]]))
    values = zip(network.species, np.where(before < RESIDUE, 0, before).tolist(), strict=True)
    return {species: value for species, value in values if species not in model.clock.species}


def _relax(step: Step, start: Concentrations) -> tuple[Array, Sequence[Species]]:
    """The states at `DOSES`, and last the equilibrium."""
    network = Network(step.reactions, tolerance=TOLERANCE)
    network = network.with_initial({s.id: start[s] for s in network.species if s in start})
    simulator = engines.load("roadrunner", network)
    states = []
    for dose in (*DOSES, SETTLED):
        simulator.advance(dose - simulator.time)
        states.append(simulator.state)
    return np.array(states), network.species


def _equal_rails(circuit: Circuit) -> list[Row]:
    """The network's first annihilation, from 1 and 1. Its equilibrium is 0."""
    reaction = next(
        r for m in circuit.phases for r in m.reactions if r.order == 2 and not r.products
    )
    states, species = _relax(Step("", [reaction]), dict.fromkeys(reaction.reactants, 1.0))
    left = states[:-1, species.index(reaction.reactants[0])]
    return [{"dose": x, "distance": y} for x, y in zip(DOSES.tolist(), left.tolist(), strict=True)]


def _basins(experiment: Experiment, model: TrainingModel) -> list[Row]:
    """The gate that the judgment leaves under the real clock, ever closer to the threshold."""
    judgment, theta = model.learner.judgment, experiment.threshold
    assert judgment
    alone = replace(demonstration(experiment, model.circuit, judgment.module), start={})
    simulator, read = engines.load("roadrunner", alone), Reader(alone.network, [model.gate])
    near = [theta + side * 10.0**-power for side in (-1, 1) for power in range(2, 9)]
    rows = []
    for error in sorted(
        e for e in (*np.arange(0.0125, 1, 0.025).round(4).tolist(), *near) if 0 < e < 1
    ):
        start = replace(alone, start=judgment.with_error(error)).network
        simulator.restore(Snapshot(0.0, np.array(start.initial)))
        simulator.advance(alone.duration)
        rows.append({"error": error, "gate": float(read(simulator.state)[0])})
    return rows
