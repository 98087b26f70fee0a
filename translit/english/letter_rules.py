"""The rules of `tables/letter_rules.tsv`: which of them read a word, and the Hangul that they spell."""

import re
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from translit.files.tables import read_table
from translit.korean import jamo

# How far back a rule can see. The bound keeps a long word from taking quadratic time.
_WINDOW = 16

_CLASS_NAME = re.compile(r"\{([a-z_]+)\}")
_ONSET, _NUCLEUS = f"[{jamo.ONSETS}]", f"[{jamo.NUCLEI}]"
_GLIDE = re.compile(f"([wy])({_NUCLEUS}?)")
_SYLLABLE = re.compile(f"(?=.)({_ONSET})?({_NUCLEUS})?(?:-(.))?")


class Rule(NamedTuple):
    """`letters` are written `output` where they come between `before` and `after`."""

    letters: str
    before: str
    after: str
    output: str
    example: str
    spelling: str

    def applies(self, word: str, position: int) -> bool:
        return bool(
            word.startswith(self.letters, position)
            and _context(self.after).match(word, position + len(self.letters))
            and _context(self.before, r"\Z").search(word, max(0, position - _WINDOW), position)
        )


@cache
def rules() -> dict[str, list[Rule]]:
    """The rules that start at each letter, in the order in which they are tried."""
    by_letter: dict[str, list[Rule]] = {}
    for row in read_table("letter_rules"):
        by_letter.setdefault(row["letters"][0], []).append(Rule(**row))
    return by_letter


def fired_rules(word: str) -> list[Rule]:
    """The rules that read the word, left to right. Characters other than a to z are passed over."""
    by_letter = rules()
    word = "".join(character for character in word if character in by_letter)
    fired, position = [], 0
    while position < len(word):
        fired.append(next(rule for rule in by_letter[word[position]] if rule.applies(word, position)))
        position += len(fired[-1].letters)
    return fired


def spell(outputs: Iterable[str]) -> str:
    """The rules' outputs as whole syllables. A consonant with no vowel to lean on gets ㅡ."""
    glides = _glides()
    letters = _GLIDE.sub(lambda glide: glides.get(glide[0], glide[2]), "".join(outputs))
    return "".join(
        jamo.join_syllable(onset or "ㅇ", nucleus or "ㅡ", coda)
        for onset, nucleus, coda in _SYLLABLE.findall(letters)
    )


@cache
def _glides() -> dict[str, str]:
    return {row["glide"] + row["nucleus"]: row["merged"] for row in read_table("letter_glides")}


@cache
def _classes() -> dict[str, str]:
    return {row["name"]: row["pattern"] for row in read_table("letter_classes")}


def _expanded(pattern: str) -> str:
    return "(?:" + _CLASS_NAME.sub(lambda name: _expanded(_classes()[name[1]]), pattern) + ")"


@cache
def _context(pattern: str, anchor: str = "") -> re.Pattern[str]:
    return re.compile(_expanded(pattern) + anchor)
