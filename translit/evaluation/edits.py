"""Edit alignment of two sequences of symbols, by NLTK."""

from collections.abc import Sequence
from itertools import pairwise

#: A symbol of the reference and the candidate's in its place. One is empty for an insertion or deletion.
Edit = tuple[str, str]

# Alignment takes quadratic time, so longer sequences than any word are aligned half by half.
_MAX_SYMBOLS = 500


def align(reference: Sequence[str], candidate: Sequence[str]) -> list[Edit]:
    """An alignment with the fewest insertions, deletions and substitutions."""
    start, reference_rest, candidate_rest = _without_common_ends(reference, candidate)
    return [
        *((symbol, symbol) for symbol in reference[:start]),
        *_aligned(reference_rest, candidate_rest),
        *((symbol, symbol) for symbol in reference[start + len(reference_rest) :]),
    ]


def common_subsequence_length(first: Sequence[str], second: Sequence[str]) -> int:
    _, first_rest, second_rest = _without_common_ends(first, second)
    # When a substitution costs a deletion and an insertion, the cheapest alignment has the most matches.
    matches = sum(a == b for a, b in _aligned(first_rest, second_rest, substitution_cost=2))
    return len(first) - len(first_rest) + matches


def _without_common_ends(a: Sequence[str], b: Sequence[str]) -> tuple[int, Sequence[str], Sequence[str]]:
    """The length of the common start, and what lies between it and the common end."""
    shorter = min(len(a), len(b))
    start = next((i for i in range(shorter) if a[i] != b[i]), shorter)
    end = next((i for i in range(shorter - start) if a[-1 - i] != b[-1 - i]), shorter - start)
    return start, a[start : len(a) - end], b[start : len(b) - end]


def _aligned(a: Sequence[str], b: Sequence[str], substitution_cost: int = 1) -> list[Edit]:
    if not (a and b):
        return [(symbol, "") for symbol in a] + [("", symbol) for symbol in b]
    if max(len(a), len(b)) > _MAX_SYMBOLS:
        i, j = len(a) // 2, len(b) // 2
        return _aligned(a[:i], b[:j], substitution_cost) + _aligned(a[i:], b[j:], substitution_cost)
    from nltk.metrics.distance import edit_distance_align

    path = edit_distance_align(a, b, substitution_cost)
    return [(a[i] if k > i else "", b[j] if m > j else "") for (i, j), (k, m) in pairwise(path)]
