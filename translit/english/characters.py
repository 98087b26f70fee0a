"""One form for the many ways of typing a character, and letters without their accents."""

import re
import unicodedata
from collections.abc import Callable
from functools import cache

from translit.files.tables import read_table

#: Whether a method can read a lower-case letter.
Knows = Callable[[str], bool]

# NFKC would make letters of trade marks, and stray conjoining jamo of ㅋㅋ.
_TO_NORMALISE = re.compile("[^™℠ㄱ-ㅣ]+")
_LOOK_ALIKES = str.maketrans(dict.fromkeys("’‘ʼʻ´′", "'") | dict.fromkeys("‐‑‒–—―−", "-"))
# Format characters, and the marks that compose with nothing.
_INVISIBLE = ("Cf", "Mn")


def clean(text: str) -> str:
    """The text in NFKC, with plain apostrophes, hyphens and single spaces, and nothing invisible."""
    if not text.isascii():
        text = _TO_NORMALISE.sub(
            lambda run: unicodedata.normalize("NFKC", run[0]), text.translate(_LOOK_ALIKES)
        )
        text = "".join(c for c in text if unicodedata.category(c) not in _INVISIBLE)
    return " ".join(text.split())


def fold(text: str, knows: Knows = str.isascii) -> str:
    """The text in lower case, with plain letters for the accented ones that are not known."""
    lower = text.lower()
    return lower if lower.isascii() else "".join(c if knows(c) else _plain(c) for c in lower)


def describe(character: str) -> str:
    """A character for a message, safe to print whatever it is."""
    code = f"U+{ord(character):04X} {unicodedata.name(character, '')}".strip()
    return f"{character} ({code})" if character.isprintable() else code


def _plain(character: str) -> str:
    bare = "".join(c for c in unicodedata.normalize("NFD", character) if not unicodedata.combining(c))
    plain = _folds().get(bare, bare)
    return plain if plain.isascii() else character


@cache
def _folds() -> dict[str, str]:
    return {row["character"]: row["plain"] for row in read_table("letter_folds")}
