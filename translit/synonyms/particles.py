"""The endings that a noun can carry in running text, chained from `tables/particles.tsv`."""

from functools import cache

from translit.files.tables import read_table
from translit.korean.jamo import split_syllable


def last_sound(syllable: str) -> str:
    """How a syllable ends, in the terms that choose between 를 and 을, or 로 and 으로."""
    coda = split_syllable(syllable)[2]
    return {"": "vowel", "ㄹ": "ㄹ"}.get(coda, "consonant")


@cache
def endings() -> dict[str, set[str]]:
    """Every chain of particles, with the last sounds of the nouns that it fits."""
    particles = read_table("particles")
    found: dict[str, set[str]] = {}
    pending = [(row["particle"], row["kind"], row["after"]) for row in particles if "noun" in row["follows"]]
    while pending:
        ending, kind, after = pending.pop()
        found.setdefault(ending, set()).update(after.split())
        sound = last_sound(ending[-1])
        pending += [
            (ending + row["particle"], row["kind"], after)
            for row in particles
            if kind in row["follows"] and sound in row["after"]
        ]
    return found
