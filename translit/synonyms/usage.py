"""How documents use spellings: as whole words, bare or with particles, however they are spaced."""

import dataclasses
import re
from collections import Counter
from collections.abc import Iterable, Mapping
from functools import cache

import numpy as np
from numpy.typing import NDArray

from translit.korean.jamo import is_hangul
from translit.synonyms.corpus import Passage
from translit.synonyms.particles import endings, last_sound
from translit.synonyms.trie import Integers, Trie, code_points

# A word ends where the kind of character changes.
_OTHER, _HANGUL, _DIGIT, _LATIN = range(4)
_RANGES = (("가", "힣", _HANGUL), ("0", "9", _DIGIT), ("a", "z", _LATIN), ("A", "Z", _LATIN))

# How likely a noun is to carry one particular ending, against none.
_ENDING_ODDS = 0.05
_EXAMPLE_MARGIN = 25
_BLANKS = re.compile("[\u00a0\u3000]| {2,}")


@dataclasses.dataclass(slots=True)
class Usage:
    """One spelling, spaced in one way, in the documents."""

    example: str
    count: int = 0
    endings: tuple[str, ...] = ()


_UNUSED = Usage(example="")


@dataclasses.dataclass
class Findings:
    #: Each unspaced spelling that was looked for, with its highest probability for any term.
    sought: Mapping[str, float] = dataclasses.field(default_factory=dict)
    #: The usage of each spacing, under the spelling without spaces.
    usages: dict[str, dict[str, Usage]] = dataclasses.field(default_factory=dict)
    korean_words: int = 0

    def usage(self, spelling: str) -> Usage | None:
        """None if the spelling was not looked for."""
        key = unspaced(spelling)
        return self.usages.get(key, {}).get(spelling, _UNUSED) if key in self.sought else None

    def count(self, spelling: str) -> int:
        """In all spacings."""
        return sum(usage.count for usage in self.usages.get(unspaced(spelling), {}).values())


def unspaced(text: str) -> str:
    return text.replace(" ", "")


def find_usages(passages: Iterable[Passage], probabilities: Mapping[str, float]) -> Findings:
    """Count these unspaced spellings. Probability settles a word that reads two ways: 두바이, 두바+이."""
    scanner = _Scanner(probabilities)
    for passage in passages:
        scanner.scan(passage)
    return scanner.findings


class _Scanner:
    def __init__(self, probabilities: Mapping[str, float]) -> None:
        self.spellings = Trie(list(probabilities))
        self.probabilities = np.fromiter(probabilities.values(), float, len(probabilities))
        self.endings = Trie(list(endings()))
        self.findings = Findings(sought=probabilities)

    def scan(self, passage: Passage) -> None:
        text = _BLANKS.sub(" ", passage.text) + "\n"
        characters = code_points(text)
        kinds = _kinds().take(characters, mode="clip")
        boundary = (np.diff(kinds, prepend=_OTHER) != 0) | (kinds == _OTHER)
        words = np.flatnonzero(boundary & (kinds != _OTHER))
        weights = np.ones(len(words), np.int64)
        if passage.line_counts:
            lines = np.searchsorted(np.flatnonzero(characters == ord("\n")), words)
            weights = np.array(passage.line_counts)[lines]
        self.findings.korean_words += int(weights[kinds[words] == _HANGUL].sum())

        word, stem_end, end = self._readings(characters, boundary, words)
        counts: Counter[tuple[str, str]] = Counter()
        places = (words[word], stem_end, end, weights[word])
        for start, middle, stop, weight in zip(*(array.tolist() for array in places), strict=True):
            form = text[start:middle], text[middle:stop]
            if form not in counts:
                self._record(*form, text, start)
            counts[form] += weight
        for (spelling, ending), count in counts.items():
            if _fits(spelling, ending):
                self.findings.usages[unspaced(spelling)][spelling].count += count

    def _readings(
        self, characters: Integers, boundary: NDArray[np.bool_], words: Integers
    ) -> tuple[Integers, Integers, Integers]:
        """For each use of a spelling: the word that it starts at, its own end, and that of its particles."""
        stems = self.spellings.matches(characters, words, across_spaces=True)
        bare = np.flatnonzero(boundary[stems.end])
        tails = self.endings.matches(characters, stems.end)
        complete = boundary[tails.end]
        stem = np.concatenate([bare, tails.origin[complete]])
        end = np.concatenate([stems.end[bare], tails.end[complete]])
        word, stem_end = stems.origin[stem], stems.end[stem]

        odds = self.probabilities[stems.key[stem]] * np.where(stem_end == end, 1, _ENDING_ODDS)
        order = np.lexsort((-odds, end, word))
        best = order[(np.diff(word[order], prepend=-1) != 0) | (np.diff(end[order], prepend=-1) != 0)]
        return word[best], stem_end[best], end[best]

    def _record(self, spelling: str, ending: str, text: str, start: int) -> None:
        if not _fits(spelling, ending):
            return
        spacings = self.findings.usages.setdefault(unspaced(spelling), {})
        if spelling not in spacings:
            spacings[spelling] = Usage(_example(text, start, start + len(spelling)))
        if ending and ending not in spacings[spelling].endings:
            spacings[spelling].endings += (ending,)


def _fits(spelling: str, ending: str) -> bool:
    """People and templates do write 나이키을, but 마을 and 사과 are not 마 and 사 with the wrong particle."""
    if len(spelling) > 1 or not ending:
        return True
    return is_hangul(spelling) and last_sound(spelling) in endings()[ending]


def _example(text: str, start: int, end: int) -> str:
    before = text[max(0, start - _EXAMPLE_MARGIN) : start].rpartition("\n")[2]
    after = text[end : end + _EXAMPLE_MARGIN].partition("\n")[0]
    return before + text[start:end] + after


@cache
def _kinds() -> NDArray[np.int8]:
    kinds = np.full(0x10000, _OTHER, np.int8)
    for first, last, kind in _RANGES:
        kinds[ord(first) : ord(last) + 1] = kind
    return kinds
