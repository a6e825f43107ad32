"""Concentrations against time."""

from collections.abc import Iterator, Mapping

from bfcnn.support.arrays import Array
from bfcnn.support.errors import suggest
from bfcnn.support.text import counted
from bfcnn_pipelines.support.tables import csv_text


class Course(Mapping[str, Array]):
    """Named columns: `time`, then every species and observable by id. A port's name works too.

    `pandas.DataFrame(dict(course))` makes a table of it.
    """

    def __init__(self, columns: dict[str, Array], ports: Mapping[str, str], engine: str) -> None:
        self._columns, self._ports, self.engine = columns, ports, engine

    def __getitem__(self, name: str) -> Array:
        if name not in self._columns and name not in self._ports:
            advice = suggest(str(name), [*self._ports, *self._columns])
            raise KeyError(f"there is no column {name!r}. {advice}")
        return self._columns[name if name in self._columns else self._ports[name]]

    def __iter__(self) -> Iterator[str]:
        return iter(self._columns)

    def __len__(self) -> int:
        return len(self._columns)

    def to_csv(self) -> str:
        return csv_text(list(self), zip(*(c.tolist() for c in self._columns.values()), strict=True))

    def __repr__(self) -> str:
        time = self["time"]
        return (
            f"<Course: {counted(len(self), 'column')} at {counted(len(time), 'time')} up to "
            f"{time[-1]:g} s, engine {self.engine}>"
        )
