import pytest

from probgen.assignment.roster import read_roster
from probgen.errors import ProbgenError
from probgen.tables.workbook_writing import Sheet, workbook_bytes
from tests.support.answer_files import CLASS, saved
from tests.support.problems import SAMPLES


@pytest.fixture
def roster(tmp_path):
    def read(*contents):
        return read_roster(saved(tmp_path, {f"{n}.csv": text for n, text in enumerate(contents)}))

    return read


def listed(roster):
    return [(student.id, student.name, student.group) for student in roster.students]


@pytest.mark.parametrize(
    "path", sorted((SAMPLES / "rosters").iterdir()), ids=lambda path: path.name
)
def test_every_sample_roster_is_the_same_four_students(path):
    roster = read_roster([path])
    assert [(s.id, s.name) for s in roster.students] == [row[:2] for row in CLASS[:4]]
    assert {s.group for s in roster.students} == {"" if "moodle" in path.name else "МЕ-21"}
    assert not roster.warnings


def test_canvas_keeps_what_its_import_matches_on():
    known = read_roster([SAMPLES / "rosters" / "canvas-gradebook.csv"]).students[0].known_as
    assert (known["canvas_id"], known["sis_user_id"], known["login"]) == ("501", "0417", "koval")
    assert (known["canvas_name"], known["canvas_section"]) == ("Коваль, Олена", "МЕ-21")


def test_canvas_with_no_sis_id_uses_its_own(roster):
    read = roster(
        "LastName,FirstName,ID,SIS Login ID,Section\n    Points Possible,,,,\n"
        "Koval,Olena,501,ok,A\nStudent,Test,599,x,A\n"
    )
    assert listed(read) == [("501", "Olena Koval", "A")]
    assert "id_number" not in read.students[0].known_as


def test_the_first_of_id_name_and_email_identifies_each_student(roster):
    read = roster("email,name,id\na@x,Ann,0417\nb@x,Bob,\nc@x,,\nd@x,Dan,417\n")
    assert [student.id for student in read.students] == ["0417", "Bob", "c@x", "417"]


@pytest.mark.parametrize(
    ("text", "student"),
    [
        (
            'First name,Last name,Email address,Groups\nOlena,Koval,k@x,"A, B"',
            ("Olena Koval",) * 2 + ("A, B",),
        ),
        ("Имя:Фамилия:Индивидуальный номер\nОлена:Коваль:0417", ("0417", "Коваль Олена", "")),
        (
            "Прізвище;Ім'я;По батькові;Група\nКоваль;Олена;Іванівна;А",
            ("Коваль Олена Іванівна",) * 2 + ("А",),
        ),
        ("Name,Surname\nOlena,Koval", ("Olena Koval", "Olena Koval", "")),
        ("student,group\n0417,A", ("0417", "", "A")),
        ("student\nOlena  Koval ", ("Olena Koval", "Olena Koval", "")),
        ("student,name\nok,Olena", ("ok", "Olena", "")),
        ("id,name\n=1+1,<b>{{ 7*7 }}", ("=1+1", "<b>{{ 7*7 }}", "")),
        ("name\nDean Martin", ("Dean Martin", "Dean Martin", "")),
        ("id,name\n1,Total Recall", ("1", "Total Recall", "")),
    ],
)
def test_names_are_made_from_whichever_columns_there_are(roster, text, student):
    assert listed(roster(text)) == [student]


def test_a_moodle_worksheet_keeps_the_participant_number_but_not_as_the_id(roster):
    read = roster(
        "Ідентифікатор,Повна назва,Електронна пошта,Оцінка\nУчасник4711,Коваль Олена,k@x,"
    )
    assert listed(read) == [("Коваль Олена", "Коваль Олена", "")]
    assert read.students[0].known_as == {
        "moodle_participant": "4711",
        "moodle_identifier": "Учасник4711",
    }


def test_classroom_rows_of_dates_and_points_are_not_students(roster):
    read = roster(
        "Last Name,First Name,Email Address,HW1\nDate,,,1 Oct\n,,,10\nKoval,Olena,k@x,7\n"
        "Class average,,,7\n"
    )
    assert listed(read) == [("Olena Koval", "Olena Koval", "")]


def test_a_deans_list_with_stacked_groups_merged_headings_and_signatures(roster):
    read = roster(
        "Відомість;;\nГрупа:;МЕ-21;\n№;Студент;\n;Прізвище;Ім'я\n1;2;3\n1;Коваль;Олена\n2;;\n"
        "Список групи МЕ-22;;\n№;ПІБ;Номер залікової книжки\n1;Ґудзь Ігор;0418\n"
        ";МЕ-23;\n1;Шевчук Ганна;0420\n;Декан факультету ______;\n"
    )
    assert listed(read) == [
        ("Коваль Олена", "Коваль Олена", "МЕ-21"),
        ("0418", "Ґудзь Ігор", "МЕ-22"),
        ("0420", "Шевчук Ганна", "МЕ-23"),
    ]
    assert ["row 13" in warning for warning in read.warnings] == [True]


def test_each_sheet_is_a_group_and_a_sheet_of_notes_is_reported(roster):
    sheets = [
        Sheet("МЕ-21", [["ПІБ"], ["Коваль Олена"]]),
        Sheet("Лист2", [["ПІБ"], ["Ґудзь Ігор"]]),
        Sheet("Notes", [["Room 5"]]),
    ]
    read = roster(workbook_bytes(sheets))
    assert [student.group for student in read.students] == ["МЕ-21", ""]
    assert ["[Notes]" in warning for warning in read.warnings] == [True]


@pytest.mark.parametrize(
    "note", ["Total: 2 students", "Checked on 12 October", "# one, two, three", ",,A"]
)
def test_a_note_under_the_list_is_reported_and_not_enrolled(roster, note):
    read = roster(f"id,name,group\n1,Ann,A\n2,Bob,A\n\n{note}\n")
    assert [student.id for student in read.students] == ["1", "2"]
    assert ["row 5" in warning for warning in read.warnings] == [True]


def test_several_files_make_one_class(roster):
    assert [s.id for s in roster("id\n1\n", "ПІБ;Група\nКоваль;А\n").students] == ["1", "Коваль"]


def test_a_shared_address_is_a_warning(roster):
    (warning,) = roster("id,email\n1,a@x\n2,A@x\n").warnings
    assert "row 3" in warning
    assert "row 2" in warning


@pytest.mark.parametrize(
    ("contents", "message"),
    [
        (["id,name\n1,Ann\n2,Bob\n1,Cy\n"], "row 4: '1' is already listed in row 2"),
        (["id\n1\n", "id\n2\n1\n"], r"1\.csv, row 3: '1' is already listed in .*0\.csv, row 2"),
        (["name\nAnn\nAnn\n"], "namesakes"),
        (["Ann,A\nBob,A\n"], "no column is headed id, name or email"),
        (["id,name\n"], "no students"),
        (["id,name\n1,Koval, Olena\n"], "row 2: the row has 3 cells under 2 headings"),
        (['id,name\n1,"Koval\n2,Gudz\n'], "row 2: a quotation mark"),
        (["id;name\n1,23E+11;Koval\n"], "cell A2: a spreadsheet has turned this id"),
    ],
)
def test_a_faulty_roster_is_refused_with_its_place(roster, contents, message):
    with pytest.raises(ProbgenError, match=message):
        roster(*contents)
