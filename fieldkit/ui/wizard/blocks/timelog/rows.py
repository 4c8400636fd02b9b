"""All the log's rows, newest first. Only those in view are ever read."""

from datetime import datetime

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QFocusEvent, QFont, QFontMetrics, QKeyEvent, QPainter, QPaintEvent, QStaticText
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
from fieldkit.ui.wizard.widgets import show_if

_Index = QModelIndex | QPersistentModelIndex
_TOP = QModelIndex()
_REMEMBERED = 12
_IN_VIEW = 6
_WIDTHS = (3.6, 7.6, 11.4, 11.4, 5.6)  # em; the details take the rest
_TABBED = (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason)
_SHOWN = Qt.ItemDataRole.DisplayRole.value
_KEPT_TEXTS = 500
_PADDING = 8  # px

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
        str(evaluation.number(row)),
        kind[code],
        start[code],
        (tr("In progress") if going else end)[code],
        clock_text((ended - began).total_seconds()) if timed else "",
        join(DOT, [*faults, *details])[code],
    ], bool(faults)


class _Rows(QAbstractTableModel):
    line_changed = Signal(int)  # Qt answers `dataChanged` for several cells by drawing the whole table

    def __init__(self, desk: Desk, log: Place) -> None:
        super().__init__()
        self._desk = desk
        self.rows: list[Place] = []
        self.running: Place | None = None
        self._lines: dict[int, _Line] = {}
        names = [str(log["1"][key].field.label) for key in timelog.COLUMNS]
        self._headers = [say("log|No."), *names, say("Duration"), say("log|Details")]

    def set_rows(self, rows: list[Place]) -> None:
        """Only the lines that have been drawn are looked at, and only those that differ are drawn again."""
        added = len(rows) - len(self.rows)
        if added > 0 and rows[added:] == self.rows:
            self.beginInsertRows(_TOP, 0, added - 1)
            self.rows, self._lines = rows, {}
            self.endInsertRows()
            return
        if added:
            self.beginResetModel()
            self.rows, self._lines = rows, {}
            self.endResetModel()
            return
        self.rows, drawn = rows, self._lines
        self._lines = {at: self._line(rows[at]) for at in list(drawn)[-_REMEMBERED:]}
        for at in (at for at, line in drawn.items() if self._lines.get(at) != line):
            self.line_changed.emit(at)

    def rowCount(self, parent: _Index = _TOP) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: _Index = _TOP) -> int:
        return 0 if parent.isValid() else len(self._headers)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _SHOWN) -> str | None:
        return self._headers[section] if role == _SHOWN and orientation == Qt.Orientation.Horizontal else None

    def _line(self, row: Place) -> _Line:
        blamed = not self._desk.blamed.isdisjoint(row.children())
        return _line_of(self._desk.evaluation, row, row is self.running, blamed, language())

    def line_at(self, at: int) -> _Line:
        if at not in self._lines:
            self._lines[at] = self._line(self.rows[at])
        return self._lines[at]

    def data(self, index: _Index, role: int = _SHOWN) -> str | None:
        return self.line_at(index.row())[0][index.column()] if role == _SHOWN else None


class RowTable(QTableView):
    chosen = Signal(object)  # each of these gives a row
    opened = Signal(object)
    cleared = Signal(object)

    def __init__(self, desk: Desk, log: Place) -> None:
        super().__init__()
        self._desk, self._log = desk, log
        self._model = _Rows(desk, log)
        self._following = False
        self._texts: dict[tuple[str, int], QStaticText] = {}
        self.setModel(self._model)
        self._model.line_changed.connect(self._redraw)
        self.setAccessibleName(str(log.field.label))
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(target())
        header = self.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        header.setStretchLastSection(True)
        header.setHighlightSections(False)
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        header.setFixedHeight(em(2.3))
        for at, width in enumerate(_WIDTHS):
            header.resizeSection(at, em(width))
        self.selectionModel().selectionChanged.connect(self._selected)
        self.doubleClicked.connect(lambda index: self.opened.emit(self._model.rows[index.row()]))

    def _row(self) -> Place | None:
        return next((self._model.rows[each.row()] for each in self.selectionModel().selectedRows()), None)

    def _selected(self) -> None:
        if not self._following and (row := self._row()):
            self.chosen.emit(row)

    def show_rows(self, in_hand: Place, running: Place | None) -> None:
        rows = self._desk.evaluation.rows(self._log)[::-1]
        self._following, self._model.running = True, running
        resized = len(rows) != len(self._model.rows)
        self._model.set_rows(rows)
        if resized:
            self.doItemsLayout()  # now, or it would be drawn twice
        if in_hand not in rows:
            self.clearSelection()
        elif in_hand is not self._row():
            self.setCurrentIndex(self._model.index(rows.index(in_hand), 0))
        self._following = False
        self.setFixedHeight(em(2.3) + target() * min(len(rows), _IN_VIEW) + 4)
        show_if(self, bool(rows))

    def paintEvent(self, event: QPaintEvent) -> None:
        """Qt's own asks the model a dozen questions about each cell, too slowly for a log being typed."""
        area, height, chosen = event.rect(), self.rowHeight(0), self._row()
        first, last = self.rowAt(area.top()), self.rowAt(area.bottom())
        columns = [(self.columnViewportPosition(at), self.columnWidth(at)) for at in range(len(_WIDTHS) + 1)]
        with QPainter(self.viewport()) as painter:
            font, line_height = painter.font(), painter.fontMetrics().height()
            for at in range(max(first, 0), last + 1 if last >= 0 else len(self._model.rows)):
                (cells, wrong), top = self._model.line_at(at), self.rowViewportPosition(at)
                if (selected := self._model.rows[at] is chosen) or at % 2:
                    ground = colour("selection" if selected else "ground")
                    painter.fillRect(0, top, self.width(), height, ground)
                painter.setPen(colour("fail" if wrong else "ink"))
                for words, (left, width) in zip(cells, columns, strict=True):
                    if words:
                        text = self._shaped(words, width - 2 * _PADDING, font)
                        painter.drawStaticText(left + _PADDING, top + (height - line_height) // 2, text)

    def _shaped(self, words: str, room: int, font: QFont) -> QStaticText:
        """Kept, because a new row only moves the others down."""
        if (words, room) not in self._texts:
            if len(self._texts) > _KEPT_TEXTS:
                self._texts.clear()
            line = QFontMetrics(font).elidedText(" ".join(words.split()), Qt.TextElideMode.ElideRight, room)
            text = self._texts[words, room] = QStaticText(line)
            text.setTextFormat(Qt.TextFormat.PlainText)
        return self._texts[words, room]

    def _redraw(self, at: int) -> None:
        self.viewport().update(0, self.rowViewportPosition(at), self.width(), self.rowHeight(at))

    def focusInEvent(self, event: QFocusEvent) -> None:
        """Qt makes a row current without selecting it, so Enter and Delete would do nothing."""
        super().focusInEvent(event)
        if self._row() is None and event.reason() in _TABBED:
            self.selectRow(0)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        row = self._row()
        if row and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.opened.emit(row)
        elif row and event.key() == Qt.Key.Key_Delete:
            self.cleared.emit(row)
        else:
            super().keyPressEvent(event)
