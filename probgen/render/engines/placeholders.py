"""What both engines are given in place of a formula or a drawing: room for its plate.

WeasyPrint has no mathematics, and either engine would spend most of its time on reading SVG.
"""

from abc import abstractmethod
from collections.abc import Iterable, Sequence
from typing import Literal

from markupsafe import Markup

from probgen.drawing.drawing import Drawing
from probgen.render.blocks import Block, Equations, Items, Line, Paragraph, Table
from probgen.render.document import Document
from probgen.render.plates import (
    ITEM_INDENT,
    Plate,
    cells_plate,
    display_plate,
    drawing_plate,
    is_one_line,
    list_plate,
    step_plate,
)
from probgen.render.setting import TABLE_TYPE, Cell, Setter
from probgen.typeset.tree import Math

Use = Literal["formula", "step", "listing", "drawing", "cells", "inline"]
_LONGEST_LIST = 10  # A plate cannot run on to the next page.


class Placeholders(Setter):
    def __init__(self, document: Document, restyled: bool) -> None:
        """If it is `restyled` by a teacher's templates, all running text is left to the engine."""
        super().__init__(document.language, document.font_size)
        self._sets_lines = document.kind == "solution" and not restyled
        self.plates: list[Plate] = []

    def formula(self, math: Math, width: float) -> Markup:
        return self.room("formula", display_plate(math, width, self.size, self.language))

    def ready(self, blocks: Sequence[Block], width: float) -> Iterable[Block | Markup]:
        """Most of a solution is single lines, and an engine takes long over each."""
        if not self._sets_lines:
            yield from blocks
            return
        leads: list[Line] = []
        for block in blocks:
            match block:
                case Paragraph(text, "lead") if is_one_line(text, width, self.size):
                    leads.append(text)
                    continue
                case Equations((first, *rest), label) if is_one_line(label, width, self.size):
                    formula = display_plate(first, width - self.indent, self.size, self.language)
                    above = [*leads, label] if label else leads
                    yield self.room("step", step_plate(above, formula, self.indent, self.size))
                    yield from (self.formula(math, width - self.indent) for math in rest)
                case _:
                    yield from (Paragraph(text, "lead") for text in leads)
                    yield self._listed(block, width) if isinstance(block, Items) else block
            leads = []
        yield from (Paragraph(text, "lead") for text in leads)

    def _listed(self, block: Items, width: float) -> Items | Markup:
        room, items = width - ITEM_INDENT, block.items
        plain = all(not item.box and is_one_line(item.text, room, self.size) for item in items)
        if plain and 0 < len(items) <= _LONGEST_LIST:
            return self.room("listing", list_plate(items, self.size))
        return block

    def drawing(self, drawing: Drawing, width: float) -> Markup:
        return self.room("drawing", drawing_plate(drawing, width))

    def cells(self, table: Table, row: Sequence[Line]) -> list[Cell]:
        first = table.one_line_from
        if first is None or first >= len(row):
            return super().cells(table, row)
        size = self.size * TABLE_TYPE
        plate = cells_plate(row[first:], table.widths[first:], table.align[first:], size)
        rest = Cell(self.room("cells", plate), "", len(row) - first)
        return [*super().cells(table, row[:first]), rest]

    def room(self, use: Use, plate: Plate) -> Markup:
        self.plates.append(plate)
        width, height = (f"{side * plate.scale:.2f}pt" for side in (plate.width, plate.height))
        return Markup(self._room(use, len(self.plates) - 1, width, height))

    @abstractmethod
    def _room(self, use: Use, number: int, width: str, height: str) -> str: ...
