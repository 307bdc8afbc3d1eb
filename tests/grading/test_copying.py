import random

import pytest

from tests.support.copying import copiers_found, flagged_pairs, honest_class, simulated_record
from tests.support.grading import FIXED_ROD, graded, sent
from tests.support.problems import ROD, record_from


@pytest.fixture(scope="module")
def record(tmp_path_factory):
    return simulated_record(tmp_path_factory.mktemp("class"))


def test_honest_classes_of_300_average_under_one_false_pair(record):
    pairs = [flagged_pairs(record, honest_class(record, random.Random(seed))) for seed in range(3)]
    assert sum(map(len, pairs)) < len(pairs)


@pytest.mark.parametrize("count", [1, 2])
@pytest.mark.parametrize("source", ["answers", "key"])
def test_95_percent_of_those_who_copy_enough_are_found(record, count, source):
    assert copiers_found(record, random.Random(count), count, source) >= 0.95


def key_of(record, id):
    return [f"{key.right.value:.4g}" for key in record.paper_by_id[id].keys]


def test_a_flag_names_both_students_and_the_evidence_and_changes_no_mark(tmp_path):
    record = record_from(tmp_path, ROD, 3)
    key = key_of(record, "0002")
    alone = graded(record, sent(record, key, "0001")).results
    results = graded(record, sent(record, key, "0001"), sent(record, key, "0002")).results
    (flag,) = results.flags
    assert (flag.student, flag.classmate) == ("0001", "0002")
    (evidence,) = flag.evidence
    assert (evidence.problem, evidence.matches, evidence.answers) == ("sample", "answers", (*key,))
    assert alone.flags[0].evidence[0].matches == "key"
    assert results.grades[0] == alone.grades[0]
    assert results.grades[1].percent == 100


def test_many_who_copy_one_classmate_are_each_paired_with_that_one(tmp_path):
    record = record_from(tmp_path, ROD, 20)
    sheets = {paper.id: key_of(record, "0007") for paper in record.papers}
    assert flagged_pairs(record, sheets) == {frozenset((id, "0007")) for id in sheets} - {
        frozenset(["0007"])
    }


@pytest.mark.parametrize("answers", [("0", "0", "0"), ("1", "1", "1"), ("0.1", "15.2", "75.9")])
def test_filler_and_one_shared_slip_on_the_same_givens_are_no_evidence(tmp_path, answers):
    record = record_from(tmp_path, FIXED_ROD, 2)
    assert not flagged_pairs(record, {"0001": answers, "0002": answers})


def test_one_odd_slip_shared_on_the_same_givens_is_flagged(tmp_path):
    record = record_from(tmp_path, FIXED_ROD, 2)
    answers = ("0.0731", "17.6", "87.9")
    assert flagged_pairs(record, {"0001": answers, "0002": answers})


def test_a_doubled_value_carried_onto_a_classmates_key_is_no_evidence(tmp_path):
    problem = """
        title: Sum
        text: "{{ x }}"
        given: {x: {one_of: [1.5, 3]}}
        steps: {a: x*1.1, b: a + 0.25, c: b*b}
        ask: [a, b, c]
        """
    record = record_from(tmp_path, problem, 2)
    assert key_of(record, "0001") != key_of(record, "0002")
    assert not flagged_pairs(record, {"0001": key_of(record, "0002")})
