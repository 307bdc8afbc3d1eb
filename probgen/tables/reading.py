"""The one reader of people's tables. It goes by a file's content, never by its extension."""

from dataclasses import replace
from pathlib import Path

from probgen.errors import Place, ProbgenError
from probgen.tables import limits
from probgen.tables.archives import is_zip, open_zip
from probgen.tables.decoding import decode
from probgen.tables.delimited import parse_delimited, unfolded
from probgen.tables.table import Table
from probgen.tables.webpage import is_webpage, parse_webpage
from probgen.tables.workbook_parts import is_workbook
from probgen.tables.workbooks import read_xls, read_zipped_workbook

_XLS = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_OTHER_KINDS = {
    b"%PDF": "a PDF",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"GIF8": "a picture",
    b"{\\rtf": "a text document",
    b"Rar!": "a RAR archive",
    b"7z\xbc\xaf": "a 7-Zip archive",
    b"\x1f\x8b": "a gzip archive",
}
_SAVE_AS_TABLE = "Give a CSV, .xlsx, .xls or .ods file."


def read_tables(path: Path) -> tuple[Table, ...]:
    """One table for a text file, and one for each sheet that holds anything."""
    return parse_tables(read_content(path), str(path))


def read_content(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise ProbgenError("this is a folder, not a file", fix=_SAVE_AS_TABLE)
        size = path.stat().st_size
        limits.check_size(size)
        with path.open("rb") as file:
            return file.read(size or limits.FILE_BYTES + 1)  # a pipe has no size
    except ProbgenError as error:
        raise ProbgenError(error.cause, Place(str(path)), error.fix) from None
    except (OSError, ValueError) as error:
        fix = "Check the path."
        if isinstance(error, PermissionError):
            fix = "If it is open in Excel, close it."
        cause = getattr(error, "strerror", None) or error
        raise ProbgenError(f"cannot be read: {cause}", Place(str(path)), fix) from None


def parse_tables(content: bytes, file: str) -> tuple[Table, ...]:
    try:
        tables = [unfolded(table) for table in _tables(content, file) if table.rows]
    except ProbgenError as error:
        raise ProbgenError(error.cause, Place(file), error.fix) from None
    if not tables:
        raise ProbgenError("the file is empty", Place(file), "Check that it was saved.")
    return tuple(tables) if len(tables) > 1 else (replace(tables[0], hidden=False),)


def _tables(content: bytes, file: str) -> list[Table]:
    limits.check_size(len(content))
    if content.startswith(_XLS):
        return read_xls(content, file)
    if is_zip(content):
        archive = open_zip(content)
        if not is_workbook(archive):
            raise ProbgenError("this is a zip or a text document, not a table", fix=_SAVE_AS_TABLE)
        return read_zipped_workbook(archive, file)
    for start, kind in _OTHER_KINDS.items():
        if content.startswith(start):
            raise ProbgenError(f"this is {kind}, not a table", fix=_SAVE_AS_TABLE)
    text = decode(content)
    return [parse_webpage(text, file) if is_webpage(text) else parse_delimited(text, file)]
