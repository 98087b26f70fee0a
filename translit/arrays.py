"""Array types, and ragged arrays: rows of different lengths, held as flat values and row offsets."""

from collections.abc import Iterable, Sequence, Sized
from typing import Any

import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.integer[Any]]
Floats = NDArray[np.floating[Any]]
Flags = NDArray[np.bool_]


def offsets_of(lengths: Ints | Iterable[int]) -> Ints:
    """Where each row starts, then where the last one ends."""
    sizes = lengths if isinstance(lengths, np.ndarray) else np.fromiter(lengths, np.int64)
    return np.concatenate(([0], np.cumsum(sizes, dtype=np.int64)))


def row_of_each(offsets: Ints) -> Ints:
    """For each flat value, the number of its row."""
    return np.repeat(np.arange(len(offsets) - 1), np.diff(offsets))


def reversed_rows(values: Ints, offsets: Ints) -> Ints:
    rows = row_of_each(offsets)
    return values[offsets[rows] + offsets[rows + 1] - 1 - np.arange(len(values))]


def gather_rows(values: Ints, offsets: Ints, rows: Ints) -> tuple[Ints, Ints]:
    """The ragged array of the chosen rows."""
    lengths = offsets[rows + 1] - offsets[rows]
    gathered = offsets_of(lengths)
    return values[np.repeat(offsets[rows] - gathered[:-1], lengths) + np.arange(gathered[-1])], gathered


def groups_by_length(items: Sequence[Sized], most: int = 1 << 30) -> list[list[int]]:
    """The indices of the items that are not empty, in groups of one length and at most `most` members."""
    groups: dict[int, list[int]] = {}
    for i, item in enumerate(items):
        groups.setdefault(len(item), []).append(i)
    groups.pop(0, None)
    return [group[i : i + most] for _, group in sorted(groups.items()) for i in range(0, len(group), most)]
