"""Every reaction's constant off by its own log-normal factor."""

from math import inf
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from bfcnn.compiler.training import training_model
from bfcnn.experiments.experiment import Experiment
from bfcnn_pipelines.engines import ENGINES
from bfcnn_pipelines.figures.shares import plot_shares
from bfcnn_pipelines.figures.style import BLUE, styled
from bfcnn_pipelines.results.shares import INTERVALS, Row, Share, grouped
from bfcnn_pipelines.studies import learning
from bfcnn_pipelines.studies.disturbance import ALL, iteration_limit, measure
from bfcnn_pipelines.studies.kind import (
    Column,
    Conclusion,
    Kind,
    Lesson,
    Levels,
    Plan,
    Table,
    is_flag,
    is_text,
)

LESSON = Lesson(
    "Rate noise",
    "In a test tube, no reaction runs at just the speed that was planned. How wrong may the rate "
    "constants be before the network stops learning, and in which module do errors matter most?",
    [
        "Each run multiplies the constant of every reaction by a random factor of its own, and "
        "keeps that factor to the end. The reactions that hold the data and those of the clock "
        "are not spared. The spread says how far the factors stray: it is the standard deviation "
        "of their logarithm. At a spread of 0.1, two factors in three lie between 0.9 and 1.1.",
        "The network then trains, and its outputs are read through the same disturbed reactions. "
        "A run whose concentrations grow without bound, or whose clock stops, has not learned. "
        "Further runs disturb one module alone, and measure how far the final weights end from "
        "those of the undisturbed run.",
    ],
    "On the left, each point is the share of runs at one spread, and its bar is the range in "
    "which the true share probably lies. A run has stopped by itself if its gate stayed shut for "
    "a whole pass over the data. On the right, each dot is a run with one module disturbed. The "
    "further right a module's dots lie, the more the weights depend on its constants.",
)
COLUMNS = {
    "module": Column("The module that was disturbed, or all.", is_text),
    "spread": Column("The standard deviation of the logarithm of the factors."),
    "seed": Column("The number of the run, which decides its random factors."),
    "learned": Column("It is 1 if the run learned, and otherwise 0.", is_flag),
    "accuracy": learning.ACCURACY,
    "terminated": Column("It is 1 if the gate stayed shut for a whole pass.", is_flag),
    "iterations": Column("The number of iterations that the run took."),
    "weight_shift": Column("The largest distance of a final weight from the undisturbed run's."),
    "reference": learning.REFERENCE,
}
LEAST_SHIFT = 1e-12
REFERENCE = "the undisturbed run"


def _has_ideal_clock(experiment: Experiment) -> bool:
    return ENGINES[experiment.engine].needs_schedule


