"""Ties each attempt to a student and a paper, and sets aside what cannot be tied."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from probgen.errors import ProbgenError
from probgen.grading.submissions.attempts import Attempt, Sender, Stray, says_nothing
from probgen.grading.submissions.file_names import Owner, owner_of, stem_of
from probgen.grading.submissions.labels import Labels
from probgen.grading.submissions.people import Identity, Match, People
from probgen.grading.submissions.received import Answer, Notice, Received, Submission, Unused
from probgen.grading.submissions.sheets import AnswerSheet, read_sheet
from probgen.grading.submissions.tickets import Papers, Refusal
from probgen.record.issued import Paper, Record
from probgen.tables.table import Table, excerpt

_LONGEST_QUOTE = 1000


@dataclass(frozen=True, slots=True)
class AnswerFile:
    name: str
    trail: tuple[str, ...]  # the folders and archives that lead to it, then its own name
    tables: tuple[Table, ...] = ()
    error: ProbgenError | None = None
    # A scan or an essay, which is no fault where its student has sent a table too.
    is_attachment: bool = False


class Intake:
    def __init__(self, record: Record, people: People, tickets: Mapping[str, str]) -> None:
        self._record = record
        self._people = people
        self._tickets = tickets
        self._papers = Papers(record, tickets)
        self._labels = Labels(key.label for paper in record.papers for key in paper.keys)
        self._submissions: list[Submission] = []
        self._unused: list[Unused] = []
        self._notices: list[Notice] = []
        self._heard_from: set[str] = set()
        self.failures: list[tuple[AnswerFile, ProbgenError]] = []
        self.sheets_read = 0

    def take(self, file: AnswerFile) -> None:
        sheets, failed = [], []
        for table in file.tables:
            try:
                if table.hidden:
                    raise ProbgenError("the sheet is hidden", fix="Unhide it to have it marked.")
                sheets.append(read_sheet(table, self._labels, self._people))
            except ProbgenError as error:
                failed.append((table, error))
        if not sheets:
            self.failures.append((file, file.error or failed[0][1]))
            return
        self._notices += [Notice(f"not read: {e.cause}.", table.name) for table, e in failed]
        self.sheets_read += len(sheets)
        for sheet in sheets:
            self._take_sheet(
                sheet, file.trail if len(sheets) == 1 else (*file.trail, sheet.table.sheet)
            )
        if all(attempt.is_empty for sheet in sheets for attempt in sheet.attempts):
            self._take_blank(file)

    def received(self) -> Received:
        unused, notices = list(self._unused), list(self._notices)
        for file, error in self.failures:
            owner = self._roster_owner(file)
            if file.is_attachment and owner in self._heard_from:
                notices.append(Notice(f"not read: {error.cause}.", file.name))
                continue
            message = str(
                ProbgenError(f"{error.cause[:1].upper()}{error.cause[1:]}", fix=error.fix)
            )
            unused.append(Unused("broken-file", message, file.name, student=owner))
        people = dict(self._people.newcomers)
        return Received(tuple(self._submissions), tuple(unused), tuple(notices), people)

    def _roster_owner(self, file: AnswerFile) -> str:
        stem = stem_of(file.trail[-1])
        if not self._people.has_roster:
            return ""
        owner = owner_of(
            file.trail, self._people, not_a_name=stem if stem in self._paper_files else ""
        )
        return owner.match.student.id if owner and owner.match.student else ""

    def _take_blank(self, file: AnswerFile) -> None:
        # No student is set, so that one who sent back an untouched file counts as missing.
        owner = self._roster_owner(file)
        self._heard_from.add(owner)
        message = "The file holds no answers. Check that it was saved after it was filled in."
        self._unused.append(Unused("no-answers", message, file.name, written=owner))

    def _take_sheet(self, sheet: AnswerSheet, trail: Sequence[str]) -> None:
        file = sheet.table.name
        self._notices += sheet.notices
        self._unused += [_set_aside(stray, file, "", "") for stray in sheet.strays]
        attempts = [attempt for attempt in sheet.attempts if not attempt.is_empty]
        self._mention_empty_rows(sheet)
        if self._record.numbered:
            self._move_paper_numbers(attempts)
        named = {attempt.sender.identity for attempt in sheet.attempts}
        is_personal = len(named) == 1 or not any(identity.texts for identity in named)
        for attempt in attempts:
            owner = self._owner(attempt, trail) if is_personal else None
            self._take_attempt(attempt, file, owner, trail[-1] if is_personal else "")

    def _mention_empty_rows(self, sheet: AnswerSheet) -> None:
        """Rows of a blank sheet go without saying; a note or a blank resubmission does not."""
        for attempt in sheet.attempts:
            who = attempt.sender.identity
            if not attempt.is_empty or not who.texts:
                continue
            known = not self._people.has_roster or any(map(self._people.fitting, who.texts))
            if attempt.sender.time or not known:
                message = f"'{excerpt(str(who))}' has no answers, so the row was passed over."
                self._notices.append(Notice(message, sheet.table.name, attempt.row))

    def _move_paper_numbers(self, attempts: Sequence[Attempt]) -> None:
        """In a sheet made from the teacher's files, `student` is the number of the paper."""
        for attempt in attempts:
            sender = attempt.sender
            number = sender.identity.student
            paper = self._record.paper_by_id.get(number)
            stated = self._papers.stated(sender.ticket, sender.code)
            a_person = self._people.has_roster and self._people.fitting(number)
            if paper is None or a_person or (sender.ticket and stated is not paper):
                return
            if number in self._tickets:
                return
        for attempt in attempts:
            sender = attempt.sender
            person = replace(sender.identity, student="")
            attempt.sender = replace(
                sender,
                identity=person if person.texts else sender.identity,
                ticket=sender.ticket or sender.identity.student,
            )

    def _owner(self, attempt: Attempt, trail: Sequence[str]) -> Owner | None:
        sender = attempt.sender
        if sender.identity.texts and not self._people.has_roster:
            return None
        stem = stem_of(trail[-1])
        paper = self._papers.stated(sender.ticket, sender.code) if self._record.numbered else None
        return owner_of(
            trail, self._people, not_a_name=stem if paper and paper.file == stem else ""
        )

    def _take_attempt(self, attempt: Attempt, file: str, owner: Owner | None, name: str) -> None:
        sender = attempt.sender
        written = str(sender.identity) or (owner.written if owner else "")
        match = self._match(sender, owner, stem_of(name))
        if match.student is None:
            # The file's owner must not pass for missing while their file waits.
            held = owner.match.student.id if owner and owner.match.student else ""
            self._unused.append(
                Unused(
                    match.reason,
                    match.message,
                    file,
                    attempt.row,
                    held,
                    written,
                    answer=_quoted(attempt),
                    suggestions=match.suggestions,
                )
            )
            return
        student = match.student.id
        self._heard_from.add(student)
        if match.message:
            self._notices.append(Notice(match.message, file, attempt.row))
        paper = self._papers.held_by(student, sender.ticket, sender.code)
        if isinstance(paper, Refusal):
            self._unused.append(
                Unused(
                    paper.reason,
                    paper.message,
                    file,
                    attempt.row,
                    student,
                    written,
                    answer=_quoted(attempt),
                )
            )
            return
        answers, foreign = _on_paper(attempt, paper)
        self._unused += [_set_aside(s, file, student, written) for s in (*attempt.strays, *foreign)]
        if any(answer.text.strip() for answer in answers.values()):
            code = paper.code if sender.code else ""
            self._submissions.append(
                Submission(student, paper.id, answers, file, attempt.row, sender.time, code)
            )

    def _match(self, sender: Sender, owner: Owner | None, stem: str) -> Match:
        identity = sender.identity
        if not identity.texts:
            return owner.match if owner else self._nobody(stem)
        match = self._people.identify(identity)
        named = owner.match.student if owner and owner.is_certain else None
        if named is None or named is match.student:
            return match
        if match.student is None:
            if all(named.id in self._people.fitting(text) for text in identity.texts):
                return Match(named)  # of namesakes, the one whose file it is
            coded = self._papers.with_code(sender.code)
            if match.reason == "unknown-student" and coded and self._record.holder(coded) is named:
                said = f"'{excerpt(str(identity))}' is not on the roster; the file's name and code"
                return Match(named, message=f"{said} say {self._people.named([named.id])}.")
            hint = f"The file's name says {self._people.named([named.id])}."
            return replace(match, message=f"{match.message} {hint}", suggestions=(named.id,))
        ids = (named.id, match.student.id)
        first, second = (self._people.named([id]) for id in ids)
        message = (
            f"The file is named for {first}, but inside it says {second}. Correct one of them."
        )
        return Match(None, "ambiguous-student", message, ids)

    def _nobody(self, stem: str) -> Match:
        if not stem or not self._people.has_roster:
            return self._people.identify(Identity())
        guess = self._people.identify(Identity(student=stem))
        hint = f" Is it from {self._people.named(guess.suggestions)}?" if guess.suggestions else ""
        message = (
            f"No student is named in the file, and its name '{excerpt(stem)}' is not on the "
            f"roster.{hint} Add a 'student' column, or name the file by the student's id."
        )
        return replace(guess, student=None, message=message)

    @cached_property
    def _paper_files(self) -> frozenset[str]:
        papers = self._record.papers if self._record.numbered else ()
        return frozenset(paper.file for paper in papers)


