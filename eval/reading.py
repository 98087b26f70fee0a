"""Speed of the readers and of the scorer, for docs/input-files.md and docs/evaluation.md."""

import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import cycle, islice

from eval.common import load_pairs, out_path, print_table
from translit.evaluation import score_candidates
from translit.files.decoding import read_blocks
from translit.files.pairs import Pair
from translit.files.words import read_words

LINES = 2_000_000
SCORED_WORDS = 10_000


def seconds(work: Callable[[], Iterable[object]]) -> float:
    start = time.process_time()
    deque(work(), maxlen=0)
    return time.process_time() - start


def measurements(pairs: list[Pair]) -> Iterator[tuple[str, str]]:
    path = out_path("reading.txt")
    path.write_text("".join(f"{pair.source}\n" for pair in islice(cycle(pairs), LINES)), encoding="utf-8")
    yield "Word list", f"{1e6 * seconds(lambda: read_words(path)) / LINES:.2f} µs a line"
    for name, end in (("Corpus", "\n"), ("Corpus of one line", " ")):
        path.write_text("".join(pair.target + end for pair in islice(cycle(pairs), LINES)), encoding="utf-8")
        yield name, f"{path.stat().st_size / 1e6 / seconds(lambda: read_blocks(path)):.0f} MB/s"
    path.unlink()
    # The worst case: the candidates are those of the next words in the alphabet, so nearly all are wrong.
    scored = pairs[:SCORED_WORDS]
    found = {pair.source: [other.target for other in pairs[i + 1 : i + 11]] for i, pair in enumerate(scored)}
    yield (
        "Scoring 10,000 wrong 10-best lists",
        f"{seconds(lambda: score_candidates(found, scored).values()):.1f} s",
    )


if __name__ == "__main__":
    print_table(["Work", "CPU time"], measurements(load_pairs("nikl.train")))
