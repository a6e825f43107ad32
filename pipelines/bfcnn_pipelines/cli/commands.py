"""What each command calls and prints."""

import logging
import sys
from argparse import Namespace

import bfcnn_pipelines as pipelines
from bfcnn.compiler.training import count_reactions
from bfcnn.experiments.description import describe
from bfcnn.folders.building import to_build, write_build
from bfcnn.folders.claim import locked
from bfcnn.loading.load import folder_of
from bfcnn.support import names
from bfcnn_pipelines.cli.experiment import experiment_from
from bfcnn_pipelines.cli.flags import out_folder
from bfcnn_pipelines.results.verdict import answers
from bfcnn_pipelines.support import extras
from bfcnn_pipelines.tools import add_copasi_file
from bfcnn_pipelines.workflows.reproduction import DEFAULT_FOLDER

log = logging.getLogger("bfcnn")

COPASI_LIMIT = 5000


def run_reproduce(options: Namespace) -> None:
    result = pipelines.reproduce(options.out or DEFAULT_FOLDER, force=options.force)
    print(f"{result}\n\nReport: {result.folder / names.REPORT}")


def run_build(options: Namespace) -> None:
    experiment = to_build(experiment_from(options), options.volume)
    print(describe(experiment), end="\n\n", flush=True)
    copasi = extras.installed("copasi") and count_reactions(experiment) <= COPASI_LIMIT
    with locked(out_folder(options, experiment.name)) as ledger:
        write_build(ledger, experiment, options.force, [names.COPASI] * copasi)
        if copasi:
            add_copasi_file(ledger.folder)
    if not extras.installed("copasi"):
        log.warning("%s is left out; for it, %s.", names.COPASI, extras.install_advice("copasi"))
    elif not copasi:
        log.warning("%s is left out: COPASI would take minutes to import the model.", names.COPASI)
    written = sorted(path.name for path in ledger.folder.glob("model.*") if ledger.lists(path))
    print(f"Wrote {', '.join(written)} in {ledger.folder}")


def run_train(options: Namespace) -> None:
    experiment = experiment_from(options)
    print(describe(experiment), end="\n\n", flush=True)
    if options.resume and not options.out:
        options.out = folder_of(options.experiment)
    run = pipelines.train(
        experiment,
        out_folder(options, experiment.name),
        engine=options.engine,
        volume=options.volume,
        light=options.light,
        resume=options.resume,
        force=options.force,
        command=options.typed,
    )
    summary = run.summary
    print(
        f"{summary['experiment']}: {summary['design']} design, {summary['species']:,} species, "
        f"{summary['reactions']:,} reactions, engine {summary['engine']}",
        *(f"{question} {answer}" for question, answer in answers(summary).items()),
        f"Report: {run.folder / names.REPORT}",
        sep="\n",
    )


def run_predict(options: Namespace) -> None:
    result = pipelines.predict(
        options.run,
        options.file,
        engine=options.engine,
        encoding=options.encoding,
        sheet=options.sheet,
        header=options.header,
    )
    print(result.to_csv(), end="")
    print(f"Feedforward chemistry, engine {result.engine}.", file=sys.stderr)


def run_heatmap(options: Namespace) -> None:
    result = pipelines.heatmap(
        options.run,
        options.out,
        resolution=options.resolution,
        features=options.features,
        force=options.force,
        engine=options.engine,
    )
    folder = options.out or options.run
    print(f"Wrote heatmap.png and {names.HEATMAP_TABLE} in {folder} (engine {result.engine})")


def run_verify(options: Namespace) -> int:
    experiment = experiment_from(options)
    result = pipelines.verify(folder_of(options.experiment) or experiment)
    print(result)
    return 0 if result.passed else 1
