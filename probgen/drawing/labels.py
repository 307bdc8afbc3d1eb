"""Finds each label a place where it touches no line and no other label."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from typing import NamedTuple

from probgen.drawing.geometry import UP, Bounds, Point, between, heading, unit
from probgen.drawing.shapes import THIN, Shape
from probgen.typeset.layout import lay_out
from probgen.typeset.tree import Math

TEXT_SIZE = 10.0
SMALL_TEXT = 8.5

_GAP = 2.2  # from the anchor to the text
_CLEAR_OF_INK = 1.0
_CLEAR_OF_TEXT = 2.0
_BESIDE_TEXT = 4.5  # any closer, and two labels in a row read as one
# Turns away from the wanted side and extra distances, in order of how far the eye must go.
_NEARBY = [
    (heading(turn), extra)
    for _, turn, extra in sorted(
        (abs(turn) / 11 + extra, turn, extra)
        for turn in (0, 25, -25, 45, -45, 65, -65, 90, -90, 135, -135, 180)
        for extra in (0, 2, 4, 7, 10)
    )
]
_LEADER_TURNS = [heading(t) for t in (30, -30, 55, -55, 0, 75, -75, 120, -120, 150, -150, 180)]
_LEADER_LENGTHS = (11, 17, 25, 35, 48, 65, 90, 130, 200)


class Spot(NamedTuple):
    """A point, and the side of it on which a label would stand. With no side, it is centred."""

    at: Point
    toward: Point = UP


@dataclass(frozen=True, slots=True)
class Request:
    text: Math
    spots: tuple[Spot, ...]  # best first
    size: float = TEXT_SIZE
    turned: bool = False
    early: bool = False
    inside: bool = False
    leader: bool = False
    extent: tuple[float, float] = (0, 0)  # of the text, unturned
    close: bool = False


@dataclass(frozen=True, slots=True)
class Label:
    text: Math
    bounds: Bounds
    size: float
    turned: bool = False  # by a quarter turn, to read from the right

    def moved(self, by: Point) -> "Label":
        return replace(self, bounds=self.bounds.moved(by))


def text_size(text: Math, size: float = TEXT_SIZE) -> tuple[float, float]:
    box = lay_out(text)
    return box.width * size, (box.height + box.depth) * size


def touched_by_ink(box: Bounds, shapes: Sequence[Shape]) -> bool:
    """Whether ink shows in the box, given shapes in the order of painting."""
    for shape in reversed(shapes):
        if shape.bounds.overlaps(box):
            if shape.touches(box):
                return True
            if shape.hides and shape.covers(box.centre):
                return False
    return False


def place_labels(
    requests: Sequence[Request], shapes: Sequence[Shape], settled: Sequence[Label]
) -> tuple[list[Label], list[Shape]]:
    """The settled labels with the new ones, and the leader lines that some of them need."""
    page = _Page(list(shapes), list(settled))
    waiting = sorted(requests, key=lambda request: not request.early)
    # Every label gets the chance of a place that it asked for before any takes a makeshift one.
    for attempt in (page.place_as_asked, page.place_nearby, page.place_on_leader):
        waiting = [request for request in waiting if not attempt(request)]
    for request in waiting:
        page.put(request, _box(request, request.spots[0], _GAP))
    return page.labels, page.shapes[len(shapes) :]


@dataclass
class _Page:
    shapes: list[Shape]
    labels: list[Label]

    def put(self, request: Request, box: Bounds) -> None:
        self.labels.append(Label(request.text, box, request.size, request.turned))

    def place_as_asked(self, request: Request) -> bool:
        boxes = (_box(request, spot, _GAP + extra) for spot in request.spots for extra in (0, 1.5))
        return not request.leader and self._place_first(request, boxes)

    def place_nearby(self, request: Request) -> bool:
        boxes = (
            _box(request, Spot(spot.at, unit(spot.toward, UP) * turn), _GAP + extra)
            for turn, extra in _NEARBY
            for spot in request.spots[:2]
        )
        if request.leader or request.close:
            return False
        return self._place_first(replace(request, inside=False), boxes)

    def place_on_leader(self, request: Request) -> bool:
        request = replace(request, turned=False, inside=False)
        free = (found for found in _leaders(request) if self._leads_freely(request, *found))
        options = []
        for line, box in islice(free, 5):
            options.append(
                (abs(line[1] - line[0]) + 9 * (crossed := self._crossings(line)), line, box)
            )
            if not crossed:
                break  # leaders come shortest first
        if not options:
            return False
        _, line, box = min(options, key=lambda option: round(option[0], 3))
        self.shapes.append(Shape((line,), THIN, "none", Bounds.around(line).grown(THIN.width)))
        self.put(request, box)
        return True

    def _place_first(self, request: Request, boxes: Iterator[Bounds]) -> bool:
        box = next((box for box in boxes if self._is_free(box, request.inside)), None)
        if box:
            self.put(request, box)
        return box is not None

    def _is_free(self, box: Bounds, inside: bool) -> bool:
        reach = box.grown(_CLEAR_OF_TEXT)._replace(
            left=box.left - _BESIDE_TEXT, right=box.right + _BESIDE_TEXT
        )
        if any(label.bounds.overlaps(reach) for label in self.labels):
            return False
        left, bottom, right, top = reach = box.grown(_CLEAR_OF_INK)
        near = [
            shape
            for shape in self.shapes
            if (b := shape.bounds)[0] < right and left < b[2] and b[1] < top and bottom < b[3]
        ]
        if touched_by_ink(reach, near):
            return False
        return inside or not any(shape.covers(box.centre) for shape in near)

    def _leads_freely(self, request: Request, line: tuple[Point, Point], box: Bounds) -> bool:
        return self._is_free(box, inside=False) and not any(
            label.bounds.grown(_CLEAR_OF_INK).crossed_by(line) for label in self.labels
        )

    def _crossings(self, line: tuple[Point, Point]) -> int:
        """How many shapes a leader passes over, once it has left what it points at."""
        probes = [Bounds.square(between(*line, i / 8), 1.2) for i in range(3, 9)]
        reach = Bounds.joining((probes[0], probes[-1]))
        near = [shape for shape in self.shapes if shape.bounds.overlaps(reach)]
        return sum(any(map(shape.touches, probes)) for shape in near)


def _leaders(request: Request) -> Iterator[tuple[tuple[Point, Point], Bounds]]:
    for length in _LEADER_LENGTHS:
        for spot in request.spots[:2]:
            for turn in _LEADER_TURNS:
                way = unit(spot.toward, UP) * turn
                end = spot.at + way * length
                yield (spot.at, end), _box(request, Spot(end, way), 1.5)


def _box(request: Request, spot: Spot, gap: float) -> Bounds:
    """The box that stands `gap` clear of the line through the spot, square to its side."""
    width, height = request.extent
    if request.turned:
        width, height = height, width
    centre = spot.at
    if spot.toward:
        way = unit(spot.toward)
        # Slides from the middle of an edge to a corner as the side turns from square to slanted.
        across, up = (max(-1.0, min(1.0, part * 2.5)) for part in (way.real, way.imag))
        centre += way * gap + complex(across * width, up * height) / 2
    x, y = centre.real, centre.imag
    return Bounds(x - width / 2, y - height / 2, x + width / 2, y + height / 2)
