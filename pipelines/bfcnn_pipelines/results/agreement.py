"""The paper's published values beside simulated and exact ones: as a table, and in words."""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from bfcnn.designs import arithmetic
from bfcnn.experiments.weights import flatten
from bfcnn.support.arrays import Array
from bfcnn_pipelines.results.case import Case, both_rails

AGREEMENT = 0.01
MEANING = (
    f'"Agrees" means that the simulated value is within {AGREEMENT} of the published one, or that '
    'a count is the same. "Simulated" has the repaired switch. "Printed switch" is the run with '
    "the switch as printed, which never stops, at the iteration where its rails are nearest the "
    'published ones. "Exact" is gradient descent in floating point, for comparison.'
)
HEADER = [
    *("task", "quantity", "published", "simulated", "exact", "simulated vs published"),
    *("printed switch", "printed switch vs published"),
]


def comparison(case: Case) -> list[list[str]]:
    """The rows for one task, under `HEADER`."""
    return [[case.name, *row] for row in (*_counts(case), *_weights(case), *_outputs(case))]


def _counts(case: Case) -> Iterator[list[str]]:
    published, simulated, exact = case.published.iterations, case.summary, case.outcome.exact
    verdict = "agrees" if published == simulated["iterations"] else "differs"
    counts = map(str, (published, simulated["iterations"], exact.iterations))
    yield ["iterations", *counts, verdict, f"read after {case.printed.nearest}", "-"]
    yield ["updates", "-", str(simulated["updates"]), str(len(exact.updates)), "-", "-", "-"]


def _weights(case: Case) -> Iterator[list[str]]:
    ids = [weight.id for weight in case.outcome.model.weights]
    weights = case.published.weights, case.outcome.weights, case.printed.at_nearest
    published, simulated, printed = (flatten(each.signed) for each in weights)
    exact = flatten(case.outcome.exact.weights)
    yield from _rows([f"final {id}" for id in ids], published, simulated, exact, printed)
    published, simulated, printed = map(both_rails, weights)
    labels = [f"{sign} rail of {id}" for sign in ("plus", "minus") for id in ids]
    yield from _rows(labels, published, simulated, None, printed)


def _outputs(case: Case) -> Iterator[list[str]]:
    outcome, published = case.outcome, case.published
    inputs, exact = outcome.experiment.data.inputs, arithmetic(outcome.experiment)
    for whose, simulated, weights, printed in (
        ("own final", outcome.outputs.ravel(), outcome.exact.weights, case.printed_outputs),
        ("published", case.published_outputs, published.weights.signed, None),
    ):
        labels = [f"y({x1:g},{x2:g}), {whose} weights" for x1, x2 in inputs]
        computed = exact.outputs(weights, inputs).ravel()
        yield from _rows(labels, published.outputs, simulated, computed, printed)


def _rows(
    labels: list[str],
    published: Array,
    simulated: Array,
    exact: Array | None,
    printed: Array | None,
) -> Iterator[list[str]]:
    def value(column: Array | None, i: int) -> str:
        return "-" if column is None else f"{column[i]:.4f}"

    def verdict(column: Array | None, i: int) -> str:
        if column is None:
            return "-"
        gap = abs(column[i] - published[i])
        return "agrees" if gap <= AGREEMENT else f"differs by {gap:.3f}"

    for i, label in enumerate(labels):
        values = (value(column, i) for column in (published, simulated, exact))
        yield [label, *values, verdict(simulated, i), value(printed, i), verdict(printed, i)]


def findings(cases: Sequence[Case]) -> dict[str, str]:
    """The questions that a reader of the paper has, each with its answer."""

    def each(values: Iterable[object], form: str = "") -> str:
        return " and ".join(f"{v:{form}} ({c.name})" for v, c in zip(values, cases, strict=True))

    summaries = [case.summary for case in cases]
    counts = [summary["iterations"] for summary in summaries]
    published = [case.published.iterations for case in cases]
    miss = max(np.abs(c.published_outputs - c.published.outputs).max() for c in cases)
    signed = [case.published.weight_miss(case.outcome.weights) for case in cases]
    rails = [case.published.rail_miss(case.outcome.weights) for case in cases]
    printed = [case.printed for case in cases]
    right = each(f"{summary['train_accuracy'] * 4:.0f} of 4" for summary in summaries)
    return {
        "Did it learn?": f"{_yes(all(s['train_accuracy'] == 1 for s in summaries))} "
        f"The chemistry puts {right} rows on the right side of 0.5.",
        "Did it stop?": f"{_yes(all(s['terminated'] for s in summaries))} With the switch "
        f"repaired, the gate shut after {each(s['updates'] for s in summaries)} updates. In "
        f"{cases[0].resting} more iterations no weight moved by more than "
        f"{max(case.drift for case in cases):.1e}.",
        "How far from exact descent?": "The weights stay within "
        f"{each((s['deviation']['run'] for s in summaries), '.3f')} of the exact run.",
        "Do the published outputs agree?": f"{_yes(miss <= AGREEMENT)} From the published "
        f"weights the chemistry gives all eight within {miss:.4f}. Two constants were fitted to "
        "these same outputs, so this is a fit and no prediction.",
        "Do the published counts agree?": f"{_yes(counts == published)} The paper has "
        f"{each(published)} iterations; this has {each(counts)}, with the pass that shows the gate "
        "shut.",
        "Do the published weights agree?": f"{_yes(max(rails) <= AGREEMENT)} The paper gives both "
        f"rails of each weight, and ours are up to {each(rails, '.3f')} from them. The differences "
        f"of the rails are up to {each(signed, '.3f')} off.",
        "Does the printed switch stop?": f"{_yes(all(p.terminated for p in printed))} Its gate "
        f"was open in {each(f'{p.updates} of {len(p.gate)}' for p in printed)} iterations. Its "
        f"rails come within {each((p.misses.min() for p in printed), '.3f')} of the published "
        f"ones, after {each(p.nearest for p in printed)} iterations.",
    }


def _yes(holds: bool) -> str:
    return "Yes." if holds else "No."
