"""The hand method: equilibrium equations, their check, and N, Q and M for each segment."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from probgen.bank.problem import Notation, Step
from probgen.bank.structure.algebra import Sum, factor
from probgen.bank.structure.by_hand import Hand
from probgen.bank.structure.layout import CUT, Link, Segment, Stretch
from probgen.bank.structure.locating import stretch_of
from probgen.bank.structure.probes import curve_of
from probgen.bank.structure.queries import Extreme
from probgen.bank.structure.sections import FORCES, Force, from_kept_end, kept_end
from probgen.bank.structure.spec import Diagram
from probgen.bank.structure.statics import Equation
from probgen.bank.text import Text
from probgen.drawing.structure.plan import Plan
from probgen.drawing.structure.scheme import draw_loaded
from probgen.formula.functions import same
from probgen.formula.tree import Expr, Name, names_in
from probgen.formula.units import Unit
from probgen.mechanics.frames.response import Curve
from probgen.render.blocks import Block, Equations, Figure, Heading, Line, Paragraph
from probgen.render.structure_diagrams import solved
from probgen.render.structure_words import SUM, ZERO, sign_rules, stated_forces, words
from probgen.render.working import step_blocks
from probgen.typeset.context import Context
from probgen.typeset.formulas import formula
from probgen.typeset.numbers import result
from probgen.typeset.steps import worked_step
from probgen.typeset.substitution import worked_out
from probgen.typeset.symbols import by_rule, parse_symbol, symbol_of
from probgen.typeset.tree import ABOUT, QUAD, THEREFORE, Fenced, Math, Sign, equation, joined, row
from probgen.typeset.working import substituted, worked

_NEXT = row(";", QUAD)


def reaction_blocks(plan: Plan, hand: Hand) -> Iterator[Block]:
    solution, language, statics = plan.solution, plan.language, hand.statics
    scheme = solution.variant.scheme
    bars = any(isinstance(unknown, Segment) for unknown in statics.names)
    yield Heading(words("reactions_and_bars" if bars else "reactions", language))
    idle = bool(plan.layout.idle) and not plan.layout.is_axial
    yield _sentences(["axes", *["bars_pull"] * bars, *["no_axial_load"] * idle], plan)
    symbols = {
        unknown: symbol_of(name, scheme.notation, language)
        for unknown, name in statics.names.items()
        if isinstance(unknown, Link)
    }
    yield Figure(draw_loaded(plan, symbols, fibres=any(solved(plan).curves["M"])))
    working = plan.structure.working
    lengths = [scheme.steps[name] for name, _ in working.lengths.values()] if working else []
    yield from step_blocks(lengths, solution, language)
    body: Line = ()
    for found in statics.solved:
        step = worked_step(scheme.steps[statics.names[found.unknown]], solution, language)
        yield from (Paragraph(note, "lead") for note in step.note)
        for balance in found.equations:
            line = equation(_sum_of(balance), _in_symbols(balance.terms, hand, plan), ZERO)
            label, body = (
                () if _body(balance, plan) == body else _body(balance, plan),
                _body(balance, plan),
            )
            settled = len(found.equations) > 1 or len(balance.terms) == 1
            yield Equations((line,) if settled else (line, *step.lines), label)
        if len(found.equations) > 1:
            yield Equations(step.lines, words("together", language))
            body = ()
    for check in statics.checks:
        label = (*words("check", language), " ", *_body(check, plan))
        yield Equations((_checked(check, hand, plan),), label)


def _sentences(keys: Sequence[str], plan: Plan) -> Paragraph:
    parts = [part for key in keys for part in (" ", *words(key, plan.language))]
    return Paragraph(tuple(parts[1:]), "lead")


def _body(balance: Equation, plan: Plan) -> Line:
    return words(f"body_{balance.kind}", plan.language, nodes="".join(balance.nodes))


def _sum_of(balance: Equation) -> Math:
    return row(SUM, parse_symbol(f"{'M' if balance.of_moments else 'F'}_{balance.about}"))


def _in_symbols(terms: Sum, hand: Hand, plan: Plan) -> Math:
    return formula(hand.finish(terms), plan.solution.variant.scheme.notation, plan.language)


def _checked(balance: Equation, hand: Hand, plan: Plan) -> Math:
    context, units = Context.of(plan.solution, plan.language), plan.structure.units
    unit = units.moment if balance.of_moments else units.force
    return _worked_to_zero(_sum_of(balance), hand.finish(balance.terms), unit, context)


def _worked_to_zero(symbol: Math, tree: Expr, unit: Unit, context: Context) -> Math:
    """For a value that the stiffness model confirms as zero, whatever residue the sum leaves."""
    if not context.value(tree):
        return worked(symbol, tree, unit, context)
    sides = formula(tree, context.notation, context.language), substituted(tree, unit, context)
    return row(equation(symbol, *sides), ABOUT, ZERO)


def segment_blocks(plan: Plan, hand: Hand, diagrams: Sequence[Diagram]) -> Iterator[Block]:
    forces = [force for force in FORCES if force in diagrams]
    segments = [segment for segment in plan.layout.skeleton.segments if not segment.is_bar]
    if not (forces and segments):
        return
    yield Heading(words("sections", plan.language))
    stated = stated_forces(plan.solution)
    if unstated := sign_rules(plan.structure, set(forces) - stated):
        yield _sentences(unstated, plan)
    for segment in segments:
        yield _Cut(plan, hand, segment).equations(forces)


def place_blocks(step: Step, query: Extreme, plan: Plan, hand: Hand) -> Iterator[Block]:
    """The place of an extreme value, from the x that was found within its segment."""
    done = worked_step(step, plan.solution, plan.language)
    lines, context = done.lines, Context.of(plan.solution, plan.language)
    stretch, place = stretch_of(query.span or ("", ""), plan.layout), context.values[step.name]
    first = query.span[0] if query.span else ""
    for segment in stretch.segments:
        origin = kept_end(hand.statics, segment)
        near, far = (_from(first, node, stretch) for node in (origin, segment.other(origin)))
        ends = [context.value(end.tree) for end in (near, far)]
        if min(ends) < place < max(ends) and not any(same(place, end) for end in ends):
            cut = _Cut(plan, hand, segment)
            values = {**context.values, CUT: abs(place - ends[0])}
            tree = hand.finish(near + factor(Name(CUT)) * (1 if ends[1] > ends[0] else -1))
            symbol = symbol_of(step.name, context.notation, plan.language)
            lines = (worked(symbol, tree, step.unit, replace(cut.context, values=values)),)
    yield from (Paragraph(note, "lead") for note in done.note)
    yield Equations(lines, done.label)


def _from(first: str, node: str, stretch: Stretch) -> Sum:
    along = stretch.distance_to(node)
    return along if first == stretch.nodes[0] else stretch.length - along


class _Cut:
    """A section of one segment, at a distance x from the end whose side is summed."""

    def __init__(self, plan: Plan, hand: Hand, segment: Segment) -> None:
        place = plan.layout.skeleton.segments.index(segment) + 1
        self.plan, self.hand, self.segment = plan, hand, segment
        self.origin = kept_end(hand.statics, segment)
        self.x = by_rule(f"x_{place}")
        context = Context.of(plan.solution, plan.language)
        self.context = replace(
            context,
            notation={**context.notation, CUT: Notation(Text({"all": f"x_{place}"}))},
            units={**context.units, CUT: plan.structure.units.length},
        )

    def equations(self, forces: Sequence[Force]) -> Equations:
        plan, length = self.plan, self.curve("M").length
        named = words("segment", plan.language, span=self.segment.name, node=self.origin)
        reach = row(
            ZERO, Sign("≤"), self.x, Sign("≤"), self.amount(length, plan.structure.units.length)
        )
        return Equations(
            tuple(line for f in forces for line in self.lines(f)), (*named, " ", reach)
        )

    def amount(self, si: float, unit: Unit) -> Math:
        return result(si / unit.factor, unit, self.plan.language) if si else ZERO

    def curve(self, force: Force) -> Curve:
        return curve_of(solved(self.plan), self.plan.layout, force, self.segment, self.hand.sense)

    def lines(self, force: Force) -> Iterator[Math]:
        plan, hand, units = self.plan, self.hand, self.plan.structure.units
        unit, curve = units.moment if force == "M" else units.force, self.curve(force)
        terms = from_kept_end(hand.statics, force, self.segment, factor(Name(CUT)))
        tree, symbol = hand.finish(terms * (1 if force == "N" else hand.sense)), by_rule(force)
        if CUT not in names_in(tree):
            yield worked(symbol, tree, unit, self.context)
            return

        def at(x: float) -> Math:
            return row(symbol, Fenced(self.amount(x, units.length)))

        points = curve.key_points()
        if self.origin == self.segment.end:
            points = [(curve.length - x, value) for x, value in reversed(points)]
        yield equation(
            row(symbol, Fenced(self.x)), formula(tree, self.context.notation, plan.language)
        )
        ends = (points[0], points[-1])
        yield joined(_NEXT, (self.value_at(at(x), tree, x, value, unit) for x, value in ends))
        for x, value in points[1:-1] if force == "M" else ():
            root = equation(self.x, self.amount(x, units.length))
            yield row(equation(row(by_rule("Q"), Fenced(self.x)), ZERO), THEREFORE, root)
            yield self.value_at(at(x), tree, x, value, unit)

    def value_at(self, symbol: Math, tree: Expr, x: float, value: float, unit: Unit) -> Math:
        context = replace(self.context, values={**self.context.values, CUT: x})
        if not x or bool(value) != bool(context.value(tree)):
            return equation(symbol, self.amount(value, unit))
        _, *numbers_and_result = worked_out(tree, unit, context)
        return equation(symbol, *numbers_and_result)
