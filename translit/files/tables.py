"""The commented TSV files of `translit.tables`."""

from importlib import import_module
from pathlib import Path


def table_path(name: str) -> Path:
    return Path(import_module("translit.tables").__path__[0]) / f"{name}.tsv"


def read_table(name: str) -> list[dict[str, str]]:
    """The rows of a table, keyed by its header. A line that starts with `#` is a comment.

    Cells missing from the end of a row are empty.
    """
    lines = table_path(name).read_text(encoding="utf-8").splitlines()
    header, *rows = (line.split("\t") for line in lines if line.strip() and not line.startswith("#"))
    return [dict(zip(header, row + [""] * (len(header) - len(row)), strict=True)) for row in rows]
