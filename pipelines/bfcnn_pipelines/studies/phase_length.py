"""The distance from exact descent, against the length of a phase, with the real clock."""

from dataclasses import replace

import numpy as np
from matplotlib import colormaps
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from bfcnn.chemistry.network import Tolerance
from bfcnn.compiler.training import training_model, with_dose
from bfcnn.designs import arithmetic
from bfcnn.experiments.experiment import Experiment
from bfcnn_pipelines import engines
from bfcnn_pipelines.figures.shares import mark_levels
from bfcnn_pipelines.figures.style import BLUE, GREEN, VERMILION, styled
from bfcnn_pipelines.results.comparison import compare
from bfcnn_pipelines.results.shares import Row, grouped
from bfcnn_pipelines.simulation.history import History
from bfcnn_pipelines.studies.kind import OK, Column, Conclusion, Kind, Lesson, Levels, Plan, Table

DOSES = (4, 6, 8, 10, 12, 15, 18, 22, 28, 40, 60, 100, 200)
MOST_ITERATIONS = 12
TOLERANCE = Tolerance(1e-11, 1e-15, order=8)
"""Far below the leak, so that the floor is the chemistry's and not the solver's."""

LESSON = Lesson(
    "Phase length",
    "A chemical reaction only ever approaches its result, so each step of the computation needs "
    "time. How long must a phase of the clock be, for the chemistry to compute the right weights?",
    [
        "The network trains several times from the same start, with the clock made slower or "
        "faster so that its phases have different doses. After each iteration, its weights are "
        "compared with those of exact arithmetic. The weight error is the largest difference.",
        "Two things go wrong. In a short phase, the reactions are stopped before they have "
        "finished. And a clock species is never quite absent, so reactions creep on outside their "
        "own phase. That is called leak, and a slow clock gives it more time to do harm.",
    ],
    "On the left, the error falls as the phases get longer. The axis is logarithmic, so a straight "
    "line means that each further unit of dose divides the error by the same factor. The middle "
    "shows all doses, and so the floor that leak sets. On the right, each line follows one run. "
    "A line jumps where the gate decided otherwise than exact arithmetic did.",
)
COLUMNS = {
    "dose": Column("The concentration of a clock species, added up over its phase."),
    "iteration": Column("The number of the iteration, from 1."),
    "error": Column("The largest distance of a weight from exact arithmetic."),
    "clock_rate": Column("The constant of the clock that gives this dose."),
}


def measure(experiment: Experiment, member: Row) -> list[Row]:
    limit = min(experiment.max_iterations, MOST_ITERATIONS)
    experiment = replace(with_dose(experiment, member["dose"]), max_iterations=limit)
    model = training_model(experiment)
    history, simulator = (
        History(model),
        engines.load("roadrunner", replace(model.network, tolerance=TOLERANCE)),
    )
    for _ in arithmetic(experiment).run():
        history.observe(simulator)
    rate = experiment.constants["clock_rate"]
    errors = compare(experiment, history.record()).run.tolist()
    return [{"iteration": i, "error": e, "clock_rate": rate} for i, e in enumerate(errors, 1)]


def _by_dose(rows: list[Row]) -> dict[float, list[Row]]:
    return grouped([row for row in rows if row["status"] == OK], "dose")


def _worst(rows: list[Row]) -> dict[float, float]:
    return {dose: max(row["error"] for row in part) for dose, part in _by_dose(rows).items()}


def _first(rows: list[Row]) -> dict[float, float]:
    """The first update's error, which no later difference in the gate's verdict obscures."""
    return {dose: part[0]["error"] for dose, part in _by_dose(rows).items()}


def conclude(plan: Plan, rows: list[Row]) -> Conclusion:
    worst, first = _worst(rows), _first(rows)
    table = [["dose", "weight error of the first update", "largest of the run"]]
    table += [[f"{dose:g}", f"{first[dose]:.1e}", f"{worst[dose]:.1e}"] for dose in worst]
    best, turn = min(worst, key=worst.__getitem__), min(first, key=first.__getitem__)
    lines = []
    falling = {dose: e for dose, e in first.items() if dose < turn and e > 1.1 * first[turn]}
    if len(falling) >= 3:
        slope = np.polyfit(list(falling), np.log(list(falling.values())), 1)[0]
        lines.append(
            f"Up to dose {max(falling):g} the first update's error falls as "
            f"exp({slope:.2g} × dose), by a fit."
        )
    lines.append(
        f"The least error of a run is {worst[best]:.1e}, at dose {best:g}. "
        + (
            "Beyond it, leak between phases grows."
            if best < max(worst)
            else "No floor was reached."
        )
    )
    if enough := [dose for dose, error in worst.items() if error <= plan.accuracy]:
        rate = _by_dose(rows)[enough[0]][0]["clock_rate"]
        lines.append(
            f"The shortest phase tried that keeps within {plan.accuracy:g} has dose {enough[0]:g}: "
            f"set clock_rate = {rate:.4g} under [chemistry]."
        )
    else:
        lines.append(f"No phase tried keeps within {plan.accuracy:g}.")
    note = (
        "The weight error is the largest distance of a weight from exact arithmetic. A run has up "
        f"to {MOST_ITERATIONS} iterations, in which the errors of its updates add up."
    )
    return Conclusion([Table("The error at each dose", table, note)], lines)


@styled
def draw(plan: Plan, rows: list[Row]) -> Figure:
    figure = Figure((12, 4.2))
    fall, floor, growth = figure.subplots(1, 3)
    worst = _worst(rows)
    best = min(worst, key=worst.__getitem__)
    for axes, last in ((fall, max(1.5 * best, 30)), (floor, np.inf)):
        for errors, look, colour, label in (
            (worst, "o-", BLUE, "largest of the run"),
            (_first(rows), "s-", GREEN, "first update"),
        ):
            shown = {dose: error for dose, error in errors.items() if dose <= last}
            axes.semilogy(list(shown), list(shown.values()), look, color=colour, label=label)
        axes.axhline(plan.accuracy, color=VERMILION, linestyle="--", label="accuracy asked for")
        axes.set(xlabel="dose (µM s)", ylabel="weight error")
    fall.set_title("The fall (straight if exponential)")
    fall.legend(frameon=True)
    floor.set_title("All doses, and the floor")
    mark_levels(floor, worst)
    for shade, (dose, part) in zip(
        np.linspace(0, 0.9, len(worst)), _by_dose(rows).items(), strict=True
    ):
        x, y = np.array([[row["iteration"], row["error"]] for row in part]).T
        growth.semilogy(x, y, ".-", color=colormaps["viridis"](shade), label=f"{dose:g}")
    growth.set(xlabel="iteration", ylabel="weight error", title="By iteration")
    growth.xaxis.set_major_locator(MaxNLocator(6, integer=True, min_n_ticks=1))
    figure.legend(*growth.get_legend_handles_labels(), title="dose", loc="outside right center")
    figure.suptitle(f"Distance from exact descent, {plan.experiment.design} design (roadrunner)")
    return figure


KIND = Kind(
    LESSON,
    COLUMNS,
    lambda _: list(COLUMNS),
    lambda plan: [{"dose": dose} for dose in plan.levels],
    measure,
    conclude,
    draw,
    engine="roadrunner",
    levels=Levels("doses", 1e-3, 1e6),
    defaults=lambda _: {"levels": DOSES, "accuracy": 1e-3},
    needs_schedule="The study finds the phase that is long enough to give exact arithmetic, and "
    "such a design has no phases and does not aim to be exact.",
)
