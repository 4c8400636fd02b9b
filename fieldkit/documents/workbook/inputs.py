"""The tables that hold raw readings, with a note of where each one went."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from fieldkit.documents.excel import harmless, unique
from fieldkit.documents.tables import Cell, plain_text
from fieldkit.documents.workbook.grid import Box, Grid, Spot, words
from fieldkit.documents.workbook.manifest import Table
from fieldkit.documents.workbook.values import input_box, same
from fieldkit.engine.definition.fields import Field, Place
from fieldkit.engine.judging.navigator import Navigator
from fieldkit.engine.text import DOT, Text, join, tr

_UNIT = re.compile(r"(?<=\S) ?(（[^（]+）|(?<= )\(\S+\))$")  # which goes on a line of its own
_SHORT = 24  # characters; longer text takes the room of the unit and the hint


class Line(NamedTuple):
    tag: str
    key: str
    name: Text


def text_of(box: Box) -> str:
    """What reading its cell back will give."""
    return plain_text(Cell(box.value, box.format))


class Inputs:
    def __init__(self, navigator: Navigator) -> None:
        self._navigator, self._zone = navigator, navigator.zone
        self._boxes: dict[tuple[Field, str], tuple[Box, bool]] = {}  # shared, since a log repeats itself
        self.tables: dict[str, Table] = {}
        self.shown: dict[str, str] = {}
        self.spots: dict[Place, Spot] = {}
        self.ranges: dict[str, str] = {}  # each column with its spare rows, by pattern
        self.touched: set[Place] = set()  # whatever has a cell or a table, at it or under it
        self._open: tuple[Grid, int, str] | None = None  # where the next single field can join a table

    def _header(self, grid: Grid, title: Text, columns: Sequence[tuple[Text, str]], *more: Box) -> Table:
        table = Table(grid.name, harmless(str(title or tr("Item"))))
        names = [table.title]
        for name, pattern in columns:
            names.append(unique(" ".join(harmless(str(name)).split()), names))
            table.columns[names[-1]] = pattern
        tag = f"@{len(self.tables) + 1}"
        self.tables[tag] = table
        if grid.rows and any(box.look == "input" for box in grid.rows[-1].boxes):
            grid.add([])
        grid.add([*(words(_UNIT.sub(r"\n\1", name), "header") for name in names), *more], tag)
        return table

    def _box(self, place: Place, spot: Spot) -> Box:
        self.spots.setdefault(place, spot)
        self.touched.update(place.lineage())
        field, text = key = place.field, self._navigator.record.values.get(place.path, "")
        if key not in self._boxes:
            box = input_box(field, self._worded(place, text), self._zone)
            self._boxes[key] = box, not text or same(field, text_of(box), text, self._zone)
        box, exact = self._boxes[key]
        if not exact:
            self.shown[place.path] = text_of(box)
        return box

    def _worded(self, place: Place, text: str) -> str:
        """A deviation's condition goes by its label. Left alone, the cell reads back as the key."""
        navigator, form = self._navigator, self._navigator.form
        if place.key == "condition" and place.is_within(form.root["deviations"]):
            for key, condition in form.conditions.items():
                for scope in navigator.scopes(condition.scope, form.root):
                    if navigator.keyed(key, scope) == text:
                        return str(
                            join(DOT, [navigator.rows_name(scope), navigator.fill(condition.label, scope)])
                        )
        return text

    def field(self, grid: Grid, title: Text, place: Place, hint: Text) -> None:
        """A line of label, value, unit and hint."""
        rest = len(grid.widths) - 3
        if self._open != (grid, len(grid.rows), str(title)):
            more = words(tr("Unit"), "header"), words(tr("Notes"), "header", rest)
            self._header(grid, title, [(tr("Recorded value"), "*")], *more)
        next(reversed(self.tables.values())).rows[place.path] = place.path
        value = self._box(place, Spot(grid, len(grid.rows) + 1, 2))
        label = self._navigator.row_name(place) if place.is_row else place.field.label
        boxes = [words(label, "label"), value, words(place.field.unit, "centred"), words(hint, "hint", rest)]
        if isinstance(value.value, str) and len(value.value) > _SHORT and not place.field.choices:
            boxes[1:] = [replace(value, span=len(grid.widths) - 1)]
        self._open = (grid, grid.add(boxes, place.path), str(title))

    def table(
        self,
        grid: Grid,
        title: Text,
        columns: Sequence[tuple[Text, str]],
        lines: Sequence[Line],
        of: Place | None = None,
        spare: int = 0,
    ) -> None:
        form = self._navigator.form
        table = self._header(grid, title, columns)
        patterns, first = list(table.columns.values()), len(grid.rows) + 1
        for line in lines:
            table.rows[line.tag] = line.key
            boxes = [
                self._box(form.at(pattern.replace("*", line.key)), Spot(grid, len(grid.rows) + 1, column))
                for column, pattern in enumerate(patterns, 2)
            ]
            grid.add([words(line.name, "label"), *boxes], line.tag)
        if of:
            self.touched.update(of.lineage())
            table.grows = of.path if of.field.more else ""
        for _ in range(spare):
            fields = (form.at(pattern.replace("*", "1")).field for pattern in patterns)
            grid.add([words("", "label"), *(input_box(field, "", self._zone) for field in fields)])
        last = form.at(patterns[-1].replace("*", "1" if of else lines[0].key))
        if last.field.kind in ("text", "long_text"):
            for row in grid.rows[first - 2 :]:  # words at the end of a row get the rest of the width
                row.boxes[-1] = replace(row.boxes[-1], span=len(grid.widths) - len(patterns))
        for column, pattern in enumerate(patterns, 2):
            self.ranges[pattern] = Spot(grid, first, column).reference(len(grid.rows))
