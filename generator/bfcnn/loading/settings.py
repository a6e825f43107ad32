"""The keys of an experiment file, and what each accepts."""

import math
import tomllib
from collections.abc import Callable, Iterable, Mapping, Sequence
from numbers import Integral, Real
from pathlib import Path
from typing import Any, NamedTuple, TypedDict

from numpy.typing import ArrayLike

from bfcnn.designs import DESIGNS
from bfcnn.experiments.experiment import LOSSES
from bfcnn.experiments.scaling import SCALES
from bfcnn.support.errors import InputError, suggest
from bfcnn.tables.examples import MISSING
from bfcnn.tables.targets import TASKS
from bfcnn.tables.text import read_text

FORMATS = (1, 2)
MOST_ITERATIONS = 2**63 - 1
LARGEST_RATE = 1e5
WEIGHT_KEYS = ("weights", "weights_plus", "weights_minus")


class Settings(TypedDict, total=False):
    """The keyword arguments of `load_experiment`: the experiment file's keys, without sections."""

    targets: Sequence[str]
    features: Sequence[str]
    exclude: Sequence[str]
    encoding: str
    sheet: str
    header: bool
    missing: str
    task: str
    scale: str
    shuffle: bool
    test_fraction: float
    hidden: Sequence[int]
    seed: int
    weights: Sequence[ArrayLike]
    weights_plus: Sequence[ArrayLike]
    weights_minus: Sequence[ArrayLike]
    auto: bool
    loss: str
    learning_rate: float
    batch_size: int
    threshold: float
    max_iterations: int
    design: str
    engine: str
    volume: float
    constants: Mapping[str, float]


class Setting(NamedTuple):
    """A value, and where it was given."""

    value: Any
    place: str


class Given(dict[str, Setting]):
    """The settings that the user made, by key."""

    def value(self, key: str, default: Any) -> Any:
        return self[key].value if key in self else default

    def error(self, key: str, problem: str) -> InputError:
        return InputError(f"{self[key].place if key in self else key}: {problem}")


class _Rule(NamedTuple):
    section: str
    expected: str
    accepts: Callable[[Any], bool]


def _whole(least: int, most: float = math.inf) -> Callable[[Any], bool]:
    return lambda v: isinstance(v, Integral) and not isinstance(v, bool) and least <= int(v) <= most


def _real(within: Callable[[float], bool]) -> Callable[[Any], bool]:
    def accepts(value: Any) -> bool:
        try:
            return isinstance(value, Real) and not isinstance(value, bool) and within(float(value))
        except OverflowError:
            return False

    return accepts


def _one_of(choices: Iterable[str]) -> tuple[str, Callable[[Any], bool]]:
    *others, last = known = list(choices)
    expected = f"{', '.join(map(repr, others))} or {last!r}"
    return expected, lambda v: isinstance(v, str) and v in known


def _list(item: Callable[[Any], bool], least: int = 1) -> Callable[[Any], bool]:
    return lambda v: isinstance(v, list | tuple) and len(v) >= least and all(map(item, v))


def _text(value: Any) -> bool:
    return isinstance(value, str) and bool(value.strip())


def _name(value: Any) -> bool:
    """A column or a sheet may be named by a number."""
    return _text(value) or _whole(0)(value)


_TRUTH = ("true or false", lambda v: isinstance(v, bool))
_POSITIVE = ("a number above 0", _real(lambda v: 0 < v < math.inf))
_FRACTION = ("a number that is at least 0 and below 1", _real(lambda v: 0 <= v < 1))
_SMALL = ("a number above 0 and at most 0.1", _real(lambda v: 0 < v <= 0.1))
_MATRICES = _Rule("network", "a list with one matrix for each layer", _list(lambda _: True))
_RULES = {
    "file": _Rule("data", "a file name", _text),
    "targets": _Rule("data", "a list of column names", _list(_name)),
    "features": _Rule("data", "a list of column names", _list(_name)),
    "encoding": _Rule("data", "the name of an encoding", _text),
    "exclude": _Rule("data", "a list of column names", _list(_name, 0)),
    "sheet": _Rule("data", "the name of a sheet", _name),
    "header": _Rule("data", *_TRUTH),
    "missing": _Rule("data", *_one_of(MISSING)),
    "task": _Rule("data", *_one_of(TASKS)),
    "scale": _Rule("data", *_one_of(SCALES)),
    "shuffle": _Rule("data", *_TRUTH),
    "test_fraction": _Rule("data", *_FRACTION),
    "hidden": _Rule("network", "a list of layer widths, each at least 1", _list(_whole(1), 0)),
    "seed": _Rule("network", "a whole number, at least 0", _whole(0)),
    "weights": _MATRICES,
    "weights_plus": _MATRICES,
    "weights_minus": _MATRICES,
    "auto": _Rule("training", *_TRUTH),
    "loss": _Rule("training", *_one_of(LOSSES)),
    "learning_rate": _Rule(
        "training",
        f"a number above 0 and at most {LARGEST_RATE:,.0f}",
        _real(lambda v: 0 < v <= LARGEST_RATE),
    ),
    "batch_size": _Rule("training", "a whole number, at least 1", _whole(1)),
    "threshold": _Rule("training", *_FRACTION),
    "max_iterations": _Rule(
        "training", "a whole number, at least 0 and below 2⁶³", _whole(0, MOST_ITERATIONS)
    ),
    "design": _Rule("chemistry", *_one_of(DESIGNS)),
    "engine": _Rule("chemistry", "the name of an engine", _text),
    "volume": _Rule("chemistry", *_POSITIVE),
}
CONSTANTS = {name for design in DESIGNS.values() for name in design.constants}
_RULES |= {
    name: _Rule("chemistry", *(_SMALL if name in ("clock_floor", "clock_seed") else _POSITIVE))
    for name in sorted(CONSTANTS)
}
_RULES["switch_reset"] = _Rule("chemistry", "0 or 1", _real(lambda v: v in (0, 1)))
DATA_KEYS = {key for key, rule in _RULES.items() if rule.section == "data"}
_SECTIONS = list(dict.fromkeys(rule.section for rule in _RULES.values()))


def checked(key: str, value: Any, place: str) -> Setting:
    if key not in _RULES:
        raise InputError(f"{place}: unknown key. {suggest(key, _RULES)}")
    if not _RULES[key].accepts(value):
        raise InputError(f"{place}: expected {_RULES[key].expected}, not {value!r:.80}.")
    if key in ("targets", "features", "exclude"):
        value = [str(name) for name in value]
    return Setting(str(value) if key == "sheet" else value, place)


def read_settings(path: Path) -> dict[str, Setting]:
    """The checked keys of an experiment file."""
    text = read_text(path)
    try:
        document = tomllib.loads(text)
    except ValueError as error:
        raise InputError(f"{path}: {error}.") from None
    if (version := document.pop("format", FORMATS[-1])) not in FORMATS:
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
