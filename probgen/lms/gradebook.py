"""Several graded folders as one table: a column for each assignment, with its retakes merged."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from decimal import ROUND_HALF_UP, Decimal
from typing import Literal

from probgen.formula.numbers import denoise
from probgen.grading.results import Grade, Results, Status
from probgen.record.issued import Record, Student
from probgen.tables.folding import words

Keep = Literal["best", "latest"]


@dataclass(frozen=True, slots=True)
class Sitting:
    """One graded folder."""

    name: str
    record: Record
    results: Results


@dataclass(frozen=True, slots=True)
class Column:
    title: str
    out_of: float


@dataclass(frozen=True, slots=True)
class Score:
    status: Status
    share: float = 0.0  # of the full marks

    def points(self, out_of: float) -> float:
        """To two decimals, as Moodle and Canvas show them, and never above the maximum."""
        exact = Decimal(repr(denoise(self.share * out_of)))
        return min(float(exact.quantize(Decimal("0.01"), ROUND_HALF_UP)), out_of)


@dataclass(frozen=True, slots=True)
class Line:
    student: Student
    scores: tuple[Score | None, ...]  # by column; None if it was not set to this student


@dataclass(frozen=True, slots=True)
class Gradebook:
    columns: tuple[Column, ...]
    lines: tuple[Line, ...]


def gradebook(
    sittings: Sequence[Sitting], keep: Keep = "best", out_of: float | None = None
) -> Gradebook:
    assignments: dict[str, list[Sitting]] = {}
    for sitting in sittings:
        assignments.setdefault(sitting.record.identity, []).append(sitting)
    groups = [sorted(group, key=_retake_number) for group in assignments.values()]
    register = _Register()
    taken: dict[tuple[int, int], list[Grade]] = {}
    for column, group in enumerate(groups):
        for sitting in group:
            grades = _everyone(sitting)
            for person, grade in zip(
                register.enter([g.student for g in grades]), grades, strict=True
            ):
                taken.setdefault((person, column), []).append(grade)
    lines = (
        Line(student, tuple(_kept(taken.get((person, c), ()), keep) for c in range(len(groups))))
        for person, student in enumerate(register.students)
    )
    titles = _titles([group[0] for group in groups])
    columns = (Column(t, out_of or _full_marks(g)) for t, g in zip(titles, groups, strict=True))
    return Gradebook(tuple(columns), tuple(lines))


def _retake_number(sitting: Sitting) -> int:
    """`retake` counts the sittings of an assignment at the end of the seed."""
    if not sitting.record.retake_of:
        return 0
    counted = re.search(r" retake ([0-9]+)$", sitting.record.settings.seed)
    return int(counted[1]) if counted else 1


def _everyone(sitting: Sitting) -> list[Grade]:
    """The grades, brought up to date with a roster that has been corrected or added to since."""
    roster, graded = sitting.record.student_by_id, sitting.results.grade_by_id
    late = (Grade(s, None, "missing", (), 0, 0) for s in roster.values() if s.id not in graded)
    return [*(replace(g, student=roster.get(id, g.student)) for id, g in graded.items()), *late]


def _kept(grades: Sequence[Grade], keep: Keep) -> Score | None:
    """A sitting that the student missed takes nothing from them."""
    sat = [grade for grade in grades if grade.status != "missing"]
    if not sat:
        return Score("missing") if grades else None
    counted = sat if keep == "best" else sat[-1:]
    if any(grade.status == "review" for grade in counted):
        return Score("review")
    return Score("graded", max(g.points / g.max_points if g.max_points else 0.0 for g in counted))


def _full_marks(group: Sequence[Sitting]) -> float:
    """The usual maximum of the first sitting: an item that the teacher drops lowers it."""
    first = group[0]
    maxima = Counter(grade.max_points for grade in first.results.grades if grade.marks)
    return round(maxima.most_common(1)[0][0] if maxima else first.record.papers[0].points, 2)


def _titles(firsts: Sequence[Sitting]) -> list[str]:
    """Canvas finds a column by its heading, so no two may be alike."""
    own = [" ".join(sitting.record.settings.title.split()) for sitting in firsts]
    titles: list[str] = []
    for title, sitting in zip(own, firsts, strict=True):
        heading = f"{title} - {sitting.name}" if own.count(title) > 1 else title
        titles.append(f"{heading} {len(titles) + 1}" if heading in titles else heading)
    return titles


class _Register:
    """The people of several rosters. Two lists may give one number to different students."""

    def __init__(self) -> None:
        self.students: list[Student] = []
        self._known: dict[str, list[int]] = {}

    def enter(self, roster: Sequence[Student]) -> list[int]:
        """Each student's place in the register."""
        found = [self._find(student) for student in roster]
        claims = Counter(found)
        places = []
        for student, place in zip(roster, found, strict=True):
            if place is None or (claims[place] > 1 and self.students[place].id != student.id):
                place = len(self.students)
                self.students.append(student)
            self.students[place] = _merged(self.students[place], student)
            for key in _keys(student):
                self._known.setdefault(key, []).append(place)
            places.append(place)
        return places

    def _find(self, student: Student) -> int | None:
        for key in _keys(student):
            known = self._known.get(key, ())
            if len(fits := {n for n in known if _may_be(self.students[n], student)}) == 1:
                return fits.pop()
        return None


def _keys(student: Student) -> Iterable[str]:
    email = [f"email {student.email.casefold()}"] if student.email else []
    return [f"id {student.id}", *email]


def _may_be(one: Student, other: Student) -> bool:
    names = [set(words(student.name)) for student in (one, other)]
    emails = [student.email.casefold() for student in (one, other)]
    if all(emails) and emails[0] == emails[1]:
        return one.id == other.id or not all(names) or bool(names[0] & names[1])
    if all(names):
        return names[0] <= names[1] or names[1] <= names[0]
    return not all(emails)


def _merged(earlier: Student, later: Student) -> Student:
    return replace(
        later,
        name=later.name or earlier.name,
        email=later.email or earlier.email,
        group=later.group or earlier.group,
        known_as=earlier.known_as | later.known_as,
        enrolled=earlier.enrolled and later.enrolled,
    )
