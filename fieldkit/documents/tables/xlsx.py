"""Reading .xlsx a row at a time, so that a huge or hollow sheet is never built."""

import io
import re
import warnings
import zipfile
from datetime import datetime, time
from typing import Any

from openpyxl import load_workbook
from openpyxl.styles.numbers import BUILTIN_FORMATS_MAX_SIZE
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

from fieldkit.documents.tables import limits
from fieldkit.documents.tables.cells import Cell, Sheet, format_of, number_cell
from fieldkit.engine.errors import UserError
from fieldkit.engine.text import tr

_ESCAPE = re.compile("_x(00[01][0-9A-Fa-f])_")
_LARGEST_STYLES = 8 * 2**20


class _Parser(WorkSheetParser):
    """openpyxl's public streaming reader gives a formula or its value but not both, and no merged cells."""

    def __init__(self, source: Any, strings: Any, allowance: limits.Allowance) -> None:
        super().__init__(source, strings, data_only=True)
        self._allowance = allowance

    def parse_cell(self, element: Any) -> Any:
        self._allowance.spend(1)
        return {**super().parse_cell(element), "is_formula": element.find(FORMULA_TAG) is not None}

    def parse_row(self, row: Any) -> Any:
        self._allowance.spend(1)
        return super().parse_row(row)


def read_xlsx(content: bytes) -> list[Sheet]:
    try:
        _look_inside(content)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about parts that openpyxl would not save again
            return _sheets(content)
    except UserError:
        raise
    except Exception as error:  # zipfile, the XML parser and openpyxl raise nearly every kind between them
        raise limits.damaged() from error


def _look_inside(content: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = {part.filename: part for part in archive.infolist()}
    if any(part.flag_bits & 1 for part in parts.values()):
        raise limits.protected()
    styles = parts.get("xl/styles.xml")
    if sum(part.file_size for part in parts.values()) > limits.LARGEST_UNPACKED or (
        styles and styles.file_size > _LARGEST_STYLES
    ):
        raise limits.too_large()
    if "content.xml" in parts or "xl/workbook.bin" in parts:
        raise UserError(tr("This kind of spreadsheet cannot be read. Open it and save it as .xlsx."))
    if not any(name.startswith("xl/") for name in parts):
        document = "[Content_Types].xml" in parts
        raise limits.wrong_kind(tr("a Word or PowerPoint file") if document else tr("a zip archive"))


def _sheets(content: bytes) -> list[Sheet]:
    book: Any = load_workbook(io.BytesIO(content), read_only=True, keep_links=False)
    try:
        if len(book.worksheets) > limits.MOST_SHEETS:
            raise limits.too_large()
        own = dict(enumerate(book._number_formats, BUILTIN_FORMATS_MAX_SIZE))
        formats = [format_of(style.numFmtId, own.get(style.numFmtId)) for style in book._cell_styles]
        allowance = limits.Allowance()
        return [_sheet(each, formats, book.epoch, allowance) for each in book.worksheets]
    finally:
        book.close()


def _sheet(source: Any, formats: list[str], day_zero: datetime, allowance: limits.Allowance) -> Sheet:
    sheet = Sheet(source.title, source.sheet_state != "visible")
    with source._get_source() as xml:
        parser: Any = _Parser(xml, source._shared_strings, allowance)
        for row, cells in parser.parse():
            for said in cells:
                if cell := _cell(said, formats, day_zero):
                    sheet.put(row, said["column"], cell)
    merged = parser.merged_cells.mergeCell if parser.merged_cells else ()
    sheet.fill_down(((each.min_row, each.max_row, each.min_col) for each in merged), allowance)
    return sheet


def _cell(said: dict[str, Any], formats: list[str], day_zero: datetime) -> Cell | None:
    value, kind, is_formula = said["value"], said["data_type"], said["is_formula"]
    if kind == "e" or (value is None and is_formula and kind != "str"):
        return Cell(None, "", is_formula)
    if value is None:
        return None
    style = said["style_id"] or 0
    format = formats[style] if style < len(formats) else ""
    if kind == "n":
        return number_cell(float(value), format, day_zero, is_formula=is_formula)
    if isinstance(value, bool | datetime | time):
        return Cell(value, format, is_formula)
    return Cell(_ESCAPE.sub(lambda match: chr(int(match[1], 16)), str(value)), "", is_formula)
