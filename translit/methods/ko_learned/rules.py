"""Rules `L(G)R → P`, and the score that they give each phoneme of a word (Lee et al. 2006, section 3.1)."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from translit.arrays import Flags, Floats
from translit.files.model_file import Arrays
from translit.methods.ko_learned import symbols
from translit.methods.ko_learned.symbols import Integers

#: A rule has at least one symbol of context on each side, and at most this many in all.
MAX_CONTEXT = 6
SPAN_LENGTHS = range(3, MAX_CONTEXT + 2)


class Rules(NamedTuple):
    """A row for each rule and outcome, in the order of `span` and then `left`.

    The rows of a rule share those two. An associated rule has one row, with several phonemes.
    """

    span: Integers  # L, G and R, packed
    left: Integers  # the length of L
    phonemes: Integers  # P, packed; it is as long as G
    weight: Integers
    probability: Floats

    def columns(self) -> Arrays:
        return self._asdict()

    def take(self, rows: Integers | Flags) -> "Rules":
        return Rules._make(column[rows] for column in self.columns().values())

    def first_rows(self) -> Integers:
        """The row at which each rule starts."""
        return np.flatnonzero(np.diff(self.span, prepend=0) | np.diff(self.left, prepend=0))

    def matches(self, graphemes: Integers) -> Iterator[tuple[Integers, Integers, Integers]]:
        """Batches of every position that a row rewrites, that row, and the phoneme that it writes there."""
        for length in SPAN_LENGTHS:
            starts, packed = symbols.spans(graphemes, length)
            first = np.searchsorted(self.span, packed)
            counts = np.searchsorted(self.span, packed, side="right") - first
            rows = np.arange(counts.sum()) + np.repeat(first - (np.cumsum(counts) - counts), counts)
            positions = np.repeat(starts, counts) + self.left[rows]
            for place in range(length - 2):
                phonemes = symbols.symbol_at(self.phonemes[rows], place)
                written = phonemes > 0
                yield positions[written] + place, rows[written], phonemes[written]

    def scores(self, graphemes: Integers) -> Floats:
        """For each position and phoneme index, the weighted sum of the applicable rules' probabilities."""
        scores = np.zeros((len(graphemes), symbols.INDICES))
        for positions, rows, phonemes in self.matches(graphemes):
            cells = (positions, symbols.index_of(phonemes))
            np.add.at(scores, cells, self.weight[rows] * self.probability[rows])
        return scores

    def check(self) -> None:
        """Raises ValueError unless the rows are such as training gives."""
        if any(column.shape != (len(self.span),) for column in self.columns().values()):
            raise ValueError("the rules' columns differ in length")
        length, size = symbols.run_length(self.span), symbols.run_length(self.phonemes)
        sound = np.isin(length, SPAN_LENGTHS) & (size >= 1) & (self.left >= 1) & (self.left < length - size)
        sound &= (self.weight > 0) & (self.probability > 0) & (self.probability <= 1)
        if not sound.all() or (np.diff(self.span) < 0).any():
            raise ValueError("a rule is malformed or out of order")
        for place in range(max(SPAN_LENGTHS)):
            grapheme = symbols.symbol_at(self.span, place)[place < length]
            phoneme = symbols.symbol_at(self.phonemes, place)[place < size]
            rewritten = symbols.symbol_at(self.span, self.left + place)[place < size]
            if not (
                np.isin(np.concatenate([grapheme, phoneme]), list(symbols.LETTERS)).all()
                and (symbols.slot_of(phoneme) == symbols.slot_of(rewritten)).all()
                and (symbols.index_of(phoneme) != symbols.BOUNDARY).all()
            ):
                raise ValueError("a rule has a symbol that is no jamo of its slot")
