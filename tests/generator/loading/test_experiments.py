import numpy as np
import pytest

from bfcnn import InputError, load_experiment

DATA = '[data]\nfile = "t.csv"\ntargets = ["d"]\n'


@pytest.fixture
def load(tmp_path):
    (tmp_path / "t.csv").write_text("a,b,d\n1,0,1\n0,0,0\n1,1,0\n")

    def from_text(text, **settings):
        (tmp_path / "e.toml").write_text(text, encoding="utf-8-sig")
        return load_experiment(tmp_path / "e.toml", **settings)

    return from_text


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            "[training]\ntreshold = 0.1",
            r"\[training\] treshold: unknown key. Did you mean 'threshold'",
        ),
        ("[trainig]\n", "Did you mean 'training'"),
        ("[network]\nthreshold = 0.1", r"belongs under \[training\]"),
        ("[training]\nbatch_size = 0", "batch_size: expected a whole number"),
        ("[training]\nlearning_rate = nan", "learning_rate: expected"),
        ("[training]\nthreshold = true", "threshold: expected"),
        ("[network]\nhidden = 2", "hidden: expected a list"),
        (
            "[network]\nhidden = [2]\nweights = [[[1, 2, 3]], [[1, 2]]]",
            r"weights: .*\(2, 3\), \(1, 3\)",
        ),
        ("[network]\nweights = [[[1, 2, 3], [1]]]", "weights, layer 1"),
        ("[network]\nweights_plus = [[[1, 2, 3]]]", "both weights_plus and weights_minus"),
        ("[network]\nweights_plus = [[[1, 2, -3]]]\nweights_minus = [[[1, 2, 3]]]", "negative"),
        ("[chemistry]\npreset = 2", "preset: the precise design has no such constant"),
        ('[chemistry]\ndesign = "paper"\n[training]\nbatch_size = 2', "divide the 3 training rows"),
        ("oops\n", "line 4"),
    ],
)
def test_a_faulty_file_is_refused_with_its_key(load, text, message):
    with pytest.raises(InputError, match=f"e.toml.*{message}"):
        load(DATA + text)


def test_a_later_format_is_named(load):
    with pytest.raises(InputError, match="format 2 needs a newer bfcnn"):
        load("format = 2\n" + DATA)


def test_flags_override_the_file(load):
    text = DATA + '[network]\nweights = [[[1, 2, 3]]]\n[chemistry]\ndesign = "paper"\npreset = 2'
    assert load(text).weights.signed[0].tolist() == [[1, 2, 3]]
    assert load(text).constants["preset"] == 2
    changed = load(text, hidden=[3], design="precise", threshold=0.2)
    assert (changed.weights.widths, changed.design, changed.threshold) == (
        [2, 3, 1],
        "precise",
        0.2,
    )


def test_a_huge_model_is_refused_before_its_weights_are_drawn():
    with pytest.raises(InputError, match="limit is 2,000,000"):
        load_experiment("xor", hidden=[10**6, 10**6])


def test_held_out_rows_are_even_across_classes_and_set_no_scale():
    data = load_experiment("iris").data
    assert data.targets[data.test].sum(axis=0).tolist() == [10, 10, 10]
    assert sorted([*data.train, *data.test]) == list(range(150))
    scaled = data.scaled(data.inputs[data.train])
    assert (scaled.min(axis=0).tolist(), scaled.max(axis=0).tolist()) == ([0] * 4, [1] * 4)


def test_the_seed_decides_order_and_weights():
    first, again, other = (load_experiment("iris", seed=seed) for seed in (1, 1, 2))
    assert np.array_equal(first.data.train, again.data.train)
    assert np.array_equal(first.weights.signed[0], again.weights.signed[0])
    assert not np.array_equal(first.data.train, other.data.train)
    assert not np.array_equal(first.weights.signed[0], other.weights.signed[0])


def test_digits_is_the_stated_task():
    experiment = load_experiment("digits")
    assert (experiment.weights.widths, experiment.engine) == ([64, 20, 10], "phased")
    assert len(experiment.data.train) >= 1400


@pytest.mark.parametrize(
    ("inputs", "targets", "message"),
    [
        ([[1], [np.nan]], [0, 1], r"inputs\[1, 0\]"),
        ([1, 2], [0, 1], "inputs: expected rows"),
        ([[1], [2]], [0, 1, 1], "targets: expected 2 rows"),
        ([[1], [2]], [0.5, np.nan], r"targets\[1, 0\]"),
        ([[1], [2]], [0.5, 1.5], "outside"),
    ],
)
def test_faulty_arrays_are_refused(inputs, targets, message):
    with pytest.raises(InputError, match=message):
        load_experiment((inputs, targets))


def test_doubtful_data_gets_a_note(caplog):
    load_experiment(([[1e5], [2], [3]], [10, 20, 35]), scale="none")
    assert "read as 3 classes" in caplog.text
    assert "inputs up to 100000" in caplog.text
