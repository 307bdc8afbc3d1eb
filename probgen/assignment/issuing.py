"""Deals papers to those who have none yet. An issued paper is never touched."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace

from probgen.assignment.file_names import FileNames
from probgen.assignment.keys import task_of
from probgen.bank.compiler import compile_problem
from probgen.record.issued import Paper, Record, Student, Task
from probgen.variants.dealing import NEIGHBOURS, Dealer
from probgen.variants.solution import Solution
from probgen.variants.stream import Stream

# No vowels, so a code spells nothing and no spreadsheet takes it for a date or a number.
_LETTERS, _DIGITS = "CDFGHJKMNPQRTVWX", "2345679"


def enrol(record: Record, roster: Sequence[Student]) -> Record:
    """Bring the students up to date. Newcomers come last, by group and id; leavers stay."""
    present = {student.id: student for student in roster}
    known = [
        replace(present[old.id], file=old.file)
        if old.id in present
        else replace(old, enrolled=False)
        for old in record.students
    ]
    names = FileNames(student.file for student in known)
    newcomers = sorted(
        (student for student in roster if student.id not in record.student_by_id),
        key=lambda student: (student.group, student.id),
    )
    return replace(
        record, students=(*known, *(replace(s, file=names.give(s.id)) for s in newcomers))
    )


def issue(
    record: Record,
    earlier: Sequence[Record] = (),
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> tuple[Record, list[str]]:
    """The record with a paper for everyone, unlike any in the `earlier` ones; and warnings."""
    if record.settings.variants is not None:
        holders = [(str(n), str(n)) for n in range(1, record.settings.variants + 1)]
    else:
        holders = [(student.id, student.file) for student in record.students]
    holders = [(id, file) for id, file in holders if id not in record.paper_by_id]
    if not holders:
        return record, []
    office = _Office(record, earlier)
    papers = list(record.papers)
    for done, (id, file) in enumerate(holders, 1):
        papers.append(office.paper(id, file, len(papers) + 1))
        progress(done, len(holders))
    return replace(record, papers=tuple(papers)), office.warnings()


class _Office:
    """A dealer for each problem of each entry, aware of all that was issued before."""

    def __init__(self, record: Record, earlier: Sequence[Record]) -> None:
        self._record = record
        self._codes = {paper.code for source in (*earlier, record) for paper in source.papers}
        self._used: list[Counter[str]] = [Counter() for _ in record.entries]
        self._alone = {e.sources[0].id for e in record.entries if len(e.sources) == 1}
        self._former: dict[tuple[str, int, str], Solution] = {}
        self._dealers: dict[tuple[int, str], Dealer] = {}
        repeats: Counter[str] = Counter()
        for index, entry in enumerate(record.entries):
            for source in entry.sources:
                # A problem's variants do not hang on its place, unless it is set twice.
                seed = record.settings.seed + "+" * repeats[source.id]
                repeats[source.id] += 1
                self._dealers[index, source.id] = Dealer(compile_problem(source), seed)
        for source_record in earlier:
            self._recall(source_record, retire=True)
        self._recall(record, retire=False)

    def _recall(self, record: Record, retire: bool) -> None:
        for count, paper in enumerate(record.papers):
            # Those who sat the first time are all neighbours of the retake's first students.
            position = max(count - len(record.papers), -NEIGHBOURS - 1) if retire else paper.variant
            for task in paper.tasks:
                if dealer := self._dealers.get((task.entry, task.problem)):
                    solution = record.solution(task)
                    dealer.remember(solution, position, retire=retire)
                    if retire:
                        self._former[paper.id, task.entry, task.problem] = solution
                    else:
                        self._used[task.entry][task.problem] += 1

    def paper(self, id: str, file: str, variant: int) -> Paper:
        settings, entries = self._record.settings, self._record.entries
        stream = Stream(settings.seed, "paper", id)
        problems: list[str] = []
        for index in range(len(entries)):
            problems.append(self._from_pool(index, id, problems, stream))
        order = stream.shuffled(range(len(entries))) if settings.shuffle else range(len(entries))
        tasks = []
        for number, index in enumerate(order, 1):
            former = self._former.get((id, index, problems[index]))
            solution = self._dealers[index, problems[index]].deal(id, variant, former)
            tasks.append(task_of(solution, number, index, entries[index]))
        return Paper(id, variant, self._code(id, tasks), file, tuple(tasks))

    def _from_pool(self, index: int, holder: str, on_paper: list[str], stream: Stream) -> str:
        pool = [source.id for source in self._record.entries[index].sources]
        pool = [id for id in pool if id not in on_paper and id not in self._alone] or pool
        pool = [id for id in pool if (holder, index, id) not in self._former] or pool
        chosen = stream.pick_evenly(pool, self._used[index])
        self._used[index][chosen] += 1
        return chosen

    def _code(self, id: str, tasks: list[Task]) -> str:
        settings = self._record.settings
        stream = Stream(settings.title, settings.seed, id, [(t.problem, t.givens) for t in tasks])
        while True:
            halves = ["".join(map(stream.pick, (_LETTERS, _DIGITS, _LETTERS))) for _ in range(2)]
            if (code := "-".join(halves)) not in self._codes:
                self._codes.add(code)
                return code

    def warnings(self) -> list[str]:
        return [warning for dealer in self._dealers.values() for warning in dealer.warnings()]
