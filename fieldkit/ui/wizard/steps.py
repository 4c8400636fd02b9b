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
from PySide6.QtGui import QFont, QFontMetrics, QPainter
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from fieldkit.engine.text import say
from fieldkit.ui.status import paint_symbol
from fieldkit.ui.theme import colour, em, target

_WIDTH = 14.5  # em
_BAR = 25  # px for the scroll bar and the frame
_GAP = 2  # px
_WRAPPED = Qt.TextFlag.TextWordWrap | Qt.AlignmentFlag.AlignVCenter

Index = QModelIndex | QPersistentModelIndex


class Entry(NamedTuple):
    key: str
    title: str
    status: str
    word: str
    group: str = ""

    @property
    def standing(self) -> str:
        return " · ".join(filter(None, [self.group, self.word]))


class _Painter(QStyledItemDelegate):
    """A title, and under it the sample and the status. Both wrap."""

    def __init__(self, steps: "StepList") -> None:
        super().__init__(steps)
        self._steps = steps
        self._heights: dict[tuple[str, bool], int] = {}
        self._small = QFont(steps.font())
        self._small.setPixelSize(em(0.78))

    def _height(self, words: str, small: bool) -> int:
        """Kept, because Qt asks again for every row whenever one has changed."""
        if (words, small) not in self._heights:
            metrics = QFontMetrics(self._small if small else self._steps.font())
            room = QRect(0, 0, _room(small), 0)
            self._heights[words, small] = metrics.boundingRect(room, _WRAPPED, words or " ").height()
        return self._heights[words, small]

    def height_of(self, entry: Entry) -> int:
        return max(target(), self._height(entry.title, False) + self._height(entry.standing, True) + _GAP)

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(em(5), self.height_of(self._steps.entries[index.row()]))

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        entry, box = self._steps.entries[index.row()], option.rect
        left, under = box.left() + em(2.4), self._height(entry.standing, True)
        painter.save()
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(box, colour("selection"))
            painter.fillRect(QRect(box.left(), box.top(), 4, box.height()), colour("accent"))
        if entry.status:
            paint_symbol(
                painter, QRectF(box.left() + em(0.6), box.top(), em(1.3), box.height()), entry.status
            )
        words = QRect(left, box.top() + 1, _room(False), box.height() - under - _GAP)
        painter.setPen(colour("ink"))
        painter.drawText(words, _WRAPPED, entry.title)
        painter.setFont(self._small)
        painter.setPen(colour(entry.status or "muted"))
        painter.drawText(QRect(left, words.bottom(), _room(True), under), _WRAPPED, entry.standing)
        painter.restore()


def _room(small: bool) -> int:
    return em(_WIDTH - 2.4) - _BAR if small else em(_WIDTH - 4.2)


class StepList(QListWidget):
    taken_up = Signal()  # by a click, Enter or Tab: the keyboard goes to the page

    def __init__(self) -> None:
        super().__init__()
        self.entries: list[Entry] = []
        self.setAccessibleName(say("Steps"))
        self.setFixedWidth(em(_WIDTH))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self._painter = _Painter(self)
        self.setItemDelegate(self._painter)
        self.clicked.connect(self.taken_up)
        self.activated.connect(self.taken_up)

    def focusNextPrevChild(self, next: bool) -> bool:
        if next:
            self.taken_up.emit()
        return not self.hasFocus() or super().focusNextPrevChild(next)

    def show_entries(self, entries: Sequence[Entry], current: str) -> None:
        earlier = self.entries
        if earlier == entries and earlier[self.currentRow()].key == current:
            return
        self.blockSignals(True)
        regrown = False
        if [(each.key, each.title) for each in earlier] != [(each.key, each.title) for each in entries]:
            self.clear()  # which may lay the old rows out, so their entries must still be here
            earlier = []
        self.entries = list(entries)
        for _ in range(self.count(), len(entries)):
            self.addItem(QListWidgetItem())
        for at, entry in enumerate(entries):
            if not earlier or entry != earlier[at]:
                with QSignalBlocker(self.model()):  # or Qt would lay out and draw every row again
                    self.item(at).setText(" ".join(filter(None, [entry.group, entry.title, entry.word])))
                self.update(self.model().index(at, 0))
                if earlier and self._painter.height_of(entry) != self._painter.height_of(earlier[at]):
                    self.scheduleDelayedItemsLayout()
                    regrown = True
            if entry.key == current and self.currentRow() != at:
                for near in (max(at - 1, 0), min(at + 1, len(entries) - 1)):  # so what comes next is seen
                    self.scrollToItem(self.item(near))
                self.setCurrentRow(at)
        if regrown:
            self.scrollToItem(self.currentItem())
        self.blockSignals(False)
