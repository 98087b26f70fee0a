"""A reading in Hangul, written in jamo or IPA. Whatever is not a syllable is kept."""

import re
import unicodedata
from functools import cache

from translit.korean import jamo
from translit.korean.features import SOUNDS, sound_class
from translit.korean.sound_patterns import DOUBLE_CODAS

_SYLLABLE = re.compile("[가-힣]")
_VOICED_ENDINGS = {"", *sound_class("[sonorant]")}


def to_jamo(reading: str) -> str:
    """Conjoining jamo, which tell an onset from a coda. NFC turns them back into syllables."""
    return _SYLLABLE.sub(lambda found: unicodedata.normalize("NFD", found[0]), reading)


def to_ipa(reading: str) -> str:
    """A broad transcription with the main allophones, and no vowel length."""
    return _SYLLABLE.sub(
        lambda found: _ipa(_coda_of(reading[found.start() - 1 : found.start()]), found[0]), reading
    )


def _coda_of(character: str) -> str | None:
    return jamo.split_syllable(character)[2] if jamo.is_hangul(character) else None


@cache
def _ipa(previous_coda: str | None, syllable: str) -> str:
    """`previous_coda` is None at the start of a word."""
    onset, nucleus, coda = jamo.split_syllable(syllable)
    opening = "" if onset == "ㅇ" else _sound(onset, _environment(previous_coda, onset, nucleus))
    # A user's lexicon may give a coda that the rules never leave.
    closing = "".join(_sound(letter, "coda") for letter in DOUBLE_CODAS.get(coda, coda))
    return opening + _sound(nucleus, "ipa") + closing


def _environment(previous_coda: str | None, onset: str, nucleus: str) -> str:
    if onset == previous_coda == "ㄹ":
        return "coda"
    if SOUNDS[onset]["palatalised"] and SOUNDS[nucleus]["place"] == "high-front":
        return "palatalised"
    return "voiced" if previous_coda in _VOICED_ENDINGS else "ipa"


def _sound(letter: str, environment: str) -> str:
    return SOUNDS[letter][environment] or SOUNDS[letter]["ipa"]
