"""Jamo similarity, for a context that no rule has (Lee et al. 2006, section 3.2)."""

from functools import cache

import numpy as np

from translit.arrays import Floats
from translit.files.tables import read_table
from translit.methods.ko_learned import symbols
from translit.methods.ko_learned.rules import Rules
from translit.methods.ko_learned.symbols import BITS, Integers

# The paper does not say how the similarities of a context add up. Sounds change across the edge of a
# syllable, so one feature of the neighbour on that side outweighs all those of the other.
_NEAR_SIDE_WEIGHT = 100


@cache
def similarities() -> Floats:
    """For any two symbols, the number of the 14 features that they share; every feature weighs 1.

    A diphthong or double coda has the mean of its two parts' similarities.
    """
    table = {row.pop("jamo"): row for row in read_table("jamo_features")}
    parts = {letter: row.pop("parts").split() or [letter, letter] for letter, row in table.items()}
    features = np.array(
        [[list(table[part].values()) for part in parts[letter]] for letter in symbols.LETTERS.values()]
    )
    shared = np.zeros((1 << BITS, 1 << BITS))
    known = list(symbols.LETTERS)
    shared[np.ix_(known, known)] = (features[:, None] == features).sum(axis=-1).mean(axis=-1)
    return shared


class SimilarRules:
    """Finds the shortest rules of a grapheme whose contexts are most like a given one."""

    def __init__(self, rules: Rules) -> None:
        self.rules = rules
        shortest = np.flatnonzero(symbols.run_length(rules.span) == 3)
        rewritten = symbols.symbol_at(rules.span[shortest], 1)
        self._rows = {grapheme: shortest[rewritten == grapheme] for grapheme in symbols.LETTERS}

    def nearest(self, before: int, grapheme: int, after: int) -> Integers:
        """The rows of all the rules that tie; none if training never saw the grapheme."""
        rows = self._rows[grapheme]
        left = similarities()[before, symbols.symbol_at(self.rules.span[rows], 0)]
        right = similarities()[after, symbols.symbol_at(self.rules.span[rows], 2)]
        near, far = (right, left) if symbols.slot_of(grapheme) == symbols.CODA else (left, right)
        closeness = _NEAR_SIDE_WEIGHT * near + far
        nearest: Integers = rows[closeness == closeness.max(initial=0)]
        return nearest

    def scores(self, graphemes: Integers, positions: Integers) -> Floats:
        """For each of the positions and each phoneme index, the nearest rules' probabilities, summed."""
        contexts, which = np.unique(graphemes[positions[:, None] + (-1, 0, 1)], axis=0, return_inverse=True)
        scores = np.zeros((len(contexts), symbols.INDICES))
        for own, context in zip(scores, contexts.tolist(), strict=True):
            rows = self.nearest(*context)
            np.add.at(own, symbols.index_of(self.rules.phonemes[rows]), self.rules.probability[rows])
        return scores[which.ravel()]
