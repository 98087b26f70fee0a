"""Which encoding some bytes are in.

Statistical detectors need more text than a short word list has, so the encodings that this project's users
meet are told apart by their structure. charset-normalizer only suggests a name when none of them fits.
"""

import codecs
import re

from translit.errors import UsageError

_MARKS = {
    codecs.BOM_UTF8: "utf-8",
    codecs.BOM_UTF32_LE: "utf-32-le",  # before UTF-16's mark, with which it starts
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
# What files that are said to be in the first are really in.
_SUPERSETS = {"euc_kr": "cp949", "iso8859-1": "cp1252", "utf-8-sig": "utf-8"}

_NOT_ASCII = re.compile("[^\x00-\x7f]")
_ASCII_OR_HANGUL = re.compile("[\t\n\r -~가-힣\u1100-\u11ff]")
# In CP949, 치킨 and some other words are valid UTF-8 for words of nothing but accented letters.
_HANGUL_THAT_PASSES_FOR_UTF8 = re.compile(rb"(?<![A-Za-z])(?:[\xc4-\xc8][\xa1-\xbf]){2,}(?![A-Za-z])")
_UTF8_ACCENT_IN_WORD = re.compile(rb"(?<=[A-Za-z])[\xc2-\xc8][\x80-\xbf]")
_COMMON_IN_KOREAN = re.compile(rb"[\xa1-\xa4\xb0-\xc8][\xa1-\xfe]")
_UNLIKE_WESTERN_TEXT = re.compile(
    "\ufffd|[^\x00-\x7f\xa0]{4}|[a-z][ŠŒŽŸÀ-ÖØ-Þ][^A-Z]|[A-Za-z][ƒ†‡ˆ‰˜‚„›¡-¬¯-³µ¶¸¹¼-¿][a-z]"
)


def named_encoding(name: str) -> str:
    try:
        b"\n\0\0\0".decode(name, "replace")
    except (LookupError, ValueError):
        raise UsageError(f"unknown encoding {name!r}; try utf-8, utf-16, cp949 or cp1252") from None
    canonical = codecs.lookup(name).name
    return _SUPERSETS.get(canonical, canonical)


def declared_encoding(head: bytes, named: str | None) -> str | None:
    """The encoding by the file's byte-order mark, else by the user's word, else by its zero bytes."""
    for mark, encoding in _MARKS.items():
        if head.startswith(mark):
            return encoding
    if named is None:
        return _wide_encoding(head)
    named = named_encoding(named)
    return (_wide_encoding(head) or f"{named}-le") if named in ("utf-16", "utf-32") else named


def is_plainly_utf8(sample: bytes) -> bool:
    text = _decoded(sample, "utf-8")
    return "\ufffd" not in text and not text.isascii() and not _passes_for_utf8(sample)


def guess_encoding(sample: bytes) -> str | None:
    """UTF-8, CP949 or Windows-1252, for bytes that are not all ASCII. A few of them may be damaged."""
    if _passes_for_utf8(sample):
        return "cp949"
    as_utf8 = _NOT_ASCII.findall(_decoded(sample, "utf-8"))
    damaged = as_utf8.count("\ufffd") - sample.count("\ufffd".encode())
    if _share_of_korean(sample) >= 0.8 and damaged:
        return "cp949"
    if as_utf8 and damaged <= len(as_utf8) / 2:
        return "utf-8"
    return None if _UNLIKE_WESTERN_TEXT.search(_decoded(sample, "cp1252")) else "cp1252"


def suggest_encoding(sample: bytes) -> str:
    from charset_normalizer import from_bytes

    best = from_bytes(sample).best()
    return best.encoding if best else "cp949"


def _decoded(sample: bytes, encoding: str) -> str:
    # A sample may end in the middle of a character.
    return codecs.getincrementaldecoder(encoding)("replace").decode(sample)


def _wide_encoding(head: bytes) -> str | None:
    if b"\0" in head:
        for encoding in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be"):
            text = _decoded(head, encoding)
            if re.search("[\n\r -~]", text) and len(_ASCII_OR_HANGUL.findall(text)) > 0.7 * len(text):
                return encoding
    return None


def _passes_for_utf8(sample: bytes) -> bool:
    return _HANGUL_THAT_PASSES_FOR_UTF8.sub(b"", sample).isascii()


def _share_of_korean(sample: bytes) -> float:
    """Read as CP949, the share of KS X 1001's common syllables, jamo and signs in what is not ASCII.

    Western text that happens to be valid CP949 gives Hanja and the rare syllables instead.
    """
    found = _NOT_ASCII.findall(_decoded(_UTF8_ACCENT_IN_WORD.sub(b"", sample), "cp949"))
    common = sum(bool(_COMMON_IN_KOREAN.match(character.encode("cp949", "replace"))) for character in found)
    return common / max(len(found), 1)
