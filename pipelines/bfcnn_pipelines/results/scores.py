"""How well outputs fit the data, beside an answer that ignores the inputs."""

from collections import Counter
from math import sqrt
from typing import Any

import numpy as np

from bfcnn.experiments.dataset import Dataset, Rows
from bfcnn.support.arrays import Array

LEAST_GAIN = 0.1
"""To count as learning, a network must remove this share of the baseline's error."""
CHANCE = 1.28
"""Guessing leads by so many standard errors once in ten times."""


def scores(data: Dataset, outputs: Array) -> dict[str, Any]:
    """The summary's figures for `outputs`, which has a row for each row of the data."""
    found: dict[str, Any] = {"task": data.task}
    for name, rows in (("train", data.train), ("test", data.test)):
        decided = len(rows) and not data.has_scaled_targets
        found[f"{name}_accuracy"] = data.accuracy(rows, outputs[rows]) if decided else None
        fitted = len(rows) and data.is_regression
        found[f"{name}_r2"] = data.r2(rows, outputs[rows]) if fitted else None
    misses = (data.target_span * (outputs - data.targets))[np.sort(data.train)]
    found["train_error"] = float(np.sqrt(np.mean(misses**2)))
    scored = data.test if len(data.test) else data.train
    compare = _against_the_mean if data.is_regression else _against_the_commonest
    return found | compare(data, outputs, scored)


def _against_the_mean(data: Dataset, outputs: Array, rows: Rows) -> dict[str, Any]:
    mean = data.targets[data.train].mean(axis=0)
    missed, by_mean = (((y - data.targets[rows]) ** 2).sum(axis=0) for y in (outputs[rows], mean))
    varying = np.ptp(data.targets, axis=0) > 0
    varying &= by_mean > 0
    left = np.mean(missed[varying] / by_mean[varying]) if varying.any() else 1.0
    baseline = data.r2(rows, np.tile(mean, (len(rows), 1)))
    return {
        "learned": bool(left <= 1 - LEAST_GAIN),
        "baseline": None if baseline is None else round(baseline, 12) + 0.0,
        "baseline_answer": data.in_units(mean).tolist(),
        "never_predicted": [],
    }


def _against_the_commonest(data: Dataset, outputs: Array, rows: Rows) -> dict[str, Any]:
    wanted, decided = np.array(data.decisions(data.targets)), np.array(data.decisions(outputs))
    counts = Counter(sorted(wanted[data.train].tolist()))
    commonest = max(counts, key=lambda name: counts[name])
    right, guessed = decided == wanted, wanted == commonest
    # Held-out rows that all have the commonest class cannot tell a network from the baseline.
    telling = np.arange(len(wanted)) if guessed[rows].all() else rows
    accuracy, baseline = right[telling].mean(), guessed[telling].mean()
    luck = CHANCE * sqrt(baseline * (1 - baseline) / len(telling)) if len(data.test) else 0.0
    lead = accuracy - baseline
    learned = lead > 0 and (accuracy == 1 or lead >= max(LEAST_GAIN * (1 - baseline), luck))
    several = not data.classes and len(data.outputs) > 1
    return {
        "learned": bool(learned),
        "baseline": float(guessed[rows].mean()),
        "baseline_answer": commonest,
        "never_predicted": [] if several else sorted(set(wanted.tolist()) - set(decided.tolist())),
    }
