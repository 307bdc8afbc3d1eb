import io
import shutil
import zipfile

import pytest
import xlsxwriter

import probgen
from probgen.tables.reading import read_tables
from probgen.tables.workbook_appending import with_rows_added
from probgen.tables.workbook_writing import Sheet, workbook_bytes
from tests.support.command import rows, run
from tests.support.grading import FIXED_ROD
from tests.support.libreoffice import convert, needed
from tests.support.problems import assignment_from, write, write_roster

STUDENTS = [
    ("03", "Ґудзь Ігор", "", "МЕ-21"),
    ("01", "Шевчук Ганна", "", "МЕ-21"),
    ("02", "Антонюк Яна", "", "МЕ-22"),
]
PROBLEMS = [
    {"problem": "sample", "points": 6, "manual": {"diagrams": 4}},
    {"problem": "question", "points": 5},
]


def build(folder, students=STUDENTS, **settings):
    write(folder / "bank" / "topic" / "question.yaml", "title: Theory\ntext: What is resonance?\n")
    assignment = assignment_from(folder, FIXED_ROD, students, problems=PROBLEMS, **settings)
    return probgen.build(assignment, folder / "out", pdf=False).folder


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    return build(tmp_path_factory.mktemp("exam"), variants=2).parent


@pytest.fixture
def exam(built, tmp_path):
    return shutil.copytree(built, tmp_path / "exam") / "out"


def cells_of(out):
    return [list(row.cells) for row in read_tables(out / "marks.xlsx")[0].rows]


def enter(out, *lines, to=None):
    """Each line is a whole row: student, name, group, ticket, 1, diagrams, 2, comment."""
    content = workbook_bytes([Sheet("Marks", [cells_of(out)[0], *(x.split(",") for x in lines)])])
    (to or out / "marks.xlsx").write_bytes(content)


def grade(out, *arguments):
    done = run("grade", out, *arguments, "--no-pdf")
    assert done.status == 0, done.err
    grades = rows(out / "results" / "grades.csv")
    return {row["student"]: f"{row['points']} {row['status']}" for row in grades}


def review(out):
    return rows(out / "results" / "review.csv")


def test_the_workbook_lists_the_class_by_group_and_name_with_each_maximum(exam):
    heading, *students = cells_of(exam)
    assert heading[:8] == [
        *("Student", "Name", "Group", "Ticket", "Points for 1 (max 6)"),
        *("Points for 1: diagrams (max 4)", "Points for 2 (max 5)", "Comment"),
    ]
    assert [row[0] for row in students] == ["03", "01", "02"]


@pytest.mark.parametrize("named", [False, True])
def test_an_exam_marked_from_paper_is_graded_from_the_workbook_alone(exam, named):
    enter(exam, "03,,,2,5.5,4,5,Well done", "01,,,1,0,-,2.5", "02")
    grades = grade(exam, *[exam / "marks.xlsx"] * named)
    assert grades == {"03": "14.5 graded", "01": "2.5 graded", "02": "0 missing"}
    marks = [(m["item"], m["verdict"]) for m in rows(exam / "results" / "marks.csv")][3:]
    assert marks == [("1", "partial"), ("1:diagrams", "correct"), ("2", "correct")]


def test_what_is_left_unfilled_is_review_and_never_a_zero(exam):
    enter(exam, "03,,,2,,4")
    assert grade(exam)["03"] == "4 review"
    assert [(row["item"], row["reason"]) for row in review(exam)] == [
        ("1", "unmarked"),
        ("2", "unmarked"),
    ]


@pytest.mark.parametrize(("points", "listed"), [("7", {"bad-marks", "extra-cells"}), ("6", set())])
def test_an_unused_row_stays_listed_until_its_problem_has_valid_points(exam, points, listed):
    sheet = write(exam.parent / "answers.csv", "student,1a,1b,1c\n03,0,05,21,105\n")
    enter(exam, f"03,,,2,{points},4,5")
    grade(exam, sheet)
    assert {row["reason"] for row in review(exam)} == listed


def test_the_workbook_gives_the_ticket_and_the_manual_parts_beside_answer_files(exam):
    sheet = write(exam.parent / "answers.csv", "student,1a,1b,1c\n03,0.05,21,105\n01,0.05,21,7\n")
    copy = exam.parent / "from the assistant.xlsx"
    enter(exam, "01,,,1,,1,1", to=copy)
    enter(exam, "03,,,2,,3,5")
    assert grade(exam, sheet, copy) == {"03": "14 graded", "01": "6 graded", "02": "0 missing"}
    for too_few in ([sheet], [copy], [exam / "marks.xlsx"]):
        assert run("grade", exam, *too_few, "--no-pdf").status == 2
    assert grade(exam, "--add")["01"] == "6 graded"


