import io
import struct
import zipfile
from datetime import datetime

import olefile
import pytest
from openpyxl import Workbook
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from fieldkit.documents.tables import limits, plain_text, read_sheets
from fieldkit.engine.errors import UserError

END, FREE = 0xFFFFFFFE, 0xFFFFFFFF


def zipped(parts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return content.getvalue()


def compound(name, stream=b"", last=END):
    """One stream in sectors 2 to 9, after the table of sectors and the directory."""
    header = olefile.MAGIC + struct.pack(
        "<16xHHHHH6x9I", 62, 3, 0xFFFE, 9, 6, 0, 1, 1, 0, 4096, END, 0, END, 0
    )
    table = struct.pack("<10I", 0xFFFFFFFD, END, *range(3, 10), last)
    directory = b"".join(
        struct.pack(
            "<64sHBx3I36xII4x", words.encode("utf-16-le"), 2 * len(words) + 2, kind, FREE, FREE, *rest
        )
        for words, kind, *rest in [("Root Entry", 5, 1, END, 0), (name, 2, FREE, 2, 4096)]
    )
    sectors = (header + bytes(4)).ljust(512, b"\xff"), table.ljust(512, b"\xff"), directory.ljust(512, b"\0")
    return b"".join(sectors) + stream.ljust(4096, b"\0")


def saved(book):
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def read(tmp_path, content):
    (tmp_path / "a.xlsx").write_bytes(content)
    return read_sheets(tmp_path / "a.xlsx")


def texts(sheet):
    return [plain_text(cell) for row in sheet.rows.values() for cell in row.values()]


WRONG = {
    "is empty": b"",
    "a PDF file": b"%PDF-1.7",
    "a picture": b"\x89PNG\r\n",
    "some other kind": bytes(range(256)),
    "a web page": b"<html><table>",
    "a zip archive": zipped({"a.txt": ""}),
    "a Word or": zipped({"[Content_Types].xml": "", "word/document.xml": ""}),
    "Word or PowerPoint": compound("WordDocument"),
    "save it as .xlsx": zipped({"content.xml": ""}),
    "by a password": compound("EncryptedPackage"),
    "a password": compound("Workbook", struct.pack("<HHH14xHH", 0x809, 16, 0x600, 0x2F, 0)),
    "was cut short": saved(Workbook())[:-100],
    "cut short": compound("Workbook")[:2000],
    "is damaged": compound("Workbook", last=2),  # its sectors go round in a circle
    "cannot be read": compound("Book"),
}


@pytest.mark.parametrize("words", WRONG)
def test_each_wrong_kind_of_file_has_its_message(tmp_path, words):
    with pytest.raises(UserError, match=words):
        read(tmp_path, WRONG[words])


def test_numbers_are_read_as_they_are_shown(tmp_path):
    book = Workbook()
    book.epoch = CALENDAR_MAC_1904
    cells = [
        (0.1 + 0.2, "General", "0.3"),
        (0.0138, "0.00%", "1.38%"),
        (2.5, '0.0"%"', "2.5"),
        (1e-7, "0.00E+00", "0.0000001"),
        (25, '0 "mm days"', "25"),
        (310, "00000", "00310"),
        (datetime(2026, 4, 13), 'yyyy"年"m"月"d"日"', "2026-04-13"),
        (datetime(2026, 4, 13, 7, 29, 59, 999_000), "yyyy/m/d h:mm", "2026-04-13 07:30"),
    ]
    for row, (value, format, _) in enumerate(cells, 1):
        book.active.cell(row, 1, value).number_format = format
    assert texts(read(tmp_path, saved(book))[0]) == [text for *_, text in cells]


def test_odd_styles_and_filters_do_not_stop_the_cells_being_read(tmp_path):
    book = Workbook()
    book.active["A1"] = "x"
    with zipfile.ZipFile(io.BytesIO(saved(book))) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    odd = '<autoFilter><filterColumn><customFilters><customFilter val="a"/></customFilters></filterColumn>'
    runs = '<r><rPr><family val="134"/></rPr><t>用户</t></r><r><t>01_x000A_甲</t></r><rPh><t>yong</t></rPh>'
    sheet = parts["xl/worksheets/sheet1.xml"].replace("</sheetData>", f"</sheetData>{odd}</autoFilter>")
    parts["xl/worksheets/sheet1.xml"] = sheet.replace("<t>x</t>", runs)
    parts["xl/styles.xml"] = parts["xl/styles.xml"].replace("</fills>", "<fill/></fills>")
    assert texts(read(tmp_path, zipped(parts))[0]) == ["用户01\n甲"]


def test_a_hollow_sheet_is_read_without_being_built(tmp_path):
    book = Workbook()
    book.active["A1"] = book.active["XFD30000"] = "x"
    book.active.merged_cells.add("A1:XFC1048576")
    assert texts(read(tmp_path, saved(book))[0]) == ["x", "x", "x"]


def test_limits_are_enforced(tmp_path, monkeypatch):
    book = Workbook()
    book.active["A30001"] = "x"
    bomb = zipped({"xl/workbook.xml": bytes(limits.LARGEST_UNPACKED + 1)})
    for content in (saved(book), bomb, b"a," * 2_100_000):
        with pytest.raises(UserError, match="far beyond real use"):
            read(tmp_path, content)
    monkeypatch.setattr(limits, "MOST_CELLS", 1)
    book.active.move_range("A30001", rows=-30_000)
    with pytest.raises(UserError, match="far beyond real use"):
        read(tmp_path, saved(book))


def test_csv_keeps_digits_and_quoted_cells(tmp_path):
    (sheet,) = read(tmp_path, b'sep=;\na;b;c\n="007";\'0031;"x;\ny"\n92,5;1;2')
    assert texts(sheet)[-6:] == ["007", "0031", "x;\ny", "92,5", "1", "2"]
