"""Makes the XML of .xlsx and .ods files safe and complete for calamine.

Calamine lays a sheet out as a full grid, so one stray cell in the far corner would exhaust the
memory and end the process. It also gives `#NAME?` as an empty cell, which would mark as blank.
"""

import io
import re
import zipfile
from collections.abc import Callable
from xml.parsers import expat

from probgen.errors import ProbgenError
from probgen.messages import wording
from probgen.tables import limits
from probgen.tables.archives import unpack

_READ_PARTS = (".xml", ".rels", "mimetype")
_REFERENCE = re.compile(r"([A-Za-z]{1,3})([0-9]{1,9})")
_XLSX_ERROR = re.compile(rb"(<(?:\w+:)?c\s[^<>]{0,200}?\bt=[\"'])e(?=[\"'])")
# A formula that no spreadsheet has worked out yet, as programs write them.
_XLSX_UNWORKED = re.compile(rb'<c (r="\w+")(?: s="\d+")?><f>([^<]*)</f>(?:<v></v>|<v ?/>)?</c>')
_ODS_ERROR = re.compile(rb'(?: office:string-value="")? calcext:value-type="error"')
_SHARED_COUNT = re.compile(rb"\suniqueCount\s*=\s*[\"'][^\"'<>]*[\"']")
_SHARED_USE = re.compile(rb"\bt=[\"']s[\"'][^<>]{0,200}>\s*<(?:\w+:)?v>([0-9]{1,9})")


def is_workbook(archive: zipfile.ZipFile) -> bool:
    names = set(archive.namelist())
    if {"mimetype", "content.xml"} <= names:
        return b"spreadsheet" in unpack(archive, archive.getinfo("mimetype"))
    return "xl/workbook.xml" in names


def prepared(archive: zipfile.ZipFile) -> bytes:
    """The workbook again, once its size is known to be within the limits."""
    parts = {
        entry.filename: unpack(archive, entry)
        for entry in archive.infolist()
        if entry.filename.endswith(_READ_PARTS)
    }
    if "xl/workbook.xml" in parts:
        parts.pop("content.xml", None)
        _prepare_xlsx(parts)
    else:
        parts = {name: part for name, part in parts.items() if not name.startswith("xl")}
        _OdsExtent().measure(parts["content.xml"])
        parts["content.xml"] = _ODS_ERROR.sub(b"", parts["content.xml"])
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as repacked:
        for name, part in parts.items():
            repacked.writestr(zipfile.ZipInfo(name), part)
    return content.getvalue()


def _prepare_xlsx(parts: dict[str, bytes]) -> None:
    shared: list[int] = []
    for name, part in parts.items():
        if name.lower().endswith("sharedstrings.xml"):
            parts[name] = _SHARED_COUNT.sub(b"", part)  # calamine would reserve that many
            shared = [len(text) for text in re.split(rb"</(?:\w+:)?si>", part)]
    cells = text = 0
    for name, part in parts.items():
        if b"sheetData" not in part:
            continue
        cells += _XlsxExtent().measure(part)
        used = map(int, _SHARED_USE.findall(part))
        text += sum(shared[index] for index in used if index < len(shared))
        _check_expansion(cells, text)
        part = _XLSX_ERROR.sub(rb"\1str", part)
        parts[name] = _XLSX_UNWORKED.sub(rb'<c \1 t="str"><v>=\2</v></c>', part)


def _check_expansion(cells: int, text: int) -> None:
    limits.check_extent(0, 0, cells)
    if text > limits.UNPACKED_BYTES:
        raise ProbgenError(
            wording("tables.large_cells", limit=limits.UNPACKED_BYTES // limits.MEGABYTE)
        )


def _walk(
    part: bytes,
    element: Callable[[str, dict[str, str]], None],
    characters: Callable[[str], None] | None = None,
) -> None:
    def refuse(*_: object) -> None:
        raise expat.ExpatError("no spreadsheet writes a document type")

    parser = expat.ParserCreate()
    parser.StartDoctypeDeclHandler = refuse
    parser.StartElementHandler = element
    parser.CharacterDataHandler = characters
    parser.Parse(part, True)


class _XlsxExtent:
    """The rectangle from A1 to the last cell with a value. Formats alone do not count."""

    def __init__(self) -> None:
        self.row = self.column = self.rows = self.columns = self.cells = 0

    def measure(self, part: bytes) -> int:
        _walk(part, self._element)
        return self.rows * self.columns

    def _element(self, name: str, attributes: dict[str, str]) -> None:
        name = name.rpartition(":")[2]
        if name == "row":
            self.row, self.column = int(attributes.get("r", self.row + 1)), 0
        elif name == "c":
            self._move(attributes.get("r"))
        elif name in ("v", "is", "f") and (self.row > self.rows or self.column > self.columns):
            self.rows, self.columns = max(self.rows, self.row), max(self.columns, self.column)
            limits.check_extent(self.rows, self.columns, self.rows * self.columns)

    def _move(self, reference: str | None) -> None:
        self.cells += 1
        if self.cells > limits.CELLS:
            limits.check_extent(0, 0, self.cells)
        if reference is None:
            self.column += 1
            return
        match = _REFERENCE.fullmatch(reference)
        if not match:
            raise ValueError(f"'{reference}' is not a cell")
        self.row, self.column = int(match[2]), 0
        for letter in match[1].upper():
            self.column = 26 * self.column + ord(letter) - ord("A") + 1


class _OdsExtent:
    """The same for OpenDocument, where a row, a cell or a space may say that it repeats."""

    def __init__(self) -> None:
        self.row = self.column = self.rows = self.columns = 0
        self.earlier = 0  # cells of the sheets before this one
        self.down = self.across = 1
        self.text = 0

    def measure(self, part: bytes) -> None:
        _walk(part, self._element, self._characters)

    def _characters(self, text: str) -> None:
        self.text += self.down * self.across * len(text.strip())
        _check_expansion(0, self.text)

    def _element(self, name: str, attributes: dict[str, str]) -> None:
        if name == "table:table":
            self.earlier += self.rows * self.columns
            self.row = self.rows = self.columns = 0
        elif name == "table:table-row":
            self.down = _count(attributes, "table:number-rows-repeated")
            self.row, self.column = self.row + self.down, 0
        elif name in ("table:table-cell", "table:covered-table-cell"):
            self.across = _count(attributes, "table:number-columns-repeated")
            self.column += self.across
            if any(key.startswith("office:") or key == "table:formula" for key in attributes):
                self._fill(self.down * self.across * len(attributes.get("office:string-value", "")))
        elif name == "text:s":
            self._fill(self.down * self.across * _count(attributes, "text:c"))

    def _fill(self, text: int) -> None:
        self.rows, self.columns = max(self.rows, self.row), max(self.columns, self.column)
        self.text += text
        limits.check_extent(self.rows, self.columns, 0)
        _check_expansion(self.earlier + self.rows * self.columns, self.text)


def _count(attributes: dict[str, str], name: str) -> int:
    return max(int(attributes.get(name, 1)), 1)
