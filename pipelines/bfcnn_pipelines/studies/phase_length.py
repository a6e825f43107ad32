"""The distance from exact descent, against the length of a phase, with the real clock."""

from dataclasses import replace

import numpy as np
from matplotlib import colormaps
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator, ScalarFormatter

from bfcnn.chemistry.network import Tolerance
from bfcnn.compiler.training import training_model, with_dose
from bfcnn.designs import arithmetic
from bfcnn.experiments.experiment import Experiment
from bfcnn_pipelines import engines
from bfcnn_pipelines.figures.style import BLUE, GREEN, VERMILION, styled
from bfcnn_pipelines.results.comparison import compare
from bfcnn_pipelines.results.shares import Row, grouped
from bfcnn_pipelines.simulation.history import History
from bfcnn_pipelines.studies.kind import Kind, Plan
from bfcnn_pipelines.support.tables import aligned

MOST_ITERATIONS = 12
TOLERANCE = Tolerance(1e-11, 1e-15, order=8)
"""Far below the leak, so that the floor is the chemistry's and not the solver's."""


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
    return grouped([row for row in rows if row["status"] == "ok"], "dose")


def _worst(rows: list[Row]) -> dict[float, float]:
    return {dose: max(row["error"] for row in part) for dose, part in _by_dose(rows).items()}


def _first(rows: list[Row]) -> dict[float, float]:
    """The first update's error, which no later difference in the gate's verdict obscures."""
    return {dose: part[0]["error"] for dose, part in _by_dose(rows).items()}


def conclude(plan: Plan, rows: list[Row]) -> str:
    if not (worst := _worst(rows)):
        return "No dose gave a result."
    first = _first(rows)
    table = [["dose", "weight error of the first update", "largest of the run"]]
    table += [[f"{dose:g}", f"{first[dose]:.1e}", f"{worst[dose]:.1e}"] for dose in worst]
    best, turn = min(worst, key=worst.__getitem__), min(first, key=first.__getitem__)
    lines = [aligned(table), ""]
    falling = {dose: e for dose, e in first.items() if dose < turn and e > 1.1 * first[turn]}
    if len(falling) >= 3:
        slope = np.polyfit(list(falling), np.log(list(falling.values())), 1)[0]
        lines.append(
            f"Up to dose {max(falling):g} the first update's error falls as "
            f"exp({slope:.2g} dose), fitted."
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
    return "\n".join(lines)


@styled
def draw(plan: Plan, rows: list[Row]) -> Figure:
    figure = Figure((12, 4.2))
    fall, floor, growth = figure.subplots(1, 3)
    worst = _worst(rows)
    best = min(worst, key=worst.__getitem__, default=1.0)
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
    floor.set(xscale="log", title="All doses, and the floor")
    floor.xaxis.set_major_formatter(ScalarFormatter())
    for shade, (dose, part) in zip(
        np.linspace(0, 0.9, len(worst)), _by_dose(rows).items(), strict=True
    ):
        x, y = np.array([[row["iteration"], row["error"]] for row in part]).T
        growth.semilogy(x, y, ".-", color=colormaps["viridis"](shade), label=f"{dose:g}")
    growth.set(xlabel="iteration", ylabel="weight error", title="By iteration")
    growth.xaxis.set_major_locator(MaxNLocator(integer=True))
    figure.legend(*growth.get_legend_handles_labels(), title="dose", loc="outside right center")
    figure.suptitle(f"Distance from exact descent, {plan.experiment.design} design (roadrunner)")
    return figure


KIND = Kind(
    ("dose", "iteration", "error", "clock_rate"),
    lambda plan: [{"dose": dose} for dose in plan.levels],
    measure,
    conclude,
    draw,
    defaults={"levels": (4, 6, 8, 10, 12, 15, 18, 22, 28, 40, 60, 100, 200), "accuracy": 1e-3},
)
