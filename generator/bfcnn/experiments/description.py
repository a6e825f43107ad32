"""An experiment in a few lines, to be read before it is trained."""

from textwrap import fill

from bfcnn.experiments.experiment import Experiment
from bfcnn.support.text import plain

WIDTH, INDENT = 100, 12


def describe(experiment: Experiment) -> str:
    return "\n".join(
        fill(
            plain(text),
            WIDTH,
            initial_indent=f"{heading}:".ljust(INDENT),
            subsequent_indent=" " * INDENT,
        )
        for heading, text in experiment.facts.items()
    )
