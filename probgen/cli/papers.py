"""Commands that issue papers: demo, init, build, rekey and retake."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import probgen
from probgen.cli.console import counted, list_files, progress_bar, say, warn
from probgen.cli.options import BuiltFolder, EngineChoice, Jobs, Lang, NoPdf, Pages

if TYPE_CHECKING:
    from probgen.record.issued import Key
    from probgen.workflow.build import Built

_OUTPUT = typer.Option("--output", "-o", metavar="DIR", help="The folder to write.")


def demo(
    lang: Lang = "en", output: Annotated[Path | None, _OUTPUT] = None, engine: EngineChoice = None
) -> None:
    """Build a sample class and grade its simulated answers."""
    with progress_bar() as progress:
        built = probgen.demo(output, language=lang, engine=engine, progress=progress)
    warn(*built.warnings)
    first = built.record.papers[0].file
    say(f"Built and graded a sample class of {len(built.record.papers)}. Open these:")
    list_files(
        built.folder,
        {
            f"students/{first}.pdf": "a student's paper",
            f"students/{first}.html": "the same with an answer form",
            f"teacher/solutions/{first}.pdf": "its worked solution",
            "teacher/key.pdf": "the key for the class",
            "demo-answers.csv": "the answers that came back",
            "results/grades.xlsx": "the marks",
            "results/report.html": "how the class did",
        },
    )
    say("To start your own: probgen init my-course")


def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder to start.")],
    lang: Lang = "en",
) -> None:
    """Write an assignment and a roster to edit."""
    assignment = probgen.init(folder, language=lang)
    say(f"Edit {assignment} and {assignment.with_name('roster.csv')}, then run:")
    say(f'  probgen build "{assignment}"')


def build(
    assignment: Annotated[Path, typer.Argument(metavar="ASSIGNMENT", help="The YAML file.")],
    output: Annotated[Path | None, _OUTPUT] = None,
    no_pdf: NoPdf = False,
    pages: Pages = None,
    jobs: Jobs = None,
    engine: EngineChoice = None,
) -> None:
    """Make the papers and keys of an assignment."""
    with progress_bar() as progress:
        built = probgen.build(
            assignment,
            output,
            pdf=not no_pdf,
            pages=pages,
            jobs=jobs,
            engine=engine,
            progress=progress,
        )
    _report(built, no_pdf)


def retake(
    folder: BuiltFolder,
    students: Annotated[
        list[str], typer.Argument(metavar="STUDENT...", help="Ids, e-mails or names.")
    ],
    output: Annotated[Path, _OUTPUT],
    no_pdf: NoPdf = False,
    pages: Pages = None,
    jobs: Jobs = None,
    engine: EngineChoice = None,
) -> None:
    """Give some students fresh variants, in a new folder."""
    with progress_bar() as progress:
        built = probgen.retake(
            folder,
            students,
            output,
            pdf=not no_pdf,
            pages=pages,
            jobs=jobs,
            engine=engine,
            progress=progress,
        )
    _report(built, no_pdf)


def _report(built: "Built", no_pdf: bool) -> None:
    warn(*built.warnings)
    total = len(built.record.papers)
    new = f" ({built.new_papers} new)" if built.new_papers < total else ""
    say(f"{counted(total, 'paper')}{new} in {built.folder}")
    printed = {"print.pdf": "all papers, to print", "teacher/key.pdf": "the key"}
    files = {"teacher/key.csv": "the key"} if no_pdf else printed
    list_files(built.folder, {"students": "what to hand out", **files})


def rekey(
    folder: BuiltFolder,
    accept_old: Annotated[
        bool, typer.Option("--accept-old", help="Keep accepting the former keys too.")
    ] = False,
    assignment: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The assignment file, if it has moved.")
    ] = None,
    no_pdf: NoPdf = False,
    jobs: Jobs = None,
    engine: EngineChoice = None,
) -> None:
    """Correct the keys of papers that are already out."""
    with progress_bar() as progress:
        result = probgen.rekey(
            folder,
            accept_old=accept_old,
            assignment=assignment,
            pdf=not no_pdf,
            jobs=jobs,
            engine=engine,
            progress=progress,
        )
    warn(*result.warnings)
    for change in result.changes:
        old, new = change.old, change.new
        points = f", {old.points:.4g} -> {new.points:.4g} points" * (old.points != new.points)
        which = f"{change.paper} {new.label} {change.problem} {new.name}"
        say(f"{which}: {_key(old)} -> {_key(new)}{points}")
    again = " Grade again to bring the marks up to date." if result.changes else ""
    say(f"{counted(len(result.changes), 'key')} changed.{again}")


def _key(key: "Key") -> str:
    right = key.right
    number = f"{right.value:.5g} {key.unit}".rstrip()
    return right.choice or f"{number} ({right.low:.5g} to {right.high:.5g})"
