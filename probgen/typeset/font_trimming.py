"""Cuts a font down to the glyphs in use, and measures them."""

import struct
from collections.abc import Iterable, Mapping
from io import BytesIO
from pathlib import Path

from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.subset import Options, Subsetter
from fontTools.ttLib import TTFont

_INDEX_SIZE, _INDEX_DROP = 0.72, 0.18  # in ems, as templates/blocks.css sets a subscript


def trim(
    source: Path, codes: Iterable[int], family: str, lowered: Mapping[str, str]
) -> tuple[bytes, bytes]:
    """The font with only these characters, renamed: as TrueType and as WOFF.

    The first also has each letter of `lowered` as a subscript, under the character given there.
    """
    options = Options(hinting=False, layout_features=["kern"], notdef_outline=True)
    options.drop_tables += ["MATH", "GSUB"]
    options.name_IDs += [13, 14]  # The licence goes wherever the font does.
    with TTFont(source, recalcTimestamp=False) as font:
        subsetter = Subsetter(options)
        subsetter.populate(unicodes=codes)
        subsetter.subset(font)
        for record in font["name"].names:
            if record.nameID in (1, 3, 4, 6):
                record.string = family.replace(" ", "") if record.nameID == 6 else family
        # A mathematics font reserves room for its tallest brackets, which are gone now.
        font["OS/2"].usWinAscent, font["OS/2"].usWinDescent = 950, 300
        truetype, woff = BytesIO(), BytesIO()
        font.flavor = "woff"
        font.save(woff)
        font.flavor = None
        _add_subscripts(font, lowered)
        font.save(truetype)
    return truetype.getvalue(), woff.getvalue()


def _add_subscripts(font: TTFont, lowered: Mapping[str, str]) -> None:
    names, outlines = dict(font.getBestCmap()), font.getGlyphSet()
    placing = (_INDEX_SIZE, 0, 0, _INDEX_SIZE, 0, -_INDEX_DROP * font["head"].unitsPerEm)
    for letter, character in lowered.items():
        model, name = names[ord(letter)], f"uni{ord(character):04X}"
        pen = TTGlyphPen(outlines)
        pen.addComponent(model, placing)
        font["glyf"][name] = pen.glyph(componentFlags=0)
        font["hmtx"][name] = tuple(round(length * _INDEX_SIZE) for length in font["hmtx"][model])
        for table in font["cmap"].tables:
            if table.format in (4, 12):
                table.cmap[ord(character)] = name
    font.setGlyphOrder(font["glyf"].glyphOrder)


def measure(truetype: bytes) -> dict[str, list[float]]:
    """Each character's advance, height, depth and right edge, in ems."""
    font = TTFont(BytesIO(truetype))
    em, outlines, starts = font["head"].unitsPerEm, font.reader["glyf"], font["loca"]
    sizes = {}
    for code, name in font.getBestCmap().items():
        index = font.getGlyphID(name)
        # An outline starts with its bounds; decoding all of it would take ten times as long.
        header = outlines[starts[index] : starts[index + 1]][:10] or bytes(10)
        _, _, bottom, right, top = struct.unpack(">5h", header)
        lengths = (font["hmtx"][name][0], top, -bottom, right)
        sizes[chr(code)] = [round(length / em, 3) for length in lengths]
    return sizes
