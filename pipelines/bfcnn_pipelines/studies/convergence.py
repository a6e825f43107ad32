"""Each step of each module alone: its distance to equilibrium against dose."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from matplotlib.figure import Figure

from bfcnn.chemistry.circuit import Circuit, Concentrations, Step
from bfcnn.chemistry.network import Network, Tolerance
from bfcnn.chemistry.reactions import Species
from bfcnn.compiler.training import TrainingModel, demonstration, training_model
from bfcnn.experiments.experiment import Experiment
from bfcnn.support.arrays import Array
from bfcnn_pipelines import engines
from bfcnn_pipelines.engines.simulator import Snapshot
from bfcnn_pipelines.figures.style import BLUE, GREY, VERMILION, line, styled
from bfcnn_pipelines.results.shares import Row, grouped
from bfcnn_pipelines.simulation.history import History
from bfcnn_pipelines.simulation.reader import Reader
from bfcnn_pipelines.studies.kind import Kind, Plan
from bfcnn_pipelines.support.tables import aligned

DOSES = np.geomspace(0.01, 1000, 121)
SETTLED = 1e5
"""The dose at which a state counts as the equilibrium."""
WINDOW = (1e-9, 1e-4)
"""The distances over which a rate is fitted: past the transient, above the solver's error."""
RESIDUE = 1e-4
"""What earlier phases leave below this is taken as zero, as the theory takes it."""
TOLERANCE = Tolerance(1e-12, 1e-15, stiff=True)


def members(plan: Plan) -> list[Row]:
    circuit = training_model(plan.experiment).circuit
    steps = [
        {"case": "step", "module": module.id, "step": number}
        for module in circuit.phases
        for number in range(1, len(module.steps) + 1)
    ]
    return [*steps, {"case": "equal rails"}, {"case": "basins"}]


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


def _cases(rows: list[Row]) -> tuple[dict[tuple[str, int], list[Row]], list[Row], list[Row]]:
    cases = grouped([row for row in rows if row["status"] == "ok"], "case")
    steps = grouped(cases.get("step", []), "module", "step")
    return steps, cases.get("equal rails", []), cases.get("basins", [])


def conclude(plan: Plan, rows: list[Row]) -> str:
    steps, equal, basins = _cases(rows)
    table = [["module", "step", "fitted rate", "implied rate"]]
    for (module, _), (first, *_) in steps.items():
        rates = (
            f"{first[key]:.3g}" if key in first else "-" for key in ("fitted_rate", "implied_rate")
        )
        table.append([module, first["title"], *rates])
    lines = [
        aligned(table),
        "\nRates are per unit dose. Implied: by the arguments of the paper's section IV. A chain "
        "of reactions fits below its implied rate, because powers of the dose multiply the "
        "exponential. No fitted rate: the step began at equilibrium, or is not exponential.",
    ]
    if equal:
        x, y = np.log([[row["dose"], row["distance"]] for row in equal[-10:]]).T
        power = np.polyfit(x, y, 1)[0]
        lines.append(f"Equal rails vanish as dose^{power:.2f} (fitted), not exponentially.")
    shut = [row["error"] for row in basins if row["gate"] < 1e-3]
    if shut and (opened := [row["error"] for row in basins if row["gate"] > 0.999]):
        lines.append(
            f"The gate is shut for errors up to {max(shut):.9g} and open from {min(opened):.9g}; "
            f"the threshold is {plan.experiment.threshold:g}."
        )
    return "\n".join(lines)


@styled
def draw(plan: Plan, rows: list[Row]) -> Figure:
    steps, equal, basins = _cases(rows)
    figure = Figure((11.5, 8.4))
    (decay, rates), (slow, switch) = figure.subplots(2, 2, height_ratios=(3, 2))
    for number, ((module, step), part) in enumerate(steps.items()):
        x, y = np.array([[row["dose"], max(row["distance"], 1e-16)] for row in part]).T
        decay.semilogy(x, y, label=f"{module} {step}", **line(number))
    decay.set(xlim=(0, 30), ylim=(1e-10, 20), xlabel="dose (µM s)", title="Each step alone")
    decay.set_ylabel("distance to equilibrium (µM)")
    decay.legend(loc="center left", bbox_to_anchor=(1, 0.5))
    names = [f"{module} {step}" for module, step in steps]
    for key, look in (
        ("implied_rate", {"marker": "|", "s": 200, "color": VERMILION}),
        ("fitted_rate", {"color": BLUE}),
    ):
        values = [part[0].get(key) or np.nan for part in steps.values()]
        rates.scatter(values, range(len(names)), label=key.replace("_", " "), **look)
    rates.set_yticks(range(len(names)), names)
    rates.set(xscale="log", xlabel="rate per unit dose", title="Rates", ylim=(len(names), -1))
    rates.legend(frameon=True)
    slow.loglog([r["dose"] for r in equal], [r["distance"] for r in equal], color=BLUE)
    slow.set(xlabel="dose (µM s)", ylabel="each rail (µM)", title="Equal rails annihilate slowly")
    switch.plot([r["error"] for r in basins], [r["gate"] for r in basins], "o", color=BLUE, ms=4)
    switch.axvline(plan.experiment.threshold, color=GREY, linestyle=":", label="threshold")
    switch.set(
        xlabel="|error| given to the judgment", ylabel="gate (µM)", title="The switch's basins"
    )
    switch.legend()
    figure.suptitle(f"Convergence, {plan.experiment.design} design (roadrunner)")
    return figure


KIND = Kind(
    (
        "case",
        "module",
        "step",
        "title",
        "dose",
        "distance",
        "fitted_rate",
        "implied_rate",
        "error",
        "gate",
    ),
    members,
    measure,
    conclude,
    draw,
    defaults={},
)
