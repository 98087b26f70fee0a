"""Cutting cleaned text where the kind of character, or the letter case, changes."""

import re
from enum import StrEnum
from typing import NamedTuple

from translit.english.characters import Knows, fold


class Kind(StrEnum):
    DOTTED = "dotted"  # U.S.A.
    NUMBER = "number"  # 11, 1,000, 3.5, 1st
    ENDING = "ending"  # of a possessive, or of a plural such as CPUs and 80s
    LETTERS = "letters"  # a word, or one hump of camel case
    HANGUL = "hangul"
    SPACE = "space"
    OTHER = "other"  # any other one character


class Token(NamedTuple):
    kind: Kind
    text: str
    start: int

    @property
    def end(self) -> int:
        return self.start + len(self.text)


_TOKEN = re.compile(
    r"""
      (?P<dotted>  (?<![A-Za-z.]) (?:[A-Za-z]\.)+ [A-Za-z] (?![A-Za-z]) \.? )
    | (?P<number>  (?: \d{1,3} (?:,\d{3})+ (?!\d) | \d+ ) (?: (?i:st|nd|rd|th) (?![a-z]) | (?:\.\d+)* ) )
    | (?P<ending>  (?<=\w) '[sS] (?![A-Za-z]) | (?<=[A-Z]{2}|\d0) s (?![a-z]) )
    | (?P<letters> [A-Z]{2,} (?=s(?![a-z])) | [A-Z]+ (?![a-z]) | [A-Z]? [a-z]+ )
    | (?P<hangul>  [가-힣ㄱ-ㅣ]+ )
    | (?P<space>   [ ] )
    | (?P<other>   . )
    """,
    re.VERBOSE | re.ASCII,
)


def tokenise(text: str, knows: Knows) -> list[Token]:
    """Tokens that cover the whole text."""
    shape = text if text.isascii() else "".join(_stand_in(character, knows) for character in text)
    return [
        Token(Kind(str(match.lastgroup)), text[match.start() : match.end()], match.start())
        for match in _TOKEN.finditer(shape)
    ]


def _stand_in(character: str, knows: Knows) -> str:
    """An ASCII letter of the same case for any other letter that can be read."""
    if character.isascii() or not character.isalpha():
        return character
    readable = all(letter.isascii() or knows(letter) for letter in fold(character, knows))
    return character if not readable else "X" if character.isupper() else "x"
