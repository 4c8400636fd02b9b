"""Who entered what, when, on which laptop, and why it changed."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QCheckBox, QHeaderView, QPlainTextEdit, QTableView

from fieldkit.app.audit import history
from fieldkit.engine.definition.fields import Place
from fieldkit.engine.text import COLON, join, say
from fieldkit.store import Entry
from fieldkit.ui.audit.pictures import view
from fieldkit.ui.controls import by_rows
from fieldkit.ui.messages import Dialog, tell
from fieldkit.ui.theme import colour, em
from fieldkit.ui.wizard.desk import Desk

_FIELD, _VALUE, _WHO, _WHEN, _LAPTOP, _REASON = range(6)
_Index = QModelIndex | QPersistentModelIndex


class _Entries(QAbstractTableModel):
    """Newest first. A value that was replaced is struck through, as on paper."""

    def __init__(self, desk: Desk, entries: Sequence[Entry], parent: Dialog) -> None:
        super().__init__(parent)
        inspection = desk.logbook.inspection
        self._evaluation = desk.evaluation
        self._all = self.entries = entries[::-1]
        self._late = {entry.id for entry in inspection.late}
        counted = (entry for entry in inspection.entries if entry.id not in self._late)
        self._replaced = {id for entry in counted for id in entry.replaces.split()}
        self._headers = [
            say("Field"),
            say("entry|Value"),
            say("Who"),
            say("When"),
            say("Laptop"),
            say("Reason"),
        ]

    def only_changes(self, only: bool) -> None:
        self.beginResetModel()
        self.entries = [
            each
            for each in self._all
            if not only or each.replaces or each.id in self._replaced or each.path.startswith("@")
        ]
        self.endResetModel()

    def cells(self, row: int) -> list[str]:
        entry = self.entries[row]
        about, value = history.described(self._evaluation, entry)
        late = say("(not covered by the signatures)") if entry.id in self._late else ""
        reason = f"{entry.reason} {late}".strip()
        return [
            str(about),
            str(value),
            entry.author,
            history.moment_words(entry),
            history.laptop_code(entry),
            reason,
        ]

    def rowCount(self, parent: _Index | None = None) -> int:
        return len(self.entries)

    def columnCount(self, parent: _Index | None = None) -> int:
        return len(self._headers)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        across = orientation == Qt.Orientation.Horizontal
        return self._headers[section] if across and role == Qt.ItemDataRole.DisplayRole else None

    def data(self, index: _Index, role: int = 0) -> Any:
        if role == Qt.ItemDataRole.DisplayRole:
            text = self.cells(index.row())[index.column()][:200]
            return text.replace(" ", "\n", 1) if index.column() == _WHEN else text
        if index.column() == _VALUE and self.entries[index.row()].id in self._replaced:
            if role == Qt.ItemDataRole.FontRole:
                font = QFont()
                font.setStrikeOut(True)
                return font
            if role == Qt.ItemDataRole.ForegroundRole:
                return colour("muted")
        return None


class _History(Dialog):
    def __init__(self, desk: Desk, title: str, entries: Sequence[Entry], *, of_field: bool) -> None:
        super().__init__(desk.window, title, 46 if of_field else 60)
        self._desk = desk
        self._model = _Entries(desk, entries, self)
        table = self._table = QTableView()
        table.setModel(self._model)
        by_rows(table, title)
        table.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        table.setMinimumHeight(em(2.6 + 3.3 * min(max(len(entries), 2), 5)))
        table.setColumnHidden(_FIELD, of_field)
        for at in (_FIELD, _VALUE, _REASON):
            table.horizontalHeader().setSectionResizeMode(at, QHeaderView.ResizeMode.Stretch)
        for at, width in ((_WHO, 7), (_WHEN, 9), (_LAPTOP, 5.5)):
            table.setColumnWidth(at, em(width))
        self._whole = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self._whole.setAccessibleName(say("The selected entry in full"))
        self._whole.setFixedHeight(em(4))
        self.body.addWidget(table, 1)
        self.body.addWidget(self._whole)
        if not of_field:
            only = QCheckBox(say("Only corrections and signatures"))
            only.toggled.connect(self._filter)
            self.buttons.insertWidget(0, only)
        self._view = self.add_button(say("View the file…"), self._view_file)
        self.add_button(say("Close"), self.accept, "primary")
        table.selectionModel().currentRowChanged.connect(self._selected)
        self._filter(False)

    def _filter(self, only: bool) -> None:
        self._model.only_changes(only)
        self._table.setCurrentIndex(self._model.index(0, _VALUE))
        self._selected(self._table.currentIndex())

    def _selected(self, index: QModelIndex) -> None:
        cells = self._model.cells(index.row()) if index.isValid() else [""] * 6
        self._whole.setPlainText(str(join("\n", [join(COLON, cells[:_WHO]), cells[_REASON]])))
        self._reference = (self._model.entries[index.row()].value or "") if index.isValid() else ""
        self._view.setVisible(bool(self._desk.logbook.store.attachments.path(self._reference)))

    def _view_file(self) -> None:
        view(self, self._desk.logbook.store, self._reference)


def show_entries(desk: Desk, title: str, entries: Sequence[Entry]) -> None:
    _History(desk, title, entries, of_field=False).ask()


def show_history(desk: Desk, place: Place | None = None) -> None:
    """Of a field, of all the fields under a place, or of the whole record."""
    entries = desk.logbook.inspection.entries
    if place is None:
        show_entries(desk, say("History of the whole record"), entries)
    elif own := [each for each in entries if f"{each.path}.".startswith(f"{place.path}.")]:
        title = say("History: {field}", field=desk.evaluation.name(place))
        _History(desk, title, own, of_field=place.field.is_leaf).ask()
    else:
        tell(desk.window, say("Nothing has been entered here yet."))
