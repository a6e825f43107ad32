"""Validate an experiment's files, and run them in every installed tool."""

import os
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple
from xml.etree import ElementTree
from zipfile import BadZipFile, ZipFile

import numpy as np

from bfcnn.compiler.training import count_reactions, training_model
from bfcnn.designs import arithmetic
from bfcnn.experiments.experiment import Experiment
from bfcnn.export.archive import SEDML
from bfcnn.export.sbml_direct import flat_sbml
from bfcnn.export.sedml import time_course, training_sedml
from bfcnn.folders.building import TOOL_LIMIT, exported, write_training_files
from bfcnn.loading.load import Source, as_experiment, folder_of
from bfcnn.support import names
from bfcnn.support.errors import BfcnnError, InputError
from bfcnn.support.files import write_text
from bfcnn_pipelines.support import extras
from bfcnn_pipelines.support.progress import progress_bar
from bfcnn_pipelines.support.tables import aligned
from bfcnn_pipelines.tools import add_copasi_file, call

TIGHT, LOOSE = 1e-5, 1e-3
MOST_ITERATIONS = 20
"""A fresh build is cut to this length. A folder's files run as they are."""

# Module, name, extra, and for each file the solver settings and the deviation that they allow.
_ARCHIVE, _DEFAULTS = ("archive's", TIGHT), ("default", LOOSE)
_TOOLS = (
    ("roadrunner", "libRoadRunner", None, {names.FLAT: _ARCHIVE, names.HIERARCHICAL: _ARCHIVE}),
    ("tellurium", "Tellurium", "tellurium", {names.ANTIMONY: _DEFAULTS, names.ARCHIVE: _ARCHIVE}),
    (
        "copasi",
        "COPASI",
        "copasi",
        {
            names.FLAT: _DEFAULTS,
            names.HIERARCHICAL: _DEFAULTS,
            names.ARCHIVE: _ARCHIVE,
            names.COPASI: _ARCHIVE,
        },
    ),
)


class Check(NamedTuple):
    """`status` is `ok`, `FAILED` or `skipped`. Only a simulation has a `deviation`."""

    tool: str
    file: str
    check: str
    status: str
    finding: str
    deviation: float | None = None


@dataclass(frozen=True, eq=False, repr=False)
class Verification:
    """`str` gives the table that the command prints."""

    checks: list[Check]
    iterations: int

    @property
    def passed(self) -> bool:
        return all(check.status != "FAILED" for check in self.checks)

    def __repr__(self) -> str:
        return f"<Verification {'passed' if self.passed else 'FAILED'}: {len(self.checks)} checks>"

    def __str__(self) -> str:
        table = aligned([Check._fields[:5], *(check[:5] for check in self.checks)])
        return (
            f"{table}\n\nDeviations are of the weights after {self.iterations} iterations, from "
            "libRoadRunner on a fresh model of the experiment.\n"
            + ("All checks that ran agree." if self.passed else "The files or the tools DISAGREE.")
        )


def verify(experiment: Experiment | Source) -> Verification:
    """Check a fresh build of an experiment or, given a build or run folder, the files in it."""
    given = folder_of(experiment)
    experiment = as_experiment(experiment)
    if (size := count_reactions(experiment)) > TOOL_LIMIT:
        raise InputError(f"{size:,} reactions are too many for general tools ({TOOL_LIMIT:,}).")
    if not given:
        limit = min(experiment.max_iterations, MOST_ITERATIONS)
        experiment = replace(experiment, max_iterations=limit)
    model, iterations = training_model(experiment), arithmetic(experiment).ample_iterations()
    course = [weight.id for weight in model.weights], *time_course(model, iterations)
    with TemporaryDirectory() as scratch, ThreadPoolExecutor(os.cpu_count()) as pool:
        folder, fresh = given or Path(scratch), Path(scratch) / "fresh.xml"
        if not given:
            write_training_files(experiment, model, folder)
            if extras.installed("copasi"):
                add_copasi_file(folder)
        network = exported(experiment, model)
        write_text(fresh, flat_sbml(network))
        contents = pool.submit(call, "libsbml", "contents", fresh)
        runs = [_NO_RUNS] if experiment.volume else _runs(folder, fresh, course)
        sedml = training_sedml(model, network, names.FLAT, iterations)
        jobs = [*_readings(contents.result(), sedml), *runs]
        checks = []
        with progress_bar("verifying", len(jobs), "checks") as bar:
            for check in pool.map(lambda job: _run(folder, *job), jobs):
                checks.append(check)
                bar.update()
    return Verification(checks, iterations)


