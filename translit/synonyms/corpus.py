"""A corpus as a stream of passages, whether it is running text or a list of words and counts."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from translit.files.decoding import read_blocks
from translit.files.reading import ReadOptions
from translit.progress import progress

_COUNT = r"(\d{1,3}(?:,\d{3}){1,3}|\d{1,12})"
# If only a space parts it from its count, a word has none, or titles ending in numbers would make a list.
_WORD_THEN_COUNT = re.compile(
    rf'^ *+(?!#)([^\t,;\n]++|[^\s,;]++(?= ++\d++ *$))[\t,; ] *+"?{_COUNT}"? *(?:[\t,;].*)?$', re.MULTILINE
)
_COUNT_THEN_WORD = re.compile(rf"^ *+{_COUNT}(?:[\t,;]| ++(?=\S++ *$))([^\t,;\n]++)$", re.MULTILINE)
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
                yield _counted(block, layout) if layout else Passage(block)
                advance(len(block))


def _count_layout(block: str) -> re.Pattern[str] | None:
    """The layout that nearly all lines have, allowing for a title and a header."""
    lines = [
        line for line in block.split("\n")[:_LINES_TO_JUDGE] if line.strip() and not line.startswith("#")
    ]
    for layout in (_WORD_THEN_COUNT, _COUNT_THEN_WORD):
        matching = sum(layout.match(line) is not None for line in lines)
        if matching >= max(1, len(lines) / 2, 0.9 * len(lines) - 2):
            return layout
    return None


def _counted(block: str, layout: re.Pattern[str]) -> Passage:
    """A line without a count, such as a header, is left out."""
    entries = layout.findall(block)
    if layout is _COUNT_THEN_WORD:
        entries = [entry[::-1] for entry in entries]
    used = [entry for entry in entries if entry[1].strip("0")]
    return Passage("\n".join([word for word, _ in used]), [int(count.replace(",", "")) for _, count in used])
