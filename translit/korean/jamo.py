"""Hangul syllables and their jamo.

Two views: `split_syllable` and `join_syllable` use the letters that people type (ㄱ, ㅏ), which tables are
written in. `decompose` and `compose` use Unicode's conjoining jamo, which tell an onset from a coda, and
leave out the silent onset ㅇ; the statistical methods work on those.
"""

import re
import unicodedata

ONSETS = "ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ"
NUCLEI = "ㅏㅐㅑㅒㅓㅔㅕㅖㅗㅘㅙㅚㅛㅜㅝㅞㅟㅠㅡㅢㅣ"
CODAS = ("", *"ㄱㄲㄳㄴㄵㄶㄷㄹㄺㄻㄼㄽㄾㄿㅀㅁㅂㅄㅅㅆㅇㅈㅊㅋㅌㅍㅎ")

# The conjoining form of each letter.
ONSET_JAMO = {letter: chr(0x1100 + i) for i, letter in enumerate(ONSETS)}
NUCLEUS_JAMO = {letter: chr(0x1161 + i) for i, letter in enumerate(NUCLEI)}
CODA_JAMO = {letter: chr(0x11A7 + i) for i, letter in enumerate(CODAS) if letter}
SILENT_ONSET = ONSET_JAMO["ㅇ"]

_FIRST_SYLLABLE = ord("가")
_SYLLABLES = re.compile("[가-힣]+")
_BEFORE_BARE_NUCLEUS = re.compile("(?<![\u1100-\u1112])(?=[\u1161-\u1175])")


def is_hangul(text: str) -> bool:
    """Whether the text is one or more whole syllables and nothing else."""
    return _SYLLABLES.fullmatch(text) is not None


def has_hangul(text: str) -> bool:
    return _SYLLABLES.search(text) is not None


def split_syllable(syllable: str) -> tuple[str, str, str]:
    """Onset, nucleus and coda; the coda of an open syllable is empty."""
    rest, coda = divmod(ord(syllable) - _FIRST_SYLLABLE, len(CODAS))
    onset, nucleus = divmod(rest, len(NUCLEI))
    return ONSETS[onset], NUCLEI[nucleus], CODAS[coda]


def join_syllable(onset: str, nucleus: str, coda: str = "") -> str:
    open_syllable = ONSETS.index(onset) * len(NUCLEI) + NUCLEI.index(nucleus)
    return chr(_FIRST_SYLLABLE + open_syllable * len(CODAS) + CODAS.index(coda))


def decompose(text: str) -> str:
    """The text with each syllable as conjoining jamo, less the silent onset."""
    return _SYLLABLES.sub(lambda run: unicodedata.normalize("NFD", run[0]).replace(SILENT_ONSET, ""), text)


def compose(jamo: str) -> str:
    """The inverse of `decompose`."""
    return unicodedata.normalize("NFC", _BEFORE_BARE_NUCLEUS.sub(SILENT_ONSET, jamo))


_LETTERS = str.maketrans(
    {jamo: letter for letter, jamo in (ONSET_JAMO | NUCLEUS_JAMO).items()}
    | {jamo: f"-{letter}" for letter, jamo in CODA_JAMO.items()}
)


def readable(jamo: str) -> str:
    """Conjoining jamo as letters that a terminal shows apart, a coda marked by a hyphen: ㅋㅓ-ㅁ."""
    return jamo.translate(_LETTERS)
