"""The kinematic scheme of a problem's linkage, to scale."""

import math
from collections.abc import Collection, Iterator
from dataclasses import replace
from itertools import pairwise

from probgen.bank.linkage.dimensioned import Dimensioned, State
from probgen.bank.linkage.model import Linkage
from probgen.drawing.arrows import curved_arrow
from probgen.drawing.dimensions import dimension
from probgen.drawing.drawing import Drawing
from probgen.drawing.geometry import RIGHT, UP, Bounds, Point, angle_of, arc_points, dot, heading
from probgen.drawing.labels import Spot
from probgen.drawing.linkage.outlines import Outlines
from probgen.drawing.linkage.pairs import draw_pair
from probgen.drawing.linkage.symbols import draw_frame, draw_links, letter_points, number_links
from probgen.drawing.shapes import AXIS, MEDIUM, THIN
from probgen.drawing.sheet import MM, Sheet
from probgen.formula.tree import Binary, Expr, Negative
from probgen.language import Language
from probgen.mechanics.linkages.chain import Size, sliders_of
from probgen.mechanics.linkages.positions import Pose, guide_line
from probgen.mechanics.linkages.sketch import Sketch, sketch_of
from probgen.mechanics.linkages.topology import CRANK, FRAME
from probgen.typeset.formulas import formula
from probgen.typeset.symbols import parse_symbol
from probgen.typeset.tree import Math
from probgen.variants.solution import Solution

_ANGLE_RADIUS = 14.0
_ROOMY_CRANK = 46.0  # for its number and the sense of rotation
_ROOM_FOR_ITS_ANGLE = 1.3
_BETWEEN_DIMENSIONS = 15.0


def draw_linkage(solution: Solution, language: Language) -> Drawing:
    linkage = solution.variant.scheme.model
    assert isinstance(linkage, Linkage)
    if isinstance(linkage.subject, str):
        return draw_pair(linkage.subject)
    if isinstance(linkage.subject, Sketch):
        return _sketched(linkage.subject, linkage.drivers)
    return _Scheme(linkage, linkage.subject, solution, language).draw()


def _scale(sketch: Sketch, crank: float = math.inf) -> float:
    """More links make a larger scheme, and so does a crank too short to hold its marks."""
    reach = [
        disc.centre + disc.radius * way
        for disc in sketch.discs.values()
        for way in (1 + 1j, -1 - 1j)
    ]
    reach += map(Outlines(sketch).far_end, sketch.slides)
    box = Bounds.around([*sketch.points.values(), *reach])
    links = min(len(sketch.topology.moving), 8)

    def filling(across: float, up: float) -> float:
        return MM / max(box.width / across, box.height / up, 1e-12)

    usual = filling(34 + 12 * links, 38 + 5 * links)
    return min(max(usual, _ROOMY_CRANK / crank), filling(140, 95))


def _sketched(sketch: Sketch, drivers: Collection[int]) -> Drawing:
    cranks = [abs(a - b) for link in drivers for a, b in pairwise(Outlines(sketch).places(link))]
    scale = _scale(sketch, min(cranks, default=math.inf))
    sheet, outlines = Sheet(), Outlines.scaled(sketch, scale)
    hinges = outlines.sketch.topology.hinges
    stands = draw_frame(sheet, outlines)
    draw_links(sheet, outlines, (), stands)
    for link in drivers:
        _sense(sheet, outlines, link, 1, parse_symbol(f"omega_{link}"))
    letter_points(sheet, outlines, hinges, stands)
    number_links(sheet, outlines)
    return sheet.finish()


def _sense(sheet: Sheet, outlines: Outlines, link: int, sense: float, text: Math) -> None:
    """A curved arrow across a link that turns about a fixed pivot."""
    sketch = outlines.sketch
    pivots = [name for name in sketch.points_of[link] if name in sketch.points_of[FRAME]]
    if not pivots or not outlines.bars[link]:
        return
    pivot = sketch.points[pivots[0]]
    arm = max(outlines.bars[link][0], key=lambda end: abs(end - pivot)) - pivot
    radius = min(max(0.68 * abs(arm), _ANGLE_RADIUS + 6), 42)
    half = math.copysign(math.degrees(11 / radius), sense)
    curved_arrow(sheet, pivot, radius, angle_of(arm) - 0.8 * half, 2 * half, MEDIUM)
    head, tail = (heading(angle_of(arm) + share * half) for share in (1.2, -0.8))
    onward = math.copysign(1, sense) * 1j
    spots = [
        Spot(pivot + way * radius, way * turn)
        for way, ahead in ((head, onward), (tail, -onward))
        for turn in (ahead, ahead + 1, 1)
    ]
    sheet.label_any(text, spots, early=True)


def _without_minus(tree: Expr) -> Expr:
    if isinstance(tree, Binary) and tree.operator in "*/":
        return replace(tree, left=_without_minus(tree.left))
    return tree.operand if isinstance(tree, Negative) else tree


