"""Writing a table that spreadsheets open rightly, and in which no cell can run as a formula."""

import csv
import io
import re
import zipfile
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from translit.errors import TranslitError
from translit.files.atomic import atomic_path, text_output

if TYPE_CHECKING:
    from openpyxl import Workbook
    from openpyxl.worksheet.worksheet import Worksheet

Cell = str | int | float

_WORKBOOK_ROWS = 1_048_576
# A formula's opening, or a comment's. A spreadsheet that splits at another delimiter sees more openings.
_RISK = "['\" ]*[-=+@#－＝＋＠]"
_RISKY = re.compile(f"(?:^|(?<=[,;\t\r\n]))(?={_RISK})")
_GUARD = re.compile(f"(?:^|(?<=[,;\t\r\n]))'(?={_RISK})")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def guard(text: str) -> str:
    """An apostrophe before whatever would open a formula."""
    return _RISKY.sub("'", text)


def unguard(text: str) -> str:
    """The inverse of `guard`, which also accepts text that a spreadsheet has taken the apostrophe from."""
    return _GUARD.sub("", text)


def write_table(path: str, rows: Iterable[Sequence[Cell]]) -> None:
    """A workbook or TSV if the name says so, and otherwise CSV."""
    guarded = ([guard(_NOT_IN_XML.sub(" ", c)) if isinstance(c, str) else c for c in row] for row in rows)
    suffix = Path(path).suffix.lower()
    if suffix == ".xlsx" or zipfile.is_zipfile(path):
        _write_workbook(path, guarded)
        return
    # Without the byte-order mark, Excel reads UTF-8 as the system's code page.
    with text_output(path, encoding="utf-8-sig") as stream:
        csv.writer(stream, delimiter="\t" if suffix in (".tsv", ".txt") else ",").writerows(guarded)


def cell_comments(path: str) -> dict[int, str]:
    """A workbook's pop-up notes, by row number. Writing the sheet again does not keep them in place."""
    if not zipfile.is_zipfile(path):
        return {}
    rows = enumerate(_table_sheet(_load(path)).iter_rows(), 1)
    comments = {number: [cell.comment.text for cell in row if cell.comment] for number, row in rows}
    return {number: " ".join(texts) for number, texts in comments.items() if texts}


def _load(path: str) -> "Workbook":
    from openpyxl import Workbook, load_workbook

    return load_workbook(io.BytesIO(Path(path).read_bytes())) if zipfile.is_zipfile(path) else Workbook()


def _table_sheet(workbook: "Workbook") -> "Worksheet":
    """The sheet that the reader takes: the first visible one that holds anything."""
    visible = [sheet for sheet in workbook.worksheets if sheet.sheet_state == "visible"]
    return next((sheet for sheet in visible if any(map(any, sheet.values))), visible[0])


def _write_workbook(path: str, rows: Iterable[Sequence[Cell]]) -> None:
    """Replaces the table's cells. Other sheets, and the widths of columns, stay."""
    workbook = _load(path)
    sheet = _table_sheet(workbook)
    for merged in list(sheet.merged_cells.ranges):
        sheet.unmerge_cells(str(merged))
    sheet.delete_rows(1, sheet.max_row)
    for number, row in enumerate(rows, 1):
        if number > _WORKBOOK_ROWS:
            raise TranslitError(f"{path}: a workbook holds {_WORKBOOK_ROWS:,} rows; save the review as CSV")
        for column, value in enumerate(row, 1):
            if value != "":
                sheet.cell(number, column, value)
    sheet.freeze_panes = "A2"
    with atomic_path(path) as temporary:
        workbook.save(temporary)
