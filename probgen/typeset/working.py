"""Any formula worked out on one line, for solutions that have equations of their own."""

from probgen.formula.numbers import KEY_FIGURES
from probgen.formula.tree import Expr
from probgen.formula.units import Unit
from probgen.typeset.context import Context
from probgen.typeset.formulas import arithmetic
from probgen.typeset.reasons import without_cases
from probgen.typeset.substitution import reaching, worked_out
from probgen.typeset.tree import QUAD, THEREFORE, Math, equation, joined, row

__all__ = ["Context", "because", "substituted", "worked"]


def worked(
    symbol: Math, node: Expr, unit: Unit, context: Context, figures: int = KEY_FIGURES
) -> Math:
    """`symbol = formula = numbers = result`, after the comparisons that select the formula."""
    node, why = without_cases(node, context)
    return because(why, equation(symbol, *worked_out(node, unit, context, figures)))


def substituted(node: Expr, unit: Unit, context: Context) -> Math:
    """The numbers alone, such that they give the formula's value in `unit`."""
    node, _ = without_cases(node, context)
    work, _ = reaching(node, context.value(node), unit, context, KEY_FIGURES, directly=True)
    return arithmetic(work.tree, context.language)


def because(reasons: list[Math], conclusion: Math) -> Math:
    return row(joined(row(";", QUAD), reasons), THEREFORE, conclusion) if reasons else conclusion
