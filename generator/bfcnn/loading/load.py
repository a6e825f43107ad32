"""From a name, a file or arrays to an experiment: defaults, and checks across the settings."""

from __future__ import annotations

import logging
import os
from dataclasses import replace
from importlib.resources import files
from itertools import pairwise
from pathlib import Path
from typing import Any, Unpack

import numpy as np
from numpy.typing import ArrayLike

from bfcnn.designs import DESIGNS
from bfcnn.designs.design import Size
from bfcnn.experiments.dataset import Dataset, hold_out, minmax
from bfcnn.experiments.experiment import Experiment
from bfcnn.experiments.weights import Weights
from bfcnn.loading.examples import Examples, from_arrays, from_table, matrix
from bfcnn.loading.settings import CONSTANTS, DATA_KEYS, Setting, Settings, checked, read_settings
from bfcnn.loading.stored import read_experiment
from bfcnn.support.arrays import Array
from bfcnn.support.errors import InputError, suggest
from bfcnn.tables.table import read_table

log = logging.getLogger("bfcnn")

BUILT_IN = ("or", "xor", "iris", "digits")
MAX_REACTIONS = 2_000_000
LARGE_INPUT = 1000

Source = str | os.PathLike[str] | tuple[ArrayLike, ArrayLike]

_WEIGHT_KEYS = ("weights", "weights_plus", "weights_minus")


def data_file(name: str) -> Path:
    """A file that ships with the package."""
    return Path(str(files("bfcnn.data") / name))


def load_experiment(source: Source, **settings: Unpack[Settings]) -> Experiment:
    """Make an experiment from a built-in name, a TOML or CSV file, or `(inputs, targets)`.

    A folder that `build` or `train` wrote gives the experiment that it was made from.
    `settings` are the experiment file's keys and override it; `constants` holds the rate and
    clock constants of `[chemistry]`. A CSV file needs `targets`. Raises `InputError`.
    """
    flat: dict[str, Any] = dict(settings)
    flat |= flat.pop("constants", {})
    given = _Given({key: checked(key, value, key) for key, value in flat.items()})
    if isinstance(source, tuple):
        return _resolve("arrays", from_arrays(*source), given)
    name = os.fspath(source)
    path = table = data_file(f"{name}.toml") if source in BUILT_IN else Path(name)
    if not path.exists():
        advice = "" if path.suffix else f" It is no built-in experiment. {suggest(name, BUILT_IN)}"
        raise InputError(f"{name}: there is no such file.{advice}")
    if path.is_dir():
        return _stored(path, given)
    if path.suffix.lower() == ".toml":
        stated = read_settings(path)
        if source in BUILT_IN and not DESIGNS[given.value("design", "precise")].built_in_settings:
            stated = {key: setting for key, setting in stated.items() if key in DATA_KEYS}
        given = _merge(stated, given)
        table = path.parent / given["file"].value
    elif "targets" not in given:
        raise InputError(f"{name}: name the column to learn with --target COLUMN.")
    targets, features = given["targets"].value, given.value("features", None)
    rows = read_table(table, [*targets, *(features or ())], given.value("encoding", None))
    return _resolve(path.stem, from_table(rows, targets, features), given)


def as_experiment(source: Experiment | Source) -> Experiment:
    return source if isinstance(source, Experiment) else load_experiment(source)


def folder_of(source: Experiment | Source) -> Path | None:
    """The folder that `source` names, if it names one."""
    if isinstance(source, Experiment | tuple) or source in BUILT_IN:
        return None
    return Path(source) if Path(source).is_dir() else None


class _Given(dict[str, Setting]):
    def value(self, key: str, default: Any) -> Any:
        return self[key].value if key in self else default

    def error(self, key: str, problem: str) -> InputError:
        return InputError(f"{self[key].place if key in self else key}: {problem}")


def _stored(folder: Path, given: _Given) -> Experiment:
    for key in sorted(set(given) - {"max_iterations", "engine"}):
        raise given.error(key, f"the experiment in {folder} is fixed. Start from its source file.")
    return replace(read_experiment(folder), **{key: given[key].value for key in given})


def _merge(file: dict[str, Setting], flags: _Given) -> _Given:
    """Flags override the file, and make void what in it was meant for another shape or design."""
    stored = _Given(file)
    void: list[str] = []
    if "hidden" in flags and list(flags["hidden"].value) != stored.value("hidden", None):
        void += _WEIGHT_KEYS
    if any(key in flags for key in _WEIGHT_KEYS):
        void += (*_WEIGHT_KEYS, "hidden")
    if "design" in flags and flags["design"].value != stored.value("design", "precise"):
        void += CONSTANTS - set(DESIGNS[flags["design"].value].constants)
    return _Given({key: setting for key, setting in file.items() if key not in void} | flags)


