"""Other people's simulators, each run in a process of its own.

They keep global state and bring their own builds of libSBML, which clash in one process.
"""

import json
import os
import subprocess
import sys
from pathlib import Path
from typing import Any

from bfcnn.folders.claim import claim
from bfcnn.support import names
from bfcnn.support.errors import BfcnnError, InputError
from bfcnn.support.files import StrPath, replacing
from bfcnn_pipelines.support.extras import require


def call(tool: str, function: str, *arguments: Any) -> Any:
    """Call a function of one of this package's modules. Arguments and result are JSON."""
    done = subprocess.run(
        [sys.executable, "-P", "-m", __name__, tool, function],
        input=json.dumps(arguments, default=str),
        capture_output=True,
        text=True,
        errors="replace",
        env=os.environ | {"MPLBACKEND": "Agg"},
        check=False,
    )
    if done.returncode:
        last = done.stderr.strip().rpartition("\n")[2]
        raise BfcnnError(f"{tool} failed: {last or f'exit status {done.returncode}'}")
    return json.loads(done.stdout)


def write_copasi(folder: StrPath, *, force: bool = False) -> Path:
    """Add `model.cps`, with time course and plots set up, to a build or run folder.

    One that has been changed is replaced only with `force`.
    """
    require("copasi", "A COPASI file")
    if not (archive := Path(folder) / names.ARCHIVE).exists():
        raise InputError(f"{archive}: there is no such file, and the COPASI file is made from it.")
    with claim(folder, [names.COPASI], force) as claimed:
        return add_copasi_file(claimed)


def add_copasi_file(folder: Path) -> Path:
    with replacing(folder / names.COPASI) as scratch:
        call("copasi", "write_cps", folder / names.ARCHIVE, scratch)
    return folder / names.COPASI
