"""The editors of the one row that is in hand."""

from collections.abc import Callable
from datetime import datetime
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QHBoxLayout

from fieldkit.app.procedures import clocks, spells
from fieldkit.engine.definition.fields import Place
from fieldkit.engine.judging import timelog
from fieldkit.engine.text import COLON, join, say
from fieldkit.ui.theme import button, em, label
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.editors import editor_for
from fieldkit.ui.wizard.editors.boxes import TypedEditor
from fieldkit.ui.wizard.fields import FieldLine
from fieldkit.ui.wizard.figures import Remarks
from fieldkit.ui.wizard.parts import Part
from fieldkit.ui.wizard.widgets import Changing, column, order_tabs, show_if


def today(desk: Desk) -> datetime:
    now = datetime.fromtimestamp(int(clocks.read().wall), desk.evaluation.zone)
    return now.replace(hour=0, minute=0, second=0)


class _Times(Part):
    """The kind, the start and the end."""

    def __init__(self, desk: Desk, row: Place) -> None:
        super().__init__(desk)
        grid = QGridLayout()
        grid.setVerticalSpacing(0)
        grid.setHorizontalSpacing(em(0.4))
        places = [row[key] for key in timelog.COLUMNS]
        for at, place in enumerate(places):
            editor = self.adopt(editor_for(desk, place, 22))
            if isinstance(editor, TypedEditor):
                editor.day = partial(self._day, editor)
                editor.setFixedWidth(em(12))
            grid.addWidget(label(str(place.field.label), "hint"), 0, at)
            grid.addWidget(editor, 1, at)
        grid.setColumnStretch(len(places), 1)
        whole = column(self, spacing=0.1)
        whole.addLayout(grid)
        self._remarks = self.adopt(Remarks(desk, places))
        whole.addWidget(self._remarks)

    def turn_to(self, row: Place) -> None:
        self._remarks.places = [row[key] for key in timelog.COLUMNS]
        for editor in self.editors():
            editor.turn_to(row[editor.place.key])

    def _day(self, editor: TypedEditor) -> datetime:
        return spells.moment_before(self.desk.evaluation, editor.place) or today(self.desk)


class _Detail(Part):
    """One of the row's other fields. What each choice means is written out, to class a fault by."""

    def __init__(self, desk: Desk, place: Place) -> None:
        super().__init__(desk)
        whole = column(self, spacing=0.15)
        whole.setContentsMargins(0, em(0.15), 0, em(0.15))
        whole.addWidget(self.adopt(FieldLine(desk, place, needed=not place.field.paperwork)))
        for number, choice in enumerate(place.field.choices.values(), 1):
            if choice.hint:
                whole.addWidget(label(f"{number} {join(COLON, [choice.label, choice.hint])}", "hint"))


class Strip(Part):
    def __init__(
        self, desk: Desk, row: Place, add: Callable[[], object], clear: Callable[[Place], object]
    ) -> None:
        super().__init__(desk)
        self.row = row
        self._name = Changing("heading")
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
        self._times = self.adopt(_Times(desk, row))
        self._column.addWidget(self._times)
        self._open: set[Place] = set()
        self._details: dict[Place, Part] = {}

    @property
    def _others(self) -> list[Place]:
        return [each for each in self.row.children() if each.key not in timelog.COLUMNS]

    def turn_to(self, row: Place) -> None:
        if any(each.hasFocus() for each in self.editors()):  # so that no key lands in the new row's end
            self._times.editors()[0].setFocus()
        for detail in self._details.values():
            self._column.removeWidget(detail)
            self.discard(detail)
        self.row, self._open, self._details = row, set(), {}
        self._times.turn_to(row)

    def take_focus(self) -> None:
        """Of a fault it asks the class if that is blank, or else what happened.

        On a fault's kind, a digit meant for its class would turn it into work.
        """
        evaluation, editors = self.desk.evaluation, self.editors()
        blank = spells.unclassed(evaluation, self.row)
        asked = [each for each in editors if each.place in blank]
        asked += [each for each in editors if each.place.field.kind == "text"]
        if evaluation.cell(self.row["kind"]).value != timelog.REPAIR:
            editors[0].setFocus()
        elif asked:
            asked[0].setFocus()
            self.desk.shown.emit(self._details[asked[0].place])  # with a class's meanings
        else:
            self._add.setFocus()

    def _is_usual(self, place: Place) -> bool:
        """Enter should not have to pass through details that such a row seldom has."""
        desk = self.desk
        kind = desk.evaluation.cell(self.row["kind"]).value
        usual = kind == timelog.REPAIR or (kind not in (None, timelog.WORK) and place.field.kind == "text")
        return usual or not place.field.optional or bool(desk.text(place)) or place.path in desk.drafts

    def _show_details(self) -> None:
        self._open.update(filter(self._is_usual, self._others))  # and they stay, even once they are blanked
        for place in self._others:
            if place in self._open and place not in self._details:
                at = 1 + sum(each in self._details for each in self._others[: self._others.index(place)])
                self._details[place] = detail = _Detail(self.desk, place)
                self.parts.insert(at, detail)
                self._column.insertWidget(at + 1, detail)
                order_tabs(self.editors())
                detail.show()

    def _open_details(self) -> None:
        self._open.update(self._others)
        typed = [each for each in self._others if not each.field.choices]
        self.desk.wanted.emit((typed or self._others)[0])

    def reveal(self, place: Place) -> None:
        if place in self._others:
            self._open.add(place)

    def refresh(self) -> None:
        desk, row = self.desk, self.row
        evaluation, held = desk.evaluation, desk.evaluation.record.holds(row)
        self._show_details()
        self._name.setText(str(evaluation.row_name(row)) if held else say("Type in a row from paper"))
        for each in (self._more, self._clear, self._add):
            show_if(each, not desk.locked)
            # Not hidden, which would lay the page out again twice for every row.
            each.setEnabled(held and (each is not self._more or len(self._open) < len(self._others)))
        super().refresh()
