"""A spreadsheet's cells, and the text that a person would have typed for each."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime, time, timedelta
from decimal import Decimal
from typing import NamedTuple

from openpyxl.utils import get_column_letter

from fieldkit.documents.tables.limits import MOST_ROWS, Allowance, too_large
from fieldkit.engine.definition.fields import Field
from fieldkit.engine.errors import UserError
from fieldkit.engine.text import Text, plain, tr
from fieldkit.engine.values.moments import moment_text
from fieldkit.engine.values.typed import is_blank

DAY_ZERO, DAY_ZERO_1904 = datetime(1899, 12, 30), datetime(1904, 1, 1)
_DAYS = (29_221, 109_575)  # 1980 to 2199
_MOST_DIGITS = 15  # what a spreadsheet keeps of a number
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|g/通用格式|e[+-]')
# Formats that a file names only by number. 27 to 36 and 50 to 58 are the dates and times of Chinese Excel.
_BUILT_IN = (
    dict.fromkeys([9, 10], "0%")
    | dict.fromkeys([14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58], "y-m-d")
    | dict.fromkeys([18, 19, 20, 21, 32, 33, 34, 35, 45, 46, 47, 55, 56], "h:mm")
    | {22: "y-m-d h:mm"}
)


class Cell(NamedTuple):
    """`value` is None for an error, and for a formula that was never calculated."""

    value: str | float | bool | datetime | time | None
    format: str = ""  # without its literal text
    is_formula: bool = False


@dataclass(slots=True)
class Sheet:
    """Only the cells that hold something, by row and column from 1. A CSV file is one sheet with no name."""

    name: str
    hidden: bool = False
    rows: dict[int, dict[int, Cell]] = field(default_factory=dict)

    def put(self, row: int, column: int, cell: Cell) -> None:
        if isinstance(cell.value, str) and is_blank(cell.value):
            return
        if row > MOST_ROWS:
            raise too_large()
        self.rows.setdefault(row, {})[column] = cell

    def fill_down(self, merged: Iterable[tuple[int, int, int]], allowance: Allowance) -> None:
        """A cell merged from a top to a bottom row of a column stands for each of them that is in use."""
        for top, bottom, column in merged:
            if cell := self.rows.get(top, {}).get(column):
                below = range(top + 1, min(bottom, MOST_ROWS) + 1)
                allowance.spend(len(below))
                for row in filter(self.rows.__contains__, below):
                    self.rows[row][column] = cell

    def where(self, row: int, column: int) -> Text:
        cell = f"{get_column_letter(min(max(column, 1), 18_278))}{row}"
        return tr("Sheet “{sheet}”, cell {cell}", sheet=self.name, cell=cell) if self.name else plain(cell)


def format_of(number: int, own: str | None) -> str:
    """A number format's codes, from its number in the file and the text that the file gives for it."""
    return _LITERALS.sub("", own.lower()) if own else _BUILT_IN.get(number, "")


def number_cell(number: float, format: str, day_zero: datetime, *, is_formula: bool) -> Cell:
    """A number that is shown as a date or a time is one."""
    if not re.search("[ydhs]", format) or not 0 <= number < _DAYS[1]:
        return Cell(number, format, is_formula)
    moment = day_zero + timedelta(seconds=round(number * 86_400))
    return Cell(moment.time() if number <= 1 else moment, format, is_formula)


def plain_text(cell: Cell) -> str:
    """What it shows, with every digit that it holds."""
    match value := cell.value:
        case bool():
            return "true" if value else "false"
        case float():
            number = Decimal(f"{value:.{_MOST_DIGITS}g}")
            if "%" in cell.format:
                return f"{number.scaleb(2):f}%"
            return f"{number:f}".zfill(len(cell.format) if re.fullmatch("0{2,30}", cell.format) else 0)
        case datetime():
            timed = value.time() != time() or "h" in cell.format
            return moment_text(value) if timed else value.date().isoformat()
        case time():
            return value.isoformat("seconds" if value.second else "minutes")
    return (value or "").replace("\r\n", "\n").replace("\r", "\n").strip()


def text_for(field: Field, cell: Cell) -> str:
    """Text for `engine.typed` to read. Raises `UserError` where the spreadsheet has lost the value."""
    value = cell.value
    if value is None:
        raise UserError(
            tr("This cell holds an error, or a formula that has not been calculated. Type the value itself.")
        )
    text = plain_text(cell)
    too_long = isinstance(value, float) and abs(value) >= 10**_MOST_DIGITS
    if field.kind in ("id", "text") and (too_long or re.fullmatch(r"\d\.\d+E\+1\d", text)):
        raise UserError(
            tr("The spreadsheet has rounded this long number. Format the cell as text and type it again.")
        )
    if field.kind in ("date", "moment") and re.fullmatch(r"\d{5}(\.\d+)?", text, re.ASCII):
        # A date whose format was lost.
        days = float(text)
        if days >= _DAYS[0]:
            return plain_text(number_cell(days, "d", DAY_ZERO, is_formula=False))
    return text
