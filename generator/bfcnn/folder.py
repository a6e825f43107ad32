"""The names of the files that bfcnn writes into a folder, and the rule for replacing them."""

from pathlib import Path

from bfcnn.errors import InputError
from bfcnn.files import StrPath, make_folder

EXPERIMENT = "experiment.json"
ANTIMONY, HIERARCHICAL, FLAT = "model.ant", "model.xml", "model.flat.xml"
ARCHIVE, COPASI = "model.omex", "model.cps"
FORWARD_ANTIMONY, FORWARD, FORWARD_ARCHIVE = (
    "feedforward.ant",
    "feedforward.xml",
    "feedforward.omex",
)
MODULES, TRACES = "modules", "traces"
SUMMARY, HISTORY, CHECKPOINT = "summary.json", "history.csv", "checkpoint.json"
REPORT, HEATMAP_TABLE = "report.html", "heatmap.csv"
FIGURES = ("learning", "gate", "weights", "heatmap", "confusion", "clock", "iteration")

_RUN = (SUMMARY, CHECKPOINT, HISTORY)
_OURS = (
    *_RUN,
    *(ANTIMONY, HIERARCHICAL, FLAT, ARCHIVE, COPASI, FORWARD_ANTIMONY, FORWARD, FORWARD_ARCHIVE),
    *(REPORT, HEATMAP_TABLE, f"{MODULES}/*.ant", f"{TRACES}/*.npz"),
    *(f"{name}.png" for name in FIGURES),
    EXPERIMENT,
)


def holds_run(folder: Path) -> bool:
    return (folder / EXPERIMENT).exists() and any((folder / name).exists() for name in _RUN)


def _require_free(folder: Path) -> None:
    """Refuse a folder with a run, or with someone else's file under one of our names."""
    if holds_run(folder):
        raise InputError(
            f"{folder} already holds a run. Choose another folder with --out, replace the run "
            "with --force, or continue it with train --resume."
        )
    if not (folder / EXPERIMENT).exists():
        for path in _taken(folder):
            raise InputError(f"{path} is in the way. Choose another folder, or add --force.")


def claim(path: StrPath, force: bool) -> Path:
    """Make a folder ready for new files. Files under other names are never touched."""
    folder = make_folder(path)
    if not force:
        _require_free(folder)
    for old in _taken(folder):
        old.unlink()
    return folder


def _taken(folder: Path) -> list[Path]:
    return [path for pattern in _OURS for path in sorted(folder.glob(pattern))]
