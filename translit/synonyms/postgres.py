"""The thesaurus file of PostgreSQL's full-text search.

A thesaurus replaces words, in documents and queries alike, so all items of a rule get one replacement.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from translit.synonyms.rules import Rule, plain_words

# The tokens of the default parser: a decimal or dotted name, a hyphenated word, a signed number, a word.
_TOKEN = re.compile(
    r"\d+(?:\.\d+)+|[a-z0-9]+(?:\.[a-z]{2,})+\b|[^\W\d_][^\W_]*(?:-[^\W\d_][^\W_]*)+|-\d+|[^\W_]+"
)


def thesaurus(rules: Sequence[Rule]) -> Iterator[str]:
    owners = Counter(sample for rule in rules for sample in {_sample(item) for item in rule.items})
    replacements: dict[str, dict[str, None]] = {}
    for rule in rules:
        # Were light and right both replaced by 라이트, each would find the other.
        own = [spelling for spelling in rule.spellings if owners[_sample(spelling)] == 1]
        chosen = own[0] if own and owners[_sample(rule.term)] == 1 else rule.term
        replacement = " ".join(plain_words(chosen.lower()))
        inflected = [stem + ending for stem, ending in rule.inflections if stem in rule.spellings]
        for item in (*rule.items, *inflected):
            replacements.setdefault(_sample(item), {})[replacement] = None
    for sample, words in replacements.items():
        if list(words) != [sample]:
            yield f"{sample} : {' '.join(words)}\n"


def _sample(item: str) -> str:
    """The item as the parser hands it to the thesaurus, which is also free of the file's own syntax."""
    tokens = []
    for token in _TOKEN.findall(item.lower()):
        tokens += [token, *token.split("-")] if "-" in token and token[0] != "-" else [token]
    return " ".join(tokens)
