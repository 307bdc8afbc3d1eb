"""The words and colours that the workbook, the report and the feedback share."""

from probgen.bank.problem import Mistake, Scheme
from probgen.grading.results import Verdict
from probgen.language import Language, phrases

# Excel's own shades for good, neutral and bad, which people already know.
FILLS: dict[Verdict, str] = {
    "correct": "#C6EFCE",
    "carried": "#FFEB9C",
    "partial": "#E2EFDA",
    "wrong": "#FFC7CE",
    "blank": "#E7E6E6",
    "review": "#BDD7EE",
}


def reason_name(reason: str, language: Language) -> str:
    """A few words for a reason's code."""
    return phrases("results", language).get(f"reason_{reason}", reason)


def named_mistake(scheme: Scheme, reason: str) -> Mistake | None:
    return next((mistake for mistake in scheme.mistakes if mistake.key == reason), None)
