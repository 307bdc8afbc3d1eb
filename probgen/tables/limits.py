"""How much probgen reads. Each limit is far above a class of 10,000."""

from collections.abc import Iterable, Sequence

from probgen.errors import ProbgenError
from probgen.tables.table import Row, cell_name

MEGABYTE = 1_000_000
FILE_BYTES = 50 * MEGABYTE
UNPACKED_BYTES = 250 * MEGABYTE  # of one workbook, or of one zip with the zips inside it
ENTRIES = 50_000  # files in one zip or folder
ZIP_DEPTH = 3
ROWS = 500_000
COLUMNS = 2_000
CELLS = 5_000_000  # of one file, counting the empty ones among them
CELL_LENGTH = 32_767  # Excel's own limit


def check_size(size: int) -> None:
    if size > FILE_BYTES:
        raise ProbgenError(
            f"the file is larger than the limit of {FILE_BYTES // MEGABYTE} MB",
            fix="Check that it is the right file, or split it.",
        )


def check_extent(rows: int, columns: int, cells: int) -> None:
    for count, limit, noun in (
        (rows, ROWS, "rows"),
        (columns, COLUMNS, "columns"),
        (cells, CELLS, "cells"),
    ):
        if count > limit:
            raise ProbgenError(
                f"the table spans more than the limit of {limit:,} {noun}",
                fix="Delete stray cells far from the table, or split it.",
            )


def rows_within_limits(records: Iterable[tuple[Sequence[str], str]]) -> tuple[Row, ...]:
    """Number the records, each of which is its cells and its fault, and drop the blank ones."""
    rows = []
    total = 0
    for number, (cells, fault) in enumerate(records, 1):
        whole = "".join(cells)
        if not whole or whole.isspace():
            continue
        total += len(cells)
        if number > ROWS or len(cells) > COLUMNS or total > CELLS:
            check_extent(number, len(cells), total)
        if len(whole) > CELL_LENGTH and len(longest := max(cells, key=len)) > CELL_LENGTH:
            # Only this row is refused: one student's cell must not stop the rest.
            name = cell_name(number, cells.index(longest))
            fault = f"cell {name} is longer than the limit of {CELL_LENGTH:,} characters"
            cells = [cell if len(cell) <= CELL_LENGTH else f"{cell[:100]}..." for cell in cells]
        rows.append(Row(number, tuple(cells), fault))
    return tuple(rows)
