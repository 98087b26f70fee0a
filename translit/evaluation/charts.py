"""Line charts as inline SVG. Colours and type come from report.css."""

from collections.abc import Sequence
from html import escape
from typing import NamedTuple

_WIDTH, _HEIGHT = 480, 330
_LEFT, _RIGHT, _TOP, _BOTTOM = 52, 14, 12, 46
_STYLES = 6


class Axis(NamedTuple):
    title: str
    #: In order; the first and last are the axis's ends.
    ticks: Sequence[int]

    def share(self, value: float) -> float:
        span = self.ticks[-1] - self.ticks[0]
        return (value - self.ticks[0]) / span if span else 0.5


class Point(NamedTuple):
    x: float
    y: float
    tooltip: str
    radius: float = 3


def series_class(number: int) -> str:
    return f"series{number % _STYLES}"


def line_chart(x: Axis, y: Axis, series: Sequence[Sequence[Point]], diagonal: bool = False) -> str:
    def across(value: float) -> float:
        return round(_LEFT + x.share(value) * (_WIDTH - _LEFT - _RIGHT), 1)

    def up(value: float) -> float:
        return round(_HEIGHT - _BOTTOM - y.share(value) * (_HEIGHT - _TOP - _BOTTOM), 1)

    left, right, bottom = _LEFT, _WIDTH - _RIGHT, _HEIGHT - _BOTTOM
    parts = [f'<svg viewBox="0 0 {_WIDTH} {_HEIGHT}" role="img" aria-label="{y.title}">']
    for tick in y.ticks:
        parts.append(f'<path class="grid" d="M{left} {up(tick)}H{right}"/>')
        parts.append(f'<text x="{left - 8}" y="{up(tick) + 4}" text-anchor="end">{tick}</text>')
    parts += [f'<text x="{across(tick)}" y="{bottom + 18}">{tick}</text>' for tick in x.ticks]
    parts.append(f'<text x="{(left + right) / 2}" y="{_HEIGHT - 6}">{x.title}</text>')
    parts.append(f'<text transform="translate(14 {(_TOP + bottom) / 2}) rotate(-90)">{y.title}</text>')
    if diagonal:
        parts.append(f'<path class="ideal" d="M{left} {bottom}L{right} {_TOP}"/>')
    for number, points in enumerate(series):
        line = " ".join(f"{across(point.x)},{up(point.y)}" for point in points)
        parts.append(f'<g class="{series_class(number)}"><polyline points="{line}"/>')
        parts += [
            f'<circle cx="{across(p.x)}" cy="{up(p.y)}" r="{p.radius:.1f}">'
            f"<title>{escape(p.tooltip)}</title></circle>"
            for p in points
        ]
        parts.append("</g>")
    return "\n".join([*parts, "</svg>"])
