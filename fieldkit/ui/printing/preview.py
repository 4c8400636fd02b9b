"""Pages one below another, as they will print. Only those in view are drawn."""

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea

from fieldkit.documents.paper.render import SHEET, Pages
from fieldkit.engine.text import say
from fieldkit.ui.theme import colour

_GAP = 16
_ACTUAL_SIZE = 794  # pixels across A4 at 96 to the inch
_ZOOMS = (30, 40, 50, 65, 80, 100, 125, 150, 200, 300)


class Preview(QAbstractScrollArea):
    moved = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.pages = Pages()
        self._width = float(_ACTUAL_SIZE)
        self._fit = "width"  # or "page", or nothing once a zoom is chosen
        self.setProperty("role", "pages")
        self.setAccessibleName(say("Print preview"))
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        for bar in (self.verticalScrollBar(), self.horizontalScrollBar()):
            bar.setSingleStep(40)

    def show_pages(self, pages: Pages) -> None:
        self.pages = pages
        self._arrange()
        self.verticalScrollBar().setValue(0)

    @property
    def zoom(self) -> int:
        return round(100 * self._width / _ACTUAL_SIZE)

    @property
    def _pitch(self) -> float:
        return self._width * SHEET.height() / SHEET.width() + _GAP

    @property
    def page(self) -> int:
        """From 0."""
        bar = self.verticalScrollBar()
        reached = bar.value() + min(self.viewport().height(), self._pitch) / 2
        last = len(self.pages) - 1
        return last if 0 < bar.maximum() == bar.value() else min(int(reached / self._pitch), last)

    def turn(self, pages: int) -> None:
        self.verticalScrollBar().setValue(round((self.page + pages) * self._pitch))

    def step_zoom(self, larger: bool) -> None:
        zooms = [each for each in _ZOOMS if (each > self.zoom if larger else each < self.zoom)]
        if zooms:
            self._fit = ""
            self._arrange(zooms[0 if larger else -1] * _ACTUAL_SIZE / 100)

    def fit(self, what: str) -> None:
        """To the "width" or to a whole "page"."""
        page, self._fit = self.page, what
        self._arrange()
        self.turn(page - self.page)

    def _arrange(self, width: float | None = None) -> None:
        view, down, across = self.viewport(), self.verticalScrollBar(), self.horizontalScrollBar()
        position = down.value() / self._pitch
        if self._fit:
            width = min(view.width() - 2 * _GAP, 1.25 * _ACTUAL_SIZE)
            if self._fit == "page":
                width = min(width, (view.height() - 2 * _GAP) * SHEET.width() / SHEET.height())
        self._width = max(width or self._width, 100)
        down.setRange(0, max(0, round(len(self.pages) * self._pitch) + _GAP - view.height()))
        down.setPageStep(view.height())
        down.setValue(round(position * self._pitch))
        across.setRange(0, max(0, round(self._width) + 2 * _GAP - view.width()))
        across.setPageStep(view.width())
        across.setValue(across.maximum() // 2)
        view.update()
        self.moved.emit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        self.viewport().scroll(dx, dy)
        self.moved.emit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.step_zoom(event.angleDelta().y() > 0)
        else:
            super().wheelEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        view, scale = self.viewport(), self._width / SHEET.width()
        left = max(_GAP, (view.width() - self._width) // 2) - self.horizontalScrollBar().value()
        with QPainter(view) as painter:
            painter.fillRect(event.rect(), colour("handle"))
            for index in range(len(self.pages)):
                top = _GAP + round(index * self._pitch) - self.verticalScrollBar().value()
                sheet = QRectF(left, top, self._width, self._pitch - _GAP)
                if sheet.intersects(QRectF(event.rect())):
                    painter.save()
                    painter.fillRect(sheet, Qt.GlobalColor.white)
                    painter.translate(sheet.topLeft())
                    painter.scale(scale, scale)
                    self.pages.draw(painter, index)
                    painter.restore()
