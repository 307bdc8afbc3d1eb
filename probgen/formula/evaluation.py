"""Evaluates trees on SI values. A condition gives 1 or 0."""

import math
from collections.abc import Callable, Mapping
from operator import itemgetter

from probgen.formula.functions import CONSTANTS, FUNCTIONS, RELATIONS, add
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
    children,
)

Values = Mapping[str, float]
Evaluator = Callable[[Values], float]


class Undefined(ArithmeticError):
    """A formula has no finite real value for these inputs."""


def evaluator(tree: Expr) -> Evaluator:
    """Prepare a tree for many evaluations. The values passed must include the constants."""
    inner = _prepare(tree)

    def run(values: Values) -> float:
        try:
            result = inner(values)
        except ZeroDivisionError:
            raise Undefined("it divides by zero") from None
        except OverflowError:
            raise Undefined("it is too large") from None
        except ValueError:
            raise Undefined("a root, logarithm or angle in it has no real value") from None
        if not math.isfinite(result):
            raise Undefined("it is too large")
        return result + 0.0

    return run


def evaluate(tree: Expr, values: Values | None = None) -> float:
    return evaluator(tree)({**CONSTANTS, **(values or {})})


def _prepare(node: Expr) -> Evaluator:
    if isinstance(node, Binary):
        return _binary(node.operator, _prepare(node.left), _prepare(node.right))
    if isinstance(node, Number):
        constant = node.quantity.si
        return lambda _: constant
    parts = [_prepare(child) for child in children(node)]
    match node:
        case Name(name):
            return itemgetter(name)
        case Negative():
            return lambda values: -parts[0](values)
        case Call(name):
            return _applied(FUNCTIONS[name], parts)
        case Reading():
            return _applied(node.compute, parts)
        case Comparison(relations):
            links = list(zip(map(RELATIONS.__getitem__, relations), parts, parts[1:], strict=False))
            return lambda values: all(holds(a(values), b(values)) for holds, a, b in links)
        case Logic("not"):
            return lambda values: not parts[0](values)
        case Logic(operator):
            combine = all if operator == "and" else any
            return lambda values: combine(part(values) for part in parts)
        case Cases(conditions):
            count = len(conditions)
            return _cases(parts[:count], parts[count:])


def _binary(operator: str, left: Evaluator, right: Evaluator) -> Evaluator:
    match operator:
        case "+":
            return lambda values: add(left(values), right(values))
        case "-":
            return lambda values: add(left(values), -right(values))
        case "*":
            return lambda values: left(values) * right(values)
        case "/":
            return lambda values: left(values) / right(values)
    return lambda values: math.pow(left(values), right(values))


def _applied(function: Callable[..., float], parts: list[Evaluator]) -> Evaluator:
    if len(parts) == 1:
        (only,) = parts
        return lambda values: function(only(values))
    return lambda values: function(*[part(values) for part in parts])


def _cases(conditions: list[Evaluator], results: list[Evaluator]) -> Evaluator:
    def choose(values: Values) -> float:
        for condition, result in zip(conditions, results, strict=False):
            if condition(values):
                return result(values)
        if len(results) == len(conditions):
            raise Undefined("none of its alternatives meets the condition")
        return results[-1](values)

    return choose