def _on_paper(attempt: Attempt, paper: Paper) -> tuple[dict[str, Answer], list[Stray]]:
    """The answers that this paper asks for, and the rest, since pools make papers differ."""
    units = {key.label: key.unit for key in paper.keys}
    answers, foreign = {}, []
    for label, answer in attempt.answers.items():
        if label in units:
            unit = attempt.units.get(label, units[label])
            if (
                unit != units[label]
                and answer.kind != "date"
                and re.search(r"[0-9]\s*$", answer.text[-9:])
            ):
                answer = Answer(f"{answer.text} {unit}", answer.row)
            answers[label] = answer
        elif not says_nothing(answer.text):
            message = f"This student's paper has no {label}. Move the answer under its label."
            foreign.append(Stray("unknown-label", message, label, answer.text, answer.row))
    return answers, foreign


def _set_aside(stray: Stray, file: str, student: str, written: str) -> Unused:
    text = str(stray.text)[:_LONGEST_QUOTE]
    return Unused(stray.reason, stray.message, file, stray.row, student, written, stray.item, text)


def _quoted(attempt: Attempt) -> str:
    cells = [(label, answer.text) for label, answer in attempt.answers.items()]
    cells += [(stray.item, stray.text) for stray in attempt.strays]
    quoted = (f"{label}: {text}" if label else text for label, text in cells if text.strip())
    return " | ".join(quoted)[:_LONGEST_QUOTE]
