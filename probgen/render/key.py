"""The class's answers as compact tables, one row for each paper."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from probgen.language import phrase
from probgen.record.issued import Key, Record, Task
from probgen.render.blocks import Block, Heading, Item, Items, Line, Table, line
from probgen.render.document import TEXT_WIDTH, Document
from probgen.render.papers import Copy
from probgen.render.problem import model_answer_blocks, title_line
from probgen.render.questions import printed_value, question
from probgen.render.wording import printable
from probgen.typeset.inline import plain_paragraph
from probgen.typeset.layout import text_width
from probgen.typeset.plain import plain_text
from probgen.variants.solution import Variant

# An engine holds a whole document in memory, so the key of a large class comes in parts.
_PAPERS_IN_A_PART = 120
_FONT_SIZE, _PADDING = 9.0, 7.0  # of a cell, in points
_WIDEST_CELL = 125.0  # longer text wraps


@dataclass(frozen=True, slots=True)
class _Column:
    heading: tuple[Line, ...]  # line by line
    cells: tuple[Line, ...]
    align: str = "r"

    @property
    def width(self) -> float:
        widest = max(text_width(plain_paragraph(text)) for text in (*self.heading, *self.cells))
        return min(widest * _FONT_SIZE, _WIDEST_CELL) + _PADDING


def key_documents(record: Record, copies: Sequence[Copy]) -> Iterator[Document]:
    settings = record.settings
    starts = range(0, len(copies), _PAPERS_IN_A_PART)
    for part, start in enumerate(starts, 1):
        name = "paper.key_part" if len(starts) > 1 else "paper.key"
        subtitle = phrase(name, settings.language, part=part, parts=len(starts))
        blocks = tuple(_key_blocks(record, copies[start : start + _PAPERS_IN_A_PART]))
        yield Document(
            "key", settings.language, settings.title, blocks, subtitle, size=settings.layout.size
        )


def _key_blocks(record: Record, copies: Sequence[Copy]) -> Iterator[Block]:
    language = record.settings.language
    places = list(zip(*(paper.tasks for paper, _ in copies), strict=True))
    marks = _marks(places)
    examples = {task.problem: task for tasks in places for task in tasks}
    titles = {id: _title(record, examples[id]) for id in marks}
    yield Items(tuple(Item(mark, titles[id]) for id, mark in marks.items()))
    holders = _holder_columns(record, copies)
    groups = [_place_columns(record, tasks, marks) for tasks in places]
    for columns in _packed(groups, TEXT_WIDTH - sum(column.width for column in holders)):
        yield _table([*holders, *columns])
    answered = [id for id in marks if record.problem(examples[id]).answer]
    if answered:
        yield Heading(line(phrase("paper.model_answers", language)), 1)
    for id in answered:
        yield Heading(line(f"{marks[id]}. ", *titles[id]))
        yield from model_answer_blocks(_in_symbols(record, examples[id]), language)


def _marks(places: Sequence[Sequence[Task]]) -> dict[str, str]:
    """What the key calls each problem: its number if that is the same on every paper."""
    order = sorted({(task.entry, task.problem) for tasks in places for task in tasks})
    ids = list(dict.fromkeys(id for _, id in order))
    if len(ids) == len(places) and all(len({t.problem for t in tasks}) == 1 for tasks in places):
        return {tasks[0].problem: str(tasks[0].number) for tasks in places}
    return {id: f"[{number}]" for number, id in enumerate(ids, 1)}


def _title(record: Record, task: Task) -> Line:
    return title_line(_in_symbols(record, task), record.settings.language)


def _in_symbols(record: Record, task: Task) -> Variant:
    """With no givens, so that a text which is for the whole class shows nobody's values."""
    return Variant(record.problem(task), record.scheme(task), {})


def _holder_columns(record: Record, copies: Sequence[Copy]) -> list[_Column]:
    students = [student for _, student in copies if student]
    texts = {
        "student": [printable(student.name or student.id) for student in students],
        "group": [printable(student.group) for student in students],
        "variant": [paper.id for paper, student in copies if not student],
        "code": [paper.code for paper, _ in copies],
    }
    return [
        _Column(
            (line(phrase(f"paper.{name}", record.settings.language)),), tuple(map(line, cells)), "l"
        )
        for name, cells in texts.items()
        if any(cells)
    ]


def _place_columns(record: Record, tasks: Sequence[Task], marks: dict[str, str]) -> list[_Column]:
    """The columns for the first problem of every paper, or the second, and so on."""
    columns = []
    if marks[tasks[0].problem] != str(number := tasks[0].number):
        cells = tuple(line(marks[task.problem]) for task in tasks)
        columns.append(_Column((line(str(number)),), cells, "c"))
    for index in range(max(len(task.keys) for task in tasks)):
        keys = [task.keys[index] if index < len(task.keys) else None for task in tasks]
        columns.append(_answer_column(record, tasks, keys))
    return columns


def _answer_column(record: Record, tasks: Sequence[Task], keys: Sequence[Key | None]) -> _Column:
    """Symbol and unit stand in the heading if they are the same for all, or else in each cell."""
    language = record.settings.language
    pairs = [(record.scheme(task), key) for task, key in zip(tasks, keys, strict=True)]
    asked = [key and question(scheme, key.name, key.label, language) for scheme, key in pairs]
    alike = len({(one.symbol, one.unit) for one in asked if one}) == 1
    cells: list[Line] = []
    for (scheme, key), one in zip(pairs, asked, strict=True):
        if key is None or one is None:
            cells.append(())
            continue
        value = plain_text(
            printed_value(key.right, scheme.steps[key.name], language, unit=not alike)
        )
        named = not alike and one.symbol
        cells.append(line(named, f" = {value}".replace(" ", "\xa0")) if named else line(value))
    first = next(one for one in asked if one)
    about = line(first.symbol or "", f", {first.unit}" if first.unit else "") if alike else ()
    return _Column((line(first.label), about), tuple(cells), "r" if alike else "l")


def _packed(groups: Sequence[Sequence[_Column]], room: float) -> Iterator[list[_Column]]:
    """As many columns as fit in each table. A problem is split only if it is too wide for one."""
    table: list[_Column] = []
    used = 0.0
    for group in groups:
        widths = [column.width for column in group]
        for index, column in enumerate(group):
            needed = sum(widths) if index == 0 else widths[index]
            if table and used + needed > room:
                yield table
                table, used = [], 0.0
            table.append(column)
            used += widths[index]
    if table:
        yield table


def _table(columns: Sequence[_Column]) -> Table:
    heading = tuple(
        line(*[part for text in column.heading if text for part in ("\n", *text)][1:])
        for column in columns
    )
    rows = tuple(zip(*(column.cells for column in columns), strict=True))
    return Table(heading, rows, "".join(column.align for column in columns))
