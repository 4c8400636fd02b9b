"""The list of steps, each with its status."""

from collections.abc import Sequence
from typing import NamedTuple

from PySide6.QtCore import (
    QModelIndex,
    QPersistentModelIndex,
    QRect,
    QRectF,
    QSignalBlocker,
    QSize,
    Qt,
    Signal,
)
from PySide6.QtGui import QFont, QPainter
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from fieldkit.engine.text import say
from fieldkit.ui.status import paint_symbol
from fieldkit.ui.theme import colour, em, target

_WIDTH = 14.5  # em
_WRAPPED = Qt.TextFlag.TextWordWrap | Qt.AlignmentFlag.AlignVCenter

Index = QModelIndex | QPersistentModelIndex


class Entry(NamedTuple):
    key: str
    title: str
    status: str
    word: str
    group: str = ""


class _Painter(QStyledItemDelegate):
    def __init__(self, steps: "StepList") -> None:
        super().__init__(steps)
        self._steps = steps
        self._sizes: dict[str, QSize] = {}

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        """Qt asks again for every row whenever one has changed."""
        title = self._steps.entries[index.row()].title
        if title not in self._sizes:
            box = self._steps.fontMetrics().boundingRect(QRect(0, 0, em(_WIDTH - 4.2), 0), _WRAPPED, title)
            self._sizes[title] = QSize(em(5), max(target(), box.height() + em(1.3)))
        return self._sizes[title]

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        entry, box = self._steps.entries[index.row()], option.rect
        painter.save()
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(box, colour("selection"))
            painter.fillRect(QRect(box.left(), box.top(), 4, box.height()), colour("accent"))
        paint_symbol(painter, QRectF(box.left() + em(0.6), box.top(), em(1.3), box.height()), entry.status)
        words = QRect(box.left() + em(2.4), box.top() + 1, em(_WIDTH - 4.2), box.height() - em(1.25))
        painter.setPen(colour("ink"))
        painter.drawText(words, _WRAPPED, entry.title)
        small = QFont(painter.font())
        small.setPixelSize(em(0.78))
        painter.setFont(small)
        painter.setPen(colour(entry.status))
        below = QRect(words.left(), words.bottom(), box.right() - words.left(), em(1.1))
        line = " · ".join(filter(None, [entry.group, entry.word]))
        painter.drawText(
            below, 0, painter.fontMetrics().elidedText(line, Qt.TextElideMode.ElideLeft, below.width())
        )
        painter.restore()


class StepList(QListWidget):
    taken_up = Signal()  # by a click, Enter or Tab: the keyboard goes to the page

    def __init__(self) -> None:
        super().__init__()
        self.entries: list[Entry] = []
        self.setAccessibleName(say("Steps"))
        self.setFixedWidth(em(_WIDTH))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setItemDelegate(_Painter(self))
        self.clicked.connect(self.taken_up)
        self.activated.connect(self.taken_up)

    def focusNextPrevChild(self, next: bool) -> bool:
        if next:
            self.taken_up.emit()
        return not self.hasFocus() or super().focusNextPrevChild(next)

    def show_entries(self, entries: Sequence[Entry], current: str) -> None:
        earlier, self.entries = self.entries, list(entries)
        self.blockSignals(True)
        if [(each.key, each.title) for each in earlier] != [(each.key, each.title) for each in entries]:
            self.clear()
            earlier = []
            for _ in entries:
                self.addItem(QListWidgetItem())
        for at, entry in enumerate(entries):
            if entry not in earlier:
                with QSignalBlocker(self.model()):  # or Qt would lay out and draw every row again
                    self.item(at).setText(" ".join(filter(None, [entry.group, entry.title, entry.word])))
                self.update(self.model().index(at, 0))
            if entry.key == current and self.currentRow() != at:
                for near in (max(at - 1, 0), min(at + 1, len(entries) - 1)):  # so what comes next is seen
                    self.scrollToItem(self.item(near))
                self.setCurrentRow(at)
        self.blockSignals(False)
