"""Which sign separates the cells of a text file."""

import csv
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice

from probgen.tables.headings import field_of, label_of

SEPARATORS = "\t;,|:"  # Moodle offers the colon
ROWS_SEARCHED = 60  # for the headings, under any title rows


def separator_of(lines: Sequence[str]) -> str:
    """The one that makes headings of a row; failing that, rows of one width; or none.

    Counting signs is not enough, since `0417;0,05;21,0` has as many commas as semicolons.
    """
    lines = list(islice(filter(str.strip, lines), ROWS_SEARCHED))
    sample = "".join(lines)
    split = {sign: list(_rows(lines, sign)) for sign in SEPARATORS if sign in sample}
    best = dict.fromkeys(split, 0)
    for index in range(len(lines)):
        for sign, rows in split.items():
            if index < len(rows) and len(rows[index]) > 1:
                best[sign] = max(best[sign], count_headings(rows[index]))
        if _settled(split, best, index):
            break
    if not any(best.values()) and any(field_of(line.strip()) for line in lines):
        return ""  # one column, in which `Koval, Olena` is one cell
    ranked = {sign: (best[sign], _rows_alike(rows)) for sign, rows in split.items()}
    chosen = max(ranked, key=ranked.__getitem__, default="")
    if not chosen or not (best[chosen] or ranked[chosen][1]):
        return ""
    return next((sign for sign in split if _wraps(split[sign], sign, chosen)), chosen)


def count_headings(cells: Sequence[str]) -> int:
    return sum(
        ";" not in cell and "\t" not in cell and bool(field_of(cell) or label_of(cell))
        for cell in cells
    )


def split_line(line: str, separator: str) -> list[str]:
    """One line's cells, however its quotes stand."""
    line = line.rstrip("\r\n")
    with suppress(csv.Error):
        return next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
    return line.split(separator)


def _rows(lines: Sequence[str], separator: str) -> Iterator[list[str]]:
    with suppress(csv.Error):
        yield from csv.reader(lines, delimiter=separator, skipinitialspace=True)


def _settled(split: dict[str, list[list[str]]], best: dict[str, int], index: int) -> bool:
    """Whether this row is plainly the header, with a row of its own width under it."""
    return any(
        best[sign] > 1 and index + 1 < len(rows) and len(rows[index]) == len(rows[index + 1]) > 1
        for sign, rows in split.items()
    )


def _rows_alike(rows: Sequence[Sequence[str]]) -> int:
    return max(Counter(len(row) for row in rows if len(row) > 1).values(), default=0)


def _wraps(rows: Sequence[Sequence[str]], outer: str, inner: str) -> bool:
    """Whether a spreadsheet took whole lines for its first column, and saved them so."""
    if outer == inner or outer not in "\t;," or not rows or len(rows[0]) < 2:
        return False
    return not any(rows[0][1:]) and count_headings(split_line(rows[0][0], inner)) > 1
