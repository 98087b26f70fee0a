"""The probabilities of Jung et al. (2000), equations 7 and 8.

A tag pairs an English unit s with a Korean unit k. Every term of both equations looks at no more than two
neighbouring tags, once equation 7's terms in s(i+1) are moved one step on. So each term is a matrix: the
tag before by the tag after.

The paper backs off only where a context was never seen, which leaves a new event in a known context at zero.
Here every term is interpolated with the paper's back-off distribution (Witten-Bell).
"""

from collections.abc import Hashable, Sequence

import numpy as np

from translit.align.heuristic import Unit
from translit.arrays import Floats, Ints

#: What a tag that training never saw is counted as.
_PSEUDO_COUNT = 0.1
#: The weight of the back-off distribution, for each kind of event that a context was seen with.
_BACK_OFF = 8.0

Terms = dict[str, Floats]


class Window:
    """Estimates from `counts[a, b]`, how often tag b followed tag a."""

    def __init__(self, tags: Sequence[Unit], counts: Floats) -> None:
        self.counts = counts
        self.s, self.of_s = _classes([tag.english for tag in tags])
        self.k, self.of_k = _classes([tag.korean for tag in tags])
        seen = counts.sum(axis=0) + _PSEUDO_COUNT
        self.prior = seen / seen.sum()

    def extended(self) -> Terms:
        """The factors of equation 7. A prime marks the tag before."""
        s, k = self.s, self.k
        next_s = _smoothed(self.of_s.T @ self.counts @ self.of_s, self.prior @ self.of_s)[s]
        return {
            "P(k|s'k')": _smoothed(self.counts @ self.of_k, self._next_k())[:, k],
            "P(s|k s')": self._s_given_k_and_previous_s(),
            "P(s|k's')/P(s|s')": (_smoothed(self.counts @ self.of_s, next_s) / next_s)[:, s],
        }

    def bigram(self) -> Terms:
        """The factors of equation 8."""
        return {
            "P(k|k')": self._next_k()[:, self.k],
            "P(s|k)": np.broadcast_to(self._s_given_k(), self.counts.shape),
        }

    def _next_k(self) -> Floats:
        return _smoothed(self.of_k.T @ self.counts @ self.of_k, self.prior @ self.of_k)[self.k]

    def _s_given_k(self) -> Floats:
        given: Floats = self.prior / (self.prior @ self.of_k)[self.k]
        return given

    def _s_given_k_and_previous_s(self) -> Floats:
        joint = self.of_s.T @ self.counts
        totals, kinds = (joint @ self.of_k)[:, self.k], ((joint > 0) @ self.of_k)[:, self.k]
        return _interpolated(joint, totals, kinds, self._s_given_k())[self.s]


def _classes(values: Sequence[Hashable]) -> tuple[Ints, Floats]:
    """Each value's number among the distinct ones, and the matrix that sums over equal values."""
    numbers = {value: number for number, value in enumerate(dict.fromkeys(values))}
    classes = np.array([numbers[value] for value in values])
    return classes, np.eye(len(numbers))[classes]


def _smoothed(counts: Floats, back_off: Floats) -> Floats:
    """P(column | row)."""
    totals, kinds = counts.sum(axis=1, keepdims=True), (counts > 0).sum(axis=1, keepdims=True)
    return _interpolated(counts, totals, kinds, back_off)


def _interpolated(counts: Floats, totals: Floats, kinds: Floats, back_off: Floats) -> Floats:
    weight = _BACK_OFF * np.maximum(kinds, 1)
    return (counts + weight * back_off) / (totals + weight)
