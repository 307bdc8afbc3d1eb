"""Numbers, units, tolerances and expressions: parse, check dimensions, evaluate."""
