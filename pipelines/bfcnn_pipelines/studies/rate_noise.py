"""Every reaction's constant off by its own log-normal factor."""

import threading
from dataclasses import replace
from itertools import count

import numpy as np
from matplotlib.figure import Figure

from bfcnn.compiler.training import training_model
from bfcnn.designs import arithmetic
from bfcnn.experiments.experiment import Experiment
from bfcnn.loading.stored import to_json
from bfcnn.support.arrays import Array
from bfcnn_pipelines import engines
from bfcnn_pipelines.figures.shares import plot_shares
from bfcnn_pipelines.figures.style import BLUE, styled
from bfcnn_pipelines.results.shares import Row, Share, grouped
from bfcnn_pipelines.simulation.history import History, Record
from bfcnn_pipelines.studies.kind import KEPT, Kind, Plan
from bfcnn_pipelines.support.tables import aligned

ALL = "all"
RUNAWAY = 10
"""A run is cut short, and has not learned, once a concentration is this many times too high."""

_worker = threading.local()


def _limit(experiment: Experiment) -> int:
    """The iterations that a disturbed network gets: twice exact descent's, and two passes."""
    exact = arithmetic(experiment).iterations()
    return min(experiment.max_iterations, 2 * (exact + len(experiment.batches)))


class _Bench:
    """A model in which each reaction has a constant of its own, and its undisturbed run."""

    def __init__(self, experiment: Experiment) -> None:
        self.experiment, self.limit = experiment, _limit(experiment)
        model, numbers = training_model(experiment), count()
        circuit = model.circuit.rewritten(lambda r: r.at(replace(r.rate, role=f"n{next(numbers)}")))
        self.model, network = replace(model, circuit=circuit), circuit.network
        self.simulator = engines.load(experiment.engine, circuit)
        self.owners = np.array([m.id for m, part in circuit.reactions.items() for _ in part])
        self.constants = np.array([reaction.rate.value for reaction in network.reactions])
        self.ceiling = np.inf
        self.undisturbed = self.run(np.ones_like(self.constants))
        self.ceiling = RUNAWAY * max(self.simulator.state.max(), *network.initial)

    def run(self, factors: Array) -> Record:
        self.simulator.set_constants(self.constants * factors)
        self.simulator.reset()
        history = History(self.model)
        while history.continues(self.limit):
            if history.observe(self.simulator).state.max() > self.ceiling:
                break
        return history.record()

    def accuracy(self, record: Record) -> float:
        """Of the outputs that the disturbed chemistry itself computed in its last pass."""
        data, batches = self.experiment.data, self.experiment.batches
        recent = range(len(record.gate))[-len(batches) :]
        fed = [batches[i % len(batches)] for i in recent]
        outputs = [
            record.outputs[i].reshape(self.experiment.batch_size, -1)[: len(rows)]
            for i, rows in zip(recent, fed, strict=True)
        ]
        return data.accuracy(np.concatenate(fed), np.concatenate(outputs))


