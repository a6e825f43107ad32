"""The folder of a study: which study it holds, and the members that have finished."""

import json
import logging
from dataclasses import replace
from hashlib import sha256
from pathlib import Path
from typing import Any

from bfcnn.experiments.experiment import Experiment
from bfcnn.folders.claim import make_room
from bfcnn.folders.ledger import Ledger
from bfcnn.loading.stored import FORMAT, differences, experiment_from_fields, read_json, to_json
from bfcnn.support.errors import InputError, option
from bfcnn.support.files import make_folder, write_text
from bfcnn.support.names import REPORT
from bfcnn_pipelines.results.shares import Row
from bfcnn_pipelines.studies.kind import FAILED, OK, Kind, is_text

log = logging.getLogger("bfcnn")

KINDS = ("convergence", "phase-length", "rate-noise", "molecules")
RECORD, RESULTS, CONCLUSION, MEMBERS = "study.json", "results.csv", "conclusion.txt", "members"
_ANY_MEMBER = f"{MEMBERS}/{'[0-9a-f]' * 16}.json"


class StudyFolder:
    """A locked folder. A member's file is named after the member, and holds its rows."""

    def __init__(self, ledger: Ledger, name: str, kind: Kind) -> None:
        self._ledger, self._name, self._kind = ledger, name, kind
        self.path = ledger.folder
        self.figure = self.path / f"{name}.png"

    def begin(
        self, experiment: Experiment, members: list[Row], force: bool
    ) -> dict[int, list[Row]]:
        """Make room for the study, and give the rows of those `members` that need not run again."""
        outputs = [RESULTS, CONCLUSION, REPORT, self.figure.name]
        self._refuse_another_report(force)
        if not force and self._holds(experiment):
            make_room(self._ledger, outputs, force)
            stored = {i: self._stored(member) for i, member in enumerate(members)}
            return {i: rows for i, rows in stored.items() if rows}
        outdated = [*outputs, _ANY_MEMBER, *(f"{kind}.png" for kind in KINDS)]
        wanted = [RECORD, *outputs, *map(_file_of, members)]
        make_room(self._ledger, wanted, force, outdated)
        fields = json.loads(to_json(experiment))
        record = {"format": FORMAT, "kind": self._name, "experiment": fields}
        write_text(self.path / RECORD, json.dumps(record) + "\n")
        return {}

    def keep(self, member: Row, rows: list[Row]) -> None:
        make_folder(self.path / MEMBERS)
        write_text(self.path / _file_of(member), json.dumps(rows))

    def _refuse_another_report(self, force: bool) -> None:
        report = self.path / REPORT
        ours = (self.path / RECORD).exists()
        if report.exists() and self._ledger.lists(report) and not (ours or force):
            raise self._taken("the report of a run")

    def _holds(self, experiment: Experiment) -> bool:
        """Whether this study was begun here. Raises if another one was."""
        path = self.path / RECORD
        if not self._ledger.lists(path) and not self._has_members():
            return False
        try:
            record = read_json(path)
            if record.get("kind") not in KINDS or not isinstance(record.get("experiment"), dict):
                raise InputError(f"{path}: the file is damaged (it names no study).")
            stored = experiment_from_fields(record["experiment"], path)
        except InputError as error:
            raise InputError(f"{error} To begin the study again, add {option('force')}.") from None
        if record["kind"] != self._name:
            raise self._taken(f"other results, of the study {record['kind']}")
        # A kind with an engine of its own has not always named that engine here.
        stored = replace(stored, engine=self._kind.engine or stored.engine)
        if differing := differences(stored, experiment):
            raise self._taken(f"other results, which differ in {', '.join(differing)}")
        return True

    def _has_members(self) -> bool:
        return any(map(self._ledger.lists, self.path.glob(_ANY_MEMBER)))

    def _taken(self, what: str) -> InputError:
        return InputError(
            f"{self.path} holds {what}. Choose another folder with {option('out', ...)}, or "
            f"replace what is there with {option('force')}."
        )

    def _stored(self, member: Row) -> list[Row] | None:
        path = self.path / _file_of(member)
        if not path.exists():
            return None
        standing = self._ledger.standing(path)
        rows = None if standing == "foreign" else self._read(path, member)
        if standing == "foreign" or (rows and standing == "changed"):
            cause = "it has been changed" if rows else "bfcnn did not write it"
            raise InputError(
                f"{path} is in the way: {cause}. Move it away, and that member will run again."
            )
        if not rows:
            log.warning("%s is damaged, so that member runs again.", path)
        return rows if rows and rows[0]["status"] == OK else None

    def _read(self, path: Path, member: Row) -> list[Row] | None:
        try:
            rows = json.loads(path.read_bytes())
        except (ValueError, RecursionError):
            return None
        if isinstance(rows, list) and all(self._is_row_of(member, row) for row in rows):
            return rows
        return None

    def _is_row_of(self, member: Row, row: Any) -> bool:
        if not isinstance(row, dict) or any(row.get(key) != member[key] for key in member):
            return False
        if row.get("status") != OK:
            return bool(row.get("status") == FAILED)
        tests = {name: column.accepts for name, column in self._kind.columns.items()}
        tests |= {"status": is_text, "message": is_text}
        complete = all(name in row for name in self._kind.required(member))
        return complete and all(name in tests and tests[name](row[name]) for name in row)


def _file_of(member: Row) -> str:
    return f"{MEMBERS}/{sha256(json.dumps(member).encode()).hexdigest()[:16]}.json"
