"""What a run came to: measured, as `summary.json`, and in words."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from bfcnn import __version__
from bfcnn.experiments.experiment import Experiment
from bfcnn.experiments.stored import FORMAT
from bfcnn.experiments.weights import Array, Weights
from bfcnn.model import TrainingModel
from bfcnn_pipelines.checkpoints import Checkpoint
from bfcnn_pipelines.comparison import Comparison, compare
from bfcnn_pipelines.history import History, Record, weights_in
from bfcnn_pipelines.prediction import Predictor


@dataclass(frozen=True, eq=False)
class Outcome:
    """`outputs` has a row for each row of the data, held out or not, in the file's order."""

    experiment: Experiment
    model: TrainingModel
    record: Record
    end_time: float
    weights: Weights
    outputs: Array
    exact: Comparison


def evaluate(
    experiment: Experiment, history: History, end: Checkpoint, predictor: Predictor
) -> Outcome:
    model, record = history.model, history.record()
    weights = weights_in(end.state, model, experiment)
    outputs = predictor(weights, experiment.data.inputs)
    exact = compare(experiment, record)
    return Outcome(experiment, model, record, end.time, weights, outputs, exact)


def summarise(outcome: Outcome) -> dict[str, Any]:
    experiment, record, exact = outcome.experiment, outcome.record, outcome.exact
    data, network, outputs = experiment.data, outcome.model.network, outcome.outputs
    ids = [[weight.plus[0].id, weight.minus[0].id] for weight in outcome.model.weights]
    positions = experiment.weights.shaped(np.arange(len(ids), dtype=float))
    train = np.sort(data.train)
    return {
        "format": FORMAT,
        "bfcnn": __version__,
        "experiment": experiment.name,
        "design": experiment.design,
        "engine": experiment.engine,
        "iterations": len(record.gate),
        "updates": len(record.updates),
        "last_update": max(record.updates, default=0),
        "terminated": record.terminated,
        "train_accuracy": data.accuracy(train, outputs[train]),
        "test_accuracy": data.accuracy(data.test, outputs[data.test]) if len(data.test) else None,
        "train_error": float(np.sqrt(np.mean((outputs - data.targets)[train] ** 2))),
        "deviation": {
            "update": float(exact.update.max(initial=0)),
            "run": float(exact.run.max(initial=0)),
        },
        "exact": {"iterations": exact.iterations, "updates": len(exact.updates)},
        "species": len(network.species),
        "reactions": len(network.all_reactions),
        "highest_order": max(reaction.order for reaction in network.constants.values()),
        "end_time": outcome.end_time,
        "features": list(data.features),
        "classes": list(data.classes),
        "weights": [matrix.tolist() for matrix in outcome.weights.signed],
        "weights_plus": [matrix.tolist() for matrix in outcome.weights.plus],
        "weights_minus": [matrix.tolist() for matrix in outcome.weights.minus],
        "weight_species": [[[ids[int(i)] for i in row] for row in matrix] for matrix in positions],
        "outputs": outputs[train].tolist(),
        "test_rows": (data.test + 1).tolist(),
    }


def answers(summary: dict[str, Any]) -> dict[str, str]:
    """The three questions that a reader has, each with its answer."""
    train, test = summary["train_accuracy"], summary["test_accuracy"]
    verdict = "Yes." if min(train, 1 if test is None else test) >= 0.9 else "Not fully."
    learned = f"{verdict} The chemistry decides {train:.1%} of the training rows correctly"
    learned += "." if test is None else f", and {test:.1%} of the held-out rows."
    learned += (
        f" Its outputs miss their targets by {summary['train_error']:.2g} (root mean square)."
    )
    iterations = _count(summary["iterations"], "iteration")
    updates = _count(summary["updates"], "update")
    if summary["terminated"]:
        stopped = f"Yes, by itself: after {updates} in {iterations}, the gate stayed shut."
    else:
        stopped = f"No. The iteration limit ended the run, after {updates} in {iterations}."
    deviation = summary["deviation"]
    exact = (
        f"Each update is within {deviation['update']:.1e} of the exact one, and the weights stay "
        f"within {deviation['run']:.1e} of the exact run, which makes "
        f"{_count(summary['exact']['updates'], 'update')}."
    )
    return {"Did it learn?": learned, "Did it stop?": stopped, "How far from exact descent?": exact}


def _count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"
