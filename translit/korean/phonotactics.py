"""The automaton that holds a search over conjoining jamo (see `jamo.decompose`) to whole syllables."""

from collections.abc import Iterable

from translit.korean.jamo import CODA_JAMO, NUCLEUS_JAMO, ONSET_JAMO

BOUNDARY, AFTER_ONSET, AFTER_NUCLEUS = STATES = (0, 1, 2)
REJECT = -1
FINAL_STATES = (BOUNDARY, AFTER_NUCLEUS)

# The next state, indexed by the current one.
_MOVES = (
    dict.fromkeys(ONSET_JAMO.values(), (AFTER_ONSET, REJECT, AFTER_ONSET))
    | dict.fromkeys(NUCLEUS_JAMO.values(), (AFTER_NUCLEUS, AFTER_NUCLEUS, AFTER_NUCLEUS))
    | dict.fromkeys(CODA_JAMO.values(), (REJECT, REJECT, BOUNDARY))
)
_OTHER_SYMBOL = (BOUNDARY, REJECT, BOUNDARY)


def advance(state: int, jamo: Iterable[str]) -> int:
    """The state after reading the jamo, or REJECT. A word starts at BOUNDARY."""
    for symbol in jamo:
        if state == REJECT:
            break
        state = _MOVES.get(symbol, _OTHER_SYMBOL)[state]
    return state
