"""Precision and recall of `translit synonyms`, for docs/synonyms.md.

python -m eval.synonyms [MODEL] [--part dev]    the tables; MODEL must not have seen nikl.dev or nikl.test
python -m eval.synonyms [MODEL] --fit           the weights of translit/synonyms/evidence.py, from nikl.dev
"""

import argparse
import random
from collections.abc import Callable, Iterable, Iterator, Sequence

from eval.common import OUT, load_pairs, print_table
from translit.methods.loading import load_model
from translit.methods.model import Model
from translit.synonyms import DEFAULT_THRESHOLD
from translit.synonyms.builder import Builder
from translit.synonyms.corpus import Passage
from translit.synonyms.entries import Entry, Spelling
from translit.synonyms.evidence import Features
from translit.synonyms.particles import endings, last_sound

THRESHOLDS = sorted({0.1, 0.3, 0.5, 0.7, 0.9, DEFAULT_THRESHOLD})
COMMON_ENDINGS = "이 가 을 를 은 는 의 에 에서 에서는 으로 로 과 와 도 만 입니다 이라는 라는"

References = dict[str, list[str]]


def references(part: str) -> References:
    spellings: References = {}
    for pair in load_pairs(f"nikl.{part}"):
        spellings.setdefault(pair.source, []).append(pair.target)
    return spellings


def korean_words() -> list[str]:
    return sorted({pair.source for part in ("train", "dev", "test") for pair in load_pairs(f"krdict.{part}")})


def with_particle(spelling: str, chance: random.Random) -> str:
    sound = last_sound(spelling[-1])
    return spelling + chance.choice([e for e in COMMON_ENDINGS.split() if sound in endings()[e]])


def documents(used: References) -> list[Passage]:
    """Each spelling one to three times, always with a particle, among all of the dictionary's words."""
    chance = random.Random(0)
    words = korean_words()
    for spellings in used.values():
        words += [with_particle(text, chance) for text in spellings for _ in range(chance.randint(1, 3))]
    chance.shuffle(words)
    return [Passage(" ".join(words))]


def every_other(gold: References) -> References:
    return dict(list(gold.items())[::2])


def scores(
    entries: Sequence[Entry], gold: References, used: References, keep: Callable[[Spelling], bool]
) -> tuple[float, float]:
    """Precision over the spellings kept, and the share of the terms in use that keep a right one."""
    kept = [
        (entry.term, spelling.text) for entry in entries for spelling in entry.spellings if keep(spelling)
    ]
    right = [term for term, text in kept if text in gold[term]]
    return 100 * len(right) / max(1, len(kept)), 100 * len(used.keys() & right) / len(used)


def threshold_rows(model: Model, gold: References) -> Iterator[list[object]]:
    half = every_other(gold)
    settings = [(gold, None), (gold, documents(gold)), (half, documents(half))]
    for threshold in THRESHOLDS:
        row: list[object] = [f"{threshold}{' (default)' if threshold == DEFAULT_THRESHOLD else ''}"]
        for used, passages in settings:
            entries = Builder(model, threshold).build(gold, passages)
            row.append(_pair(scores(entries, gold, used, lambda spelling: spelling.kept)))
        yield row
    row = ["none: the first candidate, or any that the documents have"]
    for used, passages in settings:
        entries = Builder(model, 0).build(gold, passages)
        if passages is None:
            entries = [Entry(entry.term, entry.spellings[:1]) for entry in entries]
        row.append(_pair(scores(entries, gold, used, lambda s: s.usage is None or s.usage.count > 0)))
    yield row


def fit(model: Model) -> Features:
    """Documents with every term and with half of them weigh equally. The counts are left out."""
    from sklearn.linear_model import LogisticRegression

    gold = references("dev")
    examples = [
        (spelling.evidence.features(), spelling.text in gold[entry.term])
        for used in (gold, every_other(gold))
        for entry in Builder(model).build(gold, documents(used))
        for spelling in entry.spellings
        if spelling.evidence
    ]
    regression = LogisticRegression(C=10, fit_intercept=False, max_iter=1000).fit(
        *zip(*examples, strict=True)
    )
    return Features(*(round(float(weight), 2) for weight in regression.coef_[0]))


def _pair(figures: Iterable[float]) -> str:
    return " / ".join(f"{figure:.1f}" for figure in figures)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("model", nargs="?", default=OUT / "ensemble.nikl.model")
    parser.add_argument("--part", choices=("dev", "test"), default="test")
    parser.add_argument("--fit", action="store_true")
    arguments = parser.parse_args()
    model = load_model(arguments.model)
    if arguments.fit:
        print(fit(model))
        return
    columns = ("`--threshold`", "No documents", "Documents use every term", "Documents use half the terms")
    print_table(columns, threshold_rows(model, references(arguments.part)))


if __name__ == "__main__":
    main()
