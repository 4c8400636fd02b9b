"""One card for each row, such as each user in a survey."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QPushButton

from fieldkit.engine.definition.fields import Place
from fieldkit.engine.definition.form import Block
from fieldkit.engine.judging.pages import Page
from fieldkit.engine.record import new_row_id
from fieldkit.engine.text import say
from fieldkit.ui.messages import guarded
from fieldkit.ui.theme import button, label
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.fields import Fields
from fieldkit.ui.wizard.figures import Figures
from fieldkit.ui.wizard.lists import remove_row
from fieldkit.ui.wizard.parts import BlockView, Editor
from fieldkit.ui.wizard.pasting import paste_rows
from fieldkit.ui.wizard.widgets import show_if

_ACROSS = 11


class CardsView(BlockView):
    def __init__(self, desk: Desk, page: Page, block: Block) -> None:
        super().__init__(desk, page, block)
        (self._list,) = self.places
        self._spare = desk.spare_row(self._list)
        self._tabs: dict[Place, QPushButton] = {}
        self._grid = QGridLayout()
        self._name = label(role="heading")
        self._remove = button(say("Clear this card"), lambda: remove_row(desk, self.row), "link")
        self._import = button(say("Import a list…"), guarded(self._import_list), "link")
        top = QHBoxLayout()
        top.addWidget(self._name, 1)
        for each in (self._import, self._remove):
            each.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            top.addWidget(each)
        self.body.addLayout(self._grid)
        self.body.addLayout(top)
        rows = self._rows()
        resumed = [row for row in rows if any(place.is_within(row) for place in desk.drafted())]
        self.row = (resumed or [row for row in rows if desk.evaluation.gaps(row).open] or rows)[0]
        if self.row is self._spare and not resumed:
            self.row = rows[0]
        self._lay_card()

    def _rows(self) -> list[Place]:
        rows = self.desk.evaluation.rows(self._list)
        if self._spare in rows:
            self._spare = self._list[new_row_id()]
        return [*rows, self._spare] if not rows or (self._list.field.more and not self.desk.locked) else rows

    def _lay_card(self) -> None:
        for part in list(self.parts):
            self.discard(part)
        self.put(Fields(self.desk, self.row.children()))
        if self.block.figures:
            self.put(Figures(self.desk, self.block.figures, self.row))

    def turn_to(self, row: Place) -> None:
        if row is not self.row:
            self.commit()
            self.setFocus()  # or Qt would pass it to the foot of the page, and scroll there
            self.row = row
            self._lay_card()
        self.refresh()

    def _open(self, row: Place) -> None:
        self.turn_to(row)
        if editors := self.editors():
            self.desk.wanted.emit(editors[0].place)
            self.desk.shown.emit(self._tabs[self.row])

    def reveal(self, place: Place) -> None:
        for row in self._rows():
            if place.is_within(row):
                self.turn_to(row)

    def move_on(self, editor: Editor) -> bool:
        rows = self.desk.evaluation.rows(self._list)
        if editor is not self.editors()[-1] or self.row not in rows[:-1]:
            return False
        self._open(rows[rows.index(self.row) + 1])
        return True

    def paste(self, editor: Editor, rows: list[list[str]]) -> bool:
        """Each copied row is a card."""
        if editor.place.parent is self.row:
            paste_rows(self.desk, self._rows(), editor.place, rows)
        return editor.place.parent is self.row

    def _import_list(self) -> None:
        from fieldkit.ui.wizard.blocks.list_import import import_list

        self.commit()
        import_list(self.desk, self._list)

    def refresh(self) -> None:
        evaluation, rows = self.desk.evaluation, self._rows()
        if self.row not in rows:
            self.row = rows[-1]
            self._lay_card()
        if rows != list(self._tabs):
            self._lay_tabs(rows)
        for row, tab in self._tabs.items():
            gaps = evaluation.gaps(row)
            tick = "" if gaps.open or gaps.blank_paperwork else " ✓"
            tab.setText("+" if row is self._spare else f"{evaluation.number(row)}{tick}")
            tab.setAccessibleName(str(evaluation.row_name(row)))
            tab.setChecked(row is self.row)
        self._name.setText(str(evaluation.row_name(self.row)))
        show_if(self._remove, evaluation.record.holds(self.row) and not self.desk.locked)
        listed = any(field.headers for field in self.row.field.fields.values())
        show_if(self._import, listed and not self.desk.locked)
        super().refresh()

    def _lay_tabs(self, rows: list[Place]) -> None:
        for tab in self._tabs.values():
            tab.hide()
            tab.deleteLater()
        self._tabs = {row: button("", partial(self._open, row), "choice") for row in rows}
        for at, tab in enumerate(self._tabs.values()):
            tab.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            self._grid.addWidget(tab, at // _ACROSS, at % _ACROSS)
