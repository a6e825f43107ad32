"""What a kind of study must provide."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from math import isfinite
from textwrap import fill
from typing import TYPE_CHECKING, Any, NamedTuple

from bfcnn.designs.design import Design
from bfcnn.experiments.experiment import Experiment
from bfcnn_pipelines.results.shares import Row
from bfcnn_pipelines.support.tables import aligned

if TYPE_CHECKING:
    from matplotlib.figure import Figure

OK, FAILED = "ok", "failed"
"""A member's status. It has failed if the solver could not follow its chemistry."""


@dataclass(frozen=True, eq=False)
class Plan:
    experiment: Experiment
    levels: Sequence[float]
    members: int
    accuracy: float


class Levels(NamedTuple):
    """What a study varies, and between which limits."""

    name: str
    least: float
    most: float


def is_number(value: Any) -> bool:
    return type(value) is int or (type(value) is float and isfinite(value))


def is_amount(value: Any) -> bool:
    return is_number(value) and 0 <= value < 1e300


def is_flag(value: Any) -> bool:
    return type(value) is int and value in (0, 1)


def is_text(value: Any) -> bool:
    return isinstance(value, str)


class Column(NamedTuple):
    """A column of `results.csv`, and the test that a stored value must pass."""

    meaning: str
    accepts: Callable[[Any], bool] = is_amount


class Table(NamedTuple):
    """The first row is the header, and `note` says how to read the others."""

    title: str
    rows: Sequence[Sequence[str]]
    note: str


class Conclusion(NamedTuple):
    """The tables of a study, and the sentences that answer its question."""

    tables: Sequence[Table]
    answer: Sequence[str]

    def __str__(self) -> str:
        tables = (f"{aligned(table.rows)}\n\n{fill(table.note, 100)}" for table in self.tables)
        return "\n\n".join([*tables, "\n".join(self.answer)])


class Lesson(NamedTuple):
    """What the report tells a newcomer, whatever the results are."""

    title: str
    question: str
    method: Sequence[str]
    caption: str


@dataclass(frozen=True, eq=False)
class Kind:
    """`measure` runs on a worker, and its rows depend on the experiment and the member alone.

    `conclude` and `draw` get the rows of the members that ran, of which at least one did not fail.
    """

    lesson: Lesson
    columns: Mapping[str, Column]
    required: Callable[[Row], Sequence[str]]
    """The columns that each row of this member has."""
    members: Callable[[Plan], list[Row]]
    measure: Callable[[Experiment, Row], list[Row]]
    conclude: Callable[[Plan, list[Row]], Conclusion]
    draw: Callable[[Plan, list[Row]], Figure]
    engine: str | None = None
    """The engine that it always uses. Without one, the user chooses."""
    levels: Levels | None = None
    defaults: Callable[[Design], Row] = field(default=lambda _: {})
    """The options that this kind takes, each with its default."""
    needs_schedule: str = ""
    """Why it suits only a design whose clock switches every module, if that is so."""
