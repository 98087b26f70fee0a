"""Files of source and target pairs."""

from pathlib import Path
from typing import NamedTuple

from translit.errors import TranslitError
from translit.files.atomic import StrPath


class Pair(NamedTuple):
    source: str
    target: str
    origin: int = 0  # which of several training files it came from


def read_pairs(path: StrPath) -> list[Pair]:
    pairs = []
    for number, line in enumerate(Path(path).read_text(encoding="utf-8").splitlines(), 1):
        if line.strip() and not line.startswith("#"):
            cells = line.split("\t")
            if len(cells) < 2:
                raise TranslitError(f"{path}:{number}: expected a source and a target")
            pairs.append(Pair(cells[0], cells[1]))
    return pairs
