"""Networks from scikit-learn, against scikit-learn."""

import numpy as np
import pytest
from sklearn.datasets import load_diabetes, load_iris, load_wine
from sklearn.decomposition import PCA
from sklearn.linear_model import LogisticRegression
from sklearn.neural_network import MLPClassifier, MLPRegressor
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import MinMaxScaler, StandardScaler
from sklearn.svm import SVC

from bfcnn import InputError, from_sklearn, from_weights, write_network
from bfcnn_pipelines import predict, simulate
from bfcnn_pipelines.tools import libsbml
from support import sigmoid

pytestmark = pytest.mark.filterwarnings("ignore::sklearn.exceptions.ConvergenceWarning")
X, Y = load_iris(return_X_y=True)


def mlp(kind, activation):
    return kind(
        hidden_layer_sizes=(6, 4),
        activation=activation,
        solver="lbfgs",
        max_iter=40,
        random_state=0,
    )


@pytest.mark.parametrize(
    "model",
    [
        make_pipeline(StandardScaler(), mlp(MLPClassifier, "tanh")),
        make_pipeline(MinMaxScaler((-1, 2)), mlp(MLPClassifier, "logistic")),
        make_pipeline(StandardScaler(with_mean=False), MinMaxScaler(), LogisticRegression()),
        LogisticRegression(),
    ],
)
@pytest.mark.parametrize("labels", [Y + 8, Y == 1])
def test_smooth_classifiers_give_the_same_probabilities(model, labels):
    model.fit(X, labels)
    found = predict(from_sklearn(model), X)
    expected = model.predict_proba(X)
    assert found.outputs == pytest.approx(expected[:, -found.outputs.shape[1] :], abs=1e-6)
    assert found.classes == [str(label) for label in model.predict(X)]


def test_hidden_values_hold_and_the_network_exports(tmp_path):
    model = make_pipeline(StandardScaler(), mlp(MLPClassifier, "tanh")).fit(X, Y)
    trained = from_sklearn(model)
    given = {f"input{j + 1}": x for j, x in enumerate(X[70])}
    course = simulate(trained, 2 * 505, points=2, initial=given)
    hidden = np.tanh(model[0].transform(X[70:71]) @ model[1].coefs_[0] + model[1].intercepts_[0])
    found = [2 * course[f"Y1_{i}_s1"][-1] - 1 for i in range(1, 7)]
    assert found == pytest.approx(hidden.ravel(), abs=1e-6)
    outputs = [course[f"output{k}"][-1] for k in (1, 2, 3)]
    assert outputs == pytest.approx(model.predict_proba(X[70:71]).ravel(), abs=1e-6)
    assert libsbml.problems(str(write_network(trained, tmp_path / "t.xml"))) == []


def test_relu_decides_alike_with_two_reactants_and_says_how_well(caplog):
    frame, labels = load_wine(return_X_y=True, as_frame=True)
    model = make_pipeline(StandardScaler(), MLPClassifier((12,), random_state=0)).fit(frame, labels)
    trained = from_sklearn(model)
    found = predict(trained, frame[frame.columns[::-1]])
    assert found.classes == [str(label) for label in model.predict(frame)]
    assert "178 of 178 rows" in caplog.text
    assert max(reaction.order for reaction in trained.network.reactions) == 2


@pytest.mark.parametrize(("activation", "limit"), [("logistic", 1e-5), ("relu", 0.5)])
def test_a_regressor_answers_in_its_own_units(activation, limit):
    inputs, targets = load_diabetes(return_X_y=True)
    model = make_pipeline(StandardScaler(), mlp(MLPRegressor, activation)).fit(
        inputs, targets - 150
    )
    found = predict(from_sklearn(model), inputs[:30]).outputs.ravel()
    assert found == pytest.approx(model.predict(inputs[:30]), abs=limit)
    assert found.min() < -10


def test_plain_matrices_meet_unscaled_inputs():
    found = predict(from_weights([[[1, -2, 0.5]], [[3, -1]]], "logistic"), [[10, 4]])
    assert found.outputs[0, 0] == pytest.approx(sigmoid(3 * sigmoid(2.5) - 1), abs=1e-6)
    two = from_weights([[[1, 0], [-1, 0]]], "relu", output="softmax", classes=["up", "down"])
    assert predict(two, [[2], [-2]]).classes == ["up", "down"]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: from_sklearn(SVC().fit(X, Y)), "SVC"),
        (lambda: from_sklearn(make_pipeline(PCA(), LogisticRegression()).fit(X, Y)), "PCA"),
        (lambda: from_sklearn(mlp(MLPClassifier, "identity").fit(X, Y)), "identity"),
        (lambda: from_sklearn(MLPClassifier()), "not been fitted"),
        (lambda: from_sklearn("model"), "str"),
        (lambda: from_weights([[[1, 2]]], "gelu"), "gelu"),
        (lambda: from_weights([[[1, 2]], [[1, 2, 3]]], "relu"), "layer 2"),
        (lambda: from_weights([[[1, 2]]], "relu", classes="abc"), "2 different names"),
        (lambda: from_weights([[[1, 2]]], "relu", span=0), "span"),
        (lambda: predict(from_weights([[[1, 2]]], "relu"), [[np.nan]]), "empty"),
    ],
)
def test_anything_else_is_refused_by_name(call, message):
    with pytest.raises(InputError, match=message):
        call()
