import shutil

import pytest

from bfcnn_pipelines.cli import main
from support import FIXTURES


@pytest.fixture
def cli(capsys, tmp_path, monkeypatch):
    """Run a command in an empty folder; gives exit status, standard output and standard error."""
    monkeypatch.chdir(tmp_path)

    def run(*words):
        status = main([str(word) for word in words])
        return status, *capsys.readouterr()

    return run


@pytest.fixture
def old_run(tmp_path):
    """A copy of the format-1 run folder."""
    return shutil.copytree(FIXTURES / "format1" / "run", tmp_path / "run")
