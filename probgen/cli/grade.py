"""The command that marks: grade."""

import atexit
import gc
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import probgen
from probgen.cli.console import counted, list_files, progress_bar, say, warn
from probgen.cli.options import BuiltFolder, EngineChoice, Jobs, NoPdf
from probgen.errors import Place

if TYPE_CHECKING:
    from probgen.grading.regrading import Change
    from probgen.grading.results import Grade, ReviewItem
    from probgen.workflow.grade import Graded

# The teacher's own slips, and whatever the count of students in review leaves out, are said aloud.
_SAID_ALOUD = {"bad-decision", "bad-marks", "broken-file", "unknown-ticket", "two-tickets"}
_OF_THE_WORKBOOK = {"unmarked", "bad-marks"}
_MOST_WARNINGS = 20


def grade(
    folder: BuiltFolder,
    answers: Annotated[
        list[Path] | None,
        typer.Argument(metavar="ANSWERS...", help="Answer files, folders or zips."),
    ] = None,
    add: Annotated[bool, typer.Option("--add", help="Keep the answers graded before.")] = False,
    replace: Annotated[
        bool, typer.Option("--replace", help="Drop the answers graded before.")
    ] = False,
    no_pdf: NoPdf = False,
    jobs: Jobs = None,
    engine: EngineChoice = None,
) -> None:
    """Mark the answers, and write grades and reports."""
    atexit.register(gc.freeze)  # or Python spends seconds taking a large class apart as it ends
    with progress_bar() as progress:
        graded = probgen.grade(
            folder,
            answers or (),
            pdf=not no_pdf,
            add=add,
            replace=replace,
            jobs=jobs,
            engine=engine,
            progress=progress,
        )
    waiting = {grade.student.id for grade in graded.results.grades if grade.status == "review"}
    faults = [
        _placed(item)
        for item in graded.results.review
        if item.reason in _SAID_ALOUD or item.student not in waiting
    ]
    warn(*graded.warnings, *_first_few(faults), *_first_few(graded.results.notes))
    if graded.changes is not None:
        _list_changes(graded.changes)
    _summarise(graded, no_pdf)


def _placed(item: "ReviewItem") -> str:
    if item.message.startswith(item.file):
        return item.message
    return f"{Place(item.file, row=item.row)}: {item.message}"


def _first_few(warnings: Sequence[str]) -> list[str]:
    more = len(warnings) - _MOST_WARNINGS
    return [
        *warnings[:_MOST_WARNINGS],
        *[f"and {more} more like these; see report.html."] * (more > 0),
    ]


def _list_changes(changes: Sequence["Change"]) -> None:
    say(
        f"Marks changed for {counted(len(changes), 'student')}:" if changes else "No marks changed."
    )
    for change in changes:
        student = change.after.student
        who = " ".join(dict.fromkeys(filter(None, (student.id, student.name))))
        items = f" ({', '.join(change.items)})" if change.items else ""
        say(f"  {who}: {_standing(change.before)} -> {_standing(change.after)}{items}")


def _standing(grade: "Grade") -> str:
    if grade.status == "missing":
        return "missing"
    points = f"{round(grade.points, 2):g}/{round(grade.max_points, 2):g}"
    return " ".join(filter(None, (points, grade.letter, "in review" * (grade.status == "review"))))


def _summarise(graded: "Graded", no_pdf: bool) -> None:
    results = graded.results
    count = Counter(grade.status for grade in results.grades)
    say(f"{count['graded']} graded, {count['missing']} missing, {count['review']} needing review.")
    flags = f", with {counted(len(results.flags), 'copy flag')}" if results.flags else ""
    files = {
        "results/grades.xlsx": "the marks" + " and the review list" * bool(results.review),
        "results/report.html": f"how the class did{flags}",
    }
    if not no_pdf:
        files["results/feedback"] = "a PDF for each student"
    if results.review:
        files["results/review.csv"] = f"{counted(len(results.review), 'item')} for you to settle"
        reasons = {item.reason for item in results.review}
        if reasons & _OF_THE_WORKBOOK:
            files["marks.xlsx"] = "where you enter your points"
        if reasons - _OF_THE_WORKBOOK:
            files["decisions.xlsx"] = "where you write your decisions"
    list_files(graded.folder, files)
