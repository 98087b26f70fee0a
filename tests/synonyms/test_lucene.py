"""The Solr format and the user dictionary, on real Lucene with Nori and its part-of-speech filter."""

import random
import shutil
import subprocess
from collections import defaultdict
from pathlib import Path

import pytest

from translit.english.dictionary import headwords
from translit.synonyms import nori

JARS = [
    next(Path("/usr/share/java").glob(f"lucene-{name}-8*.jar"), None)
    for name in ("core", "analyzers-common", "analyzers-nori")
]
MODES = ("DISCARD", "MIXED")
PARTICLES = ("의", "에서는", "도", "까지", "입니다")

pytestmark = pytest.mark.skipif(
    not (all(JARS) and shutil.which("javac")),
    reason="needs a JDK and Lucene 8: apt install default-jdk-headless liblucene8-java",
)


@pytest.fixture(scope="module")
def classpath(tmp_path_factory):
    classes = tmp_path_factory.mktemp("classes")
    path = ":".join(map(str, [*JARS, classes]))
    subprocess.run(
        ["javac", "-cp", path, "-d", classes, Path(__file__).with_name("NoriSearch.java")], check=True
    )
    return path


@pytest.fixture
def lucene(classpath, tmp_path):
    """Loads synonyms.txt and userdict.txt. Gives the rejected rules, and what each mode finds."""

    def run(documents=(), queries=()):
        write_lines(tmp_path / "documents.txt", documents)
        write_lines(tmp_path / "queries.txt", queries)
        command = ["java", "-XX:TieredStopAtLevel=1", "-cp", classpath, "NoriSearch"]
        report = subprocess.run(command, cwd=tmp_path, check=True, stdout=subprocess.PIPE, text=True).stdout
        rules = (tmp_path / "synonyms.txt").read_text("utf-8").splitlines()
        rejected, found = set(), defaultdict(set)
        for mode, event, *numbers in map(str.split, report.splitlines()):
            if event == "rejected":
                rejected.add(rules[int(numbers[0])])
            else:
                found[mode, queries[int(numbers[0])]].add(documents[int(numbers[1])])
        return rejected, found

    return run


def write_lines(path, lines):
    path.write_text("".join(f"{line}\n" for line in lines), "utf-8")


def test_two_thousand_rules_load_and_find_their_documents(cli, lucene, tmp_path, awkward_pairs):
    chance = random.Random(0)
    words = chance.sample(sorted(word for word in headwords() if word.isalpha()), 2100)
    phrases = [
        f"{first} {second}" for first, second in zip(words[:300], sorted(words, key=len), strict=False)
    ]
    write_lines(
        tmp_path / "terms.txt", ["term", *words, *phrases, *(quoted(term) for term, _ in awkward_pairs)]
    )
    write_lines(tmp_path / "own.tsv", (f"{quoted(term)}\t{spelling}" for term, spelling in awkward_pairs))
    flags = (
        "-m ngram --threshold 0.1 --variants 2 --lexicon own.tsv --nori-userdict userdict.txt -o synonyms.txt"
    )
    cli("synonyms", "terms.txt", *flags.split())
    rules = (tmp_path / "synonyms.txt").read_text("utf-8").splitlines()
    assert len(rules) >= 2000
    assert {r"a\,b", r"x\=>y", r"\#hashtag", "c++", r"c\#", "trail\\\\"} <= {
        rule.split(", ")[0] for rule in rules
    }

    generated = [rule.split(", ")[:2] for rule in rules if "\\" not in rule]
    written = "\n".join(rules)
    pairs = [*generated, *(pair for pair in awkward_pairs if f", {pair[1]}" in written)]
    nouns = set((tmp_path / "userdict.txt").read_text("utf-8").split())
    wanted = []
    for term, text in pairs:
        # Nori takes the longest noun, so 프리 is lost in 프리도 if that is in the dictionary too.
        last = text.split()[-1]
        clear = [p for p in PARTICLES if not any(last + p[: n + 1] in nouns for n in range(len(p)))]
        if len(last) > 1:  # how it reads a single syllable with a particle is beyond the dictionary
            wanted.append((term, f"오늘 {text}{chance.choice(clear)} 인기"))
    rejected, found = lucene([document for _, document in wanted], [term for term, _ in wanted])

    assert not rejected
    assert len(wanted) >= 2000
    assert not [(mode, *pair) for mode in MODES for pair in wanted if pair[1] not in found[mode, pair[0]]]


def quoted(text):
    return '"' + text.replace('"', '""') + '"'


def test_queries_find_the_right_documents_only(cli, lucene, tmp_path):
    pairs = [
        "nike\t나이키",
        "nike\t나이크",
        "cake\t케이크",
        "cake\t케익",
        "light\t라이트",
        "right\t라이트",
        "oh\t오",
    ]
    write_lines(tmp_path / "own.tsv", [*pairs, "cup\t컵"])
    flags = "-m ngram --lexicon own.tsv --nori-userdict userdict.txt -o synonyms.txt"
    cli("synonyms", *flags.split(), stdin="nike\ncake\nlight\nright\noh\ncup\n")
    documents = [
        "나이키를 샀다",
        "나이가 많고 키가 크다",
        "케이크는 달다",
        "right 버튼",
        "라이트를 켜라",
        "오리가 컵을 샀다",
    ]
    _, found = lucene(documents, ["Nike", "케익", "light", "오리", "cup"])
    for mode in MODES:
        assert found[mode, "Nike"] == {"나이키를 샀다"}
        assert found[mode, "케익"] == {"케이크는 달다"}
        assert found[mode, "light"] == {"라이트를 켜라"}
        assert found[mode, "오리"] == found[mode, "cup"] == {"오리가 컵을 샀다"}


def test_every_syllable_that_nori_rejects_is_known(lucene, tmp_path):
    syllables = [chr(code) for code in range(ord("가"), ord("힣") + 1)]
    contexts = ("{} 데이터", "게임 {} 데이터", "3{} 게임", "x {} 3")
    write_lines(tmp_path / "synonyms.txt", [*syllables, *(c.format(s) for c in contexts for s in syllables)])
    write_lines(tmp_path / "userdict.txt", ["게임", "데이터"])
    rejected, _ = lucene()
    assert {item for item in rejected if len(item) == 1} == set(filter(nori.may_reject, syllables))
    assert all(map(nori.may_reject, rejected))
