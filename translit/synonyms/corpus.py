"""A corpus as a stream of passages, whether it is running text or a list of words and counts."""

import math
import re
from collections.abc import Iterator, Sequence
from itertools import chain, compress
from typing import NamedTuple

from translit.files.decoding import read_blocks
from translit.files.reading import ReadOptions
from translit.progress import progress

_COUNT = r"(\d{1,3}(?:[,. \u00a0]\d{3}){1,3}|\d{1,12}(?:\.\d{1,2})?|\d(?:\.\d+)?[eE]\+?0?\d)"
# Strict, so that titles which end in a number, and tables of ids, prices and prose, remain text.
_WORD_THEN_COUNT = re.compile(
    rf'^ *+(?!#)([^\t,;\n]{{1,40}}+|[^\s,;]++(?= ++\d++ *$))[\t,; ] *+"?{_COUNT}"? *(?:[\t,;][\t -~]*)?$',
    re.MULTILINE,
)
_COUNT_THEN_WORD = re.compile(rf"^ *+{_COUNT}[\t,; ] *+([^\s,;]++) *$", re.MULTILINE)
_THOUSANDS_MARK = re.compile(r"[,. \u00a0](?=\d{3}(?:\D|$))(?!.*[eE])")
_LINES_TO_JUDGE = 1_000


class Passage(NamedTuple):
    text: str
    #: How often each line of a word list occurs. Empty for running text.
    line_counts: Sequence[int] = ()


def read_corpus(paths: Sequence[str], options: ReadOptions, task: str) -> Iterator[Passage]:
    with progress(f"{task} (characters)") as advance:
        for path in paths:
            blocks = read_blocks(path, options)
            first = next(blocks, "")
            layout = _count_layout(first)
            for block in chain([first], blocks):
                yield from _counted(block, layout) if layout else [Passage(block)]
                advance(len(block))


def _count_layout(block: str) -> re.Pattern[str] | None:
    """The layout that nearly all lines have, allowing for a title and a header."""
    lines = [
        line for line in block.split("\n")[:_LINES_TO_JUDGE] if line.strip() and not line.startswith("#")
    ]
    for layout in (_WORD_THEN_COUNT, _COUNT_THEN_WORD):
        matching = sum(layout.match(line) is not None for line in lines)
        if matching >= max(1, len(lines) / 3, 0.8 * len(lines) - 4):
            return layout
    return None


def _counted(block: str, layout: re.Pattern[str]) -> Iterator[Passage]:
    """The words with their counts, then whatever lines have none, as running text."""
    pieces = layout.split(block)
    words, numbers = pieces[1::3], pieces[2::3]
    if layout is _COUNT_THEN_WORD:
        words, numbers = numbers, words
    counts = [int(n) if n.isdecimal() else math.ceil(float(_THOUSANDS_MARK.sub("", n))) for n in numbers]
    yield Passage("\n".join(compress(words, counts)), list(filter(None, counts)))
    if rest := "".join(pieces[::3]).strip():
        yield Passage(rest)
