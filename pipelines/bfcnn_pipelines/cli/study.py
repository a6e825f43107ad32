"""The command `study`."""

import argparse

import bfcnn_pipelines as pipelines
from bfcnn_pipelines.cli.experiment import add_experiment, experiment_from
from bfcnn_pipelines.cli.flags import add_engine, add_folder, out_folder

STUDIES = ("convergence", "phase-length", "rate-noise", "molecules")


def add_flags(study: argparse.ArgumentParser) -> None:
    study.set_defaults(action=run)
    study.add_argument("kind", choices=STUDIES, metavar="KIND", help=", ".join(STUDIES))
    add_experiment(study)
    add_folder(study, "results/NAME-KIND")
    study.add_argument("--levels", type=_numbers, metavar="A,B", help="doses, spreads or volumes")
    study.add_argument("--members", type=int, metavar="N", help="seeds at each level")
    study.add_argument("--accuracy", type=float, metavar="E", help="for phase-length; default 1e-3")
    add_engine(study, "the experiment's; only rate-noise has a choice")
    study.add_argument("--workers", type=int, metavar="N", help="default: one for each core")
    study.add_argument("--scheduler", metavar="ADDRESS", help="run on this Dask cluster")


def _numbers(text: str) -> list[float]:
    try:
        return [float(word) for word in text.split(",")]
    except ValueError:
        raise argparse.ArgumentTypeError(f"expected numbers such as 1,2.5, not {text!r}") from None


def run(options: argparse.Namespace) -> int:
    """An incomplete study has status 1."""
    experiment = experiment_from(options)
    result = pipelines.study(
        options.kind,
        experiment,
        out_folder(options, f"{experiment.name}-{options.kind}"),
        levels=options.levels,
        members=options.members,
        accuracy=options.accuracy,
        engine=options.engine,
        workers=options.workers,
        scheduler=options.scheduler,
        force=options.force,
        command=options.typed,
    )
    print(f"{result.conclusion}\n\nReport: {result.folder / 'report.html'}")
    return int(result.missing > 0)
