import pytest

from bfcnn import load_experiment
from bfcnn_pipelines import studies
from bfcnn_pipelines.studies.pool import Pool


class Here(Pool):
    """Runs members in the test's own process, which spares starting workers. `ran` counts them."""

    ran = 0

    def run(self, tasks, again):
        for number, task in tasks.items():
            self.ran += 1
            try:
                outcome = task()
            except Exception as error:
                outcome = error
            yield number, outcome

    def close(self):
        pass


@pytest.fixture
def here(monkeypatch):
    pool = Here()
    monkeypatch.setattr(studies, "Processes", lambda _: pool)
    return pool


@pytest.fixture
def unseen(here, monkeypatch):
    """As `here`, and without the time that a figure takes to save."""
    monkeypatch.setattr("bfcnn_pipelines.figures.style.save", lambda *_: None)
    return here


@pytest.fixture
def tiny():
    return load_experiment("or", weights=[[[1, 1, -1.2]]], batch_size=2)
