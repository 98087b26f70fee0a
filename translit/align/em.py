"""Alignment of symbol sequences into graphones: pairs of a source chunk and a target chunk.

`align` is many-to-many EM (Jiampojamarn et al. 2007, as Novak et al. 2011 use it); `needleman_wunsch` is that
paper's one-to-one baseline. Both give `Alignments`.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from translit.align.lattice import Graphone, Lattices, Shape, build_lattices
from translit.arrays import Floats, Ints
from translit.progress import track

Texts = Sequence[Sequence[str]]

_FLOOR = 1e-30
_GAP_SIMILARITY = 0.1


@dataclass(frozen=True)
class Alignments:
    """The best alignment of each pair, as a ragged array of indices into `graphones`."""

    graphones: list[Graphone]
    tokens: Ints
    offsets: Ints

    def path(self, pair: int) -> list[Graphone]:
        """A pair's graphones: none if the shapes allow it no alignment."""
        return [self.graphones[token] for token in self.tokens[self.offsets[pair] : self.offsets[pair + 1]]]

    def unaligned(self) -> list[int]:
        return [int(pair) for pair in np.flatnonzero(np.diff(self.offsets) == 0)]


def align(
    sources: Texts,
    targets: Texts,
    shapes: Sequence[Shape],
    iterations: int = 10,
    *,
    initial: Callable[[Graphone], float] | None = None,
    length_penalty: float = 0.0,
) -> Alignments:
    """Learn the graphones' joint probabilities by EM, then align each pair by its best path.

    `initial` gives a graphone's positive starting weight; without it every path starts equal. A joint model
    favours long chunks, since they make fewer factors: `length_penalty` counters that by raising a
    probability to the power 1 + penalty * (symbols beyond the first on either side).
    """
    lattices = build_lattices(sources, targets, shapes)
    graphones = lattices.graphones
    power = 1 + length_penalty * np.array([max(len(s) - 1, 0) + max(len(t) - 1, 0) for s, t in graphones])
    weights: Floats = np.array([initial(g) for g in graphones]) if initial else np.ones(len(graphones))
    for _ in track(range(iterations), "Aligning", iterations):
        counts = lattices.expected_counts(weights)
        weights = np.maximum(counts / max(counts.sum(), _FLOOR), _FLOOR) ** power
    return _best(lattices, np.log(weights))


def needleman_wunsch(sources: Texts, targets: Texts) -> Alignments:
    """One-to-one alignment with gaps, by fixed scores.

    Two scripts share no symbols to match, so the similarity of two symbols is the Dice coefficient of their
    occurring at about the same place in a pair. Nothing is re-estimated.
    """
    lattices = build_lattices(sources, targets, [(1, 1), (1, 0), (0, 1)])
    is_gap = np.array([not (source and target) for source, target in lattices.graphones], bool)
    together = lattices.expected_counts(np.where(is_gap, _GAP_SIMILARITY, 1.0))
    totals = np.zeros(len(together))
    for side in (0, 1):
        _, symbol = np.unique(
            ["".join(graphone[side]) for graphone in lattices.graphones], return_inverse=True
        )
        totals += np.bincount(symbol, together)[symbol]
    dice = np.maximum(2 * together / np.maximum(totals, _FLOOR), _FLOOR)
    return _best(lattices, np.log(np.where(is_gap, _GAP_SIMILARITY, dice)))


def _best(lattices: Lattices, scores: Floats) -> Alignments:
    tokens, offsets = lattices.best_paths(scores)
    used, renumbered = np.unique(tokens, return_inverse=True)
    return Alignments([lattices.graphones[token] for token in used], renumbered, offsets)
