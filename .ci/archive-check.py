"""Give every archive in models/ to BioSimulations' validator and to its Tellurium simulator.

`make archive-check` runs this in an environment of its own, where bfcnn is not installed.
"""

import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import h5py
import numpy as np

TOOLS = Path(sys.executable).parent
ARCHIVES = sorted((Path(__file__).parents[1] / "models").rglob("*.omex"))


def run(tool, *arguments):
    environment = os.environ | {"MPLBACKEND": "Agg"}
    done = subprocess.run([TOOLS / tool, *arguments], env=environment, capture_output=True)
    if done.returncode:
        sys.exit(f"{tool} rejects {arguments}:\n{done.stdout.decode()}{done.stderr.decode()}")


def report(archive):
    with TemporaryDirectory() as out:
        run("biosimulators-tellurium", "-i", archive, "-o", out)
        with h5py.File(Path(out) / "reports.h5") as results:
            assert list(results) == ["simulation.sedml"], "it ran the scan meant for COPASI"
            table = results["simulation.sedml/report"]
            return dict(zip(table.attrs["sedmlDataSetLabels"], table[()], strict=True))


def check(archive):
    run("biosimulators-utils", "validate-project", archive)
    columns = report(archive)
    if archive.stem == "model":
        assert columns["gate"].max() > 0.5 and columns["gate"][-1] < 0.1, (
            "it did not train and stop"
        )
        return
    x1, x2, y = (columns[id][..., -1].ravel() for id in ("input1", "input2", "output1"))
    assert len(set(zip(x1, x2, strict=True))) == 100, "the scan is not a grid"
    corners = np.isin(x1, (0, 1)) & np.isin(x2, (0, 1))
    truth = {"or": np.logical_or, "xor": np.logical_xor}[archive.parent.name](x1, x2)
    assert ((y > 0.5) == truth)[corners].all(), "the scan decides a corner wrongly"


if __name__ == "__main__":
    for archive in map(Path, sys.argv[1:] or ARCHIVES):
        print(archive, end=" ", flush=True)
        check(archive)
        print("ok")
