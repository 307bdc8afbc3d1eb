"""The one kind of error that a user's mistake raises."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches

MOST_OFFERED = 25  # options that a fix lists


@dataclass(frozen=True, slots=True)
class Place:
    """Where in a user's file something stands. `key` is a YAML path."""

    file: str
    line: int | None = None
    key: str = ""
    row: int | None = None  # in a table, this or the cell
    cell: str = ""

    def __str__(self) -> str:
        named = {"line": self.line, "row": self.row, "cell": self.cell}
        parts = (self.file, *(f"{noun} {at}" for noun, at in named.items() if at), self.key)
        return ", ".join(filter(None, parts))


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


def nearest(word: str, known: Iterable[str]) -> str | None:
    """The known word that this one may be a misspelling of."""
    folded = {option.casefold(): option for option in known}
    return next((folded[found] for found in get_close_matches(word.casefold(), folded, n=1)), None)


def suggest(word: str, known: Iterable[str]) -> str:
    """A fix that offers the known word nearest to a misspelt one, or lists a few."""
    options = list(known)
    if (meant := nearest(word, options)) is not None:
        return f"Did you mean '{meant}'?"
    return f"Use one of: {', '.join(options)}." if 0 < len(options) <= MOST_OFFERED else ""
