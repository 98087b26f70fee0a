import json

import pytest

from translit.cli.synonyms import Format
from translit.synonyms.writers import WRITERS


@pytest.fixture
def synonyms(cli, tmp_path):
    (tmp_path / "terms.txt").write_text("computer\nCake\ncake\n123\n", "utf-8")
    (tmp_path / "corpus.txt").write_text("새 컴퓨터를 샀다. Computer와 Pizza\n", "utf-8")
    return lambda arguments, **options: cli("synonyms", "-m", "ngram", *arguments.split(), **options)


def test_every_writer_is_a_format():
    assert list(Format) == list(WRITERS)


def test_sorted_rules_and_a_summary(synonyms):
    done = synonyms("terms.txt --threshold 0.5")
    assert done.stdout == "cake, 케이크\ncomputer, 컴퓨터\n"
    assert done.stderr == "4 terms read, 2 kept with 2 spellings, 2 skipped: 1 repeated, 1 without letters\n"
    assert synonyms("--threshold 0.5 -j 2", stdin="cake\ncomputer\n").stdout == done.stdout


def test_a_piped_corpus_with_a_review(synonyms, tmp_path):
    done = synonyms(
        "terms.txt --corpus - --corpus corpus.txt --review r.csv --format meilisearch", stdin="컴퓨터는\n"
    )
    assert json.loads(done.stdout) == {"computer": ["컴퓨터"], "컴퓨터": ["computer"]}
    assert "1 not found in the documents" in done.stderr
    review = tmp_path / "r.csv"
    review.write_bytes(
        review.read_text("utf-8-sig").replace("cake,케이크,,", "cake,케이크,예,").encode("cp949")
    )
    assert (
        synonyms("terms.txt --corpus corpus.txt --review r.csv").stdout == "cake, 케이크\ncomputer, 컴퓨터\n"
    )


def test_terms_come_from_the_corpus(synonyms):
    assert synonyms("--corpus corpus.txt").stdout == "Computer, 컴퓨터\n"


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        ("--corpus -", 2, "the corpus is read twice"),
        ("- --corpus -", 2, "only one of"),
        ("terms.txt -o terms.txt", 2, "terms.txt is also used for something else"),
        ("terms.txt -o both --nori-userdict both", 2, "both is also used for something else"),
        ("terms.txt --nori-userdict -", 2, "cannot both go to standard output"),
        ("terms.txt --threshold nan", 2, "--threshold must be from 0 to 1"),
        ("terms.txt --corpus missing.txt", 1, "missing.txt: no such file"),
    ],
)
def test_wrong_calls_are_refused_before_any_work(synonyms, arguments, status, message):
    done = synonyms(arguments, status=status)
    assert message in done.stderr
    assert not done.stdout
