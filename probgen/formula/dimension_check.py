"""Finds the dimension of a formula, and refuses one whose parts do not fit together."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import Literal, TypeAlias

from probgen.errors import ProbgenError, suggest
from probgen.formula.dimension import NONE, Dimension
from probgen.formula.evaluation import Undefined, evaluate
from probgen.formula.functions import FUNCTIONS
from probgen.formula.source_text import source_text
from probgen.formula.tree import (
    Binary,
    Call,
    Cases,
    Comparison,
    Expr,
    Logic,
    Name,
    Negative,
    Number,
    Reading,
    names_in,
)

# A bare 0 fits every dimension, so `x > 0` and `max(x, 0)` need no unit.
Kind: TypeAlias = Dimension | Literal["zero", "condition"]
Dimensions = Mapping[str, Dimension]


def kind_of(node: Expr, known: Dimensions) -> Kind:
    match node:
        case Number(quantity):
            return quantity.unit.dimension if quantity.value or quantity.unit.terms else "zero"
        case Name(name):
            if name not in known:
                raise ProbgenError(f"'{name}' is not a given or a step", fix=suggest(name, known))
            return known[name]
        case Negative(operand):
            return _number(operand, known)
        case Binary("+" | "-" as sign, left, right):
            return _common((left, right), known, "add" if sign == "+" else "subtract")
        case Binary("^", base, exponent):
            return _power(base, exponent, known)
        case Binary(sign, left, right):
            a, b = _number(left, known), _number(right, known)
            if isinstance(a, str) or isinstance(b, str):
                return "zero"
            return a * b if sign == "*" else a / b
        case Call():
            return _call(node, known)
        case Reading(_, inputs, dimension):
            for part in inputs:
                kind_of(part, known)
            return dimension
        case Comparison(_, operands):
            _common(operands, known, "compare")
        case Logic(_, operands):
            for operand in operands:
                expect(operand, known, "condition")
        case Cases(conditions, results, otherwise):
            for condition in conditions:
                expect(condition, known, "condition")
            return _common(results + ((otherwise,) if otherwise else ()), known, "choose between")
    return "condition"


def expect(node: Expr, known: Dimensions, wanted: Kind) -> None:
    found = kind_of(node, known)
    if found != wanted and not (found == "zero" and wanted != "condition"):
        raise ProbgenError(f"{_described(node, found)}, but {_called(wanted)} is needed here")


def _called(kind: Kind) -> str:
    if isinstance(kind, Dimension):
        return str(kind)
    return "a condition" if kind == "condition" else "a number"


def _described(node: Expr, kind: Kind) -> str:
    return f"'{source_text(node)}' is {_called(kind)}"


def _number(node: Expr, known: Dimensions) -> Kind:
    if (kind := kind_of(node, known)) == "condition":
        raise ProbgenError(
            f"{_described(node, kind)}, but a number is needed here",
            fix="Write 'a if condition else b'.",
        )
    return kind


def _common(nodes: Sequence[Expr], known: Dimensions, verb: str) -> Kind:
    kinds = [(node, kind) for node in nodes if (kind := _number(node, known)) != "zero"]
    for node, kind in kinds[1:]:
        if kind != kinds[0][1]:
            bare = any(isinstance(part, Number) and k == NONE for part, k in kinds)
            raise ProbgenError(
                f"cannot {verb} different dimensions: {_described(*kinds[0])}, "
                f"and {_described(node, kind)}",
                fix="A number takes its unit in square brackets: 60[MPa]." if bare else "",
            )
    return kinds[0][1] if kinds else "zero"


def _power(base: Expr, exponent: Expr, known: Dimensions) -> Kind:
    expect(exponent, known, NONE)
    kind = _number(base, known)
    if isinstance(kind, str) or kind == NONE:
        return NONE
    if names_in(exponent):
        raise ProbgenError(f"{_described(base, kind)}, so its power must be a fixed number")
    try:
        return kind ** Fraction(evaluate(exponent)).limit_denominator(1000)
    except Undefined as error:
        raise ProbgenError(f"the power '{source_text(exponent)}' has no value: {error}") from None


def _call(call: Call, known: Dimensions) -> Kind:
    name, arguments = call.function, call.arguments
    if name not in FUNCTIONS:
        fix = f"To multiply, write {name}*(...)." if name in known else suggest(name, FUNCTIONS)
        raise ProbgenError(f"'{name}' is not a function", fix=fix)
    if name in ("min", "max"):
        if len(arguments) < 2:
            raise ProbgenError(f"{name} takes two or more values")
        return _common(arguments, known, "compare")
    if len(arguments) != (2 if name == "atan2" else 1):
        raise ProbgenError(
            f"{name} takes {'two values' if name == 'atan2' else 'one value'}",
            fix="In a formula, write decimals with a point: 0.5." if len(arguments) > 1 else "",
        )
    kind = _common(arguments, known, "compare")
    if name == "abs":
        return kind
    if name == "sqrt":
        return kind if isinstance(kind, str) else kind ** Fraction(1, 2)
    if name != "atan2" and kind not in (NONE, "zero"):
        rounding = f"To round to millimetres, write {name}(x/1[mm])*1[mm]."
        raise ProbgenError(
            f"{name} takes a plain number or an angle, but {_described(arguments[0], kind)}",
            fix=rounding if name in ("ceil", "floor") else "",
        )
    return NONE
