"""The one kind of error that a user's mistake raises."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches


@dataclass(frozen=True, slots=True)
class Place:
    """Where in a user's file something stands. `key` is a YAML path or a cell."""

    file: str
    line: int | None = None
    key: str = ""

    def __str__(self) -> str:
        line = f"line {self.line}" if self.line else ""
        return ", ".join(part for part in (self.file, line, self.key) if part)


class ProbgenError(Exception):
    """Unusable input: what is wrong, where, and the likely fix."""

    def __init__(self, cause: str, place: Place | None = None, fix: str = "") -> None:
        super().__init__(cause, place, fix)
        self.cause = cause
        self.place = place
        self.fix = fix

    def __str__(self) -> str:
        where = f"{self.place}: " if self.place else ""
        stop = "" if self.cause.endswith((".", "?")) else "."
        return f"{where}{self.cause}{stop} {self.fix}".rstrip()


def suggest(word: str, known: Iterable[str]) -> str:
    """A fix that offers the known word nearest to a misspelt one, or lists a few."""
    options = list(known)
    folded = {option.casefold(): option for option in options}
    if nearest := get_close_matches(word.casefold(), folded, n=1):
        return f"Did you mean '{folded[nearest[0]]}'?"
    return f"Use one of: {', '.join(options)}." if 0 < len(options) <= 25 else ""
