"""The value of a step, as keys, solutions and feedback all print it."""

import re

from probgen.bank.problem import Step
from probgen.bank.text import Inline
from probgen.formula.numbers import KEY_FIGURES
from probgen.formula.tree import Name
from probgen.language import Language
from probgen.typeset.context import ALL_FIGURES
from probgen.typeset.formulas import formula
from probgen.typeset.numbers import result, table_row
from probgen.typeset.plain import slashed
from probgen.typeset.tree import WORD_SPACE, Math, Word, row


def figures_of(step: Step) -> int:
    """Counts and standard sizes are exact, and so are printed in full."""
    return max(KEY_FIGURES, step.tolerance.digits or 0) if step.kind == "real" else ALL_FIGURES


def answer(step: Step, si: float, language: Language) -> Math:
    """A number with its unit, the words of a verdict, or the number of a table's row."""
    if step.kind == "row":
        return table_row(step.choice(si).key, language)
    if not step.choices:
        return result(si / step.unit.factor, step.unit, language, figures_of(step))
    parts: list[Math] = []
    for piece in step.choice(si).words.pieces(language) or (step.choice(si).key,):
        if isinstance(piece, str):
            parts += [WORD_SPACE if t.isspace() else Word(t) for t in re.findall(r"\s+|\S+", piece)]
        else:
            node = piece.formula if isinstance(piece, Inline) else Name(piece.name)
            parts.append(slashed(formula(node, {}, language)))
    return row(*parts)
