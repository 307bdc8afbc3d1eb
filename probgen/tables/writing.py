"""CSV that programs read and that a spreadsheet opens without running anything."""

import csv
import io
import re
from collections.abc import Iterable
from functools import lru_cache

Value = str | int | float | None

# What a spreadsheet takes for the start of a formula, after OWASP's list for CSV injection.
_RUNS = re.compile(r"'*(?:[\t\r]|\s*[=+\-@＝＋－＠])")
_PLAIN_NUMBER = re.compile(r"[-+](?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?|-")


def csv_bytes(rows: Iterable[Iterable[Value]], separator: str = ",") -> bytes:
    """UTF-8 with a BOM, without which Excel garbles Cyrillic. Numbers are written in full."""
    text = io.StringIO(newline="")
    csv.writer(text, delimiter=separator).writerows(map(_cell, row) for row in rows)
    return text.getvalue().encode("utf-8-sig", errors="replace")


def csv_line(row: Iterable[Value]) -> str:
    """One more line for what `csv_bytes` gives with commas."""
    text = io.StringIO(newline="")
    csv.writer(text).writerow(map(_cell, row))
    return text.getvalue()


def number_text(number: float) -> str:
    """The shortest text that reads back as this number: `9`, `0.05`, `2e-09`."""
    return repr(number + 0).removesuffix(".0")  # adding 0 turns -0.0 into 0.0


def guarded(text: str) -> str:
    """The text, behind an apostrophe if a spreadsheet would run it."""
    return f"'{text}" if _would_run(text) else text


def unguarded(text: str) -> str:
    """The text that `guarded` was given."""
    return text[1:] if text.startswith("'") and _would_run(text[1:]) else text


def _would_run(text: str) -> bool:
    return _RUNS.match(text) is not None and _PLAIN_NUMBER.fullmatch(text) is None


@lru_cache(maxsize=65_536, typed=True)  # results repeat a few words and numbers
def _cell(value: Value) -> str:
    if isinstance(value, str):
        return guarded(value)
    return "" if value is None else number_text(value)
