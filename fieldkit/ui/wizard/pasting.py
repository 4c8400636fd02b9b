"""Pasting a spreadsheet's cells into fields and rows."""

import csv
import io
from collections.abc import Sequence

from PySide6.QtWidgets import QApplication

from fieldkit.engine.definition.fields import Place
from fieldkit.engine.record import new_row_id
from fieldkit.engine.text import say
from fieldkit.ui.messages import confirm
from fieldkit.ui.wizard.desk import Desk


def copied_cells() -> list[list[str]]:
    """The clipboard's rows and columns; nothing if it holds only one cell."""
    text = QApplication.clipboard().text().rstrip("\r\n")
    try:
        rows = list(csv.reader(io.StringIO(text), delimiter="\t", strict=True))
    except csv.Error:  # the quotation marks are part of a cell's text
        rows = [line.split("\t") for line in text.splitlines()]
    return rows if sum(len(row) or 1 for row in rows) > 1 else []


def paste_rows(desk: Desk, rows: Sequence[Place], start: Place, cells: list[list[str]]) -> None:
    """Cells into a list's rows from the field `start` on, adding rows if the list can grow."""
    first = next(place for place in start.lineage() if place.is_row)
    assert first.parent
    rows = list(rows[rows.index(first) :])
    if first.field.is_leaf:
        cells = [[text] for line in cells for text in line]
    while first.parent.field.more and len(rows) < len(cells):
        rows.append(first.parent[new_row_id()])
    values: dict[Place, str] = {}
    for row, line in zip(rows, cells, strict=False):
        places = [row] if row is start or row.field.is_leaf else row.children()
        places = places[list(row.field.fields).index(start.key) :] if row.field.fields else places
        values |= dict(zip(filter(desk.evaluation.applies, places), line, strict=False))
    enter_pasted(desk, values, sum(map(len, cells)))


def enter_pasted(desk: Desk, values: dict[Place, str], copied: int) -> None:
    values = {place: text for place, text in values.items() if place.field.is_leaf}
    question = say(
        "Only {fit} of the {copied} copied cells fit here. Paste those?", fit=len(values), copied=copied
    )
    if not desk.locked and (len(values) == copied or confirm(desk.window, question, say("Paste"))):
        desk.enter(values)
