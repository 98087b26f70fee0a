"""A corpus as a stream of passages, whether it is running text or a list of words and counts."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from translit.files.decoding import read_blocks
from translit.files.reading import ReadOptions
from translit.progress import progress

_WORD_THEN_COUNT = re.compile(
    r"(?P<word>[^\t,;]+(?=[\t,;])|\S+(?= +\d+$))[\t,; ] *"
    r'"?(?P<count>\d{1,3}(?:,\d{3}){1,3}|\d{1,12})"?(?:[\t,;].*)?'
)
_COUNT_THEN_WORD = re.compile(r"(?P<count>\d{1,12})(?:[\t,;]| +(?=\S+$))(?P<word>[^\t,;]+)")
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
                yield _counted(_lines(block), layout) if layout else Passage(block)
                advance(len(block))


def _lines(block: str) -> Iterator[str]:
    return filter(None, map(str.strip, block.split("\n")))


def _count_layout(block: str) -> re.Pattern[str] | None:
    """The layout that nearly all lines have, allowing for a title and a header."""
    lines = [line for line in _lines(block) if not line.startswith("#")][:_LINES_TO_JUDGE]
    for layout in (_WORD_THEN_COUNT, _COUNT_THEN_WORD):
        matching = sum(layout.fullmatch(line) is not None for line in lines)
        if matching >= max(1, len(lines) / 2, 0.9 * len(lines) - 2):
            return layout
    return None


def _counted(lines: Iterable[str], layout: re.Pattern[str]) -> Passage:
    words, counts = [], []
    for line in lines:
        entry = layout.fullmatch(line)
        # A header has no count, and its words are not the documents'.
        if entry and not line.startswith("#") and (count := int(entry["count"].replace(",", ""))):
            words.append(entry["word"].strip('" '))
            counts.append(count)
    return Passage("\n".join(words), counts)
