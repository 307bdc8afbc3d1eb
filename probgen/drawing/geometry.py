"""Plane geometry. A point or a direction is a complex number x + iy, with y up.

Multiplying by a unit direction turns a point, so `at + u * (3 + 2j)` lies 3 along `u` and 2 to
its left. Angles are in degrees, counter-clockwise from the x axis.
"""

import cmath
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple, TypeAlias

Point: TypeAlias = complex

RIGHT: Point = 1 + 0j
UP: Point = 1j
LEFT: Point = -1 + 0j
DOWN: Point = -1j


def heading(degrees: float) -> Point:
    return cmath.rect(1, math.radians(degrees))


def angle_of(direction: Point) -> float:
    return math.degrees(cmath.phase(direction))


def unit(vector: Point, otherwise: Point = RIGHT) -> Point:
    return vector / abs(vector) if abs(vector) > 1e-12 else otherwise


def dot(a: Point, b: Point) -> float:
    return a.real * b.real + a.imag * b.imag


def cross(a: Point, b: Point) -> float:
    return a.real * b.imag - a.imag * b.real


def between(a: Point, b: Point, share: float = 0.5) -> Point:
    return a + (b - a) * share


def placed(points: Iterable[Point], origin: Point, x_axis: Point) -> list[Point]:
    """Points given in a local frame, on the page."""
    return [origin + x_axis * point for point in points]


def arc_points(centre: Point, radius: float, start: float, sweep: float) -> list[Point]:
    # Chords this short stay within 0.1 pt of the arc.
    count = max(2, math.ceil(math.radians(abs(sweep)) * math.sqrt(abs(radius) / 0.8)))
    return [centre + radius * heading(start + sweep * i / count) for i in range(count + 1)]


def free_direction(taken: Iterable[Point], otherwise: Point = UP) -> Point:
    """The middle of the widest gap between these directions."""
    angles = sorted(angle_of(direction) for direction in taken)
    if not angles:
        return otherwise
    gaps = pairwise([*angles, angles[0] + 360])
    low, high = max(
        gaps, key=lambda gap: round(gap[1] - gap[0], 3) + dot(heading(sum(gap) / 2), otherwise)
    )
    return heading((low + high) / 2)


class Bounds(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @staticmethod
    def around(points: Sequence[Point]) -> "Bounds":
        xs, ys = [p.real for p in points], [p.imag for p in points]
        return Bounds(min(xs), min(ys), max(xs), max(ys))

    @staticmethod
    def square(centre: Point, reach: float) -> "Bounds":
        x, y = centre.real, centre.imag
        return Bounds(x - reach, y - reach, x + reach, y + reach)

    @staticmethod
    def joining(parts: Iterable["Bounds"]) -> "Bounds":
        lefts, bottoms, rights, tops = zip(*(list(parts) or [Bounds(0, 0, 0, 0)]), strict=True)
        return Bounds(min(lefts), min(bottoms), max(rights), max(tops))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> Point:
        return complex(self.left + self.right, self.bottom + self.top) / 2

    @property
    def corners(self) -> tuple[Point, ...]:
        left, bottom, right, top = self
        return (
            complex(left, bottom),
            complex(right, bottom),
            complex(right, top),
            complex(left, top),
        )

    def grown(self, margin: float) -> "Bounds":
        left, bottom, right, top = self
        return Bounds(left - margin, bottom - margin, right + margin, top + margin)

    def moved(self, by: Point) -> "Bounds":
        left, bottom, right, top = self
        return Bounds(left + by.real, bottom + by.imag, right + by.real, top + by.imag)

    def overlaps(self, other: "Bounds") -> bool:
        return (
            self[0] < other[2] and other[0] < self[2] and self[1] < other[3] and other[1] < self[3]
        )

    def nearest(self, point: Point) -> Point:
        """The point of this box that is closest to another."""
        left, bottom, right, top = self
        return complex(min(max(point.real, left), right), min(max(point.imag, bottom), top))

    def crossed_by(self, points: Sequence[Point]) -> bool:
        """Whether any part of the line through these points lies in the box."""
        left, bottom, right, top = self
        for a, b in pairwise(points):
            ax, ay, bx, by = a.real, a.imag, b.real, b.imag
            if (ax < left and bx < left) or (ax > right and bx > right):
                continue
            if (ay < bottom and by < bottom) or (ay > top and by > top):
                continue
            dx, dy = bx - ax, by - ay
            aside = dx * (bottom + top - 2 * ay) - dy * (left + right - 2 * ax)
            if abs(aside) <= abs(dx) * (top - bottom) + abs(dy) * (right - left):
                return True
        return False


def edges(polygon: Sequence[Point]) -> Iterator[tuple[Point, Point]]:
    return pairwise([*polygon, polygon[0]])


def encloses(polygon: Sequence[Point], point: Point) -> bool:
    y = point.imag
    crossings = (_x_at(a, b, y) for a, b in edges(polygon) if (a.imag > y) != (b.imag > y))
    return sum(x > point.real for x in crossings) % 2 == 1


def _x_at(a: Point, b: Point, y: float) -> float:
    return a.real + (y - a.imag) * (b.real - a.real) / (b.imag - a.imag)


_OFF_CORNERS = 1e-6  # which often lie on round numbers


def hatch_lines(
    polygons: Sequence[Sequence[Point]], direction: Point, spacing: float
) -> list[tuple[Point, Point]]:
    """Parallel lines across a region. A polygon inside another is a hole in it."""
    turned = [[point / direction for point in polygon] for polygon in polygons]
    crossings: defaultdict[int, list[float]] = defaultdict(list)
    for a, b in (edge for polygon in turned for edge in edges(polygon)):
        low, high = sorted((a.imag, b.imag))
        for row in range(math.floor(low / spacing), math.floor(high / spacing) + 1):
            if low <= (y := row * spacing + _OFF_CORNERS) < high:
                crossings[row].append(_x_at(a, b, y))
    lines = []
    for row in sorted(crossings):
        y, xs = row * spacing + _OFF_CORNERS, sorted(crossings[row])
        lines += [
            (complex(start, y) * direction, complex(end, y) * direction)
            for start, end in zip(xs[::2], xs[1::2], strict=True)
            if end - start > 0.3
        ]
    return lines
