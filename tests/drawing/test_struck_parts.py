from probgen.typeset.plain import plain_text
from tests.support.figures import drawn

SLIDING_RING = """
figure:
  points: {top: [0, 0], end: [0, -l]}
  draw:
    - {clamp: top}
    - {rod: [top, end], diameter: d}
    - {collar: end}
    - {weight: end, speed: V, label: Q}
    - {dimension: [top, end], label: l}
"""


def place_of(drawing, word):
    (label,) = (label for label in drawing.labels if plain_text(label.text) == word)
    return label.bounds


def test_name_of_a_ring_stays_between_the_dimension_and_the_arrow():
    drawing = drawn(SLIDING_RING)
    length, ring, speed = (place_of(drawing, word) for word in "lQV")
    assert length.right < ring.left < ring.right < speed.left


def test_blow_in_a_vessel_falls_on_the_cover_whose_bolts_are_measured():
    drawing = drawn("figure: [{vessel: short-bolts, length: l, label: Q}]")
    middle = drawing.width / 2
    assert place_of(drawing, "Q").left > middle
    assert place_of(drawing, "l").left > middle
