import sys

import pytest
from distributed import LocalCluster

import translit
from translit.cli.cluster import workers
from translit.errors import TranslitError
from translit.evaluation import cross_validate, hold_out, score
from translit.evaluation.folds import k_folds, words_of
from translit.files.pairs import Pair


@pytest.fixture(scope="module")
def local(sample):
    return cross_validate("ngram", sample, folds=3)


def test_folds_never_split_a_word(sample):
    pairs = [*sample, *(Pair(pair.source.upper(), pair.target) for pair in sample[::3])]
    splits = k_folds(pairs, 5, dev=sample[:50], seed=0)
    assert sorted(pair for split in splits for pair in split.test) == sorted(pairs)
    for split in splits:
        assert words_of(split.test).isdisjoint(words_of([*split.training, *split.dev]))
        assert words_of(split.trained_sample) <= words_of(split.training)
        assert split.dev


def test_the_seed_decides_the_folds(sample):
    assert k_folds(sample, 3, (), seed=1) == k_folds(sample, 3, (), seed=1) != k_folds(sample, 3, (), seed=2)


def test_too_few_words_for_the_folds(sample):
    with pytest.raises(TranslitError, match="10 folds need"):
        cross_validate("ngram", sample[:4])


def test_each_fold_is_scored_by_a_model_that_never_saw_it(sample, local):
    split = k_folds(sample, 3, (), seed=0)[1]
    assert dict(local.folds[1]) == dict(score(translit.train("ngram", split.training), split.test))
    assert local.trained["top1"] > local.untrained["top1"] + 20


def test_test_words_that_were_trained_on_are_kept_apart(sample):
    shouted = [Pair(pair.source.upper(), pair.target) for pair in sample[:300]]
    result = hold_out("ngram", shouted, sample, {"order": 3})
    assert words_of(result.untrained.answers) == words_of(sample) - words_of(shouted)
    assert result.trained["top1"] > result.test["top1"] > result.untrained["top1"]
    assert "also in the training" in result.notes[0]
    assert "order=3" in result.signature


def test_the_folds_warn_once(sample, caplog):
    cross_validate("ngram", [*sample[:60], *(Pair(s, "대한민국임시정부") for s in "xyz")], folds=3)
    assert caplog.text.count("could not be used") == 1
    assert "ngram, fold" in caplog.text


def test_a_loopback_cluster_gives_the_same_answers(sample, local):
    with LocalCluster(
        n_workers=1,
        threads_per_worker=2,
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0", "dashboard": False},
    ) as cluster:
        with workers(cluster.scheduler_address, jobs=1) as jobs:
            remote = cross_validate("ngram", sample, folds=3, jobs=jobs)
        assert cluster.scheduler.n_tasks >= 3
    assert remote.test.answers == local.test.answers
    assert remote.signature == local.signature


def test_without_dask_the_message_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with pytest.raises(TranslitError, match=r"translit-ko\[dask\]"), workers("unused", jobs=1):
        pass
