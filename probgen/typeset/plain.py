"""Mathematics as one line of Unicode text, for the terminal, spreadsheets and headings."""

import re

from probgen.typeset.tree import (
    Barred,
    Fenced,
    Fraction,
    Gap,
    Math,
    Root,
    Row,
    Scripts,
    Sign,
    Stack,
    Word,
    items_of,
)

_RAISED = str.maketrans("−0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def plain_text(math: Math) -> str:
    """`σ_d = k_d·Q·l₁/(4·W)`, with the brackets that one line needs."""
    match math:
        case Word(text):
            return text
        case Sign(text):
            return text if text == "·" else f" {text} "
        case Gap():
            return " "
        case Row(items):
            return "".join(map(_item, items, (*items[1:], None)))
        case Scripts(base, below, above):
            return plain_text(base) + _below(below) + _above(above)
        case Fraction(numerator, denominator):
            is_sum = any(isinstance(i, Sign) and i.text != "·" for i in items_of(numerator))
            top = f"({plain_text(numerator)})" if is_sum else plain_text(numerator)
            return f"{top}/{_operand(denominator)}"
        case Root(radicand):
            return "√" + _operand(radicand)
        case Fenced(body, left, right):
            return left + plain_text(body) + right
        case Barred(base):
            return "".join(letter + "\u0304" for letter in plain_text(base))
        case Stack(lines):
            return " ".join(plain_text(line).strip() for line in lines)


def _item(math: Math, following: Math | None) -> str:
    # Without brackets, "a/b c" could be read as a/(b c).
    factor_follows = following is not None and not isinstance(following, Sign | Word)
    if isinstance(math, Fraction) and (factor_follows or following == Sign("·")):
        return f"({plain_text(math)})"
    return plain_text(math)


def _operand(math: Math) -> str:
    compound = isinstance(math, Row | Fraction | Stack)
    return f"({plain_text(math)})" if compound else plain_text(math)


def _below(index: Math | None) -> str:
    text = plain_text(index) if index else ""
    return text.translate(_LOWERED) if re.fullmatch("[0-9]*", text) else "_" + text


def _above(power: Math | None) -> str:
    if power is None:
        return ""
    text = plain_text(power)
    return text.translate(_RAISED) if re.fullmatch("−?[0-9]+", text) else "^" + _operand(power)
