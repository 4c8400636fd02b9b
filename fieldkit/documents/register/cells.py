"""Cells and page set-up for sheets that are written a row at a time."""

from typing import Any

from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.properties import PageSetupProperties

from fieldkit.documents.excel import TALLEST_ROW, harmless
from fieldkit.documents.widths import lines_of

Sheet = Any  # openpyxl keeps the class of a write-only sheet private

PASS, FAIL, INCOMPLETE = "276B47", "B3261E", "9AA7B4"
LINE = 15  # points
_A4 = 9


def styles() -> list[NamedStyle]:
    rule = Side("thin", "B8C2BA")
    ruled = Border(rule, rule, rule, rule)
    middle = Alignment("center", "center", wrap_text=True)
    words = Alignment("left", "center", wrap_text=True)
    plain, bold = Font("Calibri", 11), Font("Calibri", 11, True)
    return [
        NamedStyle("register title", Font("Calibri", 16, True), alignment=Alignment(vertical="center")),
        NamedStyle("register note", Font("Calibri", 10, color="55635A"), alignment=words),
        NamedStyle("register section", Font("Calibri", 12, True, color=PASS)),
        NamedStyle("register header", bold, PatternFill("solid", "E6F1E9"), ruled, middle),
        NamedStyle("register words", plain, border=ruled, alignment=words),
        NamedStyle("register long", plain, alignment=Alignment(wrap_text=True)),
        NamedStyle("register count", plain, border=ruled, alignment=middle),
        NamedStyle("register rate", plain, border=ruled, alignment=middle, number_format="0.0%"),
        NamedStyle("register fail", Font("Calibri", 11, True, color=FAIL), PatternFill("solid", "FDEAE8")),
    ]


def cell(sheet: Sheet, value: Any, style: str = "", number_format: str = "") -> Any:
    """Text stays text, even if it starts with = or spells an error."""
    is_text = isinstance(value, str)
    made = WriteOnlyCell(sheet, harmless(value) if is_text else value)
    if is_text:
        made.data_type = "s"
    if style:
        made.style = f"register {style}"
    if number_format:
        made.number_format = number_format
    return made


def text(sheet: Sheet, words: str, *, wraps: bool = False) -> Any:
    """A cell object costs more than a bare value, so only text that needs one gets one."""
    if not words:
        return None
    if wraps:
        return cell(sheet, words, "long")
    return cell(sheet, words) if words[0] in "=#" else harmless(words)


def height_for(words: str, width: float) -> float:
    """Of a row, in points. With room to spare, since we do not know the font that will show it."""
    return min(TALLEST_ROW - LINE, LINE * lines_of(words, width / 1.15))


def set_up(sheet: Sheet, widths: list[float], orientation: str, *, one_page_wide: bool) -> None:
    for at, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(at)].width = width
    sheet.page_setup.paperSize, sheet.page_setup.orientation = _A4, orientation
    sheet.page_margins.left = sheet.page_margins.right = 0.6
    sheet.page_margins.top, sheet.page_margins.bottom = 0.6, 0.8
    sheet.oddFooter.center.text = "&A  &P / &N"
    if one_page_wide:
        sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        sheet.page_setup.fitToHeight = 0
    else:
        sheet.page_setup.scale, sheet.page_setup.pageOrder = 70, "overThenDown"
        sheet.print_options.gridLines = True
