"""From the choices at each junction to ranked readings of a word, and from words to readings of a text."""

import heapq
import math
from collections.abc import Mapping, Sequence
from functools import cache

from translit.korean.sound_patterns import Boundary, outcomes, syllables

#: Texts with their probabilities, best first.
Choices = Sequence[tuple[str, float]]
#: Kinds of boundary with their probabilities, best first.
Decision = tuple[tuple[Boundary, float], ...]

# A convention, not an estimate: it ranks the principal reading first and keeps the sum at 1.
_PERMITTED_ODDS = 0.25


def word_readings(parts: Sequence[str], decisions: Mapping[int, Decision], n: int) -> Choices:
    """The n best readings of the word with these junctions. A junction with no decision is plain."""
    choices = list(map(_said, parts))
    for position, decision in decisions.items():
        choices[position] = _mixture(parts[position], decision)
    return [(syllables(texts), probability) for texts, probability in best_combinations(choices, n)]


@cache
def in_order(boundaries: tuple[Boundary, ...]) -> Decision:
    """A principal boundary and the permitted ones, as a decision."""
    return tuple(zip(boundaries, _shares(len(boundaries)), strict=True))


def best_combinations(choices: Sequence[Choices], n: int) -> list[tuple[list[str], float]]:
    """The n most probable ways to take one text from each list. Ties go to the earlier departure."""
    best = [options[0][0] for options in choices]
    probability = math.prod([options[0][1] for options in choices])
    if n == 1:
        return [(best, probability)]
    open_places = [place for place, options in enumerate(choices) if len(options) > 1]
    # Only the n cheapest places to depart from the best text can be among the n best combinations.
    places = heapq.nlargest(n, open_places, key=lambda place: _odds(choices[place], 1))
    beam: list[tuple[float, dict[int, str]]] = [(1.0, {})]
    for place in places:
        options = choices[place]
        beam += [
            (odds * _odds(options, rank), taken | {place: options[rank][0]})
            for odds, taken in beam
            for rank in range(1, len(options))
        ]
        beam = heapq.nlargest(n, beam, key=lambda entry: entry[0])
    return [([taken.get(i, text) for i, text in enumerate(best)], probability * odds) for odds, taken in beam]


def _odds(options: Choices, rank: int) -> float:
    return options[rank][1] / options[0][1] if options[0][1] else 0.0


def _mixture(junction: str, decision: Decision) -> Choices:
    weights: dict[str, float] = {}
    for boundary, probability in decision:
        for text, share in _said(junction, boundary):
            weights[text] = weights.get(text, 0.0) + probability * share
    return sorted(weights.items(), key=lambda item: -item[1]) if len(decision) > 1 else list(weights.items())


@cache
def _said(junction: str, boundary: Boundary = Boundary.PLAIN) -> Choices:
    said = outcomes(junction, boundary)
    return tuple(zip(said, _shares(len(said)), strict=True))


def _shares(count: int) -> list[float]:
    odds = [_PERMITTED_ODDS**rank for rank in range(count)]
    return [each / sum(odds) for each in odds]
