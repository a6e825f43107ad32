"""The data of a stored experiment, checked. A fault raises `ValueError`, `KeyError` or the like."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from bfcnn.experiments.dataset import Dataset, Rows
from bfcnn.experiments.scaling import SCALES
from bfcnn.support.arrays import Array
from bfcnn.tables.examples import MISSING
from bfcnn.tables.preparation import Feature, Preparation
from bfcnn.tables.targets import CLASSIFICATION, TASKS


def dataset_from_fields(fields: dict[str, Any], version: int) -> Dataset:
    """Format 1 knew only numeric features, and targets in [0, 1]."""
    features, targets = _names(fields, "features"), _names(fields, "target_columns")
    classes, rows = _names(fields, "classes", least=0), len(fields["inputs"])
    _require(len(classes) != 1 and (len(targets) == 1 or not classes), "classes", "two or none")
    outputs = (1 if len(classes) == 2 else len(classes)) or len(targets)
    common: dict[str, Any] = {
        "features": features,
        "target_columns": targets,
        "classes": classes,
        "inputs": _numbers(fields, "inputs", rows, len(features)),
        "targets": _numbers(fields, "targets", rows, outputs),
        "train": _rows(fields, "train", rows),
        "test": _rows(fields, "test", rows),
        "offset": _numbers(fields, "offset", len(features)),
        "span": _spans(fields, "span", len(features)),
    }
    train = common["train"]
    _require(len(train) and not set(train) & set(common["test"]), "train", "rows not in test")
    taught = common["targets"][train]
    _require(((taught >= 0) & (taught <= 1)).all(), "targets", "numbers in [0, 1]")
    if version == 1:
        return Dataset.of_numbers(**common)
    preparation = _preparation(fields["preparation"], rows)
    _require(preparation.inputs == features, "preparation", "the columns that give the features")
    return Dataset(
        **common,
        task=_one_of(fields, "task", [CLASSIFICATION] if classes else TASKS),
        scale=_one_of(fields, "scale", SCALES),
        target_offset=_numbers(fields, "target_offset", outputs),
        target_span=_spans(fields, "target_span", outputs),
        preparation=preparation,
    )


def _preparation(fields: dict[str, Any], rows: int) -> Preparation:
    features = [
        Feature(f["name"], float(_numbers(f, "median")), _names(f, "categories", 0), f["gaps"])
        for f in fields["features"]
    ]
    _require(all(type(f.gaps) is int and f.gaps >= 0 for f in features), "gaps", "a count")
    layout, left_out = fields["layout"], fields["left_out"]
    texts = [*layout, *left_out.keys(), *left_out.values()]
    _require(all(isinstance(text, str) for text in texts), "layout and left_out", "text")
    _require(all(f.name in layout for f in features), "layout", "every feature's column")
    _require(isinstance(fields["named"], bool), "named", "true or false")
    dropped = _rows(fields, "dropped", rows + len(fields["dropped"])).tolist()
    missing = _one_of(fields, "missing", MISSING)
    return Preparation(features, layout, fields["named"], missing, left_out, dropped)


def _require(holds: object, key: str, expected: str) -> None:
    if not holds:
        raise ValueError(f"{key}: expected {expected}")


def _one_of(fields: dict[str, Any], key: str, choices: Sequence[str]) -> str:
    _require(fields[key] in choices, key, " or ".join(map(repr, choices)))
    return str(fields[key])


def _names(fields: dict[str, Any], key: str, least: int = 1) -> list[str]:
    names = fields[key]
    texts = isinstance(names, list) and all(isinstance(name, str) for name in names)
    _require(texts and least <= len(names) == len(set(names)), key, "a list of different names")
    return list(names)


def _numbers(fields: dict[str, Any], key: str, *shape: int) -> Array:
    expected = f"finite numbers of shape {shape}"
    try:
        values = np.array(fields[key])
    except ValueError:
        raise ValueError(f"{key}: expected {expected}") from None
    fitting = values.dtype.kind in "if" and values.shape == shape
    _require(fitting and np.isfinite(values).all(), key, expected)
    return values.astype(float)


def _spans(fields: dict[str, Any], key: str, count: int) -> Array:
    spans = _numbers(fields, key, count)
    _require((spans > 0).all(), key, "numbers above 0")
    return spans


def _rows(fields: dict[str, Any], key: str, count: int) -> Rows:
    rows = fields[key]
    inside = isinstance(rows, list) and all(type(r) is int and 0 <= r < count for r in rows)
    _require(inside and len(set(rows)) == len(rows), key, f"different rows from 0 to {count - 1}")
    return np.array(rows, np.intp)
