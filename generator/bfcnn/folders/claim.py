"""The rule for replacing files."""

from collections.abc import Iterable
from pathlib import Path

from bfcnn.support.errors import InputError
from bfcnn.support.files import StrPath, make_folder
from bfcnn.support.names import (
    ANTIMONY,
    ARCHIVE,
    CHECKPOINT,
    COPASI,
    EXPERIMENT,
    FIGURES,
    FLAT,
    FORWARD,
    FORWARD_ANTIMONY,
    FORWARD_ARCHIVE,
    HEATMAP_TABLE,
    HIERARCHICAL,
    HISTORY,
    MODULES,
    REPORT,
    SUMMARY,
    TRACES,
)

_RUN = (SUMMARY, CHECKPOINT, HISTORY)
_RESULTS = (
    *_RUN,
    *(FORWARD_ANTIMONY, FORWARD, FORWARD_ARCHIVE, REPORT, HEATMAP_TABLE, f"{TRACES}/[0-9]*.npz"),
    *(f"{name}.png" for name in FIGURES),
)
_BUILD = (ANTIMONY, HIERARCHICAL, FLAT, ARCHIVE, COPASI, EXPERIMENT)


def holds_run(folder: Path) -> bool:
    return _is_ours(folder) and bool(_found(folder, _RUN))


def claim(path: StrPath, force: bool) -> Path:
    """Make a folder ready for new files. Without `force`, only an earlier build may be there."""
    folder = make_folder(path)
    if holds_run(folder) and not force:
        raise InputError(
            f"{folder} already holds a run. Choose another folder with --out, replace the run "
            "with --force, or continue it with train --resume."
        )
    results, build = _found(folder, _RESULTS), _found(folder, _BUILD)
    if not force and (others := results if _is_ours(folder) else results + build):
        raise InputError(f"{others[0]} is in the way. Choose another folder, or add --force.")
    modules = [
        file
        for file in _found(folder, [f"{MODULES}/*.ant"])
        if f"model *{file.stem}_demo(".encode() in file.read_bytes()
    ]
    for old in results + modules + build:
        old.unlink()
    return folder


def _is_ours(folder: Path) -> bool:
    record = folder / EXPERIMENT
    return record.is_file() and all(
        key in record.read_bytes() for key in (b'"format":', b'"target_columns":')
    )


def _found(folder: Path, patterns: Iterable[str]) -> list[Path]:
    return [path for pattern in patterns for path in sorted(folder.glob(pattern))]
