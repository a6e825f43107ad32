"""Choose settings by trials in exact arithmetic, on the training rows alone.

Cross-validation ranks the design's alternatives, each at several numbers of iterations. The best
is then rehearsed on all training rows, to end on a good iteration. Only settings come of this:
the chemistry starts from the initial weights.
"""

import logging
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product
from math import ceil, inf
from typing import Any, NamedTuple

import numpy as np

from bfcnn.designs import DESIGNS, arithmetic
from bfcnn.designs.design import Design
from bfcnn.experiments.dataset import Dataset, Rows
from bfcnn.experiments.experiment import CROSS_ENTROPY, Experiment
from bfcnn.experiments.weights import Weights, flatten
from bfcnn.loading.data import with_scale
from bfcnn.loading.resolve import resolve
from bfcnn.loading.settings import WEIGHT_KEYS, Given, Setting
from bfcnn.support.arrays import Array
from bfcnn.support.errors import InputError, option
from bfcnn.tables.problems import as_given

log = logging.getLogger("bfcnn")

FOLDS = 4
FEWEST_ROWS = 20
"""With fewer, no row can be spared, and the trials are scored on the rows that they learn."""
MOST_ROWS = 4000
"""The trials use no more rows than this."""
SHARES = (0.05, 0.1, 0.2, 0.3, 0.45, 0.6, 0.75, 0.9, 1.0)
"""The parts of the most iterations after which a trial is scored."""
SLACK = 0.005
"""Of trials whose errors differ by less than this share of the targets' variance, the one with
least work wins."""
MOST_WORK, USUAL_CELLS = 4_200_000, 20_000
"""Rows fed times weights: about half a minute of chemistry. A larger table gets more."""
NUDGE, MOST_GROWTH = 1e-9, 1000
"""Descent that magnifies a nudge to its weights more than this would magnify the chemistry's
small errors too."""


class Trial(NamedTuple):
    settings: dict[str, Any]
    experiment: Experiment


class Score(NamedTuple):
    error: float
    iterations: int
    trial: Trial

    @property
    def work(self) -> int:
        experiment = self.trial.experiment
        return self.iterations * experiment.batch_size * flatten(experiment.weights.plus).size


def choose(unscaled: Dataset, given: Given, source: str) -> Given:
    """The given settings, with a choice for those that the user left open."""
    design = DESIGNS[given.value("design", "precise")]
    scores = _cross_validate(_trials(design, unscaled, given, source))
    best, iterations = _rehearse(_ranked(scores))
    engine = "phased" if design.scheduled else "compiled"
    chosen = best.settings | {"max_iterations": iterations, "engine": engine}
    chosen = {key: value for key, value in chosen.items() if key not in given}
    if chosen:
        log.warning(
            "after trials in exact arithmetic on the training rows, %s chose %s. The chemistry "
            "trains from the initial weights.",
            *(option("auto"), " ".join(as_given(key, value) for key, value in chosen.items())),
        )
    return Given(given | {key: Setting(value, f"auto, {key}") for key, value in chosen.items()})


def _trials(design: Design, unscaled: Dataset, given: Given, source: str) -> list[Trial]:
    """Every combination that the design accepts. A given limit on iterations applies later."""
    stated = any(key in given for key in WEIGHT_KEYS)
    scales = ["standard"] if unscaled.is_regression else ["standard", "minmax"]
    scales = [given.value("scale", design.scale)] if stated or "scale" in given else scales
    loss = CROSS_ENTROPY if CROSS_ENTROPY in design.losses else design.losses[0]
    fixed = Given({key: setting for key, setting in given.items() if key != "max_iterations"})
    trials, refusals = [], []
    for data in (with_scale(unscaled, scale) for scale in scales):
        open_keys = {"scale": [data.scale], "loss": [loss], **design.alternatives(data)}
        for key in (*fixed, *["hidden"] * stated):
            open_keys.pop(key, None)
        for values in product(*open_keys.values()):
            settings = dict(zip(open_keys, values, strict=True))
            tried = Given(fixed | {key: Setting(v, key) for key, v in settings.items()})
            try:
                trials.append(Trial(settings, resolve("trial", source, data, tried)))
            except InputError as refusal:
                refusals.append(refusal)
    if not trials:
        raise refusals[0]
    return trials


