"""The starting costs of alignment (Koo 2011, section 3.1), from tables/phoneme_features.tsv."""

from collections.abc import Sequence
from functools import cache

import numpy as np

from translit.files.tables import read_table


def rewrite_cost(phone: str, output: Sequence[str]) -> float:
    """The cost of a deletion, a substitution, or a substitution and then an insertion."""
    if not output:
        return _gap_cost(phone)
    return _costs()[phone][output[0]] + sum(map(_gap_cost, output[1:]))


def nearest(phone: str) -> str:
    """The most similar phoneme of the other language."""
    return min(_costs()[phone], key=_costs()[phone].__getitem__)


@cache
def _gap_cost(phoneme: str) -> float:
    """Deleting or inserting a phoneme costs as much as replacing it by its second choice."""
    return sorted(_costs()[phoneme].values())[1]


@cache
def _costs() -> dict[str, dict[str, float]]:
    """One minus each phoneme's similarity to those of the other language.

    Similarity is the share, of the natural classes with either phoneme, that have both (Frisch et al. 2004).
    """
    rows = read_table("phoneme_features")
    classes = _natural_classes([row["features"].split() for row in rows])
    members = np.array([[members >> i & 1 for members in classes] for i in range(len(rows))], float)
    both = members @ members.T
    costs = 1 - both / (both.diagonal()[:, None] + both.diagonal() - both)
    return {
        row["phoneme"]: {
            other["phoneme"]: float(cost)
            for other, cost in zip(rows, own, strict=True)
            if other["language"] != row["language"]
        }
        for row, own in zip(rows, costs, strict=True)
    }


def _natural_classes(features: Sequence[Sequence[str]]) -> set[int]:
    """Every set of phonemes, as bits, that some feature values pick out."""
    classes = {(1 << len(features)) - 1}
    for feature in {feature for own in features for feature in own}:
        plus = sum(1 << i for i, own in enumerate(features) if feature in own)
        classes |= {members & value for members in classes for value in (plus, ~plus)}
    return classes - {0}
