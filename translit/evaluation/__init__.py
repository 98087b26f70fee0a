"""One harness for every method.

    score(model, pairs)["top1"]                               a trained model
    score_candidates(candidates, pairs)                       another tool's answers
    cross_validate("hmm", pairs, settings).test["recall"]     k folds; `.trained` is for training words
    hold_out("ngram", training_pairs, pairs, settings)        one fixed split

`metrics` defines every score, in percent, over the `answers` that each source got.
"""

from translit.evaluation.experiments import Result, cross_validate, hold_out
from translit.evaluation.scores import Scores, score, score_candidates

__all__ = ["Result", "Scores", "cross_validate", "hold_out", "score", "score_candidates"]
