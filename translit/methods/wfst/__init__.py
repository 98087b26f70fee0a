"""The rewrite model of Koo (2011): bestpath(E o R o P), from an English pronunciation to a Korean one.

`alignment` and `learning` derive the rules that `rules` reads and writes. `weights` says what they mean,
`transducers` builds E, R and P, and `search` composes them. `phonemes` goes between phonemes and Hangul.
"""

from translit.methods.wfst.method import Wfst

__all__ = ["Wfst"]
