"""The command line. Each command is a thin call of a public function, imported when it runs."""

import argparse
import io
import logging
import os
import shlex
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import Any

STUDIES = ("convergence", "phase-length", "rate-noise", "molecules")


def main(arguments: Sequence[str] | None = None) -> int:
    """Exit status: 0 done, 2 bad input, 1 anything else."""
    words = list(sys.argv[1:] if arguments is None else arguments)
    options = _parser().parse_args(words)
    options.typed = _as_typed(words)
    from bfcnn.support.errors import BfcnnError, InputError

    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="replace")
    notes = logging.StreamHandler()
    notes.setFormatter(logging.Formatter("note: %(message)s"))
    logging.getLogger("bfcnn").addHandler(notes)
    try:
        commands = import_module("bfcnn_pipelines.cli.commands")
        return int(getattr(commands, f"run_{options.command}")(options) or 0)
    except BfcnnError as error:
        print(f"bfcnn: {error}", file=sys.stderr)
        return 2 if isinstance(error, InputError) else 1
    except KeyboardInterrupt:
        advice = {"train": " Add --resume to go on.", "study": " Run it again to go on."}
        print(f"bfcnn: interrupted.{advice.get(options.command, '')}", file=sys.stderr)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except OSError as error:
        print(f"bfcnn: {error.filename or 'error'}: {error.strerror or error}.", file=sys.stderr)
    finally:
        logging.getLogger("bfcnn").removeHandler(notes)
    return 1


def _as_typed(words: list[str]) -> str:
    """The command, less what does not shape the result, so that equal runs give equal reports."""
    kept = [
        "RUN" if before == "--out" else "--out=RUN" if word.startswith("--out=") else word
        for before, word in zip(["", *words], words, strict=False)
        if word not in ("--resume", "--force")
    ]
    return shlex.join(["bfcnn", *kept])


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: Any, **__: Any) -> None:
        print("bfcnn", import_module("bfcnn").__version__)
        parser.exit()


def _numbers(text: str) -> list[float]:
    try:
        return [float(word) for word in text.split(",")]
    except ValueError:
        raise argparse.ArgumentTypeError(f"expected numbers such as 1,2.5, not {text!r}") from None


def _widths(text: str) -> list[int]:
    try:
        return [] if text == "none" else [int(word) for word in text.split(",")]
    except ValueError:
        raise argparse.ArgumentTypeError(f"expected widths such as 8,4, not {text!r}") from None


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="bfcnn",
        description="Compile a neural network and its training into mass-action chemistry.",
        epilog="Start with: bfcnn reproduce, or: bfcnn train xor --out run",
    )
    parser.add_argument("--version", action=_Version, nargs=0, help="print the version")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, purpose: str) -> argparse.ArgumentParser:
        return commands.add_parser(name, help=purpose, description=purpose, allow_abbrev=False)

    reproduce = command("reproduce", "run the paper's case study and compare it with the print")
    _add_folder(reproduce, "results/paper")

    build = command("build", "write the model files without training")
    _add_experiment(build)
    _add_folder(build, "results/NAME")

    train = command("train", "train in simulated chemistry and write a run folder")
    _add_experiment(train)
    _add_folder(train, "results/NAME")
    _add_engine(train, "the experiment's, usually roadrunner")
    train.add_argument("--resume", action="store_true", help="continue the run in the folder")

    predict = command("predict", "run new rows through the trained chemistry; prints CSV")
    predict.add_argument("run", metavar="RUN", help="a run folder")
    predict.add_argument("file", metavar="FILE.csv", help="a table with the run's feature columns")
    _add_encoding(predict)
    _add_engine(predict, "the run's")

    heatmap = command("heatmap", "draw the decision surface from the feedforward chemistry")
    heatmap.add_argument("run", metavar="RUN", help="a run folder")
    heatmap.add_argument("--out", metavar="DIR", help="where to write (default: the run folder)")
    heatmap.add_argument("--resolution", type=int, default=10, metavar="N", help="default: 10")
    heatmap.add_argument("--features", nargs=2, metavar="NAME", help="default: the first two")
    _add_engine(heatmap, "the run's")

    verify = command("verify", "validate the files and compare the installed tools on them")
    _add_experiment(verify)

    study = command("study", "measure convergence, or what the chemistry tolerates")
    study.add_argument("kind", choices=STUDIES, metavar="KIND", help=", ".join(STUDIES))
    _add_experiment(study)
    _add_folder(study, "results/NAME-KIND")
    study.add_argument("--levels", type=_numbers, metavar="A,B", help="doses, spreads or volumes")
    study.add_argument("--members", type=int, metavar="N", help="seeds at each level")
    study.add_argument("--accuracy", type=float, metavar="E", help="for phase-length; default 1e-3")
    _add_engine(study, "the experiment's; only rate-noise has a choice")
    study.add_argument("--workers", type=int, metavar="N", help="default: one for each core")
    study.add_argument("--scheduler", metavar="ADDRESS", help="run on this Dask cluster")
    return parser


def _add_experiment(parser: argparse.ArgumentParser) -> None:
    what = "or, xor, iris, digits; a TOML file; a CSV file with --target; or a run folder"
    parser.add_argument("experiment", metavar="EXPERIMENT", help=what)
    add = parser.add_argument_group("settings, which override the experiment's").add_argument
    add("--target", dest="targets", action="append", metavar="COLUMN", help="may be repeated")
    add("--features", nargs="+", metavar="COLUMN", help="default: all other columns")
    add("--design", metavar="NAME", help="precise (the default) or paper")
    add("--hidden", type=_widths, nargs="+", metavar="N", help="layer widths: 8, 8,4 or none")
    add("--threshold", type=float, metavar="E", help="errors below it cause no update")
    add("--learning-rate", type=float, metavar="R", help="default: 0.9")
    add("--batch-size", type=int, metavar="N", help="rows in each iteration")
    add("--max-iterations", type=int, metavar="N", help="0 evaluates the initial weights")
    add("--test-fraction", type=float, metavar="F", help="the share of rows to hold out")
    add("--seed", type=int, metavar="N", help="for the weights, the order and the held-out rows")
    _add_encoding(parser)


def _add_folder(parser: argparse.ArgumentParser, default: str) -> None:
    parser.add_argument("--out", metavar="DIR", help=f"where to write (default: {default})")
    parser.add_argument("--force", action="store_true", help="replace results that are there")


def _add_engine(parser: argparse.ArgumentParser, default: str) -> None:
    parser.add_argument(
        "--engine", metavar="NAME", help=f"roadrunner or phased (default: {default})"
    )


def _add_encoding(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--encoding", metavar="NAME", help="the table's code page, such as cp1251")