def members(plan: Plan) -> list[Row]:
    """All modules at each spread; then each module alone at the middle one, with half the seeds.

    They are listed seed by seed if each seed has its own start, so that a worker can keep it.
    """
    model, middle = training_model(plan.experiment), plan.levels[len(plan.levels) // 2]
    idle = model.clock.module if _has_ideal_clock(plan.experiment) else None
    cases = [(ALL, spread, plan.members) for spread in plan.levels]
    cases += [(m.id, middle, -(-plan.members // 2)) for m in model.circuit.modules if m is not idle]
    found: list[Row] = [
        {"module": m, "spread": s, "seed": seed} for m, s, seeds in cases for seed in range(seeds)
    ]
    if learning.has_own_starts(plan.experiment):
        found.sort(key=lambda member: member["seed"])
    return found


class _Sensitivity(NamedTuple):
    module: str
    shifts: list[float]
    rows: list[Row]

    @property
    def mean(self) -> float:
        """Without a shift, every run has broken down."""
        return float(np.mean(self.shifts)) if self.shifts else inf


def _by_spread(rows: list[Row]) -> dict[float, list[Row]]:
    return dict(sorted(grouped([row for row in rows if row["module"] == ALL], "spread").items()))


def _ranking(rows: list[Row]) -> list[_Sensitivity]:
    """First the modules whose runs broke down most often, then those that shift weights most."""
    modules = grouped([row for row in rows if row["module"] != ALL], "module")
    found = [
        _Sensitivity(module, [row["weight_shift"] for row in part if "weight_shift" in row], part)
        for module, part in modules.items()
    ]
    return sorted(found, key=lambda each: (len(each.shifts) / len(each.rows), -each.mean))


def conclude(plan: Plan, rows: list[Row]) -> Conclusion:
    spreads, ranking, tables = _by_spread(rows), _ranking(rows), []
    answer = learning.doubts(plan.experiment.data, rows, REFERENCE)
    if spreads:
        tables.append(_spread_table(plan.experiment, spreads))
        lost = [s for s, part in spreads.items() if Share.of(part, "learned").value < 0.5]
        if borne := [spread for spread in spreads if spread < min(lost, default=inf)]:
            answer.append(f"At least half of the runs learn at spreads up to {borne[-1]:g}.")
        if lost:
            answer.append(f"Fewer than half learn at a spread of {lost[0]:g}.")
    if ranking:
        tables.append(_module_table(ranking))
        answer.append(f"The weights are most sensitive to the module {ranking[0].module}.")
    if _has_ideal_clock(plan.experiment):
        answer.append(
            f"The engine {plan.experiment.engine} keeps an ideal timetable in place of the clock, "
            "so the clock was neither disturbed nor ranked."
        )
    return Conclusion(tables, answer)


def _spread_table(experiment: Experiment, spreads: dict[float, list[Row]]) -> Table:
    table = [["spread", "learned", "stopped by itself", "broke down"]]
    for spread, part in spreads.items():
        shares = (str(Share.of(part, column)) for column in ("learned", "terminated"))
        table.append([f"{spread:g}", *shares, str(Share.of(part, "message").successes)])
    rows = [row for part in spreads.values() for row in part]
    note = (
        f"The spread is the standard deviation of ln k, where k is a rate constant. "
        f"{learning.starts(experiment)} Training gets up to {iteration_limit(experiment):,} "
        f"iterations. {learning.criterion(experiment.data, rows, REFERENCE)} A run broke down if "
        f"its concentrations ran away, its clock stopped or the solver failed. {INTERVALS}"
    )
    return Table("All constants disturbed", table, note)


def _module_table(ranking: list[_Sensitivity]) -> Table:
    table = [["module", "mean weight shift", "learned", "broke down"]]
    for each in ranking:
        shift = f"{each.mean:.1e}" if each.shifts else "-"
        broken = Share.of(each.rows, "message").successes
        table.append([each.module, shift, str(Share.of(each.rows, "learned")), str(broken)])
    note = (
        f"Here one module at a time is disturbed, at a spread of {ranking[0].rows[0]['spread']:g}. "
        "The shift is the largest distance of a final weight from that of the undisturbed run."
    )
    return Table("One module disturbed", table, note)


@styled
def draw(plan: Plan, rows: list[Row]) -> Figure:
    spreads, ranking = _by_spread(rows), _ranking(rows)
    figure = Figure((10.5, max(4.3, 1.4 + 0.22 * len(ranking))))
    shares, modules = figure.subplots(1, 2)
    plot_shares(
        shares, {"learned": (spreads, "learned"), "stopped by itself": (spreads, "terminated")}
    )
    shares.set(xlabel="spread (standard deviation of ln k)", title="All constants disturbed")
    if ranking:
        _plot_ranking(modules, ranking)
    figure.suptitle(f"Rate noise, {plan.experiment.design} design ({plan.experiment.engine})")
    return figure


def _plot_ranking(axes: Axes, ranking: list[_Sensitivity]) -> None:
    axes.set(xscale="log", ylim=(len(ranking) - 0.5, -0.5))
    for position, each in enumerate(ranking):
        if each.shifts:
            shifts = np.maximum(each.shifts, LEAST_SHIFT)
            axes.plot(shifts, [position] * len(shifts), ".", color=BLUE, alpha=0.4)
            axes.plot(max(each.mean, LEAST_SHIFT), position, "|", color="black", markersize=14)
    names = [each.module + " (broke down)" * (not each.shifts) for each in ranking]
    axes.set_yticks(range(len(ranking)), names)
    axes.tick_params("x", which="minor", labelbottom=False)
    axes.set_xlabel("shift of the final weights (dot: one run; bar: mean)")
    axes.set_title(f"One module disturbed, spread {ranking[0].rows[0]['spread']:g}")


KIND = Kind(
    LESSON,
    COLUMNS,
    lambda _: ("learned", "terminated", "iterations"),
    members,
    measure,
    conclude,
    draw,
    levels=Levels("spreads", 1e-30, 10),
    defaults=lambda design: {"levels": design.spreads, "members": 20},
)
