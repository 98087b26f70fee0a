"""Every metric. To add one, write its tally and give it a line in `metrics_for`.

A metric tallies a few numbers for each source, and computes its value from their sums. So the value for any
sample of the sources, and with it an interval and a paired test, costs only another sum.
"""

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from translit.arrays import Floats
from translit.evaluation.answers import Answer, Unit, count_errors
from translit.evaluation.edits import common_subsequence_length

CALIBRATION_BINS = 10
_NEWS_CANDIDATES = 10

Tally = Sequence[float]


def _ratio(sums: Floats) -> Floats:
    return sums[..., 0] / np.maximum(sums[..., 1], 1)


class Metric(NamedTuple):
    key: str
    title: str
    tally: Callable[[Answer], Tally]
    #: From sums of tallies, along the last axis, to a share.
    value: Callable[[Floats], Floats] = _ratio


def metrics_for(n: int, unit: Unit) -> list[Metric]:
    """The metrics of lists of up to n candidates, in the order in which they are shown."""
    depths = sorted({k for k in (1, 3, 5, 10, n) if k <= n})
    error_rate = "Phone error rate (PER)" if unit is Unit.PHONE else f"{unit.capitalize()} error rate"
    return [
        *(Metric(f"top{k}", f"Top {k}", partial(top, k=k)) for k in depths),
        Metric("recall", f"Recall at {n}", partial(recall, k=n)),
        Metric("precision", f"Precision at {n}", _precision),
        Metric("mrr", "MRR", _reciprocal_rank),
        Metric("mean_f", "Mean F", _f_score),
        Metric("map_ref", "MAPref", _average_precision),
        Metric("i_score", "I-score", _i_score),
        Metric("wer", "Word error rate (WER)", _word_error),
        Metric("ser", error_rate, _symbol_errors),
        Metric("ece", "Calibration error (ECE)", _calibration_gap, _mean_gap),
    ]


def top(answer: Answer, k: int) -> Tally:
    """Whether one of the first k candidates is a reference. At 1 it is the NEWS shared task's ACC."""
    return answer.correct_within(k) > 0, 1


def recall(answer: Answer, k: int) -> Tally:
    """Jung et al. 2000, equation 9: the share of a source's references that are among its candidates."""
    return answer.correct_within(k) / len(answer.references), 1


def confidence_bin(answer: Answer) -> int:
    return min(int(answer.confidence * CALIBRATION_BINS), CALIBRATION_BINS - 1)


def _precision(answer: Answer) -> Tally:
    """Jung et al. 2000, equation 10: the share of a source's candidates that are references."""
    return len(answer.correct_ranks) / max(len(answer.candidates), 1), 1


def _reciprocal_rank(answer: Answer) -> Tally:
    return 1 / answer.correct_ranks[0] if answer.correct_within(_NEWS_CANDIDATES) else 0, 1


def _f_score(answer: Answer) -> Tally:
    """NEWS: F of the longest common subsequence, against the reference with least length - 2 LCS."""
    if answer.correct_within(1):
        return 1, 1
    candidate = answer.unit.written(answer.first)
    references = map(answer.unit.written, answer.references)
    overlaps = [(len(text), common_subsequence_length(text, candidate)) for text in references]
    length, common = min(overlaps, key=lambda overlap: overlap[0] - 2 * overlap[1])
    return 2 * common / (length + len(candidate)), 1


def _average_precision(answer: Answer) -> Tally:
    """NEWS MAPref: the mean precision at 1 to r candidates, for a source with r references."""
    depths = range(1, len(answer.references) + 1)
    return sum(answer.correct_within(min(k, _NEWS_CANDIDATES)) / k for k in depths) / len(depths), 1


def _i_score(answer: Answer) -> Tally:
    """Kim et al. 2002: correct symbols over correct, inserted, deleted and substituted ones."""
    return len(answer.edits) - count_errors(answer.edits), len(answer.edits)


def _word_error(answer: Answer) -> Tally:
    return not answer.correct_within(1), 1


def _symbol_errors(answer: Answer) -> Tally:
    return count_errors(answer.edits), sum(bool(wanted) for wanted, _ in answer.edits)


def _calibration_gap(answer: Answer) -> Tally:
    """A count of 1, then confidence less correctness in the place of the confidence's bin."""
    if math.isnan(answer.confidence):
        return [math.nan] * (1 + CALIBRATION_BINS)
    gaps = [0.0] * CALIBRATION_BINS
    gaps[confidence_bin(answer)] = answer.confidence - answer.correct_within(1)
    return [1, *gaps]


def _mean_gap(sums: Floats) -> Floats:
    gap: Floats = np.abs(sums[..., 1:]).sum(axis=-1) / sums[..., 0]
    return gap
