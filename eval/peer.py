"""Phonetisaurus, run through the binaries in its PyPI package."""

import subprocess
from collections.abc import Iterable
from pathlib import Path

import phonetisaurus

from eval.common import load_pairs, out_path
from translit.evaluation.answers import sources_of
from translit.evaluation.scores import Scores, score_candidates
from translit.files.pairs import Pair
from translit.korean import jamo

Command = list[str]


def environment() -> dict[str, str]:
    return {**phonetisaurus.guess_environment(), "OMP_NUM_THREADS": "1"}


def run(command: Command) -> str:
    return subprocess.run(
        command, env=environment(), check=True, capture_output=True, encoding="utf-8"
    ).stdout


def write_lexicon(pairs: Iterable[Pair], path: Path) -> None:
    """Hangul is given as jamo without the silent ㅇ, the set-up in which Phonetisaurus does best."""
    with path.open("w", encoding="utf-8") as lexicon:
        for source, target, _ in pairs:
            symbols = " ".join(jamo.decompose(target)) if jamo.has_hangul(target) else target
            lexicon.write(f"{jamo.decompose(source)}\t{symbols}\n")


def training_commands(lexicon: Path, insertions: bool = False) -> list[Command]:
    """The steps of `phonetisaurus-train --seq2_del`. Their files go beside the lexicon."""
    corpus, arpa = lexicon.with_suffix(".corpus"), lexicon.with_suffix(".arpa")
    chunks = [f"--seq1_del={str(insertions).lower()}", "--seq2_del=true", "--seq1_max=2", "--seq2_max=2"]
    return [
        ["phonetisaurus-align", f"--input={lexicon}", f"--ofile={corpus}", *chunks, "--grow=false"],
        ["estimate-ngram", "-o", "8", "-t", str(corpus), "-wl", str(arpa)],
        compile_command(arpa),
    ]


def compile_command(arpa: Path) -> Command:
    return ["phonetisaurus-arpa2wfst", f"--lm={arpa}", f"--ofile={arpa.with_suffix('.fst')}"]


def decode_command(fst: Path, words: Path, n: int) -> Command:
    return ["phonetisaurus-g2pfst", f"--model={fst}", f"--wordlist={words}", f"--nbest={n}"]


def parse_answers(output: str) -> dict[str, list[str]]:
    """Each word's targets in rank order, with jamo put back into syllables where they make any."""
    answers: dict[str, list[str]] = {}
    for line in output.splitlines():
        word, _, symbols = line.split("\t")
        is_jamo = "\u1100" <= symbols[:1] <= "\u11ff"
        target = jamo.compose(symbols.replace(" ", "")) if is_jamo else symbols
        answers.setdefault(jamo.compose(word), []).append(target)
    return answers


def lexicon_path(corpus: str) -> Path:
    path = out_path(f"phonetisaurus-{corpus}.lex")
    write_lexicon(load_pairs(f"{corpus}.train"), path)
    return path


def trained_model(corpus: str) -> Path:
    """Trained on the corpus's training file, unless eval/out/ already has it."""
    lexicon = lexicon_path(corpus)
    for command in [] if lexicon.with_suffix(".fst").exists() else training_commands(lexicon):
        run(command)
    return lexicon.with_suffix(".fst")


def scores(corpus: str) -> Scores:
    """On the corpus's test file, at 10-best."""
    pairs, words = load_pairs(f"{corpus}.test"), out_path(f"phonetisaurus-{corpus}.words")
    words.write_text("".join(f"{jamo.decompose(word)}\n" for word in sources_of(pairs)), encoding="utf-8")
    return score_candidates(parse_answers(run(decode_command(trained_model(corpus), words, 10))), pairs)
