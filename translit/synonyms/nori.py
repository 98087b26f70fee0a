"""Making rules safe for Nori, the Korean analyser of Lucene, Solr, Elasticsearch and OpenSearch.

The synonym parser runs each item through the analyser, and rejects one that loses a word or is split into
overlapping ones. A user dictionary makes every word a plain noun, but it cannot hold single syllables, which
would cut up ordinary text.
"""

import re
from collections.abc import Iterator, Sequence
from functools import cache

from translit.files.tables import read_table
from translit.synonyms.rules import Rule

_KOREAN_WORD = re.compile("[가-힣]+")
# Lone jamo are read as endings and interjections, and Chinese characters as compounds.
_BEYOND_THE_DICTIONARY = re.compile("[\u1100-\u11ff\u3131-\u318e\u4e00-\u9fff]")


def user_dictionary(rules: Sequence[Rule]) -> Iterator[str]:
    words = {word for rule in rules for item in rule.items for word in _KOREAN_WORD.findall(item)}
    return (f"{word}\n" for word in sorted(words) if len(word) > 1)


def is_grammatical(spelling: str) -> bool:
    """Whether the spelling is a syllable that in Korean text is mostly a particle, adverb or verb form."""
    return spelling in _syllables("alone")


def may_reject(item: str) -> bool:
    """Whether Nori may reject this item of a rule, even with the user dictionary."""
    if _BEYOND_THE_DICTIONARY.search(item):
        return True
    words = _KOREAN_WORD.findall(item)
    if words == [item]:
        return is_grammatical(item)
    return any(is_grammatical(word) or word in _syllables("phrase") for word in words)


def accepted_part(rule: Rule) -> Rule | None:
    """The rule without the items that Nori may reject, if it still has two."""
    items = [item for item in rule.items if not may_reject(item)]
    if len(items) < 2 or items[0] != rule.term:
        return None
    return rule._replace(spellings=tuple(items[1:]))


@cache
def _syllables(where: str) -> frozenset[str]:
    return frozenset(
        "".join(row["syllables"] for row in read_table("nori_syllables") if row["where"] == where)
    )
