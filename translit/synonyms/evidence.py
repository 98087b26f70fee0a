"""How sure we are that a candidate which the documents contain is the term, and no word that looks like it.

A logistic regression over the model's probabilities, fitted by `python -m eval.synonyms --fit`, is corrected
by the count. That correction is reasoned, not fitted: the benchmark's counts are made up.
"""

import math
from typing import NamedTuple

#: Up to this length, a string of syllables is often a native word.
SHORT = 2

# The share of a corpus above which a short word is more likely native, and a size that stops every word of a
# tiny corpus from looking that common.
_COMMON_WORD_SHARE = 3e-4
_PRIOR_CORPUS_WORDS = 20_000
_COUNT_THAT_CONFIRMS = 20


class Features(NamedTuple):
    one_syllable: float
    two_syllables: float
    three_syllables: float
    longer: float
    log_probability: float
    behind_own_best: float
    behind_other_term: float


WEIGHTS = Features(1.64, 3.34, 6.52, 8.2, 0.84, -0.87, -1.97)


class Evidence(NamedTuple):
    syllables: int
    probability: float
    #: The probability of the term's likeliest spelling that the documents contain.
    own_best: float
    #: The highest probability that any term gives this spelling.
    best_claim: float
    uses: int
    corpus_words: int

    def features(self) -> Features:
        return Features(
            self.syllables == 1,
            self.syllables == 2,
            self.syllables == 3,
            self.syllables > 3,
            math.log(self.probability),
            math.log(self.own_best / self.probability),
            math.log(self.best_claim / self.probability),
        )

    def confidence(self) -> float:
        fitted = sum(weight * value for weight, value in zip(WEIGHTS, self.features(), strict=True))
        return 1 / (1 + math.exp(-fitted - self._log_odds_from_count()))

    def _log_odds_from_count(self) -> float:
        """Repeated use confirms a long spelling. It casts doubt on a short one, unless the model is sure."""
        if self.syllables > SHORT:
            return math.log(min(self.uses, _COUNT_THAT_CONFIRMS)) / 2
        share = self.uses / (self.corpus_words + _PRIOR_CORPUS_WORDS)
        return -(1 - self.probability) * math.log1p(share / _COMMON_WORD_SHARE)
