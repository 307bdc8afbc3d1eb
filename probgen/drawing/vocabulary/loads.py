"""Falling weights, forces and motions."""

from probgen.drawing import arrows, bodies
from probgen.drawing.dimensions import dimension
from probgen.drawing.geometry import DOWN, RIGHT, UP, Point, dot, free_direction, unit
from probgen.drawing.labels import Spot
from probgen.drawing.shapes import MEDIUM, OUTLINE, THIN
from probgen.drawing.vocabulary.items import Item
from probgen.drawing.vocabulary.members import upper_side
from probgen.drawing.vocabulary.stage import Stage

_BALL = 7.5


def weight(stage: Stage, item: Item) -> None:
    at, back = stage.place(item), -item.directions.get("toward", DOWN)
    square = min(abs(back.real), abs(back.imag)) < 1e-6
    usual = "ring" if stage.has_spoke(at, back) else "block" if square else "ball"
    form, side = item.choices.get("form", usual), upper_side(back)
    target = at if stage.oblique and not square else stage.surface(at, back)
    falls = "height" in item.numbers
    gap = stage.scale.fall(item) if falls or form != "ring" else 9
    foot = target + back * (gap + 10 * stage.oblique)
    struck = dot(stage.surface(target - back * 0.9, side) - target, side)
    half = _striker(stage, item, str(form), foot, back, min(2 * struck, 44))
    if falls:
        edge = max(half, min(struck, half + 8))
        on_a_beam = stage.has_spoke(at, side) and abs(target - at) <= stage.girth(at)
        gaps = (edge + 9 if on_a_beam else min(struck, edge), 0 if form == "ball" else half)
        through = foot + side * (edge + 9)
        dimension(stage.sheet, target, foot, item.name("height"), through=through, gaps=gaps)
    if form != "ring":
        pen = THIN if falls else MEDIUM
        arrows.arrow(stage.sheet, foot, target + back * (3 if falls else 2), pen)
        middle = foot - back * 8
        stage.label(item.name("speed"), *(Spot(middle + s, s) for s in (side, -side)))
    elif not falls or item.name("speed"):
        tail = foot + back * 14 + side * (half + 6) * (-1 if falls else 1)
        arrows.force(
            stage.sheet, tail - back * 20, -back, item.name("speed"), length=20, pen=MEDIUM
        )


def _striker(stage: Stage, item: Item, form: str, foot: Point, back: Point, width: float) -> float:
    """Draw the weight itself, and return half its width."""
    side = upper_side(back)
    if form == "block":
        corners = bodies.block(stage.sheet, foot, back, item.label, width)
        # The gap counts as solid, so that an extension line starts beyond the weight.
        stage.solids.append(bodies.oblong(stage.place(item), (corners[1] + corners[2]) / 2, 0.2))
        return abs(corners[0] - corners[3]) / 2
    if form == "ball":
        centre, half = foot + back * _BALL, _BALL
        stage.sheet.circle(centre, _BALL, fill="grey")
    else:
        girth = stage.girth(stage.place(item))
        centre, half = foot + back * 5, girth / 2 + 12
        bodies.ring(stage.sheet, foot, back, girth + 2 * bodies.RING_PLAY, 2 * half)
    ways = (-side, back, side) if form == "ball" else (-side, side)
    spots = [Spot(centre + way * half, way) for way in ways]
    if form == "ring":
        # Hemmed in by an arrow and a dimension, the name would go beyond one and seem to be its.
        spots += [Spot(centre + back * 5 + way * (half - 5), back) for way in ways]
    stage.label(item.label, *spots)
    return half


def force(stage: Stage, item: Item) -> None:
    at, way = stage.place(item), item.directions.get("toward", DOWN)
    along_a_member = stage.has_spoke(at, -way)
    pull = bool(item.choices.get("pull", along_a_member))
    start = stage.surface(at, way if pull else -way)
    length = 22 if stage.has_spoke(at, way if pull else -way) else arrows.FORCE_LENGTH
    arrows.force(stage.sheet, start, way, item.label, pull=pull, length=length)


def couple(stage: Stage, item: Item) -> None:
    at = stage.place(item)
    side = item.directions.get("side", free_direction(stage.spokes(at)))
    radius = abs(stage.surface(at, side) - at) + 11
    turning = item.word == "rotation"
    arrows.couple(
        stage.sheet,
        at,
        item.choices.get("turn", "ccw") == "ccw",
        item.label,
        toward=side,
        radius=radius,
        sweep=100 if turning else 160 if len(stage.spokes(at)) > 1 else 200,
        pen=MEDIUM if turning else OUTLINE,
    )


def torque(stage: Stage, item: Item) -> None:
    """About the member at its point. At a disc it stands beside it, on the free side if any."""
    at = stage.place(item)
    axis = stage.axis(at)
    out = axis if not stage.has_spoke(at, axis) else -axis
    if item.word == "rotation" and stage.has_spoke(at, -out):
        out = -out
    face = stage.surface(at, out)
    centre = face + out * 13 if abs(face - at) > 1 else at
    pen = MEDIUM if item.word == "rotation" else OUTLINE
    way, radius = item.directions.get("toward", axis), stage.girth(at) / 2 + 12
    arrows.twist(stage.sheet, centre, way, item.label, radius=radius, pen=pen)


def rotation(stage: Stage, item: Item) -> None:
    (couple if "turn" in item.choices else torque)(stage, item)


def load(stage: Stage, item: Item) -> None:
    start, end = stage.places(item)
    way = item.directions.get("toward", -upper_side(unit(end - start)))
    lift = -way * stage.girth((start + end) / 2) / 2
    heights = (0, 20) if item.choices.get("rising") else (14, 14)
    arrows.distributed_load(stage.sheet, start + lift, end + lift, way, item.label, heights=heights)


def motion(stage: Stage, item: Item) -> None:
    """A velocity, or the two-headed arrow of a vibration, beside the body that moves."""
    at = stage.place(item)
    way = item.directions.get("toward", RIGHT if item.word == "velocity" else UP)
    side = upper_side(way)
    side = item.directions.get("side", -side if stage.has_spoke(at, side) else side)
    middle = _body_centre(stage, at, way)
    middle = stage.surface(middle, side) + side * 7
    if stage.has_spoke(at, side):
        middle += way * 17  # off the beam
    arrows.arrow(
        stage.sheet, middle - way * (13 if item.word == "velocity" else 0), middle + way * 13
    )
    if item.word == "vibration":
        arrows.arrow(stage.sheet, middle, middle - way * 13)
    stage.label(item.label, Spot(middle + side, side), Spot(middle + way * 13, way))


def _body_centre(stage: Stage, at: Point, way: Point) -> Point:
    return (stage.surface(at, way) + stage.surface(at, -way)) / 2
