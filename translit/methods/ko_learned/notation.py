"""Rules as the paper writes them, `L(G)R → P`: for `export` and `explain`."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

import numpy as np

from translit.arrays import Floats
from translit.methods.base import Section
from translit.methods.ko_learned import symbols
from translit.methods.ko_learned.rules import Rules
from translit.methods.ko_learned.similarity import SimilarRules
from translit.methods.ko_learned.symbols import Integers

_PREAMBLE = """\
# Rules of ko-learned (Lee et al. 2006). L(G)R rewrites the graphemes G between L and R.
# A syllable is three symbols. `_` is the silent onset or a missing coda, and `+` the word boundary.
# `slot` is that of the first grapheme. A rule adds weight times probability to each phoneme's score.
slot\trule\tphonemes\tweight
"""


def _letters(run: Iterable[int]) -> str:
    return "".join(symbols.LETTERS[symbol] for symbol in run)


def _written(rules: Rules, rows: Integers) -> Iterator[tuple[str, str, str]]:
    """The `L(G)R`, the outcomes and the weight of each rule that the rows make up."""
    own = rules.take(rows)
    for first, end in pairwise([*own.first_rows(), len(rows)]):
        span, left = _letters(symbols.unpack(int(own.span[first]))), own.left[first]
        outcomes = sorted(
            (-own.probability[row], _letters(symbols.unpack(int(own.phonemes[row]))))
            for row in range(first, end)
        )
        right = left + len(outcomes[0][1])
        yield (
            f"{span[:left]}({span[left:right]}){span[right:]}",
            ", ".join(f"{phonemes} {-negated:.3g}" for negated, phonemes in outcomes),
            str(own.weight[first]),
        )


def rule_lines(rules: Rules) -> Iterator[str]:
    """The onset, nucleus and coda dictionaries, by grapheme, with each rule before its more specific ones."""
    yield _PREAMBLE
    before, grapheme, after = (symbols.symbol_at(rules.span, rules.left + step) for step in (-1, 0, 1))
    order = np.lexsort((after, before, grapheme))
    slots = symbols.slot_of(grapheme[order][rules.take(order).first_rows()])
    for slot, cells in zip(slots, _written(rules, order), strict=True):
        yield "\t".join((symbols.SLOT_NAMES[slot], *cells)) + "\n"


def explanation(similar: SimilarRules, word: str, reading: str) -> list[Section]:
    """The alignment with its scores, and the rules at each position that changed or was in doubt."""
    rules = similar.rules
    graphemes, phonemes = symbols.encode([word]), symbols.encode([reading])
    scores = rules.scores(graphemes)
    positions, rows, _ = map(np.concatenate, zip(*rules.matches(graphemes), strict=True))
    aligned, applied = [], []
    for position in range(3, len(graphemes) - 3):
        place = (word[position // 3 - 1], symbols.SLOT_NAMES[position % 3])
        change = _letters([graphemes[position]]), _letters([phonemes[position]])
        own, how = np.sort(rows[positions == position]), "matches"
        if not len(own):
            own, how = similar.nearest(*graphemes[position - 1 : position + 2].tolist()), "most similar"
        aligned.append((*place, *change, _scores(position % 3, scores[position])))
        if change[0] != change[1] or np.count_nonzero(scores[position]) != 1:
            applied += [(*place, *cells, how) for cells in _written(rules, own)]
    return [
        Section("Alignment", ("syllable", "slot", "grapheme", "phoneme", "scores"), aligned),
        Section("Rules", ("syllable", "slot", "rule", "phonemes", "weight", "context"), applied),
    ]


def _scores(slot: int, scores: Floats) -> str:
    indices = sorted(np.flatnonzero(scores).tolist(), key=lambda index: -scores[index])
    return ", ".join(f"{_letters([symbols.symbol(slot, i)])} {scores[i]:.2f}" for i in indices) or "no rule"
