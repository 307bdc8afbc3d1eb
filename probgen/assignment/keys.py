"""A solved variant to the task that a paper holds: its givens, keys, limits and points."""

from string import ascii_lowercase

from probgen.formula.numbers import denoise
from probgen.record.issued import WHOLE_ANSWER, Accepted, Entry, Key, Task
from probgen.variants.solution import Solution


def task_of(solution: Solution, number: int, index: int, entry: Entry) -> Task:
    """The problem `number` of a paper, from the entry at `index`."""
    variant = solution.variant
    ask = variant.scheme.ask
    share = entry.points / (sum(ask.values()) or 1)
    keys = tuple(
        Key(
            label=f"{number}{letter}",
            name=name,
            unit=variant.scheme.steps[name].unit.text,
            points=share * weight,
            right=_accepted(solution, name),
        )
        for letter, (name, weight) in zip(ascii_lowercase, ask.items(), strict=False)
    )
    return Task(
        number=number,
        entry=index,
        problem=variant.problem.id,
        scheme=variant.scheme.id,
        givens={name: str(value) for name, value in variant.givens.items()},
        keys=keys,
        manual=entry.manual if keys else {WHOLE_ANSWER: entry.points} | entry.manual,
        figures=max((variant.scheme.steps[name].tolerance.figures for name in ask), default=3),
    )


def _accepted(solution: Solution, name: str) -> Accepted:
    step, value = solution.variant.scheme.steps[name], solution.result(name)
    choice = str(step.choice(value).key) if step.choices else None
    return Accepted(denoise(value), *step.tolerance.limits(value), choice)
