"""Cross-sections, hatched and dimensioned, each centred on the origin."""

from collections.abc import Iterable

from probgen.drawing.bodies import centre_line
from probgen.drawing.dimensions import dimension, width_mark
from probgen.drawing.drawing import Drawing
from probgen.drawing.geometry import DOWN, LEFT, RIGHT, UP, Point, arc_points
from probgen.drawing.sheet import Sheet
from probgen.drawing.vocabulary.items import Item

_LARGEST, _NARROWEST, _THINNEST = 42.0, 9.0, 3.2


def section_scale(items: Iterable[Item]) -> float:
    """One scale for all the sections of a figure, so that they can be compared."""
    sizes = [
        i.size(k) for i in items if i.word == "section" for k in ("diameter", "width", "height")
    ]
    return _LARGEST / (max(sizes, default=0) or 1)


def section(item: Item, scale: float) -> Drawing:
    sheet = Sheet()
    if item.choices["kind"] in ("round", "tube"):
        top = _round(sheet, item, scale)
    else:
        top = _straight(sheet, item, scale)
    if item.label:
        sheet.label(item.label, UP * (top + 4), UP)
    return sheet.finish()


def _round(sheet: Sheet, item: Item, scale: float) -> float:
    radius = max(2 * _NARROWEST, 0.8 * item.size("diameter", _LARGEST / scale) * scale) / 2
    outer = item.size("diameter", item.size("bore", 1) / 0.7)
    bore = item.size("bore", outer - 2 * item.size("thickness", 0.15 * outer))
    hole = max(3.0, min(radius - 2.5, radius * bore / outer)) * (item.choices["kind"] == "tube")
    sheet.circle(0, radius)
    sheet.hatch(arc_points(0, radius, 0, 360))
    if hole:
        sheet.circle(0, hole)
    for way in (RIGHT, UP):
        centre_line(sheet, -way * radius, way * radius)
    if name := item.name("diameter"):
        dimension(sheet, -radius, radius, name, through=DOWN * (radius + 17))
    if name := item.name("bore"):
        dimension(sheet, DOWN * hole, UP * hole, name, through=RIGHT * (radius + 10))
    if name := item.name("thickness"):
        sheet.label(name, (radius + hole) / 2 * (0.707 + 0.707j), 1 + 1j, leader=True)
    return radius


def _straight(sheet: Sheet, item: Item, scale: float) -> float:
    kind = item.choices["kind"]
    height = item.size("height", item.size("width", 0.6 * _LARGEST / scale) / 0.6)
    width = item.size("width", 0.6 * height)
    least = _NARROWEST if kind == "rectangle" else 2 * _NARROWEST
    x, y = (max(least, size * scale) / 2 for size in (width, height))
    web = min(0.6 * x, max(_THINNEST, item.size("thickness") * scale))
    flange = min(0.6 * y, max(_THINNEST, item.size("flange", item.size("thickness")) * scale))
    up = -1 if item.choices.get("flip") else 1
    half = [complex(p.real, p.imag * up) for p in _right_half(str(kind), x, y, web, flange)]
    outline = [*half, *(-point.conjugate() for point in reversed(half))]
    sheet.polygon(outline)
    sheet.hatch(outline, spacing=3 if kind == "rectangle" else 2)
    centre_line(sheet, DOWN * y, UP * y)
    if name := item.name("width"):
        edge = UP * y * up if kind in ("channel", "T") else DOWN * y
        through = edge + (UP * 9 if edge.imag > 0 else DOWN * 16)
        dimension(sheet, edge - x, edge + x, name, through=through)
    if name := item.name("height"):
        dimension(sheet, complex(-x, -y), complex(-x, y), name, through=LEFT * (x + 10))
    if name := item.name("thickness"):
        face = complex(x if kind == "channel" else web / 2, -0.3 * y * up)
        width_mark(sheet, face - web, face, name)
    if name := item.name("flange"):
        dimension(sheet, complex(x, (y - flange) * up), complex(x, y * up), name, through=x + 9)
    return y


def _right_half(kind: str, x: float, y: float, web: float, flange: float) -> list[Point]:
    """From the top right corner down."""
    under = y - flange
    corners = {
        "rectangle": [(x, -y)],
        "channel": [(x, -y), (x - web, -y), (x - web, under)],
        "T": [(x, under), (web / 2, under), (web / 2, -y)],
        "I": [(x, under), (web / 2, under), (web / 2, -under), (x, -under), (x, -y)],
    }[kind]
    return [complex(*corner) for corner in [(x, y), *corners]]
