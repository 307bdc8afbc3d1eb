"""Beams, bars, rods and shafts, and what is fitted on them."""

from itertools import pairwise, zip_longest

from probgen.drawing import bodies, supports
from probgen.drawing.bodies import oblong
from probgen.drawing.dimensions import dimension, width_mark
from probgen.drawing.geometry import DOWN, LEFT, RIGHT, UP, Point, between, placed, unit
from probgen.drawing.labels import Spot
from probgen.drawing.shapes import MEDIUM, NO_PEN, THICK, Pen
from probgen.drawing.vocabulary.items import Item
from probgen.drawing.vocabulary.outlines import filled
from probgen.drawing.vocabulary.scale import disc_size, girth_of
from probgen.drawing.vocabulary.stage import Member, Stage
from probgen.typeset.tree import Math

_BAR = Pen(1.6)


def upper_side(along: Point) -> Point:
    """The side of a line on which its name stands: above it, or else to its right."""
    return max(along * 1j, along * -1j, key=lambda way: way.imag + 0.01 * way.real)


def _name(stage: Stage, text: Math | None, member: Member, leader: bool = False) -> None:
    start, end, width = member
    side = upper_side(unit(end - start))
    shares = (0.3, 0.7) if leader else (0.5, 0.3, 0.7)
    spots = [
        Spot(between(start, end, share) + way * width / 2, way)
        for way in (side, -side)
        for share in shares
    ]
    stage.label(text, *spots, leader=leader)


def _members(stage: Stage, item: Item, width: float, leader: bool = False) -> list[Member]:
    members = [Member(a, b, width) for a, b in pairwise(stage.places(item))]
    stage.members += members
    for member, text in zip_longest(members, item.labels):
        _name(stage, text, member, leader)
    return members


def beam(stage: Stage, item: Item) -> None:
    if "height" in item.numbers:
        _deep_beam(stage, item)
        return
    stage.sheet.line(*stage.places(item), pen=THICK)
    _members(stage, item, THICK.width)


def _deep_beam(stage: Stage, item: Item) -> None:
    root, tip = item.size("height", 1), item.numbers.get("tip_height")
    deepest = max(root, abs(tip[0])) if tip else root
    drawn = min(50, stage.scale.length(deepest, 14))
    depths = [drawn * size / deepest for size in (root, abs(tip[0]) if tip else root)]
    _members(stage, item, min(depths))
    start, *_, end = stage.places(item)
    axis = unit(end - start)
    stage.solids.append(corners := oblong(start, end, *depths))
    stage.sheet.polygon(corners)
    bodies.centre_line(stage.sheet, start, end)
    for key, at, out, depth in (("height", start, -axis, 0), ("tip_height", end, axis, 1)):
        half = axis * 0.5j * depths[depth]
        if name := item.name(key):
            dimension(stage.sheet, at - half, at + half, name, through=at + out * 15)


def bar(stage: Stage, item: Item) -> None:
    stage.sheet.line(*stage.places(item), pen=_BAR)
    _members(stage, item, _BAR.width)
    for joint in stage.places(item):
        supports.hinge(stage.sheet, joint)


def rod(stage: Stage, item: Item) -> None:
    width = stage.scale.girth(girth_of(item))
    members = _members(stage, item, width, leader=True)
    if len(members) > 1:
        _bent_rod(stage, members)
    else:
        filled(stage.sheet, oblong(*members[0]), str(item.choices.get("fill", "white")))
    start, end, _ = members[0]
    if item.size("bore"):
        bore = min(stage.scale.girth(item.size("bore")), width - 2.5)
        _bore(stage, Member(start, end, width), bore, stage.name_once(item, "bore"))
    if item.word == "shaft":
        bodies.centre_line(stage.sheet, start, end)
    _name(stage, stage.name_once(item, "area"), members[0], leader=True)


def rod_marks(stage: Stage, item: Item) -> None:
    """The diameter, drawn when the rest is known, at the clearest place along the rod."""
    if not (name := stage.name_once(item, "diameter")):
        return
    start, end, *_ = stage.places(item)
    half = upper_side(unit(end - start)) * stage.scale.girth(girth_of(item)) / 2
    if item.word == "bolt":
        stage.label(name, Spot(between(start, end) + half, half), leader=True)
        return
    places = [between(start, end, share) for share in (0.5, 0.35, 0.65, 0.22, 0.78)]
    beyond = half + unit(half) * 7
    at = min(places, key=lambda at: sum(stage.sheet.crowding(at + s * beyond, 5) for s in (1, -1)))
    width_mark(stage.sheet, at - half, at + half, name)


