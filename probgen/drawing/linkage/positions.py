"""The plan of positions: the given one in bold, five more in thin lines, and the paths."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from math import tau

from probgen.bank.linkage.dimensioned import State
from probgen.drawing.geometry import Point, free_direction, heading
from probgen.drawing.labels import SMALL_TEXT, Spot
from probgen.drawing.linkage.outlines import Outlines
from probgen.drawing.linkage.plans import LABEL_TURNS, ScaledPlan, round_scale
from probgen.drawing.linkage.symbols import draw_frame, draw_links, letter_points
from probgen.drawing.shapes import AXIS, THIN
from probgen.drawing.sheet import MM, Sheet
from probgen.drawing.supports import hinge
from probgen.mechanics.linkages.positions import Jammed, Pose
from probgen.mechanics.linkages.sketch import sketch_of
from probgen.mechanics.linkages.topology import FRAME
from probgen.typeset.symbols import parse_symbol


def six_poses(state: State) -> dict[int, Pose]:
    """The given position and five more, numbered the way the crank turns."""
    sense = -1 if state.sizes[state.mechanism.crank.omega] < 0 else 1
    return _poses(state, (sense * tau * sixths / 6 for sixths in range(6)))


def draw_positions(state: State) -> ScaledPlan:
    mechanism, poses = state.mechanism, six_poses(state)
    sketches = {number: sketch_of(mechanism, pose) for number, pose in poses.items()}
    paths = _paths(state)
    places = [at for sketch in sketches.values() for at in sketch.points.values()]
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
    for number, other in outlines.items():
        _thin_position(sheet, other, number, numbered, everywhere)
    stands = draw_frame(sheet, first)
    draw_links(sheet, first, first.sketch.points, stands)
    letter_points(sheet, first, first.sketch.points, stands)
    return ScaledPlan(sheet.finish(), scale)


def _poses(state: State, turns: Iterable[float]) -> dict[int, Pose]:
    """By number from 1, leaving out any that a crank with no full turn cannot reach."""
    poses = {}
    for number, turn in enumerate(turns, 1):
        try:
            poses[number] = state.turned_by(turn)
        except Jammed:
            continue
    return poses


def _paths(state: State) -> Mapping[str, list[Point]]:
    """The path of each moving point; one that goes to and fro is traced once."""
    stops = 72
    poses = _poses(state, (tau * stop / stops for stop in range(stops + 1)))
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


def _thin_position(
    sheet: Sheet,
    outlines: Outlines,
    number: int,
    numbered: Sequence[str],
    everywhere: Sequence[Point],
) -> None:
    sketch = outlines.sketch
    sheet.lines([bar for bars in outlines.bars.values() for bar in bars], pen=THIN)
    for slide in sketch.slides:
        if outlines.sleeve(slide) is None:
            sheet.polygon(outlines.corners(slide), pen=THIN, fill="none")
    for name, at in sketch.points.items():
        if name not in sketch.points_of[FRAME]:
            hinge(sheet, at, 1.4)
        if name in numbered:
            way = free_direction(outlines.ways_from(at))
            spots = [Spot(at + way * heading(turn), way * heading(turn)) for turn in LABEL_TURNS]
            text = parse_symbol(f"{name[0]}_{{{','.join([*name[1:], str(number)])}}}")
            crowded = any(0 < abs(at - other) < 11 for other in everywhere)
            sheet.label_any(text, spots, size=SMALL_TEXT, leader=crowded)