class _Scheme:
    def __init__(
        self, linkage: Linkage, subject: Dimensioned, solution: Solution, language: Language
    ) -> None:
        self.linkage, self.subject, self.language = linkage, subject, language
        self.notation = solution.variant.scheme.notation
        self.state: State = subject.state(solution.values)
        # Coordinates that are asked for must not be there to measure.
        self.pose: Pose = (
            self.state.another_pose if linkage.find == "positions" else self.state.pose
        )
        sketch = sketch_of(subject.mechanism, self.pose)
        crank = subject.mechanism.crank
        self.scale = _scale(sketch, self.state.sizes[crank.length] / _ROOM_FOR_ITS_ANGLE)
        self.outlines, self.sheet = Outlines.scaled(sketch, self.scale), Sheet()
        self.pivot = self.outlines.sketch.points[crank.pivot]

    def draw(self) -> Drawing:
        sheet, outlines = self.sheet, self.outlines
        measured = self.linkage.find not in ("mobility", "groups")
        angle = angle_of(self.pose.axes[CRANK])
        if self.pose is self.state.pose:
            angle = math.fmod(
                math.degrees(self.state.sizes[self.subject.mechanism.crank.angle]), 360
            )
        arc = [*arc_points(self.pivot, _ANGLE_RADIUS, 0, angle), self.pivot + 20]
        stands = draw_frame(sheet, outlines, arc if measured else ())
        self._guides()
        draw_links(sheet, outlines, outlines.sketch.points, stands)
        if measured:
            self._crank_angle(angle)
            self._dimensions()
        if self.linkage.drivers:
            crank = self.subject.mechanism.crank
            omega = self.state.sizes[crank.omega]
            text = self._text(crank.omega, signed=True) if omega else parse_symbol("omega_1")
            _sense(sheet, outlines, CRANK, omega or 1, text)
        letter_points(sheet, outlines, outlines.sketch.points, stands)
        number_links(sheet, outlines)
        return sheet.finish()

    def _text(self, size: Size, signed: bool = False) -> Math:
        tree = self.subject.tree(size)
        return formula(tree if signed else _without_minus(tree), self.notation, self.language)

    def _fixed_guides(self) -> Iterator[tuple[Size, Point, Point, Point, Point]]:
        """Each one's offset, the point it is set out from, its foot, direction and slider."""
        mechanism, pose = self.subject.mechanism, self.pose
        for slider in (each for part in mechanism.chain for each in sliders_of(part)):
            if slider.carrier == FRAME:
                foot, along = guide_line(slider, pose.points, pose.axes, self.state.sizes)
                through, at = (
                    pose.points[slider.through],
                    pose.points[mechanism.points_of[slider.link][0]],
                )
                yield slider.offset, through * self.scale, foot * self.scale, along, at * self.scale

    def _guides(self) -> None:
        for _, _, foot, along, at in self._fixed_guides():
            onward = along if dot(at - foot, along) >= 0 else -along
            self.sheet.line(foot, at + onward * 26, pen=AXIS)

    def _crank_angle(self, angle: float) -> None:
        sheet, pivot = self.sheet, self.pivot
        if abs(angle) < 1:
            return
        sheet.line(pivot, pivot + (_ANGLE_RADIUS + 8) * RIGHT, pen=THIN)
        curved_arrow(sheet, pivot, _ANGLE_RADIUS, 0, angle, THIN)
        ways = [heading(angle * share) for share in (0.5, 0.3, 0.7, 0.15)]
        spots = [Spot(pivot + way * (_ANGLE_RADIUS + more), way) for more in (0, 4) for way in ways]
        sheet.label_any(self._text(self.subject.mechanism.crank.angle, True), spots, early=True)

    def _dimensions(self) -> None:
        """Fixed points and guides are set out below the scheme and to its left."""
        box = self.sheet.bounds.grown(13)
        for along, edge in ((RIGHT, box.bottom * UP), (UP, box.left * RIGHT)):
            outward = -UP if along == RIGHT else -RIGHT
            rows: list[tuple[float, float, int]] = []
            for size, start, end in self._distances(along):
                low, high = sorted(dot(point, along) for point in (start, end))
                used = {row for a, b, row in rows if a < high - 1 and low < b - 1}
                row = min(set(range(len(rows) + 1)) - used)
                rows.append((low, high, row))
                through = edge + outward * row * _BETWEEN_DIMENSIONS
                text = self._text(size)
                dimension(self.sheet, start, end, text, through=through, along=along, gaps=(4, 4))

    def _distances(self, along: Point) -> list[tuple[Size, Point, Point]]:
        mechanism, index = self.subject.mechanism, int(along == UP)
        nearest: dict[Size, Point] = {}
        for name in sorted(
            mechanism.fixed, key=lambda n: dot(self.pose.points[n], along * 1j) * (1 - 2 * index)
        ):
            nearest.setdefault(mechanism.fixed[name][index], self.pose.points[name] * self.scale)
        origin = next((at for size, at in nearest.items() if self.subject.is_zero(size)), None)
        found = [(size, origin, at) for size, at in nearest.items() if origin is not None]
        for offset, through, foot, direction, _ in self._fixed_guides():
            if abs(dot(direction, along)) < 1e-6:
                found.append((offset, through, foot))
        shown = [each for each in found if abs(dot(each[2] - each[1], along)) > 0.5]
        return sorted(shown, key=lambda each: abs(dot(each[2] - each[1], along)))
