"""The long runs behind the precise design's figures, in libRoadRunner with the real clock.

Run: python benchmarks/precision.py   (about six minutes). Exits 1 if a target is missed.
"""

import sys
from tempfile import TemporaryDirectory

import numpy as np

import bfcnn_pipelines
from bfcnn import load_experiment
from bfcnn.compiler.training import training_model
from bfcnn_pipelines import engines
from bfcnn_pipelines.results.comparison import compare
from bfcnn_pipelines.simulation.history import History, weights_in
from bfcnn_pipelines.simulation.predictor import Predictor
from bfcnn_pipelines.support.tables import aligned


def started(experiment):
    model = training_model(experiment)
    return History(model), engines.load("roadrunner", model.network)


def random_networks(count=20):
    update = run = 0.0
    for seed in range(count):
        rng = np.random.default_rng(seed)
        rows, inputs, outputs = rng.integers(3, 9), rng.integers(1, 5), rng.integers(1, 4)
        experiment = load_experiment(
            (rng.uniform(-2, 2, (rows, inputs)), rng.uniform(0, 1, (rows, outputs))),
            hidden=rng.integers(1, 4, rng.integers(0, 4)).tolist(),
            batch_size=int(rng.integers(1, 5)),
            scale="none",
            threshold=0,
            max_iterations=50,
            seed=seed,
        )
        history, simulator = started(experiment)
        exact = compare(experiment, history.follow(simulator, 50))
        update, run = max(update, exact.update.max()), max(run, exact.run.max())
    yield f"{count} random networks: update from the exact one", update, "<=", 1e-6
    yield f"{count} random networks: 50 iterations from the exact run", run, "<=", 1e-5


def long_xor():
    experiment = load_experiment("xor", threshold=0.1)
    history, simulator = started(experiment)
    record = history.follow(simulator, experiment.max_iterations)
    exact, weights = (
        compare(experiment, record),
        weights_in(simulator.state, history.model, experiment),
    )
    yield "XOR at 0.1: terminated", record.terminated, ">=", 1
    yield f"  iterations (exact: {exact.iterations})", len(record.gate), "<=", 1320
    yield f"  updates (exact: {len(exact.updates)})", len(record.updates), "<=", 1310
    yield "  weights from the exact run", exact.run.max(), "<=", 1e-4
    # Readings fall on a grid of a quarter tick, so a period is measured over 200 iterations.
    periods = np.diff(record.time[20::200]) / 200
    yield "  drift of the period", np.ptp(periods) / periods.mean(), "<=", 1e-3
    lesser = max(np.minimum(p, m).max() for p, m in zip(weights.plus, weights.minus, strict=True))
    yield "  the lesser rail of any weight", lesser, "<=", 0.1
    outputs = Predictor(experiment)(weights, experiment.data.inputs)
    yield "  outputs from their targets", np.abs(outputs - experiment.data.targets).max(), "<=", 0.1
    for _ in range(100):
        history.observe(simulator)
    moved = np.abs(history.record().weights[-100:] - record.weights[-1]).max()
    yield "  weights in 100 more cycles", moved, "<=", 1e-5


def iris():
    with TemporaryDirectory() as folder:
        summary = bfcnn_pipelines.train("iris", folder).summary
    yield "iris: held-out accuracy", summary["test_accuracy"], ">=", 0.93
    yield "  update from the exact one", summary["deviation"]["update"], "<=", 1e-6
    yield "  600 iterations from the exact run", summary["deviation"]["run"], "<=", 1e-4


def main():
    rows = [["quantity", "measured", "target", ""]]
    for part in (random_networks, long_xor, iris):
        for name, value, sense, target in part():
            met = value <= target if sense == "<=" else value >= target
            rows.append([name, f"{value:.4g}", f"{sense} {target:g}", "" if met else "MISSED"])
    print(aligned(rows))
    return any(row[-1] for row in rows)


if __name__ == "__main__":
    sys.exit(main())
