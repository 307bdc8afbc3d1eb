import zipfile

import pypdfium2
import pytest

from probgen.errors import ProbgenError
from probgen.lms.participant_zip import participant_folder
from probgen.record.issued import Student
from probgen.workflow.build import build
from probgen.workflow.export import export
from tests.support.moodle import (
    ALL,
    PARTICIPANTS,
    built,
    graded,
    left_out,
    table,
    tables,
    worksheet_text,
)
from tests.support.problems import write


@pytest.fixture(scope="module")
def homework(tmp_path_factory):
    return graded(tmp_path_factory.mktemp("homework"), engine="typst")


@pytest.fixture
def fill(homework, tmp_path):
    def filled(text):
        sheet = write(tmp_path / "downloaded.csv", text)
        return export(homework, "moodle-worksheet", tmp_path / "filled.csv", worksheet=sheet)

    return filled


def grades(done):
    return {row[0]: row[4] for row in tables(done)[0][1:]}


@pytest.mark.parametrize("language", ["en", "ru", "uk"])
def test_only_the_grade_changes_and_only_graded_rows_remain(fill, tmp_path, language):
    done = fill(worksheet_text(language))
    expected = table(tmp_path / "downloaded.csv")[:3]
    expected[1][4], expected[2][4] = "10", "6.67"
    assert tables(done) == [expected]
    assert left_out(done) == {"0419": "still in review", "0420": "handed nothing in"}
    assert not done.warnings


def test_points_are_scaled_to_the_maximum_in_moodle(fill):
    done = fill(worksheet_text("uk").replace("10,00", "100,00"))
    assert grades(done) == {"Учасник4711": "100", "Учасник4712": "66.67"}
    assert "maximum of 100" in done.notes[0]


def test_a_worksheet_resaved_by_russian_excel_goes_back_as_moodle_wants_it(homework, tmp_path):
    original = table(write(tmp_path / "original.csv", worksheet_text("ru")))
    sheet = tmp_path / "resaved.csv"
    sheet.write_bytes("\r\n".join(";".join(row) for row in original).encode("cp1251"))
    done = export(homework, "moodle-worksheet", tmp_path / "filled.csv", worksheet=sheet)
    assert tables(done)[0][0] == original[0]
    assert grades(done) == {"Участник4711": "10", "Участник4712": "6.67"}


def test_what_moodle_would_skip_in_silence_is_listed(fill):
    text = worksheet_text(participants=[*PARTICIPANTS[:2], (9, "Guest Teacher", "t@example.edu")])
    done = fill(text.replace("Yes", "No", 1))
    assert grades(done) == {"Participant 4712": "6.67"}
    assert "locked" in left_out(done)["0417"]
    assert "row 4" in done.warnings[0]
    assert "Guest Teacher" in done.warnings[0]


def test_a_namesake_in_moodle_does_not_get_the_grade(fill):
    namesake = (99, "Olena Koval", "another@example.edu")
    assert grades(fill(worksheet_text(participants=[namesake, PARTICIPANTS[0]]))) == {
        "Participant 4711": "10"
    }
    strangers = [namesake, (98, "Olena Koval", "third@example.edu"), PARTICIPANTS[1]]
    done = fill(worksheet_text(participants=strangers))
    assert grades(done) == {"Participant 4712": "6.67"}
    assert left_out(done)["0417"] == "not in the worksheet"


def test_numbers_from_another_assignment_are_not_trusted(tmp_path):
    out = graded(tmp_path, {"Olena Koval": ALL}, worksheet_text())
    swapped = [(4712, *PARTICIPANTS[0][1:]), (4711, *PARTICIPANTS[1][1:])]
    sheet = write(tmp_path / "second.csv", worksheet_text(participants=swapped))
    assert grades(export(out, "moodle-worksheet", worksheet=sheet)) == {"Participant 4712": "10"}


def test_anonymous_marking_goes_by_the_numbers_of_the_roster(tmp_path):
    text = "Identifier,Status,Grade,Last modified (grade)\nParticipant 5,,,-\nParticipant 6,,,-\n"
    out = graded(tmp_path, {"Participant 6": ALL}, text)
    done = export(out, "moodle-worksheet", worksheet=tmp_path / "class.csv")
    assert tables(done)[0][1:] == [["Participant 6", "", "10", "-"]]


