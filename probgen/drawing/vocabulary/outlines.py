"""Plain lines and shapes, for whatever has no word of its own."""

from collections.abc import Sequence
from itertools import pairwise

from probgen.drawing.arrows import arrow
from probgen.drawing.geometry import DOWN, UP, Bounds, Point, arc_points, between, dot, unit
from probgen.drawing.labels import Spot
from probgen.drawing.shapes import AXIS, DASHED, MEDIUM, NO_PEN, OUTLINE, THICK, THIN, Fill, Pen
from probgen.drawing.sheet import Sheet
from probgen.drawing.vocabulary.items import Item
from probgen.drawing.vocabulary.stage import Stage

_PENS = {"thick": THICK, "solid": OUTLINE, "thin": THIN, "dashed": DASHED, "axis": AXIS}
FILLS: dict[str, Fill] = {"none": "none", "grey": "grey", "black": "black"}
_SAG = 13.0
_ORDINATE = 26.0


def filled(sheet: Sheet, corners: Sequence[Point], fill: str, pen: Pen = OUTLINE) -> None:
    sheet.polygon(corners, pen=pen, fill=FILLS.get(fill, "white"))
    if fill == "hatched":
        sheet.hatch(corners)


def smoothed(points: Sequence[Point]) -> list[Point]:
    """A curve through the points, with its peaks on them. A repeated point is a corner."""
    steps = [b - a for a, b in pairwise(points)]
    slopes = [0j, *(_slope(a, b) for a, b in pairwise(steps)), 0j]
    curve = [points[0]]
    for (a, b), (out, into) in zip(pairwise(points), pairwise(slopes), strict=True):
        if third := abs(b - a) / 3:
            chord = unit(b - a)
            # At a free end the piece bends as it does at its other end.
            out, into = out or _mirrored(into, chord), into or _mirrored(out, chord)
            c, d = a + unit(out, chord) * third, b - unit(into, chord) * third
            curve += [
                a * (1 - t) ** 3 + 3 * t * (1 - t) * between(c, d, t) + b * t**3
                for t in (index / 8 for index in range(1, 9))
            ]
    return curve


def _mirrored(slope: Point, chord: Point) -> Point:
    return chord * (slope / chord).conjugate()


def _slope(before: Point, after: Point) -> Point:
    if not (before and after):
        return 0
    mean = unit(before) + unit(after)
    turns_x, turns_y = before.real * after.real < 0, before.imag * after.imag <= 0
    return complex(0 if turns_x else mean.real, 0 if turns_y else mean.imag)


def _pen(item: Item) -> Pen:
    return _PENS[str(item.choices.get("style", "solid"))]


def line(stage: Stage, item: Item) -> None:
    points = stage.places(item)
    if item.choices.get("smooth") and len(set(points)) > 1:
        points = smoothed(points)
    if item.choices.get("arrow"):
        last = max((i for i, p in enumerate(points) if abs(p - points[-1]) > 6), default=0)
        stage.sheet.line(*points[: last + 1], pen=_pen(item))
        arrow(stage.sheet, points[last], points[-1], _pen(item))
    else:
        stage.sheet.line(*points, pen=_pen(item))
    onward = unit(points[-1] - points[-2])
    stage.label(item.label, *(Spot(points[-1], onward * turn) for turn in (1, 1j, -1j)))


def deflection(stage: Stage, item: Item) -> None:
    start, end = stage.places(item)
    shape = item.numbers.get("shape") or [i * (24 - i) for i in range(25)]
    across = unit(end - start) * -1j
    side = item.directions.get("side", -across if dot(across, DOWN) < -0.01 else across)
    sag = side * _SAG / (max(map(abs, shape)) or 1)
    points = [between(start, end, i / (len(shape) - 1)) + sag * f for i, f in enumerate(shape)]
    stage.sheet.line(*points, pen=DASHED)
    stage.label(item.label, *(Spot(points[len(points) * i // 6], side) for i in (4, 3, 2, 5)))


def diagram(stage: Stage, item: Item) -> None:
    """Hatched along its ordinates, which in an oblique view show the plane of bending."""
    start, end = stage.places(item)
    side = item.directions.get("side", unit(end - start) * 1j)
    values = item.numbers.get("ordinates") or (0,)
    level = len(values) == 1
    shares = [0.5] if level else [index / (len(values) - 1) for index in range(len(values))]
    rises = [side * _ORDINATE * value / (stage.scale.ordinate or 1) for value in values]
    tips = [between(start, end, share) + rise for share, rise in zip(shares, rises, strict=True)]
    outline = [start, *([start + rises[0], end + rises[0]] if level else tips), end]
    if any(rises):
        stage.sheet.hatch(outline, direction=side, spacing=3.2)
        stage.sheet.line(*outline, pen=MEDIUM)
    for name, tip, rise in zip(item.names.get("ordinates", ()), tips, rises, strict=False):
        if rise:
            stage.label(name, *(Spot(tip, unit(rise) * turn) for turn in (1, 1 + 1j, 1 - 1j)))
    middle = between(start, end)
    stage.label(item.label, Spot(middle, -side), Spot(middle + side * _ORDINATE, side))


def box(stage: Stage, item: Item) -> None:
    _outline(stage, item, Bounds.around(stage.places(item)).corners)


def polygon(stage: Stage, item: Item) -> None:
    _outline(stage, item, stage.places(item))


def _outline(stage: Stage, item: Item, corners: Sequence[Point]) -> None:
    filled(stage.sheet, corners, str(item.choices.get("fill", "none")), _pen(item))
    _enclose(stage, item, Bounds.around(corners))


def circle(stage: Stage, item: Item) -> None:
    centre, rim = stage.places(item)
    radius, fill = abs(rim - centre), str(item.choices.get("fill", "none"))
    stage.sheet.circle(centre, radius, pen=_pen(item), fill=FILLS.get(fill, "white"))
    if fill == "hatched":
        filled(stage.sheet, arc_points(centre, radius, 0, 360), fill, NO_PEN)
        stage.sheet.circle(centre, radius, pen=_pen(item), fill="none")
    _enclose(stage, item, Bounds.square(centre, radius))


def _enclose(stage: Stage, item: Item, bounds: Bounds) -> None:
    if item.word == "box":
        stage.solids.append(bounds.corners)
    if item.label:
        spots = [Spot(bounds.centre, 0), Spot(complex(bounds.centre.real, bounds.top), UP)]
        stage.sheet.label_any(item.label, spots, inside=True)
