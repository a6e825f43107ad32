"""The content of `summary.json`."""

from typing import Any

import numpy as np

from bfcnn import __version__
from bfcnn.loading.stored import FORMAT
from bfcnn_pipelines.results.outcome import Outcome
from bfcnn_pipelines.results.scores import scores


def summarise(outcome: Outcome) -> dict[str, Any]:
    experiment, record, exact = outcome.experiment, outcome.record, outcome.exact
    data, network, outputs = experiment.data, outcome.model.network, outcome.outputs
    ids = [[weight.plus[0].id, weight.minus[0].id] for weight in outcome.model.weights]
    positions = experiment.weights.shaped(np.arange(len(ids), dtype=float))
    train = np.sort(data.train)
    batches = zip(outcome.model.learner.pointers, experiment.batches, strict=True)
    pointers = {row: pointer.id for pointer, rows in batches for row in rows}
    return {
        "format": FORMAT,
        "bfcnn": __version__,
        "experiment": experiment.name,
        "design": experiment.design,
        "engine": experiment.engine,
        "volume": experiment.volume,
        "auto": experiment.auto,
        "iterations": len(record.gate),
        "updates": len(record.updates),
        "last_update": max(record.updates, default=0),
        "terminated": record.terminated,
        **scores(data, outputs),
        "deviation": {
            "update": float(exact.update.max(initial=0)),
            "run": float(exact.run.max(initial=0)),
        },
        "exact": {"iterations": exact.iterations, "updates": len(exact.updates)},
        "species": len(network.species),
        "reactions": len(network.reactions),
        "highest_order": max(reaction.order for reaction in network.constants.values()),
        "end_time": outcome.end_time,
        "features": data.preparation.columns,
        "inputs": list(data.features),
        "left_out": list(data.preparation.left_out),
        "classes": list(data.classes),
        "weights": [matrix.tolist() for matrix in outcome.weights.signed],
        "weights_plus": [matrix.tolist() for matrix in outcome.weights.plus],
        "weights_minus": [matrix.tolist() for matrix in outcome.weights.minus],
        "weight_species": [[[ids[int(i)] for i in row] for row in matrix] for matrix in positions],
        "pointer_species": [pointers[row] for row in train],
        "outputs": data.in_units(outputs[train]).tolist(),
        "test_rows": (data.positions[data.test] + 1).tolist(),
    }
