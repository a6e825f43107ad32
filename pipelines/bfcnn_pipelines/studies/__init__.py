"""Studies of an experiment's chemistry. Each kind is one file, named in `KINDS`."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, replace
from importlib import import_module
from math import inf
from pathlib import Path
from typing import Any

from bfcnn.experiments.experiment import Experiment
from bfcnn.loading.load import Source, as_experiment
from bfcnn.loading.stored import FORMAT, read_json, to_json
from bfcnn.support.errors import InputError, suggest
from bfcnn.support.files import StrPath, make_folder, write_text
from bfcnn_pipelines.simulation.training import check_trainable
from bfcnn_pipelines.studies.ensemble import MEMBERS, run_members
from bfcnn_pipelines.studies.kind import Kind, Plan
from bfcnn_pipelines.support.extras import require
from bfcnn_pipelines.support.tables import csv_text

KINDS = ("convergence", "phase-length", "rate-noise", "molecules")
RECORD, RESULTS, CONCLUSION = "study.json", "results.csv", "conclusion.txt"


@dataclass(frozen=True, eq=False)
class Study:
    """`rows` are the lines of `results.csv`, without their empty cells."""

    folder: Path
    rows: list[dict[str, Any]]
    conclusion: str


def study(
    kind: str,
    experiment: Experiment | Source,
    out: StrPath,
    *,
    levels: Sequence[float] | None = None,
    members: int | None = None,
    accuracy: float | None = None,
    engine: str | None = None,
    workers: int | None = None,
    scheduler: str | None = None,
    force: bool = False,
) -> Study:
    """Run `convergence`, `phase-length`, `rate-noise` or `molecules`; write a table and a figure.

    `levels` are the doses, spreads or volumes, and `members` the seeds at each. Members that are
    in `out` already are kept; another study there is replaced only with `force`.
    """
    from bfcnn_pipelines.figures.style import save

    if kind not in KINDS:
        raise InputError(f"there is no study {kind!r}. {suggest(kind, KINDS)}")
    recipe: Kind = import_module(f"{__name__}.{kind.replace('-', '_')}").KIND
    given = {"levels": levels, "members": members, "accuracy": accuracy, "engine": engine}
    plan = _plan(kind, recipe, as_experiment(experiment), given)
    if workers is not None and workers < 1:
        raise InputError(f"workers: expected at least 1, not {workers}.")
    if scheduler:
        require("cluster", "--scheduler")
    folder = _claim(out, kind, plan.experiment, force)
    rows = run_members(
        recipe.measure, plan.experiment, recipe.members(plan), folder, workers, scheduler
    )

    columns = [*recipe.columns, "engine", "status", "message"]
    rows = [{"engine": plan.experiment.engine, **row} for row in rows]
    table = ([row.get(column, "") for column in columns] for row in rows)
    write_text(folder / RESULTS, csv_text(columns, table))
    experiment = plan.experiment
    conclusion = (
        f"{kind} of {experiment.name}, {experiment.design} design, engine {experiment.engine}\n\n"
        + recipe.conclude(plan, rows)
    )
    if failed := [row for row in rows if row["status"] != "ok"]:
        conclusion += f"\nMembers that failed: {len(failed)}. The first: {failed[0]['message']}"
    write_text(folder / CONCLUSION, conclusion + "\n")
    save(recipe.draw(plan, rows), folder / f"{kind}.png")
    return Study(folder, rows, conclusion)


def _plan(kind: str, recipe: Kind, experiment: Experiment, given: dict[str, Any]) -> Plan:
    chosen = {key: value for key, value in given.items() if value is not None}
    for key in sorted(set(chosen) - set(recipe.defaults)):
        raise InputError(f"{key}: the study {kind} has no such option.")
    options = {"levels": (), "members": 1, "accuracy": 1.0, **recipe.defaults, **chosen}
    levels = sorted({float(level) for level in options["levels"]})
    if "levels" in chosen and not (levels and all(0 < level < inf for level in levels)):
        raise InputError(f"levels: expected numbers above 0, not {levels}.")
    for key in ("members", "accuracy"):
        if not options[key] > 0:
            raise InputError(f"{key}: expected a number above 0, not {options[key]}.")
    if not experiment.max_iterations:
        raise InputError("max_iterations: a study needs at least 1.")
    engine = options.get("engine", "roadrunner") or experiment.engine
    experiment = replace(experiment, engine=engine)
    check_trainable(experiment)
    return Plan(experiment, levels, options["members"], options["accuracy"])


def _claim(out: StrPath, kind: str, experiment: Experiment, force: bool) -> Path:
    folder = make_folder(out)
    record = {"format": FORMAT, "kind": kind, "experiment": json.loads(to_json(experiment))}
    ours = [folder / name for name in (RESULTS, CONCLUSION, *(f"{k}.png" for k in KINDS), RECORD)]
    taken = [*(folder / MEMBERS).glob(f"{'[0-9a-f]' * 16}.json"), *filter(Path.exists, ours)]
    if force:
        for path in taken:
            path.unlink()
    elif taken and not (folder / RECORD in taken and read_json(folder / RECORD) == record):
        raise InputError(
            f"{folder} holds other results. Choose another folder with --out, or replace them "
            "with --force."
        )
    write_text(folder / RECORD, json.dumps(record) + "\n")
    return folder
