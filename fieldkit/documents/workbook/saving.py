"""Grids as an .xlsx file."""

from collections.abc import Sequence
from copy import copy
from math import ceil
from pathlib import Path
from typing import Any

from openpyxl import Workbook
from openpyxl.formatting.rule import Rule
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.utils import get_column_letter
from openpyxl.utils.indexed_list import IndexedList
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.properties import PageSetupProperties

from fieldkit.documents.excel import TALLEST_ROW, harmless
from fieldkit.documents.widths import lines_of
from fieldkit.documents.workbook.grid import Box, Grid, Row
from fieldkit.documents.workbook.manifest import SHEET, TAG, Manifest
from fieldkit.documents.workbook.validation import Validations
from fieldkit.engine.files import replacing
from fieldkit.engine.status import Status
from fieldkit.engine.text import language, say

_SIZES = {"title": 14, "heading": 11, "hint": 9, "prose": 9}
_BOLD = ("title", "heading", "header", "group")
_UNRULED = ("title", "heading", "prose")
_CENTRED = ("header", "centred", "input", "live")
_INKS = {"hint": "505050", "prose": "505050", "live": "505050", "heading": "1F4E3D", "title": "1F4E3D"}
_FILLS = {"header": "DDE8E1", "group": "F0F3F1", "input": "FFFDF0"}
_STATUSES = {
    Status.PASS: ("14602E", "E3F4E7"),
    Status.FAIL: ("A31515", "FCE4E4"),
    Status.INVALID: ("7A4100", "FFE9CC"),
    Status.INCOMPLETE: ("5C4B00", "FFF6CC"),
    Status.NOT_APPLICABLE: ("606060", "F2F2F2"),
}
_RULE = Side("thin", "FF9AA59F")
_PAGE_WIDTH = 180  # characters across a landscape page before it is too small to read


def save(grids: Sequence[Grid], manifest: Manifest, target: Path, title: str, footer: str) -> None:
    book = Workbook()
    book.remove(book.worksheets[0])
    _set_default_font(book)
    book.properties.creator, book.properties.title = "fieldkit", harmless(title)[:250]
    sheets = [book.create_sheet(grid.name) for grid in grids]
    hidden = book.create_sheet(SHEET)
    hidden.sheet_state = "hidden"
    for line in manifest.lines():
        hidden.append([line])
    styles, validations = _Styles(), Validations(hidden)
    for sheet, grid in zip(sheets, grids, strict=True):
        _fill(sheet, grid, styles, validations)
        _set_up(sheet, grid, footer)
    with replacing(target) as draft:
        book.save(draft)


def _set_default_font(book: Any) -> None:
    """Columns are measured in its digits, so it must be one that every computer has or can match."""
    book._fonts = IndexedList([font := Font("Arial", 10)])
    book._named_styles["Normal"].font = font


class _Styles:
    """openpyxl hashes every part of a style whenever it is given one, so each is made once and copied."""

    def __init__(self) -> None:
        self._made: dict[object, Any] = {}
        self._face = "宋体" if language() == "zh" else "Arial"

    def apply(self, cell: Any, box: Box) -> None:
        look = box.look
        prose = box.field is not None and (box.field.kind == "long_text" or box.span > 5)
        # The prefix keeps such text from becoming a formula when somebody edits the cell.
        quoted = look != "live" and isinstance(box.value, str) and box.value.startswith(("=", "+", "-", "@"))
        key = (look, box.format, box.indent, box.status, prose, quoted)
        if key in self._made:
            cell._style = copy(self._made[key])
            return
        ink, fill = _STATUSES[box.status] if box.status else (_INKS.get(look, "000000"), _FILLS.get(look))
        bold = look in _BOLD or box.status == Status.FAIL
        cell.font = Font(self._face, _SIZES.get(look, 10), bold, color=f"FF{ink}")
        if fill:
            cell.fill = PatternFill("solid", f"FF{fill}")
        if look not in _UNRULED:
            cell.border = Border(_RULE, _RULE, _RULE, _RULE)
        across = "center" if look in _CENTRED and not prose else "left"
        cell.alignment = Alignment(across, "center", wrap_text=True, indent=box.indent)
        cell.number_format, cell.quotePrefix = box.format, quoted
        self._made[key] = copy(cell._style)


