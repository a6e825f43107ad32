"""Tables that Python holds: arrays, nested lists and DataFrames. pandas is never imported."""

from collections.abc import Callable, Iterable
from typing import Any, Protocol, TypeGuard

import numpy as np

from bfcnn.support.errors import InputError
from bfcnn.tables.cells import tidy
from bfcnn.tables.table import Column, Table, check_names


class Frame(Protocol):
    """What is needed of a DataFrame, be it of pandas or of Polars."""

    @property
    def columns(self) -> Any: ...

    def __getitem__(self, name: Any, /) -> Any: ...


def is_frame(value: object) -> TypeGuard[Frame]:
    return hasattr(value, "columns") and hasattr(value, "__getitem__")


def cell_text(value: object) -> str:
    """A value as a file would hold it. A float keeps every digit, and a gap is empty.

    >>> [cell_text(value) for value in (0.1, 3.0, True, None, float("nan"), " a ")]
    ['0.1', '3', 'True', '', '', 'a']
    """
    if isinstance(value, float | np.floating):
        return "" if np.isnan(value) else repr(float(value)).removesuffix(".0")
    if value is None or type(value).__name__ in ("NAType", "NaTType", "MaskedConstant"):
        return ""
    return tidy(value.decode(errors="replace") if isinstance(value, bytes) else str(value))


def from_frame(frame: Frame, source: str = "DataFrame") -> Table:
    """Columns keep their names, and rows are called by the frame's index."""
    labels = list(frame.columns)
    header = [tidy(str(label)) for label in labels]
    check_names(source, header)
    columns = [
        Column(name, c, [cell_text(value) for value in frame[label]], _is_categorical(frame[label]))
        for c, (name, label) in enumerate(zip(header, labels, strict=True))
    ]
    if not columns or not columns[0].cells:
        raise InputError(f"{source}: there are no {'rows' if columns else 'columns'}.")
    return Table(source, columns, list(getattr(frame, "index", range(len(columns[0].cells)))))


def from_inputs(inputs: object) -> Table:
    """Rows of features. Unless a DataFrame names them, they are `x1`, `x2`, and so on."""
    if is_frame(inputs) and any(isinstance(label, str) for label in inputs.columns):
        return from_frame(inputs, "inputs")
    array = _objects(inputs, "inputs")
    if array.ndim != 2 or not array.size:
        raise InputError(
            f"inputs: expected rows of numbers, all of one length, not shape {array.shape}."
        )
    return _from_array(array, "inputs", lambda c: f"x{c + 1}")


def from_targets(targets: object, rows: int) -> Table:
    """A target or several for each row. Without names of their own they are `d`, or `d1`, `d2`."""
    array = _objects(targets, "targets")
    if array.shape[:1] != (rows,) or not array.size:
        raise InputError(f"targets: expected {rows} rows, as in inputs, not shape {array.shape}.")
    array = array.reshape(rows, -1)
    names = list(targets.columns) if is_frame(targets) else [getattr(targets, "name", None)]
    if not all(isinstance(name, str) and name for name in names):
        names = ["d"] if array.shape[1] == 1 else [f"d{k + 1}" for k in range(array.shape[1])]
    return _from_array(array, "targets", lambda c: str(names[c]))


def _objects(values: object, name: str) -> np.ndarray[Any, Any]:
    try:
        array = np.asarray(values, dtype=object)
    except (TypeError, ValueError):
        raise InputError(f"{name}: expected rows of numbers, all of one length.") from None
    if any(isinstance(value, list | tuple | dict | np.ndarray | complex) for value in array.flat):
        raise InputError(f"{name}: expected rows of numbers, all of one length.")
    return array


def _from_array(array: np.ndarray[Any, Any], source: str, name: Callable[[int], str]) -> Table:
    columns = [Column(name(c), c, _texts(values)) for c, values in enumerate(array.T)]
    return Table(source, columns, range(len(array)), "array")


def _texts(values: Iterable[object]) -> list[str]:
    """In an array, true and false are the numbers 1 and 0."""
    return [cell_text(int(v) if isinstance(v, bool | np.bool_) else v) for v in values]


def _is_categorical(series: object) -> bool:
    return str(getattr(series, "dtype", "")) == "category"
