"""From data and settings to an experiment: the design's defaults, and checks across settings."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from bfcnn.designs import DESIGNS
from bfcnn.designs.design import Size
from bfcnn.experiments.dataset import Dataset
from bfcnn.experiments.experiment import Experiment
from bfcnn.experiments.weights import Weights
from bfcnn.loading.settings import CONSTANTS, Given
from bfcnn.loading.weights import stated_matrices, stated_weights
from bfcnn.support.errors import InputError, suggest

MAX_REACTIONS = 4_000_000


def generators(seed: int) -> list[np.random.Generator]:
    """One for the split and the order of the rows, and one for the weights."""
    return np.random.default_rng(seed).spawn(2)


def drawn_weights(design_name: str, widths: Sequence[int], data: Dataset, seed: int) -> Weights:
    """The initial weights that a seed gives."""
    design, inputs = DESIGNS[design_name], data.scaled(data.inputs[data.train])
    weights = design.initial_weights(widths, inputs, generators(seed)[1])
    return _times(weights, design.standard_gain) if data.scale == "standard" else weights


def resolve(name: str, source: str, data: Dataset, given: Given) -> Experiment:
    """`source` is what messages call the data."""
    design_name, seed = given.value("design", "precise"), int(given.value("seed", 0))
    design, chosen = DESIGNS[design_name], _chosen(design_name, data, given)
    rows, stated = len(data.train), stated_matrices(given)
    batch, hidden = min(int(chosen["batch_size"]), rows), chosen["hidden"]
    for matrices in stated.values():
        hidden = given.value("hidden", [len(m) for m in matrices[:-1]])
    widths = [len(data.features), *map(int, hidden), data.targets.shape[1]]
    size = design.count_reactions(Size(widths, rows, batch, sum(data.signed)))
    if size > MAX_REACTIONS:
        raise InputError(
            f"{source}: the model would have about {size:,} reactions, and the limit is "
            f"{MAX_REACTIONS:,}. Use fewer rows, columns or hidden units, or a smaller batch."
        )
    if stated:
        weights = stated_weights(stated, widths, given)
    else:
        weights = drawn_weights(design_name, widths, data, seed)
    return Experiment(
        name=name,
        data=data,
        weights=weights,
        seed=seed,
        learning_rate=float(chosen["learning_rate"]),
        batch_size=batch,
        threshold=float(chosen["threshold"]),
        max_iterations=int(chosen["max_iterations"]),
        design=design_name,
        engine=chosen.get("engine", "roadrunner"),
        constants={key: float(chosen[key]) for key in design.constants},
        volume=float(chosen["volume"]) if "volume" in chosen else None,
        loss=chosen["loss"],
        auto=given.value("auto", False),
    )


def _chosen(design_name: str, data: Dataset, given: Given) -> dict[str, Any]:
    """The given settings over the design's defaults, if the design can honour them."""
    design = DESIGNS[design_name]
    for key in sorted(CONSTANTS & set(given) - set(design.constants)):
        advice = suggest(key, design.constants)
        raise given.error(key, f"the {design_name} design has no such constant. {advice}")
    chosen = {**design.constants, "loss": design.losses[0], **design.defaults(data)}
    chosen |= {key: setting.value for key, setting in given.items()}
    if chosen["loss"] not in design.losses:
        losses = " and ".join(map(repr, design.losses))
        raise given.error("loss", f"the {design_name} design has only {losses}.")
    for key, problem in design.objections(chosen, len(data.train)):
        raise given.error(key, problem)
    return chosen


def _times(weights: Weights, factor: float) -> Weights:
    plus, minus = ([(factor * m).round(6) for m in rail] for rail in (weights.plus, weights.minus))
    return Weights(plus, minus)
