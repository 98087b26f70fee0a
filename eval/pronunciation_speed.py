"""Start-up time and speed of the whole `translit pronounce` command, for docs/pronunciation.md.

python -m eval.pronunciation_speed [--g2pk PYTHON]
"""

import argparse
import random
from collections.abc import Iterator, Sequence

from eval.common import load_pairs, out_path, print_table
from eval.process import TRANSLIT, measure

RUNS = 2
WORDS_IN_A_LINE = 10
# g2pK is too slow for the whole list.
PEER_WORDS = 1000
PEER_SCRIPT = "import sys, g2pk\nread = g2pk.G2p()\nfor line in open(sys.argv[1]): print(read(line.strip()))"


def seconds(command: Sequence[str], lines: Sequence[str]) -> float:
    """For a command that takes a file of the lines last."""
    path = out_path("pronounce.txt")
    path.write_text("\n".join(lines), encoding="utf-8")
    return measure([*command, path], runs=RUNS).seconds


def speeds_of(command: Sequence[str], words: Sequence[str]) -> tuple[float, float, float]:
    """Start-up in seconds, then words a second beyond it: a word to a line, and in punctuated lines."""
    sentences = [
        " ".join(words[i : i + WORDS_IN_A_LINE]) + "." for i in range(0, len(words), WORDS_IN_A_LINE)
    ]
    start_up = seconds(command, ["꽃잎이 떨어진다."])
    alone, in_text = (len(words) / (seconds(command, lines) - start_up) for lines in (words, sentences))
    return start_up, alone, in_text


def rows(peer_python: str | None) -> Iterator[list[str]]:
    # No word comes twice, so nothing is gained by remembering answers.
    words = sorted({pair.source for pair in load_pairs("krdict.train")})
    random.Random(0).shuffle(words)
    systems = {"g2pK": ([peer_python, "-c", PEER_SCRIPT], words[:PEER_WORDS])} if peer_python else {}
    systems |= {
        f"`{model}`": ([TRANSLIT, "pronounce", "-m", model, "-i"], words)
        for model in ("ko-hybrid", "ko-rules")
    }
    speeds = {}
    for name, (command, own_words) in systems.items():
        start_up, speeds[name], in_text = speeds_of(command, own_words)
        ratio = f"{speeds[name] / speeds['g2pK']:,.0f}" if peer_python else ""
        yield [name, f"{start_up:.2f}", f"{speeds[name]:,.0f}", f"{in_text:,.0f}", ratio]


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--g2pk", metavar="PYTHON", help="an interpreter that has g2pk and python-mecab-ko")
    columns = (
        "System",
        "Start-up, s",
        "Words/s, one a line",
        "Words/s, ten a line",
        "Times g2pK, one a line",
    )
    print_table(columns, rows(parser.parse_args().g2pk))
