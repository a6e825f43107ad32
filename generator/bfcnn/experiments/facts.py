"""What a reader should know of a dataset."""

from collections.abc import Iterator

from bfcnn.experiments.dataset import Dataset
from bfcnn.tables.examples import DROP
from bfcnn.tables.problems import listed

MOST_COLUMNS = 30


def data_facts(data: Dataset) -> dict[str, str]:
    """A short text under each heading that applies."""
    facts = [("Rows", _rows(data)), ("Target", _target(data)), *_columns(data)]
    return {heading: text for heading, text in facts if text}


def _rows(data: Dataset) -> str:
    text = f"{len(data.train):,} for training, {len(data.test) or 'none'} held out"
    if dropped := len(data.preparation.dropped):
        lack = "cell" if data.preparation.missing == DROP else "target"
        text += f", {dropped:,} left out for a missing {lack}"
    return text


def _target(data: Dataset) -> str:
    names = listed(data.target_columns, MOST_COLUMNS)
    if data.classes:
        return f"{names}, with {len(data.classes)} classes: {listed(data.classes, 10)}"
    if not data.is_regression:
        return f"{names}, with the classes 0 and 1"
    values = data.in_units(data.targets[data.train])
    scaled = ", scaled for the chemistry" * data.has_scaled_targets
    return f"{names}, by regression from {values.min():g} to {values.max():g}{scaled}"


def _columns(data: Dataset) -> Iterator[tuple[str, str]]:
    features, left_out = data.preparation.features, data.preparation.left_out
    categories = (
        f"{f.name} ({listed((c or 'missing' for c in f.categories), 4)})"
        for f in features
        if f.categories
    )
    filled = (
        f"{f.name} ({f.gaps:,} with the median, {f.median:g})"
        for f in features
        if f.gaps and not f.categories
    )
    yield "Numbers", listed((f.name for f in features if not f.categories), MOST_COLUMNS)
    yield "Categories", listed(categories, MOST_COLUMNS)
    yield "Filled", listed(filled, MOST_COLUMNS)
    yield "Left out", listed((f"{name} ({why})" for name, why in left_out.items()), MOST_COLUMNS)
