"""The terms to find synonyms for: a user's own, or the Latin-script ones of a corpus."""

import heapq
import logging
import re
from collections import Counter
from collections.abc import Iterable

from translit.synonyms.corpus import Passage

log = logging.getLogger(__name__)

MAX_CORPUS_TERMS = 30_000
_MAX_TALLIES = 500_000
_MAX_PHRASE_WORDS = 3

_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff\ud800-\udfff\ufffe\uffff]")
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f]")

_LETTERS = "A-Za-zÀ-ÖØ-öø-ɏ"
# A stretch of Latin text, with the punctuation that makes it an address, a tag or an entity.
_STRETCH = re.compile(rf"[{_LETTERS}0-9<&][{_LETTERS}!-~’ ]*")
_NOT_PROSE = re.compile(r"<[^<>]{0,500}>|&#?\w{1,10};|(?<!\S)\S*?(?:://|www\.|@)\S*")
_PHRASE = re.compile(rf"[{_LETTERS}0-9]+(?:[-&'’. ][{_LETTERS}0-9]+|\+\+|#)*")
_WORD = re.compile(rf"(?=[{_LETTERS}])(?!.*\d\D+\d)\S{{2,30}}")


def clean(text: str) -> str:
    """The text on one line, without what cannot be seen."""
    return " ".join(_CONTROLS.sub(" ", _INVISIBLE.sub("", text)).split())


def term_key(term: str) -> str:
    """Terms with the same key are one term to a search engine."""
    return clean(term).lower()


def has_word(text: str) -> bool:
    """Whether an analyser leaves anything of the text. An item of which it leaves nothing is fatal."""
    return any(map(str.isalnum, text))


def latin_terms(passages: Iterable[Passage]) -> list[str]:
    """The commonest Latin-script words and short phrases, each in its commonest letter case."""
    tallies: Counter[str] = Counter()
    for passage in passages:
        for stretch, count in _stretches(passage).items():
            for term in _terms_in(stretch):
                tallies[term] += count
        if len(tallies) > _MAX_TALLIES:
            # Forgetting the rarer half bounds memory. A common term is in the other half, or soon back.
            tallies = Counter(dict(tallies.most_common(_MAX_TALLIES // 2)))
    totals: Counter[str] = Counter()
    commonest_case: dict[str, str] = {}
    for term, count in tallies.most_common():
        totals[term.lower()] += count
        commonest_case.setdefault(term.lower(), term)
    if len(totals) > MAX_CORPUS_TERMS:
        log.warning(
            "only the %s commonest Latin-script terms of the corpus are used", f"{MAX_CORPUS_TERMS:,}"
        )
    return [commonest_case[key] for key in heapq.nlargest(MAX_CORPUS_TERMS, totals, key=totals.__getitem__)]


def _stretches(passage: Passage) -> Counter[str]:
    if not passage.line_counts:
        return Counter(_STRETCH.findall(passage.text))
    stretches: Counter[str] = Counter()
    for line, count in zip(passage.text.split("\n"), passage.line_counts, strict=True):
        for stretch in _STRETCH.findall(line):
            stretches[stretch] += count
    return stretches


def _terms_in(stretch: str) -> list[str]:
    """Its words. A few words between Korean ones are also a phrase; more are an English sentence."""
    word = stretch.rstrip()
    if word.isalpha():
        return [word] if _WORD.fullmatch(word) else []
    terms = []
    for phrase in _PHRASE.findall(_NOT_PROSE.sub("\n", stretch)):
        words = phrase.split()
        plausible = [word for word in words if _WORD.fullmatch(word)]
        terms += plausible
        if plausible == words and 1 < len(words) <= _MAX_PHRASE_WORDS:
            terms.append(phrase)
    return terms
