"""The commands and their flags."""

import argparse
from importlib import import_module
from typing import Any

from bfcnn_pipelines.cli import dna, study
from bfcnn_pipelines.cli.experiment import add_experiment, add_reading
from bfcnn_pipelines.cli.flags import add_engine, add_folder, add_volume


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: Any, **__: Any) -> None:
        print("bfcnn", import_module("bfcnn").__version__)
        parser.exit()


def make_parser() -> argparse.ArgumentParser:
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
    add_folder(reproduce, "results/paper")

    build = command("build", "write the model files without training")
    add_experiment(build)
    add_folder(build, "results/NAME")
    add_volume(build, "to write models that count molecules")

    train = command("train", "train in simulated chemistry and write a run folder")
    add_experiment(train)
    add_folder(train, "results/NAME")
    add_engine(train, "the experiment's, usually roadrunner")
    add_volume(train, "for the engine stochastic")
    train.add_argument("--light", action="store_true", help="leave out the model files")
    train.add_argument("--resume", action="store_true", help="continue the run in the folder")

    predict = command("predict", "run new rows through the trained chemistry; prints CSV")
    predict.add_argument("run", metavar="RUN", help="a run folder")
    predict.add_argument("file", metavar="TABLE", help="a table with the run's feature columns")
    add_reading(predict)
    add_engine(predict, "the run's")

    heatmap = command("heatmap", "draw the decision surface from the feedforward chemistry")
    heatmap.add_argument("run", metavar="RUN", help="a run folder")
    heatmap.add_argument("--out", metavar="DIR", help="where to write (default: the run folder)")
    heatmap.add_argument("--resolution", type=int, default=10, metavar="N", help="default: 10")
    heatmap.add_argument("--features", nargs=2, metavar="NAME", help="default: the first two")
    heatmap.add_argument("--force", action="store_true", help="replace changed files")
    add_engine(heatmap, "the run's")

    verify = command("verify", "validate the files and compare the installed tools on them")
    add_experiment(verify)

    dna.add_flags(command("dna", "lower a network to DNA, and see what building it would take"))
    study.add_flags(command("study", "measure convergence, or what the chemistry tolerates"))
    return parser
