"""What the experiments share: where their data and results are, and how they print."""

import sys
from collections.abc import Iterable, Sequence
from pathlib import Path

from translit.files.pairs import Pair, read_pairs

ROOT = Path(__file__).resolve().parent.parent
DATA = ROOT / "corpora" / "data"
OUT = ROOT / "eval" / "out"


def data_path(name: str) -> Path:
    path = DATA / f"{name}.tsv"
    if not path.exists():
        sys.exit(f"{path} is missing: run `make corpora` (see docs/data.md)")
    return path


def load_pairs(name: str) -> list[Pair]:
    return read_pairs(data_path(name))


def out_path(name: str) -> Path:
    OUT.mkdir(exist_ok=True)
    return OUT / name


def print_table(columns: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """A Markdown table for the docs, printed row by row as the results come."""
    print("| " + " | ".join(columns) + " |\n|" + "---|" * len(columns), flush=True)
    for row in rows:
        print(
            "| " + " | ".join(f"{c:.1f}" if isinstance(c, float) else str(c) for c in row) + " |", flush=True
        )
