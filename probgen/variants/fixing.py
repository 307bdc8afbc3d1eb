"""Givens that the caller sets by hand, as with `--set` and in examples."""

from collections.abc import Mapping

from probgen.bank.problem import GivenValue, Problem, Scheme, TableRows
from probgen.errors import ProbgenError, suggest
from probgen.formula.quantity import parse_quantity


def schemes_that_take(
    problem: Problem, fixed: Mapping[str, str]
) -> list[tuple[Scheme, dict[str, GivenValue]]]:
    """The schemes that have every `fixed` given, each with those values read."""
    fixed, schemes = dict(fixed), list(problem.schemes)
    if schemes[0].id and "scheme" in fixed:
        id = fixed.pop("scheme")
        if id not in (ids := [scheme.id for scheme in schemes]):
            raise ProbgenError(f"{problem.id} has no scheme '{id}'", fix=suggest(id, ids))
        schemes = [problem.scheme(id)]
    for name in fixed:
        known = dict.fromkeys(given for scheme in schemes for given in scheme.given_names)
        if name not in known:
            raise ProbgenError(f"{problem.id} has no given '{name}'", fix=suggest(name, known))
        schemes = [scheme for scheme in schemes if name in scheme.given_names]
    return [(s, {name: _read(s, name, text) for name, text in fixed.items()}) for s in schemes]


def _read(scheme: Scheme, name: str, text: str) -> GivenValue:
    if name not in scheme.units:
        rows = next(g.columns for g in scheme.givens if isinstance(g, TableRows) and g.name == name)
        if text not in rows:
            raise ProbgenError(
                f"{name} has no row '{text}'", fix=f"Its rows are {', '.join(rows)}."
            )
        return text
    value, wanted = parse_quantity(text, scheme.units[name]), scheme.units[name].dimension
    if value.unit.dimension != wanted:
        raise ProbgenError(f"{name} is {wanted}, but '{text}' is {value.unit.dimension}")
    return value
