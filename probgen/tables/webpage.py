"""Tables in HTML: Moodle's online text, and the ".xls" files that many offices export."""

import re
from html.parser import HTMLParser

from probgen.errors import ProbgenError
from probgen.messages import wording
from probgen.tables import limits
from probgen.tables.delimited import parse_delimited
from probgen.tables.table import Table

_START = re.compile(
    r"\s*(<\?xml[^>]*>\s*)?<(!doctype html|html|head|meta|body|table|p|div)\b", re.I
)
_BREAKS = frozenset({"br", "p", "div", "li", "pre", "h1", "h2", "h3", "h4", "h5", "h6", "table"})
_UNSEEN = frozenset({"script", "style", "title"})
_LONGEST_PAGE = 10 * limits.MEGABYTE
_LONGEST_TAG = re.compile(r"<(?:[^<>]*+<){200}")


def is_webpage(text: str) -> bool:
    return _START.match(text) is not None


def parse_webpage(text: str, file: str) -> Table:
    """The page's table rows and lines of text, in their order."""
    damaged = ProbgenError(wording("tables.bad_page"), fix=wording("tables.bad_page_fix"))
    # Python's parser takes quadratic time over tags that never close.
    if len(text) > _LONGEST_PAGE or _LONGEST_TAG.search(text):
        raise damaged
    page = _Page()
    try:
        page.feed(text)
        page.close()
    except (AssertionError, ValueError):  # how HTMLParser refuses a malformed declaration
        raise damaged from None
    rows = [["".join(cell).strip() for cell in row] for row in page.rows]
    if not page.has_cells:
        return parse_delimited("\n".join(row[0] for row in rows if row and row[0]), file)
    return Table(file, limits.rows_within_limits((row, "") for row in rows if any(row)))


class _Page(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.rows: list[list[list[str]]] = [[[]]]  # a cell is a list of its pieces
        self.has_cells = False
        self._in_row = False
        self._unseen = False
        self._spanned = 0  # further columns that the last cell covers
        self._cells = 0

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "tr":
            self.rows.append([])
            self._in_row, self._spanned = True, 0
        elif tag in ("td", "th"):
            self._cells += 1 + self._spanned
            limits.check_extent(0, len(self.rows[-1]), self._cells)
            self.rows[-1].extend([] for _ in range(1 + self._spanned))
            span = dict(attrs).get("colspan") or ""
            self._spanned = int(span) - 1 if re.fullmatch("[1-9][0-9]?", span) else 0
            self.has_cells = True
        elif tag == "sup":  # or 10<sup>3</sup> would read as 103
            self.handle_data("^")
        elif tag in _UNSEEN:
            self._unseen = True
        elif tag in _BREAKS:
            self._break()

    def handle_endtag(self, tag: str) -> None:
        if tag in ("tr", "table"):
            self._in_row = False
            self._break()
        elif tag in _UNSEEN:
            self._unseen = False
        elif tag in _BREAKS:
            self._break()

    def handle_data(self, data: str) -> None:
        if self.rows[-1] and not self._unseen:
            self.rows[-1][-1].append(data)

    def _break(self) -> None:
        if self._in_row:
            self.handle_data("\n")
        else:
            self.rows.append([[]])
