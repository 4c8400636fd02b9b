"""Reading .xls. olefile opens it, calamine gives the values, and a pass over its records adds the rest.

The records are those of MS-XLS. calamine tells neither 25% from 0.25 nor an error from a blank, and it
builds a sheet's whole rectangle however large. xlrd does not tell a formula's result from a typed value.
"""

import io
import struct
from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from typing import NamedTuple

import olefile

from fieldkit.documents.tables import limits
from fieldkit.documents.tables.cells import DAY_ZERO, DAY_ZERO_1904, Cell, Sheet, format_of, number_cell
from fieldkit.engine.errors import UserError
from fieldkit.engine.text import tr

_FORMULA, _END, _DATE_1904, _PASSWORD, _SHEET, _RUN, _STYLE = 0x06, 0x0A, 0x22, 0x2F, 0x85, 0xBD, 0xE0
_STRINGS, _STRING, _SIZE, _NUMBER, _LABEL, _FLAG, _SHORT = 0xFC, 0xFD, 0x200, 0x203, 0x204, 0x205, 0x27E
_FORMAT, _BEGIN = 0x41E, 0x809
_EXCEL_97 = 0x600
_COLUMNS, _ROWS = 256, 65_536


class _Facts(NamedTuple):
    format: str
    is_formula: bool
    is_error: bool


def read_xls(content: bytes) -> list[Sheet]:
    try:
        return _sheets(content)
    except (UserError, KeyboardInterrupt):
        raise
    except BaseException as error:  # a panic in calamine is not an Exception
        raise limits.damaged() from error


def _sheets(content: bytes) -> list[Sheet]:
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    allowance = limits.Allowance()
    scan = _Scan(_workbook_stream(content), allowance)
    book, sheets = CalamineWorkbook.from_filelike(io.BytesIO(content)), []
    for about, cells in zip(book.sheets_metadata, scan.sheets, strict=True):
        sheet = Sheet(about.name, about.visible != SheetVisibleEnum.Visible)
        source = book.get_sheet_by_name(about.name)
        values = source.to_python(skip_empty_area=False)
        for (row, column), facts in cells.items():
            value = values[row][column] if row < len(values) and column < len(values[row]) else ""
            sheet.put(row + 1, column + 1, _cell(value, facts, scan.day_zero))
        merged = source.merged_cell_ranges or ()
        sheet.fill_down(((top + 1, bottom + 1, left + 1) for (top, left), (bottom, _) in merged), allowance)
        sheets.append(sheet)
    return sheets


def _workbook_stream(content: bytes) -> bytes:
    with olefile.OleFileIO(io.BytesIO(content), raise_defects=olefile.DEFECT_INCORRECT) as container:
        if container.exists("EncryptedPackage"):  # an .xlsx with a password is in this container too
            raise limits.protected()
        if container.exists("Workbook"):
            return container.openstream("Workbook").read()
        if container.exists("Book"):
            raise limits.unsupported()
        if container.exists("WordDocument") or container.exists("PowerPoint Document"):
            raise limits.wrong_kind(tr("a Word or PowerPoint file"))
    raise limits.damaged()


def _cell(value: object, facts: _Facts, day_zero: datetime) -> Cell:
    if facts.is_error:
        return Cell(None, "", facts.is_formula)
    if isinstance(value, str | bool):
        return Cell(value, "", facts.is_formula)
    # Back to days, so that one piece of code decides what is a date in either kind of file.
    if isinstance(value, time):
        value = datetime.combine(day_zero, value)
    elif isinstance(value, date) and not isinstance(value, datetime):
        value = datetime.combine(value, time())
    if isinstance(value, datetime):
        value -= day_zero
    days = value / timedelta(days=1) if isinstance(value, timedelta) else value
    assert isinstance(days, int | float)
    return number_cell(float(days), facts.format, day_zero, is_formula=facts.is_formula)


class _Scan:
    def __init__(self, stream: bytes, allowance: limits.Allowance) -> None:
        self._stream, self._allowance = stream, allowance
        self.day_zero = DAY_ZERO
        own: dict[int, str] = {}
        styles, starts = [], []
        for kind, data in self._records(0):
            if kind == _PASSWORD:
                raise limits.protected()
            if kind == _DATE_1904 and data[0]:
                self.day_zero = DAY_ZERO_1904
            elif kind == _FORMAT:
                own[_word(data, 0)] = data[5:].decode("utf-16-le" if data[4] & 1 else "latin-1", "replace")
            elif kind == _STYLE:
                styles.append(_word(data, 2))
            elif kind == _SHEET:
                starts.append(struct.unpack_from("<I", data)[0])
            elif kind == _STRINGS and struct.unpack_from("<I", data, 4)[0] > len(stream):
                raise limits.damaged()
        if len(starts) > limits.MOST_SHEETS:
            raise limits.too_large()
        self._formats = [format_of(number, own.get(number)) for number in styles]
        self.sheets = [self._cells(start) for start in starts]

    def _records(self, at: int) -> Iterator[tuple[int, bytes]]:
        kind, _, version = struct.unpack_from("<HHH", self._stream, at)
        if (kind, version) != (_BEGIN, _EXCEL_97):
            raise limits.damaged()
        while kind != _END:
            kind, length = struct.unpack_from("<HH", self._stream, at)
            at += 4 + length
            yield kind, self._stream[at - length : at]

    def _cells(self, start: int) -> dict[tuple[int, int], _Facts]:
        found = {}
        for kind, data in self._records(start):
            self._allowance.spend(1)
            if kind == _SIZE:
                top, bottom, left, right = struct.unpack_from("<IIHH", data)
                if not (top <= bottom <= _ROWS and left <= right <= _COLUMNS + 1):
                    raise limits.damaged()
            elif kind in (_FORMULA, _RUN, _STRING, _NUMBER, _LABEL, _FLAG, _SHORT):
                row, first = struct.unpack_from("<HH", data)
                is_error = (kind == _FLAG and data[7] == 1) or (
                    kind == _FORMULA and data[6] == 2 and data[12:14] == b"\xff\xff"
                )
                for column, at in enumerate(range(4, len(data) - 2, 6) if kind == _RUN else [4], first):
                    found[row, column] = _Facts(self._formats[_word(data, at)], kind == _FORMULA, is_error)
        rows, columns = (max((spot[axis] + 1 for spot in found), default=0) for axis in (0, 1))
        if columns > _COLUMNS:
            raise limits.damaged()
        self._allowance.spend(rows * columns // 8)  # calamine builds the whole rectangle
        return found


def _word(data: bytes, at: int) -> int:
    return int(struct.unpack_from("<H", data, at)[0])
