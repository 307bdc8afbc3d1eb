"""Merges a drawing's shapes into a few paths, since a PDF engine pays by the path."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

from probgen.drawing.geometry import Point, heading
from probgen.drawing.shapes import Arc, Fill, Pen, Shape

# An SVG command with its numbers: M x y, L x y, C x1 y1 x2 y2 x y, or Z.
Command: TypeAlias = tuple[Literal["M", "L", "C", "Z"], tuple[float, ...]]

GREY_LEVELS: dict[Fill, float] = {"white": 1.0, "grey": 0.85, "black": 0.0}


@dataclass(frozen=True, slots=True)
class Path:
    """In points from the top left corner, y down. Filled by the non-zero rule, then stroked."""

    commands: tuple[Command, ...]
    pen: Pen
    fill: Fill


def merged_paths(shapes: Sequence[Shape], top_left: Point) -> tuple[Path, ...]:
    groups: dict[tuple[int, bool, Pen, Fill], list[Command]] = {}
    for level, shape in _levels([shape for shape in shapes if shape.lines]):
        key = (level, not shape.hides, shape.pen, shape.fill)
        groups.setdefault(key, []).extend(_commands(shape, top_left))
    return tuple(Path(tuple(groups[key]), key[2], key[3]) for key in sorted(groups))


def _levels(shapes: Sequence[Shape]) -> list[tuple[int, Shape]]:
    """Black on black can go in any order, so only a shape that hides others starts a new level."""
    done: list[tuple[int, Shape]] = []
    hiding: list[tuple[int, Shape]] = []
    for shape in shapes:
        hides, overlaps = shape.hides, shape.bounds.overlaps
        under = [level for level, other in (done if hides else hiding) if overlaps(other.bounds)]
        done.append((max(under) + hides if under else 0, shape))
        if hides:
            hiding.append(done[-1])
    return done


def _commands(shape: Shape, top_left: Point) -> Iterator[Command]:
    x, y = top_left.real, top_left.imag
    for line in shape.lines:
        closed = len(line) > 2 and line[0] == line[-1]
        yield "M", (line[0].real - x, y - line[0].imag)
        if shape.arc:
            for curve in _curves(shape.arc):
                yield "C", tuple(part for p in curve for part in (p.real - x, y - p.imag))
        else:
            for point in line[1 : -1 if closed else None]:
                yield "L", (point.real - x, y - point.imag)
        if closed:
            yield "Z", ()


def _curves(arc: Arc) -> Iterator[tuple[Point, Point, Point]]:
    """The arc as cubic Béziers of at most a quarter turn each."""
    count = max(1, math.ceil(abs(arc.sweep) / 90))
    step = arc.sweep / count
    handle = 4j / 3 * math.tan(math.radians(step) / 4)
    for index in range(count):
        first = arc.radius * heading(arc.start + index * step)
        last = first * heading(step)
        yield arc.centre + first * (1 + handle), arc.centre + last * (1 - handle), arc.centre + last
