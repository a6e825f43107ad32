"""Run a clock, or a whole network, one molecule at a time."""

from contextlib import suppress
from dataclasses import replace

import numpy as np

from bfcnn.compiler.training import training_model, with_dose
from bfcnn.designs import DESIGNS, arithmetic
from bfcnn.experiments.experiment import Experiment
from bfcnn.experiments.weights import Weights
from bfcnn_pipelines.engines.simulator import Options, RunawayError, SolverError
from bfcnn_pipelines.engines.stochastic import Stochastic
from bfcnn_pipelines.results.shares import Row
from bfcnn_pipelines.simulation.history import History, weights_in
from bfcnn_pipelines.simulation.predictor import Predictor
from bfcnn_pipelines.simulation.pulse import ClockError, Pulse
from bfcnn_pipelines.studies import learning
from bfcnn_pipelines.studies.ensemble import GivenUpError

AS_IS, SUITED, NETWORK = "clock as designed", "clock suited to the volume", "network"
ROUNDS, MOST_READINGS = 10, 100
DOSE = 8.0
"""Of a phase in a suited clock. Each reaction event costs time, and noise outweighs e^-8."""
MOST_EVENTS = 2e10
"""A member that is expected to take more is refused, and one that takes twice this is given up."""
_PILOT_VOLUME, _PILOT_EVENTS = 1000.0, 2e7


def suited(experiment: Experiment, volume: float) -> Experiment:
    """The experiment with the constants that let its clock tick in this volume."""
    constants = DESIGNS[experiment.design].constants_for_volume(volume)
    experiment = replace(experiment, constants={**experiment.constants, **constants})
    return with_dose(experiment, DOSE) if learning.in_lockstep(experiment) else experiment


def iteration_limit(experiment: Experiment) -> int:
    if learning.in_lockstep(experiment):
        return arithmetic(experiment).ample_iterations()
    return experiment.max_iterations


def clock_readings(experiment: Experiment) -> int:
    """The iterations for which a clock alone must keep its pulse."""
    return min(ROUNDS * len(training_model(experiment).learner.readings), MOST_READINGS)


def events_for_each_molecule(experiment: Experiment) -> float:
    """About the events of a run that uses all its iterations, divided by the volume.

    They are counted in a moderate volume, for one iteration or as much of it as is quickly done.
    """
    model = training_model(suited(experiment, _PILOT_VOLUME))
    simulator = Stochastic(model.network, Options(0, _PILOT_VOLUME))
    iteration = model.clock.period / len(model.learner.readings)
    rate = 0.0
    with suppress(RunawayError):
        while simulator.time < iteration and simulator.events < _PILOT_EVENTS:
            simulator.advance(iteration / 256)
            rate = simulator.events / simulator.time
    return max(rate * iteration, 1) / _PILOT_VOLUME * iteration_limit(experiment)


def measure(experiment: Experiment, member: Row) -> list[Row]:
    volume, number = member["volume"], member["seed"]
    if member["part"] != AS_IS:
        experiment = suited(experiment, volume)
    own = learning.of_member(experiment, number)
    seed = own.seed
    if not learning.has_own_starts(experiment):
        seed = int(np.random.default_rng([experiment.seed, number]).integers(2**31))
    if member["part"] != NETWORK:
        return [_tick(own, Options(seed, volume))]
    reference = max(map(_exact_score, {experiment, own}))
    return [_learn(own, Options(seed, volume), reference)]


def _tick(experiment: Experiment, options: Options) -> Row:
    """The clock alone. It ticks as long as each reading finds most of its mass in one pulse."""
    model, readings = training_model(experiment), clock_readings(experiment)
    clock = replace(model.circuit, schedule=(), continuous=(), observables=()).network
    simulator = Stochastic(clock, options)
    pulse = Pulse(clock, model.clock, model.learner.readings)
    ring = np.array([clock.index[species] for species in model.clock.species])
    for done in range(readings):
        try:
            pulse.reach_reading(simulator)
        except ClockError as error:
            return {"success": 0, "iterations": done, "message": str(error)}
        levels = simulator.levels(ring)
        if (levels + np.roll(levels, 1)).max() < 0.8 * levels.sum():
            return {"success": 0, "iterations": done, "message": "the pulse has split."}
    return {"success": 1, "iterations": readings}


def _learn(experiment: Experiment, options: Options, reference: float) -> Row:
    """Success is to end on weights that solve the task in the deterministic chemistry."""
    model, limit = training_model(experiment), iteration_limit(experiment)
    simulator, history = Stochastic(model.network, options), History(model)
    try:
        while history.continues(limit):
            history.observe(simulator)
            if simulator.events > 2 * MOST_EVENTS:
                raise SolverError(
                    f"it took over {2 * MOST_EVENTS:.0e} reaction events. Allow fewer iterations."
                )
    except learning.BREAKDOWNS as error:
        return {"success": 0, "iterations": len(history.rows), "message": str(error)}
    except SolverError as error:  # This method has no step that can fail, only its limits.
        raise GivenUpError(f"a run at volume {options.volume:g} was given up: {error}") from None
    scores = _scores(experiment, weights_in(simulator.state, model, experiment))
    return {
        "success": int(scores["accuracy"] >= learning.needed(experiment.data, reference)),
        "iterations": len(history.rows),
        "terminated": int(history.terminated),
        "reference": reference,
        **scores,
    }


def _scores(experiment: Experiment, weights: Weights) -> dict[str, float]:
    data = experiment.data
    outputs = Predictor(experiment)(weights, data.inputs, None)
    parts = {"accuracy": data.train, "held_out": data.test}
    return {k: learning.score(data, rows, outputs[rows]) for k, rows in parts.items() if len(rows)}


def _exact_score(experiment: Experiment) -> float:
    data, exact = experiment.data, arithmetic(experiment)
    weights = experiment.weights.signed
    for step in exact.run():
        weights = step.weights
    inputs = data.scaled(data.inputs[data.train])
    return learning.score(data, data.train, exact.outputs(weights, inputs))
