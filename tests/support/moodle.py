"""Small graded classes to export, and the files of Moodle's side."""

import csv
import io

from probgen.workflow.build import build
from probgen.workflow.grade import grade
from tests.support.marked_class import FIXED_ROD
from tests.support.problems import assignment_from, write

ROSTER = """\
id,name,email,group
0417,Olena Koval,koval@example.edu,A
0418,Ivan Bondar,bondar@example.edu,A
0419,Anna Lys,lys@example.edu,A
0420,Petro Sova,sova@example.edu,A
"""
# Each of the three answers is worth a third of the 10 points.
ALL, TWO, ONE = "0.05,21,105", "0.05,21,", "0.05,,"
UNREADABLE = "0.05,21,twelve"
ANSWERS = {"0417": ALL, "0418": TWO, "0419": UNREADABLE}

WORKSHEET_HEADINGS = {
    "en": "Identifier,Full name,Email address,Status,Grade,Maximum grade,Grade can be changed,"
    "Last modified (submission),Last modified (grade),Feedback comments",
    "ru": "Идентификатор,Полное имя,Адрес электронной почты,Статус,Оценка,Максимальная оценка,"
    "Оценка может быть изменена,Последнее изменение (ответ),Последнее изменение (оценка),"
    "Отзыв в виде комментария",
    "uk": "Ідентифікатор,Повна назва,Електронна пошта,Статус,Оцінка,Максимальна оцінка,"
    "Оцінка може бути змінена,Востаннє змінювалося (здача),Востаннє змінювалося (оцінка),"
    "Відгук - коментарем",
}
_CELLS = {
    "en": ("Participant ", "10.00", "Yes"),
    "ru": ("Участник", "10,00", "Да"),
    "uk": ("Учасник", "10,00", "Так"),
}
PARTICIPANTS = [
    (4711, "Olena Koval", "koval@example.edu"),
    (4712, "Ivan Bondar", "bondar@example.edu"),
    (4713, "Anna Lys", "lys@example.edu"),
    (4714, "Petro Sova", "sova@example.edu"),
]


def worksheet_text(language="en", participants=PARTICIPANTS):
    word, maximum, yes = _CELLS[language]
    rows = (
        f'{word}{number},"{name}",{email},Submitted,,"{maximum}",{yes},"Monday, 5 October",-,'
        for number, name, email in participants
    )
    return "\n".join(["\ufeff" + WORKSHEET_HEADINGS[language], *rows]) + "\n"


def built(folder, roster=ROSTER, problem=FIXED_ROD, **settings):
    write(folder / "class.csv", roster)
    assignment = assignment_from(folder, problem, None, roster="class.csv", **settings)
    return build(assignment, folder / "out", pdf=False).folder


def mark(out, answers):
    lines = ["student,1a,1b,1c", *(f"{who},{cells}" for who, cells in answers.items())]
    grade(out, write(out.parent / f"{out.name}-answers.csv", "\n".join(lines)), pdf=False)
    return out


def graded(folder, answers=ANSWERS, roster=ROSTER, **settings):
    return mark(built(folder, roster, **settings), answers)


def table(path):
    return list(csv.reader(io.StringIO(path.read_bytes().decode("utf-8-sig"), newline="")))


def tables(exported):
    return [table(path) for path in exported.files]


def left_out(exported):
    return {one.student.id: one.reason for one in exported.left_out}
