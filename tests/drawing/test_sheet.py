import math
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from probgen.drawing.dimensions import dimension
from probgen.drawing.drawing import Drawing
from probgen.drawing.geometry import RIGHT, UP, Bounds, free_direction, hatch_lines
from probgen.drawing.labels import Label
from probgen.drawing.sheet import Sheet, in_a_column
from probgen.drawing.supports import hinge
from probgen.typeset.tree import Word

A = Word("A", italic=True)


@pytest.mark.parametrize(
    ("line", "crosses"),
    [
        ((-5 + 5j, 15 + 5j), True),
        ((2 + 2j, 3 + 3j), True),
        ((-5 + 4j, 4 - 5j), False),
        ((-5 + 6j, 6 - 5j), True),
        ((11 + 0j, 11 + 10j), False),
    ],
)
def test_box_knows_which_lines_cross_it(line, crosses):
    assert Bounds(0, 0, 10, 10).crossed_by(line) is crosses


def test_hatching_covers_a_region_but_not_its_hole():
    lines = hatch_lines([Bounds(0, 0, 40, 30).corners, Bounds(9, 9, 19, 19).corners], 1j**0.5, 0.5)
    assert sum(abs(b - a) for a, b in lines) * 0.5 == pytest.approx(40 * 30 - 10 * 10, rel=0.01)


def test_free_direction_at_a_corner_points_outward():
    assert free_direction([RIGHT, UP]) == pytest.approx((-1 - 1j) / math.sqrt(2))


def test_label_takes_the_side_asked_for_when_it_is_free():
    sheet = Sheet()
    sheet.line(-20, 20)
    sheet.label(A, 0, UP)
    (label,) = sheet.finish().labels
    assert 0 < label.bounds.bottom < 4
    assert label.bounds.centre.real == pytest.approx(0)


def test_label_with_no_room_nearby_stands_on_a_leader():
    sheet = Sheet()
    sheet.hatch(Bounds(-40, -40, 40, 40).corners)
    sheet.label(A, 0)
    drawing = sheet.finish()
    assert drawing.collisions == ()
    start, end = drawing.shapes[-1].lines[0]
    assert start == 0
    assert abs(drawing.labels[0].bounds.nearest(end) - end) < 2


def test_collisions_name_labels_on_lines_and_on_each_other():
    sheet = Sheet()
    sheet.line(0, 20)
    labels = (Label(A, Bounds(0, -2, 8, 6), 10), Label(Word("B"), Bounds(6, 4, 14, 12), 10))
    assert Drawing(sheet.finish().shapes, labels, Bounds(0, 0, 20, 20)).collisions == (
        "the label 'A' touches a line",
        "the labels 'A' and 'B' overlap",
    )


coordinates = st.builds(complex, st.integers(0, 120), st.integers(0, 120))


@settings(derandomize=True, max_examples=40, deadline=None)
@given(st.lists(coordinates, min_size=2, max_size=10))
def test_every_joint_of_a_random_frame_is_named_clear_of_all_ink(joints):
    sheet = Sheet()
    sheet.line(*joints)
    for joint in joints:
        sheet.label(A, joint)
    drawing = sheet.finish()
    assert len(drawing.labels) == len(joints)
    assert drawing.collisions == ()


def test_strokes_of_one_pen_share_a_path():
    sheet = Sheet()
    for x in range(50):
        sheet.line(x, x + 10j)
    assert len(sheet.finish().paths) == 1


def test_merging_keeps_what_covers_what():
    sheet = Sheet()
    hinge(sheet, 5)
    sheet.line(0, 10)
    sheet.polygon(Bounds(2, -2, 8, 2).corners, fill="grey")
    sheet.line(5 - 5j, 5 + 5j)
    assert [path.fill for path in sheet.finish().paths] == ["none", "grey", "none", "white"]


def test_curves_of_a_circle_stay_on_it():
    sheet = Sheet()
    sheet.circle(0, 50)
    drawing = sheet.finish()
    (_, start), (_, (x1, y1, x2, y2, x3, y3)), *_ = drawing.paths[0].commands
    middle = (complex(*start) + 3 * complex(x1, y1) + 3 * complex(x2, y2) + complex(x3, y3)) / 8
    assert abs(middle - complex(drawing.width, drawing.height) / 2) == pytest.approx(50)


@pytest.mark.parametrize(("length", "outside"), [(60, False), (6, True)])
def test_arrows_of_a_short_dimension_go_outside(length, outside):
    sheet = Sheet()
    dimension(sheet, 0, length, None, through=-20j)
    heads = [shape.bounds for shape in sheet.finish().shapes if shape.fill == "black"]
    assert [not 0 < head.centre.real < length for head in heads] == [outside, outside]


def test_column_keeps_diagrams_under_one_another():
    sheets = [Sheet(), Sheet()]
    sheets[0].line(-30, 100)
    sheets[1].line(40, 100)
    top, bottom = in_a_column(sheet.finish() for sheet in sheets).shapes
    assert top.bounds.right == bottom.bounds.right
    assert top.bounds.bottom > bottom.bounds.top


def test_markup_in_a_label_stays_text():
    sheet = Sheet()
    sheet.label(Word('<b>"&'), 0, turned=True)
    assert "".join(ElementTree.fromstring(sheet.finish().svg).itertext()) == '<b>"&'
