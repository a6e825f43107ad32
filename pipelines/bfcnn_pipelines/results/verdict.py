"""A run's summary in words."""

from typing import Any

from bfcnn.support.text import counted


def answers(summary: dict[str, Any]) -> dict[str, str]:
    """The three questions that a reader has, each with its answer."""
    train, test = summary["train_accuracy"], summary["test_accuracy"]
    verdict = "Yes." if min(train, 1 if test is None else test) >= 0.9 else "Not fully."
    learned = f"{verdict} The chemistry decides {train:.1%} of the training rows correctly"
    learned += "." if test is None else f", and {test:.1%} of the held-out rows."
    learned += (
        f" Its outputs miss their targets by {summary['train_error']:.2g} (root mean square)."
    )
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
    return {"Did it learn?": learned, "Did it stop?": stopped, "How far from exact descent?": exact}
