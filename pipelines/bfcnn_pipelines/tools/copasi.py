"""COPASI, through basico."""

import re
from pathlib import Path
from typing import Any

import basico

from bfcnn.support.names import FLAT

MASS_ACTION = {"Mass action (irreversible)", "Constant flux (irreversible)"}


def _load(path: str) -> Any:
    model = basico.load_model(path)
    if model is None or not model.getModel().getNumReactions():
        raise ValueError(f"COPASI cannot import {Path(path).name}")
    return model


def final_values(path: str, ids: list[str], duration: float, intervals: int) -> list[float]:
    """An archive or a COPASI file runs with its own settings, bare SBML with COPASI's defaults."""
    _load(path)
    if others := set(basico.get_reactions()["function"]) - MASS_ACTION:
        raise ValueError(f"not every reaction is built-in mass action: {sorted(others)[0]}")
    span = {"duration": duration, "intervals": intervals} if path.endswith(".xml") else {}
    course = basico.run_time_course(**span)
    if abs(course.index[-1] - duration) > 1e-6 * duration:
        raise ValueError(f"the time course ended at {course.index[-1]:g}, not at {duration:g}")
    column = basico.get_parameters().set_index("sbml_id")["display_name"]
    return [float(course[column[id]].iloc[-1]) for id in ids]


def write_cps(archive: str, target: str) -> None:
    """Save an archive's model, time course and plots in COPASI's own format."""
    # Naming the SBML file makes COPASI keep its ids.
    _load(archive).setSBMLFileName(str(Path(target).resolve().with_name(FLAT)))
    # The import points the report at a scratch file, which would not exist for the user.
    basico.set_task_settings(basico.T.TIME_COURSE, {"report": {"filename": ""}})
    basico.save_model(target)
    text = Path(target).read_text("utf-8")
    # Without its two time stamps, the same model gives the same bytes.
    text = re.sub(r"(<!-- generated with .*?) at \S+ -->", r"\1 -->", text, count=1)
    text = re.sub(r"\s*<dcterms:created>.*?</dcterms:created>", "", text, flags=re.DOTALL)
    Path(target).write_text(text, encoding="utf-8", newline="\n")
