"""Numbers and quantities as each language prints them."""

from decimal import Decimal
from functools import lru_cache

from probgen.bank.problem import GivenValue
from probgen.formula.numbers import KEY_FIGURES, significant
from probgen.formula.units import Unit
from probgen.language import Language
from probgen.typeset.tree import SPACE, TIMES, Math, Scripts, Word, row

# Numbers from 0.001 up to 99999 are written out; the rest take a power of ten.
_WRITTEN_OUT = range(-3, 5)


@lru_cache(maxsize=4096)
def rounded(value: float, figures: int = KEY_FIGURES) -> Decimal:
    """A result as it is printed: 19.996 is 20.00, but a value that is exactly 20 is 20."""
    digits = significant(value, figures)
    return digits.normalize() if digits == significant(value, 11) else digits


def own_power(value: Decimal) -> int:
    """The power of ten that a number is printed with, or 0 if it is written out."""
    return value.adjusted() if value and value.adjusted() not in _WRITTEN_OUT else 0


@lru_cache(maxsize=8192)
def _number(written: str, language: Language) -> Math:
    value = Decimal(written)
    power = own_power(value)
    digits = f"{value.scaleb(-power) if value else Decimal(0):f}".replace("-", "−")
    mantissa = Word(digits if language == "en" else digits.replace(".", ","))
    if not power:
        return mantissa
    return row(mantissa, TIMES, Scripts(Word("10"), above=Word(str(power).replace("-", "−"))))


def number(value: Decimal, language: Language) -> Math:
    """A decimal with just the digits it has: −2,50 or 1.84·10⁻⁵."""
    # As text, because 2.5 and 2.50 are one key to a cache.
    return _number(str(value), language)


def with_unit(amount: Math, unit: Unit, language: Language) -> Math:
    printed = unit.printed(language) if unit.text else ""
    return row(amount, printed) if printed in ("", "°") else row(amount, SPACE, printed)


def result(value: float, unit: Unit, language: Language, figures: int = KEY_FIGURES) -> Math:
    """A computed value, which is in `unit`, rounded and followed by that unit."""
    return with_unit(number(rounded(value, figures), language), unit, language)


def quantity(value: GivenValue, language: Language) -> Math:
    """A given exactly as it was drawn: 2,5 кН, or № 18 for the row of a table."""
    if isinstance(value, str):
        return table_row(value, language)
    return with_unit(number(value.value.normalize(), language), value.unit, language)


def table_row(name: str, language: Language) -> Math:
    """Rolled sections go by number. A row with another kind of name is called by that name."""
    if not name[:1].isdigit() or any(sign in name for sign in "x×х"):
        return Word(name)
    if language == "en":
        return row("No.", SPACE, name)
    return row("№", SPACE, name.replace(".", ","))
