"""The teacher's decisions, as they stand in the decisions file."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from probgen.errors import Place, ProbgenError, suggest
from probgen.messages import wording
from probgen.tables.folding import fold
from probgen.tables.headings import field_of
from probgen.tables.table import Row, Table, cell_name

EVERYONE = "*"
COLUMNS = ("student", "item", "answer", "reading", "points", "comment")
_HEADINGS = {
    heading: column
    for column, headings in {
        "reading": ("reading", "read as", "прочтение", "читать как", "прочитання", "читати як"),
        "points": ("points", "баллы", "балл", "бали", "бал"),
        "comment": ("comment", "comments", "комментарий", "коментар", "примечание", "примітка"),
    }.items()
    for heading in headings
}
_FIELDS = {"student": "student", "id": "student", "item": "item", "answer": "answer"}


@dataclass(frozen=True, slots=True)
class Decision:
    """One row, with every cell as typed."""

    student: str
    item: str
    answer: str = ""  # the answer that it judges
    reading: str = ""
    points: str = ""
    comment: str = ""
    file: str = ""
    row: int = 0
    columns: dict[str, int] = field(default_factory=dict)
    fault: str = ""  # why the row cannot be trusted

    @property
    def names_sender(self) -> bool:
        """It reads a name that is not on the roster as a student's id."""
        return bool(self.reading) and not (self.item or self.points or self.fault)

    def place(self, column: str) -> Place:
        if column not in self.columns:
            return Place(self.file, row=self.row)
        return Place(self.file, cell=cell_name(self.row, self.columns[column]))


def read_decisions(tables: Sequence[Table]) -> tuple[Decision, ...]:
    """The rows of every sheet that has the headings. Raises if none has."""
    headed = [(table, *heading) for table in tables if (heading := _heading(table))]
    if not headed:
        raise ProbgenError(
            "the row of headings is missing",
            Place(tables[0].file),
            f"It should read: {', '.join(COLUMNS)}.",
        )
    return tuple(row for table, top, columns in headed for row in _rows(table, top, columns))


def senders_named(decisions: Iterable[Decision]) -> dict[str, str]:
    """Whom the teacher takes each unknown name for."""
    return {decision.student: decision.reading for decision in decisions if decision.names_sender}


def _column(heading: str) -> str | None:
    return _HEADINGS.get(fold(heading)) or _FIELDS.get(field_of(heading) or "")


def _heading(table: Table) -> tuple[Row, dict[str, int]] | None:
    for row in table.rows:
        names = [_column(cell) for cell in row.cells]
        columns = {name: names.index(name) for name in COLUMNS if name in names}
        if not {"student", "item"} <= columns.keys():
            continue
        for index, (name, cell) in enumerate(zip(names, row.cells, strict=True)):
            if name and name != "student" and columns[name] != index:
                raise ProbgenError(
                    f"there are two columns '{cell}'", table.place(row, index), "Keep one."
                )
            # Other columns are the teacher's own affair, but a misspelt one would lose decisions.
            hint = "" if name else suggest(cell, (c for c in COLUMNS if c not in columns))
            if hint.startswith("Did you mean"):
                raise ProbgenError(f"'{cell}' is not a column", table.place(row, index), hint)
        if not {"reading", "points"} & columns.keys():
            raise ProbgenError(
                "there is no column for the reading or the points",
                table.place(row),
                f"The headings should read: {', '.join(COLUMNS)}.",
            )
        return row, columns
    return None


def _rows(table: Table, heading: Row, columns: dict[str, int]) -> Iterator[Decision]:
    for row in table.rows:
        cells = {name: row.cell(columns.get(name)).strip() for name in COLUMNS}
        if row.number <= heading.number or row.cells == heading.cells:
            continue
        fault = row.fault
        if table.separator and any(cell.strip() for cell in row.cells[len(heading.cells) :]):
            fault = wording("decisions.unquoted", separator=table.separator)
        # A row copied from the review list and not yet decided, or a remark under the table.
        if fault or cells["reading"] or cells["points"] or (cells["comment"] and cells["item"]):
            yield Decision(**cells, file=table.name, row=row.number, columns=columns, fault=fault)
