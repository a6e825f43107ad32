"""The paper's case study: the sigmoid's dip, the gate closing, and the two switches."""

from collections.abc import Sequence

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from bfcnn.support.arrays import Array
from bfcnn_pipelines.figures.style import BLUE, GREY, ORANGE, VERMILION, line, styled
from bfcnn_pipelines.results.case import Case


@styled
def sigmoid_figure(nets: Array, outputs: Array) -> Figure:
    figure = Figure((6.2, 3.4))
    axes = figure.subplots()
    axes.plot(nets, outputs, "o-", color=BLUE, markersize=3, label="chemistry")
    axes.plot(nets, 1 / (1 + np.exp(-nets)), "--", color=ORANGE, label="exact sigmoid")
    axes.set(
        title="The paper's sigmoid (roadrunner)", xlabel="net input (µM)", ylabel="output (µM)"
    )
    axes.legend()
    return figure


@styled
def termination_figure(cases: Sequence[Case]) -> Figure:
    figure = Figure((4.6 * len(cases) + 0.8, 5.2))
    columns = figure.subplots(2, len(cases), sharex="col", squeeze=False).T
    for (top, bottom), case in zip(columns, cases, strict=True):
        model, record, trace = case.training.model, case.training.history.record(), case.trace
        top.plot(trace.time, trace.values[model.gate.plus[0].id], color=BLUE)
        for number, weight in enumerate(model.weights):
            signed = trace.values[weight.plus[0].id] - trace.values[weight.minus[0].id]
            bottom.plot(trace.time, signed - signed[0], label=weight.id, **line(number))
        end = case.outcome.end_time
        for axes in (top, bottom):
            axes.axvline(end, color=GREY, linestyle=":")
        top.plot(record.time, record.gate, "o", color=VERMILION, markersize=4)
        top.text(end, 0.9, " training has ended", transform=top.get_xaxis_transform(), color=GREY)
        top.set(title=f"{case.name} (dots: the gate after each update phase)", ylabel="gate (µM)")
        bottom.set(xlabel="time (s)", ylabel="change of each weight (µM)")
    figure.legend(*bottom.get_legend_handles_labels(), loc="outside right center")
    figure.suptitle("The gate closes and the weights rest, while the clock runs on (roadrunner)")
    return figure


@styled
def rails_figure(cases: Sequence[Case]) -> Figure:
    figure = Figure((4.6 * len(cases), 5.4))
    columns = figure.subplots(2, len(cases), sharex="col", squeeze=False).T
    for (top, bottom), case in zip(columns, cases, strict=True):
        for course, look, colour, label in (
            (case.repaired, "o-", BLUE, "switch repaired"),
            (case.printed, "s--", VERMILION, "switch as printed"),
        ):
            x = np.arange(1, len(course.gate) + 1)
            top.plot(x, course.gate, look, color=colour, label=label)
            bottom.plot(x, course.misses, look, color=colour)
        for axes in (top, bottom):
            count = case.published.iterations
            axes.axvline(count, color=GREY, linestyle=":", label="published count of iterations")
        top.set(title=case.name, ylabel="gate (µM)")
        bottom.set(xlabel="iteration", ylabel="largest distance from\na published rail (µM)")
        bottom.set_ylim(bottom=0)
        bottom.xaxis.set_major_locator(MaxNLocator(integer=True))
    figure.legend(*top.get_legend_handles_labels(), loc="outside lower center", ncols=3)
    figure.suptitle("The two switches (roadrunner)")
    return figure
