"""Another tool's output, as ranked candidates for each source.

source, rank, target[, probability]    translit convert
source, cost, target                   Phonetisaurus's decoder
source, target                         anything else, best first; also with a space between them
"""

import re
from collections.abc import Sequence

from translit.evaluation.answers import UNKNOWN
from translit.files.atomic import StrPath
from translit.files.layout import cell, find_layout
from translit.files.reading import ReadOptions
from translit.files.rows import Row, open_table
from translit.methods.base import Candidate

_NUMBER = re.compile(r"-?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?|inf")


def read_hypotheses(
    path: StrPath, sources: Sequence[str], options: ReadOptions
) -> dict[str, list[Candidate]]:
    """The candidates of these sources. A source that the file has only in another letter case gets those."""
    ranked: dict[str, list[tuple[float, Candidate]]] = {}
    with open_table(path, options) as table:
        delimiter = table.likeliest_delimiter()
        layout = find_layout(table.sample(delimiter), None)
        layout.warn_if_guessed(None, table.problems)
        rows = list(table.rows(delimiter, layout.start))
        if all(len(row.cells) == 1 for row in rows):
            rows = [Row(row.line, row.cells[0].split(" ", 1)) for row in rows]
        numbered = 2 * sum(bool(_NUMBER.fullmatch(cell(row.cells, 1))) for row in rows) > len(rows)
        has_ranks = numbered and _are_ranks([cell(row.cells, 1) for row in rows])
        for line, cells in rows:
            try:
                rank, candidate = _parse(cells, numbered, has_ranks)
            except ValueError as error:
                table.problems.bad_row(str(error), line)
                continue
            if table.problems.is_short_enough(candidate.text, line):
                ranked.setdefault(cells[0], []).append((rank, candidate))
        any_case = {source.casefold(): own for source, own in reversed(ranked.items())}
        found = {s: own for s in sources if (own := ranked.get(s) or any_case.get(s.casefold()))}
        if not found:
            raise table.problems.error("it has none of the sources to be scored; is the source in column 1?")
        if missing := [source for source in sources if source not in found]:
            table.problems.warn(
                f"{len(missing):,} of {len(sources):,} sources are missing and count as wrong, "
                f"such as {missing[0]!r}"
            )
    return {
        source: [candidate for _, candidate in sorted(own, key=lambda entry: entry[0]) if candidate.text]
        for source, own in found.items()
    }


def _are_ranks(numbers: Sequence[str]) -> bool:
    return not any("." in number for number in numbers)


def _parse(cells: Sequence[str], numbered: bool, has_ranks: bool) -> tuple[float, Candidate]:
    """A row's place among those of its source, and its candidate. Equal places keep the file's order."""
    if not numbered:
        return 0, Candidate(cell(cells, 1), UNKNOWN)
    if not _NUMBER.fullmatch(cell(cells, 1)):
        raise ValueError(f"expected a rank or a cost in column 2, not {cell(cells, 1)[:40]!r}")
    # A cost is of the source and target together, so it says nothing about confidence.
    if not (has_ranks and (probability := cell(cells, 3))):
        return float(cells[1]) if has_ranks else 0, Candidate(cell(cells, 2), UNKNOWN)
    if not (_NUMBER.fullmatch(probability) and 0 <= float(probability) <= 1):
        raise ValueError(f"expected a probability from 0 to 1 in column 4, not {probability[:40]!r}")
    return float(cells[1]), Candidate(cells[2], float(probability))
