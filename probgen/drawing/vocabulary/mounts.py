"""What holds a structure, and what stands on it."""

from probgen.drawing import arrows, bodies, supports
from probgen.drawing.bodies import oblong
from probgen.drawing.dimensions import dimension
from probgen.drawing.geometry import DOWN, LEFT, RIGHT, UP, Point, between, cross, dot, unit
from probgen.drawing.labels import Spot
from probgen.drawing.shapes import MEDIUM, OUTLINE, THICK
from probgen.drawing.supports import GROUND_DEPTH, SUPPORT_HEIGHT
from probgen.drawing.vocabulary.items import FRONT, Item
from probgen.drawing.vocabulary.members import upper_side
from probgen.drawing.vocabulary.scale import STACKED_SPRING
from probgen.drawing.vocabulary.stage import Member, Stage

_PAD_HEIGHT = 8.0


def _occupy(stage: Stage, item: Item, at: Point, way: Point, depth: float, width: float) -> None:
    """Record a support, and name it beside the part nearest the ground."""
    top = 2 * supports.HINGE_RADIUS if item.word in ("pin", "roller") else width
    stage.solids.append(oblong(at + way * 0.5, at + way * (depth + GROUND_DEPTH), top, width))
    side, near = upper_side(way), at + way * max(0, depth - 6)
    spots = [Spot(near + turn * width / 2, turn) for turn in (side, -side)]
    stage.label(item.label, *spots, Spot(at + way * (depth + GROUND_DEPTH), way))


def clamp(stage: Stage, item: Item) -> None:
    if stage.oblique:
        return
    at = stage.place(item)
    way = item.directions.get("side", -next(iter(stage.spokes(at)), UP))
    side = way * 1j
    width = abs(stage.surface(at, side) - stage.surface(at, -side)) + 22
    supports.clamp(stage.sheet, at, way, width)
    _occupy(stage, item, at, way, 0, width)


