"""Each step of each module alone: its distance to equilibrium against dose."""

import numpy as np
from matplotlib.figure import Figure

from bfcnn.compiler.training import training_model
from bfcnn_pipelines.figures.style import BLUE, GREY, VERMILION, line, styled
from bfcnn_pipelines.results.shares import Row, grouped
from bfcnn_pipelines.studies.kind import (
    OK,
    Column,
    Conclusion,
    Kind,
    Lesson,
    Plan,
    Table,
    is_number,
    is_text,
)
from bfcnn_pipelines.studies.relaxation import measure

LESSON = Lesson(
    "Convergence",
    "Each step of the computation is a set of reactions whose equilibrium, the state at which they "
    "come to rest, is the result. How quickly does each step get there?",
    [
        "Each step runs alone and for as long as it likes, from the state that it meets in the "
        "second iteration of training. Its distance is the largest difference between a "
        "concentration and the one at equilibrium. As a rule the distance falls as "
        "exp(−rate × dose), so a step with twice the rate needs half the dose.",
        "Two special cases follow. When the two rails of a number are equal, they remove each "
        "other ever more slowly. And the module that sets the gate is a switch with two resting "
        "states, so it is tried with errors on both sides of the threshold.",
    ],
    "At the top left, each line is one step, and a steeper line is a faster step. At the top "
    "right, the rate that was fitted to each line stands beside the rate that theory gives. The "
    "bottom left shows equal rails, which vanish so slowly that both axes are "
    "logarithmic. At the bottom right, the gate is shut for small errors and open for large ones.",
)
COLUMNS = {
    "case": Column("What ran: a step, equal rails, or the basins of the switch.", is_text),
    "module": Column("The module that the step belongs to.", is_text),
    "step": Column("The number of the step in its module."),
    "title": Column("What the step does.", is_text),
    "dose": Column("The dose that the step has had so far."),
    "distance": Column("The largest distance of a concentration from its equilibrium.", is_number),
    "fitted_rate": Column("The rate that was fitted to the distances.", is_number),
    "implied_rate": Column("The rate that theory gives, if it gives one.", is_number),
    "error": Column("For the basins, the error that the switch was given."),
    "gate": Column("For the basins, the concentration at which the gate ended.", is_number),
}
REQUIRED = {
    "step": ("title", "dose", "distance"),
    "equal rails": ("dose", "distance"),
    "basins": ("error", "gate"),
}


def members(plan: Plan) -> list[Row]:
    circuit = training_model(plan.experiment).circuit
    steps = [
        {"case": "step", "module": module.id, "step": number}
        for module in circuit.phases
        for number in range(1, len(module.steps) + 1)
    ]
    return [*steps, {"case": "equal rails"}, {"case": "basins"}]


def _cases(rows: list[Row]) -> tuple[dict[tuple[str, int], list[Row]], list[Row], list[Row]]:
    cases = grouped([row for row in rows if row["status"] == OK], "case")
    steps = grouped(cases.get("step", []), "module", "step")
    return steps, cases.get("equal rails", []), cases.get("basins", [])


def conclude(plan: Plan, rows: list[Row]) -> Conclusion:
    steps, equal, basins = _cases(rows)
    table = [["module", "step", "fitted rate", "implied rate"]]
    for (module, _), (first, *_) in steps.items():
        rates = (
            f"{first[key]:.3g}" if key in first else "-" for key in ("fitted_rate", "implied_rate")
        )
        table.append([module, first["title"], *rates])
    note = (
        "Rates are for each unit of dose. The implied rate follows from the arguments of section "
        "IV of the paper. A chain of reactions fits below its implied rate, because powers of the "
        "dose multiply the exponential. A step has no fitted rate if it began at its equilibrium, "
        "or does not approach it exponentially."
    )
    lines = []
    if fitted := sorted(
        (first for first, *_ in steps.values() if "fitted_rate" in first),
        key=lambda row: row["fitted_rate"],
    ):
        slow, fast = (
            f"{row['fitted_rate']:.3g} in {row['module']}" for row in (fitted[0], fitted[-1])
        )
        lines.append(f"The fitted rates run from {slow} to {fast}.")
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
    return Conclusion([Table("The rate of each step", table, note)], lines)


@styled
def draw(plan: Plan, rows: list[Row]) -> Figure:
    steps, equal, basins = _cases(rows)
    figure = Figure((11.5, 8.4))
    top, bottom = figure.subfigures(2, 1, squeeze=False, height_ratios=(3, 2)).flat
    (decay, rates), (slow, switch) = top.subplots(1, 2), bottom.subplots(1, 2)
    names = [f"{m}, step {n}" if n > 1 or (m, 2) in steps else m for m, n in steps]
    for number, part in enumerate(steps.values()):
        x, y = np.array([[row["dose"], max(row["distance"], 1e-16)] for row in part]).T
        decay.semilogy(x, y, label=names[number], **line(number))
    decay.set(xlim=(0, 30), ylim=(1e-10, 20), xlabel="dose (µM s)", title="Each step alone")
    decay.set_ylabel("distance to equilibrium (µM)")
    decay.legend(loc="center left", bbox_to_anchor=(1, 0.5))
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
    LESSON,
    COLUMNS,
    lambda member: REQUIRED[member["case"]],
    members,
    measure,
    conclude,
    draw,
    engine="roadrunner",
    needs_schedule="The study times each phase's step on its way to equilibrium, and such a design "
    "has no steps that run alone.",
)