def members(plan: Plan) -> list[Row]:
    """All modules at each spread; then each module alone at the middle one, with half the seeds."""
    modules = training_model(plan.experiment).circuit.modules
    middle = plan.levels[len(plan.levels) // 2]
    cases = [(ALL, spread, plan.members) for spread in plan.levels]
    cases += [(module.id, middle, -(-plan.members // 2)) for module in modules]
    return [
        {"module": m, "spread": s, "seed": seed} for m, s, seeds in cases for seed in range(seeds)
    ]


def measure(experiment: Experiment, member: Row) -> list[Row]:
    if getattr(_worker, "key", None) != (key := to_json(experiment)):
        _worker.bench, _worker.key = _Bench(experiment), key
    bench: _Bench = _worker.bench
    normal = np.random.default_rng([experiment.seed, member["seed"]]).normal(size=len(bench.owners))
    disturbed = (bench.owners == member["module"]) | (member["module"] == ALL)
    record = bench.run(np.exp(member["spread"] * normal * disturbed))
    accuracy = bench.accuracy(record)
    diverged = bench.simulator.state.max() > bench.ceiling
    return [
        {
            "learned": int(accuracy >= KEPT * bench.accuracy(bench.undisturbed) and not diverged),
            "message": "the concentrations ran away." * bool(diverged),
            "accuracy": accuracy,
            "terminated": int(record.terminated),
            "iterations": len(record.gate),
            "weight_shift": float(np.abs(record.weights[-1] - bench.undisturbed.weights[-1]).max()),
        }
    ]


def _by_spread(rows: list[Row]) -> dict[float, list[Row]]:
    return grouped([row for row in rows if row["module"] == ALL], "spread")


def _ranking(rows: list[Row]) -> list[tuple[str, float, list[Row]]]:
    """Modules by the mean shift of the final weights, with those that made a run fail first."""
    modules = grouped([row for row in rows if row["module"] != ALL], "module")
    shifts = {
        m: float(np.mean([r.get("weight_shift", np.inf) for r in part]))
        for m, part in modules.items()
    }
    return sorted(
        ((m, shifts[m], part) for m, part in modules.items()), key=lambda entry: -entry[1]
    )


def conclude(plan: Plan, rows: list[Row]) -> str:
    spreads, ranking = _by_spread(rows), _ranking(rows)
    shares = [["spread", "learned (95% interval)", "stopped by itself"]]
    shares += [
        [f"{spread:g}", str(Share.of(part, "learned")), str(Share.of(part, "terminated"))]
        for spread, part in spreads.items()
    ]
    modules = [
        [f"module alone, spread {ranking[0][2][0]['spread']:g}", "mean weight shift", "learned"]
    ]
    modules += [[m, f"{shift:.1e}", str(Share.of(part, "learned"))] for m, shift, part in ranking]
    lost = [spread for spread, part in spreads.items() if Share.of(part, "learned").value < 0.5]
    verdict = (
        f"Fewer than half learn at a spread of {lost[0]:g}."
        if lost
        else "At least half learn at every spread."
    )
    return (
        f"{aligned(shares)}\n\n{aligned(modules)}\n\nThe spread is the standard deviation of ln k. "
        f"A run has up to {_limit(plan.experiment)} iterations. {verdict} "
        f"The weights are most sensitive to {ranking[0][0]}."
    )


@styled
def draw(plan: Plan, rows: list[Row]) -> Figure:
    figure = Figure((10.5, 4.3))
    shares, modules = figure.subplots(1, 2)
    spreads, ranking = _by_spread(rows), _ranking(rows)
    plot_shares(
        shares, {"learned": (spreads, "learned"), "stopped by itself": (spreads, "terminated")}
    )
    shares.set(xlabel="spread (standard deviation of ln k)", title="All constants disturbed")
    for position, (_, shift, part) in enumerate(ranking):
        each = [max(row["weight_shift"], 1e-12) for row in part if "weight_shift" in row]
        modules.plot(each, [position] * len(each), ".", color=BLUE, alpha=0.4)
        modules.plot(max(shift, 1e-12), position, "|", color="black", markersize=14)
    modules.set_yticks(range(len(ranking)), [name for name, *_ in ranking])
    modules.set(
        xscale="log", xlabel="shift of the final weights (bar: mean)", ylim=(len(ranking), -1)
    )
    modules.set_title(f"One module disturbed, spread {ranking[0][2][0]['spread']:g}")
    figure.suptitle(f"Rate noise, {plan.experiment.design} design ({plan.experiment.engine})")
    return figure


KIND = Kind(
    ("module", "spread", "seed", "learned", "accuracy", "terminated", "iterations", "weight_shift"),
    members,
    measure,
    conclude,
    draw,
    defaults={"levels": (0.001, 0.003, 0.01, 0.03, 0.1), "members": 20, "engine": None},
)
