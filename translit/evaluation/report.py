"""The evaluation as one HTML page that needs no script and no other file.

Text is escaped where it enters a tag, in `_tag`; `_Html` marks what is markup already.
"""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from html import escape
from importlib.resources import files
from statistics import fmean

from translit.evaluation.answers import Answer
from translit.evaluation.charts import Axis, Point, line_chart, series_class
from translit.evaluation.edits import Edit
from translit.evaluation.experiments import Result
from translit.evaluation.metrics import CALIBRATION_BINS, confidence_bin
from translit.evaluation.summary import System, notes, tables
from translit.korean import jamo

_CONFUSIONS = 15
_EXAMPLES = 2
_OTHER_CANDIDATES = 4
_MAX_RECALL_POINTS = 20
_HEAD = """<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">"""


class _Html(str):
    pass


def report_page(data_name: str, systems: Sequence[System]) -> str:
    results = [system.result for system in systems]
    sections = {
        "Scores": _scores(systems),
        "Recall and calibration": [
            _legend(results),
            _tag("div", _recall(results), _calibration(results), cls="row"),
        ],
        "Commonest confusions": _confusions(results),
        "Errors word by word": [_errors(result, opened=len(results) == 1) for result in results],
        "Signatures": [
            _table(["System", "Signature"], [[r.name, _tag("code", r.signature)] for r in results])
        ],
    }
    title = f"Evaluation on {data_name}"
    links = (f'<a href="#part{i}">{heading}</a>' for i, heading in enumerate(sections))
    style = _Html(files("translit.evaluation").joinpath("report.css").read_text(encoding="utf-8"))
    body = [_tag("h1", title), _tag("nav", *map(_Html, links))]
    for i, (heading, content) in enumerate(sections.items()):
        body.append(_tag("section", _Html(f'<h2 id="part{i}">{heading}</h2>'), *content))
    head = _tag("head", _Html(_HEAD), _tag("title", title), _tag("style", style))
    return f'<!DOCTYPE html>\n<html lang="en">\n{head}\n{_tag("body", *body)}\n</html>\n'


def _scores(systems: Sequence[System]) -> list[_Html]:
    blocks = [_tag("div", _tag("h3", s.title), _table(s.columns, s.rows, "figures")) for s in tables(systems)]
    return [_tag("div", *blocks, cls="row"), *(_tag("p", note, cls="note") for note in notes(systems))]


def _legend(results: Sequence[Result]) -> _Html:
    return _tag(
        "p", *(_tag("span", r.name, cls=series_class(i)) for i, r in enumerate(results)), cls="legend"
    )


