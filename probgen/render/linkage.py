"""What a paper says about its linkage, and the worked solution."""

from collections.abc import Iterator

from probgen.bank.linkage.dimensioned import Dimensioned
from probgen.bank.linkage.ruler import PLAN_SIZE, SIX_POSITIONS_SIZE
from probgen.language import Language
from probgen.mechanics.linkages.equations import Closure
from probgen.mechanics.linkages.sketch import Sketch
from probgen.render.blocks import Block, Paragraph
from probgen.render.linkage_page import LinkagePage
from probgen.render.linkage_plans import plan_blocks
from probgen.render.linkage_positions import position_blocks
from probgen.render.linkage_structure import (
    group_blocks,
    mobility_blocks,
    pair_blocks,
    summary_blocks,
)
from probgen.render.working import step_blocks
from probgen.variants.solution import Solution

_CONVENTIONS = {
    "pair": ("pair-classes",),
    "mobility": ("reading-a-scheme", "counting-rules"),
    "groups": ("reading-a-scheme", "numbering-groups"),
    "positions": ("axes", "positive-angles", "another-position", "drawing-size"),
    "velocities": ("positive-rotation", "magnitudes", "this-assembly", "drawing-size"),
    "accelerations": ("positive-rotation", "magnitudes", "this-assembly", "drawing-size"),
}


def statement_blocks(solution: Solution, language: Language) -> tuple[Block, ...]:
    page = LinkagePage(solution, language)
    size = SIX_POSITIONS_SIZE if page.linkage.find == "positions" else PLAN_SIZE
    sentences = [page.say(key, size=size) for key in _CONVENTIONS[page.linkage.find]]
    # The labels of the answers name these points.
    closures = (s.subject for s in page.linkage.stages if s.plan == "v")
    targets = (closure.target for closure in closures if isinstance(closure, Closure))
    sentences += [page.passing(spot) for spot in targets if spot.passing]
    return (Paragraph(tuple(piece for words in sentences for piece in (" ", *words))[1:], "small"),)


def solution_blocks(solution: Solution, language: Language) -> tuple[Block, ...]:
    """The author's own steps come before the linkage's if it needs them, and otherwise after."""
    page = LinkagePage(solution, language)
    scheme, subject = page.scheme, page.linkage.subject
    needed = scheme.sources_of(subject.names if isinstance(subject, Dimensioned) else ())
    staged = {name for stage in page.linkage.stages for name in stage.names}
    own = [step for step in scheme.working if step.name not in page.supplied | staged]
    return (
        *step_blocks((step for step in own if step.name in needed), solution, language),
        *_analysis(page),
        *step_blocks((step for step in own if step.name not in needed), solution, language),
    )


def _analysis(page: LinkagePage) -> Iterator[Block]:
    find, subject = page.linkage.find, page.linkage.subject
    if isinstance(subject, str):
        yield from pair_blocks(page, subject)
    elif isinstance(subject, Sketch) or find in ("mobility", "groups"):
        yield from mobility_blocks(page, subject)
        if find == "groups":
            yield from group_blocks(page)
    else:
        state = subject.state(page.solution.values)
        yield from summary_blocks(page, subject.mechanism.topology)
        yield from position_blocks(page, state)
        if find != "positions":
            yield from plan_blocks(page, state, "v")
        if find == "accelerations":
            yield from plan_blocks(page, state, "a")
