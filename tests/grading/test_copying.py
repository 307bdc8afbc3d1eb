"""Simulated classes on problems of the bank. Every student's slips are their own."""

import random

import pytest

from probgen.formula.evaluation import Undefined
from probgen.variants.solution import step_value
from tests.support.grading import FIXED_ROD, graded, sent
from tests.support.problems import ROD, record_from

PROBLEMS = [
    "uniform-rod-drop",
    "stepped-rod-drop-with-spring",
    "spring-minimum-coils",
    "simple-beam-on-rubber-pads",
    "shaft-sudden-stop-stress",
    "two-mass-drive-sudden-load",
    "overhang-beam-unbalanced-motor",
]
CLASS = 300


@pytest.fixture(scope="module")
def record(tmp_path_factory):
    return record_from(tmp_path_factory.mktemp("class"), students=CLASS, problems=PROBLEMS)


def worked(record, task, chance, slips=0.5):
    """One problem as an honest student does it: with at most one slip, carried to the end."""
    scheme, values = record.scheme(task), record.variant(task).inputs()
    kind = chance.choice(["named", "factor", "arithmetic"]) if chance.random() < slips else ""
    mistake = chance.choice(scheme.mistakes).step if kind == "named" else None
    victim = chance.choice([step for step in scheme.working if step.kind == "real"])
    try:
        for step in scheme.working:
            done = mistake if mistake and mistake.name == step.name else step
            values[step.name] = step_value(done, values)
            if step is victim and kind == "factor":
                values[step.name] *= chance.choice([2, 0.5, 4, 10, 0.1, 1000, -1])
            elif step is victim and kind == "arithmetic":
                values[step.name] *= chance.uniform(0.5, 1.5)
    except Undefined:
        return {}
    figures = chance.choice([3, 4])
    return {
        key.label: f"{values[key.name] / scheme.steps[key.name].unit.factor:.{figures}g}"
        for key in task.keys
        if chance.random() > slips / 10
    }


def honest_class(record, chance):
    return {
        paper.id: {k: v for task in paper.tasks for k, v in worked(record, task, chance).items()}
        for paper in record.papers
    }


def flagged_pairs(record, sheets):
    submissions = (sent(record, answers, id) for id, answers in sheets.items())
    return {frozenset((f.student, f.classmate)) for f in graded(record, *submissions).results.flags}


def test_honest_classes_of_300_average_under_one_false_pair(record):
    pairs = [flagged_pairs(record, honest_class(record, random.Random(seed))) for seed in range(3)]
    assert sum(map(len, pairs)) < len(pairs)


@pytest.mark.parametrize("count", [1, 2])
@pytest.mark.parametrize("source", ["answers", "key"])
def test_95_percent_of_those_who_copy_enough_are_found(record, count, source):
    chance = random.Random(count)
    sheets = honest_class(record, chance)
    papers = chance.sample(record.papers, CLASS)
    pairs = set()
    for copier, classmate in zip(papers[: CLASS // 2], papers[CLASS // 2 :], strict=True):
        tasks = [t for t in classmate.tasks if count == 2 or real_answers(record, t) >= 3]
        for task in chance.sample(tasks, count):
            if source == "key":
                copied = {key.label: f"{key.right.value:.4g}" for key in task.keys}
            else:
                copied = {}
                while len(copied) < len(task.keys):
                    copied = worked(record, task, chance)
                sheets[classmate.id] |= copied
            sheets[copier.id] |= copied
        pairs.add(frozenset((copier.id, classmate.id)))
    assert len(pairs & flagged_pairs(record, sheets)) >= 0.95 * len(pairs)


def real_answers(record, task):
    return sum(record.scheme(task).steps[key.name].kind == "real" for key in task.keys)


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
