"""Labelled fields, one under another as on the paper sheet."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout

from fieldkit.engine.definition.fields import Place
from fieldkit.engine.text import say
from fieldkit.ui.theme import button, em, label, target
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.editors import editor_for
from fieldkit.ui.wizard.figures import Remarks
from fieldkit.ui.wizard.lists import RowList, Series, Table, remove_row
from fieldkit.ui.wizard.parts import Part
from fieldkit.ui.wizard.widgets import column, show_if

CAPTION = 13  # em
_MOST_COLUMNS = 6


class FieldLine(Part):
    """A label, the editor or a series of them, the unit, and any hint or remark."""

    def __init__(self, desk: Desk, place: Place, *, needed: bool = False) -> None:
        """`needed` is for a field that the form leaves optional but this use of it does not."""
        super().__init__(desk)
        self.place = place
        field = place.field
        caption = label(str(field.label))
        caption.setFixedWidth(em(CAPTION))
        caption.setMinimumHeight(target())
        self.entry = self.adopt(Series(desk, place) if field.row else editor_for(desk, place))
        self.beside = QHBoxLayout()
        self.beside.setSpacing(em(0.4))
        wide = (field.row or field).kind in ("text", "id", "long_text", "file", "signature")
        self.beside.addWidget(self.entry, 100 if wide or not (field.choices or field.row) else 0)
        if field.unit:
            unit = label(field.unit)
            unit.setWordWrap(False)
            self.beside.addWidget(unit)
        self.beside.addStretch(1)
        right = QVBoxLayout()
        right.setSpacing(em(0.1))
        right.addLayout(self.beside)
        if field.hint:
            right.addWidget(label(str(field.hint), "hint"))
        if field.kind == "choices":
            right.addWidget(label(say("Choose all that apply, then press Enter."), "hint"))
        elif field.choices and field.optional and not needed:
            right.addWidget(label(say("Optional"), "hint"))
        right.addWidget(self.adopt(Remarks(desk, [place])))
        line = QHBoxLayout(self)
        line.setContentsMargins(0, 0, 0, 0)
        line.addWidget(caption, alignment=Qt.AlignmentFlag.AlignTop)
        line.addLayout(right, 1)

    def refresh(self) -> None:
        if self.want(self.desk.evaluation.applies(self.place)):
            super().refresh()


class Fields(Part):
    """Any fields: a group is laid open, and a list becomes a table or a stack of groups."""

    def __init__(
        self, desk: Desk, places: Sequence[Place], heading: str = "", of: Place | None = None
    ) -> None:
        super().__init__(desk)
        self._of = of
        self._places = places
        self._made: set[Place] = set()
        self.lines = column(self, spacing=0.3)
        if heading:
            self.lines.addWidget(label(heading, "heading"))

    def _make(self, place: Place) -> None:
        """When it first applies: a long form has many fields that never do."""
        at = len(self._made.intersection(self._places[: self._places.index(place)]))
        part = _part_for(self.desk, place, alone=len(self._places) == 1)
        self.lines.insertWidget(self.lines.count() - len(self._made) + at, part)
        self.parts.insert(at, part)
        self._made.add(place)
        part.refresh()

    def refresh(self) -> None:
        applies = self.desk.evaluation.applies
        if self.want(self._of is None or applies(self._of)):
            super().refresh()
            for place in self._places:
                if place not in self._made and applies(place) and self.desk.backlog.admits():
                    self._make(place)


def _part_for(desk: Desk, place: Place, *, alone: bool) -> Part:
    field = place.field
    if field.is_leaf or field.is_readings:
        return FieldLine(desk, place)
    if field.row is None:
        return Fields(desk, place.children(), "" if alone else str(field.label), place)
    whole = Fields(desk, [], str(field.label), place)
    columns = field.row.fields.values()
    narrow = len(columns) <= _MOST_COLUMNS and all(
        each.is_leaf and each.kind not in ("file", "signature", "long_text") for each in columns
    )
    if field.hint:
        whole.lines.addWidget(label(str(field.hint), "hint"))
    whole.lines.addWidget(whole.adopt(Table(desk, place) if narrow else _Stack(desk, place)))
    return whole


class _Stack(RowList):
    def make_row(self, row: Place) -> Part:
        return _Stacked(self.desk, row)


class _Stacked(Part):
    def __init__(self, desk: Desk, row: Place) -> None:
        super().__init__(desk)
        self._row = row
        self._name = label(role="hint")
        self._remove = button(say("Clear this row"), partial(remove_row, desk, row), "link")
        top = QHBoxLayout()
        top.addWidget(self._name, 1)
        top.addWidget(self._remove)
        layout = column(self)
        layout.addLayout(top)
        layout.addWidget(self.adopt(Fields(desk, row.children())))

    def refresh(self) -> None:
        evaluation = self.desk.evaluation
        self._name.setText(str(evaluation.row_name(self._row)))
        show_if(
            self._remove, self._row.is_extra and evaluation.record.holds(self._row) and not self.desk.locked
        )
        super().refresh()
