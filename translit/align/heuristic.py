"""Heuristic alignment of a pronunciation with Hangul (Jung et al. 2000, section 2).

Consonants are matched first, then the vowels between them, both from tables/phonetic_units.tsv. The longest
English unit wins, and then the table's order, so there is one result. The paper does not say what happens
when a choice leaves the rest unmatched: here the next choice is tried.
"""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from translit.english.dictionary import Pronunciation
from translit.files.tables import read_table
from translit.korean import jamo

#: How the table writes a Korean unit of no jamo.
NOTHING = "∅"

# Far beyond any word of the dictionary; it bounds the search on a wrong pair.
_MAX_SYLLABLES = 40
# The first letters of CMUdict's vowels and glides.
_VOCALIC = tuple("AEIOUWY")


class Unit(NamedTuple):
    """An English phonetic unit and the conjoining jamo that write it."""

    english: Pronunciation
    korean: str


class AlignmentError(ValueError):
    """The table allows a pair no alignment. The message says where it fails."""


@cache
def mapping_table() -> dict[Pronunciation, dict[str, bool]]:
    """Each English unit's Korean units, in order of preference, and whether each is orthographic."""
    return {
        tuple(row["english"].split()): {
            _conjoining(unit): column == "orthography"
            for column in ("orthography", "extra")
            for unit in row[column].split()
        }
        for row in read_table("phonetic_units")
    }


def align(phones: Pronunciation, hangul: str) -> list[Unit]:
    """The units of a pair, whose phones have no stress. Raises AlignmentError if there are none."""
    if len(hangul) > _MAX_SYLLABLES:
        raise AlignmentError(f"the target has more than {_MAX_SYLLABLES} syllables")
    pair = _Pair(phones, jamo.decompose(hangul))
    units = pair.from_consonants(0, 0)
    if units is None:
        raise AlignmentError(pair.obstacle())
    return units


def unusual_units(units: Sequence[Unit]) -> int:
    """How many of the units depart from the orthography."""
    return sum(not mapping_table()[unit.english][unit.korean] for unit in units)


def _conjoining(unit: str) -> str:
    onsets_and_nuclei = jamo.ONSET_JAMO | jamo.NUCLEUS_JAMO
    return "".join(
        (jamo.CODA_JAMO if hyphen else onsets_and_nuclei)[letter]
        for hyphen, letter in re.findall("(-?)(.)", unit.replace(NOTHING, ""))
    )


@cache
def _longest_unit() -> int:
    return max(map(len, mapping_table()))


class _Pair:
    """One pair being aligned. A position (i, j) has read i phones and j jamo."""

    def __init__(self, phones: Pronunciation, korean: str) -> None:
        self.phones, self.korean = phones, korean
        self.settled: dict[tuple[int, int], list[Unit] | None] = {}

    def from_consonants(self, i: int, j: int) -> list[Unit] | None:
        """The units from a position to the end, or None."""
        if (i, j) not in self.settled:
            self.settled[i, j] = next(self._alignments(i, j), None)
        return self.settled[i, j]

    def obstacle(self) -> str:
        """Where the furthest partial alignment stops."""
        reached = {(0, 0)}
        for i in range(len(self.phones)):
            for j in [j for at, j in reached if at == i]:
                reached.update((i + len(u.english), j + len(u.korean)) for u in self._units_at(i, j))
        i, j = max(reached, key=lambda position: (position[1], -position[0]))
        english, korean = " ".join(self.phones[i:]), jamo.readable(self.korean[j:])
        return f"no units map {english or NOTHING} to {korean or NOTHING}"

    def _alignments(self, i: int, j: int) -> Iterator[list[Unit]]:
        """Stage 1: match the next consonant and all after it; then the vowels that it passed over."""
        for stop in self._consonant_places(i):
            for place in range(j, len(self.korean) + 1):
                for consonants in self._starting_with_consonant(stop, place):
                    if (vowels := self._vowels(i, j, stop, place)) is not None:
                        yield vowels + consonants

    def _consonant_places(self, i: int) -> list[int]:
        """Where the next consonant unit may start: an R may instead belong to the vowel before it."""
        places = []
        for stop in range(i, len(self.phones)):
            if not self.phones[stop].startswith(_VOCALIC):
                places.append(stop)
                if self.phones[stop] != "R" or stop == i:
                    return places[::-1]
        return [len(self.phones), *places[::-1]]

    def _starting_with_consonant(self, i: int, j: int) -> Iterator[list[Unit]]:
        if (i, j) == (len(self.phones), len(self.korean)):
            yield []
        for unit in self._units_at(i, j):
            rest = self.from_consonants(i + len(unit.english), j + len(unit.korean))
            if rest is not None:
                yield [unit, *rest]

    def _vowels(self, i: int, j: int, stop: int, place: int) -> list[Unit] | None:
        """Stage 2: the vowel units that fill the gap from (i, j) to (stop, place)."""
        if i >= stop or j > place:
            return [] if (i, j) == (stop, place) else None
        for unit in self._units_at(i, j):
            rest = self._vowels(i + len(unit.english), j + len(unit.korean), stop, place)
            if rest is not None:
                return [unit, *rest]
        return None

    def _units_at(self, i: int, j: int) -> Iterator[Unit]:
        for end in range(min(i + _longest_unit(), len(self.phones)), i, -1):
            english = self.phones[i:end]
            for korean in mapping_table().get(english, ()):
                if self.korean.startswith(korean, j):
                    yield Unit(english, korean)
