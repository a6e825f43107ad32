"""Concentrations against time: the clock, one iteration, and the gate closing."""

from matplotlib.figure import Figure

from bfcnn.chemistry.circuit import Circuit, Clock
from bfcnn_pipelines.figures.style import BLUE, COLOURS, GREY, VERMILION, line, styled
from bfcnn_pipelines.simulation.history import History
from bfcnn_pipelines.simulation.traces import Trace, traced_species

MOST_LINES = 24


@styled
def clock_figure(clock: Clock, trace: Trace, engine: str) -> Figure:
    figure = Figure((7.5, 3.2))
    axes = figure.subplots()
    for species in clock.species:
        values = trace.values[species.id]
        if species not in clock.phases:
            axes.plot(trace.time, values, color="#bbbbbb", linewidth=0.8)
            continue
        colour = COLOURS[clock.phases.index(species) % len(COLOURS)]
        axes.plot(trace.time, values, color=colour, linewidth=1.6, zorder=3)
        high = trace.time[values > 0.5 * values.max()]
        middle = float(high[len(high) // 2])
        axes.text(middle, 1.03 * values.max(), species.id, ha="center", fontsize=8)
    axes.margins(y=0.1)
    title = f"The clock ({engine}): phases in colour, gaps in grey"
    axes.set(title=title, xlabel="time (s)", ylabel="concentration (µM)")
    return figure


@styled
def iteration_figure(circuit: Circuit, trace: Trace, title: str) -> Figure:
    """A strip for each module, with the species that it changes and its phases shaded."""
    groups = traced_species(circuit)
    figure = Figure((7.5, 0.85 * len(circuit.phases) + 1))
    strips = figure.subplots(len(circuit.phases), sharex=True)
    for axes, (module, phases) in zip(strips, circuit.phases.items(), strict=True):
        group = groups[module]
        for number, species in enumerate(group[:: len(group) // MOST_LINES + 1]):
            axes.plot(
                trace.time, trace.values[species.id], linewidth=1, color=line(number)["color"]
            )
        for phase in phases:
            on = trace.values[phase.id] > 0.3
            where = axes.get_xaxis_transform()
            axes.fill_between(trace.time, 0, 1, where=on, color="#e2e2e2", lw=0, transform=where)
        label = f"{module.title}\n{', '.join(phase.id for phase in phases)}"
        axes.text(1.01, 0.5, label, transform=axes.transAxes, va="center", fontsize=9)
        axes.tick_params(labelsize=8)
        axes.margins(x=0, y=0.1)
    strips[-1].set_xlabel("time (s); a module's own phases are shaded")
    figure.supylabel("concentration (µM) of the species that each module changes", fontsize=10.5)
    figure.suptitle(title)
    return figure


@styled
def termination_figure(runs: dict[str, tuple[History, Trace, float]]) -> Figure:
    """For each task its history, the trace of its whole run, and the time of termination."""
    figure = Figure((4.6 * len(runs) + 0.8, 5.2))
    columns = figure.subplots(2, len(runs), sharex="col", squeeze=False).T
    for (top, bottom), (name, (history, trace, end)) in zip(columns, runs.items(), strict=True):
        model, record = history.model, history.record()
        top.plot(trace.time, trace.values[model.gate.plus[0].id], color=BLUE)
        for number, weight in enumerate(model.weights):
            signed = trace.values[weight.plus[0].id] - trace.values[weight.minus[0].id]
            bottom.plot(trace.time, signed - signed[0], label=weight.id, **line(number))
        for axes in (top, bottom):
            axes.axvline(end, color=GREY, linestyle=":")
        top.plot(record.time, record.gate, "o", color=VERMILION, markersize=4)
        top.text(end, 0.9, " a whole pass shut", transform=top.get_xaxis_transform(), color=GREY)
        top.set(title=f"{name} (dots: the gate at each update phase)", ylabel="gate (µM)")
        bottom.set(xlabel="time (s)", ylabel="change of each weight (µM)")
    figure.legend(*bottom.get_legend_handles_labels(), loc="outside right center")
    figure.suptitle("The gate closes and the weights rest, while the clock runs on (roadrunner)")
    return figure
