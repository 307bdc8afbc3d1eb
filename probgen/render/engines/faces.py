"""The glyphs of probgen's fonts, by the numbers that a PDF knows them by."""

from dataclasses import dataclass
from functools import cache

from fontTools.ttLib import TTFont

from probgen.typeset.fonts import font_files


@dataclass(frozen=True, slots=True)
class Face:
    glyphs: dict[str, int]  # the glyph's number for each character
    widths: tuple[int, ...]  # by that number; all lengths are in thousandths of an em
    bounds: tuple[int, ...]  # of all its glyphs: left, bottom, right, top


@cache
def face(family: str) -> Face:
    with TTFont(font_files()[family], lazy=True) as font:
        numbers, head = font.getReverseGlyphMap(), font["head"]
        scale = 1000 / head.unitsPerEm
        return Face(
            {chr(code): numbers[name] for code, name in font.getBestCmap().items()},
            tuple(round(font["hmtx"][name][0] * scale) for name in font.getGlyphOrder()),
            tuple(round(edge * scale) for edge in (head.xMin, head.yMin, head.xMax, head.yMax)),
        )
