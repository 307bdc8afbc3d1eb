"""Solid bodies in outline."""

import math

from probgen.drawing.geometry import UP, Point, placed, unit
from probgen.drawing.labels import Spot, text_size
from probgen.drawing.shapes import AXIS, MEDIUM, OUTLINE, Fill, Pen
from probgen.drawing.sheet import Sheet
from probgen.typeset.tree import Math

WEIGHT_HEIGHT = 14.0


def oblong(start: Point, end: Point, width: float, end_width: float | None = None) -> list[Point]:
    """The corners of a strip along the line between two points."""
    side = unit(end - start) * 0.5j
    first, last = side * width, side * (width if end_width is None else end_width)
    return [start - first, end - last, end + last, start + first]


def bar(
    sheet: Sheet,
    start: Point,
    end: Point,
    width: float,
    *,
    fill: Fill = "white",
    pen: Pen = OUTLINE,
) -> None:
    sheet.polygon(oblong(start, end, width), pen=pen, fill=fill)


def centre_line(sheet: Sheet, start: Point, end: Point, overrun: float = 4) -> None:
    beyond = unit(end - start) * overrun
    sheet.line(start - beyond, end + beyond, pen=AXIS)


def disc(
    sheet: Sheet, at: Point, axis: Point, diameter: float, thickness: float = 8
) -> list[Point]:
    """A disc seen edge on. Returns its corners."""
    half = unit(axis) * thickness / 2
    corners = oblong(at - half, at + half, diameter)
    sheet.polygon(corners, fill="grey")
    return corners


def block(
    sheet: Sheet, foot: Point, toward: Point = UP, text: Math | None = None, width: float = 20
) -> list[Point]:
    """A weight that stands on `foot`, named inside if the name fits. Returns its corners."""
    way = unit(toward)
    depth, width = (WEIGHT_HEIGHT, width) if abs(way.imag) > 0.5 else (width, WEIGHT_HEIGHT + 2)
    corners = oblong(foot, foot + way * depth, width)
    sheet.polygon(corners, fill="grey")
    if text:
        centre = foot + way * depth / 2
        sides = [Spot(foot + way * depth, way)]
        sides += [Spot(centre + way * turn * width / 2, way * turn) for turn in (1j, -1j)]
        if text_size(text)[0] < max(depth, width) - 3.5:
            sheet.label_any(text, [Spot(centre, 0), *sides], inside=True, early=True)
        else:
            sheet.label_any(text, sides)
    return corners


def ring(sheet: Sheet, foot: Point, axis: Point, bore: float, width: float) -> list[Point]:
    """A weight that slides on a rod, cut through. Returns the corners of the whole."""
    along, height = unit(axis), 10
    for side in (0.5j, -0.5j):
        corners = placed(
            [side * bore, side * width, side * width + height, side * bore + height], foot, along
        )
        sheet.polygon(corners, fill="grey")
    return oblong(foot, foot + along * height, width)


def coil(sheet: Sheet, start: Point, end: Point, diameter: float, wire: float = 2.6) -> Point:
    """A helical spring of round wire. Returns the centre of a wire on its right."""
    axis, length = unit(end - start), abs(end - start)
    turns = max(2, min(7, math.floor((length - wire) / (wire * 2.7))))
    heights = [wire / 2 + (length - wire) * i / (2 * turns) for i in range(2 * turns + 1)]
    centres = placed(
        [complex(x, (-1) ** (i + 1) * diameter / 2) for i, x in enumerate(heights)], start, axis
    )
    # The end turns are ground flat, and the far half of each turn goes down first.
    flats = [(centres[i], centres[i] + axis * 1j * diameter) for i in (0, -1)]
    halves = [(centres[i], centres[i + 1]) for first in (0, 1) for i in range(first, 2 * turns, 2)]
    for a, b in [*halves[:turns], *flats, *halves[turns:]]:
        sheet.polygon(_capsule(a, b, wire), pen=MEDIUM)
    return centres[-3]


def _capsule(start: Point, end: Point, width: float) -> list[Point]:
    out = unit(end - start) * width / 2
    cap = (-1j, 0.707 - 0.707j, 1, 0.707 + 0.707j, 1j)
    return [end + out * turn for turn in cap] + [start - out * turn for turn in cap]
