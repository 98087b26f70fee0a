"""Korean names and places written in Latin letters, read back into their own Hangul.

A parse is a row of syllables. Its odds against the word's being foreign are a prior times the odds of each
syllable: those of `romanised_syllables.tsv`, or lower ones for others of the Revised Romanization.
"""

import math
import re
from functools import cache
from itertools import groupby, product
from operator import itemgetter

from translit.english.readings import Reading, scaled
from translit.english.vocabulary import is_common, is_english
from translit.files.tables import read_table
from translit.korean.jamo import join_syllable

_KIND = "romanised Korean"
_POSITIONS = ("onset", "nucleus", "coda")
_LONGEST_WORD, _LONGEST_SYLLABLE, _MOST_PARSES = 24, 7, 3

_PRIOR = 0.15
_UNLISTED_SYLLABLE = 0.1
_LEAST_ODDS, _MOST_ODDS = 0.03, 9.0
# CMUdict has some Korean (seoul, daewoo). A word of it counts only if it looks this Korean, and counts less.
_IN_DICTIONARY_FROM, _IN_DICTIONARY = 1.0, 0.3
# What a hyphen between syllables, and a family name before or after them, multiply the odds by.
_HYPHENATED, _FAMILY_FIRST, _FAMILY_LAST = 4.0, 15.0, 3.0
# The odds that a family name loses without its capital.
_LOWER_CASE_NAME = 0.3


def romanised_readings(word: str) -> list[Reading]:
    """Readings of a lower-case word, which may have hyphens between its syllables (min-jun)."""
    if not looks_korean().fullmatch(word):
        return []
    readings = _parses(word, _PRIOR * (_HYPHENATED if "-" in word else 1))
    if not readings or all(map(is_common, word.split("-"))):
        return []
    if not is_english(word.replace("-", "")):
        return readings
    return scaled((r for r in readings if r.weight >= _IN_DICTIONARY_FROM), _IN_DICTIONARY)


def family_name_readings(word: str, *, capitalised: bool) -> list[Reading]:
    """Readings of a word as a family name with no given name beside it."""
    if word not in _family_names() or (not capitalised and is_common(word)):
        return []
    factor = 1 if capitalised else _LOWER_CASE_NAME
    return [
        Reading("Korean family name", factor * alone / (1 - alone), (name,))
        for name, alone in _family_names()[word]
    ]


def full_name_readings(phrase: str) -> list[Reading]:
    """Readings of a lower-case phrase as a family name and a given name of two syllables, in either order."""
    first, _, after_first = phrase.partition(" ")
    before_last, _, last = phrase.rpartition(" ")
    return [
        Reading("Korean name", reading.weight, (name, " ", *reading.parts))
        for name, _ in _family_names().get(first, ())
        for reading in _given_name(after_first, _FAMILY_FIRST)
    ] + [
        Reading("Korean name", reading.weight, (*reading.parts, " ", name))
        for name, _ in _family_names().get(last, ())
        for reading in _given_name(before_last, _FAMILY_LAST)
    ]


def _given_name(text: str, factor: float) -> list[Reading]:
    if len(text) > _LONGEST_WORD or all(map(is_common, text.split())):
        return []
    return [r for r in _parses(text, _PRIOR * factor) if len(str(r.parts[0]).replace(" ", "")) == 2]


def _parses(text: str, prior: float) -> list[Reading]:
    """The likeliest rows of syllables. No syllable spans a hyphen or a space, and spaces are kept."""
    syllables = _syllables()
    best = [[(prior, "")]]
    for end in range(1, len(text) + 1):
        rows = [
            (odds * own_odds, hangul + syllable)
            for start in range(max(0, end - _LONGEST_SYLLABLE), end)
            if best[start]
            for syllable, own_odds in syllables.get(text[start:end], ())
            for odds, hangul in best[start]
        ]
        best.append(sorted(rows, key=lambda row: -row[0])[:_MOST_PARSES])
    top = best[-1][0][0] if best[-1] else 0.0
    cap = _MOST_ODDS / max(top, _MOST_ODDS)
    # Rival parses share the evidence of the best one; squaring keeps the weak ones from crowding the list.
    weighed = ((cap * odds * odds / top, hangul) for odds, hangul in best[-1])
    return [Reading(_KIND, odds, (hangul,)) for odds, hangul in weighed if odds >= _LEAST_ODDS]


@cache
def _syllables() -> dict[str, list[tuple[str, float]]]:
    """The syllables that each spelling can stand for, with their odds."""
    listed: dict[str, list[tuple[str, float]]] = {"-": [("", 1.0)], " ": [(" ", 1.0)]}
    for row in read_table("romanised_syllables"):
        for spelling in row["spellings"].split():
            listed.setdefault(spelling, []).append((row["syllable"], float(row["odds"])))
    regular = {}
    for onset, nucleus, coda in product(*map(_jamo, _POSITIONS)):
        odds = _UNLISTED_SYLLABLE * math.prod(row[2] for row in (onset, nucleus, coda))
        regular[onset[0] + nucleus[0] + coda[0]] = [(join_syllable(onset[1], nucleus[1], coda[1]), odds)]
    return regular | listed


@cache
def _jamo(position: str) -> list[tuple[str, str, float]]:
    rows = read_table("romanised_jamo")
    return [(row["spelling"], row["jamo"], float(row["odds"])) for row in rows if row["position"] == position]


@cache
def looks_korean() -> re.Pattern[str]:
    """Listed syllables alone, or regular ones with a telling spelling. Most words fail in a few steps."""
    listed = _any_of([s for row in read_table("romanised_syllables") for s in row["spellings"].split()])
    telling = _any_of([spelling for spelling, _, odds in _jamo("onset") + _jamo("nucleus") if odds > 1])
    regular = "".join(_any_of([spelling for spelling, _, _ in _jamo(position)]) for position in _POSITIONS)
    return re.compile(f"(?:{listed}-?){{1,5}}|(?=.{{0,{_LONGEST_WORD}}}?{telling})(?:{regular}-?){{1,6}}")


def _any_of(spellings: list[str]) -> str:
    """A pattern for any of the spellings, as a trie, which `re` walks far faster than a flat list."""
    branches = [
        first + _any_of([spelling[1:] for spelling in group])
        for first, group in groupby(sorted(set(spellings) - {""}), itemgetter(0))
    ]
    return f"(?:{'|'.join(branches)}){'?' * ('' in spellings)}" if branches else ""


@cache
def _family_names() -> dict[str, list[tuple[str, float]]]:
    names: dict[str, list[tuple[str, float]]] = {}
    for row in read_table("family_names"):
        for spelling in row["spellings"].split():
            names.setdefault(spelling, []).append((row["name"], float(row["alone"])))
    return names
