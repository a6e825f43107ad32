import pytest
from scipy.stats import binomtest

from bfcnn import InputError
from bfcnn_pipelines import study
from bfcnn_pipelines.results.shares import Share


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("phase-length xor --levels 1e308", "--levels: expected doses"),
        ("phase-length xor --levels 1e-300", "--levels: expected doses"),
        ("phase-length xor --accuracy inf", "--accuracy: expected"),
        ("phase-length xor --members 2", "--members: the study phase-length has no such"),
        ("phase-length digits", "the study phase-length takes at most"),
        ("phase-length xor --design bimolecular", "modules run all the time"),
        ("convergence xor --design bimolecular", "modules run all the time"),
        ("convergence xor --engine phased", "always runs in roadrunner"),
        ("rate-noise xor --levels 1e308", "--levels: expected spreads"),
        ("rate-noise xor --levels 0.1,nan", "--levels: expected spreads"),
        (f"rate-noise xor --members {10**31}", "--members: expected"),
        (f"rate-noise xor --workers {10**31}", "--workers: expected"),
        ("rate-noise xor --engine stochastic", "deterministic engine, such as --engine"),
        ("rate-noise xor --engine phased --design bimolecular", "one phase at a time"),
        ("rate-noise xor --max-iterations 0", "needs at least 1"),
        ("molecules xor --levels 0.5", "--levels: expected volumes"),
        ("molecules xor --levels 1e7", "reaction events, and the limit is"),
    ],
)
def test_bad_options_are_refused_before_anything_is_written(cli, tmp_path, words, message):
    status, _, err = cli("study", *words.split())
    assert status == 2
    assert message in err
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    "given",
    [
        *({"levels": levels} for levels in (0.1, "0.1", [], ["a"], [True], [10**400])),
        *({"members": members} for members in (0, 2.5, "2")),
        {"workers": 0},
        {"engine": "stochastic"},
    ],
)
def test_messages_name_pythons_arguments(tmp_path, tiny, given):
    with pytest.raises(InputError, match=next(iter(given))) as caught:
        study("rate-noise", tiny, tmp_path, **given)
    assert "--" not in str(caught.value)


@pytest.mark.parametrize("successes", [0, 3, 20])
def test_the_interval_is_wilsons(successes):
    expected = binomtest(successes, 20).proportion_ci(method="wilson")
    assert Share(successes, 20).interval == pytest.approx(tuple(expected), abs=1e-6)
