"""What is on a sheet, apart from how a file stores it."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime
from typing import Literal, NamedTuple

from openpyxl.utils import get_column_letter

from fieldkit.engine.fields import Field
from fieldkit.engine.status import Status
from fieldkit.engine.text import Text

Look = Literal["title", "heading", "prose", "header", "label", "group", "centred", "hint", "input", "live"]

_UNWRITABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_LONGEST_TEXT, _LONGEST_NAME = 32_000, 31


def harmless(text: str) -> str:
    """Text that XML can hold, and that no spreadsheet takes for an escape such as _x000D_."""
    text = _UNWRITABLE.sub(" ", text.replace("\r\n", "\n").replace("\r", "\n"))
    return re.sub("_(?=x[0-9A-Fa-f]{1,4}_)", "_\u2060", text)[:_LONGEST_TEXT]


@dataclass(slots=True)
class Box:
    """A cell, or `span` cells merged. Only the text of a "live" one is a formula."""

    value: str | float | datetime
    look: Look
    span: int = 1
    format: str = "General"
    indent: int = 0
    status: Status | None = None  # colours it
    field: Field | None = None  # of an input


def words(text: Text | str, look: Look, span: int = 1, status: Status | None = None) -> Box:
    return Box(harmless(str(text)), look, span, status=status)


@dataclass(slots=True)
class Row:
    boxes: list[Box]
    tag: str = ""  # a row with no inputs is given one when the workbook is put together


@dataclass(slots=True, eq=False)
class Grid:
    name: str
    widths: list[int]
    landscape: bool = False
    header: int = 1  # the last row that stays in view and is printed on every page
    is_list: bool = False  # then the first column does too
    rows: list[Row] = field(default_factory=list)

    def add(self, boxes: Iterable[Box], tag: str = "") -> int:
        """Gives the row's number."""
        self.rows.append(Row(list(boxes), tag))
        return len(self.rows)

    def line(self, text: Text | str, look: Look) -> None:
        if text:
            self.add([words(text, look, len(self.widths))])

    def heading(self, text: Text | str) -> None:
        self.add([])
        self.line(text, "heading")


class Spot(NamedTuple):
    grid: Grid
    row: int
    column: int

    def reference(self, down_to: int = 0) -> str:
        name, letter = self.grid.name.replace("'", "''"), get_column_letter(self.column)
        return f"'{name}'!{letter}{self.row}" + (f":{letter}{down_to}" if down_to else "")


def unique(text: str, taken: Iterable[str], longest: int = _LONGEST_TEXT) -> str:
    used = {each.casefold() for each in taken}
    found, number = text[:longest].strip(), 1
    while found.casefold() in used:
        number += 1
        found = f"{text[: longest - len(str(number)) - 1].strip()} {number}"
    return found


def sheet_name(text: Text | str, taken: Iterable[str]) -> str:
    name = " ".join(re.sub(r"""[\\/*?:\[\]'"]""", " ", harmless(str(text))).split())
    return unique(name or "-", [*taken, "History"], _LONGEST_NAME)  # Excel keeps that name for itself
