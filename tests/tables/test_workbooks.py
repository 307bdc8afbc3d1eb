import io
import re
import zipfile
from datetime import date

import pytest
import xlsxwriter

from probgen.errors import ProbgenError
from probgen.tables import limits
from probgen.tables.reading import parse_tables, read_tables
from probgen.tables.table import DateCell, NumberCell
from probgen.tables.workbook_writing import Cell, Sheet, workbook_bytes
from probgen.tables.writing import csv_bytes
from tests.support.answer_files import zipped
from tests.support.problems import FIXTURES


def made(fill):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        fill(book, book.add_worksheet())
    return content.getvalue()


def part(content, name):
    return zipfile.ZipFile(io.BytesIO(content)).read(name).decode()


@pytest.mark.parametrize("kind", ["xlsx", "xls", "ods"])
def test_each_kind_of_workbook_gives_text_numbers_dates_and_errors(kind):
    shown, hidden = read_tables(FIXTURES / "workbooks" / f"cells.{kind}")
    (row,) = shown.rows
    assert row.number == 3
    assert row.cells[:5] == ("", "0417", "0.3", "21", "2026-05-12")
    assert [type(cell) for cell in row.cells[1:5]] == [str, NumberCell, NumberCell, DateCell]
    assert row.cells[5].startswith("#")  # =1/0 must not pass for a blank
    assert (shown.sheet, shown.hidden, hidden.hidden) == ("МЕ-21", False, True)


def test_a_formula_with_no_result_is_not_a_blank():
    content = made(lambda _, sheet: sheet.write_formula(0, 0, "=2*3", None, ""))
    assert parse_tables(content, "a.xlsx")[0].rows[0].cells == ("=2*3",)


def test_a_stray_cell_in_the_far_corner_is_refused_but_a_format_there_is_not():
    def far(value):
        def fill(book, sheet):
            sheet.write(0, 0, "id")
            sheet.write(1_000_000, 16_000, value, book.add_format({"bold": True}))

        return made(fill)

    with pytest.raises(ProbgenError, match="stray cells"):
        parse_tables(far("x"), "a.xlsx")
    assert parse_tables(far(None), "a.xlsx")[0].rows[0].cells == ("id",)


@pytest.mark.parametrize(
    "row",
    [
        '<table:table-row table:number-rows-repeated="400000"><table:table-cell '
        'table:number-columns-repeated="1000" office:value-type="float" office:value="1"/>',
        '<table:table-row><table:table-cell><text:p><text:s text:c="999999999"/></text:p>'
        "</table:table-cell>",
    ],
)
def test_an_ods_that_repeats_itself_past_the_limits_is_refused(row):
    parts = {
        "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
        "content.xml": f"<table:table>{row}</table:table-row></table:table>",
    }
    with pytest.raises(ProbgenError, match="limit"):
        parse_tables(zipped(parts), "a.ods")


def test_one_long_text_shared_by_many_cells_is_refused():
    def fill(_, sheet):
        for row in range(400):
            sheet.write_row(row, 0, ["x" * 32_000] * 20)

    with pytest.raises(ProbgenError, match="250 MB"):
        parse_tables(made(fill), "a.xlsx")


def test_a_workbook_that_unpacks_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", limits.MEGABYTE)
    with pytest.raises(ProbgenError, match="unpacks to more than the limit of 1 MB"):
        parse_tables(zipped({"xl/workbook.xml": " " * 2_000_000}), "a.xlsx")


def test_csv_guards_formulas_but_not_numbers():
    row = ["=1+1", "@a", " +cmd", "-5 kN", "-4,2", "-", -4.2, 9.0, 2e-9, None, "0417"]
    assert csv_bytes([row]).decode() == (
        "\ufeff'=1+1,'@a,' +cmd,'-5 kN,\"-4,2\",-,-4.2,9,2e-09,,0417\r\n"
    )


def test_a_written_workbook_has_text_as_text_and_numbers_as_numbers():
    rows = [["a", "b", "c"], ["=1+1", "0417", Cell(2.5, fill="#C6EFCE")]]
    content = workbook_bytes([Sheet("Grades", rows, frozen_columns=1)])
    cells = parse_tables(content, "a.xlsx")[0].rows[1].cells
    assert cells == ("=1+1", "0417", "2.5")
    assert list(map(type, cells)) == [str, str, NumberCell]
    sheet = part(content, "xl/worksheets/sheet1.xml")
    assert "<f>" not in sheet
    assert 'topLeftCell="B2"' in sheet
    assert "C6EFCE" in part(content, "xl/styles.xml")


def test_a_written_workbook_holds_no_time_of_writing():
    content = workbook_bytes([Sheet("a", [["b"]])])
    assert str(date.today().year) not in part(content, "docProps/core.xml")
    assert {entry.date_time[0] for entry in zipfile.ZipFile(io.BytesIO(content)).infolist()} == {
        1980
    }


def test_any_text_can_name_a_sheet():
    names = ["a/b:c", "A B C", "x" * 40, ""]
    tables = parse_tables(workbook_bytes([Sheet(name, [["b"]]) for name in names]), "a.xlsx")
    assert [table.sheet for table in tables] == ["a b c", "A B C (2)", "x" * 31, "Sheet"]


def test_a_long_sheet_has_the_same_cells_and_styles_as_a_short_one(monkeypatch):
    red = Cell(1.5, "#FFC7CE", "0.00")
    rows = [["id", "points", "note"], ["0417", red, "<b> & _x0041_"], ["=1+1", 2e-9], ["7", red, 3]]
    sheets = [Sheet("One", rows, text_columns=(0,), centred=(1,)), Sheet("Two", rows[:1])]
    short = workbook_bytes(sheets)
    monkeypatch.setattr("probgen.tables.workbook_writing._LONG_SHEET", 2)
    long = workbook_bytes(sheets)
    assert parse_tables(long, "a") == parse_tables(short, "a")

    def looks(content):
        with zipfile.ZipFile(io.BytesIO(content)) as book:
            page, styles = (book.read(f"xl/{n}.xml") for n in ("worksheets/sheet1", "styles"))
        formats = re.findall(rb"<xf [^>]*", styles.partition(b"<cellXfs")[2])
        return [formats[int(n)] for n in re.findall(rb'<c r="[AB]\d" s="(\d+)"', page)]

    assert b"inlineStr" in zipfile.ZipFile(io.BytesIO(long)).read("xl/worksheets/sheet1.xml")
    assert len(looks(long)) == 8
    assert looks(long) == looks(short)
