"""What pronunciation lexicons have beyond a word and its phones.

Kaldi and CMUdict put only spaces between them. CMUdict has `word(2)` and `# comment`, Kaldi's lexiconp.txt a
probability before the phones, and Phonetisaurus's reference files further readings in further columns.
"""

import re
from collections.abc import Iterator, Sequence

from translit.files.layout import Kind, kind_of
from translit.files.rows import Row

_VARIANT_MARK = re.compile(r"(?<=.)\(\d+\)$")
_PROBABILITIES = re.compile(r"(?:(?:[01](?:\.\d*)?|\.\d+|\d(?:\.\d*)?[eE]-\d+) )+")
_ENGLISH_THEN_KOREAN = re.compile(r"([^가-힣]+) ([가-힣][^A-Za-z]*)")
_KOREAN_THEN_ENGLISH = re.compile(r"([가-힣][^A-Za-z]*) ([A-Za-z][^가-힣]*)")


def is_space_separated(sample: Sequence[Row]) -> bool:
    """Whether most rows are one cell that holds a whole entry."""
    entries = [split_entry(row.cells[0]) for row in sample if len(row.cells) == 1]
    whole = sum(len(e) == 2 and not {Kind.PHONES, Kind.HANGUL}.isdisjoint(map(kind_of, e)) for e in entries)
    return 2 * len(entries) > len(sample) and 2 * whole >= len(entries)


def split_entry(text: str) -> list[str]:
    """At the first space, or where the script changes, as in `new york 뉴욕`."""
    word, _, rest = text.partition(" ")
    if kind_of(rest) != Kind.PHONES and not _PROBABILITIES.match(rest):
        sides = _ENGLISH_THEN_KOREAN.fullmatch(text) or _KOREAN_THEN_ENGLISH.fullmatch(text)
        if sides:
            return list(sides.groups())
    return [word, rest] if rest else [word]


def readings(entries: Sequence[Sequence[str]]) -> Iterator[tuple[str, str]]:
    """Each word with each of its readings, from entries of a word, a reading and any further cells."""
    firsts = [entry[1].partition(" # ")[0] for entry in entries]
    weights = [_PROBABILITIES.match(text) for text in firsts]
    if 2 * sum(map(bool, weights)) > len(entries):
        firsts = [text[found.end() :] if found else text for text, found in zip(firsts, weights, strict=True)]
    inventory = set(" ".join(firsts).split())
    for entry, first in zip(entries, firsts, strict=True):
        word = _VARIANT_MARK.sub("", entry[0])
        yield word, first
        yield from ((word, text) for text in entry[2:] if _is_reading(text, first, inventory))


def _is_reading(text: str, first_reading: str, inventory: set[str]) -> bool:
    """Whether a further cell is another reading, and not a note: it is made of the lexicon's phones."""
    phones = text.split()
    known = sum(phone in inventory for phone in phones)
    if len(phones) == 1:  # a tag such as N or V may be a phone too
        return bool(known) and first_reading.count(" ") < 2
    return bool(phones) and (
        known == len(phones) or (2 * known >= len(phones) and kind_of(text) == Kind.PHONES)
    )
