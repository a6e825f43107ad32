"""Tellurium, used as its manual suggests."""

from pathlib import Path

import tellurium as te


def final_values(path: str, ids: list[str], duration: float, intervals: int) -> list[float]:
    """An archive runs with its own settings, Antimony with Tellurium's defaults."""
    if path.endswith(".ant"):
        course = te.loada(Path(path).read_text("utf-8")).simulate(0, duration, intervals + 1, ids)
        return [float(value) for value in course[-1]]
    (result,) = te.executeCombineArchive(path, createOutputs=False).values()
    return [float(result["dataGenerators"][f"data_{id}"][-1, 0]) for id in ids]
