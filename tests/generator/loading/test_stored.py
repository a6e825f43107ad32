"""`experiment.json` in each format, whole and damaged."""

import json

import pytest

from bfcnn import InputError, load_experiment
from bfcnn.loading.stored import differences, to_json
from support import FIXTURES

SOURCES = {1: "cells.toml", 2: "cultures.toml"}


def changed(folder, version, keys, value):
    """A folder with the fixture's experiment, in which one value is replaced."""
    path = FIXTURES / f"format{version}" / "run" / "experiment.json"
    inner = fields = json.loads(path.read_text("utf-8"))
    *outer, last = [int(key) if key.isdecimal() else key for key in keys.split(".")]
    for key in outer:
        inner = inner[key]
    inner[last] = value
    (folder / "experiment.json").write_text(json.dumps(fields))
    return folder


@pytest.mark.parametrize("version", SOURCES)
def test_a_stored_experiment_is_the_one_that_its_file_gives(version, tmp_path):
    folder = FIXTURES / f"format{version}"
    stored, fresh = load_experiment(folder / "run"), load_experiment(folder / SOURCES[version])
    assert differences(stored, fresh) == []
    assert stored.data.preparation.features == fresh.data.preparation.features
    assert differences(stored, load_experiment(folder / SOURCES[version], seed=1)) == ["seed"]
    (tmp_path / "experiment.json").write_text(to_json(stored))
    assert to_json(load_experiment(tmp_path)) == to_json(stored)


BOTH = [
    ("learning_rate", -1),
    ("batch_size", 0),
    ("threshold", "0.1"),
    ("max_iterations", 10**30),
    ("seed", None),
    ("design", "other"),
    ("engine", 3),
    ("name", None),
    ("format", "1"),
    ("volume", -5),
    ("surplus", 1),
    ("constants.clock_rate", 0),
    ("constants.preset", 1),
    ("constants", []),
    ("weights.plus.0.0.0", -1),
    ("weights.minus.0", [[1]]),
    ("data.inputs.0.0", float("nan")),
    ("data.inputs.0", [1]),
    ("data.targets.0.0", 7),
    ("data.train.0", 99),
    ("data.train", []),
    ("data.test", [0]),
    ("data.span.0", 0),
    ("data.features", ["a"]),
    ("data.classes", ["a", "b", "c"]),
    ("data", None),
]
NEWER = [
    ("loss", "hinge"),
    ("learning_rate", 1e6),
    ("data.task", "ranking"),
    ("data.target_span.0", -1),
    ("data.preparation.features.0.median", "x"),
    ("data.preparation.features.1.categories", ["LB"]),
    ("data.preparation.layout", []),
    ("data.preparation.dropped", [40]),
]


@pytest.mark.parametrize(
    ("version", "keys", "value"), [*((1, *c) for c in BOTH), *((2, *c) for c in BOTH + NEWER)]
)
def test_a_damaged_value_is_refused_with_the_files_name(tmp_path, version, keys, value):
    with pytest.raises(InputError, match=r"experiment\.json"):
        load_experiment(changed(tmp_path, version, keys, value))


def test_a_later_format_is_named_and_an_earlier_rate_still_opens(tmp_path):
    with pytest.raises(InputError, match="format 3 needs a newer bfcnn"):
        load_experiment(changed(tmp_path, 2, "format", 3))
    assert load_experiment(changed(tmp_path, 1, "learning_rate", 1e6)).learning_rate == 1e6
