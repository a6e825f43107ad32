"""Concentrations against time within one iteration: the clock, and each module."""

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from bfcnn.chemistry.circuit import Circuit, Clock, Module
from bfcnn_pipelines.figures.modules import HIGH, acting, is_on, subscripted, switches
from bfcnn_pipelines.figures.style import COLOURS, GREY, line, styled
from bfcnn_pipelines.simulation.traces import Trace

MOST_STRIPS = 24
MOST_LABELS = 20


@styled
def clock_figure(clock: Clock, trace: Trace, engine: str) -> Figure:
    figure = Figure((7.5, 3.2))
    axes = figure.subplots()
    pulses = [s for s in clock.species if is_on([s], trace).any()]
    phases = [species for species in pulses if species in clock.phases]
    named = pulses if len(pulses) <= len(COLOURS) else phases
    for species in pulses:
        if species not in named:
            axes.plot(trace.time, trace.values[species.id], color="#bbbbbb", linewidth=0.8)
    for number, species in enumerate(named):
        values, colour = trace.values[species.id], COLOURS[number % len(COLOURS)]
        axes.plot(trace.time, values, color=colour, linewidth=1.6, zorder=3)
        if number % -(-len(named) // MOST_LABELS) == 0:
            high = trace.time[values > HIGH]
            label = subscripted(species.id)
            axes.text(high[len(high) // 2], 1.03 * values.max(), label, ha="center")
    axes.margins(y=0.12)
    title = f"The clock ({engine})" + ": phases in colour, gaps in grey" * (named != pulses)
    axes.set(title=title, xlabel="time (s)", ylabel="concentration (µM)")
    return figure


@styled
def iteration_figure(circuit: Circuit, trace: Trace, title: str) -> Figure:
    """A strip for each module; of a very deep network, for the first and the last ones."""
    modules = [*circuit.phases, *circuit.continuous]
    if len(modules) > MOST_STRIPS:
        modules = modules[: MOST_STRIPS // 2] + modules[-MOST_STRIPS // 2 :]
        title += f", {MOST_STRIPS} of its modules"
    figure = Figure((7.5, 1.12 * len(modules) + 0.9))
    strips = figure.subplots(len(modules), sharex=True, squeeze=False).ravel()
    for axes, module in zip(strips, modules, strict=True):
        _strip(axes, circuit, module, trace)
    strips[-1].set_xlabel("time (s)")
    figure.supylabel("concentration (µM)", fontsize=10.5)
    figure.suptitle(title)
    return figure


def _strip(axes: Axes, circuit: Circuit, module: Module, trace: Trace) -> None:
    shown = acting(circuit, module, trace)
    for number, species in enumerate(shown):
        values = trace.values[species.id]
        axes.plot(trace.time, values, linewidth=1.3, label=species.id, **line(number))
    if shown:
        axes.legend(
            loc="center left",
            bbox_to_anchor=(1, 0.5),
            ncols=1 + (len(shown) > 3),
            fontsize=8,
            handlelength=1.2,
            columnspacing=0.8,
        )
    else:
        note = "Nothing changes in this iteration."
        axes.text(0.5, 0.5, note, transform=axes.transAxes, ha="center", va="center", color=GREY)
        axes.set_yticks([])
    phases = [species for species in switches(circuit, module) if is_on([species], trace).any()]
    where = axes.get_xaxis_transform()
    on = is_on(phases, trace).tolist()
    axes.fill_between(trace.time, 0, 1, where=on, color="#e2e2e2", lw=0, transform=where)
    when = subscripted(", ".join(phase.id for phase in phases)) or "all the time"
    axes.set_title(f"{module.title} ({when})", loc="left", fontsize=10, pad=3)
    axes.tick_params(labelsize=8)
    axes.ticklabel_format(axis="y", useOffset=False)
    axes.margins(x=0.01, y=0.1)
