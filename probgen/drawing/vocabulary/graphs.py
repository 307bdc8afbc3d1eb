"""A small graph with named axes and marked values."""

from collections.abc import Callable, Iterable
from itertools import accumulate, pairwise, zip_longest

from probgen.drawing.arrows import arrow
from probgen.drawing.drawing import Drawing
from probgen.drawing.geometry import DOWN, LEFT, RIGHT, UP, Point, dot
from probgen.drawing.labels import Spot
from probgen.drawing.shapes import THIN, Pen
from probgen.drawing.sheet import Sheet
from probgen.drawing.supports import dot as spot
from probgen.drawing.vocabulary.items import Item
from probgen.drawing.vocabulary.outlines import smoothed

_GUIDE = Pen(0.4, (2.5, 2))
_CURVE = Pen(1.3)


def graph(item: Item, width: float, height: float) -> Drawing:
    x_marks, y_marks = item.numbers.get("x_marks", ()), item.numbers.get("y_marks", ())
    across = _axis([p.real for p in item.points], x_marks, width, 16)
    up = _axis([p.imag for p in item.points], y_marks, height, 12)
    points = [complex(across(point.real), up(point.imag)) for point in item.points]
    curve = smoothed(points) if item.choices.get("smooth") else points
    sheet = Sheet()
    for key, way, out, places in (
        ("x", RIGHT, DOWN, map(across, x_marks)),
        ("y", UP, LEFT, map(up, y_marks)),
    ):
        marked = list(places)
        reached = [0, *marked, *(dot(point, way) for point in points)]
        arrow(sheet, way * min(reached), tip := way * (max(reached) + 13), Pen(0.6))
        if name := item.name(key):
            sheet.label_any(name, [Spot(tip, way), Spot(tip, out)])
        for place, text in zip_longest(marked, item.names.get(f"{key}_marks", ())):
            _guide(sheet, way * place, way, points)
            sheet.line(way * place, way * place + out * 2.5, pen=THIN)
            if text:
                sheet.label(text, way * place + out * 2.5, out, early=True)
    sheet.line(*curve, pen=_CURVE)
    for point, text in zip(points, item.labels, strict=False):
        if text:
            spot(sheet, point)
            sheet.label_any(text, [Spot(point, way) for way in (UP, UP + LEFT, DOWN + RIGHT, DOWN)])
    return sheet.finish()


def _guide(sheet: Sheet, mark: Point, way: Point, points: Iterable[Point]) -> None:
    if level := [point for point in points if abs(dot(point - mark, way)) < 0.01]:
        sheet.line(mark, min(level, key=lambda point: abs(point - mark)), pen=_GUIDE)


def _axis(
    values: Iterable[float], marks: Iterable[float], length: float, room: float
) -> Callable[[float], float]:
    """To scale, but with `room` between marked values for their names."""
    marked = {0.0, *marks}
    knots = sorted({*marked, *values})
    factor = length / ((knots[-1] - knots[0]) or 1)
    gaps = [max((b - a) * factor, room if {a, b} <= marked else 0) for a, b in pairwise(knots)]
    places = dict(zip(knots, accumulate(gaps, initial=0.0), strict=True))
    return lambda value: places[value] - places[0.0]
