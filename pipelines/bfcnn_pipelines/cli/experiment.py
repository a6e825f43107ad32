"""The flags that describe an experiment."""

from __future__ import annotations

import argparse
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from bfcnn import Experiment


def add_experiment(parser: argparse.ArgumentParser) -> None:
    what = "or, xor, iris, digits; a TOML file; a table with --target; or a run folder"
    parser.add_argument("experiment", metavar="EXPERIMENT", help=what)
    table = parser.add_argument_group("the table (CSV, TSV, spaced text, ARFF or .xlsx)")
    add = table.add_argument
    add("--target", dest="targets", action="append", metavar="COLUMN", help="may be repeated")
    add("--features", nargs="+", metavar="COLUMN", help="default: all but ids, free text and dates")
    add("--exclude", nargs="+", action="extend", metavar="COLUMN", help="columns to leave out")
    add("--task", metavar="NAME", help="classification or regression (default: by the target)")
    add("--missing", metavar="HOW", help="for missing cells: fill (the default), drop or refuse")
    add("--scale", metavar="HOW", help="minmax (the default), standard or none")
    add("--test-fraction", type=float, metavar="F", help="the share of rows to hold out")
    add_reading(table)
    add = parser.add_argument_group("settings, which override the experiment's").add_argument
    add("--auto", action="store_true", default=None, help="choose the settings that are not given")
    add("--design", metavar="NAME", help="precise (the default), bimolecular or paper")
    add("--hidden", type=_widths, nargs="+", metavar="N", help="layer widths: 8, 8,4 or none")
    add("--loss", metavar="NAME", help="squared or cross-entropy (default: the design's)")
    add("--threshold", type=float, metavar="E", help="errors below it cause no update")
    add("--learning-rate", type=float, metavar="R", help="default: the design's, 0.9 for precise")
    add("--batch-size", type=int, metavar="N", help="rows in each iteration")
    add("--max-iterations", type=int, metavar="N", help="0 evaluates the initial weights")
    add("--seed", type=int, metavar="N", help="for the weights, the order and the held-out rows")
    add(
        "--constant",
        dest="constants",
        type=_constant,
        action="append",
        metavar="NAME=VALUE",
        help="one of the design's constants; may be repeated",
    )


def add_reading(parser: argparse._ActionsContainer) -> None:
    """The flags that say how to read a table's file."""
    add = parser.add_argument
    add("--sheet", metavar="NAME", help="the sheet of a workbook (default: the first)")
    add("--header", action=argparse.BooleanOptionalAction, help="whether a row names the columns")
    add("--encoding", metavar="NAME", help="the table's code page, such as cp1251")


def _constant(text: str) -> tuple[str, float]:
    name, _, value = text.partition("=")
    try:
        return name.strip(), float(value)
    except ValueError:
        raise argparse.ArgumentTypeError(f"expected NAME=NUMBER, not {text!r}") from None


def _widths(text: str) -> list[int]:
    try:
        return [] if text == "none" else [int(word) for word in text.split(",")]
    except ValueError:
        raise argparse.ArgumentTypeError(f"expected widths such as 8,4, not {text!r}") from None


def experiment_from(options: argparse.Namespace) -> Experiment:
    from bfcnn import load_experiment
    from bfcnn.loading.settings import Settings

    # Otherwise the engine is for the command to apply, but `auto` must know that it is settled.
    later = ("volume",) if options.auto else ("engine", "volume")
    given: Any = {
        key: value
        for key, value in vars(options).items()
        if key in Settings.__annotations__ and key not in later and value is not None
    }
    if "hidden" in given:
        given["hidden"] = [width for word in given["hidden"] for width in word]
    if "constants" in given:
        given["constants"] = dict(given["constants"])
    return load_experiment(options.experiment, **given)