def _fill(sheet: Any, grid: Grid, styles: _Styles, validations: Validations) -> None:
    for number, row in enumerate(grid.rows, 1):
        column = 1
        for box in row.boxes:
            cell = sheet.cell(number, column)
            if box.value != "":
                cell.value = box.value
                if isinstance(box.value, str) and box.look != "live":
                    cell.data_type = "s"
            span = _span(grid, box)
            styles.apply(cell, box)
            for each in range(column + 1, column + span):
                styles.apply(sheet.cell(number, each), box)
            if span > 1:
                sheet.merged_cells.ranges.add(CellRange(None, column, number, column + span - 1, number))
            if box.field:
                validations.note(box.field, number, column)
            column += span
        if row.tag:
            sheet.cell(number, len(grid.widths) + 1, TAG + row.tag)
        sheet.row_dimensions[number].height = _height(grid, row)
    validations.add_to(sheet)
    _mark_differences(sheet, grid)


def _span(grid: Grid, box: Box) -> int:
    """A title over a table that is several pages wide stays on the first."""
    span = box.span
    while span > 1 and sum(grid.widths[: span + 1]) >= _PAGE_WIDTH:
        span -= 1
    return span


def _mark_differences(sheet: Any, grid: Grid) -> None:
    """A live formula turns red once it no longer agrees with the plain value to its left."""
    live = [
        (number, sum(each.span for each in row.boxes[:at]) + 1)
        for number, row in enumerate(grid.rows, 1)
        for at, box in enumerate(row.boxes)
        if box.look == "live"
    ]
    if live:
        top, column = live[0]
        plain, formula = (f"{get_column_letter(each)}{top}" for each in (column - 1, column))
        red = DifferentialStyle(Font(b=True, color="FFA31515"), fill=PatternFill(bgColor="FFFCE4E4"))
        differs = f"IF(ISNUMBER({formula}),ABS({formula}-{plain})>0.000001,ISERROR({formula}))"
        test = f"AND(ISNUMBER({plain}),{differs})"
        cells = f"{formula}:{get_column_letter(column)}{live[-1][0]}"
        sheet.conditional_formatting.add(cells, Rule("expression", dxf=red, formula=[test]))


def _height(grid: Grid, row: Row) -> float:
    """Spreadsheets do not fit a row to its merged cells, so this is estimated."""
    height, column = 20.0 if row.boxes else 8.0, 0
    for box in row.boxes:
        span, size = _span(grid, box), _SIZES.get(box.look, 10)
        if isinstance(box.value, str) and box.value and box.look != "live":
            room = (sum(grid.widths[column : column + span]) - 1 - 2 * box.indent) * 10.8 / size
            room *= 0.94 if box.look in _BOLD else 1
            height = max(height, lines_of(box.value, room) * size * 1.35 + 6)
        column += span
    return min(height, TALLEST_ROW)


def _set_up(sheet: Any, grid: Grid, footer: str) -> None:
    for column, width in enumerate(grid.widths, 1):
        sheet.column_dimensions[get_column_letter(column)].width = width
    sheet.column_dimensions[get_column_letter(len(grid.widths) + 1)].hidden = True
    sheet.sheet_view.showGridLines = False
    sheet.freeze_panes = f"{'B' if grid.is_list else 'A'}{grid.header + 1}"
    pages = ceil(sum(grid.widths) / _PAGE_WIDTH)
    sheet.print_title_rows = f"{grid.header}:{grid.header}"
    if pages > 1:
        sheet.print_title_cols = "A:A"
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    setup = sheet.page_setup
    setup.paperSize, setup.orientation = sheet.PAPERSIZE_A4, "landscape" if grid.landscape else "portrait"
    setup.fitToWidth, setup.fitToHeight = pages, 0
    sheet.page_margins = PageMargins(0.6, 0.6, 0.7, 0.8, 0.3, 0.4)
    # A footer holds 255 characters, and & starts a code in it.
    sheet.oddFooter.left.text = " ".join(harmless(footer).split())[:56].replace("&", "&&")
    sheet.oddFooter.left.font = sheet.oddFooter.right.font = "Arial,Regular"
    sheet.oddFooter.left.size = sheet.oddFooter.right.size = 9
    sheet.oddFooter.right.text = say("Page {page} of {pages}", page="&P", pages="&N")
