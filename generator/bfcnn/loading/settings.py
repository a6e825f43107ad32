"""The keys of an experiment file, and what each accepts."""

import math
import tomllib
from collections.abc import Callable, Mapping, Sequence
from numbers import Integral, Real
from pathlib import Path
from typing import Any, NamedTuple, TypedDict

from numpy.typing import ArrayLike

from bfcnn.designs import DESIGNS
from bfcnn.support.errors import InputError, suggest
from bfcnn.tables.table import read_text

FORMAT = 1


class Settings(TypedDict, total=False):
    """The keyword arguments of `load_experiment`: the experiment file's keys, without sections."""

    targets: Sequence[str]
    features: Sequence[str]
    encoding: str
    scale: str
    shuffle: bool
    test_fraction: float
    hidden: Sequence[int]
    seed: int
    weights: Sequence[ArrayLike]
    weights_plus: Sequence[ArrayLike]
    weights_minus: Sequence[ArrayLike]
    learning_rate: float
    batch_size: int
    threshold: float
    max_iterations: int
    design: str
    engine: str
    constants: Mapping[str, float]


class Setting(NamedTuple):
    """A value, and where it was given."""

    value: Any
    place: str


class _Rule(NamedTuple):
    section: str
    expected: str
    accepts: Callable[[Any], bool]


def _whole(least: int) -> Callable[[Any], bool]:
    return lambda v: isinstance(v, Integral) and not isinstance(v, bool) and int(v) >= least


def _real(within: Callable[[float], bool]) -> Callable[[Any], bool]:
    return lambda v: isinstance(v, Real) and not isinstance(v, bool) and within(float(v))


def _list(item: Callable[[Any], bool], least: int = 1) -> Callable[[Any], bool]:
    return lambda v: isinstance(v, list | tuple) and len(v) >= least and all(map(item, v))


def _text(value: Any) -> bool:
    return isinstance(value, str) and bool(value.strip())


_POSITIVE = ("a number above 0", _real(lambda v: 0 < v < math.inf))
_FRACTION = ("a number that is at least 0 and below 1", _real(lambda v: 0 <= v < 1))
_SMALL = ("a number above 0 and at most 0.1", _real(lambda v: 0 < v <= 0.1))
_MATRICES = _Rule("network", "a list with one matrix for each layer", _list(lambda _: True))
_RULES = {
    "file": _Rule("data", "a file name", _text),
    "targets": _Rule("data", "a list of column names", _list(_text)),
    "features": _Rule("data", "a list of column names", _list(_text)),
    "encoding": _Rule("data", "the name of an encoding", _text),
    "scale": _Rule("data", '"minmax" or "none"', lambda v: v in ("minmax", "none")),
    "shuffle": _Rule("data", "true or false", lambda v: isinstance(v, bool)),
    "test_fraction": _Rule("data", *_FRACTION),
    "hidden": _Rule("network", "a list of layer widths, each at least 1", _list(_whole(1), 0)),
    "seed": _Rule("network", "a whole number, at least 0", _whole(0)),
    "weights": _MATRICES,
    "weights_plus": _MATRICES,
    "weights_minus": _MATRICES,
    "learning_rate": _Rule("training", *_POSITIVE),
    "batch_size": _Rule("training", "a whole number, at least 1", _whole(1)),
    "threshold": _Rule("training", *_FRACTION),
    "max_iterations": _Rule("training", "a whole number, at least 0", _whole(0)),
    "design": _Rule("chemistry", " or ".join(map(repr, DESIGNS)), lambda v: v in list(DESIGNS)),
    "engine": _Rule("chemistry", "the name of an engine", _text),
}
CONSTANTS = {name for design in DESIGNS.values() for name in design.constants}
_RULES |= {
    name: _Rule("chemistry", *(_SMALL if name in ("clock_floor", "clock_seed") else _POSITIVE))
    for name in sorted(CONSTANTS)
}
DATA_KEYS = {key for key, rule in _RULES.items() if rule.section == "data"}
_SECTIONS = list(dict.fromkeys(rule.section for rule in _RULES.values()))


def checked(key: str, value: Any, place: str) -> Setting:
    if key not in _RULES:
        raise InputError(f"{place}: unknown key. {suggest(key, _RULES)}")
    if not _RULES[key].accepts(value):
        raise InputError(f"{place}: expected {_RULES[key].expected}, not {value!r:.80}.")
    return Setting(value, place)


def read_settings(path: Path) -> dict[str, Setting]:
    """The checked keys of an experiment file."""
    try:
        document = tomllib.loads(read_text(path))
    except tomllib.TOMLDecodeError as error:
        raise InputError(f"{path}: {error}.") from None
    if (version := document.pop("format", FORMAT)) != FORMAT:
        raise InputError(f"{path}: format {version!r} needs a newer bfcnn.")
    settings = {}
    for section, keys in document.items():
        if section in _RULES:
            raise InputError(f"{path}: {section} belongs under [{_RULES[section].section}].")
        if section not in _SECTIONS or not isinstance(keys, dict):
            raise InputError(f"{path}: unknown section [{section}]. {suggest(section, _SECTIONS)}")
        for key, value in keys.items():
            place = f"{path}, [{section}] {key}"
            if key in _RULES and _RULES[key].section != section:
                raise InputError(f"{place}: this key belongs under [{_RULES[key].section}].")
            settings[key] = checked(key, value, place)
    for key in ("file", "targets"):
        if key not in settings:
            raise InputError(f"{path}: [data] {key} is missing.")
    return settings
