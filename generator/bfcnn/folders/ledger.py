"""The list of the files that bfcnn wrote into a folder, with a digest of each."""

import hashlib
import json
import logging
import shutil
from itertools import count
from pathlib import Path
from typing import Literal

from bfcnn.support import names
from bfcnn.support.files import make_folder, write_text, writing

log = logging.getLogger("bfcnn")

Standing = Literal["own", "inherited", "changed", "foreign"]

_BUILD = (names.EXPERIMENT, *names.MODEL_FILES, names.COPASI)
_RUN = (*names.STATE_FILES, *names.FORWARD_FILES, *names.RESULT_FILES, *names.TRACE_FILES)
_STUDY = ("study.json", "results.csv", "conclusion.txt", "members/*.json")
_STUDY_FIGURES = ("convergence.png", "phase-length.png", "rate-noise.png", "molecules.png")
_SIGNS = (
    (names.EXPERIMENT, b'"target_columns":', _BUILD),
    (names.SUMMARY, b'"weight_species":', _RUN),
    (names.CHECKPOINT, b'"concentrations":', _RUN),
    (names.HISTORY, b"iteration,time,batch,gate,", _RUN),
    (names.HEATMAP_TABLE, b",engine\n", (names.HEATMAP_TABLE, "heatmap.png")),
    ("study.json", b'"target_columns":', _STUDY + _STUDY_FIGURES),
)
"""In a folder without a list: a file, the text that shows it to be bfcnn's, and its company."""


def digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def matching(folder: Path, patterns: tuple[str, ...] | list[str]) -> list[Path]:
    return list(dict.fromkeys(p for pattern in patterns for p in sorted(folder.glob(pattern))))


class Ledger:
    """A digest is entered before its file is replaced, so a killed process leaves a true list.

    A folder of format 1 has no list. Its files are `inherited`: they may have been edited, so a
    copy is kept when one is replaced.
    """

    def __init__(self, folder: Path) -> None:
        self.folder, self.keep_copies = folder, True
        self._inherited: dict[str, str] = {}
        self._digests: dict[str, list[str]] = {}
        self._copies: Path | None = None
        self._stored = False
        try:
            saved = json.loads((folder / names.LEDGER).read_bytes())
            self._digests = {name: list(known) for name, known in saved["files"].items()}
            self._inherited = dict(saved["inherited"])
        except (OSError, ValueError, KeyError, TypeError, AttributeError):
            self._inherited = {self._name(path): digest(path) for path in _unlisted(folder)}

    def standing(self, path: Path) -> Standing:
        name = self._name(path)
        if not path.is_file() or (name not in self._digests and name not in self._inherited):
            return "foreign"
        if (found := digest(path)) in self._digests.get(name, ()):
            return "own"
        return "inherited" if found == self._inherited.get(name) else "changed"

    def lists(self, path: Path) -> bool:
        return self._name(path) in self._digests or self._name(path) in self._inherited

    def enter(self, path: Path, successor: Path) -> None:
        """Note that `path` is about to get the content of `successor`."""
        if (name := self._name(path)) == names.LEDGER:
            return
        new = digest(successor)
        old = self._digests.get(name, [])[-1:]
        if (inherited := self._inherited.pop(name, None)) and path.exists():
            old = [inherited]
            if inherited != new:
                self._keep_copy(path)
        self._digests[name] = [*old, new]
        self._save()

    def remove(self, path: Path) -> None:
        name = self._name(path)
        if self._inherited.pop(name, None):
            self._keep_copy(path)
        with writing(path):
            path.unlink()
        self._digests.pop(name, None)
        self._stored = True

    def close(self) -> None:
        """Forget the contents that have been replaced."""
        if self._stored:
            for name, known in self._digests.items():
                path = self.folder / name
                if len(known) > 1 and path.is_file() and digest(path) == known[-1]:
                    del known[:-1]
            self._save()

    def _save(self) -> None:
        saved = {"files": self._digests, "inherited": self._inherited}
        write_text(self.folder / names.LEDGER, json.dumps(saved, indent=1, sort_keys=True) + "\n")
        self._stored = True

    def _keep_copy(self, path: Path) -> None:
        if not self.keep_copies or path.name in (*names.STATE_FILES, names.EXPERIMENT):
            return
        if not self._copies:
            places = (self.folder / f"{names.REPLACED}{n or ''}" for n in count())
            self._copies = next(place for place in places if not place.exists())
            log.warning(
                "%s has no list of its files, so bfcnn cannot tell whether they were edited. "
                "Copies of those that it replaces are in %s.",
                *(self.folder, self._copies),
            )
        copy = self._copies / self._name(path)
        make_folder(copy.parent)
        with writing(copy):
            shutil.copy2(path, copy)

    def _name(self, path: Path) -> str:
        return path.absolute().relative_to(self.folder.absolute()).as_posix()


def _unlisted(folder: Path) -> list[Path]:
    def shows(path: Path, text: bytes) -> bool:
        return path.is_file() and text in path.read_bytes()

    patterns = [p for name, text, company in _SIGNS if shows(folder / name, text) for p in company]
    modules = matching(folder, [f"{names.MODULES}/*.ant"])
    found = [path for path in modules if shows(path, f"model *{path.stem}_demo(".encode())]
    return [path for path in matching(folder, patterns) if path.is_file()] + found
