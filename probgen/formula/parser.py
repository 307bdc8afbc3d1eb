"""Formula text to a tree. Nothing in a formula is ever run as code."""

import re
from decimal import Decimal
from functools import lru_cache
from typing import Literal, cast

from probgen.errors import ProbgenError
from probgen.formula.quantity import Quantity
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
    Operator,
    Relation,
)
from probgen.formula.units import ONE, parse_unit

MAX_LENGTH = 2000
MAX_NESTING = 30
MAX_OPERATIONS = 200

NAME = r"[^\W\d]\w*"
KEYWORDS = ("and", "or", "not", "if", "else")
_TOKEN = re.compile(
    rf"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{{1,2}})?|{NAME}|\[[^\]]*\]|[<>=!]=|\S"
)
_RELATIONS = ("<", "<=", ">", ">=", "==", "=", "!=")
_TYPOGRAPHIC = {"−": "-", "·": "*", "×": "*", "≤": "<=", "≥": ">=", "≠": "!=", "**": "^"}
_TYPOGRAPHIC |= {"²": "^2", "³": "^3", "⁴": "^4", "π": " pi "}


@lru_cache(maxsize=4096)
def parse_formula(text: str) -> Expr:
    if len(text) > MAX_LENGTH:
        raise ProbgenError(
            f"the formula is longer than {MAX_LENGTH} characters", fix="Split it into steps."
        )
    return _Parser(text).whole()


class _Parser:
    """Recursive descent: each method reads one level of precedence, loosest first."""

    def __init__(self, text: str) -> None:
        self.text = " ".join(text.split())
        for sign, meaning in _TYPOGRAPHIC.items():
            text = text.replace(sign, meaning)
        self.tokens: list[str] = _TOKEN.findall(text)
        self.position = 0
        self.nesting = 0
        if sum(token in ("+", "-", "*", "/", "^", "if") for token in self.tokens) > MAX_OPERATIONS:
            raise self.error(
                f"it has more than {MAX_OPERATIONS} operations", "Split it into steps."
            )

    def error(self, cause: str, fix: str = "") -> ProbgenError:
        shown = self.text if len(self.text) <= 100 else self.text[:100] + "…"
        return ProbgenError(f"cannot read the formula '{shown}': {cause}", fix=fix)

    def peek(self) -> str:
        return self.tokens[self.position] if self.position < len(self.tokens) else ""

    def take(self, *wanted: str) -> str:
        if (token := self.peek()) not in wanted:
            return ""
        self.position += 1
        return token

    def expect(self, wanted: str) -> None:
        if not self.take(wanted):
            raise self.unexpected() if self.peek() else self.error(f"'{wanted}' is missing")

    def unexpected(self) -> ProbgenError:
        token = self.peek()
        if not token:
            return self.error("it ends too soon")
        fix = ""
        if token == ",":
            fix = "In a formula, write decimals with a point: 0.5."
        elif token.startswith("["):
            fix = "A unit in square brackets goes right after a number: 60[MPa]."
        elif token == "(" or token[0].isalnum():
            fix = "Write * for every multiplication, and a unit in square brackets: 60[MPa]."
        return self.error(f"'{token}' is not expected there", fix)

    def descend(self) -> None:
        self.nesting += 1
        if self.nesting > MAX_NESTING:
            raise self.error(f"it is nested more than {MAX_NESTING} deep", "Split it into steps.")

    def whole(self) -> Expr:
        tree = self.cases()
        if self.peek():
            raise self.unexpected()
        return tree

    def cases(self) -> Expr:
        conditions, results = [], []
        last = self.logic("or")
        while self.take("if"):
            results.append(last)
            conditions.append(self.logic("or"))
            self.expect("else")
            last = self.logic("or")
        return Cases(tuple(conditions), tuple(results), last) if conditions else last

    def logic(self, operator: Literal["and", "or"]) -> Expr:
        operands: list[Expr] = []
        while not operands or self.take(operator):
            operands.append(self.logic("and") if operator == "or" else self.negation())
        return Logic(operator, tuple(operands)) if len(operands) > 1 else operands[0]

    def negation(self) -> Expr:
        if not self.take("not"):
            return self.comparison()
        self.descend()
        operand = self.negation()
        self.nesting -= 1
        return Logic("not", (operand,))

    def comparison(self) -> Expr:
        operands, relations = [self.sum()], []
        while sign := self.take(*_RELATIONS):
            relations.append(cast(Relation, "==" if sign == "=" else sign))
            operands.append(self.sum())
        return Comparison(tuple(relations), tuple(operands)) if relations else operands[0]

    def sum(self) -> Expr:
        tree = self.product()
        while sign := self.take("+", "-"):
            tree = Binary(cast(Operator, sign), tree, self.product())
        return tree

    def product(self) -> Expr:
        tree = self.signed()
        while sign := self.take("*", "/"):
            tree = Binary(cast(Operator, sign), tree, self.signed())
        return tree

    def signed(self) -> Expr:
        self.descend()
        if sign := self.take("-", "+"):
            tree = Negative(self.signed()) if sign == "-" else self.signed()
        else:
            tree = self.atom()
            if self.take("^"):
                tree = Binary("^", tree, self.signed())
        self.nesting -= 1
        return tree

    def atom(self) -> Expr:
        token = self.peek()
        if self.take("("):
            inner = self.cases()
            self.expect(")")
            return inner
        if re.match(r"\.?[0-9]", token):
            return self.number()
        if not re.fullmatch(NAME, token) or token in KEYWORDS:
            raise self.unexpected()
        self.position += 1
        if not self.take("("):
            return Name(token)
        arguments = [] if self.peek() == ")" else [self.cases()]
        while self.take(","):
            arguments.append(self.cases())
        self.expect(")")
        return Call(token, tuple(arguments))

    def number(self) -> Number:
        digits = self.take(self.peek())
        if len(digits) > 40:
            raise self.error("a number in it is too long")
        unit = ONE
        if self.peek().startswith("[") and self.peek().endswith("]"):
            unit = parse_unit(self.take(self.peek())[1:-1])
        return Number(Quantity(Decimal(digits), unit))
