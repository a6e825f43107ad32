"""Exact stochastic runs: how many molecules the clock needs, and how many the network."""

import numpy as np
from matplotlib.figure import Figure

from bfcnn.experiments.experiment import Experiment
from bfcnn.support.errors import InputError, option
from bfcnn_pipelines.figures.shares import plot_shares
from bfcnn_pipelines.figures.style import styled
from bfcnn_pipelines.results.shares import INTERVALS, Row, Share, grouped
from bfcnn_pipelines.studies import counting, learning
from bfcnn_pipelines.studies.counting import AS_IS, MOST_EVENTS, NETWORK, SUITED
from bfcnn_pipelines.studies.kind import (
    Column,
    Conclusion,
    Kind,
    Lesson,
    Levels,
    Plan,
    Table,
    is_flag,
    is_number,
    is_text,
)

VOLUMES = (10.0, 30.0, 100.0, 300.0, 1e3, 1e4, 1e5)
BUDGET = 4e8
"""By default the network gets the volumes at which a run takes no more reaction events."""
RELIABLE = 0.75
REFERENCE = "exact arithmetic"

LESSON = Lesson(
    "Few molecules",
    "A cell or a droplet holds only so many molecules, and each reaction between them is a matter "
    "of chance. How many molecules does the clock need to keep ticking, and how many does the "
    "network need to learn, and then to stop?",
    [
        "Here every single reaction event is simulated, at a random time. The volume is the "
        "number of molecules that stand for a concentration of 1. At volume 100, a weight of 0.5 "
        "is 50 molecules, and chance moves it by a few in a way that nothing can foresee.",
        "First the clock runs alone. If the design has other constants for a small volume, the "
        "clock is also tried with those, and is then called suited. Then the whole network "
        "trains. Its final weights are tested without noise, in the ordinary simulation of the "
        "same chemistry, to see what they have learned.",
        "The gate has worked if it stayed open until the network had learned, and then shut. With "
        "few molecules it can fail in two ways. Its last molecule can be lost by chance, which "
        "ends training too early. Or noise can keep the errors up, so that it never shuts.",
    ],
    "Each point is the share of runs that succeeded at one volume, and its bar is the range in "
    "which the true share probably lies. Chance matters less to the right, where there are more "
    "molecules.",
)
COLUMNS = {
    "part": Column("What ran: the clock alone, as designed or suited, or the network.", is_text),
    "volume": Column("The number of molecules at concentration 1."),
    "seed": Column("The number of the run, which decides its chance."),
    "success": Column("It is 1 if the clock kept ticking, or the network learned.", is_flag),
    "iterations": Column("The number of iterations that the run completed."),
    "terminated": Column("It is 1 if the gate stayed shut for a whole pass.", is_flag),
    "accuracy": learning.ACCURACY,
    "held_out": Column("The same for the held-out rows, if there are any.", is_number),
    "reference": learning.REFERENCE,
}


def members(plan: Plan) -> list[Row]:
    """The longest come first. The clock alone is cheap, and so gets more volumes by default."""
    experiment, clock_volumes = plan.experiment, plan.levels or VOLUMES
    volumes = {NETWORK: _affordable(plan), SUITED: clock_volumes, AS_IS: clock_volumes}
    if all(counting.suited(experiment, v).constants == experiment.constants for v in clock_volumes):
        del volumes[SUITED]
    return [
        {"part": part, "volume": volume, "seed": seed}
        for part in volumes
        for volume in reversed(volumes[part])
        for seed in range(plan.members)
    ]


def _affordable(plan: Plan) -> list[float]:
    cost = counting.events_for_each_molecule(plan.experiment)
    volumes = list(plan.levels) or [v for v in VOLUMES if v * cost <= BUDGET] or [VOLUMES[0]]
    if volumes[-1] * cost > MOST_EVENTS:
        raise InputError(
            f"a run at volume {volumes[-1]:g} would take about {volumes[-1] * cost:.1e} reaction "
            f"events, and the limit is {MOST_EVENTS:.0e}. Give {option('levels', ...)} volumes "
            f"below {MOST_EVENTS / cost:.2g}, or lower {option('max_iterations', ...)}."
        )
    return volumes


def _by_volume(rows: list[Row]) -> dict[str, dict[float, list[Row]]]:
    """The rows of each part, which now also say what the gate did."""
    judged = [row | {"gate worked": row.get("success") and row.get("terminated")} for row in rows]
    parts = grouped(sorted(judged, key=lambda row: row["volume"]), "part")
    return {p: grouped(parts[p], "volume") for p in (AS_IS, SUITED, NETWORK) if p in parts}


