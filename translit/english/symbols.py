"""Symbols that are said, punctuation that is not, and characters that cannot be read."""

import re
import unicodedata
from functools import cache

from translit.english.readings import UNREADABLE, Reading, spelled
from translit.files.tables import read_table

# How much of the text on either side a row of the table can see.
_WINDOW = 8


def symbol_readings(text: str, position: int) -> list[Reading]:
    symbol = text[position]
    before = text[max(0, position - _WINDOW) : position].lower()
    after = text[position + 1 : position + 1 + _WINDOW].lower()
    rows = _rows().get(symbol, [])
    fitting = [r for r in rows if re.search(f"(?:{r['before']})$", before) and re.match(r["after"], after)]
    if fitting and fitting[0]["readings"] != "-":
        return spelled("symbol", 1.0, fitting[0]["readings"].replace("-", "").split("/"))
    is_silent = rows or unicodedata.category(symbol).startswith("P")
    # The two numbers of 24/7 must not run together.
    gap = (" ",) if before[-1:].isdigit() and after[:1].isdigit() else ()
    return [Reading("silent" if is_silent else UNREADABLE, 1.0, gap)]


@cache
def _rows() -> dict[str, list[dict[str, str]]]:
    rows: dict[str, list[dict[str, str]]] = {}
    for row in read_table("symbols"):
        rows.setdefault(row["symbol"].removeprefix("\\"), []).append(row)
    return rows