def test_a_comment_in_moodle_is_never_altered(fill):
    kept = tables(fill(worksheet_text().replace(",-,\n", ',-,"Good, ""neat""\nwork"\n', 1)))[0]
    assert kept[1][-1] == 'Good, "neat"\nwork'
    dropped = tables(fill(worksheet_text().replace(",-,\n", ",-,- see page 2\n", 1)))[0]
    assert dropped[0][-1] == "Last modified (grade)"


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("Identifier", "Number", "no 'Identifier' column"),
        (",Grade,", ",Mark,", "needs the column 'Grade'"),
        ("Maximum grade", "Scale", "on a scale"),
        ('"10.00"', "ten", "cell F2: 'ten' is not a maximum"),
        ("Participant 4712", "Participant 4711", "row 3: participant 4711 is also in row 2"),
        (",-,\n", ",-,a,b\n", "row 2: the row has 11 cells"),
    ],
)
def test_a_damaged_worksheet_names_the_damage(fill, old, new, said):
    with pytest.raises(ProbgenError, match=said):
        fill(worksheet_text().replace(old, new))


def test_the_download_is_never_overwritten(homework, tmp_path):
    sheet = write(tmp_path / "downloaded.csv", worksheet_text())
    with pytest.raises(ProbgenError, match="overwrite"):
        export(homework, "moodle-worksheet", sheet, worksheet=sheet)


def delivered(done):
    """The files by participant number, found as Moodle's importer finds it."""
    files = {}
    with zipfile.ZipFile(next(iter(done.files))) as archive:
        for path in archive.namelist():
            folder, name = path.split("/")
            _, number, *plugin = folder.split("_", 4)
            assert plugin == ["assignsubmission", "file", ""]
            files.setdefault(number, {})[name.rsplit(".")[-1]] = archive.read(path)
    return files


def test_each_student_gets_their_own_paper_and_page(tmp_path):
    out = built(tmp_path, worksheet_text("uk", PARTICIPANTS[:2]), engine="typst")
    with pytest.raises(ProbgenError, match="without --no-pdf"):
        export(out, "moodle-papers")
    build(tmp_path / "homework.yaml", out, jobs=1)
    assert delivered(export(out, "moodle-papers")) == {
        number: {end: (out / "students" / f"{stem}.{end}").read_bytes() for end in ("pdf", "html")}
        for number, stem in (("4711", "Olena_Koval"), ("4712", "Ivan_Bondar"))
    }


def test_feedback_is_made_afresh_and_goes_only_to_the_graded(homework, tmp_path):
    write(homework / "results" / "feedback" / "0417.pdf", "from an earlier grading")
    sheet = write(tmp_path / "downloaded.csv", worksheet_text())
    done = export(homework, "moodle-feedback", worksheet=sheet)
    texts = {
        number: pypdfium2.PdfDocument(files["pdf"])[0].get_textpage().get_text_range()
        for number, files in delivered(done).items()
    }
    assert texts.keys() == {"4711", "4712"}
    assert "Olena Koval" in texts["4711"]
    assert "Ivan Bondar" in texts["4712"]
    assert left_out(done)["0419"] == "still in review"


def test_a_zip_needs_participant_numbers_and_named_papers(homework, tmp_path):
    with pytest.raises(ProbgenError, match=r"'Identifier' column.*--worksheet"):
        export(homework, "moodle-papers")
    with pytest.raises(ProbgenError, match="numbered"):
        export(built(tmp_path, worksheet_text(), variants=2), "moodle-papers")


@pytest.mark.parametrize(
    ("name", "folder"),
    [
        ("Мар’яна Коваль-Лис", "Мар’яна Коваль-Лис"),
        ("A_4712_assignsubmission_file", "A 4712 assignsubmission file"),
        ("../..\\C:/x", "C x"),
        ("~.", "Student"),
    ],
)
def test_no_name_can_change_where_a_file_goes(name, folder):
    assert participant_folder(Student("1", name), "7") == f"{folder}_7_assignsubmission_file_"
