"""The sheets of .xlsx, .ods and .xls files, with numbers and dates told from text."""

import io
import pickle
import re
import struct
import subprocess
import sys
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, datetime, time, timedelta

from probgen.errors import ProbgenError
from probgen.messages import wording
from probgen.tables import limits
from probgen.tables.table import DateCell, NumberCell, Table
from probgen.tables.workbook_parts import prepared

_XLS_SECONDS = 30
_XLS_READER = (
    "import sys; sys.path[:0] = sys.argv[1:]; "
    "from probgen.tables.workbooks import serve_xls; serve_xls()"
)
# MS-XLS 2.4.127: a Formula record whose cached result is an error. Calamine gives it as an
# empty cell, so a number that nobody types is put in its place.
_XLS_ERROR = re.compile(rb"(\x06\x00.[\x00-\x1f].{6})\x02\x00[\x00-\x2a]\x00\x00\x00\xff\xff", re.S)
_ERROR_MARK = -1.234567e299


def read_zipped_workbook(archive: zipfile.ZipFile, file: str) -> list[Table]:
    with _damage_reported():
        return _sheets(prepared(archive), file)


def read_xls(content: bytes, file: str) -> list[Table]:
    """In a process of its own, since a damaged .xls can make calamine abort or loop for ever."""
    if "EncryptedPackage".encode("utf-16-le") in content:
        raise _protected()
    with _damage_reported():
        reply = subprocess.run(
            [sys.executable, "-I", "-c", _XLS_READER, *sys.path],
            input=pickle.dumps((content, file)),
            capture_output=True,
            timeout=_XLS_SECONDS,
            check=True,
        )
        result: list[Table] | ProbgenError = pickle.loads(reply.stdout)
    if isinstance(result, ProbgenError):
        raise result
    return result


def serve_xls() -> None:
    """The other end of `read_xls`."""
    content, file = pickle.load(sys.stdin.buffer)
    marked = _XLS_ERROR.sub(lambda match: match[1] + struct.pack("<d", _ERROR_MARK), content)
    try:
        with _damage_reported():
            reply = pickle.dumps(_sheets(marked, file))
    except ProbgenError as error:
        reply = pickle.dumps(error)
    sys.stdout.buffer.write(reply)


def _sheets(content: bytes, file: str) -> list[Table]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    tables = []
    cells = 0
    for index, about in enumerate(book.sheets_metadata):
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        sheet = book.get_sheet_by_index(index)
        if sheet.end is None:
            continue
        height, width = sheet.end[0] + 1, sheet.end[1] + 1
        cells += height * width
        limits.check_extent(height, width, cells)
        records = (([_cell(value) for value in row], "") for row in sheet.to_python(False))
        hidden = about.visible != SheetVisibleEnum.Visible
        tables.append(Table(file, limits.rows_within_limits(records), about.name, hidden))
    return tables


def _cell(value: object) -> str:
    match value:
        case str():
            return value
        case bool():
            return str(value).upper()
        case int() | float():
            # Fifteen digits are all that a spreadsheet shows, and they hide its float residue.
            return "#ERROR" if value == _ERROR_MARK else NumberCell(f"{value + 0:.15g}")
        case datetime():
            return DateCell(value.isoformat(" "))
        case date() | time() | timedelta():
            return DateCell(value)
    return str(value)


@contextmanager
def _damage_reported() -> Iterator[None]:
    try:
        yield
    except (ProbgenError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # a panic in calamine is not an Exception
        if type(error).__name__ == "PasswordError":
            raise _protected() from None
        raise ProbgenError(
            wording("tables.bad_workbook"), fix=wording("tables.bad_workbook_fix")
        ) from None


def _protected() -> ProbgenError:
    return ProbgenError(
        wording("tables.protected_workbook"), fix=wording("tables.protected_workbook_fix")
    )
