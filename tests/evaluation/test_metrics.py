import pytest
from hypothesis import given
from hypothesis import strategies as st
from nltk import edit_distance

from translit import Candidate
from translit.evaluation import score_candidates
from translit.evaluation.answers import count_errors
from translit.evaluation.bootstrap import difference, estimate, resample
from translit.evaluation.edits import align, common_subsequence_length
from translit.files.pairs import Pair


def scored(references, candidates, n=10):
    pairs = [Pair(source, target) for source, targets in references.items() for target in targets]
    return score_candidates(candidates, pairs, n)


def test_every_metric_on_a_worked_example():
    scores = scored(
        {"data": ["데이터", "데이타"], "bus": ["버스"], "cat": ["캣"]},
        {
            "data": [Candidate("데이터", 0.9), Candidate("다타", 0.05), Candidate("데이타", 0.01)],
            "bus": [Candidate("부스", 0.6), Candidate("버스", 0.3)],
        },
    )
    # The references have 5, 4 and 3 jamo. Bus has one substituted, and cat all three deleted.
    shares = {
        "top1": 1 / 3,
        "top3": 2 / 3,
        "top5": 2 / 3,
        "top10": 2 / 3,
        "recall": 2 / 3,
        "precision": (2 / 3 + 1 / 2) / 3,
        "mrr": (1 + 1 / 2) / 3,
        "mean_f": (1 + 1 / 2) / 3,
        "map_ref": (1 + 1 / 2) / 2 / 3,
        "i_score": 8 / 12,
        "wer": 2 / 3,
        "ser": 4 / 12,
        "ece": (0.1 + 0.6) / 3,
    }
    assert dict(scores) == pytest.approx({key: 100 * share for key, share in shares.items()})
    assert scores.recall_at(1) == pytest.approx(100 / 6)


def test_phones_are_compared_as_tokens_with_the_nearest_reference():
    scores = scored({"either": ["AY DH ER", "IY DH ER"]}, {"either": ["IY  DH ER Z"]})
    assert [scores[key] for key in ("ser", "i_score", "mean_f")] == pytest.approx([100 / 3, 75, 600 / 7])


def test_hangul_is_compared_without_spaces_and_as_syllables():
    scores = scored({"new york": ["뉴 욕"], "oh": ["오"]}, {"new york": ["뉴욕", "뉴 욕"], "oh": ["\u1169"]})
    assert scores["top1"] == scores["precision"] == 100


def test_news_metrics_stop_at_ten_candidates_and_the_others_at_n():
    references, candidates = {"x": ["k"]}, {"x": list("abcdefghijk")}
    deep = scored(references, candidates, n=20)
    assert (deep["top10"], deep["top20"], deep["recall"], deep["mrr"]) == (0, 100, 100, 0)
    shallow = scored(references, candidates, n=2)
    assert shallow["recall"] == 0
    assert "top3" not in shallow


def test_calibration_needs_probabilities():
    assert "ece" not in scored({"x": ["a"]}, {"x": ["a"]})


def test_errors_in_one_bin_cancel_in_the_calibration_error():
    scores = scored({"x": ["a"], "y": ["a"]}, {"x": [Candidate("a", 0.5)], "y": [Candidate("b", 0.5)]})
    assert scores["ece"] == 0


@given(st.text("abc", max_size=8), st.text("abc", max_size=8))
def test_an_alignment_spells_both_sides_at_the_least_cost(first, second):
    edits = align(first, second)
    assert ("".join(a for a, _ in edits), "".join(b for _, b in edits)) == (first, second)
    assert count_errors(edits) == edit_distance(first, second)
    indels = edit_distance(first, second, substitution_cost=2)
    assert 2 * common_subsequence_length(first, second) == len(first) + len(second) - indels


def test_the_longest_target_can_be_scored():
    assert scored({"x": ["각" * 1000]}, {"x": ["뉴"]})["ser"] == 100


def right_for(numbers):
    return scored({str(i): ["a"] for i in range(400)}, {str(i): ["a"] for i in numbers})


def test_the_interval_is_the_binomial_one():
    own = estimate(50, resample(right_for(range(200)), seed=0)["top1"])
    assert (own.low, own.high) == pytest.approx((45.1, 54.9), abs=0.7)


@pytest.mark.parametrize(
    ("right", "low_p", "high_p"),
    [(range(200), 1, 1), (range(212), 0, 0.01), (range(188, 400), 0.4, 0.7)],
    ids=["same", "12 more of the same words", "12 more, but other words"],
)
def test_the_bootstrap_is_paired(right, low_p, high_p):
    first, second = right_for(range(200)), right_for(right)
    resampled = resample(second, seed=1)["top1"] - resample(first, seed=1)["top1"]
    assert low_p <= difference(second["top1"] - first["top1"], resampled).p <= high_p
