"""The command `dna`."""

import argparse

import bfcnn_pipelines as pipelines
from bfcnn_pipelines.cli.experiment import add_experiment, experiment_from
from bfcnn_pipelines.cli.flags import add_folder, out_folder

_NUMBERS = {
    "fuel": ("UM", "the most plentiful fuels' concentration in µM (default: 20)"),
    "unit": ("UM", "the concentration that stands for 1, in µM (default: 1)"),
    "fastest": ("K", "the fastest displacement's constant in /M/s (default: 1e6)"),
    "leak": ("SHARE", "the leak, as a share of the fastest constant (default: 0, no leak)"),
    "slowdown": ("R", "how many times slower the busiest species binds (default: 4)"),
}
_SWITCHES = {
    "closed": "close the tube (default: fuels are replenished)",
    "equal_fuels": "give every fuel one concentration, as a closed tube does",
    "side_leaks": "let every fuel leak into each gate that it fits",
}


def add_flags(dna: argparse.ArgumentParser) -> None:
    dna.set_defaults(action=run)
    add_experiment(dna)
    add_folder(dna, "results/NAME-dna")
    for flag, purpose in {
        "--feedforward": "lower a run's trained forward network instead",
        "--verify": "check the strands with peppercorn and crnverifier",
        "--quick": "search for neither the tolerated leak nor a closed tube's fuel",
        "--no-regulation": "add no reactions to protect conserved totals from leak",
        "--no-reordering": "let reactants bind in the order in which they are written",
    }.items():
        dna.add_argument(flag, action="store_true", help=purpose)
    add = dna.add_argument_group("the tube").add_argument
    for name, (metavar, purpose) in _NUMBERS.items():
        add(f"--{name}", type=float, metavar=metavar, help=purpose)
    for name, purpose in _SWITCHES.items():
        add(f"--{name.replace('_', '-')}", action="store_true", help=purpose)


def run(options: argparse.Namespace) -> int:
    from bfcnn import Tube
    from bfcnn.support.names import REPORT

    given = {name: getattr(options, name) for name in (*_NUMBERS, *_SWITCHES)}
    tube = Tube(**{name: value for name, value in given.items() if value is not None})
    experiment = experiment_from(options)
    folder = out_folder(options, f"{experiment.name}-{'feedforward-' * options.feedforward}dna")
    result = pipelines.dna(
        options.experiment if options.feedforward else experiment,
        folder,
        tube=tube,
        feedforward=options.feedforward,
        regulate=not options.no_regulation,
        reorder=not options.no_reordering,
        verify=options.verify,
        quick=options.quick,
        force=options.force,
        command=options.typed,
    )
    print(f"{result}\nReport: {folder / REPORT}")
    return int(result.summary["verified"] is False)