def _recall(results: Sequence[Result]) -> _Html:
    n = results[0].test.n
    depths = sorted({1, n, *range(0, n, math.ceil(n / _MAX_RECALL_POINTS))} - {0})
    series = [
        [Point(k, (value := r.test.recall_at(k)), f"{r.name}: {value:.1f}% at {k}") for k in depths]
        for r in results
    ]
    floor = min(int(min(points[0].y for points in series)) // 10 * 10, 90)
    x = Axis("Number of candidates", sorted({1, n, *range(0, n, math.ceil(n / 10))} - {0}))
    chart = line_chart(x, Axis("Recall (%)", range(floor, 101, 10 if floor < 80 else 2)), series)
    return _figure(chart, "The share of each word's references that are among its first candidates.")


def _calibration(results: Sequence[Result]) -> _Html:
    if not any(result.test.has_probabilities for result in results):
        return _tag("p", "Calibration cannot be shown: the candidates have no probabilities.", cls="note")
    percents = range(0, 101, 20)
    series = [_reliability(result) if result.test.has_probabilities else [] for result in results]
    x, y = Axis("Probability of the first candidate (%)", percents), Axis("Correct (%)", percents)
    return _figure(
        line_chart(x, y, series, diagonal=True),
        f"{CALIBRATION_BINS} bins; a larger dot has more words. Below the diagonal is overconfidence.",
    )


def _reliability(result: Result) -> list[Point]:
    bins: dict[int, list[Answer]] = {}
    for answer in result.test.answers:
        bins.setdefault(confidence_bin(answer), []).append(answer)
    points = []
    for _, answers in sorted(bins.items()):
        stated = 100 * fmean(answer.confidence for answer in answers)
        correct = 100 * fmean(answer.correct_within(1) for answer in answers)
        tooltip = f"{result.name}: {correct:.0f}% correct at {stated:.0f}%, {len(answers):,} words"
        points.append(
            Point(stated, correct, tooltip, 2 + 8 * math.sqrt(len(answers) / len(result.test.answers)))
        )
    return points


def _confusions(results: Sequence[Result]) -> list[_Html]:
    blocks = []
    for result in results:
        sources: dict[Edit, list[str]] = {}
        for answer in result.test.answers:
            for wanted, given in answer.edits if answer.candidates else ():
                if wanted != given:
                    sources.setdefault((wanted, given), []).append(answer.source)
        counts = Counter({edit: len(own) for edit, own in sources.items()})
        rows = [
            [
                *(jamo.readable(s) or "∅" for s in edit),
                f"{count:,}",
                ", ".join(_examples(sources[edit])),
            ]
            for edit, count in counts.most_common(_CONFUSIONS)
        ]
        blocks.append(
            _tag("div", _tag("h3", result.name), _table(["Wanted", "Given", "Times", "Such as"], rows))
        )
    note = (
        "In the first candidate, against its nearest reference. ∅ is no symbol; a hyphen marks a Hangul coda."
    )
    return [_tag("p", note, cls="note"), _tag("div", *blocks, cls="row")]


def _examples(sources: Iterable[str]) -> list[str]:
    """Short words show a confusion best, but the shortest are mostly acronyms."""
    return sorted(dict.fromkeys(sources), key=lambda source: abs(len(source) - 6))[:_EXAMPLES]


def _errors(result: Result, opened: bool) -> _Html:
    wrong = [answer for answer in result.test.answers if not answer.correct_within(1)]
    if result.test.has_probabilities:
        wrong.sort(key=lambda answer: -answer.confidence)
    columns = [
        "Source",
        "References",
        "First candidate",
        "Probability",
        "Rank of a reference",
        "Next candidates",
    ]
    summary = _tag(
        "summary", f"{result.name}: {len(wrong):,} of {len(result.test.answers):,} words are wrong"
    )
    return _Html(f"<details{' open' * opened}>{summary}{_table(columns, map(_error_row, wrong))}</details>")


def _error_row(answer: Answer) -> list[str]:
    others = [
        _tag("mark" if text in answer.references else "span", text)
        for text in answer.candidates[1 : 1 + _OTHER_CANDIDATES]
    ]
    return [
        answer.source,
        ", ".join(answer.references),
        answer.first or "∅",
        "" if math.isnan(answer.confidence) else f"{answer.confidence:.2f}",
        str(answer.correct_ranks[0]) if answer.correct_ranks else "none",
        _Html(", ".join(others)),
    ]


def _figure(chart: str, caption: str) -> _Html:
    return _tag("figure", _Html(chart), _tag("figcaption", caption))


def _table(columns: Sequence[str], rows: Iterable[Sequence[str]], cls: str = "") -> _Html:
    head = _tag("thead", _tag("tr", *(_tag("th", name) for name in columns)))
    body = _Html("\n".join(_tag("tr", *(_tag("td", text) for text in row)) for row in rows))
    return (
        _tag("div", _tag("table", head, _tag("tbody", body), cls=cls), cls="scroll")
        if body
        else _tag("p", "None.")
    )


def _tag(name: str, *content: str, cls: str = "") -> _Html:
    inner = "".join(part if isinstance(part, _Html) else escape(part) for part in content)
    attribute = f' class="{cls}"' if cls else ""
    return _Html(f"<{name}{attribute}>{inner}</{name}>")