def _bent_rod(stage: Stage, members: list[Member]) -> None:
    """A bar with no seam at its bends: a wide black stroke, with a narrower white one on it."""
    width = members[0].width
    for fill, extra in (("black", 1.1), ("white", -1.1)):
        for index, (start, end, _) in enumerate(members):
            axis = unit(end - start) * extra / 2
            first, last = start - axis * (index == 0), end + axis * (index == len(members) - 1)
            filled(stage.sheet, oblong(first, last, width + extra), fill, NO_PEN)
            if index:
                black = fill == "black"
                radius = (width + extra) / 2
                stage.sheet.circle(start, radius, pen=NO_PEN, fill="black" if black else "white")


def _bore(stage: Stage, member: Member, bore: float, name: Math | None) -> None:
    start, end, width = member
    hole = oblong(start, end, bore)
    stage.sheet.hatch(oblong(start, end, width), spacing=2.2)
    stage.sheet.polygon(hole, pen=MEDIUM)
    side = upper_side(unit(end - start))
    stage.label(name, Spot(between(start, end, 0.75), side), leader=True)


def bolt(stage: Stage, item: Item) -> None:
    width = stage.scale.girth(girth_of(item)) if girth_of(item) else 4.0
    ((head, nut, _),) = _members(stage, item, width, leader=True)
    bodies.bolt(stage.sheet, head, nut, width)


def collar(stage: Stage, item: Item) -> None:
    at = stage.place(item)
    outward = -next(iter(stage.spokes(at)), UP)
    stage.solids.append(corners := oblong(at, at + outward * 4.5, stage.girth(at) + 24))
    stage.sheet.polygon(corners)
    stage.label_round(item.label, at + outward * 2, outward, RIGHT, LEFT)


def disc(stage: Stage, item: Item) -> None:
    at = stage.place(item)
    axis = stage.axis(at)
    diameter = max(stage.scale.discs.get(disc_size(item), 50), stage.girth(at) + 14)
    stage.solids.append(bodies.disc(stage.sheet, at, axis, diameter))
    bodies.centre_line(stage.sheet, at - axis * 4, at + axis * 4)
    side = upper_side(axis)
    stage.label_round(item.label, at, side, -side)
    stage.label_round(item.name("inertia"), at, side, -side)
    if name := item.name("diameter"):
        out, half = axis if not stage.has_spoke(at, axis) else -axis, side * diameter / 2
        dimension(stage.sheet, at - half, at + half, name, through=at + out * 15, gaps=(4, 4))


def coupling(stage: Stage, item: Item) -> None:
    """Two halves. With a clearance, a tongue on one lies loose in a fork on the other."""
    at = stage.place(item)
    axis, half = stage.axis(at), stage.girth(at) / 2 + 8
    side = upper_side(axis)
    stage.solids.append(whole := oblong(at - axis * 9, at + axis * 9, 2 * half))
    if "gap" not in item.numbers:
        for way in (axis, -axis):
            stage.sheet.polygon(oblong(at, at + way * 6, 2 * half))
        stage.label_round(item.label, at, side, -side)
        return
    stage.sheet.polygon(whole, pen=NO_PEN)
    fork = [complex(-9, half), complex(4, half), complex(4, half - 3), complex(-5, half - 3)]
    tongue = [complex(9, 3 - half), complex(6.5, 3 - half), 6.5 - 2j, -2 - 2j]
    for outline in (fork, tongue):
        stage.sheet.polygon(placed([*outline, *(p.conjugate() for p in outline[::-1])], at, axis))
    stage.label(item.name("gap"), Spot(at + side * (half - 1) / 2, side), leader=True)
    stage.label_round(item.label, at, -side, side)


def mass(stage: Stage, item: Item) -> None:
    at, radius = stage.place(item), 5.5
    stage.sheet.circle(at, radius, fill="grey", on_top=True)
    stage.solids.append(oblong(at - radius, at + radius, 2 * radius))
    stage.label_round(item.label, at, UP, RIGHT, DOWN, LEFT)


def hinge(stage: Stage, item: Item) -> None:
    supports.hinge(stage.sheet, at := stage.place(item))
    stage.label(item.label, Spot(at + UP * supports.HINGE_RADIUS, UP))
