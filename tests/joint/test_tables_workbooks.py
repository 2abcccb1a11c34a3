"""Workbooks, and the limits on every kind of table."""

import datetime
import io
import sys
import zipfile

import openpyxl
import pytest
import xlwt

from compliance import InputError, limits, load_joint
from compliance.joint.document import Document
from compliance.joint.reader import joint_with_table
from tests.helpers import joint_data

HEAD = ["id", "Fx [kN]", "Fy [kN]"]
SHEET = "xl/worksheets/sheet1.xml"


def cases(content, **settings):
    source = Document("joint", joint_data(loads=None))
    return joint_with_table(source, content, "book", {"basis": "service"} | settings).cases


def saved(book):
    book.save(file := io.BytesIO())
    return file.getvalue()


def xlsx(prepare=None, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        if prepare:
            prepare(sheet)
    return saved(book)


def xls(**sheets):
    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for down, row in enumerate(rows):
            for across, cell in enumerate(row):
                sheet.write(down, across, cell)
    return saved(book)


def edited(content, *changes):
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(file := io.BytesIO(), "w", 8) as new:
        parts = {name: old.read(name) for name in old.namelist()}
        for part, before, after in changes:
            assert before in parts[part]
            parts[part] = parts[part].replace(before, after)
        for name, text in parts.items():
            new.writestr(name, text)
    return file.getvalue()


@pytest.mark.parametrize("write", [xlsx, xls])
def test_a_table_is_found_on_any_sheet_and_in_any_place(write):
    rows = [
        [],
        [],
        [None, *HEAD],
        [None, 1.0, 1.234, "0,5"],
        [None, "010", "1,250", -2, None, "mine"],
        [None, 2.5, 0, 0],
    ]
    found = cases(write(Licence=[["No.", "SECRET"]], Forces=rows))
    assert list(found.ids) == ["1", "010", "2.5"]
    assert found.rows.tolist() == [4, 5, 6]
    assert found.values[:2, :2].tolist() == [[1234, 500], [1250, -2000]]
    assert "SECRET" not in str(found.source)
    assert any("not read: Licence" in note for note in found.notes)


def test_a_stated_decimal_comma_leaves_true_numbers_alone():
    assert cases(xlsx(S=[HEAD, ["A", 1.234, "1.234"]]), decimal="comma").values[0, :2].tolist() == [1234, 1_234_000]


def test_one_of_several_sheets_must_be_chosen():
    content = xlsx(Dead=[HEAD, ["A", 1, 0]], Wind=[HEAD, ["B", 2, 0]])
    with pytest.raises(InputError, match=r"several sheets hold a load table \(Dead, Wind\)"):
        cases(content)
    with pytest.raises(InputError, match="no sheet 'Snow'"):
        cases(content, sheet="Snow")
    assert list(cases(content, sheet="wind").ids) == ["B"]


def test_hidden_rows_and_columns_are_read():
    def hide(sheet):
        sheet.row_dimensions[3].hidden = sheet.column_dimensions["C"].hidden = True

    assert cases(xlsx(hide, S=[HEAD, ["A", 1, 2], ["B", 3, 4]])).values[:, 1].tolist() == [2000, 4000]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        (["B", datetime.date(2024, 1, 5), 0], "holds the date 2024-01-05"),
        (["B", "#REF!", 0], "shows an error"),
        (["#N/A", "#N/A", "#N/A"], "shows an error"),
        (["=A2", "=B2*9", "=C2"], "has not been calculated"),
        (["B", True, 0], "'TRUE' is not a finite number"),
        (["B", None, 0], "empty"),
    ],
)
def test_a_cell_with_no_number_is_refused(row, message):
    with pytest.raises(InputError, match=rf"book, sheet 'S', row 3, column Fx \[kN\]: .*{message}"):
        cases(xlsx(S=[HEAD, ["A", 1, 0], row]))


def test_a_merged_cell_is_not_read_as_zero():
    with pytest.raises(InputError, match=r"row 3.*merged"):
        cases(xlsx(lambda sheet: sheet.merge_cells("B2:B3"), S=[HEAD, ["A", 1, 0], ["B", None, 0]]))