def _folds(data: Dataset) -> Iterator[tuple[Rows, Rows]]:
    """Rows to learn and rows to score. Every fold is of one size."""
    rows = data.train[:: -(-len(data.train) // MOST_ROWS)]
    if len(rows) < FEWEST_ROWS:
        yield rows, rows
        return
    for fold in range(FOLDS):
        scored = np.arange(len(rows) // FOLDS) * FOLDS + fold
        yield np.delete(rows, scored), rows[scored]


def _cross_validate(trials: Sequence[Trial]) -> list[Score]:
    folds = list(_folds(trials[0].experiment.data))
    most = trials[0].experiment.max_iterations
    counts = sorted({max(1, round(share * most)) for share in SHARES})
    # A fold makes as many passes over its rows as the final run will over all.
    part = len(folds[0][0]) / len(np.union1d(*folds[0]))
    passes = [ceil(part * count) for count in counts]
    runs = [
        replace(trial.experiment, data=replace(trial.experiment.data, train=learned, test=scored))
        for trial in trials
        for learned, scored in folds
    ]
    errors = np.array(
        [
            _errors(run, marks, run.data.test)
            for run, marks in zip(runs, _run_many(runs, passes), strict=True)
        ]
    )
    means = errors.reshape(len(trials), len(folds), len(counts)).mean(axis=1)
    return [
        Score(float(error), count, trial)
        for trial, row in zip(trials, means, strict=True)
        for error, count in zip(row, counts, strict=True)
    ]


def _ranked(scores: Sequence[Score]) -> list[Score]:
    """The best first, among those that the chemistry can afford."""
    data = scores[0].trial.experiment.data
    budget = MOST_WORK * max(1, len(data.train) * len(data.features) / USUAL_CELLS)
    cheapest = min(score.work for score in scores)
    scores = [score for score in scores if score.work <= max(budget, cheapest)]
    variance = data.targets[data.train].var(axis=0).mean()
    good = min(score.error for score in scores) + SLACK * variance
    return sorted(scores, key=lambda score: (max(score.error, good), score.work))


def _rehearse(ranked: Sequence[Score]) -> tuple[Trial, int]:
    """The first steady trial, and the iteration near its best count that fits the rows best."""
    unsteady_from: dict[Experiment, float] = {}
    for _, count, trial in ranked:
        experiment = trial.experiment
        if count >= unsteady_from.get(experiment, inf):
            continue
        last = {max(1, round(share * count)) for share in np.linspace(0.8, 1, 41)}
        counts = sorted(last | {ceil(share * count) for share in SHARES})
        nudged = Weights([m + NUDGE for m in experiment.weights.plus], experiment.weights.minus)
        marks, others = _run_many([experiment, replace(experiment, weights=nudged)], counts)
        apart = [np.abs(flatten(a) - flatten(b)).max() for a, b in zip(marks, others, strict=True)]
        steady = np.array(apart) <= MOST_GROWTH * NUDGE
        if steady.all():
            errors = _errors(experiment, marks, experiment.data.train)
            fits = dict(zip(counts, errors.tolist(), strict=True))
            return trial, min(last, key=lambda n: (fits[n], -n))
        unsteady_from[experiment] = counts[int(steady.argmin())]
    return ranked[0].trial, ranked[0].iterations


def _run_many(experiments: Sequence[Experiment], counts: Sequence[int]) -> list[list[list[Array]]]:
    runs = [arithmetic(experiment) for experiment in experiments]
    with np.errstate(all="ignore"):
        return type(runs[0]).run_many(runs, counts)


def _errors(experiment: Experiment, marks: Sequence[list[Array]], rows: Rows) -> Array:
    """The mean squared error of each set of weights. One that diverged has the worst."""
    data, exact = experiment.data, arithmetic(experiment)
    inputs, targets = data.scaled(data.inputs[rows]), data.targets[rows]
    with np.errstate(all="ignore"):
        errors = [np.mean((exact.outputs(weights, inputs) - targets) ** 2) for weights in marks]
    return np.nan_to_num(np.array(errors), nan=1.0)
