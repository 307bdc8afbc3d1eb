"""Reads and marks a cloze question by the rules of Moodle's `qtype_multianswer`."""

import html
import re
from dataclasses import dataclass

_PART = re.compile(r"\{([0-9]*):(NUMERICAL|NM|MULTICHOICE(?:_V)?|SA):(.*?)(?<!\\)\}", re.DOTALL)
_NUMBER = r"-?[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?"


@dataclass
class Alternative:
    right: bool
    answer: str
    feedback: str

    def fits(self, number):
        value, margin = map(float, re.fullmatch(f"({_NUMBER}):({_NUMBER})", self.answer).groups())
        return abs(number - value) <= margin + 1e-14 * max(margin, abs(value))


@dataclass
class Part:
    weight: int
    kind: str
    alternatives: list

    def mark(self, number):
        """Whether it is right, and the feedback."""
        first = next((one for one in self.alternatives if one.fits(number)), None)
        return (first.right, first.feedback) if first else (False, "")


def parts_in(text):
    return [
        Part(int(weight or 1), kind, list(map(_alternative, body.split("~"))))
        for weight, kind, body in _PART.findall(text)
    ]


def _alternative(text):
    credit, rest = re.fullmatch("(=|%0%)(.+)", text, re.DOTALL).groups()
    answer, *feedback = re.split(r"(?<![\\&])(?<!&amp;)#", rest, maxsplit=1)
    return Alternative(credit == "=", _decoded(answer), _decoded("".join(feedback)))


def _decoded(text):
    return html.unescape(text).replace("\\}", "}").replace("\\#", "#")
