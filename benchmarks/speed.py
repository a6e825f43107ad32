"""The figures of docs/performance.md: `make benchmark`, on Linux or macOS.

python benchmarks/speed.py [PART ...] runs some of: real_clock, whole_run, ideal_clock, events,
scaling, seeds, commands, digits. All times are processor times, on one thread.
"""

import json
import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from simulators import timed

from bfcnn import load_experiment
from bfcnn_pipelines.simulation.predictor import Predictor
from bfcnn_pipelines.simulation.training import Training
from bfcnn_pipelines.support.tables import aligned

ACCURACY = 1e-6
LADDER = [1e-4, 3e-5, 1e-5, 3e-6, 1e-6, 3e-7, 1e-7, 3e-8, 1e-8, 1e-9, 1e-10]
ONE_THREAD = os.environ | {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}


def apart(*job):
    command = [sys.executable, Path(__file__).with_name("simulators.py"), json.dumps(job)]
    return json.loads(subprocess.check_output(command, text=True, env=ONE_THREAD).splitlines()[-1])


def _race(design, iterations, ladders):
    first = None
    for name, ladder in ladders.items():
        settings = {"design": design, "max_iterations": iterations}
        r = apart("solve", name, "iris", settings, ladder, ACCURACY)
        first = first or r["iteration"]
        times = f"{r['load']:.1f}", f"{1000 * r['iteration']:.2f}", f"{r['iteration'] / first:.1f}"
        quality = f"{r['tolerance']:.0e}", f"{r['error']:.1e}", f"{r['memory']:.0f}"
        yield [design, f"{name} {r['tuning']}", *times, *quality]


_RACE = ["design", "", "load (s)", "ms an iteration", "ratio", "tolerance", "weight error", "MB"]


def real_clock():
    """Iris with its clock, each simulator at the loosest tolerance that gives 1e-6."""
    yield _RACE
    fast = dict.fromkeys(["compiled", "libRoadRunner, Adams"], LADDER)
    others = dict.fromkeys(["libRoadRunner, BDF", "bngsim"], LADDER[2:])
    yield from _race("precise", 5, fast | {"bngsim": LADDER[2:]})
    yield from _race("bimolecular", 60, fast | others)


def whole_run():
    """The same for all 2,040 rows of bimolecular iris, which stiffens as its weights grow."""
    yield _RACE
    peers = dict.fromkeys(["bngsim", "libRoadRunner, BDF"], LADDER[6:])
    yield from _race("bimolecular", 2040, {"compiled": LADDER} | peers)


def ideal_clock():
    """Iris, one phase at a time, each simulator at the loosest tolerance that gives 1e-6."""
    yield _RACE
    yield from _race("precise", 30, dict.fromkeys(["phased", "CVODE by phase"], LADDER))


def events():
    """Exact stochastic simulation of the bimolecular design, at volume 100."""
    yield ["", "reactions", "", "events", "million a second", "stochastic is faster by"]
    for source, rows in (("xor", 60), ("iris", 30)):
        first = None
        for name in ("stochastic", "bngsim"):
            r = apart("count_events", name, source, 100, rows)
            first = first or r["rate"]
            rates = f"{r['rate'] / 1e6:.1f}", f"{first / r['rate']:.1f}"
            yield [source, f"{r['reactions']:,}", name, f"{r['events']:,}", *rates]


def scaling():
    """Milliseconds an iteration on the rows of iris, once and ten times, after 1,200 rows."""
    data = load_experiment("iris").data
    inputs, targets = data.inputs[data.train], data.targets[data.train]
    yield ["design", "engine", "120 rows", "1,200 rows", "reactions", ""]
    for design, engine, own, count in (
        ("precise", "phased", {"batch_size": 4}, 30),
        ("precise", "compiled", {"batch_size": 4}, 30),
        ("bimolecular", "compiled", {"learning_rate": 0.05}, 120),
        ("bimolecular", "stochastic", {"learning_rate": 0.05, "volume": 100}, 30),
    ):
        settings = {"hidden": [5], "threshold": 0, "test_fraction": 0, "max_iterations": 10**5}
        settings |= {"design": design, "engine": engine, **own}
        tables = [(np.tile(inputs, (n, 1)), np.tile(targets, (n, 1))) for n in (1, 10)]
        runs = [Training(load_experiment(table, **settings)) for table in tables]
        for run in runs:
            _iterate(run, len(runs[-1].experiment.batches))
        # In turns, so that both meet the same load on the machine.
        turns = [[_iterate(run, count) for run in runs] for _ in range(5)]
        costs = [f"{1000 * seconds / count:.2f}" for seconds in np.min(turns, axis=0)]
        yield [design, engine, *costs, *(f"{len(r.model.network.reactions):,}" for r in runs)]


def _iterate(run, count):
    return timed(lambda: [run.history.observe(run.simulator) for _ in range(count)])[0]


def seeds():
    """Held-out accuracy of iris in the precise design, with an ideal clock, for seeds 0 to 9."""
    found = []
    for seed in range(10):
        experiment = load_experiment("iris", engine="phased", seed=seed)
        data, weights = experiment.data, Training(experiment).run()
        outputs = Predictor(experiment)(weights, data.inputs[data.test], None)
        found.append(np.mean(outputs.argmax(axis=1) == data.targets[data.test].argmax(axis=1)))
    yield ["mean", "lowest", "highest"]
    yield [f"{share:.1%}" for share in (np.mean(found), min(found), max(found))]


def commands():
    """Whole commands, with all their files."""
    yield from _run(
        "--help",
        "train xor",
        "train xor --design bimolecular --engine stochastic --volume 100",
        "train iris --engine phased",
        "train iris --engine compiled",
        "train iris --design bimolecular --engine compiled",
    )


def digits():
    """The largest built-in experiment, with its real clock."""
    yield from _run("train digits --light --engine compiled")


def _run(*lines):
    yield ["bfcnn", "seconds", "peak MB", "folder MB", "held-out accuracy", "from exact descent"]
    for words in lines:
        with TemporaryDirectory() as folder:
            command = [sys.executable, "-m", "bfcnn_pipelines", *words.split(), "--out", folder]
            process = subprocess.Popen(command, stdout=subprocess.DEVNULL, env=ONE_THREAD)
            _, status, usage = os.wait4(process.pid, 0)
            if status:
                raise SystemExit(f"bfcnn {words} failed")
            memory = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
            size = sum(file.stat().st_size for file in Path(folder).rglob("*")) / 1e6
            costs = f"{usage.ru_utime + usage.ru_stime:.1f}", f"{memory:.0f}", f"{size:.0f}"
            yield [words, *costs, *_results(Path(folder) / "summary.json")]


def _results(path):
    if not path.exists():
        return ["", ""]
    summary = json.loads(path.read_text("utf-8"))
    accuracy = f"{summary['test_accuracy']:.1%}" if summary["test_accuracy"] else ""
    return [accuracy, f"{summary['deviation']['run']:.1e}"]


PARTS = {
    part.__name__: part
    for part in (real_clock, whole_run, ideal_clock, events, scaling, seeds, commands, digits)
}

if __name__ == "__main__":
    names = sys.argv[1:] or PARTS
    for name in names:
        if len(names) > 1:  # A child inherits the peak memory of its parent, so each starts afresh.
            subprocess.run([sys.executable, __file__, name], check=True)
        else:
            print(f"\n{name}: {PARTS[name].__doc__}\n{aligned(list(PARTS[name]()))}", flush=True)
