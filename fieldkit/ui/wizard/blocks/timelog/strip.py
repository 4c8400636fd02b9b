"""The editors of the one row that is in hand."""

from collections.abc import Callable
from datetime import datetime
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QHBoxLayout

from fieldkit.app import clocks, spells
from fieldkit.engine import timelog
from fieldkit.engine.fields import Place
from fieldkit.engine.text import COLON, join, say
from fieldkit.ui.theme import button, em, label
from fieldkit.ui.wizard.boxes import TypedEditor
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.editors import editor_for
from fieldkit.ui.wizard.fields import FieldLine
from fieldkit.ui.wizard.parts import Part, Remarks, column, show_if


def today(desk: Desk) -> datetime:
    now = datetime.fromtimestamp(int(clocks.read().wall), desk.evaluation.zone)
    return now.replace(hour=0, minute=0, second=0)


class _Times(Part):
    """The kind, the start and the end."""

    def __init__(self, desk: Desk, row: Place) -> None:
        super().__init__(desk)
        grid = QGridLayout()
        grid.setVerticalSpacing(0)
        places = [row[key] for key in timelog.COLUMNS]
        for at, place in enumerate(places):
            editor = self.adopt(editor_for(desk, place, 22))
            if isinstance(editor, TypedEditor):
                editor.day = partial(self._day, place)
                editor.setFixedWidth(em(12))
            grid.addWidget(label(str(place.field.label), "hint"), 0, at)
            grid.addWidget(editor, 1, at)
        grid.setColumnStretch(len(places), 1)
        whole = column(self, spacing=0.1)
        whole.addLayout(grid)
        whole.addWidget(self.adopt(Remarks(desk, places)))

    def _day(self, place: Place) -> datetime:
        return spells.moment_before(self.desk.evaluation, place) or today(self.desk)


class _Details(Part):
    """The row's other fields. What each choice means is written out, to class a fault by."""

    def __init__(self, desk: Desk, places: list[Place]) -> None:
        super().__init__(desk)
        whole = column(self, spacing=0.2)
        for place in places:
            whole.addWidget(self.adopt(FieldLine(desk, place)))
            for number, choice in enumerate(place.field.choices.values(), 1):
                if choice.hint:
                    whole.addWidget(label(f"{number} {join(COLON, [choice.label, choice.hint])}", "hint"))


class Strip(Part):
    def __init__(
        self, desk: Desk, row: Place, add: Callable[[], object], clear: Callable[[Place], object]
    ) -> None:
        super().__init__(desk)
        self.row = row
        self._name = label(role="heading")
        self._more = button(say("Add a note or details"), self._open_details, "link")
        self._clear = button(say("Clear this row"), lambda: clear(self.row), "link")
        self._add = button(say("New row"), add, "link")
        top = QHBoxLayout()
        top.addWidget(self._name, 1)
        for each in (self._more, self._clear, self._add):
            each.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            top.addWidget(each)
        self._column = column(self, spacing=0.1)
        self._column.addLayout(top)
        self._lay_row()

    def _lay_row(self) -> None:
        self._others = [each for each in self.row.children() if each.key not in timelog.COLUMNS]
        self._detailed = False
        self._show(_Times(self.desk, self.row))

    def _show(self, part: Part) -> None:
        self._column.addWidget(self.adopt(part))
        part.show()

    def turn_to(self, row: Place) -> None:
        old, focused = list(self.parts), any(each.hasFocus() for each in self.editors())
        self.row = row
        self._lay_row()
        if focused:  # or Qt would hand the focus to whatever comes next
            self.parts[-1].editors()[0].setFocus()
        for part in old:
            self._column.removeWidget(part)
            self.discard(part)

    def focus_on(self, place: Place | None) -> None:
        for editor in self.editors():
            if editor.place is place:
                editor.setFocus()
                self.desk.shown.emit(self)

    def _show_details(self) -> None:
        if self._others and not self._detailed:
            self._detailed = True
            self._show(_Details(self.desk, self._others))

    def _open_details(self) -> None:
        typed = [each for each in self._others if not each.field.choices]
        self.desk.wanted.emit((typed or self._others)[0])

    def reveal(self, place: Place) -> None:
        if place in self._others:
            self._show_details()

    def refresh(self) -> None:
        desk, row = self.desk, self.row
        evaluation, held = desk.evaluation, desk.evaluation.record.holds(row)
        # Most rows have no details, and Enter should not have to pass through them.
        if evaluation.cell(row["kind"]).value == timelog.REPAIR or any(
            desk.text(each) or each.path in desk.drafts or not each.field.optional for each in self._others
        ):
            self._show_details()
        self._name.setText(str(evaluation.row_name(row)) if held else say("Type in a row from paper"))
        show_if(self._more, held and bool(self._others) and not self._detailed and not desk.locked)
        for each in (self._clear, self._add):
            show_if(each, held and not desk.locked)
        super().refresh()
