"""Run the members of a study, and keep a failure of the machinery apart from a finding."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import NamedTuple

from bfcnn.experiments.experiment import Experiment
from bfcnn.support.errors import ON_COMMAND_LINE, BfcnnError
from bfcnn.support.text import plain
from bfcnn_pipelines.engines.simulator import SolverError
from bfcnn_pipelines.results.shares import Row
from bfcnn_pipelines.studies.kind import FAILED, OK
from bfcnn_pipelines.studies.pool import Pool
from bfcnn_pipelines.support.progress import progress_bar

TRIES = 3

Measure = Callable[[Experiment, Row], list[Row]]


class GivenUpError(BfcnnError):
    """A member would take too long. That is no finding, and another try would end alike."""


class Ensemble(NamedTuple):
    """The rows of the members that ran, in their order, and why each of the others did not."""

    rows: list[Row]
    missing: list[str]


def run_members(
    measure: Measure,
    experiment: Experiment,
    members: list[Row],
    pool: Pool,
    stored: Mapping[int, list[Row]],
    keep: Callable[[Row, list[Row]], None],
) -> Ensemble:
    """Run the members that are not `stored`, and `keep` each that succeeds as soon as it does."""
    results, causes = dict(stored), {}
    waiting = [i for i in range(len(members)) if i not in results]
    attempt_one = partial(_attempt, measure, experiment, ON_COMMAND_LINE.get())
    with progress_bar("study", len(members), "members", len(results)) as bar:
        for attempt in range(TRIES):
            tasks = {i: partial(attempt_one, members[i]) for i in waiting}
            waiting = []
            for i, outcome in pool.run(tasks, again=attempt > 0) if tasks else ():
                if isinstance(outcome, BaseException):
                    causes[i] = _in_words(outcome)
                    waiting += [] if isinstance(outcome, GivenUpError) else [i]
                    continue
                results[i] = outcome
                if outcome[0]["status"] == OK:
                    keep(members[i], outcome)
                bar.update()
    rows = [row for i in sorted(results) for row in results[i]]
    return Ensemble(rows, [causes[i] for i in sorted(causes) if i not in results])


def _attempt(
    measure: Measure, experiment: Experiment, on_command_line: bool, member: Row
) -> list[Row]:
    ON_COMMAND_LINE.set(on_command_line)  # A worker's messages name options as the caller would.
    try:
        return [{**member, "status": OK, **row} for row in measure(experiment, member)]
    except SolverError as error:
        return [{**member, "status": FAILED, "message": _in_words(error)}]


def _in_words(error: BaseException) -> str:
    cause = str(error) if isinstance(error, BfcnnError) else f"{type(error).__name__}: {error}"
    return f"{plain(cause)[:300].rstrip('.')}."
