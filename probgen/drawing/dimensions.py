"""Dimension lines and angle marks."""

from probgen.drawing.arrows import arrowhead, curved_arrow
from probgen.drawing.geometry import Point, angle_of, between, dot, heading, unit
from probgen.drawing.labels import Spot, text_size
from probgen.drawing.shapes import THIN
from probgen.drawing.sheet import Sheet
from probgen.typeset.tree import Math

_HEAD = 5.2
_OVERSHOOT = 2.5
_SHORTEST_INSIDE = 2 * _HEAD + 1.5


def dimension(
    sheet: Sheet,
    start: Point,
    end: Point,
    text: Math | None,
    *,
    through: Point,
    along: Point | None = None,
    gaps: tuple[float, float] = (0, 0),
    turned: bool | None = None,
) -> None:
    """The distance between two points, on a line that passes `through` a third.

    It is measured `along` a direction, by default from one point to the other. `gaps` keep the
    extension lines off the two points. The text of an upright dimension is `turned` to read from
    the right, by default if it is long and there is room.
    """
    axis = unit(end - start if along is None else along)
    a, b = (through + axis * dot(point - through, axis) for point in (start, end))
    for point, foot, gap in zip((start, end), (a, b), gaps, strict=True):
        if abs(foot - point) > gap + 0.5:
            outward = unit(foot - point)
            sheet.line(point + outward * gap, foot + outward * _OVERSHOOT, pen=THIN)
    axis, length = unit(b - a, axis), abs(b - a)
    inside = length >= _SHORTEST_INSIDE
    reach = 0 if inside else _HEAD + 3
    sheet.line(a - axis * reach, b + axis * reach, pen=THIN)
    arrowhead(sheet, a, -axis if inside else axis, _HEAD)
    arrowhead(sheet, b, axis if inside else -axis, _HEAD)
    if not text:
        return
    upright = abs(axis.real) < 1e-6
    if turned is None:
        turned = upright and 18 < text_size(text)[0] < length - 4
    side = max(axis * 1j, axis * -1j, key=lambda way: way.imag - 0.01 * way.real)
    if upright and not turned and dot(a - start, side) < -1e-6:
        side = -side
    spots = [Spot(between(a, b, share), way) for share in (0.5, 0.3, 0.7) for way in (side, -side)]
    spots += [Spot(b + axis * reach, axis), Spot(a - axis * reach, -axis)]
    sheet.label_any(text, spots, turned=turned and upright, early=True)


def width_mark(sheet: Sheet, start: Point, end: Point, text: Math, wall: float = 0) -> None:
    """The width of something narrow, drawn straight across it and named beyond `end`.

    The line of a hole goes on through its `wall`.
    """
    axis = unit(end - start)
    reach = axis * max(_HEAD + 3, wall + 4)
    tail = end + reach
    sheet.line(start - reach, tail, pen=THIN)
    arrowhead(sheet, start, axis, _HEAD)
    arrowhead(sheet, end, -axis, _HEAD)
    spots = [Spot(tail, axis), Spot(start - reach, -axis)]
    sheet.label_any(text, spots, early=True)


def angle_mark(
    sheet: Sheet,
    vertex: Point,
    first: Point,
    second: Point,
    text: Math | None = None,
    *,
    radius: float = 20,
    directed: bool = False,
) -> None:
    """The smaller angle between two directions; if `directed`, counter-clockwise from the first."""
    start = angle_of(first)
    turn = second / first
    sweep = angle_of(turn)
    if directed:
        sweep %= 360
    if directed and sweep > 1:
        curved_arrow(sheet, vertex, radius, start, sweep, THIN)
    else:
        sheet.arc(vertex, radius, start, sweep, pen=THIN)
    if text:
        middle = heading(start + sweep / 2)
        # A narrow angle has room for its name only further out.
        spots = [Spot(vertex + middle * (radius + extra), middle) for extra in (0, 4, 9, 15)]
        sheet.label_any(text, spots, early=True)