def _resolve(name: str, examples: Examples, given: _Given) -> Experiment:
    design_name, seed = given.value("design", "precise"), int(given.value("seed", 0))
    design = DESIGNS[design_name]
    for key in sorted(CONSTANTS & set(given) - set(design.constants)):
        advice = suggest(key, design.constants)
        raise given.error(key, f"the {design_name} design has no such constant. {advice}")

    split_rng, weight_rng = np.random.default_rng(seed).spawn(2)
    data = _dataset(examples, given, split_rng)
    if (largest := np.abs(data.scaled(data.inputs[data.train])).max()) > LARGE_INPUT:
        log.warning(
            '%s: inputs up to %g make the reactions stiff and the run slow. Use scale = "minmax".',
            *(examples.source, largest),
        )
    rows = len(data.train)
    chosen = {**design.constants, **design.defaults(data)}
    chosen |= {key: setting.value for key, setting in given.items()}
    for key, problem in design.objections(chosen, rows):
        raise given.error(key, problem)
    batch = min(int(chosen["batch_size"]), rows)

    stated = {key: _matrices(given[key]) for key in _WEIGHT_KEYS if key in given}
    inputs, outputs = len(data.features), data.targets.shape[1]
    hidden = chosen["hidden"]
    for matrices in stated.values():
        hidden = [len(m) for m in matrices[:-1]]
    widths = [inputs, *map(int, given.value("hidden", hidden)), outputs]
    size = design.count_reactions(Size(widths, rows, batch, sum(data.signed)))
    if size > MAX_REACTIONS:
        raise InputError(
            f"{examples.source}: the model would have about {size:,} reactions, and the limit is "
            f"{MAX_REACTIONS:,}. Use fewer rows, columns or hidden units, or a smaller batch."
        )
    if stated:
        weights = _stated_weights(stated, widths, given)
    else:
        _require_two_classes(examples)
        weights = design.initial_weights(widths, data.scaled(data.inputs[data.train]), weight_rng)
    return Experiment(
        name=name,
        data=data,
        weights=weights,
        seed=seed,
        learning_rate=float(chosen["learning_rate"]),
        batch_size=batch,
        threshold=float(chosen["threshold"]),
        max_iterations=int(chosen["max_iterations"]),
        design=design_name,
        engine=given.value("engine", "roadrunner"),
        constants={key: float(chosen[key]) for key in design.constants},
    )


def _dataset(examples: Examples, given: _Given, rng: np.random.Generator) -> Dataset:
    test = hold_out(examples.targets, given.value("test_fraction", 0.0), rng)
    train = np.setdiff1d(np.arange(len(examples.inputs)), test)
    if not len(train):
        raise given.error("test_fraction", "it leaves no row to train on.")
    if given.value("shuffle", True):
        train = rng.permutation(train)
    offset, span = minmax(examples.inputs[train])
    if given.value("scale", "minmax") == "none":
        offset, span = np.zeros_like(offset), np.ones_like(span)
    return Dataset(
        features=examples.features,
        target_columns=examples.target_columns,
        classes=examples.classes,
        inputs=examples.inputs,
        targets=examples.targets,
        train=train,
        test=test,
        offset=offset,
        span=span,
    )


def _require_two_classes(examples: Examples) -> None:
    values = np.unique(examples.targets)
    if len(examples.targets) > 1 and len(values) == 1 and values[0] in (0, 1):
        raise InputError(
            f"{examples.source}, column {examples.target_columns[0]!r}: there is a single class, "
            f"{values[0]:g}. Two are needed."
        )


def _matrices(setting: Setting) -> list[Array]:
    return [matrix(m, f"{setting.place}, layer {n}") for n, m in enumerate(setting.value, 1)]


def _stated_weights(stated: dict[str, list[Array]], widths: list[int], given: _Given) -> Weights:
    if set(stated) not in ({"weights"}, {"weights_plus", "weights_minus"}):
        problem = "give either weights, or both weights_plus and weights_minus."
        raise given.error(next(iter(stated)), problem)
    shapes = [(width, below + 1) for below, width in pairwise(widths)]
    for key, matrices in stated.items():
        if (found := [m.shape for m in matrices]) != shapes:
            raise given.error(
                key,
                f"a {'-'.join(map(str, widths))} network needs matrices of shape {shapes} (one row "
                f"for each unit, bias last), not {found}.",
            )
        if key != "weights" and any((m < 0).any() for m in matrices):
            raise given.error(key, "a rail is a concentration and cannot be negative.")
    if "weights" in stated:
        return Weights.from_signed(stated["weights"])
    return Weights(stated["weights_plus"], stated["weights_minus"])
