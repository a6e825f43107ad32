"""From a source's table to a dataset: roles, split, preparation and scaling."""

import logging
from dataclasses import replace
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike

from bfcnn.experiments.dataset import Dataset, Rows
from bfcnn.experiments.scaling import input_scaling, target_scaling
from bfcnn.loading.settings import Given
from bfcnn.support.errors import InputError, option
from bfcnn.tables.examples import FILL, Choices, Examples, note_omissions, select
from bfcnn.tables.memory import Frame, from_frame, from_inputs, from_targets, is_frame
from bfcnn.tables.preparation import prepare
from bfcnn.tables.problems import as_given, listed
from bfcnn.tables.reading import read_table
from bfcnn.tables.table import Mask

log = logging.getLogger("bfcnn")

FAR = 20
"""An input is far from 1 if its largest value is so many times larger or smaller."""

Data = Path | Frame | tuple[ArrayLike | Frame, ArrayLike | Frame]


def read_examples(source: Data, given: Given, inputs: int | None) -> Examples:
    """The rows and columns to learn from. `inputs` is the number that stated weights take."""
    answers, targets = None, given.value("targets", ())
    features, exclude = given.value("features", None), given.value("exclude", ())
    if isinstance(source, tuple):
        if len(source) != 2:
            raise InputError(f"expected (inputs, targets), not a tuple of {len(source)}.")
        table = from_inputs(source[0])
        answers = from_targets(source[1], len(table.rows))
        targets = answers.header
    elif not targets:
        name = "DataFrame" if is_frame(source) else source
        raise InputError(
            f"{name}: name the column to learn with {as_given('targets', ['COLUMN'])}."
        )
    elif isinstance(source, Path):
        reading = {key: given.value(key, None) for key in ("encoding", "sheet", "header")}
        table = read_table(source, [*targets, *(features or ()), *exclude], **reading)
    else:
        table = from_frame(source)
    task, missing = given.value("task", None), given.value("missing", FILL)
    examples = select(table, Choices(targets, features, exclude, task, missing, inputs), answers)
    note_omissions(examples, table, chosen=bool(features))
    return examples


def make_dataset(examples: Examples, given: Given, rng: np.random.Generator) -> Dataset:
    """The data before any scaling. Only the training rows decide how gaps are filled."""
    values = examples.targets.values
    inside = bool(((values >= 0) & (values <= 1)).all())
    upper = values > (0.5 if inside else np.median(values, axis=0))
    test = hold_out(upper, given.value("test_fraction", 0.0), rng)
    train = np.setdiff1d(np.arange(len(values)), test)
    if not len(train):
        raise given.error("test_fraction", "it leaves no row to train on.")
    if given.value("shuffle", True):
        train = rng.permutation(train)
    preparation, inputs = prepare(examples, train.tolist())
    return Dataset(
        features=preparation.inputs,
        target_columns=examples.targets.columns,
        classes=examples.targets.classes,
        inputs=inputs,
        targets=values,
        train=train,
        test=test,
        offset=np.zeros(inputs.shape[1]),
        span=np.ones(inputs.shape[1]),
        task=examples.targets.task,
        scale="none",
        target_offset=np.zeros(values.shape[1]),
        target_span=np.ones(values.shape[1]),
        preparation=preparation,
    )


def with_scale(unscaled: Dataset, scale: str) -> Dataset:
    """The result of `make_dataset`, scaled. Standardising stretches any target of a regression."""
    data, train = unscaled, unscaled.train
    offset, span = input_scaling(scale, data.inputs[train], data.preparation.numeric)
    low, width = target_scaling(data.targets[train], data.is_regression and scale == "standard")
    return replace(
        data,
        scale=scale,
        offset=offset,
        span=span,
        targets=(data.targets - low) / width,
        target_offset=low,
        target_span=width,
    )


def hold_out(groups: Mask, fraction: float, rng: np.random.Generator) -> Rows:
    """A random `fraction` of the rows, taken evenly from those that agree in `groups`."""
    count = max(1, round(fraction * len(groups))) if fraction else 0
    order = rng.permutation(len(groups))
    by_group = order[np.lexsort(groups[order].T)]
    picks = (np.arange(count) + 0.5) * len(groups) / max(count, 1)
    return np.sort(by_group[picks.astype(np.intp)])


def note_extremes(data: Dataset, source: str) -> None:
    """Unscaled inputs far from 1 saturate the units, or hardly move them."""
    if data.scale != "none":
        return
    largest = dict(zip(data.features, np.abs(data.inputs[data.train]).max(axis=0), strict=True))
    large = {name: size for name, size in largest.items() if size > FAR}
    small = {name: size for name, size in largest.items() if 0 < size < 1 / FAR}
    for sizes, effect in (
        (large, "saturate the units and make the run slow"),
        (small, "are too small to learn from"),
    ):
        if sizes:
            log.warning(
                "%s: unscaled inputs up to %g, in %s, %s. Use %s.",
                *(source, max(sizes.values()), listed(map(repr, sizes)), effect),
                option("scale", "minmax"),
            )
