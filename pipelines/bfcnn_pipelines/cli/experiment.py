"""The flags that describe an experiment."""

from __future__ import annotations

import argparse
from typing import TYPE_CHECKING, Any

from bfcnn_pipelines.cli.flags import add_encoding

if TYPE_CHECKING:
    from bfcnn import Experiment


def add_experiment(parser: argparse.ArgumentParser) -> None:
    what = "or, xor, iris, digits; a TOML file; a CSV file with --target; or a run folder"
    parser.add_argument("experiment", metavar="EXPERIMENT", help=what)
    add = parser.add_argument_group("settings, which override the experiment's").add_argument
    add("--target", dest="targets", action="append", metavar="COLUMN", help="may be repeated")
    add("--features", nargs="+", metavar="COLUMN", help="default: all other columns")
    add("--design", metavar="NAME", help="precise (the default), bimolecular or paper")
    add("--hidden", type=_widths, nargs="+", metavar="N", help="layer widths: 8, 8,4 or none")
    add("--threshold", type=float, metavar="E", help="errors below it cause no update")
    add("--learning-rate", type=float, metavar="R", help="default: 0.9")
    add("--batch-size", type=int, metavar="N", help="rows in each iteration")
    add("--max-iterations", type=int, metavar="N", help="0 evaluates the initial weights")
    add("--test-fraction", type=float, metavar="F", help="the share of rows to hold out")
    add("--seed", type=int, metavar="N", help="for the weights, the order and the held-out rows")
    add_encoding(parser)


def _widths(text: str) -> list[int]:
    try:
        return [] if text == "none" else [int(word) for word in text.split(",")]
    except ValueError:
        raise argparse.ArgumentTypeError(f"expected widths such as 8,4, not {text!r}") from None


def experiment_from(options: argparse.Namespace) -> Experiment:
    from bfcnn import load_experiment
    from bfcnn.loading.settings import Settings

    given: Any = {
        key: value
        for key, value in vars(options).items()
        if key in Settings.__annotations__ and key not in ("engine", "volume") and value is not None
    }
    if "hidden" in given:
        given["hidden"] = [width for word in given["hidden"] for width in word]
    return load_experiment(options.experiment, **given)
