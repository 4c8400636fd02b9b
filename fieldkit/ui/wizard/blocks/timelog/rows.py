"""All the log's rows, newest first. Only those in view are ever read."""

from datetime import datetime

from PySide6.QtCore import QItemSelectionModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QPainter, QPaintEvent, QStandardItemModel
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableView

from fieldkit.app.procedures import spells
from fieldkit.app.procedures.clocks import clock_text
from fieldkit.engine.definition.fields import Place
from fieldkit.engine.judging import timelog
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.judging.memo import remembered
from fieldkit.engine.text import DOT, join, language, say, tr
from fieldkit.ui.theme import colour, em, target
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.widgets import shaped, show_if

_Index = QModelIndex | QPersistentModelIndex
_IN_VIEW = 6
_WIDTHS = (3.6, 7.6, 11.4, 11.4, 5.6)  # em; the details take the rest
_TABBED = (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason)
_SHOWN = Qt.ItemDataRole.DisplayRole.value
_PADDING = 8  # px
_WHOLE_ROW = QItemSelectionModel.SelectionFlag.ClearAndSelect | QItemSelectionModel.SelectionFlag.Rows

_Line = tuple[list[str], bool]
"""A row's cells, and whether something is wrong with it."""


@remembered
def _line_of(evaluation: Evaluation, row: Place, going: bool, blamed: bool, code: str) -> _Line:
    kind, start, end = (evaluation.shown(row[key]) for key in timelog.COLUMNS)
    began, ended = (evaluation.cell(row[key]).value for key in ("start", "end"))
    timed = isinstance(began, datetime) and isinstance(ended, datetime)
    gaps = evaluation.gaps(row)
    lacking = [place for place in gaps.blank if not (going and place.key == "end")]
    lacking += spells.unclassed(evaluation, row)
    faults = [cell.problem for cell in gaps.problems]
    faults += [tr("Needs: {name}", name=place.field.label) for place in lacking[:1]]
    faults += [tr("Check this row")] if blamed else []
    details = [evaluation.shown(each) for each in row.children() if each.key not in timelog.COLUMNS]
    return [
        kind[code],
        start[code],
        (tr("In progress") if going else end)[code],
        clock_text((ended - began).total_seconds()) if timed else "",
        join(DOT, [*faults, *details])[code],
    ], bool(faults)


class _Rows(QStandardItemModel):
    """It holds no items. Qt's own model is there to count the rows, which a view asks for at every turn."""

    def __init__(self, desk: Desk, log: Place) -> None:
        super().__init__()
        self._desk = desk
        self._rows: list[Place] = []  # oldest first
        self.running: Place | None = None
        names = [str(log["1"][key].field.label) for key in timelog.COLUMNS]
        self.setHorizontalHeaderLabels([say("log|No."), *names, say("Duration"), say("log|Details")])

    def set_rows(self, rows: list[Place]) -> bool:
        """True if their number has changed. Lines come and go at the top, and all are then drawn again."""
        added, self._rows = len(rows) - len(self._rows), rows
        if added:
            (self.insertRows if added > 0 else self.removeRows)(0, abs(added))
        return bool(added)

    def row_at(self, at: int) -> Place:
        return self._rows[-1 - at]

    def index_of(self, row: Place) -> QModelIndex:
        rows = self._rows if not row.is_extra or self._desk.evaluation.record.holds(row) else []
        at = next((at for at, each in enumerate(reversed(rows)) if each is row), -1)
        return self.index(at, 0)

    def line_at(self, at: int) -> _Line:
        evaluation, blamed, row = self._desk.evaluation, self._desk.blamed, self.row_at(at)
        is_blamed = bool(blamed) and not blamed.isdisjoint(row.children())
        cells, wrong = _line_of(evaluation, row, row is self.running, is_blamed, language())
        return [str(evaluation.number(row)), *cells], wrong

    def data(self, index: _Index, role: int = _SHOWN) -> str | None:
        there = role == _SHOWN and index.row() < len(self._rows)
        return self.line_at(index.row())[0][index.column()] if there else None


