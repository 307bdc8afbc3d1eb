"""Text, formulas and drawings as Typst code. All text is written as strings, never as markup.

Reading SVG would take half of Typst's time, so it only keeps a rectangle free for each plate.
"""

from collections.abc import Iterable
from itertools import groupby

from markupsafe import Markup

from probgen.drawing.drawing import Drawing
from probgen.render.blocks import Line
from probgen.render.document import Document
from probgen.render.engines.typst_file import colour_of
from probgen.render.plates import Plate, display_plate, drawing_plate, inline_plate
from probgen.render.setting import Setter, can_break
from probgen.typeset.inline import spans
from probgen.typeset.tree import Math

_ESCAPES = (("\\", "\\\\"), ('"', '\\"'), ("\r", ""), ("\t", " "), ("\n", "\\n"))


def quoted(text: str) -> str:
    for sign, escape in _ESCAPES:
        text = text.replace(sign, escape)
    return f'"{text}"'


class TypstSetter(Setter):
    def __init__(self, document: Document) -> None:
        super().__init__(document.language, document.font_size)
        self.plates: list[Plate] = []

    def _words(self, text: Line, size: float) -> Markup:
        pieces = ((p,) if isinstance(p, str) else self._inline(p, size) for p in text)
        return _code(piece for several in pieces for piece in several)

    def formula(self, math: Math, width: float) -> Markup:
        plate = display_plate(math, width, self.size, self.language)
        return Markup(f"#formula(rect({self._room(plate)}))")

    def drawing(self, drawing: Drawing, width: float) -> Markup:
        return Markup(f"#drawing(rect({self._room(drawing_plate(drawing, width))}))")

    def _inline(self, math: Math, size: float) -> tuple[str, ...]:
        if (parts := spans(math)) is None:
            plate = inline_plate(math, size)
            return (_Call(f"#box(baseline:{plate.depth:.2f}pt,rect({self._room(plate)}));"),)
        names = {"sub": "below", "sup": "above"}
        pieces = tuple(
            t if at == "base" else _Call(f"#{names[at]}({quoted(t)});") for t, at in parts
        )
        return (_Call(f"#box[{_code(pieces)}];"),) if can_break(parts) else pieces

    def _room(self, plate: Plate) -> str:
        self.plates.append(plate)
        size = f"width:{plate.width * plate.scale:.2f}pt,height:{plate.height * plate.scale:.2f}pt"
        return f"{size},fill:{colour_of(len(self.plates) - 1)},stroke:none,radius:0pt"


class _Call(str):
    """Code among pieces of text."""


def _code(pieces: Iterable[str]) -> Markup:
    # Pieces of text that meet become one string, since Typst takes time over each.
    groups = groupby(pieces, lambda piece: isinstance(piece, _Call))
    return Markup(
        "".join("".join(g) if is_code else f"#{quoted(''.join(g))};" for is_code, g in groups)
    )
