"""Turns a formula of quantities into plain arithmetic, in the units that need least converting."""

import math
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache, reduce

from probgen.formula.dimension import FORCE, FREQUENCY, LENGTH, MASS, MOMENT, STRESS, TIME
from probgen.formula.evaluation import evaluate
from probgen.formula.functions import same
from probgen.formula.quantity import Quantity
from probgen.formula.tree import (
    Binary,
    Call,
    Expr,
    Name,
    Negative,
    Number,
    children,
    rewrite,
    unitless,
    walk,
)
from probgen.formula.unit_catalogue import size_of
from probgen.formula.units import ONE, Term, Unit, unit_of
from probgen.typeset.degrees import DEGREE, is_marked, mark_degrees, works_in_degrees
from probgen.typeset.numbers import own_power


@dataclass(frozen=True, slots=True)
class Calculation:
    """What to type into a calculator, and the unit of what it then shows."""

    tree: Expr
    unit: Unit
    # The tree holds degree signs or arc functions, which `evaluate` takes in radians.
    angular: bool = False

    def value(self) -> float:
        return evaluate(self.tree) / (DEGREE if self.angular else 1.0)


@dataclass(frozen=True, slots=True)
class _System:
    """Coherent units, in which any formula holds with no factors."""

    force: str
    length: str
    stress: str

    def size(self, unit: Unit) -> float:
        """How many of this system's units there are in `unit`."""
        force, length = size_of(self.force)[0], size_of(self.length)[0]
        kind = unit.dimension
        return unit.factor / (math.pow(force / length, kind.mass) * math.pow(length, kind.length))

    def counterpart(self, unit: Unit) -> Unit | None:
        """This system's unit for what `unit` measures, if it has one with a name."""
        if same(self.size(unit), 1):
            return unit
        named = {LENGTH: self.length, FORCE: self.force, STRESS: self.stress, MASS: "kg"}
        named |= {TIME: "s", MOMENT: "J", MOMENT / TIME: "W", FREQUENCY: "Hz"}
        terms: list[Term] = [
            (named.get(size_of(name)[1], name), power) for name, power in unit.terms if name != "%"
        ]
        own = unit_of(terms)
        return own if same(self.size(own), 1) else None

    def suits(self, unit: Unit) -> bool:
        """Nobody turns kilograms into tonnes to keep millimetres, or megapascals into kPa."""
        if self == _SYSTEMS[0] or same(self.size(unit), 1):
            return True
        if same(self.size(unit), 10):  # In 2·10·15·10 a factor cannot be told from a value.
            return False
        is_static = unit.dimension.time == -2 * unit.dimension.mass
        return is_static and (unit.dimension != STRESS or self.stress == "MPa")


_SYSTEMS = (_System("N", "m", "Pa"), _System("kN", "m", "kPa"), _System("N", "mm", "MPa"))


def calculation(node: Expr, unit: Unit, directly: bool = False) -> Calculation:
    """The arithmetic that gives `node`, whose leaves are quantities and π.

    Unless it must give `unit` `directly`, it may give a unit with another prefix: m for mm.
    """
    angular = unit.text == "deg" and works_in_degrees(node)
    node = mark_degrees(node, angular)
    target = ONE if angular else unit
    scale = _scale(node)
    if scale is not None and same(scale, target.factor):
        return Calculation(_converted(node, None), unit, angular)
    system = _best_system(_units_in(node), target, directly)
    tree, size = _converted(node, system), system.size(target)
    if angular or same(size, 1):
        return Calculation(tree, unit, angular)
    if not directly and exponent_of(size) is not None and (own := system.counterpart(unit)):
        return Calculation(tree, own)
    if unit.text == "deg":
        half_turn = mark_degrees(Number(Quantity(Decimal(180), unit)), True)
        return Calculation(Binary("*", tree, Binary("/", half_turn, Name("pi"))), unit, True)
    return Calculation(_divided(tree, size), unit)


def _units_in(node: Expr) -> tuple[Unit, ...]:
    leaves = (part.quantity for part in walk(node) if isinstance(part, Number))
    return tuple(leaf.unit for leaf in leaves if leaf.value and leaf.unit.terms)


