"""How a movement is found: load and unit diagrams, after the force method if that is needed."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from probgen.bank.problem import Step
from probgen.bank.structure.asked import probes_in
from probgen.bank.structure.layout import Link
from probgen.bank.structure.queries import Movement
from probgen.bank.structure.sections import FORCES
from probgen.bank.structure.spec import Diagram
from probgen.drawing.structure.plan import Plan, plan_of
from probgen.drawing.structure.scheme import draw_state
from probgen.language import Language
from probgen.mechanics.frames.frame import RIGID
from probgen.mechanics.frames.response import Response
from probgen.mechanics.frames.virtual_work import ForceMethod, force_method, unit_state
from probgen.render.blocks import Block, Equations, Line, Paragraph
from probgen.render.structure_diagrams import beside_scheme, plot_of, solved
from probgen.render.structure_mohr import Mohr
from probgen.render.structure_words import ZERO, words
from probgen.typeset.numbers import result
from probgen.typeset.symbols import by_rule, parse_symbol
from probgen.typeset.tree import PLUS, Barred, Math, Scripts, Word, equation, joined, row
from probgen.variants.solution import Solution


@dataclass
class Movements:
    """Remembers what the solution has shown, so that no diagram or integral comes twice."""

    solution: Solution
    language: Language
    shown: set[object] = field(default_factory=set)

    def _is_new(self, *what: object) -> bool:
        new = what not in self.shown
        self.shown.add(what)
        return new

    def count_as_drawn(self, plan: Plan, diagrams: Sequence[Diagram]) -> None:
        if {*_strained_by(solved(plan))} <= {*diagrams}:
            self._is_new(_look(solved(plan)))

    def before(self, step: Step) -> Iterator[Block]:
        """The working for whatever this step reads that statics alone does not give."""
        for probe in probes_in(step):
            query = probe.query
            plan = plan_of(self.solution, query.case, self.language)
            response = solved(plan)
            method = force_method(response) if response.redundancy else None
            if method and method.redundants and self._is_new("released", query.case):
                yield from self._force_method(plan, method)
            elif response.redundancy and not method:
                yield from self._state(plan, words("ring", self.language), response)
            if isinstance(query, Movement) and self._is_new(query):
                yield from self._movement(plan, query, method)

    def _state(
        self,
        plan: Plan,
        lead: Line,
        state: Response,
        index: str = "",
        released: Sequence[Link] = (),
        load: Math | None = None,
    ) -> Iterator[Block]:
        """A sketch with its diagrams. `load` names the one load of a unit state."""
        if not self._is_new(_look(state)):
            return
        mohr, plots = Mohr(plan), []
        unit_load = state.frame.loads[0] if load else None
        for diagram in _strained_by(state):
            unit = mohr.unit_of_diagram(diagram, unit_load)
            letter = Barred(by_rule(diagram)) if load else by_rule(diagram)
            symbol = Scripts(letter, Word(index, italic=index == "F")) if index else letter
            plots.append(plot_of(plan, state, diagram, unit, symbol))
        sketch = draw_state(plan, released, (unit_load, load) if unit_load and load else None)
        yield Paragraph(lead, "lead")
        yield beside_scheme(plan, sketch, plots)

    def _movement(self, plan: Plan, query: Movement, method: ForceMethod | None) -> Iterator[Block]:
        response, turning = solved(plan), bool(query.direction[2])
        yield from self._state(plan, words("load_state", self.language), response)
        # Any structure that can carry the unit load will do, and the released one is the simplest.
        frame = method.loaded.frame if method and method.redundants else response.frame
        unit = unit_state(frame, query.node, query.direction)
        lead = words("unit_couple" if turning else "unit_force", self.language, node=query.node)
        yield from self._state(plan, lead, unit, "", _released(plan, method), Word("1"))
        mohr = Mohr(plan)
        symbol = parse_symbol(f"{'theta' if turning else 'delta'}_{query.node}")
        stiffnesses = [line for line in mohr.stiffnesses(response, unit) if self._is_new(line)]
        lines = (*stiffnesses, mohr.movement(symbol, response, unit, turning))
        yield Equations(lines, mohr.label(response, unit))

    def _force_method(self, plan: Plan, method: ForceMethod) -> Iterator[Block]:
        language, mohr, released = self.language, Mohr(plan), _released(plan, method)
        nodes = ", ".join(dict.fromkeys(f"${link.node}$" for link in method.redundants))
        lead = words("primary", language, count=len(released), nodes=nodes)
        yield from self._state(plan, lead, method.loaded, "F", released)
        unknowns = [by_rule(f"X_{i}") for i, _ in enumerate(released, 1)]
        for i, (link, unit, unknown) in enumerate(
            zip(released, method.units, unknowns, strict=True), 1
        ):
            lead = words("redundant", language, node=link.node)
            yield from self._state(plan, lead, unit, str(i), released, equation(unknown, Word("1")))
        pairs = [(method.loaded, unit) for unit in method.units] + [(u, u) for u in method.units]
        lines = [line for pair in pairs for line in mohr.stiffnesses(*pair) if self._is_new(line)]
        balances, values = [], []
        for i, (unit, restraint) in enumerate(zip(method.units, method.redundants, strict=True), 1):
            for j, other in enumerate(method.units[i - 1 :], i):
                spring = restraint.stiffness if i == j else RIGID
                lines.append(
                    mohr.coefficient(parse_symbol(f"delta_{{{i}{j}}}"), unit, other, spring)
                )
            gap = parse_symbol(f"Delta_{{{i}F}}")
            lines.append(mohr.coefficient(gap, method.loaded, unit, RIGID, per_unit=False))
            terms = [
                row(parse_symbol(f"delta_{{{min(i, j)}{max(i, j)}}}"), unknown)
                for j, unknown in enumerate(unknowns, 1)
            ]
            balances.append(equation(joined(PLUS, [*terms, gap]), ZERO))
            size = mohr.moment if restraint.direction[2] else mohr.force
            values.append(
                equation(
                    unknowns[i - 1], result(method.forces[i - 1] / size.factor, size, language)
                )
            )
        yield Equations(tuple(lines), mohr.label(method.units[0], method.units[0]))
        yield Equations((*balances, *values), words("canonical", language))
        yield from self._state(plan, words("final", language), solved(plan))


def _released(plan: Plan, method: ForceMethod | None) -> list[Link]:
    links = dict(zip(solved(plan).frame.restraints, plan.layout.links, strict=True))
    return [links[restraint] for restraint in method.redundants] if method else []


def _strained_by(state: Response) -> list[Diagram]:
    """The forces that Mohr's integral counts."""
    members = state.frame.members
    stretched = any(
        n and m.axial_stiffness != RIGID for m, n in zip(members, state.curves["N"], strict=True)
    )
    found: list[Diagram] = ["M"] if any(state.curves["M"]) else []
    return [*found, "N"] if stretched else found


def _look(state: Response) -> object:
    """What tells one state's diagrams from another's."""
    curves = (curve for force in FORCES for curve in state.curves[force])
    values = tuple(f"{value:.6g}" for curve in curves for _, value in curve.key_points())
    return tuple(state.frame.nodes.items()), values
