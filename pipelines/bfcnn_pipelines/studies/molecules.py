"""Exact stochastic runs: how many molecules the clock needs, and how many the network."""

import time
from dataclasses import replace

import numpy as np
from matplotlib.figure import Figure

from bfcnn.compiler.training import TrainingModel, count_reactions, training_model, with_dose
from bfcnn.designs import DESIGNS, arithmetic
from bfcnn.experiments.experiment import Experiment
from bfcnn_pipelines.engines.simulator import Options, SolverError
from bfcnn_pipelines.engines.stochastic import RunawayError, Stochastic
from bfcnn_pipelines.figures.shares import plot_shares
from bfcnn_pipelines.figures.style import styled
from bfcnn_pipelines.results.shares import Row, Share, grouped
from bfcnn_pipelines.simulation.history import History, weights_in
from bfcnn_pipelines.simulation.predictor import Predictor
from bfcnn_pipelines.simulation.pulse import ClockError, Pulse
from bfcnn_pipelines.studies.kind import KEPT, Kind, Plan
from bfcnn_pipelines.support.tables import aligned

AS_IS, SUITED, NETWORK = "clock as designed", "clock suited to the volume", "network"
VOLUMES = (10.0, 30.0, 100.0, 300.0, 1e3, 1e4, 1e5)
BUDGET = 6e11
"""Of volume × reactions³ × iterations, which a member's time roughly follows."""
ROUNDS = 10
DOSE = 8.0
"""Of a phase in the suited clock. Each reaction event costs time, and noise outweighs e^-8."""
MOST_SECONDS = 900
"""A backstop for one member. The iteration limit is what bounds a run as a rule."""


def members(plan: Plan) -> list[Row]:
    """The longest first. By default the network gets the volumes that fit the budget."""
    cost = count_reactions(plan.experiment) ** 3 * arithmetic(plan.experiment).ample_iterations()
    affordable = [volume for volume in VOLUMES if volume * cost <= BUDGET] or VOLUMES[:1]
    return [
        {"part": part, "volume": volume, "seed": seed}
        for part in (NETWORK, SUITED, AS_IS)
        for volume in reversed(plan.levels or (affordable if part == NETWORK else VOLUMES))
        for seed in range(plan.members)
    ]


def measure(experiment: Experiment, member: Row) -> list[Row]:
    volume = member["volume"]
    if member["part"] != AS_IS:
        suited = DESIGNS[experiment.design].constants_for_volume(volume)
        experiment = with_dose(
            replace(experiment, constants={**experiment.constants, **suited}), DOSE
        )
    model = training_model(experiment)
    seed = int(np.random.default_rng([experiment.seed, member["seed"]]).integers(2**31))
    run = _learn if member["part"] == NETWORK else _tick
    return [run(experiment, model, volume, seed)]


def _tick(experiment: Experiment, model: TrainingModel, volume: float, seed: int) -> Row:
    """The clock alone. It ticks as long as each round ends with most of its mass in one pulse."""
    clock = replace(model.circuit, schedule=(), continuous=(), observables=()).network
    simulator = Stochastic(clock, Options(seed, volume))
    pulse = Pulse(clock, model.clock, model.learner.readings)
    for done in range(ROUNDS):
        try:
            pulse.reach_reading(simulator)
        except ClockError as error:
            return {"success": 0, "iterations": done, "message": str(error)}
        state = simulator.state
        if (state + np.roll(state, 1)).max() < 0.8 * state.sum():
            return {"success": 0, "iterations": done, "message": "the pulse has split."}
    return {"success": 1, "iterations": ROUNDS}


def _learn(experiment: Experiment, model: TrainingModel, volume: float, seed: int) -> Row:
    """Success is to end on weights that solve the task in the deterministic chemistry."""
    simulator, history = Stochastic(model.network, Options(seed, volume)), History(model)
    limit, deadline = arithmetic(experiment).ample_iterations(), time.monotonic() + MOST_SECONDS
    try:
        while history.continues(limit):
            if time.monotonic() > deadline:
                raise SolverError(f"the member was stopped after {MOST_SECONDS} s.")
            state = history.observe(simulator).state
    except (ClockError, RunawayError) as error:
        return {"success": 0, "iterations": len(history.rows), "message": str(error)}
    data = experiment.data
    inputs = data.inputs[data.train]
    accuracy = data.accuracy(
        data.train, Predictor(experiment)(weights_in(state, model, experiment), inputs, None)
    )
    *_, exact = arithmetic(experiment).run()
    wanted = data.accuracy(
        data.train, arithmetic(experiment).outputs(exact.weights, data.scaled(inputs))
    )
    return {
        "success": int(accuracy >= KEPT * wanted),
        "iterations": len(history.rows),
        "terminated": int(history.terminated),
        "accuracy": accuracy,
    }


def _by_volume(rows: list[Row]) -> dict[str, dict[float, list[Row]]]:
    parts = grouped(sorted(rows, key=lambda row: row["volume"]), "part")
    return {part: grouped(parts[part], "volume") for part in (AS_IS, SUITED, NETWORK)}


def conclude(plan: Plan, rows: list[Row]) -> str:
    parts, limit = _by_volume(rows), arithmetic(plan.experiment).ample_iterations()
    table = [["volume", "clock as designed ticks", "suited clock ticks", "network learns"]]
    for volume in parts[SUITED]:
        shares = (Share.of(p[volume], "success") if volume in p else "-" for p in parts.values())
        table.append([f"{volume:g}", *map(str, shares)])
    lines = [
        aligned(table),
        f"\nThe volume is the number of molecules at concentration 1. Ticks: {ROUNDS} rounds with "
        f"one pulse. Learns: within {limit} iterations of the suited "
        "clock, it reaches weights that solve the task. Intervals are 95%.",
    ]
    for name, volumes in parts.items():
        poor = [v for v, part in volumes.items() if Share.of(part, "success").value < 0.75]
        enough = [volume for volume in volumes if volume > max(poor, default=0)]
        if enough:
            lines.append(
                f"The {name} succeeds in 75% of runs or more from volume {enough[0]:g} on."
            )
        else:
            lines.append(f"The {name} is still unreliable at volume {max(volumes):g}.")
    return "\n".join(lines)


@styled
def draw(plan: Plan, rows: list[Row]) -> Figure:
    figure = Figure((7.5, 4.4))
    axes = figure.subplots()
    plot_shares(axes, {name: (volumes, "success") for name, volumes in _by_volume(rows).items()})
    title = f"The clock ticks, the network learns: {plan.experiment.design} design (Gillespie)"
    axes.set(xlabel="volume (molecules at concentration 1)", title=title)
    return figure


KIND = Kind(
    ("part", "volume", "seed", "success", "iterations", "terminated", "accuracy"),
    members,
    measure,
    conclude,
    draw,
    defaults={"levels": (), "members": 6},
)
