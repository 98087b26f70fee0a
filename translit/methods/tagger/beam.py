"""Beam search over labels, for a batch of words of one length."""

from typing import NamedTuple

import numpy as np

from translit.arrays import Floats, Ints
from translit.korean import phonotactics
from translit.methods.graphones import Targets
from translit.methods.tagger.network import Context, Decoder

_WORD_SALT = np.uint64(0xD6E8FEB86659FD93)
_IMPOSSIBLE = -5e3  # below any path that avoids barred labels


class Hypotheses(NamedTuple):
    """Sorted by word. Each spells another text."""

    word: Ints
    labels: Ints  # [position, hypothesis]
    score: Floats


def beam_search(
    decoder: Decoder, context: Context, targets: Targets, width: int, margin: float
) -> Hypotheses:
    """Hypotheses that spell the same so far are merged: the best goes on, with the probability of all."""
    length, words = context.logits.shape[:2]
    moves = targets.moves.T  # [state, label]
    inside = np.where(moves == phonotactics.REJECT, -np.inf, 0).astype(np.float32)
    at_end = np.where(targets.may_end[moves], inside, -np.inf).astype(np.float32)
    word, score = np.arange(words), np.zeros(words, np.float32)
    syllable, text = np.full(words, phonotactics.BOUNDARY), np.zeros(words, np.uint64)
    labels = np.empty((0, words), np.int64)
    memory, label = decoder.start(words)
    for position in range(length):
        memory, scores = decoder.step(context, position, word, memory, label)
        is_last = position == length - 1
        scores += (at_end if is_last else inside)[syllable]
        scores += score[:, None]
        if is_last:  # an empty text is no answer
            scores[np.ix_(text == 0, targets.hashes[:, 1] == 0)] = -np.inf
        best = np.full(words, -np.inf, np.float32)
        np.maximum.at(best, word, scores.max(axis=1))
        floor = np.maximum(best - np.float32(margin), score.min() + _IMPOSSIBLE)
        parent, label = np.divmod(np.flatnonzero(scores >= floor[word, None]), scores.shape[1])
        texts = text[parent] * targets.hashes[label, 0] + targets.hashes[label, 1]
        kept, score = _merge_and_prune(word[parent], texts, scores[parent, label], width)
        parent, label, text = parent[kept], label[kept], texts[kept]
        word, syllable, memory = word[parent], moves[syllable[parent], label], memory.rows(parent)
        labels = np.vstack([labels[:, parent], label])
        if not len(word):
            return Hypotheses(word, np.empty((length, 0), np.int64), score)
    return Hypotheses(word, labels, score.astype(np.float64))


def _merge_and_prune(word: Ints, text: Ints, score: Floats, width: int) -> tuple[Ints, Floats]:
    order = np.lexsort((-score, word))
    word, score = word[order], score[order]
    keys = text[order].astype(np.uint64) + word.astype(np.uint64) * _WORD_SALT
    _, best, group = np.unique(keys, return_index=True, return_inverse=True)
    shares = np.bincount(group, np.exp(score - score[best][group]))
    best = np.sort(best)
    rank = np.arange(len(best)) - np.searchsorted(word[best], word[best])
    kept = best[rank < width]
    return order[kept], (score[kept] + np.log(shares[group[kept]])).astype(np.float32)
