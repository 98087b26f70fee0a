"""Phonological features: naming a class of sounds, and altering a sound. See tables/korean_sounds.tsv."""

from functools import cache

from translit.files.tables import read_table

NO_SOUND = "∅"
WORD_EDGE = "|"

_DIMENSIONS = ("place", "manner", "phonation")
SOUNDS = {row["letter"]: row for row in read_table("korean_sounds")}
_FEATURES = {letter: {row[name] for name in ("class", *_DIMENSIONS)} for letter, row in SOUNDS.items()}


def sound_class(condition: str) -> frozenset[str]:
    """The sounds that meet a condition such as `[stop,lax] ㅎ` or `!∅`. An empty one allows all."""
    everything = frozenset({*SOUNDS, NO_SOUND, WORD_EDGE})
    named: set[str] = set()
    for item in condition.removeprefix("!").split():
        wanted = _features(item)
        named |= {letter for letter in SOUNDS if wanted <= _FEATURES[letter]} if wanted else {item}
    return everything - named if condition.startswith("!") or not condition else frozenset(named)


@cache
def altered(consonant: str, change: str) -> str:
    """The consonant that has the features of `change`, such as `[tense]`, and keeps the most of its own."""
    return max(sorted(sound_class(change)), key=lambda other: _agreement(consonant, other))


def _agreement(first: str, second: str) -> list[bool]:
    return [SOUNDS[first][name] == SOUNDS[second][name] for name in _DIMENSIONS]


def _features(item: str) -> set[str]:
    return set(item[1:-1].split(",")) if item.startswith("[") else set()
