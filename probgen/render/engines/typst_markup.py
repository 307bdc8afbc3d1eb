"""Text, formulas and drawings as Typst code. All text is written as strings, never as markup."""

from collections.abc import Iterable
from functools import lru_cache
from itertools import groupby

from markupsafe import Markup

from probgen.drawing.drawing import Drawing
from probgen.render.blocks import Line
from probgen.render.document import Document
from probgen.render.plates import Plate, display_plate, drawing_scale, inline_plate
from probgen.render.setting import Setter, can_break
from probgen.typeset.fonts import FAMILIES
from probgen.typeset.inline import spans
from probgen.typeset.svg import svg_elements
from probgen.typeset.tree import Math

_ESCAPES = (("\\", "\\\\"), ('"', '\\"'), ("\r", ""), ("\t", " "), ("\n", "\\n"))
_BLEED = 1.0  # points; ink may pass a plate's edge by a hair, and a picture is clipped at its own


def quoted(text: str) -> str:
    for sign, escape in _ESCAPES:
        text = text.replace(sign, escape)
    return f'"{text}"'


class TypstSetter(Setter):
    def __init__(self, document: Document) -> None:
        super().__init__(document.language, document.font_size)

    def _words(self, text: Line, size: float) -> Markup:
        pieces = ((p,) if isinstance(p, str) else _inline(p, size) for p in text)
        return _code(piece for several in pieces for piece in several)

    def formula(self, math: Math, width: float) -> Markup:
        return Markup(f"#formula({_picture(display_plate(math, width, self.size, self.language))})")

    def drawing(self, drawing: Drawing, width: float) -> Markup:
        shown = drawing.width * drawing_scale(drawing, width)
        return Markup(f"#drawing({_image(drawing.svg, shown)})")


class _Call(str):
    """Code among pieces of text."""


def _code(pieces: Iterable[str]) -> Markup:
    # Pieces of text that meet become one string, since Typst takes time over each.
    groups = groupby(pieces, lambda piece: isinstance(piece, _Call))
    return Markup(
        "".join("".join(g) if is_code else f"#{quoted(''.join(g))};" for is_code, g in groups)
    )


@lru_cache(maxsize=4096)
def _inline(math: Math, size: float) -> tuple[str, ...]:
    if (parts := spans(math)) is None:
        plate = inline_plate(math, size)
        return (_Call(f"#box(baseline: {plate.depth:.2f}pt, {_picture(plate)});"),)
    names = {"sub": "below", "sup": "above"}
    pieces = tuple(t if at == "base" else _Call(f"#{names[at]}({quoted(t)});") for t, at in parts)
    return (_Call(f"#box[{_code(pieces)}];"),) if can_break(parts) else pieces


def _picture(plate: Plate) -> str:
    width, height = plate.width + 2 * _BLEED, plate.height + 2 * _BLEED
    inside = "".join(svg_elements(box, x, y, size) for box, x, y, size, _ in plate.lettering)
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" font-family="{FAMILIES}" '
        f'viewBox="{-_BLEED} {-_BLEED} {width:.2f} {height:.2f}">{inside}</svg>'
    )
    return f"pad({-_BLEED}pt, {_image(svg, width)})"


def _image(svg: str, width: float) -> str:
    return f'image(bytes({quoted(svg)}), format: "svg", width: {width:.2f}pt)'