def slab(stage: Stage, item: Item) -> None:
    """A clamp in an oblique view: a hatched patch of a plane, behind the member."""
    if not stage.oblique:
        return
    at = stage.place(item)
    way = item.directions.get("side", DOWN)
    facing = abs(cross(way, FRONT)) < 0.01
    sides = (RIGHT * 17, UP * 17) if facing else (way * 19j, FRONT * 16)
    corners = [at + sides[0] * a + sides[1] * b for a, b in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
    stage.sheet.polygon(corners, pen=MEDIUM)
    stage.sheet.hatch(corners, direction=1 - 1j)
    stage.label(item.label, Spot(at + way * 9, way))


def wall(stage: Stage, item: Item) -> None:
    start, *rest = stage.places(item)
    if not rest:
        way = item.directions.get("side", -next(iter(stage.spokes(start)), UP))
        at, side = stage.surface(start, way), way * 1j
        width = max(44, abs(stage.surface(start, side) - stage.surface(start, -side)) + 18)
        supports.ground_at(stage.sheet, at, way, width)
        _occupy(stage, item, at, way, 0, width)
        return
    way = item.directions.get("side", unit(rest[0] - start) * -1j)
    supports.ground(stage.sheet, start, rest[0], way)
    stage.label(item.label, Spot(between(start, rest[0]) + way * GROUND_DEPTH, way))


def hinged_support(stage: Stage, item: Item) -> None:
    at, way = stage.place(item), item.directions.get("side", DOWN)
    base = item.choices.get("base", "ground")
    if stage.girth(at) > 4:
        face = stage.surface(at, way)
        at = face + way * supports.HINGE_RADIUS
        stage.solids.append(oblong(face, at, 4))
    symbol = supports.pin if item.word == "pin" else supports.roller
    symbol(stage.sheet, at, way, grounded=base == "ground")
    foot, depth = at + way * SUPPORT_HEIGHT, SUPPORT_HEIGHT
    if base == "pad":
        _pad(stage, item, foot, way)
        depth += _PAD_HEIGHT
    elif base == "spring":
        supports.spring_support(stage.sheet, foot, way, 22)
        depth += 22
    _occupy(stage, item, at, way, depth, 22)


def pad(stage: Stage, item: Item) -> None:
    way = item.directions.get("side", DOWN)
    at = stage.surface(stage.place(item), way)
    _pad(stage, item, at, way)
    _occupy(stage, item, at, way, _PAD_HEIGHT, 22)


def _pad(stage: Stage, item: Item, face: Point, way: Point) -> None:
    supports.pad(stage.sheet, face, way, 22, _PAD_HEIGHT)
    if name := stage.name_once(item, "height"):
        out = min(way * 1j, way * -1j, key=lambda side: stage.has_spoke(stage.place(item), side))
        edge = face + out * 11
        dimension(stage.sheet, edge, edge + way * _PAD_HEIGHT, name, through=edge + out * 9)


def bearing(stage: Stage, item: Item) -> None:
    at = stage.place(item)
    axis, girth = stage.axis(at), stage.girth(at)
    supports.bearing(stage.sheet, at, axis, girth)
    stage.solids.append(oblong(at - axis * 7, at + axis * 7, girth + 3.6 + 2 * GROUND_DEPTH))
    stage.label_round(item.label, at, upper_side(axis), -upper_side(axis))


def brake(stage: Stage, item: Item) -> None:
    """Two shoes pressed on to the shaft."""
    at = stage.place(item)
    side, half = upper_side(stage.axis(at)), stage.girth(at) / 2
    for way in (side, -side):
        shoe = oblong(at + way * half, at + way * (half + 5), 13)
        stage.sheet.polygon(shoe, pen=MEDIUM, fill="black")
        arrows.arrow(stage.sheet, at + way * (half + 18), at + way * (half + 5))
    stage.solids.append(oblong(at - side * (half + 18), at + side * (half + 18), 13))
    stage.label_round(item.label, at, side, -side)


def _ends(stage: Stage, item: Item, way: Point, length: float) -> tuple[Point, Point]:
    start, *rest = stage.places(item)
    if not rest:
        start = stage.surface(start, way)
    return start, rest[0] if rest else start + way * length


def spring(stage: Stage, item: Item) -> None:
    """Between two points; or from one point to the ground, unless it stands round a rod."""
    at = stage.place(item)
    on_rod = stage.has_spoke(at, UP) and stage.girth(at) > 3
    way = item.directions.get("side", UP if on_rod else DOWN)
    if len(item.points) == 1 and stage.has_spoke(at, way):
        coil(stage, item)
        return
    start, end = _ends(stage, item, way, STACKED_SPRING)
    supports.spring(stage.sheet, start, end)
    side = upper_side(unit(end - start))
    stage.label(item.label, *(Spot(between(start, end) + s * 4.5, s) for s in (side, -side)))
    if len(item.points) == 2:
        stage.members.append(Member(start, end, 2))
    elif way == UP:
        stage.sheet.line(end - 8, end + 8, pen=OUTLINE)
        stage.solids.append(oblong(start, end, 16))
    else:
        supports.ground_at(stage.sheet, end, way)
        stage.solids.append(oblong(start, end + way * GROUND_DEPTH, 22))


def coil(stage: Stage, item: Item) -> None:
    at, way = stage.place(item), item.directions.get("side", UP)
    core = stage.girth(at) if len(item.points) == 1 and stage.has_spoke(at, way) else 0
    start, end = _ends(stage, item, way, STACKED_SPRING if core else 62)
    axis = unit(end - start)
    diameter, wire = _coil_sizes(item, core)
    first, last = bodies.coil(stage.sheet, start, end, diameter, wire, core)
    stage.solids.append(oblong(start, end, diameter + wire))
    if len(item.points) == 2:
        stage.members.append(Member(start, end, diameter + wire))
    side = upper_side(axis)
    flanks = [Spot(between(start, end) + s * (diameter + wire) / 2, s) for s in (side, -side)]
    stage.label(item.label, *flanks[:: -1 if core else 1])
    wires = sorted((first, last), key=lambda point: dot(point, side))
    stage.label(item.name("wire"), Spot(wires[0] - side * wire / 2, -side), leader=True)
    if name := item.name("diameter"):
        # Under the base, since whatever strikes a spring comes from its free end.
        a, b = start - side * diameter / 2, start + side * diameter / 2
        dimension(stage.sheet, a, b, name, through=start - axis * 19)


def _coil_sizes(item: Item, core: float) -> tuple[float, float]:
    if core:
        return core + 11, 2.2
    index = item.size("diameter", 8) / item.size("wire", item.size("diameter", 8) / 8)
    diameter = min(40, 20 + 1.3 * index)
    return diameter, min(5.5, max(2.2, diameter / index))


def block(stage: Stage, item: Item) -> None:
    at = stage.place(item)
    spokes = stage.spokes(at)
    at_the_end = len(spokes) == 1 and (stage.girth(at) > 3 or abs(cross(spokes[0], UP)) < 0.1)
    way = item.directions.get("side", -spokes[0] if at_the_end else UP)
    across = abs(stage.surface(at, way * 1j) - stage.surface(at, way * -1j))
    breadth = across + 6 if stage.has_spoke(at, -way) else 0
    foot = stage.surface(at, way)
    stage.solids.append(bodies.block(stage.sheet, foot, way, item.label, breadth))


def motor(stage: Stage, item: Item) -> None:
    """Seen along its shaft, with the unbalanced mass on its rotor."""
    way, radius = item.directions.get("side", UP), 11.5
    foot = stage.surface(at := stage.place(item), way)
    if len(spokes := stage.spokes(at)) == 1 and stage.girth(at) == THICK.width:
        stage.sheet.line(at, at - spokes[0] * 11, pen=THICK)  # or half of it would hang in the air
    centre = foot + way * (radius + 3)
    stage.sheet.polygon(oblong(foot, centre, 22, 12), pen=MEDIUM, fill="grey")
    stage.sheet.circle(centre, radius)
    stage.sheet.line(centre, weight := centre + 6.5 * unit(1 + 1j), pen=MEDIUM)
    supports.dot(stage.sheet, weight, 2.2)
    supports.hinge(stage.sheet, centre, 1.3)
    stage.solids.append(oblong(foot, centre + way * radius, 2 * radius))
    if "speed" in item.numbers:
        arrows.couple(
            stage.sheet,
            centre,
            False,
            item.name("speed"),
            toward=unit(way * (0.55 + 1j)),
            radius=radius + 5,
            sweep=75,
            pen=MEDIUM,
        )
    stage.label_round(item.label, centre, RIGHT, way, LEFT)
