"""Files of source and target pairs: tables, and the lexicons of Phonetisaurus, CMUdict and Kaldi."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from translit.errors import UsageError
from translit.files.atomic import StrPath
from translit.files.layout import Kind, Layout, cell, find_layout, kind_of, role_of
from translit.files.reading import DEFAULT_OPTIONS, Problems, ReadOptions
from translit.files.rows import Row, Table, clean_cell, open_table

_VARIANT_MARK = re.compile(r"(?<=.)\(\d+\)$")
_PROBABILITIES = re.compile(r"(?:(?:[01]|\d*\.\d+|\d+(?:\.\d*)?[eE]-\d+|1\.) )+")
_WHERE_SCRIPT_CHANGES = re.compile(r"([^가-힣]+) ([가-힣][^A-Za-z]*)|([가-힣][^A-Za-z]*) ([A-Za-z][^가-힣]*)")


class Pair(NamedTuple):
    source: str
    target: str
    origin: int = 0  # which of several training files it came from


def read_pairs(path: StrPath, options: ReadOptions = DEFAULT_OPTIONS) -> list[Pair]:
    """Every pair in the file's order. A source with several targets has a pair for each."""
    if options.columns and (len(options.columns) != 2 or 0 in options.columns):
        raise UsageError("--columns takes two columns for pairs, the source's and the target's, such as 1,2")
    with open_table(path, options) as table:
        delimiter = table.likeliest_delimiter()
        sample = table.sample(delimiter)
        spaced = _is_space_separated(table, sample)
        if spaced:
            sample = list(_split_at_spaces((row.line, " ".join(row.cells)) for row in table.sample("\t")))
        layout = find_layout(sample, options.columns)
        source, target = _columns(layout, options, table.problems)
        rows = _split_at_spaces(table.lines(layout.start)) if spaced else table.rows(delimiter, layout.start)
        if layout.kind(target) == Kind.PHONES:
            rows = _with_every_entry_split(rows)
        usable = list(_usable_rows(rows, layout, source, target, table.problems))
    if layout.kind(target) == Kind.PHONES:
        return _lexicon_pairs(usable, source, target, with_alternatives=not options.columns)
    return [Pair(cells[source], cells[target]) for cells in usable]


def _is_space_separated(table: Table, sample: list[Row]) -> bool:
    """Whether most lines are a word and its phones, or two words, with nothing but spaces between."""
    single = [row.cells[0] for row in sample if len(row.cells) == 1]
    entries = sum(len(_entry_cells(text)) == 2 for text in single)
    return not table.is_workbook and 2 * len(single) > len(sample) and 2 * entries >= len(single)


def _entry_cells(text: str) -> list[str]:
    word, _, rest = text.partition(" ")
    if kind_of(rest) != Kind.PHONES and (sides := _WHERE_SCRIPT_CHANGES.fullmatch(text)):
        return [side for side in sides.groups() if side]
    return [word, rest] if rest else [word]


def _split_at_spaces(lines: Iterable[tuple[int, str]]) -> Iterator[Row]:
    return (Row(number, _entry_cells(clean_cell(line))) for number, line in lines)


def _with_every_entry_split(rows: Iterable[Row]) -> Iterator[Row]:
    """Kaldi takes any white space, so a lexicon may have tabs on only some of its lines."""
    for row in rows:
        yield Row(row.line, row.cells[0].split(" ", 1)) if len(row.cells) == 1 else row


def _columns(layout: Layout, options: ReadOptions, problems: Problems) -> tuple[int, int]:
    if options.columns:
        source, target = (layout.column(given, problems) for given in options.columns)
        if source == target:
            raise UsageError("--columns must give two different columns")
        return source, target
    source, target = _named_columns(layout) or _columns_by_content(layout, problems)
    korean_first = layout.kind(source) == Kind.HANGUL and layout.kind(target) == Kind.LATIN
    return (target, source) if korean_first and target not in layout.named("reading") else (source, target)


def _named_columns(layout: Layout) -> tuple[int, int] | None:
    sources = layout.named("source", "word", "target")
    targets = [i for i in layout.named("target", "reading") if sources and i != sources[0]]
    return (sources[0], targets[0]) if targets else None


def _columns_by_content(layout: Layout, problems: Problems) -> tuple[int, int]:
    first, second, *others = layout.text_columns(2)
    korean = [i for i in others if layout.kind(i) == Kind.HANGUL]
    if korean and layout.kind(first) == layout.kind(second) == Kind.LATIN:
        if named := layout.named("source", "word"):
            return named[0], korean[0]
        raise problems.error(
            f"columns {first + 1} and {second + 1} could each be the source of column {korean[0] + 1}; "
            f"choose with --columns, such as --columns {first + 1},{korean[0] + 1}"
        )
    return first, second


def _usable_rows(
    rows: Iterable[Row], layout: Layout, source: int, target: int, problems: Problems
) -> Iterator[list[str]]:
    names = layout.header.cells if layout.header else None
    width = min((len(row.cells) for row in layout.body if len(row.cells) > 1), default=2)
    to_hangul = layout.kind(target) == Kind.HANGUL
    commented = []
    for line, cells in rows:
        left, right = cell(cells, source), cell(cells, target)
        if cells == names:  # of a second file, joined to the first
            continue
        if cells[0].startswith("#"):
            commented += [line] if left and right and not role_of(right, whole=True) else []
        elif not (left and right):
            missing = f"no source in column {source + 1}" if right else f"no target in column {target + 1}"
            problems.bad_row(
                f"expected a source and a target, but {' '.join(cells).strip()[:40]!r} has {missing}", line
            )
        elif to_hangul and len(cells) > width and kind_of(right) != Kind.HANGUL:
            problems.bad_row(f"the target {right[:40]!r} is not Korean; does a cell need quotes?", line)
        elif problems.is_short_enough(left, line) and problems.is_short_enough(right, line):
            yield cells
    if commented:
        problems.warn(
            f"pairs that start with # are taken for comments: {len(commented):,} in all", commented[0]
        )


def _lexicon_pairs(rows: list[list[str]], source: int, target: int, with_alternatives: bool) -> list[Pair]:
    """Without CMUdict's `(2)` and `# comment`, and without the probabilities of Kaldi's lexiconp.txt."""
    readings = [cells[target].partition(" # ")[0] for cells in rows]
    weights = [_PROBABILITIES.match(reading) for reading in readings]
    if 2 * sum(map(bool, weights)) > len(rows):
        readings = [
            text[weight.end() :] if weight else text for text, weight in zip(readings, weights, strict=True)
        ]
    inventory = set(" ".join(readings).split())
    pairs = []
    for cells, reading in zip(rows, readings, strict=True):
        word = _VARIANT_MARK.sub("", cells[source])
        pairs.append(Pair(word, reading))
        if with_alternatives:
            pairs += [
                Pair(word, text) for text in cells[target + 1 :] if _is_reading(text, reading, inventory)
            ]
    return pairs


def _is_reading(text: str, first_reading: str, inventory: set[str]) -> bool:
    """Whether a further cell is another reading, and not a note: it is made of the lexicon's phones."""
    phones = set(text.split())
    if phones <= inventory:
        return len(phones) > 1 or (bool(phones) and first_reading.count(" ") < 2 and not text.isdigit())
    return kind_of(text) == Kind.PHONES and 2 * len(phones & inventory) >= len(phones)
