"""What the teacher is told about each thing that awaits them."""

from probgen.grading.attempts import Counted
from probgen.grading.items import Item
from probgen.grading.judging import Judgement
from probgen.grading.results import ReviewItem
from probgen.grading.rulings import Ruling
from probgen.grading.submissions.received import Unused
from probgen.language import Language, phrase, phrases


def about_answer(
    student: str, label: str, counted: Counted, judged: Judgement, language: Language
) -> list[ReviewItem]:
    """One item; or one for each row, where rows disagree."""
    words, rows = phrases("grading", language), (counted, *counted.rivals)
    if counted.rivals:
        message = words["review_rivals"].format(count=len(rows))
    elif judged.reason == "pending":
        message = words["review_pending"]
    else:
        readings = words["review_or"].join(judged.candidates)
        meant = [words["review_meant"].format(readings=readings)] * bool(readings)
        message = " ".join([words[f"review_{judged.reason}"], *meant, words["review_decide"]])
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


def about_lapse(student: str, ruling: Ruling, answer: str, language: Language) -> ReviewItem:
    return ReviewItem(
        student,
        ruling.item.label,
        answer,
        "lapsed",
        phrase("grading.review_lapsed", language, old=ruling.judged or "-", new=answer or "-"),
        ruling.decision.file,
        ruling.decision.row,
    )


def about_unmarked(student: str, item: Item, language: Language) -> ReviewItem:
    return ReviewItem(
        student,
        item.label,
        "",
        "unmarked",
        phrase("grading.review_unmarked", language, most=f"{round(item.points, 2):g}"),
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
