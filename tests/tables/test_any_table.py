"""Seeded properties of the table, roster and answer readers."""

from contextlib import suppress
from datetime import datetime

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from probgen.assignment.roster import read_roster
from probgen.errors import ProbgenError
from probgen.tables.reading import parse_tables
from probgen.tables.times import parse_time
from probgen.tables.workbook_writing import Sheet, workbook_bytes
from probgen.tables.writing import csv_bytes
from tests.support.answer_files import CLASS, receive, saved
from tests.support.problems import FIXTURES, record_from

seeded = settings(
    derandomize=True, database=None, deadline=None, max_examples=100, phases=[Phase.generate]
)

WORDS = [
    *("student", "id", "name", "ПІБ", "email", "group", "variant", "code", "time", "item"),
    *("answer", "unit", "№", "Section", "1a", "1б", "1в", "2", "0417", "418", "Коваль Олена"),
    *("0,05", "-", "", " ", '"', "10/11/2026 9:05", "sep=;", "<td>", "Група МЕ-21"),
]
cell = st.sampled_from(WORDS) | st.text(max_size=4)
table_text = st.builds(
    lambda rows, separator: "\n".join(map(separator.join, rows)).encode(),
    st.lists(st.lists(cell, max_size=6), max_size=6),
    st.sampled_from(",;\t"),
)
text_cell = st.text(
    st.characters(categories=["L", "N", "P", "S", "Zs"]) | st.sampled_from("\n\t'=\",;-")
)
numbers = st.floats(allow_nan=False, allow_infinity=False, min_value=-1e200, max_value=1e200)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("any")


@pytest.fixture(scope="module")
def records(folder):
    kinds = [(CLASS, {}), (CLASS, {"variants": 2}), (0, {"variants": 2})]
    return [record_from(folder, students=students, **more) for students, more in kinds]


def is_read_or_refused(content):
    try:
        return all(table.rows for table in parse_tables(content, "a"))
    except ProbgenError as error:
        return str(error).startswith("a: ")


@seeded
@given(st.binary() | table_text)
def test_any_bytes_are_read_or_refused(content):
    assert is_read_or_refused(content)


@seeded
@given(st.sampled_from(["xlsx", "ods"]), st.integers(0, 5000), st.binary(max_size=8))
def test_a_damaged_workbook_is_read_or_refused(kind, offset, noise):
    whole = (FIXTURES / "workbooks" / f"cells.{kind}").read_bytes()
    assert is_read_or_refused(whole[:offset] + noise + whole[offset + len(noise) :])


@seeded
@given(content=table_text)
def test_any_table_is_a_roster_of_distinct_students_or_is_refused(folder, content):
    with suppress(ProbgenError):
        ids = [s.id for s in read_roster(saved(folder, {"any.csv": content})).students]
        assert all(ids)
        assert len(set(ids)) == len(ids)


@seeded
@given(head=st.sampled_from([b"", b"student,1a,1b\n", b"id;item;answer\n"]), content=table_text)
def test_any_table_gives_only_answers_that_a_paper_asks_for(folder, records, head, content):
    for record in records:
        with suppress(ProbgenError):
            for each in receive(record, folder, head + content).submissions:
                assert set(each.answers) <= {k.label for k in record.paper_by_id[each.paper].keys}


@seeded
@given(rows=st.lists(st.tuples(cell, cell, cell, st.integers(0, 3)), min_size=1, max_size=6))
def test_no_answer_is_lost(folder, records, rows):
    marked = [[*row[:3], ""] for row in rows]
    for number, (row, (*_, place)) in enumerate(zip(marked, rows, strict=True)):
        row[max(place, 1)] = f"77{number}.5"
    received = receive(records[0], folder, csv_bytes([["student", "1a", "1b"], *marked]))
    kept = [answer.text for each in received.submissions for answer in each.answers.values()]
    kept += [unused.answer for unused in received.unused]
    assert all(f"77{number}.5" in " ".join(kept) for number in range(len(rows)))


@seeded
@given(st.lists(st.tuples(text_cell, numbers), max_size=4), st.sampled_from(",;"))
def test_written_csv_reads_back(rows, separator):
    content = csv_bytes([("item", "answer"), *rows], separator)
    read = [row.cells for row in parse_tables(content, "a")[0].rows[1:]]
    assert [(text.strip(), float(n)) for text, n in read] == [(t.strip(), n) for t, n in rows]


@settings(seeded, max_examples=40)
@given(st.lists(st.tuples(text_cell, numbers), max_size=4))
def test_a_written_workbook_reads_back(rows):
    content = workbook_bytes([Sheet("a", [("item", "answer"), *rows])])
    read = [row.cells for row in parse_tables(content, "a")[0].rows[1:]]
    assert [text.strip() for text, _ in read] == [text.strip() for text, _ in rows]
    assert [float(n) for _, n in read] == pytest.approx([n for _, n in rows], rel=1e-14)


@seeded
@given(st.datetimes(datetime(1970, 1, 1), datetime(2199, 1, 1)))
def test_an_iso_time_reads_back(time):
    assert parse_time(time.isoformat()) == time
