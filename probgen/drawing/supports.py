"""Supports and joints. `toward` points from the structure to the ground."""

from probgen.drawing.geometry import DOWN, Point, placed, unit
from probgen.drawing.shapes import MEDIUM, OUTLINE, THIN
from probgen.drawing.sheet import Sheet

HINGE_RADIUS = 2.1
GROUND_DEPTH = 4.5
SUPPORT_HEIGHT = 14.0  # from a pin or a roller to its ground line
_GROUND_WIDTH = 22.0


def ground(sheet: Sheet, start: Point, end: Point, toward: Point = DOWN) -> None:
    """A fixed surface, hatched on the side `toward`."""
    along = unit(end - start)
    inward = along * 1j if (toward / along).imag > 0 else along * -1j
    depth = inward * GROUND_DEPTH
    sheet.hatch([start, end, end + depth, start + depth], direction=along * (1 + 1j), spacing=2.3)
    sheet.line(start, end)


def ground_at(sheet: Sheet, at: Point, toward: Point = DOWN, width: float = _GROUND_WIDTH) -> None:
    half = unit(toward) * 0.5j * width
    ground(sheet, at - half, at + half, toward)


def clamp(sheet: Sheet, at: Point, toward: Point, width: float = 26) -> None:
    ground_at(sheet, at, toward, width)


def hinge(sheet: Sheet, at: Point, radius: float = HINGE_RADIUS) -> None:
    sheet.circle(at, radius, pen=MEDIUM, fill="white", on_top=True)


def dot(sheet: Sheet, at: Point, radius: float = 1.5) -> None:
    sheet.circle(at, radius, pen=THIN, fill="black", on_top=True)


def _stand(sheet: Sheet, at: Point, axis: Point, height: float) -> None:
    corners = placed([0, complex(height, 7), complex(height, -7)], at, axis)
    sheet.polygon(corners, pen=MEDIUM)
    hinge(sheet, at)


def _sole(sheet: Sheet, at: Point, axis: Point, grounded: bool) -> None:
    """The ground, or only a plate for a support that stands on a pad or a spring."""
    if grounded:
        ground_at(sheet, at, axis)
    else:
        sheet.line(at - axis * 0.5j * _GROUND_WIDTH, at + axis * 0.5j * _GROUND_WIDTH)


def pin(sheet: Sheet, at: Point, toward: Point = DOWN, *, grounded: bool = True) -> None:
    axis = unit(toward)
    _stand(sheet, at, axis, SUPPORT_HEIGHT)
    _sole(sheet, at + axis * SUPPORT_HEIGHT, axis, grounded)


def roller(sheet: Sheet, at: Point, toward: Point = DOWN, *, grounded: bool = True) -> None:
    """A hinge that can travel across `toward`, which is the line of its reaction."""
    axis, wheel = unit(toward), 1.9
    _stand(sheet, at, axis, SUPPORT_HEIGHT - 2 * wheel)
    for side in (-4j, 4j):
        sheet.circle(at + axis * (SUPPORT_HEIGHT - wheel + side), wheel, pen=MEDIUM)
    _sole(sheet, at + axis * SUPPORT_HEIGHT, axis, grounded)


def spring(sheet: Sheet, start: Point, end: Point, width: float = 9, turns: int = 0) -> None:
    """A zigzag with a short straight lead at each end."""
    length = abs(end - start)
    lead = min(4.0, length / 6)
    turns = turns or max(3, min(8, round(length / 5.5)))
    pitch = (length - 2 * lead) / (2 * turns)
    peaks = [complex(lead + pitch * (i + 0.5), (-1) ** i * width / 2) for i in range(2 * turns)]
    points = placed([0, lead, *peaks, length - lead, length], start, unit(end - start))
    sheet.line(*points, pen=MEDIUM)


def spring_support(sheet: Sheet, at: Point, toward: Point = DOWN, length: float = 26) -> None:
    foot = at + unit(toward) * length
    spring(sheet, at, foot)
    ground_at(sheet, foot, toward)


def pad(
    sheet: Sheet, at: Point, toward: Point = DOWN, width: float = 20, height: float = 7
) -> None:
    """A rubber block on the ground, cross-hatched as non-metals are; `at` is on its free face."""
    axis, half = unit(toward), 0.5j * width
    corners = placed([half, height + half, height - half, -half], at, axis)
    sheet.polygon(corners, pen=MEDIUM)
    for slope in (1 + 1j, 1 - 1j):
        sheet.hatch(corners, direction=axis * slope, spacing=2.3)
    ground_at(sheet, at + axis * height, axis, width + 8)


def bearing(sheet: Sheet, at: Point, axis: Point, bore: float, length: float = 14) -> None:
    """A fixed sleeve round a shaft of diameter `bore` that runs along `axis`."""
    along = unit(axis)
    for side in (along * 1j, along * -1j):
        face, half = at + side * (bore / 2 + 1.8), along * length / 2
        ground(sheet, face - half, face + half, side)
        for end in (face - half, face + half):
            sheet.line(end, end + side * GROUND_DEPTH, pen=OUTLINE)