def test_a_formula_is_read_by_its_result_unless_that_is_a_placeholder():
    content = xlsx(S=[HEAD, ["A", "=2*3", 1]])
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        empty = archive.read(SHEET).partition(b"</f>")[2].partition(b"</c>")[0]
    assert cases(edited(content, (SHEET, empty, b"<v>6</v>"))).values[0, 0] == 6000
    zero = edited(content, (SHEET, empty, b"<v>0</v>"))
    with pytest.raises(InputError, match="has not been calculated"):
        cases(zero)
    assert cases(edited(zero, ("xl/workbook.xml", b'fullCalcOnLoad="1"', b""))).values[0, 0] == 0


def test_a_damaged_workbook_is_refused():
    rows = [HEAD, ["A", 1, 0]]
    declared = edited(xlsx(S=rows), (SHEET, b"<worksheet", b'<!DOCTYPE w [<!ENTITY a "b">]><worksheet'))
    for content in (xlsx(S=rows)[:-200], xls(S=rows)[:700], declared):
        with pytest.raises(InputError, match="book: the workbook is damaged"):
            cases(content)


@pytest.mark.parametrize("address", [b"XFD1048576", b"Z1048576"])
def test_a_far_cell_is_refused_before_its_rectangle_is_filled(address):
    with pytest.raises(InputError, match=r"too large.*limit"):
        cases(edited(xlsx(S=[HEAD, ["A", 1, 0]]), (SHEET, b'r="C2"', b'r="' + address + b'"')))


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere the rectangle is filled before it is refused")
def test_a_far_cell_in_an_old_workbook_is_refused():
    with pytest.raises(InputError, match="limit"):
        cases(xls(S=[HEAD, *[[]] * 65_534, [None] * 255 + [1]]))


def test_a_table_beside_another_is_not_passed_over():
    with pytest.raises(InputError, match="row 2: a second table"):
        cases(xlsx(S=[HEAD, ["A", 1, 0, None, *HEAD], ["B", 1, 0, None, "C", 900, 0]]))


def test_a_zip_bomb_is_refused_by_its_size(monkeypatch):
    with pytest.raises(InputError, match="limit of 100 times"):
        cases(edited(xlsx(S=[HEAD]), (SHEET, b"<sheetData>", b"<sheetData>" + b" " * 10_000_000)))
    monkeypatch.setattr(limits, "TABLE_BYTES", 1_000_000)
    with pytest.raises(InputError, match="unzipped, it is larger than the limit of 1 MB"):
        cases(edited(xlsx(S=[HEAD]), (SHEET, b"<sheetData>", b"<sheetData>" + b" " * 2_000_000)))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("id,Fx [kN]\n" + "\n" * 2_100_000, "2,000,000 rows"),
        ("id,Fx [kN]\nA,1" + "," * 600, "500 columns"),
        ("id,Fx [kN]\nA," + "1" * 50_000, "20,000 bytes"),
        ("id,Fx [kN]\n" + ('"\n"' + "," * 5000) * 1200, "20,000 bytes"),
        ("id,Fx [kN]\n" + "A" * 501 + ",1", "500 characters"),
    ],
    ids=["rows", "columns", "line", "row of many lines", "id"],
)
def test_text_past_a_limit_is_refused(text, message):
    with pytest.raises(InputError, match=f"limit of {message}"):
        cases(text)


def test_a_file_past_the_limit_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "TABLE_BYTES", 1_000_000)
    (path := tmp_path / "t.csv").write_bytes(b"\n" * 1_000_001)
    with pytest.raises(InputError, match="larger than the limit of 1 MB"):
        load_joint(joint_data(), loads=path)


def test_envelopes_stay_within_the_limit_on_cases(monkeypatch):
    monkeypatch.setattr(limits, "TABLE_ROWS", 7)
    with pytest.raises(InputError, match="limit of 7 cases"):
        cases("id,StepType,Fx [N],Fy [N],Fz [N]\nE,Max,1,1,1")
