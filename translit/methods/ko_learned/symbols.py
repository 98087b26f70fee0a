"""Words in the canonical form of Lee et al. 2006, section 2.1, as arrays.

Every syllable is an onset, a nucleus and a coda, of which the silent ㅇ and the missing coda are the null
symbols. So a spelling and its reading align position by position. A word boundary is a syllable of its own.

A symbol is a number that holds a slot and a letter's index in that slot. It is never 0, so a run of symbols
packs into one integer, the first in the lowest bits.
"""

from collections.abc import Sequence
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from translit.korean import jamo

Integers = NDArray[np.int64]
_Symbols = TypeVar("_Symbols", int, Integers)

ONSET, NUCLEUS, CODA = range(3)
SLOT_NAMES = ("onset", "nucleus", "coda")
NULL, EDGE = "_", "+"
#: The index of the word boundary in every slot; it follows the letters.
BOUNDARY = len(jamo.CODAS)
INDICES = BOUNDARY + 1
BITS = 7

_PER_SLOT = 32
_FIRST_SYLLABLE = ord("가")
_SYLLABLE_SHAPE = (len(jamo.ONSETS), len(jamo.NUCLEI), len(jamo.CODAS))


def symbol(slot: int, index: int) -> int:
    return (slot + 1) * _PER_SLOT + index


#: How each symbol is written.
LETTERS = {
    symbol(slot, index): letter or NULL
    for slot, letters in enumerate((jamo.ONSETS.replace("ㅇ", NULL), jamo.NUCLEI, jamo.CODAS))
    for index, letter in (*enumerate(letters), (BOUNDARY, EDGE))
}


def slot_of(symbols: _Symbols) -> _Symbols:
    return symbols // _PER_SLOT - 1


def index_of(symbols: _Symbols) -> _Symbols:
    return symbols % _PER_SLOT


def encode(words: Sequence[str]) -> Integers:
    """The symbols of the words, which must be Hangul, with a boundary before and after each."""
    points = np.frombuffer(" ".join(["", *words, ""]).encode("utf-32-le"), "<u4").astype(np.int64)
    indices = np.column_stack(np.unravel_index(np.maximum(points - _FIRST_SYLLABLE, 0), _SYLLABLE_SHAPE))
    indices[points == ord(" ")] = BOUNDARY
    indices += [symbol(slot, 0) for slot in (ONSET, NUCLEUS, CODA)]
    return indices.ravel()


def decode(indices: Sequence[int]) -> str:
    """The word with these onset, nucleus and coda indices."""
    _, nuclei, codas = _SYLLABLE_SHAPE
    syllables = zip(indices[ONSET::3], indices[NUCLEUS::3], indices[CODA::3], strict=True)
    return "".join(chr(_FIRST_SYLLABLE + (o * nuclei + n) * codas + c) for o, n, c in syllables)


def symbol_at(packed: Integers, place: int | Integers) -> Integers:
    """The symbol at one place of each packed run, or 0 past its end."""
    return (packed >> (BITS * place)) & ((1 << BITS) - 1)


def run_length(packed: Integers) -> Integers:
    return np.searchsorted(1 << (BITS * np.arange(63 // BITS)), packed, side="right")


def unpack(packed: int) -> list[int]:
    return [packed >> shift & ((1 << BITS) - 1) for shift in range(0, packed.bit_length(), BITS)]


def spans(symbols: Integers, length: int) -> tuple[Integers, Integers]:
    """The start and packed symbols of each stretch of this length that has no boundary but at its ends."""
    starts = np.arange(max(len(symbols) - length + 1, 0))
    boundaries = np.cumsum(index_of(symbols) == BOUNDARY)
    starts = starts[boundaries[starts + length - 2] == boundaries[starts]]
    packed = np.zeros_like(starts)
    for place in range(length):
        packed |= symbols[starts + place] << (BITS * place)
    return starts, packed