_Finding = tuple[str, str] | tuple[str, str, float]
_Job = tuple[str, str, str, Callable[[Path], _Finding]]


_NO_RUNS: _Job = ("all", "", "run", lambda _: ("skipped", "stochastic runs differ by chance"))


def _readings(network: dict[str, Any], sedml: str) -> list[_Job]:
    jobs: list[_Job] = [("libSBML", f, "valid", _valid) for f in (names.FLAT, names.HIERARCHICAL)]
    for file in (names.FLAT, names.HIERARCHICAL, names.ANTIMONY, names.ARCHIVE):
        jobs.append(("libSBML", file, "same network", partial(_same, network)))
    return [*jobs, ("bfcnn", names.ARCHIVE, "same time course", partial(_same_course, sedml))]


def _runs(folder: Path, fresh: Path, course: Any) -> list[_Job]:
    weights = call("roadrunner", "final_values", fresh, *course)
    jobs: list[_Job] = []
    for module, tool, extra, files in _TOOLS:
        if extra and not extras.installed(extra):
            advice = ("skipped", f"needs the extra {extra!r}: {extras.install_advice(extra)}")
            jobs.append((tool, "", "", partial(lambda finding, _: finding, advice)))
            continue
        for file, (settings, limit) in files.items():
            if file != names.COPASI or (folder / file).exists():
                agrees = partial(_agrees, module, course, weights, limit)
                jobs.append((tool, file, f"run, {settings} settings", agrees))
    return jobs


def _run(folder: Path, tool: str, file: str, name: str, check: Callable[[Path], _Finding]) -> Check:
    if not (folder / file).exists():
        return Check(tool, file, name, "FAILED", "the file is missing")
    try:
        return Check(tool, file, name, *check(folder / file))
    except BfcnnError as error:
        return Check(tool, file, name, "FAILED", str(error))


def _valid(path: Path) -> _Finding:
    if problems := call("libsbml", "problems", path):
        return "FAILED", f"{len(problems)} problems; {problems[0]}"
    return "ok", "no error or warning"


def _same(expected: dict[str, Any], path: Path) -> _Finding:
    """Many constants only set how fast an equilibrium comes, so no run would show a change."""
    found = call("libsbml", "contents", path)
    if differing := [id for id in expected | found if expected.get(id) != found.get(id)]:
        return "FAILED", f"differs in {', '.join(differing[:3])}" + ", ..." * (len(differing) > 3)
    return "ok", "identical"


def _same_course(expected: str, path: Path) -> _Finding:
    """Weights that are at rest look the same after any duration, so no run would show a change."""

    def settings(sedml: str | bytes) -> dict[str, str]:
        course = ElementTree.fromstring(sedml).iterfind(".//{*}listOfSimulations//*")
        found = [element.attrib for element in course]
        return dict(found[0]) | {
            e["kisaoID"]: e.get("value", "used") for e in found if "kisaoID" in e
        }

    try:
        with ZipFile(path) as archive:
            found = settings(archive.read(SEDML))
    except (BadZipFile, KeyError, IndexError, ElementTree.ParseError) as error:
        return "FAILED", f"its {SEDML} cannot be read ({error})"
    wanted = settings(expected)
    for key in (key for key in wanted | found if wanted.get(key) != found.get(key)):
        return "FAILED", f"{key} is {found.get(key)}, not {wanted.get(key)}"
    return "ok", "identical"


def _agrees(module: str, course: Any, expected: list[float], limit: float, path: Path) -> _Finding:
    values = call(module, "final_values", path, *course)
    deviation = float(np.abs(np.subtract(values, expected)).max())
    status = "ok" if deviation <= limit else "FAILED"
    return status, f"deviation {deviation:.1e}, limit {limit:.0e}", deviation
