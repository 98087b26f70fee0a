"""The accuracy of `ngram` beside Phonetisaurus, and figure 1 of Novak et al. 2011, for docs/ngram.md."""

from collections.abc import Iterator

from eval import peer
from eval.common import load_pairs, print_table
from translit.evaluation.scores import Scores, score
from translit.methods.training import train_model

ORDERS = range(2, 10)
ALIGNERS: dict[str, dict[str, object]] = {
    "EM, many to many": {},
    "EM, one letter to many": {"max_source": 1},
    "Needleman-Wunsch": {"aligner": "needleman-wunsch"},
}


def ngram_scores(corpus: str, settings: dict[str, object], n: int) -> Scores:
    return score(
        train_model("ngram", load_pairs(f"{corpus}.train"), settings), load_pairs(f"{corpus}.test"), n
    )


def side_by_side() -> Iterator[list[object]]:
    for corpus in ("nikl", "cmudict"):
        for name, scores in (
            ("Phonetisaurus", peer.scores(corpus)),
            ("`ngram`", ngram_scores(corpus, {}, 10)),
        ):
            yield [corpus, name, *(f"{scores[key]:.2f}" for key in ("top1", "top10", "wer", "ser"))]


def by_order() -> Iterator[list[object]]:
    for corpus in ("nikl", "cmudict"):
        for name, settings in ALIGNERS.items():
            yield [corpus, name, *(ngram_scores(corpus, settings | {"order": k}, 1)["wer"] for k in ORDERS)]


if __name__ == "__main__":
    print_table(("Test set", "System", "Top 1", "Top 10", "WER", "Symbol error rate"), side_by_side())
    print()
    print_table(("Test set", "Aligner", *map(str, ORDERS)), by_order())
