"""What the teacher is told about each thing that awaits them."""

from probgen.grading.attempts import Counted
from probgen.grading.items import Item
from probgen.grading.judging import Judgement
from probgen.grading.results import ReviewItem
from probgen.grading.rulings import Ruling
from probgen.grading.submissions.received import Unused

_DECIDE = "Give the reading or the points in the decisions file."
_CAUSES = {
    "date": "A spreadsheet has turned this answer into a date.",
    "unreadable": "This answer cannot be read.",
    "ambiguous": "This answer can be read in more than one way.",
}


def about_answer(student: str, label: str, counted: Counted, judged: Judgement) -> list[ReviewItem]:
    """One item; or one for each row, where rows disagree."""
    rows = (counted, *counted.rivals)
    if counted.rivals:
        message = (
            f"The student sent {len(rows)} different answers, and nothing shows which came last. "
            "Remove the rows that do not count, or give the reading in the decisions file."
        )
    elif judged.reason == "pending":
        message = "This verdict is marked once the answer that it rests on has been settled."
    else:
        meant = f" It may be {' or '.join(judged.candidates)}." if judged.candidates else ""
        message = f"{_CAUSES[judged.reason]}{meant} {_DECIDE}"
    return [
        ReviewItem(
            student,
            label,
            row.answer.text,
            judged.reason,
            message,
            row.source.file,
            row.answer.row or row.source.row,
        )
        for row in rows
    ]


def about_lapse(student: str, ruling: Ruling, answer: str) -> ReviewItem:
    return ReviewItem(
        student,
        ruling.item.label,
        answer,
        "lapsed",
        f"The decision was about the answer '{ruling.judged}', which has changed. Delete its row, "
        f"or put the new answer, '{answer or '-'}', in its 'answer' cell to keep it.",
        ruling.decision.file,
        ruling.decision.row,
    )


def about_unmarked(student: str, item: Item) -> ReviewItem:
    return ReviewItem(
        student,
        item.label,
        "",
        "unmarked",
        f"Enter the points, from 0 to {round(item.points, 2):g}, in the marks workbook.",
    )


def about_unused(unused: Unused) -> ReviewItem:
    return ReviewItem(
        unused.student or unused.written,
        unused.item,
        unused.answer,
        unused.reason,
        unused.message,
        unused.file,
        unused.row,
    )
