"""Adds rows to a workbook that someone has worked in. Their formulas, colours, notes and other
sheets stay as they are, which writing the workbook anew could not promise."""

import posixpath
import re
from collections.abc import Sequence
from xml.etree import ElementTree

from probgen.errors import ProbgenError
from probgen.tables.archives import open_zip, unpack
from probgen.tables.workbook_rows import cell_xml, column_name, packed, row_xml

_ROW = re.compile(r'<row\s[^>]*?\br="([0-9]+)"[^>]*?(?:/>|>.*?</row>)', re.DOTALL)
_HOLDS_SOMETHING = re.compile(r"<(?:v|f|is)[\s>/]")
_STYLE = re.compile(r'<c r="([A-Z]+)[0-9]+"[^>]*?( s="[0-9]+")')


def with_rows_added(
    content: bytes, sheet: str, rows: Sequence[Sequence[str]], *, styled_like: int
) -> bytes:
    """The .xlsx with these rows of text under the last one that is used on `sheet`."""
    archive = open_zip(content)
    parts = {entry.filename: unpack(archive, entry) for entry in archive.infolist()}
    try:
        name = _part_of(sheet, parts)
        parts[name] = _extended(parts[name].decode(), rows, styled_like).encode()
    except (KeyError, ValueError, StopIteration, ElementTree.ParseError):
        raise ProbgenError("it was saved in a form that probgen cannot add rows to") from None
    return packed(parts)


def _part_of(sheet: str, parts: dict[str, bytes]) -> str:
    book = ElementTree.fromstring(parts["xl/workbook.xml"])
    entry = next(each for each in book.iterfind(".//{*}sheet") if each.get("name") == sheet)
    link = next(value for name, value in entry.items() if name.endswith("}id"))
    links = ElementTree.fromstring(parts["xl/_rels/workbook.xml.rels"])
    target = next(each.attrib["Target"] for each in links if each.get("Id") == link)
    return posixpath.normpath(posixpath.join("xl", target)).lstrip("/")


def _extended(xml: str, rows: Sequence[Sequence[str]], styled_like: int) -> str:
    found = list(_ROW.finditer(xml))
    last = next(row for row in reversed(found) if _HOLDS_SOMETHING.search(row[0]))
    start = int(last[1]) + 1
    # Rows that hold only formats give way to the new ones.
    end = max(row.end() for row in found if int(row[1]) < start + len(rows))
    styles = dict(_STYLE.findall("".join(row[0] for row in found if int(row[1]) == styled_like)))
    new = "".join(_row(number, cells, styles) for number, cells in enumerate(rows, start))
    # The stated extent is optional, and would now be too small.
    return re.sub(r"<dimension\s[^>]*/>", "", xml[: last.end()]) + new + xml[end:]


def _row(number: int, cells: Sequence[str], styles: dict[str, str]) -> str:
    looks = (styles.get(column_name(column), "") for column in range(len(cells)))
    return row_xml(number, map(cell_xml, cells, looks))
