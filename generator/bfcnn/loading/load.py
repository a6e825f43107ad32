"""From a name, a file, a DataFrame or arrays to an experiment."""

from __future__ import annotations

import logging
import os
from collections.abc import Mapping
from dataclasses import replace
from importlib.resources import files
from pathlib import Path
from typing import Any, Unpack

import numpy as np
from numpy.typing import ArrayLike

from bfcnn.designs import DESIGNS
from bfcnn.experiments.experiment import Experiment
from bfcnn.loading.auto import choose
from bfcnn.loading.data import Data, make_dataset, note_extremes, read_examples, with_scale
from bfcnn.loading.resolve import generators, resolve
from bfcnn.loading.settings import (
    CONSTANTS,
    DATA_KEYS,
    WEIGHT_KEYS,
    Given,
    Setting,
    Settings,
    checked,
    read_settings,
)
from bfcnn.loading.stored import read_experiment
from bfcnn.loading.weights import stated_matrices
from bfcnn.support.errors import InputError, option, suggest
from bfcnn.tables.examples import Examples
from bfcnn.tables.memory import Frame, is_frame

log = logging.getLogger("bfcnn")

BUILT_IN = ("or", "xor", "iris", "digits")

Source = str | os.PathLike[str] | Frame | tuple[ArrayLike | Frame, ArrayLike | Frame]


def data_file(name: str) -> Path:
    """A file that ships with the package."""
    return Path(str(files("bfcnn.data") / name))


def load_experiment(source: Source, **settings: Unpack[Settings]) -> Experiment:
    """Make an experiment from a built-in name, a file, a DataFrame or `(inputs, targets)`.

    The file is an experiment in TOML, or a table. A table or a DataFrame needs `targets`. A folder
    that `build` or `train` wrote gives the experiment that it was made from. `settings` are the
    experiment file's keys and override it; `constants` holds the rate and clock constants of
    `[chemistry]`. Raises `InputError`.
    """
    flat: dict[str, Any] = dict(settings)
    constants = flat.pop("constants", {})
    if not isinstance(constants, Mapping):
        raise InputError(f"constants: expected names with their values, not {constants!r:.80}.")
    flat |= constants
    given = Given({key: checked(key, value, key) for key, value in flat.items()})
    if isinstance(source, tuple):
        return _from_data("arrays", source, given)
    if is_frame(source):
        return _from_data("frame", source, given)
    if not isinstance(source, str | os.PathLike):
        expected = "a name, a path, a DataFrame or the tuple (inputs, targets)"
        raise InputError(f"source: expected {expected}, not {type(source).__name__}.")
    name = os.fspath(source)
    path = data_file(f"{name}.toml") if source in BUILT_IN else Path(name)
    if not path.exists():
        advice = "" if path.suffix else f" It is no built-in experiment. {suggest(name, BUILT_IN)}"
        raise InputError(f"{name}: there is no such file.{advice}")
    if path.is_dir():
        return _stored(path, given)
    if path.suffix.lower() != ".toml":
        return _from_data(path.stem, path, given)
    stated = read_settings(path)
    given = _merge(_suitable(stated, given) if source in BUILT_IN else stated, given)
    return _from_data(path.stem, path.parent / given["file"].value, given)


def as_experiment(source: Experiment | Source) -> Experiment:
    return source if isinstance(source, Experiment) else load_experiment(source)


def folder_of(source: Experiment | Source) -> Path | None:
    """The folder that `source` names, if it names one."""
    if not isinstance(source, str | os.PathLike) or source in BUILT_IN:
        return None
    return Path(source) if Path(source).is_dir() else None


def _stored(folder: Path, given: Given) -> Experiment:
    for key in sorted(set(given) - {"max_iterations", "engine", "volume"}):
        raise given.error(key, f"the experiment in {folder} is fixed. Start from its source file.")
    return replace(read_experiment(folder), **{key: given[key].value for key in given})


def _suitable(built_in: dict[str, Setting], flags: Given) -> dict[str, Setting]:
    """A built-in experiment's settings give way to another design's defaults, and to `auto`."""
    design = DESIGNS[flags.value("design", "precise")]
    if design.built_in_settings and not flags.value("auto", False):
        return built_in
    return {key: setting for key, setting in built_in.items() if key in DATA_KEYS}


def _merge(file: dict[str, Setting], flags: Given) -> Given:
    """Flags override the file, and make void what in it was meant for another shape or design."""
    stored = Given(file)
    void: list[str] = []
    if "hidden" in flags and list(flags["hidden"].value) != stored.value("hidden", None):
        void += WEIGHT_KEYS
    if any(key in flags for key in WEIGHT_KEYS):
        void += (*WEIGHT_KEYS, "hidden")
    if "design" in flags and flags["design"].value != stored.value("design", "precise"):
        void += CONSTANTS - set(DESIGNS[flags["design"].value].constants)
    return Given({key: setting for key, setting in file.items() if key not in void} | flags)


def _from_data(name: str, source: Data, given: Given) -> Experiment:
    first_layers = [matrices[0] for matrices in stated_matrices(given).values()]
    examples = read_examples(source, given, first_layers[0].shape[1] - 1 if first_layers else None)
    if not first_layers:
        _require_two_classes(examples)
    rng, _ = generators(int(given.value("seed", 0)))
    place, unscaled = examples.table.source, make_dataset(examples, given, rng)
    by_default = "scale" not in given
    if given.value("auto", False):
        given = choose(unscaled, given, place)
    design = DESIGNS[given.value("design", "precise")]
    data = with_scale(unscaled, given.value("scale", design.scale))
    experiment = resolve(name, place, data, given)
    note_extremes(data, place)
    if first_layers and by_default and (data.offset.any() or (data.span != 1).any()):
        log.warning(
            "%s: the given weights meet scaled inputs, since the default scale is %r. "
            "If they were made for the table's own units, use %s.",
            *(place, data.scale, option("scale", "none")),
        )
    return experiment


def _require_two_classes(examples: Examples) -> None:
    targets = examples.targets
    values = np.unique(targets.values)
    if len(targets.values) > 1 and len(values) == 1 and values[0] in (0, 1):
        raise InputError(
            f"{examples.table.source}, column {targets.columns[0]!r}: there is a single class, "
            f"{values[0]:g}. Two are needed."
        )
