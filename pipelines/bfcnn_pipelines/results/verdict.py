"""A run's summary in words."""

from typing import Any

from bfcnn.support.errors import option
from bfcnn.support.text import counted
from bfcnn.tables.problems import listed
from bfcnn.tables.targets import REGRESSION

GOOD_ACCURACY, GOOD_R2 = 0.9, 0.8


def answers(summary: dict[str, Any]) -> dict[str, str]:
    """The three questions that a reader has, each with its answer."""
    iterations = counted(summary["iterations"], "iteration")
    updates = counted(summary["updates"], "update")
    if summary["terminated"]:
        stopped = f"Yes, by itself: after {updates} in {iterations}, the gate stayed shut."
    else:
        stopped = f"No. The iteration limit ended the run, after {updates} in {iterations}."
    deviation = summary["deviation"]
    exact = (
        f"Each update is within {deviation['update']:.1e} of the exact one, and the weights stay "
        f"within {deviation['run']:.1e} of the exact run, which makes "
        f"{counted(summary['exact']['updates'], 'update')}."
    )
    return {
        "Did it learn?": did_it_learn(summary),
        "Did it stop?": stopped,
        "How far from exact descent?": exact,
    }


def did_it_learn(summary: dict[str, Any]) -> str:
    """No, unless the network clearly beats an answer that ignores the inputs."""
    good, figures, baseline = (_fit if summary["task"] == REGRESSION else _decisions)(summary)
    if not summary["learned"]:
        sentences = [f"No. It does not clearly beat {baseline}.", figures]
    else:
        sentences = ["Yes." if good else "Yes, in part.", figures, f"That beats {baseline}."]
    if never := summary["never_predicted"]:
        sentences.append(f"It never predicts {listed(map(repr, never))}.")
    sentences.append(
        f"Its outputs miss their targets by {summary['train_error']:.3g} (root mean square)."
    )
    if not summary["test_rows"]:
        sentences.append("Only training rows were scored, since none were held out.")
    if not (summary["auto"] or (summary["learned"] and good)):
        sentences.append(f"Try {option('auto')}, which chooses the settings.")
    return " ".join(sentences)


def _decisions(summary: dict[str, Any]) -> tuple[bool, str, str]:
    """Whether the accuracy is good, the accuracy in words, and the baseline."""
    train, test = summary["train_accuracy"], summary["test_accuracy"]
    figures = f"The chemistry decides {train:.1%} of the training rows correctly"
    figures += "." if test is None else f", and {test:.1%} of the held-out rows."
    good = min(train, 1 if test is None else test) >= GOOD_ACCURACY
    baseline = f"always answering {summary['baseline_answer']!r} ({summary['baseline']:.1%})"
    return good and not summary["never_predicted"], figures, baseline


def _fit(summary: dict[str, Any]) -> tuple[bool, str, str]:
    """Likewise for a regression. R² is undefined on rows whose targets do not vary."""
    both = {"training": summary["train_r2"], "held-out": summary["test_r2"]}
    known = {rows: r2 for rows, r2 in both.items() if r2 is not None}
    stated = ", and ".join(f"{r2:.3f} on the {rows} rows" for rows, r2 in known.items())
    figures = f"The chemistry's R² is {stated}." if known else "The targets do not vary."
    means = listed(f"{mean:.4g}" for mean in summary["baseline_answer"])
    good = min(known.values(), default=0) >= GOOD_R2
    return good, figures, f"always answering the mean ({means})"
