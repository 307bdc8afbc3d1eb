"""The plan of positions: the given one in bold, five more in thin lines, and the paths."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from itertools import pairwise
from math import tau

from probgen.bank.linkage.dimensioned import State
from probgen.drawing.drawing import Drawing
from probgen.drawing.geometry import Point, free_direction, heading
from probgen.drawing.labels import SMALL_TEXT, Spot
from probgen.drawing.linkage.outlines import Outlines, runs_along
from probgen.drawing.linkage.plans import LABEL_TURNS, round_scale
from probgen.drawing.linkage.symbols import draw_frame, draw_links, letter_points
from probgen.drawing.shapes import AXIS, THIN
from probgen.drawing.sheet import MM, Sheet
from probgen.drawing.supports import hinge
from probgen.mechanics.linkages.sketch import sketch_of
from probgen.mechanics.linkages.topology import FRAME
from probgen.typeset.symbols import parse_symbol
from probgen.typeset.tree import Math, Word


def draw_positions(state: State) -> tuple[Drawing, Decimal]:
    """The drawing, and its scale in metres to the millimetre."""
    mechanism, poses = state.mechanism, state.six_poses
    sketches = {number: sketch_of(mechanism, pose) for number, pose in poses.items()}
    paths = _paths(state)
    places = [at for sketch in sketches.values() for at in sketch.points.values()]
    places += [Outlines(each).far_end(slide) for each in sketches.values() for slide in each.slides]
    places += [at for path in paths.values() for at in path]
    scale = round_scale(places, *((152, 150) if len(mechanism.chain) > 2 else (135, 110)))
    factor, sheet = MM / float(scale), Sheet()
    outlines = {number: Outlines.scaled(sketch, factor) for number, sketch in sketches.items()}
    first = outlines.pop(1)
    sheet.lines([[at * factor for at in path] for path in paths.values()], pen=AXIS)
    # Where six of every letter would make a thicket, the two ends of the chain tell the positions.
    moving = [name for name in first.sketch.points if name not in mechanism.fixed]
    numbered = moving if len(moving) <= 3 else [moving[0], *moving[-2:]]
    everywhere = [at for each in (first, *outlines.values()) for at in each.sketch.points.values()]
    # With a moving guide, the solution's A3 is a point of link 3, so positions get bare numbers.
    bare = any(carrier != FRAME for _, carrier in mechanism.slides)
    for number, other in outlines.items():
        labels = {name: Word(str(number)) if bare else _indexed(name, number) for name in numbered}
        _thin_position(sheet, other, labels, everywhere)
    stands = draw_frame(sheet, first)
    draw_links(sheet, first, first.sketch.points, stands)
    letter_points(sheet, first, first.sketch.points, stands)
    return sheet.finish(), scale


def _paths(state: State) -> Mapping[str, list[Point]]:
    """The path of each moving point; one that goes to and fro is traced once."""
    stops = 72
    poses = state.poses(tau * stop / stops for stop in range(stops + 1))
    if len(poses) <= stops:
        return {}
    paths = {}
    for name in state.mechanism.links_at:
        if name not in state.mechanism.fixed:
            path = [pose.points[name] for pose in poses.values()]
            paths[name] = path if _encloses_area(path) else _one_way(path[:-1])
    return paths


def _encloses_area(path: Sequence[Point]) -> bool:
    area = sum((a.conjugate() * b).imag for a, b in pairwise(path))
    return abs(area) > 0.01 * max(abs(at - path[0]) for at in path) ** 2


def _one_way(path: list[Point]) -> list[Point]:
    start = max(path, key=lambda at: abs(at - path[0]))
    end = max(path, key=lambda at: abs(at - start))
    low, high = sorted((path.index(start), path.index(end)))
    return path[low : high + 1]


def _indexed(name: str, number: int) -> Math:
    return parse_symbol(f"{name[0]}_{{{','.join([*name[1:], str(number)])}}}")


def _thin_position(
    sheet: Sheet, outlines: Outlines, labels: Mapping[str, Math], everywhere: Sequence[Point]
) -> None:
    sketch = outlines.sketch
    bars = dict(outlines.bars)
    for slide in sketch.slides:
        if outlines.sleeve(slide) is None:
            sheet.polygon(outlines.corners(slide), pen=THIN, fill="none")
        else:  # a yoke's rod only slides along itself
            bars[slide.link] = [bar for bar in bars[slide.link] if not runs_along(bar, slide)]
    sheet.lines([bar for each in bars.values() for bar in each], pen=THIN)
    for name, at in sketch.points.items():
        if name not in sketch.points_of[FRAME]:
            hinge(sheet, at, 1.4)
        if text := labels.get(name):
            way = free_direction(outlines.ways_from(at))
            spots = [Spot(at + way * heading(turn), way * heading(turn)) for turn in LABEL_TURNS]
            crowded = any(0 < abs(at - other) < 11 for other in everywhere)
            sheet.label_any(text, spots, size=SMALL_TEXT, leader=crowded, close=True)
