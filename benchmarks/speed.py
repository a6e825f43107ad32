"""The figures of docs/performance.md: `make benchmark`, on Linux or macOS.

python benchmarks/speed.py [PART ...] runs some of: tuning, simulators, scaling, commands.
"""

import json
import os
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from simulators import LOADERS

from bfcnn import load_experiment
from bfcnn.compiler.training import training_model
from bfcnn.export.sbml_direct import flat_sbml
from bfcnn.support.files import write_text
from bfcnn_pipelines.support.tables import aligned

ACCURACY = 1e-6
LADDER = [1e-5, 1e-6, 1e-7, 1e-8, 1e-9, 1e-10]


def measure(name, source, settings, tolerances=(None,), accuracy=0.0):
    script = Path(__file__).with_name("simulators.py")
    job = json.dumps([name, source, settings, tolerances, accuracy])
    out = subprocess.check_output([sys.executable, script, job], text=True)
    return json.loads(out.splitlines()[-1])


def tuning():
    """The paper's XOR model, 10 iterations, against a solve at a tolerance of 1e-12."""
    case = "xor", {"design": "paper", "max_iterations": 10}
    truth = measure("libRoadRunner, BDF", *case, [1e-12])["weights"]
    default, tuned = (measure(name, *case) for name in ("libRoadRunner, BDF", "roadrunner engine"))
    ideal = measure("phased", *case)
    yield ["", "load (s)", "simulate (s)", "speed", "weight error"]
    for name, r in (
        ("libRoadRunner's defaults", default),
        ("roadrunner", tuned),
        ("phased", ideal),
    ):
        error = np.abs(np.subtract(r["weights"], truth)).max()
        speed = default["simulate"] / r["simulate"]
        yield [name, f"{r['load']:.2f}", f"{r['simulate']:.3f}", f"{speed:.1f}x", f"{error:.1e}"]


def simulators():
    """Iris, 4-5-3, batch 4, 50 iterations, each at the loosest tolerance that gives 1e-6."""
    yield ["", "load (s)", "simulate (s)", "times phased", "tolerance", "weight error", "peak MB"]
    fastest = None
    for name in LOADERS:
        r = measure(name, "iris", {"max_iterations": 50}, LADDER, ACCURACY)
        fastest = fastest or r["simulate"]
        times = f"{r['load']:.1f}", f"{r['simulate']:.3f}", f"{r['simulate'] / fastest:.0f}"
        yield [name, *times, f"{r['tolerance']:.0e}", f"{r['error']:.1e}", f"{r['memory']:.0f}"]


def scaling():
    """Engine phased on random data, batch 4."""
    yield [
        "rows",
        "shape",
        "weights",
        "reactions",
        "ms per iteration",
        "peak MB",
        "write flat SBML (s)",
    ]
    for rows, inputs, hidden, outputs in (
        (120, 4, 5, 3),
        (1200, 4, 5, 3),
        (120, 20, 18, 3),
        (1200, 20, 18, 3),
        (120, 64, 58, 10),
    ):
        settings = {"hidden": [hidden], "max_iterations": 100, "threshold": 0}
        r = measure("phased", [rows, inputs, outputs], settings)
        data = np.random.default_rng(0).random((rows, inputs + outputs))
        seconds = _export(load_experiment((data[:, :inputs], data[:, inputs:]), **settings))
        sizes = f"{inputs}-{hidden}-{outputs}", str(len(r["weights"])), f"{r['reactions']:,}"
        costs = f"{10 * r['simulate']:.2f}", f"{r['memory']:.0f}", f"{seconds:.2f}"
        yield [str(rows), *sizes, *costs]


def _export(experiment):
    with TemporaryDirectory() as folder:
        path, start = Path(folder) / "model.xml", time.perf_counter()
        write_text(path, flat_sbml(training_model(experiment).network))
        return time.perf_counter() - start


def commands():
    """Whole commands, with all their files."""
    yield ["command", "seconds", "peak MB", "held-out accuracy", "from exact descent", "report MB"]
    for words in (
        "--help",
        "reproduce",
        "train xor",
        "train iris --engine phased",
        "train iris",
        "build digits",
        "train digits",
    ):
        with TemporaryDirectory() as folder:
            command = [sys.executable, "-m", "bfcnn_pipelines", *words.split(), "--out", folder]
            start = time.perf_counter()
            process = subprocess.Popen(
                command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
            )
            _, status, usage = os.wait4(process.pid, 0)
            if status:
                raise SystemExit(f"bfcnn {words} failed")
            memory = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
            row = [f"bfcnn {words}", f"{time.perf_counter() - start:.2f}", f"{memory:.0f}"]
            yield row + _results(Path(folder))


def _results(folder):
    if not (folder / "summary.json").exists():
        return ["", "", ""]
    summary = json.loads((folder / "summary.json").read_text("utf-8"))
    accuracy = f"{summary['test_accuracy']:.1%}" if summary["test_accuracy"] else ""
    size = (folder / "report.html").stat().st_size / 1e6
    return [accuracy, f"{summary['deviation']['run']:.1e}", f"{size:.1f}"]


PARTS = {part.__name__: part for part in (tuning, simulators, scaling, commands)}

if __name__ == "__main__":
    for name in sys.argv[1:] or PARTS:
        print(f"\n{name}: {PARTS[name].__doc__}\n{aligned(list(PARTS[name]()))}", flush=True)
