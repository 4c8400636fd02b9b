"""What is on a sheet, apart from how a file stores it."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime
from typing import Literal, NamedTuple

from openpyxl.utils import get_column_letter

from fieldkit.documents.excel import harmless
from fieldkit.engine.definition.fields import Field
from fieldkit.engine.status import Status
from fieldkit.engine.text import Text

Look = Literal["title", "heading", "prose", "header", "label", "group", "centred", "hint", "input", "live"]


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

    def fact(self, label: Text, text: Text | str, status: Status | None = None) -> None:
        if text:
            self.add([words(label, "group"), words(text, "label", len(self.widths) - 1, status)])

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
