import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from probgen.errors import ProbgenError
from probgen.formula.dimension import FORCE, LENGTH, NONE, STRESS
from probgen.formula.dimension_check import kind_of
from probgen.formula.evaluation import Undefined, evaluate
from probgen.formula.parser import parse_formula
from probgen.formula.source_text import source_text

KNOWN = {"F": FORCE, "l": LENGTH, "k": NONE}
VALUES = [
    ("-a^2", -9),
    ("(-a)^2", 9),
    ("2^3^2", 512),
    ("2^-1", 0.5),
    ("12/a/2", 2),
    ("12/(a/2)", 8),
    ("10 - a - 2", 5),
    ("10 - (a - 2)", 9),
    ("2*lambda", 10),
    ("60[MPa]*2[cm^2]", 12_000),
    ("60[rpm]", 2 * math.pi),
    ("5[Hz]", 5),
    ("g", 9.81),
    ("1 if a > 5 else 2 if a > 2 else 3", 2),
    ("1 if 1 < a <= 3 and not a == 2 else 0", 1),
    ("1 if a > 5 or a != 3 else 0", 0),
    ("atan2(1, -1)", 0.75 * math.pi),
    ("max(1, a, 2) + min(a, 1) + abs(-2) + ln(exp(2))", 8),
    ("a² × 2 − 1", 17),
]


@pytest.mark.parametrize(("text", "value"), VALUES)
def test_formulas_mean_what_they_mean_in_mathematics(text, value):
    tree = parse_formula(text)
    assert evaluate(tree, {"a": 3, "lambda": 5}) == pytest.approx(value, rel=1e-14)
    assert parse_formula(source_text(tree)) == tree


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("500[N]*cos(90[deg])", 0),
        ("sin(180[deg])", 0),
        ("0.1 + 0.2 - 0.3", 0),
        ("ceil(20.000000000000004)", 20),
        ("floor(0.3/0.1)", 3),
        ("ceil(20.00001)", 21),
        ("0.1 + 0.2 <= 0.3", 1),
        ("0.1 + 0.2 > 0.3", 0),
        ("acos((0.1 + 0.2)/0.3)", 0),
        ("3e-20 - 1e-20 > 0", 1),
        ("sin(1e-15)", 1e-15),
    ],
)
def test_float_residue_is_removed_but_small_values_are_kept(text, value):
    assert evaluate(parse_formula(text)) == value


@pytest.mark.parametrize(
    "text", ["1/0", "sqrt(-1)", "ln(0)", "(-8)^0.5", "9^9^9", "tan(90[deg])", "asin(2)"]
)
def test_a_formula_with_no_real_value_is_undefined(text):
    with pytest.raises(Undefined):
        evaluate(parse_formula(text))


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("F/l^2", STRESS),
        ("sqrt(l^2 + 3[cm^2])", LENGTH),
        ("(l^3)^(1/3)", LENGTH),
        ("max(F, 0)", FORCE),
        ("k^k", NONE),
        ("atan2(l, 2[mm])", NONE),
        ("F > 0", "condition"),
    ],
)
def test_dimensions_follow_from_the_operands(text, kind):
    assert kind_of(parse_formula(text), KNOWN) == kind


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("F + l", "'F' is a force (N), and 'l' is a length (m)"),
        ("F < 5", "60[MPa]"),
        ("sin(l)", "plain number or an angle"),
        ("ceil(l)", "ceil(x/1[mm])"),
        ("l^k", "fixed number"),
        ("F if k else l", "a condition is needed"),
        ("F if k > 1 else l", "choose between"),
        ("(k > 1)*2", "a number is needed"),
        ("sqr(k)", "Did you mean 'sqrt'?"),
        ("k(1 + k)", "k*(...)"),
        ("f*2", "Did you mean 'F'?"),
        ("2 k", "Write * for every multiplication"),
        ("0,5*k", "decimals with a point"),
        ("(k + 1", "')' is missing"),
        ("k +", "ends too soon"),
        ("2[kNm]", "Did you mean 'kN*m'?"),
        ("__import__('os')", "not expected"),
        ("k.real", "not expected"),
        ("(" * 40 + "k" + ")" * 40, "nested more than 30"),
        ("k+" * 300 + "k", "more than 200 operations"),
        ("k" * 3000, "longer than 2000"),
    ],
)
def test_a_bad_formula_is_refused_with_its_cause(text, said):
    with pytest.raises(ProbgenError) as caught:
        kind_of(parse_formula(text), KNOWN)
    assert said in str(caught.value)


PIECES = "F l k 0 2 1e99 [mm] + - * / ^ ( ) , < == if else and not sqrt( max( ceil( tan("


@given(st.lists(st.sampled_from(PIECES.split()), max_size=9))
def test_any_text_is_refused_undefined_or_finite(pieces):
    try:
        tree = parse_formula(" ".join(pieces))
        kind_of(tree, KNOWN)
        assert math.isfinite(evaluate(tree, {"F": 2.0, "l": -3.0, "k": 0.0}))
    except (ProbgenError, Undefined) as error:
        assert str(error)
