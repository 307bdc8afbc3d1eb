"""Problems with a `structure:` block, made from a few lines of YAML."""

import textwrap

import yaml

from probgen.bank.library import Library
from probgen.render.blocks import Equations, Figure, FigureRow, Paragraph
from probgen.typeset.inline import plain_paragraph
from probgen.typeset.plain import plain_text
from probgen.variants.dealing import Dealer, sample
from tests.support.problems import problem_from

GIVEN = {
    **{"a": "2 m", "b": "3 m", "c": "1.5 m", "h": "4 m", "alpha": "35 deg"},
    **{"F": "10 kN", "q": "4 kN/m", "M0": "12 kN*m", "H": "5 mm", "V": "1 m/s"},
    **{"E": "200 GPa", "I": "2000 cm^4", "A1": "5 cm^2", "k": "2 kN/mm"},
}
BEAM = """
    nodes: {A: 0, C: a, B: a + b}
    members: A-C-B
    supports: {A: pin, B: roller}
    loads: [{force: F, at: C}]
"""
STRUCTURAL = (
    "beam-shear-moment-diagrams",
    "three-hinged-frame",
    "beam-diagrams-and-section",
    "frame-diagrams",
    "truss-bar-forces",
    "stepped-bar-axial",
)


def structure_text(structure=BEAM, steps=None, **keys):
    """`steps` maps a name to `formula | unit`; `keys` replace those of the structure."""
    written = {name: entry.split(" | ") for name, entry in (steps or {}).items()}
    steps = {name: {"formula": f, "unit": unit} for name, (f, unit) in written.items()}
    steps = steps or {"R": {"formula": "reaction(A)", "unit": "kN"}}
    block = yaml.load(textwrap.dedent(structure), yaml.BaseLoader)
    block |= {key: yaml.load(text, yaml.BaseLoader) for key, text in keys.items()}
    data = {"title": "T", "text": "T", "given": GIVEN, "structure": block, "steps": steps}
    return yaml.safe_dump(data | {"ask": list(steps)[:26]}, sort_keys=False)


def solved(structure=BEAM, steps=None, **keys):
    return sample(problem_from(structure_text(structure, steps, **keys)))


def dealt(id, count):
    dealer = Dealer(Library().problem(id), "structures")
    return [dealer.deal(str(place), place) for place in range(count)]


def drawings_in(blocks):
    for block in blocks:
        figures = block.figures if isinstance(block, FigureRow) else [block]
        yield from (figure.drawing for figure in figures if isinstance(figure, Figure))


def lines_in(blocks):
    return [line for block in blocks if isinstance(block, Equations) for line in block.lines]


def text_of(blocks):
    words = [plain_paragraph(b.text) for b in blocks if isinstance(b, Paragraph)]
    return "\n".join([*words, *map(plain_text, lines_in(blocks))])
