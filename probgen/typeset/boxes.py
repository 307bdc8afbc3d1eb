"""Laid-out mathematics. Lengths are in ems, from the left end of the baseline, with y down."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple


class Run(NamedTuple):
    """Characters to print from (x, y), at `size` times the size of the text."""

    x: float
    y: float
    size: float
    text: str


class Shape(NamedTuple):
    """A filled outline. Of its SVG `commands`, M and L each take one of `points`, and C three."""

    commands: str
    points: tuple[tuple[float, float], ...]


@dataclass(frozen=True, slots=True)
class Box:
    width: float
    height: float = 0.0  # above the baseline
    depth: float = 0.0  # below it
    runs: tuple[Run, ...] = ()
    shapes: tuple[Shape, ...] = ()


_new = tuple.__new__  # A NamedTuple's own constructor takes twice as long.


def compose(width: float, placed: Iterable[tuple[float, float, Box]]) -> Box:
    """One box from several, each with the point where its own origin goes."""
    height = depth = 0.0
    runs: list[Run] = []
    shapes: list[Shape] = []
    for dx, dy, box in placed:
        if box.height - dy > height:
            height = box.height - dy
        if box.depth + dy > depth:
            depth = box.depth + dy
        for x, y, size, text in box.runs:
            runs.append(_new(Run, (x + dx, y + dy, size, text)))
        for commands, points in box.shapes:
            shapes.append(Shape(commands, tuple([(x + dx, y + dy) for x, y in points])))
    return Box(width, height, depth, tuple(runs), tuple(shapes))


def beside(boxes: Iterable[Box]) -> Box:
    placed, x = [], 0.0
    for box in boxes:
        placed.append((x, 0.0, box))
        x += box.width
    return compose(x, placed)


def scaled(box: Box, by: float) -> Box:
    runs = tuple(Run(x * by, y * by, size * by, text) for x, y, size, text in box.runs)
    shapes = tuple(
        Shape(commands, tuple((x * by, y * by) for x, y in points))
        for commands, points in box.shapes
    )
    return Box(box.width * by, box.height * by, box.depth * by, runs, shapes)
