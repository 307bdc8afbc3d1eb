"""Simple bodies with an axis of rotation, which is always upright."""

from probgen.drawing.arrows import arrow, twist
from probgen.drawing.bodies import bar, centre_line
from probgen.drawing.dimensions import dimension
from probgen.drawing.drawing import Drawing
from probgen.drawing.geometry import DOWN, RIGHT, UP, Point, arc_points, between, heading
from probgen.drawing.labels import Spot
from probgen.drawing.shapes import DASHED, MEDIUM, OUTLINE, THIN
from probgen.drawing.sheet import Sheet
from probgen.drawing.vocabulary.items import Item
from probgen.typeset.tree import Math

_SQUASH = 0.33  # of a circle seen aslant


def body(item: Item) -> Drawing:
    sheet, kind = Sheet(), str(item.choices["kind"])
    painters = {"point": _point, "sphere": _sphere, "shell": _sphere, "rod": _flat, "plate": _flat}
    reach, edge = painters.get(kind, _cylinder)(sheet, item)
    centre_line(sheet, DOWN * (reach + 5), UP * (reach + 18))
    twist(sheet, UP * (reach + 13), UP, radius=10, pen=MEDIUM)
    if item.label:
        sheet.label(item.label, edge, 1 + 1j, leader=kind != "point")
    return sheet.finish()


def _ellipse(centre: Point, radius: float, axis: Point, start: float, sweep: float) -> list[Point]:
    """A circle round `axis`; angles from -90 to 90 lie on the side that the axis points to."""
    return [
        centre + axis * complex(p.real * _SQUASH, p.imag)
        for p in arc_points(0, radius, start, sweep)
    ]


def _radius(sheet: Sheet, centre: Point, rim: Point, name: Math | None) -> None:
    if name:
        arrow(sheet, centre, rim, THIN)
        way = (rim - centre) / abs(rim - centre)
        spots = [Spot(between(centre, rim), way * turn) for turn in (1j, -1j)]
        sheet.label_any(name, [*spots, Spot(rim, way)], inside=True)


def _point(sheet: Sheet, item: Item) -> tuple[float, Point]:
    sheet.line(*_ellipse(0, 40, UP, 0, 360), pen=DASHED)
    sheet.line(0, 40, pen=MEDIUM)
    sheet.circle(40, 3.5, fill="black")
    if name := item.name("radius"):
        dimension(sheet, 0, 40, name, through=DOWN * 28)
    return 26, 42 + 2j


def _sphere(sheet: Sheet, item: Item) -> tuple[float, Point]:
    radius = 29.0
    if item.choices["kind"] == "shell":
        sheet.circle(0, radius, pen=MEDIUM, fill="grey")
        sheet.circle(0, radius - 2.5, pen=MEDIUM)
    else:
        sheet.circle(0, radius, fill="grey")
    sheet.line(*_ellipse(0, radius, UP, 90, 180), pen=THIN)
    _radius(sheet, 0, radius * heading(140), item.name("radius"))
    return radius, radius * heading(35)


def _flat(sheet: Sheet, item: Item) -> tuple[float, Point]:
    length, depth = 80.0, 4.0 if item.choices["kind"] == "rod" else 44.0
    left = 0 if item.choices.get("axis") == "end" else -length / 2
    bar(sheet, left, left + length, depth, fill="grey")
    if name := item.name("length"):
        foot = left + DOWN * depth / 2
        dimension(sheet, foot, foot + length, name, through=DOWN * (max(depth / 2, 12) + 23))
    return max(depth / 2, 12), complex(left + 0.85 * length, depth / 2)


def _cylinder(sheet: Sheet, item: Item) -> tuple[float, Point]:
    kind, upright = item.choices["kind"], item.choices.get("axis", "along") == "along"
    radius, half = _proportions(item)
    axis = UP if upright else RIGHT
    near = axis * half
    near, far = (2 * near, 0j) if item.choices.get("axis") == "end" else (near, -near)
    side = [*_ellipse(far, radius, axis, 90, 180), *_ellipse(near, radius, axis, -90, 180)]
    sheet.polygon(side, fill="grey")
    sheet.polygon(_ellipse(near, radius, axis, 0, 360), fill="grey")
    hole = radius * min(0.9, item.size("inner_radius", 1e9) / item.size("radius", 1))
    if kind in ("tube", "ring"):
        sheet.polygon(_ellipse(near, hole, axis, 0, 360), pen=MEDIUM if hole > 20 else OUTLINE)
    out = axis * -1j
    if name := item.name("radius"):
        through = far - axis * (radius * _SQUASH + (17 if upright else 9))
        dimension(sheet, far, far - out * radius, name, through=through)
    if name := item.name("inner_radius"):
        through = near + axis * (radius * _SQUASH + 8)
        dimension(sheet, near, near - out * hole, name, through=through)
    if name := item.name("length"):
        through = out * (radius + (10 if upright else 24))
        dimension(sheet, far + out * radius, near + out * radius, name, through=through)
    if not upright:
        centre_line(sheet, far - radius * _SQUASH, near + radius * _SQUASH)
        return radius, between(far, near, 0.85) + UP * radius
    return half + radius * _SQUASH + 14 * bool(item.name("inner_radius")), near + radius


def _proportions(item: Item) -> tuple[float, float]:
    """The radius and half the length, on paper."""
    if item.choices["kind"] in ("disc", "ring"):
        return 30, 2
    slenderness = item.size("length", 2.5 * item.size("radius", 1)) / item.size("radius", 1)
    slenderness = max(0.6, min(4.5, slenderness))
    radius = min(30, 68 / slenderness)
    return radius, radius * slenderness / 2
