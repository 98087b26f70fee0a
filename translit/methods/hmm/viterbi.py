"""N-best Viterbi search over every syllabification of every pronunciation of a word.

A backward Viterbi pass gives each node its best completion. A best-first pass forward, guided by those exact
values, then meets whole paths in order of probability (Soong and Huang's tree-trellis search), so nothing is
pruned. Paths that spell the same are merged into the best of them.
"""

import heapq
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from translit.align.heuristic import Unit
from translit.arrays import Floats
from translit.english.dictionary import Pronunciation
from translit.korean import jamo, phonotactics

#: Tag 0, before and after every word.
BOUNDARY = Unit((), "#")


class Path(NamedTuple):
    text: str
    #: Its share of the weight of all the word's paths.
    probability: float
    tags: tuple[int, ...]


class Tagger:
    """Searches under `weights[a, b]`, the factor for tag b after tag a.

    A state is a tag with the place in a syllable that it leads to, so that only whole syllables are spelled.
    """

    def __init__(self, tags: Sequence[Unit], weights: Floats) -> None:
        moves = np.array([[phonotactics.advance(p, tag.korean) for p in phonotactics.STATES] for tag in tags])
        moves[0] = [
            phonotactics.BOUNDARY if place in phonotactics.FINAL_STATES else phonotactics.REJECT
            for place in phonotactics.STATES
        ]
        states = [
            (tag, place)
            for tag, places in enumerate(moves.tolist())
            for place in sorted(set(places) - {phonotactics.REJECT})
        ]
        tag_of, place_of = np.array(states).T
        allowed = place_of == moves[tag_of][:, place_of].T
        self.weights = weights[np.ix_(tag_of, tag_of)] * allowed
        self.tag_of: list[int] = tag_of.tolist()
        self.korean = ["", *(tags[tag].korean for tag in self.tag_of[1:])]
        self.states_of: dict[Pronunciation, list[int]] = {}
        for state, tag in enumerate(self.tag_of):
            self.states_of.setdefault(tags[tag].english, []).append(state)
        self.longest_unit = max(map(len, self.states_of))

    def paths(self, pronunciations: Sequence[Pronunciation]) -> Iterator[Path]:
        """The best path of each distinct spelling, best first."""
        if not pronunciations:
            return
        trellis = _Trellis(self, pronunciations)
        reached: set[tuple[int, str]] = set()
        # An entry leaves the last of `nodes`, reached with `weight`, by that node's rank-th best arc.
        heap: list[tuple[float, str, tuple[int, ...], int, float]] = []

        def offer(spelled: str, nodes: tuple[int, ...], rank: int, weight: float) -> None:
            arcs = trellis.arcs(nodes[-1])
            if rank < len(arcs):
                heapq.heappush(heap, (-weight * arcs[rank].promise, spelled, nodes, rank, weight))

        offer("", (0,), 0, 1.0)
        share = 1.0
        while heap:
            _, spelled, nodes, rank, weight = heapq.heappop(heap)
            offer(spelled, nodes, rank + 1, weight)
            _, node, factor = trellis.arcs(nodes[-1])[rank]
            spelled += self.korean[trellis.states[node]]
            if (node, spelled) in reached:
                continue
            reached.add((node, spelled))
            if node != trellis.last:
                offer(spelled, (*nodes, node), 0, weight * factor)
            elif spelled:
                tags = tuple(self.tag_of[trellis.states[visited]] for visited in nodes[1:])
                share = min(share, weight * factor / trellis.total)  # rounding must not reorder a tie
                yield Path(jamo.compose(spelled), share, tags)


class _Arc(NamedTuple):
    promise: float  # the factor times the best completion after it
    node: int
    factor: float


class _Trellis:
    """A word's nodes: a state for each unit that matches some span of a pronunciation, between boundaries."""

    def __init__(self, tagger: Tagger, pronunciations: Sequence[Pronunciation]) -> None:
        self.states, spans = [0], [(-1, 0)]
        layers = [slice(0, 1)]  # the nodes that start at each place
        last_place = sum(map(len, pronunciations)) + 1
        for phones in pronunciations:
            places = [0, *range(len(layers), len(layers) + len(phones) - 1), last_place]
            for start in range(len(phones)):
                first = len(self.states)
                for end in range(start + 1, min(start + tagger.longest_unit, len(phones)) + 1):
                    states = tagger.states_of.get(phones[start:end], [])
                    self.states += states
                    spans += [(places[start], places[end])] * len(states)
                layers.append(slice(first, len(self.states)))
        self.last = len(self.states)
        self.states.append(0)
        starts, ends = np.array([*spans, (last_place, -2)]).T
        self.factors = tagger.weights[np.ix_(self.states, self.states)] * (ends[:, None] == starts)
        self.best, self.total = self._backward(layers)
        self._arcs: dict[int, list[_Arc]] = {}

    def arcs(self, node: int) -> list[_Arc]:
        """The arcs by which the node can reach the end, the most promising first."""
        if node not in self._arcs:
            onward = np.flatnonzero(self.factors[node] * self.best)
            factors = self.factors[node, onward]
            arcs = map(_Arc, (factors * self.best[onward]).tolist(), onward.tolist(), factors.tolist())
            self._arcs[node] = sorted(arcs, reverse=True)
        return self._arcs[node]

    def _backward(self, layers: Sequence[slice]) -> tuple[Floats, float]:
        """Each node's best completion, and the weight of all paths."""
        best, total = np.zeros((2, len(self.states)))
        best[self.last] = total[self.last] = 1.0
        for layer in reversed(layers):
            best[layer] = (self.factors[layer] * best).max(axis=1)
            total[layer] = (self.factors[layer] * total).sum(axis=1)
        return best, float(total[0])
