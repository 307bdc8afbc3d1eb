"""A formula, the same with numbers, and its result, such that a calculator agrees."""

from collections.abc import Iterator
from decimal import Decimal

from probgen.formula.evaluation import Undefined
from probgen.formula.numbers import KEY_FIGURES, significant
from probgen.formula.tree import Call, Expr, Name, Negative, Number, Reading, walk
from probgen.formula.units import Unit
from probgen.typeset.context import ALL_FIGURES, Context
from probgen.typeset.formulas import arithmetic, formula
from probgen.typeset.numbers import number, result, rounded, with_unit
from probgen.typeset.plain import plain_text
from probgen.typeset.tree import ABOUT, Math, row
from probgen.typeset.working_units import Calculation, calculation, exponent_of

# A result that lies on a half, or is zero, may be out of reach of any number of figures.
_FIGURES_WORTH_TRYING = 6


def worked_out(node: Expr, unit: Unit, context: Context, figures: int = KEY_FIGURES) -> list[Math]:
    """The sides of `formula = numbers = result`, less those that would say nothing new."""
    language, si = context.language, context.value(node)
    final = result(si / unit.factor, unit, language, figures)
    if _is_read_off(node):
        return [final]
    has_symbols = not any(isinstance(part, Reading) for part in walk(node))
    sides = [formula(node, context.notation, language)] if has_symbols else []
    if isinstance(node, Number) and not si:
        return [final]
    if isinstance(node, Name | Number):
        own = context.unit(node.name) if isinstance(node, Name) else node.quantity.unit
        if _differs_by_a_prefix(own, unit):
            return [*sides, result(si / own.factor, own, language, figures), final]
    work, shown = reaching(node, unit, context, figures)
    numbers = arithmetic(work.tree, language)
    if shown is None:
        return [*sides, row(numbers, ABOUT, final)]
    reached = with_unit(number(shown, language), work.unit, language)
    written = plain_text(numbers)
    if sides and plain_text(sides[0]) == written:  # a formula of plain numbers
        sides = []
    if written not in (plain_text(number(shown, language)), plain_text(reached)):
        sides.append(numbers)
    if len(shown.as_tuple().digits) > figures:
        return [*sides, row(reached, ABOUT, final)]
    return [*sides, reached, final]


def reaching(
    node: Expr, unit: Unit, context: Context, figures: int, directly: bool = False
) -> tuple[Calculation, Decimal | None]:
    """The calculation with the fewest figures that gives the result, and that result."""
    si = context.value(node)

    def attempts(most: int) -> Iterator[Calculation]:
        for digits in range(KEY_FIGURES, most + 1):
            yield calculation(context.with_values(node, digits, unit), unit, directly)

    exact = significant(si / unit.factor, ALL_FIGURES).normalize().as_tuple().digits
    on_a_half = len(exact) == figures + 1 and exact[-1] == 5
    goals = [(figures, _FIGURES_WORTH_TRYING if on_a_half or not si else ALL_FIGURES)]
    for wanted, most in goals + [(figures + 1, ALL_FIGURES)] * on_a_half:
        for work in attempts(most):
            target = rounded(si / work.unit.factor, wanted)
            if _gives(work, target, wanted):
                return work, target
    return next(attempts(KEY_FIGURES)), None


def _gives(work: Calculation, target: Decimal, figures: int) -> bool:
    try:
        return significant(work.value(), figures) == target
    except Undefined:  # Rounding can make a small difference zero, or negative under a root.
        return False


def _is_read_off(node: Expr) -> bool:
    match node:
        case Negative(inner) | Call("abs", (inner,)):
            return _is_read_off(inner)
    return isinstance(node, Reading)


def _differs_by_a_prefix(own: Unit, wanted: Unit) -> bool:
    return exponent_of(own.factor / wanted.factor) is not None
