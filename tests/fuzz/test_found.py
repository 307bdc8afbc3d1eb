"""Inputs on which a reader once failed, and a run of the fuzzing targets over their seeds."""

import pytest

from probgen.errors import ProbgenError
from probgen.formula.units import parse_unit
from tests.fuzz.targets import TARGETS, seeds

FOUND = [
    ("unit", b"/m/m/m m/m/m m/m/m/m/m/m/m/m/m"),  # was stored in a spelling too long to read back
]


@pytest.mark.parametrize(("name", "content"), FOUND)
def test_an_input_that_fuzzing_found_is_read_or_refused(name, content):
    TARGETS[name](content)


@pytest.mark.parametrize("name", TARGETS)
def test_every_seed_is_read_or_refused(name):
    assert [TARGETS[name](seed) for seed in seeds(name)]


def test_a_unit_too_large_for_a_float_is_refused():
    with pytest.raises(ProbgenError, match="cannot read the unit"):
        parse_unit("GPa6*GPa6*GPa6*GPa6*GPa6*GPa6")