def conclude(plan: Plan, rows: list[Row]) -> Conclusion:
    parts, tables = _by_volume(rows), []
    network = parts.pop(NETWORK, None)
    answer = [_verdict(f"The {part} ticks", volumes, "success") for part, volumes in parts.items()]
    if parts:
        tables.append(_clock_table(plan.experiment, parts))
    if network:
        tables.append(_network_table(plan.experiment, network))
        answer += learning.doubts(plan.experiment.data, rows, REFERENCE)
        answer.append(_verdict("The network learns", network, "success"))
        answer.append(_verdict("Its gate works", network, "gate worked"))
    return Conclusion(tables, answer)


def _verdict(claim: str, volumes: dict[float, list[Row]], column: str) -> str:
    poor = [v for v, part in volumes.items() if Share.of(part, column).value < RELIABLE]
    if enough := [volume for volume in volumes if volume > max(poor, default=0)]:
        return f"{claim} in {RELIABLE:.0%} of runs or more from volume {enough[0]:,.10g} on."
    return f"{claim} in under {RELIABLE:.0%} of runs at volume {poor[-1]:,.10g}, the largest tried."


def _clock_table(experiment: Experiment, parts: dict[str, dict[float, list[Row]]]) -> Table:
    table = [["volume", *(f"{part} ticks" for part in parts)]]
    for volume in sorted({volume for part in parts.values() for volume in part}):
        shares = (Share.of(p[volume], "success") if volume in p else "-" for p in parts.values())
        table.append([f"{volume:,.10g}", *map(str, shares)])
    note = (
        "The volume is the number of molecules at concentration 1. A clock ticks if it keeps one "
        f"pulse going for {counting.clock_readings(experiment)} iterations. {INTERVALS}"
    )
    return Table("The clock alone", table, note)


def _network_table(experiment: Experiment, volumes: dict[float, list[Row]]) -> Table:
    held_out = ["held out: mean (range)"] * bool(len(experiment.data.test))
    outcomes = ["shut too early", "never shut", "broke down"]
    table = [["volume", "network learns", "gate works", *outcomes, *held_out]]
    for volume, part in volumes.items():
        shares = (Share.of(part, column) for column in ("success", "gate worked"))
        early = sum(row.get("terminated") == 1 and not row["success"] for row in part)
        never = sum(row.get("terminated") == 0 for row in part)
        counts = (early, never, Share.of(part, "message").successes)
        scores = [_mean_and_range(experiment, part) for _ in held_out]
        table.append([f"{volume:,.10g}", *map(str, (*shares, *counts)), *scores])
    rows = [row for part in volumes.values() for row in part]
    note = (
        f"{learning.starts(experiment)} Training gets up to "
        f"{counting.iteration_limit(experiment):,} iterations. "
        f"{learning.criterion(experiment.data, rows, REFERENCE)} The gate works if the run learns "
        "and the gate then shuts. A run broke down if its clock stopped or its molecules "
        "multiplied without bound."
    )
    return Table("The whole network", table, note)


def _mean_and_range(experiment: Experiment, rows: list[Row]) -> str:
    if not (scores := [row["held_out"] for row in rows if "held_out" in row]):
        return "-"
    form = ".2f" if experiment.data.is_regression else ".0%"
    return f"{np.mean(scores):{form}} ({min(scores):{form}} to {max(scores):{form}})"


@styled
def draw(plan: Plan, rows: list[Row]) -> Figure:
    figure, parts = Figure((10.5, 4.3)), _by_volume(rows)
    clock, network = figure.subplots(1, 2)
    runs = parts.pop(NETWORK, {})
    plot_shares(clock, {part: (volumes, "success") for part, volumes in parts.items()})
    plot_shares(network, {"learns": (runs, "success"), "learns, then stops": (runs, "gate worked")})
    for axes, title in ((clock, "The clock alone keeps ticking"), (network, "The whole network")):
        axes.set(xlabel="volume (molecules at concentration 1)", title=title)
    figure.suptitle(f"Few molecules, {plan.experiment.design} design ({plan.experiment.engine})")
    return figure


KIND = Kind(
    LESSON,
    COLUMNS,
    lambda _: ("success", "iterations"),
    members,
    counting.measure,
    conclude,
    draw,
    engine="stochastic",
    levels=Levels("volumes", 1, 1e7),
    defaults=lambda _: {"levels": (), "members": 6},
)
