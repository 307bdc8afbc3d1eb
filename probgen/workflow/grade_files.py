"""grades.csv, marks.csv and review.csv: the results for programs."""

from collections.abc import Iterator, Sequence
from functools import cache

from probgen.grading.results import Results
from probgen.grading.student_grade import PLACES
from probgen.record.issued import Record
from probgen.tables.writing import Value, csv_bytes

Rows = Iterator[Sequence[Value]]


def result_tables(record: Record, results: Results) -> dict[str, bytes]:
    return {
        "grades.csv": csv_bytes(_grades(record, results)),
        "marks.csv": csv_bytes(_marks(results)),
        "review.csv": csv_bytes(_review(results)),
    }


def _grades(record: Record, results: Results) -> Rows:
    scale, deadline = bool(record.settings.scale), bool(record.settings.deadline)
    yield [
        *("student", "name", "group", "variant", "points", "max_points", "percent", "status"),
        *["grade"] * scale,
        *["days_late", "penalty"] * deadline,
    ]
    for grade in results.grades:
        student = grade.student
        variant = record.paper_by_id[grade.paper].variant if grade.paper else None
        yield [
            *(student.id, student.name, student.group, variant),
            *(grade.points, grade.max_points, round(grade.percent, PLACES), grade.status),
            *[grade.letter] * scale,
            *[grade.days_late, grade.penalty] * deadline,
        ]


def _marks(results: Results) -> Rows:
    yield "student", "item", "answer", "verdict", "reason", "points", "max_points"
    rounded = cache(lambda points: round(points, PLACES))
    for grade in results.grades:
        for mark in grade.marks:
            points, most = rounded(mark.points), rounded(mark.max_points)
            yield grade.student.id, mark.item, mark.answer, mark.verdict, mark.reason, points, most


def _review(results: Results) -> Rows:
    yield "student", "item", "answer", "reason", "message", "file", "row"
    for item in results.review:
        yield item.student, item.item, item.answer, item.reason, item.message, item.file, item.row
