"""The flags of every command that reads a user's file."""

import unicodedata
from typing import Annotated

import typer

from translit.errors import UsageError
from translit.files.charsets import named_encoding
from translit.files.reading import ReadOptions

EncodingFlag = Annotated[
    str | None,
    typer.Option(
        "--encoding", metavar="NAME", help="The files' encoding, such as cp949, if it is not recognised."
    ),
]
ColumnsFlag = Annotated[
    str | None,
    typer.Option(
        "--columns",
        metavar="COLUMNS",
        help="By number or header name: the terms' column (0 for whole lines), or SOURCE,TARGET for pairs.",
    ),
]
SkipBadFlag = Annotated[bool, typer.Option("--skip-bad", help="Go on past bad rows, and count them.")]


def read_options(
    encoding: str | None = None, columns: str | None = None, skip_bad: bool = False
) -> ReadOptions:
    return ReadOptions(
        None if encoding is None else named_encoding(encoding),
        None if columns is None else _parse_columns(columns),
        skip_bad,
    )


def for_list_and_lexicon(options: ReadOptions, lexicon: str | None) -> tuple[ReadOptions, ReadOptions]:
    """One column in --columns is the word list's, and two are the lexicon's."""
    without = options._replace(columns=None)
    return (without, options) if lexicon and len(options.columns or ()) == 2 else (options, without)


def _parse_columns(text: str) -> tuple[int | str, ...]:
    names = [name.strip() for name in unicodedata.normalize("NFC", text).split(",")]
    if not all(names) or len(names) > 2:
        raise UsageError(f"--columns takes one or two numbers or header names, such as 2,1, not {text!r}")
    return tuple(int(name) if name.isdecimal() and len(name) < 10 else name for name in names)
