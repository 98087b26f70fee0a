"""What kind of boundary each junction of a word is, as far as tables/boundaries.tsv and a dictionary tell."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import NamedTuple

from translit.files.tables import read_table
from translit.korean import jamo
from translit.korean.features import NO_SOUND
from translit.korean.morphemes import LONGEST_MORPHEME, compound_members, expand, morphemes, user_words
from translit.korean.sound_patterns import Boundary, outcomes


class Finding(NamedTuple):
    boundaries: tuple[Boundary, ...]  # the principal one, then any that is also permitted
    settled: bool  # a matter of grammar or the user's word, rather than a guess
    evidence: str  # names the row or test that made the finding


@dataclass(frozen=True, eq=False)
class _Row:
    finding: Finding
    codas: frozenset[str]
    before: str
    after: str

    @cached_property
    def left(self) -> re.Pattern[str]:
        return re.compile(f"(?:{expand(self.before)})$")

    @cached_property
    def right(self) -> re.Pattern[str]:
        return re.compile(expand(self.after))


def find_boundaries(word: str, parts: Sequence[str], dictionary: str = "") -> dict[int, Finding]:
    """The findings for a word with these junctions, by position."""
    findings = {}
    members = None
    for position in range(1, len(word)):
        rows, compound = _possibilities(parts[position])
        for row in rows:
            reach = max(0, position - LONGEST_MORPHEME)
            if row.right.match(word, position) and row.left.search(word, reach, position):
                findings[position] = row.finding
                break
        if compound and not (position in findings and findings[position].settled):
            members = compound_members(word, dictionary) if members is None else members
            if member := members.get(position):
                findings[position] = _compound(member, compound, dictionary)
    return findings


def _compound(member: str, boundary: Boundary, dictionary: str) -> Finding:
    if member in morphemes("no-insertion"):
        boundary = Boundary.CONTENT
    return Finding((boundary,), member in user_words(dictionary), "compound")


@cache
def _possibilities(junction: str) -> tuple[tuple[_Row, ...], Boundary | None]:
    """The rows that could matter at a junction, and what a compound would make of it, if anything."""
    coda = _CODA_LETTERS.get(junction[0], NO_SOUND)
    rows = [row for row in _rows() if not row.codas or coda in row.codas]
    # A row that says `plain` matters only if it keeps a later row from applying.
    while rows and not matters(junction, rows[-1].finding.boundaries[0]):
        rows.pop()
    rows = [
        r
        for r in rows
        if r.finding.boundaries[0] is Boundary.PLAIN or matters(junction, r.finding.boundaries[0])
    ]
    compound = next((b for b in (Boundary.INSERTION, Boundary.CONTENT) if matters(junction, b)), None)
    return tuple(rows), compound


def matters(junction: str, boundary: Boundary) -> bool:
    return outcomes(junction, boundary) != outcomes(junction, Boundary.PLAIN)


_CODA_LETTERS = {coda: letter for letter, coda in jamo.CODA_JAMO.items()}


@cache
def _rows() -> list[_Row]:
    return [
        _Row(
            Finding(tuple(map(Boundary, row["boundary"].split())), row["settled"] == "yes", row["name"]),
            frozenset(row["coda"].split()),
            row["before"],
            row["after"],
        )
        for row in read_table("boundaries")
    ]
