import pickle

import numpy as np
import pytest
from sklearn.datasets import load_iris, load_wine
from sklearn.model_selection import GridSearchCV, cross_val_score
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from sklearn.utils.estimator_checks import parametrize_with_checks

from bfcnn.designs.descent import activations
from bfcnn_pipelines import ChemicalClassifier, ChemicalRegressor, load_run, simulate

QUICK = {"hidden": [], "max_iterations": 60, "learning_rate": 0.2}


@parametrize_with_checks([ChemicalClassifier(**QUICK), ChemicalRegressor(**QUICK)])
def test_scikit_learns_own_checks(estimator, check):
    check(estimator)


@pytest.mark.parametrize("load", [load_iris, load_wine])
def test_the_defaults_reach_93_percent(load):
    assert cross_val_score(ChemicalClassifier(), *load(return_X_y=True), cv=3).mean() >= 0.93


def test_a_grid_search_in_two_processes_finds_the_trained_network():
    pipeline = make_pipeline(StandardScaler(), ChemicalClassifier(hidden=[]))
    grid = {"chemicalclassifier__max_iterations": [0, 60]}
    search = GridSearchCV(pipeline, grid, cv=2, n_jobs=2).fit(*load_iris(return_X_y=True))
    assert search.best_params_ == {"chemicalclassifier__max_iterations": 60}
    assert search.best_score_ > 0.8


def test_a_fit_keeps_labels_and_names_and_becomes_a_run(tmp_path):
    frame, y = load_iris(return_X_y=True, as_frame=True)
    frame["id"] = np.arange(150)
    labels = np.array([10, 2, 33])[y]
    fitted = pickle.loads(pickle.dumps(ChemicalClassifier(**QUICK).fit(frame, labels)))
    some = frame[::10]
    assert fitted.predict(some).dtype == labels.dtype
    assert fitted.score(frame, labels) > 0.9

    fitted.save(tmp_path)
    run = load_run(tmp_path)
    assert (run.summary["features"], run.summary["classes"]) == ([*frame], ["2", "10", "33"])
    assert run.history["iteration"].tolist() == list(range(1, 61))
    assert run.predict(some[some.columns[::-1]]).classes == [str(c) for c in fitted.predict(some)]
    scaled = (some.to_numpy() - frame.to_numpy().mean(axis=0)) / frame.to_numpy().std(axis=0)
    exact = activations(fitted.weights_, scaled)[-1]
    assert run.predict(some).outputs == pytest.approx(exact, abs=1e-6)
    given = {f"input{j + 1}": x for j, x in enumerate(some.iloc[7])}
    course = simulate(fitted.forward_network(), 560, initial=given)
    assert course["output1"][-1] == pytest.approx(exact[7, 0], abs=1e-5)
    assert "gate" in fitted.training_network().ports


@pytest.mark.parametrize("design", ["precise", "bimolecular"])
def test_the_regressor_answers_in_the_targets_units(design):
    x = np.linspace(-3, 3, 30)[:, None]
    fitted = ChemicalRegressor(design=design, max_iterations=240).fit(x, 100 + 20 * x.ravel())
    assert fitted.score(x, 100 + 20 * x.ravel()) > 0.9