@lru_cache(maxsize=1024)
def _best_system(units: tuple[Unit, ...], unit: Unit, directly: bool) -> _System:
    fitting = [each for each in _SYSTEMS if directly and same(each.size(unit), 1)]
    return min(fitting or _SYSTEMS, key=lambda each: _cost(units, unit, each))


def _cost(units: tuple[Unit, ...], unit: Unit, system: _System) -> float:
    """How many conversions the reader must follow."""
    if not all(system.suits(each) for each in (*units, unit)):
        return math.inf
    changed = sum(not same(system.size(each), 1) for each in units)
    return changed + (not same(system.size(unit), 1)) * (1 if system.counterpart(unit) else 3)


def _scale(node: Expr) -> float | None:
    """The SI value of one unit of the result if no number is converted; None if one must be."""
    if isinstance(node, Number):
        return 1.0 if is_marked(node.quantity.unit) else node.quantity.unit.factor
    scales = [scale for part in children(node) if (scale := _scale(part)) is not None]
    if len(scales) < len(children(node)):
        return None
    match node:
        case Binary("*"):
            return scales[0] * scales[1]
        case Binary("/"):
            return scales[0] / scales[1]
        case Binary("^", _, exponent):
            return math.pow(scales[0], evaluate(exponent)) if same(scales[1], 1) else None
        case Call("sqrt"):
            return math.sqrt(scales[0])
        case Binary() | Negative() | Call("abs" | "min" | "max" | "atan2"):
            sized = [
                s for s, part in zip(scales, children(node), strict=True) if not _is_zero(part)
            ]
            common = (sized or scales)[0]
            if not all(same(scale, common) for scale in sized):
                return None
            return 1.0 if isinstance(node, Call) and node.function == "atan2" else common
    return 1.0 if all(same(scale, 1) for scale in scales) else None


def _is_zero(node: Expr) -> bool:
    return isinstance(node, Number) and not node.quantity.value


def _converted(node: Expr, system: _System | None) -> Expr:
    def convert(part: Expr) -> Expr | None:
        if not isinstance(part, Number) or is_marked(part.quantity.unit):
            return None
        value, unit = part.quantity.value, part.quantity.unit
        return _times(value, system.size(unit)) if system and value else unitless(value)

    return rewrite(node, convert)


def exponent_of(size: float) -> int | None:
    """The power of ten that `size` is, if it is one."""
    power = round(math.log10(size))
    return power if same(size, 10.0**power) else None


def _times(value: Decimal, size: float) -> Expr:
    """A number in its own digits, times what its unit is worth: 2·10³, or 1450·π/30."""
    power = exponent_of(size)
    if power is None:
        above, below = _ratio(size)
        product = _product([unitless(value), *above])
        return Binary("/", product, below) if below else product
    value, power = value.scaleb(-own_power(value)), power + own_power(value)
    if not power:
        return unitless(value)
    ten = unitless(10) if power == 1 else Binary("^", unitless(10), unitless(power))
    return Binary("*", unitless(value), ten)


def _divided(tree: Expr, size: float) -> Expr:
    """`tree`, in a unit that is worth `size` of its own."""
    above, below = _ratio(size)
    if not above:
        return Binary("*", tree, below or unitless(1))
    divisor = _product(above[::-1])
    return Binary("*", tree, Binary("/", below, divisor)) if below else Binary("/", tree, divisor)


def _product(factors: list[Expr]) -> Expr:
    return reduce(lambda left, right: Binary("*", left, right), factors)


def _ratio(size: float) -> tuple[list[Expr], Expr | None]:
    """The factors and the divisor that make up a conversion, exactly where it has such a form."""
    decimal = Decimal(f"{size:.11g}")
    for pi in ([], [Name("pi")]) if len(decimal.as_tuple().digits) > 7 else ():
        wanted = size / math.pi if pi else size
        ratio = Fraction(wanted).limit_denominator(3600)
        if math.isclose(ratio, wanted, rel_tol=1e-13):
            whole = [unitless(ratio.numerator)] if ratio.numerator != 1 else []
            return [*pi, *whole], unitless(ratio.denominator) if ratio.denominator != 1 else None
    return [unitless(decimal)], None
