"""Progress bars, on standard error and only where someone is watching."""

from typing import Any


def progress_bar(label: str | None, total: int, unit: str, initial: int = 0) -> Any:
    """Without a label the bar is hidden."""
    from tqdm import tqdm

    return tqdm(
        desc=label,
        total=total,
        unit=f" {unit}",
        initial=initial,
        disable=None if label else True,
        leave=False,
    )
