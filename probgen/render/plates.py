"""Formulas and drawings that probgen lays out itself, so that an engine only finds them room."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache

from probgen.drawing.drawing import Drawing, Lettering
from probgen.drawing.paths import Path
from probgen.language import Language
from probgen.render.blocks import Item, Line
from probgen.render.document import MM
from probgen.typeset.boxes import Box, beside
from probgen.typeset.breaking import break_lines
from probgen.typeset.layout import lay_out
from probgen.typeset.tree import Math, row

# In ems: the least room above and below a baseline, and the space between two lines.
_ASCENT, _DESCENT, _LEADING = 0.75, 0.25, 0.45
_LINE, _BASELINE = 1.3, 0.9  # in ems: the height of a line of text, and where its baseline is
_UNDER_LEAD, _BETWEEN_ITEMS = 0.32, 0.12
ITEM_INDENT = 9 * MM
_NEEDS_SHAPING = re.compile("[\n\u0300-\u036f\u0590-\u1cff]")  # line ends, accents, cursive scripts
_CELL_PADDING = 3.5  # points, at each side
_TALLEST_DRAWING = 600.0  # points; with a heading and a caption it fits on a Letter page


@dataclass(frozen=True, slots=True, eq=False)
class Plate:
    """In points from the top left corner. On the page it takes `scale` times its size."""

    width: float
    height: float
    paths: tuple[Path, ...]
    lettering: tuple[Lettering, ...]
    depth: float = 0.0  # how far it hangs below the baseline of a line of text
    scale: float = 1.0

    @property
    def text(self) -> str:
        return "".join(run.text for piece in self.lettering for run in piece.box.runs)


def inline_plate(math: Math, size: float) -> Plate:
    box = lay_out(math)
    height, depth = box.height * size, box.depth * size
    lettering = Lettering(box, 0.0, height, size, False)
    return Plate(box.width * size, height + depth, (), (lettering,), depth)


def display_plate(math: Math, width: float, size: float, language: Language) -> Plate:
    """A formula on as many lines of this width as it needs."""
    boxes = break_lines(math, round(width / size, 2), language)
    lettering, y = [], -_LEADING * size
    for box in boxes:
        y += (_LEADING + max(box.height, _ASCENT)) * size
        lettering.append(Lettering(box, 0.0, y, size, False))
        y += max(box.depth, _DESCENT) * size
    return Plate(max(box.width for box in boxes) * size, y, (), tuple(lettering))


def step_plate(leads: Sequence[Line], formula: Plate, indent: float, size: float) -> Plate:
    """Lines of text, and under them a formula that is set in by `indent`."""
    lettering, y = [], 0.0
    for lead in leads:
        lettering.append(Lettering(_text_box(lead), 0.0, y + _BASELINE * size, size, False))
        y += (_LINE + _UNDER_LEAD) * size
    width = max([formula.width + indent, *(line.box.width * size for line in lettering)])
    lettering += (line._replace(x=line.x + indent, y=line.y + y) for line in formula.lettering)
    return Plate(width, formula.height + y, (), tuple(lettering))


def list_plate(items: Sequence[Item], size: float) -> Plate:
    """Items of one line each, placed as the stylesheets place them."""
    pitch = (_LINE + _BETWEEN_ITEMS) * size
    lettering = tuple(
        Lettering(_text_box(text), x, place * pitch + _BASELINE * size, size, False)
        for place, item in enumerate(items)
        for x, text in ((1 * MM, (item.label,)), (ITEM_INDENT, item.text))
    )
    width = max(line.x + line.box.width * size for line in lettering)
    return Plate(width, len(items) * pitch - _BETWEEN_ITEMS * size, (), lettering)


@lru_cache(maxsize=1024)
def _text_box(text: Line) -> Box:
    return beside(lay_out(row(part)) for part in text)


def is_one_line(text: Line, width: float, size: float) -> bool:
    """Whether it fits, and needs nothing of an engine: no more room, and no joining of letters."""
    words = "".join(part for part in text if isinstance(part, str))
    box = _text_box(text)
    is_low = box.height <= _BASELINE and box.depth <= _LINE - _BASELINE
    return is_low and box.width * size <= width and not _NEEDS_SHAPING.search(words)


def cells_plate(cells: Sequence[Line], widths: Sequence[float], align: str, size: float) -> Plate:
    """A row of a table, in columns of these widths."""
    lettering, left = [], 0.0
    for cell, width, side in zip(cells, widths, align, strict=True):
        box = _text_box(cell)
        spare = width - 2 * _CELL_PADDING - box.width * size
        x = left + _CELL_PADDING + spare * "lcr".index(side) / 2
        lettering.append(Lettering(box, x, _BASELINE * size, size, False))
        left += width
    return Plate(left, _LINE * size, (), tuple(lettering))


@lru_cache(maxsize=32)
def drawing_plate(drawing: Drawing, width: float) -> Plate:
    scale = drawing_scale(drawing, width)
    return Plate(drawing.width, drawing.height, drawing.paths, drawing.lettering, scale=scale)


def drawing_scale(drawing: Drawing, width: float) -> float:
    return min(1.0, width / drawing.width, _TALLEST_DRAWING / drawing.height)


def plate_text(plates: Iterable[Plate]) -> str:
    return "".join(plate.text for plate in plates)
