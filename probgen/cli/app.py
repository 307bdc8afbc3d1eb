"""The list of commands. Each imports its work only when it runs, so that --help is instant."""

from collections.abc import Callable

import typer

from probgen.cli import papers, problems
from probgen.cli.export import export
from probgen.cli.grade import grade

app = typer.Typer(
    help="Individual engineering-mechanics homework and exams: papers, keys and marks.",
    epilog="New to probgen? Run 'probgen demo'.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)

_COMMANDS: dict[str, Callable[..., None]] = {
    "demo": papers.demo,
    "init": papers.init,
    "list": problems.list_problems,
    "copy": problems.copy,
    "solve": problems.solve,
    "preview": problems.preview,
    "check": problems.check,
    "schemas": problems.schemas,
    "build": papers.build,
    "grade": grade,
    "rekey": papers.rekey,
    "retake": papers.retake,
    "export": export,
}
for name, command in _COMMANDS.items():
    app.command(name)(command)