@pytest.mark.parametrize(
    ("lines", "message", "points"),
    [
        (["03,,,2,6,4.5,5"], "cell F2: '4.5' is more than the maximum, 4", 11),
        (["03,,,2,6,four,5"], "cell F2: 'four' is not a number of points", 11),
        (["03,,,9,6,4,5"], "cell D2: there is no ticket '9'", 0),
        (["03,,,1,6,4,5", "03,,,2"], "cell D2) and 2 (marks.xlsx [Marks], cell D3)", 0),
        (["03,,,1,6,4,5", "03,,,1,,3"], "cell F3: marks.xlsx [Marks], cell F2 gives '4'", 11),
        (["03,,,,6,4,5"], "There are points but no ticket", 0),
    ],
)
def test_a_bad_cell_is_named_and_holds_up_that_student_alone(exam, lines, message, points):
    enter(exam, *lines, "01,,,1,6,4,5")
    typed = (exam / "marks.xlsx").read_bytes()
    assert grade(exam) == {"03": f"{points} review", "01": "15 graded", "02": "0 missing"}
    (item,) = review(exam)
    assert message in item["message"]
    assert (exam / "marks.xlsx").read_bytes() == typed


def test_a_row_for_nobody_on_the_roster_is_listed(exam):
    enter(exam, "77,,,1,6,4,5")
    grade(exam)
    assert "cell A2: '77' is not on the roster" in review(exam)[0]["message"]


def test_another_assignments_workbook_is_not_read(exam, tmp_path):
    other = build(tmp_path / "other", variants=2, seed=7)
    enter(other, "03,,,1,6,4,5")
    assert grade(exam, other / "marks.xlsx")["03"] == "0 missing"
    assert "another assignment" in review(exam)[0]["message"]


@pytest.mark.parametrize("language", ["ru", "uk"])
def test_with_no_roster_the_teacher_writes_in_the_names(tmp_path, language):
    out = build(tmp_path, None, variants=2, language=language)
    enter(out, "Коваль/Олена,МЕ-21,№ 2,6,4,5", "Коваль:Олена,МЕ-22,1,1,1,1")
    grades = probgen.grade(out, pdf=False).results.grades
    assert [(grade.paper, grade.points) for grade in grades] == [("2", 15), ("1", 3)]
    assert len({grade.student.file for grade in grades}) == 2


def test_named_papers_need_no_ticket(tmp_path):
    out = build(tmp_path)
    sheet = write(tmp_path / "answers.csv", "student,1a,1b,1c\n03,0.05,21,105\n01,0.05,21,105\n")
    enter(out, "03,,,,4,5")
    assert grade(out, sheet) == {"03": "15 graded", "01": "6 review", "02": "0 missing"}


def with_late_student(out):
    write_roster(out.parent / "roster.csv", [*STUDENTS, ("04", "Бойко <b> & Ко", "", "МЕ-21")])
    return probgen.build(out.parent / "homework.yaml", out, pdf=False)


def test_an_untouched_workbook_takes_a_late_student_in_their_place(exam):
    with_late_student(exam)
    assert [row[0] for row in cells_of(exam)[1:]] == ["04", "03", "01", "02"]


def test_a_rebuild_adds_a_late_student_and_keeps_formulas_and_other_sheets(exam):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        book.add_worksheet("Notes").write(0, 0, "Room 214")
        sheet = book.add_worksheet("Renamed")
        for number, row in enumerate(cells_of(exam)):
            sheet.write_row(number, 0, row)
        sheet.write_row(1, 3, [2, 6, 4])
        sheet.write_formula(1, 6, "=2+3", None, 5)
        sheet.write_blank(4, 1, None, book.add_format({"bold": True}))
    (exam / "marks.xlsx").write_bytes(content.getvalue())
    assert not [w for w in with_late_student(exam).warnings if "marks.xlsx" in w]
    notes, marks = read_tables(exam / "marks.xlsx")
    assert notes.rows[0].cells == ("Room 214",)
    assert marks.rows[-1].cells[:3] == ("04", "Бойко <b> & Ко", "МЕ-21")
    with zipfile.ZipFile(exam / "marks.xlsx") as saved:
        assert b"<f>2+3</f>" in saved.read("xl/worksheets/sheet2.xml")
    assert grade(exam)["03"] == "15 graded"
    kept = (exam / "marks.xlsx").read_bytes()
    with_late_student(exam)
    assert (exam / "marks.xlsx").read_bytes() == kept


def test_a_damaged_workbook_is_left_alone_by_build_and_stops_grade(exam):
    (exam / "marks.xlsx").write_bytes(b"PK\x03\x04 cut short")
    assert any("marks.xlsx: left as it was" in w for w in with_late_student(exam).warnings)
    assert (exam / "marks.xlsx").read_bytes() == b"PK\x03\x04 cut short"
    assert "marks.xlsx" in run("grade", exam, "--no-pdf").err


@needed
def test_the_teachers_files_survive_libreoffice_and_then_a_late_student(exam, tmp_path):
    files = [exam / "marks.xlsx", exam / "decisions.xlsx"]
    typed = (["03", "", "", "2", "5,5", "3.5", "4"], ["03", "2", "", "", "4,5", "On appeal"])
    for path, row in zip(files, typed, strict=True):
        sheet = read_tables(path)[0].sheet
        path.write_bytes(with_rows_added(path.read_bytes(), sheet, [row], styled_like=2))
    for saved in convert(tmp_path, files, "xlsx", tmp_path / "saved"):
        shutil.copy(saved, exam)
    with_late_student(exam)
    assert len(cells_of(exam)) == 6  # the headings, three students, the typed row and the late one
    assert grade(exam)["03"] == "13.5 graded"
