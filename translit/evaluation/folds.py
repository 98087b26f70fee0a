"""Splitting pairs into those to train on and those to test on."""

import random
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from translit.errors import TranslitError
from translit.evaluation.answers import sources_of
from translit.files.pairs import Pair

_MIN_TRAINED_SAMPLE = 1_000


class Split(NamedTuple):
    training: Sequence[Pair]
    dev: Sequence[Pair]
    test: Sequence[Pair]
    #: The training pairs on which the score for trained words is measured.
    trained_sample: Sequence[Pair]


def words_of(pairs: Iterable[Pair]) -> set[str]:
    """Sources that differ only in letter case are one word, and are never split up."""
    return {pair.source.casefold() for pair in pairs}


def fixed_split(training: Sequence[Pair], test: Sequence[Pair], dev: Sequence[Pair], seed: int) -> Split:
    size = max(len(sources_of(test)), _MIN_TRAINED_SAMPLE)
    return Split(training, dev, test, _sample(training, size, seed))


def k_folds(pairs: Sequence[Pair], k: int, dev: Sequence[Pair], seed: int) -> list[Split]:
    """Each word is tested in one fold, and is the next fold's sample of trained words."""
    from sklearn.model_selection import GroupKFold

    groups = [pair.source.casefold() for pair in pairs]
    if len(set(groups)) < k:
        raise TranslitError(
            f"{k} folds need at least {k} different sources, and there are {len(set(groups))}"
        )
    indices = list(GroupKFold(k, shuffle=True, random_state=seed).split(groups, groups=groups))
    tests = [[pairs[i] for i in test] for _, test in indices]
    return [
        Split([pairs[i] for i in training], _without(dev, tests[fold]), tests[fold], tests[fold - 1])
        for fold, (training, _) in enumerate(indices)
    ]


def _without(pairs: Sequence[Pair], others: Sequence[Pair]) -> list[Pair]:
    unwanted = words_of(others)
    return [pair for pair in pairs if pair.source.casefold() not in unwanted]


def _sample(pairs: Sequence[Pair], size: int, seed: int) -> list[Pair]:
    sources = sources_of(pairs)
    chosen = set(random.Random(seed).sample(sources, min(size, len(sources))))
    return [pair for pair in pairs if pair.source in chosen]
