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
        (f"[training]\nmax_iterations = {10**30}", "max_iterations: expected"),
        (f"[training]\nthreshold = {10**400}", "threshold: expected"),
        ("[training]\nlearning_rate = 1e6", "learning_rate: .*at most 100,000"),
        ("[chemistry]\nvolume = inf", "volume: expected a number above 0"),
        ('missing = "guess"', "missing: expected 'fill', 'drop' or 'refuse'"),
        ('[training]\nloss = "cross-entropy"\n[chemistry]\ndesign = "paper"', "only 'squared'"),
    ],
)
def test_a_faulty_file_is_refused_with_its_key(load, text, message):
    with pytest.raises(InputError, match=f"e.toml.*{message}"):
        load(DATA + text)


def test_a_later_format_is_named(load):
    with pytest.raises(InputError, match="format 3 needs a newer bfcnn"):
        load("format = 3\n" + DATA)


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
    with pytest.raises(InputError, match="limit is 4,000,000"):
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
        ([[1], [np.inf]], [0, 1], r"inputs\[1, 0\]"),
        ([1, 2], [0, 1], "inputs: expected rows"),
        ([[1], [2]], [0, 1, 1], "targets: expected 2 rows"),
        ([[1], [2]], [0.5, 1e200], r"targets\[1, 0\]"),
        ([[1], [2, 3]], [0, 1], "all of one length"),
    ],
)
def test_faulty_arrays_are_refused(inputs, targets, message):
    with pytest.raises(InputError, match=message):
        load_experiment((inputs, targets))


def test_doubtful_data_gets_a_note(caplog):
    load_experiment(([[1e5], [2], [3]], [10, 20, 35]), scale="none")
    assert "read as 3 classes" in caplog.text
    assert "inputs up to 100000" in caplog.text


def test_only_unscaled_inputs_far_from_1_get_a_note(caplog):
    load_experiment(([[5, 0.5, 0], [-2, 0.1, 0]], [0, 1]), scale="none")
    load_experiment(([[500, 0.001], [2, 0.002]], [0, 1]))
    assert not caplog.text
    load_experiment(([[500, 0.001, 1], [2, 0.002, 2]], [0, 1]), scale="none")
    assert "up to 500, in 'x1', saturate" in caplog.text
    assert "up to 0.002, in 'x2', are too small" in caplog.text


def test_given_weights_that_meet_the_default_scaling_get_a_note(caplog):
    data, weights = ([[10], [20]], [0, 1]), [[[1, -15]]]
    load_experiment(data, weights=weights, scale="minmax")
    load_experiment(data, weights=weights, scale="none")
    load_experiment(([[0], [1]], [0, 1]), weights=weights)
    assert not caplog.text
    load_experiment(data, weights=weights)
    assert "the given weights meet scaled inputs" in caplog.text
    assert "scale='none'" in caplog.text


def test_standard_scaling_is_that_of_scikit_learn_on_the_training_rows():
    from sklearn.preprocessing import StandardScaler

    data = load_experiment("iris", scale="standard").data
    expected = StandardScaler().fit(data.inputs[data.train]).transform(data.inputs)
    assert data.scaled(data.inputs) == pytest.approx(expected, abs=1e-12)


def test_standard_scaling_leaves_categories_and_zeroes_constants():
    rows = [[1, 0.1, "a"], [2, 0.1, "b"], [3, 0.1, "a"]]
    data = load_experiment((rows, [0, 1, 1]), scale="standard").data
    assert data.scaled(data.inputs)[:, 1:].tolist() == [[0, 0], [0, 1], [0, 0]]


def test_the_released_split_order_and_weights_stand():
    """The figures are those of bfcnn 0.1.0."""
    experiment = load_experiment("iris", seed=3)
    assert experiment.data.test[:4].tolist() == [2, 17, 19, 24]
    assert experiment.data.train[:4].tolist() == [109, 34, 68, 52]
    assert experiment.weights.signed[0][0].tolist() == [
        -1.598656,
        0.530056,
        0.115534,
        1.655154,
        -0.355703,
    ]
