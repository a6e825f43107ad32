"""Studies of an experiment's chemistry. Each kind is one file, named in `KINDS`."""

from collections.abc import Sequence
from contextlib import closing
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import Any

from bfcnn.experiments.experiment import Experiment
from bfcnn.folders.claim import locked
from bfcnn.loading.load import Source, as_experiment
from bfcnn.support.errors import BfcnnError, InputError, option, suggest
from bfcnn.support.files import StrPath, write_text
from bfcnn.support.text import counted
from bfcnn_pipelines.studies.ensemble import TRIES, Ensemble, run_members
from bfcnn_pipelines.studies.folder import CONCLUSION, KINDS, RESULTS, StudyFolder
from bfcnn_pipelines.studies.kind import OK, Kind, Plan
from bfcnn_pipelines.studies.planning import MOST_WORKERS, make_plan, whole_number
from bfcnn_pipelines.studies.pool import Pool, Processes
from bfcnn_pipelines.support.extras import require
from bfcnn_pipelines.support.tables import csv_text


@dataclass(frozen=True, eq=False, repr=False)
class Study:
    """`rows` are the lines of `results.csv`, without their empty cells.

    `missing` counts the members that could not be run. They have no rows.
    """

    folder: Path
    rows: list[dict[str, Any]]
    conclusion: str
    missing: int = 0

    def __repr__(self) -> str:
        missing = f", {counted(self.missing, 'member')} missing" * bool(self.missing)
        return f"<Study in {self.folder}: {counted(len(self.rows), 'row')}{missing}>"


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
    command: str | None = None,
) -> Study:
    """Run `convergence`, `phase-length`, `rate-noise` or `molecules`, and write its report.

    `levels` are the doses, spreads or volumes, and `members` the seeds at each. Members that are
    in `out` already are kept; another study there is replaced only with `force`. `command` is
    what the report gives as having made the study. Raises `BfcnnError` if no member has a result.
    """
    if kind not in KINDS:
        raise InputError(f"there is no study {kind!r}. {suggest(str(kind), KINDS)}")
    recipe: Kind = import_module(f"{__name__}.{kind.replace('-', '_')}").KIND
    given = {"levels": levels, "members": members, "accuracy": accuracy, "engine": engine}
    plan = make_plan(kind, recipe, as_experiment(experiment), given)
    with closing(_pool(workers, scheduler)) as pool:
        cases = recipe.members(plan)
        with locked(out) as ledger:
            folder = StudyFolder(ledger, kind, recipe)
            stored = folder.begin(plan.experiment, cases, force)
            ran = run_members(recipe.measure, plan.experiment, cases, pool, stored, folder.keep)
            command = command or f"bfcnn_pipelines.study({kind!r}, ...)"
            return _write(kind, recipe, plan, ran, folder, command)


def _pool(workers: int | None, scheduler: str | None) -> Pool:
    if workers is not None:
        workers = whole_number("workers", workers, MOST_WORKERS)
    if not scheduler:
        return Processes(workers)
    require("cluster", option("scheduler", ...))
    from bfcnn_pipelines.studies.cluster import Cluster

    return Cluster(scheduler)


def _write(
    name: str, kind: Kind, plan: Plan, ran: Ensemble, folder: StudyFolder, command: str
) -> Study:
    """The numbers come first, so that nothing that is drawn from them can cost them."""
    from bfcnn_pipelines.figures.style import try_to_save
    from bfcnn_pipelines.studies.report import COMMON_COLUMNS, write_report

    experiment, caveats = plan.experiment, _caveats(ran)
    if not any(row["status"] == OK for row in ran.rows):
        raise BfcnnError("\n".join(["no member of the study has a result.", *caveats]))
    rows = [{"engine": experiment.engine, **row} for row in ran.rows]
    columns = [*kind.columns, *COMMON_COLUMNS]
    table = ([row.get(column, "") for column in columns] for row in rows)
    write_text(folder.path / RESULTS, csv_text(columns, table))

    conclusion = kind.conclude(plan, rows)
    conclusion = conclusion._replace(answer=[*conclusion.answer, *caveats])
    heading = f"{name} of {experiment.name}, {experiment.design} design, engine {experiment.engine}"
    text = f"{heading}\n\n{conclusion}"
    write_text(folder.path / CONCLUSION, text + "\n")
    try_to_save(lambda: kind.draw(plan, rows), folder.figure)
    write_report(kind, plan, conclusion, folder.figure, command)
    return Study(folder.path, rows, text, len(ran.missing))


def _caveats(ran: Ensemble) -> list[str]:
    caveats = []
    if failed := [row["message"] for row in ran.rows if row["status"] != OK]:
        caveats.append(
            f"The solver failed in {counted(len(failed), 'member')}, and such a member counts as "
            f"no success. The first cause: {failed[0]}"
        )
    if ran.missing:
        caveats.append(
            f"The study is incomplete: {counted(len(ran.missing), 'member')} could not be run, "
            f"with up to {TRIES} tries. That says nothing about the chemistry, so such members are "
            f"left out of every result. Run the study again to retry them. The first cause: "
            f"{ran.missing[0]}"
        )
    return caveats