class RowTable(QTableView):
    chosen = Signal(object)  # each of these gives a row
    opened = Signal(object)
    cleared = Signal(object)

    def __init__(self, desk: Desk, log: Place) -> None:
        super().__init__()
        self._desk, self._log = desk, log
        self._model = _Rows(desk, log)
        self._following = False
        self._chosen: Place | None = None
        self._drawn: dict[int, _Line] = {}
        self.setModel(self._model)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setAccessibleName(str(log.field.label))
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(target())
        header = self.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        header.setStretchLastSection(True)
        header.setSelectionModel(QItemSelectionModel(self._model, header))  # or each new row redraws it
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        header.setFixedHeight(em(2.3))
        for at, width in enumerate(_WIDTHS):
            header.resizeSection(at, em(width))
        self.selectionModel().selectionChanged.connect(self._selected)
        self.doubleClicked.connect(lambda index: self.opened.emit(self._model.row_at(index.row())))

    def _selected(self) -> None:
        if not self._following:
            lines = self.selectionModel().selectedRows()
            self._chosen = self._model.row_at(lines[0].row()) if lines else None
            if self._chosen:
                self.chosen.emit(self._chosen)

    def show_rows(self, in_hand: Place, running: Place | None) -> None:
        rows, model = self._desk.evaluation.rows(self._log), self._model
        self._following, model.running = True, running
        if resized := model.set_rows(rows):
            self._drawn.clear()
            self.doItemsLayout()  # now, or it would be drawn twice
            self.setFixedHeight(em(2.3) + target() * min(len(rows), _IN_VIEW) + 4)
        # Qt would answer `dataChanged` for several cells by drawing the whole table.
        for at in [at for at, line in self._drawn.items() if line != model.line_at(at)]:
            self.viewport().update(0, self.rowViewportPosition(at), self.width(), self.rowHeight(at))
        if (index := model.index_of(in_hand)).isValid():
            if resized or in_hand is not self._chosen:
                self.selectionModel().setCurrentIndex(index, _WHOLE_ROW)
        elif self._chosen or resized:
            self.clearSelection()
            self.scrollToTop()  # to the newest
        self._chosen = in_hand if index.isValid() else None
        self._following = False
        show_if(self, bool(rows))

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        self._drawn.clear()
        super().scrollContentsBy(dx, dy)
        self.viewport().update()

    def paintEvent(self, event: QPaintEvent) -> None:
        """Qt's own asks the model a dozen questions about each cell, too slowly for a log being typed."""
        area, height, chosen = event.rect(), self.rowHeight(0), self._chosen
        first, last = self.rowAt(area.top()), self.rowAt(area.bottom())
        columns = [(self.columnViewportPosition(at), self.columnWidth(at)) for at in range(len(_WIDTHS) + 1)]
        with QPainter(self.viewport()) as painter:
            size, line_height = em(), painter.fontMetrics().height()
            painter.fillRect(area, colour("card"))
            for at in range(max(first, 0), last + 1 if last >= 0 else self._model.rowCount()):
                cells, wrong = self._drawn[at] = self._model.line_at(at)
                top = self.rowViewportPosition(at)
                if (selected := self._model.row_at(at) is chosen) or at % 2:
                    ground = colour("selection" if selected else "ground")
                    painter.fillRect(0, top, self.width(), height, ground)
                painter.setPen(colour("fail" if wrong else "ink"))
                for words, (left, width) in zip(cells, columns, strict=True):
                    if words:
                        text = shaped(words, size, width - 2 * _PADDING)
                        painter.drawStaticText(left + _PADDING, top + (height - line_height) // 2, text)

    def focusInEvent(self, event: QFocusEvent) -> None:
        """Qt makes a row current without selecting it, so Enter and Delete would do nothing."""
        super().focusInEvent(event)
        if self._chosen is None and event.reason() in _TABBED:
            self.selectRow(0)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        row = self._chosen
        if row and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.opened.emit(row)
        elif row and event.key() == Qt.Key.Key_Delete:
            self.cleared.emit(row)
        else:
            super().keyPressEvent(event)
            if self._chosen is not row:
                self._desk.shown.emit(self)
