"""The input layer for english text."""

from translit.methods.inputs.general import explain, lexicon_key, nbest, training_pairs

__all__ = ["explain", "lexicon_key", "nbest", "training_pairs"]
