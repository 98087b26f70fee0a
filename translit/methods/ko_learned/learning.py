"""Rule generation (Lee et al. 2006, section 2): `align`, `extract`, `prune`, `reweight`, `associate`."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from translit.arrays import Floats
from translit.files.pairs import Pair
from translit.korean.jamo import is_hangul
from translit.methods.base import Skipped
from translit.methods.ko_learned import symbols
from translit.methods.ko_learned.rules import MAX_CONTEXT, SPAN_LENGTHS, Rules
from translit.methods.ko_learned.symbols import BITS, Integers
from translit.progress import track

_LEFT_BITS = 3
#: How often a word's further readings count, beside the one nearest to its spelling.
_ALTERNATIVE_WEIGHT = 0.5


class Alignment(NamedTuple):
    """Graphemes, the phoneme of each, and how much it counts."""

    graphemes: Integers
    phonemes: Integers
    weights: Floats


def align(pairs: Sequence[Pair]) -> tuple[Alignment, list[Skipped]]:
    """Section 2.1, and the pairs that do not fit it.

    The paper's transcriptions have one reading a word, and a dictionary has several. Counted equally, they
    would tie at every choice, and the winners would mix the readings: 되어 is 되어 or 뒈여, not 뒈어.
    """
    reasons = [_misfit(pair) for pair in pairs]
    skipped = [
        Skipped(p.source, p.target, reason) for p, reason in zip(pairs, reasons, strict=True) if reason
    ]
    usable = sorted((p.source, p.target) for p, reason in zip(pairs, reasons, strict=True) if not reason)
    graphemes = symbols.encode([source for source, _ in usable])
    phonemes = symbols.encode([target for _, target in usable])

    # A pair owns the boundary that follows it.
    pair_at = np.repeat(np.arange(len(usable)), [3 * (len(source) + 1) for source, _ in usable])
    changes = np.bincount(pair_at, (graphemes != phonemes)[3:])
    _, word = np.unique([source for source, _ in usable], return_inverse=True)
    fewest = np.full(len(usable), np.inf)
    np.minimum.at(fewest, word, changes)
    weights = np.where(changes == fewest[word], 1.0, _ALTERNATIVE_WEIGHT)
    return Alignment(graphemes, phonemes, np.concatenate([np.zeros(3), weights[pair_at]])), skipped


def _misfit(pair: Pair) -> str:
    if not (is_hangul(pair.source) and is_hangul(pair.target)):
        return "not Hangul syllables on both sides"
    return "the two sides differ in their number of syllables" if len(pair.source) != len(pair.target) else ""


def extract(alignment: Alignment) -> Rules:
    """Section 2.2: every rule of one grapheme, with each phoneme's realisation probability.

    Its weight is the length of its context, as in figure 5.
    """
    keys, counts = [], []
    for length in track(SPAN_LENGTHS, "extracting rules", len(SPAN_LENGTHS)):
        starts, packed = symbols.spans(alignment.graphemes, length)
        for left in range(1, length - 1):
            seen = _key(packed, left) << BITS | alignment.phonemes[starts + left]
            distinct, which = np.unique(seen, return_inverse=True)
            keys.append(distinct)
            counts.append(np.bincount(which, alignment.weights[starts + left]))
    order = np.argsort(np.concatenate(keys))
    rule, phonemes = np.divmod(np.concatenate(keys)[order], 1 << BITS)
    count = np.concatenate(counts)[order]
    _, which = np.unique(rule, return_inverse=True)
    span, lefts = np.divmod(rule, 1 << _LEFT_BITS)
    return Rules(
        span, lefts, phonemes, symbols.run_length(span) - 1, count / np.bincount(which, count)[which]
    )


def prune(rules: Rules) -> Rules:
    """Section 2.3: drop each extracted rule that has a parent with a single phoneme.

    What descends from such a rule has a single phoneme too, so the two immediate parents stand for all.
    """
    certain = _key(rules.span, rules.left)[rules.probability == 1]
    all_but_last = (1 << BITS * (symbols.run_length(rules.span) - 1)) - 1
    shorter_left = _key(rules.span >> BITS, rules.left - 1)
    shorter_right = _key(rules.span & all_but_last, rules.left)
    return rules.take(~(np.isin(shorter_left, certain) | np.isin(shorter_right, certain)))


def reweight(pruned: Rules) -> Rules:
    """Give each single-phoneme rule the weights of the descendants that pruning took from it.

    This is not in the paper. Without it, a rule for an exception is outvoted by its own parents.
    """
    # A context can be longer by `extra` symbols in extra + 1 ways.
    inherited = np.array(
        [
            sum((extra + 1) * (context + extra) for extra in range(MAX_CONTEXT - context + 1))
            for context in range(MAX_CONTEXT + 1)
        ]
    )
    return pruned._replace(weight=np.where(pruned.probability == 1, inherited[pruned.weight], pruned.weight))


def associate(rules: Rules) -> Rules:
    """Section 2.4: merge single-phoneme rules that cover the same symbols and rewrite adjacent ones.

    Such rules have the same weight, which the merged rule keeps, so no score changes.
    """
    certain = rules.probability == 1
    continues = np.zeros_like(certain)
    continues[1:] = certain[1:] & certain[:-1] & (np.diff(_key(rules.span, rules.left)) == 1)
    heads = np.flatnonzero(~continues)
    place = rules.left - rules.left[heads][np.cumsum(~continues) - 1]
    return rules.take(heads)._replace(phonemes=np.add.reduceat(rules.phonemes << BITS * place, heads))


def _key(span: Integers, left: int | Integers) -> Integers:
    return span << _LEFT_BITS | left
