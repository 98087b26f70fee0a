"""The statistical taggers of Jung et al. (2000), from an English pronunciation to Hangul.

`counting` aligns pairs and counts their tags, `window` turns the counts into the terms of an equation, and
`viterbi` finds the best spellings.
"""

from translit.methods.hmm.method import BigramHmm, ExtendedHmm

__all__ = ["BigramHmm", "ExtendedHmm"]
