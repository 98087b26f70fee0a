"""The endings that a noun can carry in running text, chained from `tables/particles.tsv`."""

from functools import cache

from translit.files.tables import read_table
from translit.korean.jamo import split_syllable

_LONGEST_CHAIN = 3


@cache
def last_sound(syllable: str) -> str:
    """How a syllable ends, in the terms that choose between 를 and 을, or 로 and 으로."""
    coda = split_syllable(syllable)[2]
    return {"": "vowel", "ㄹ": "ㄹ"}.get(coda, "consonant")


@cache
def endings() -> dict[str, set[str]]:
    """Every chain of particles, with the last sounds of the nouns that it fits."""
    particles = read_table("particles")
    found: dict[str, set[str]] = {}
    chains = [(row["particle"], row["kind"], row["after"]) for row in particles if "noun" in row["follows"]]
    longest = chains
    for _link in range(_LONGEST_CHAIN - 1):
        longest = [
            (ending + row["particle"], row["kind"], after)
            for ending, kind, after in longest
            for row in particles
            if kind in row["follows"] and last_sound(ending[-1]) in row["after"]
        ]
        chains = chains + longest
    for ending, _, after in chains:
        found.setdefault(ending, set()).update(after.split())
    return found
