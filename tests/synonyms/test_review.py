import csv
import re
import shutil
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl.comments import Comment

from translit.errors import TranslitError
from translit.synonyms.builder import Builder
from translit.synonyms.review import open_review
from translit.synonyms.spreadsheet import guard, unguard

# Saved by the first release. Never edit it: every later release must read it to these decisions.
VERSION_1 = Path(__file__).with_name("review-v1.csv")
DECISIONS = {
    "#hashtag": {"해시태그": True},
    "café": {"카페": False},
    "nike": {"니케": False, "나이키코리아": True},
    "puma": {"퓨마": False},
}


@pytest.fixture
def path(tmp_path):
    return Path(shutil.copy(VERSION_1, tmp_path / "review.csv"))


@pytest.fixture
def run(fixed):
    def run(path, terms=("nike",), **answers):
        review = open_review(str(path), terms)
        model = fixed(**(answers or {"nike": {"나이키": 0.5, "니케": 0.45}}))
        entries = Builder(model, decisions=review.decisions).build(terms)
        review.save(entries)
        return {entry.term: entry.rule().spellings for entry in entries if entry.rule()}

    return run


def table(path):
    with path.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.reader(stream))


def records(path, *columns):
    header, *rows = table(path)
    return [tuple(row[header.index(name)] for name in columns) for row in rows]


def save(path, rows, encoding="utf-8", delimiter=","):
    if path.suffix == ".xlsx":
        workbook = openpyxl.Workbook()
        for row in rows:
            workbook.active.append(row)
        workbook.save(path)
        return
    with path.open("w", encoding=encoding, errors="replace", newline="") as stream:
        csv.writer(stream, delimiter=delimiter).writerows(rows)


def test_version_1_is_read_and_nothing_of_the_persons_is_lost(path, run):
    assert open_review(str(path), []).decisions == DECISIONS
    assert run(path) == {"nike": ("나이키", "나이키코리아")}
    assert records(path, "term", "spelling", "keep", "note", "owner") == [
        ("'#hashtag", "해시태그", "yes", "", ""),
        ("café", "카페", "no", "", ""),
        ("nike", "나이키", "", "", ""),
        ("nike", "니케", "no", "여신 이름, 상표 아님", "상품팀"),
        ("nike", "나이키코리아", "yes", "'+ 법인명", ""),
        ("puma", "퓨마", "no", "", ""),
        ("puma", "푸마", "", "확인 필요", ""),
    ]
    once = path.read_bytes()
    run(path)
    assert path.read_bytes() == once


@pytest.mark.parametrize(
    ("name", "encoding", "delimiter"),
    [
        ("r.csv", "utf-8", ","),
        ("r.csv", "cp949", ","),
        ("r.csv", "utf-8", ";"),
        ("r.tsv", "utf-8", "\t"),
        ("r.txt", "utf-16", "\t"),
        ("r.xlsx", None, None),
    ],
)
def test_saved_again_by_a_spreadsheet(tmp_path, run, name, encoding, delimiter):
    header, *rows = table(VERSION_1)
    save(
        tmp_path / name,
        [["2026 검토"], [], header[::-1], *(row[::-1] for row in reversed(rows))],
        encoding,
        delimiter,
    )
    for _ in range(2):
        assert run(tmp_path / name, ["nike", "café"]) == {"nike": ("나이키", "나이키코리아")}
        review = open_review(str(tmp_path / name), [])
        assert review.decisions == DECISIONS
        assert [record["note"] for record in review.records[""][""]] == ["2026 검토"]


def test_a_suggestion_is_not_a_decision(tmp_path, run):
    path = tmp_path / "new.csv"
    assert run(path, nike={"나이크": 0.9}) == {"nike": ("나이크",)}
    assert records(path, "spelling", "keep", "suggested") == [("나이크", "", "yes")]
    assert run(path, nike={"나이키": 0.9}) == {"nike": ("나이키",)}
    assert records(path, "spelling") == [("나이키",)]


def test_a_respelled_row_is_kept_and_asked_about(tmp_path, run, caplog):
    path = tmp_path / "new.csv"
    run(path, nike={"나이크": 0.9})
    path.write_text(path.read_text("utf-8").replace("나이크", "나이키"), "utf-8")
    run(path, nike={"나이크": 0.9})
    assert records(path, "spelling") == [("나이크",), ("나이키",)]
    assert "until keep says yes or no: nike, 나이키" in caplog.text


def test_an_answer_in_the_wrong_column_is_asked_about(tmp_path, run, caplog):
    path = tmp_path / "new.csv"
    run(path, nike={"나이크": 0.9})
    path.write_text(path.read_text("utf-8").replace(",yes,", ",no,"), "utf-8")
    run(path, nike={"나이크": 0.9})
    assert "until keep says yes or no: nike, 나이크" in caplog.text


def test_comments_and_cells_beside_the_table_are_kept(tmp_path, run):
    path = tmp_path / "own.csv"
    path.write_text("# 봄 시즌\nTerm,Spelling,Keep\nNIKE,니케,X,물어볼 것\nnike,니케,,또 한 번\n", "utf-8")
    assert run(path) == {"nike": ("나이키",)}
    assert records(path, "spelling", "keep", "note", "column 4") == [
        ("", "", "'# 봄 시즌", ""),
        ("나이키", "", "", ""),
        ("니케", "X", "", "물어볼 것"),
        ("니케", "", "", "또 한 번"),
    ]


def test_a_workbook_keeps_its_other_sheets_and_pop_up_notes(tmp_path, run):
    path = tmp_path / "review.xlsx"
    run(path)
    workbook = openpyxl.load_workbook(path)
    workbook.active["C3"] = False
    workbook.active["B3"].comment = Comment("여신", "")
    workbook.create_sheet("memo")["A1"] = "할 일"
    workbook.save(path)
    assert run(path) == {"nike": ("나이키",)}
    workbook = openpyxl.load_workbook(path)
    assert (workbook.active["J3"].value, workbook["memo"]["A1"].value) == ("여신", "할 일")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("nike\npuma\n", "not a review file"),
        ("term,spelling,keep,translit-review-2\n", "format 2 is from a newer release"),
        ("term,spelling,keep\nnike,니케,maybe\n", ":2: keep must be yes, no or empty, not 'maybe'"),
        ("term,spelling,keep\nnike,니케,yes\nNike,니케,no\n", ":3: an earlier row says the opposite"),
        ("term,spelling,keep\nnike,,yes\n", ":2: a row to keep needs a term and a spelling"),
    ],
)
def test_a_file_that_cannot_be_obeyed_is_left_alone(path, run, content, message):
    path.write_text(content, "utf-8")
    with pytest.raises(TranslitError, match=message):
        run(path)
    assert path.read_text("utf-8") == content


@pytest.mark.parametrize("name", ["review.csv", "review.xlsx"])
def test_terms_that_look_like_formulas_stay_text(tmp_path, run, name):
    path, terms = tmp_path / name, ["=sum(a1)", "+one", "-two", "@three"]
    run(path, terms, **{term: {"=가나": 0.9} for term in terms})
    rows = table(path) if name.endswith("csv") else openpyxl.load_workbook(path).active.values
    assert sorted(row[:2] for row in map(tuple, list(rows)[1:])) == sorted((f"'{t}", "'=가나") for t in terms)


@given(st.text("=+-@#'\",;\t\n a"))
def test_guarding_is_reversible_and_leaves_no_formula_under_any_delimiter(text):
    assert unguard(guard(text)) == text
    assert not re.search(r'(^|[,;\t\n]) *"*[-=+@]', guard(text))
