"""A status as a symbol and a word, so that colour is never the only sign.

    chip = StatusChip("pass")
    chip.set_status("fail", say("2 items fail"))
    chip.set_status("")                      # shows nothing

Delegates and painted widgets use `paint_chip`, or `paint_symbol` alone. "warning" is a status here too.
"""

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QFontMetrics, QPainter, QPaintEvent, QPen, QPixmap, QPixmapCache
from PySide6.QtWidgets import QSizePolicy, QWidget

from fieldkit.engine.status import Status
from fieldkit.engine.text import tr
from fieldkit.ui.theme import colour, em

# Strokes on a disc that runs from -10 to 10.
_STROKES: dict[str, list[list[tuple[float, float]]]] = {
    "pass": [[(-4.5, 0.5), (-1.3, 3.7), (4.7, -3.5)]],
    "fail": [[(-3.7, -3.7), (3.7, 3.7)], [(-3.7, 3.7), (3.7, -3.7)]],
    "invalid": [[(-5.5, 5.5), (5.5, -5.5)]],
    "incomplete": [[(x, 0), (x, 0.1)] for x in (-4.3, 0, 4.3)],
    "not_applicable": [[(-4, 0), (4, 0)]],
    "warning": [[(0, -5), (0, 1)], [(0, 5), (0, 5.1)]],
}
_WORDS = {each.value: each.label for each in Status} | {"warning": tr("status|Warning")}
_SOLID = ("pass", "fail", "warning")


def status_word(status: str) -> str:
    return str(_WORDS.get(status, ""))


def paint_symbol(painter: QPainter, box: QRectF, status: str) -> None:
    side, ratio = min(box.width(), box.height()), painter.device().devicePixelRatioF()
    key, picture = f"status {status} {colour(status).rgb()} {side} {ratio}", QPixmap()
    if not QPixmapCache.find(key, picture):
        picture = QPixmap(round(side * ratio), round(side * ratio))
        picture.fill(Qt.GlobalColor.transparent)
        with QPainter(picture) as drawing:
            drawing.setWindow(-10, -10, 20, 20)
            _draw_symbol(drawing, status)
        picture.setDevicePixelRatio(ratio)
        QPixmapCache.insert(key, picture)
    painter.drawPixmap(box.center() - QPointF(side / 2, side / 2), picture)


def _draw_symbol(painter: QPainter, status: str) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    solid = status in _SOLID
    painter.setPen(QPen(colour(status), 1.8))
    painter.setBrush(colour(status if solid else "card"))
    painter.drawEllipse(QPointF(), 9, 9)
    pen = QPen(colour("card" if solid else status), 2.4)
    pen.setCapStyle(Qt.PenCapStyle.RoundCap)
    pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    painter.setPen(pen)
    for stroke in _STROKES[status]:
        painter.drawPolyline([QPointF(x, y) for x, y in stroke])


def chip_size(metrics: QFontMetrics, words: str) -> QSize:
    return QSize(metrics.horizontalAdvance(words) + em(2.7) if words else em(1.9), em(1.9))


def paint_chip(painter: QPainter, area: QRectF, status: str, words: str) -> None:
    """At the left of `area`, half way down, in the painter's font."""
    size = chip_size(painter.fontMetrics(), words)
    box = QRectF(area.left(), area.center().y() - size.height() / 2, size.width(), size.height())
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colour(f"{status}_soft"))
    painter.drawRoundedRect(box, box.height() / 2, box.height() / 2)
    paint_symbol(painter, QRectF(box.left() + em(0.35), box.top(), em(1.2), box.height()), status)
    painter.setPen(colour(status))
    painter.drawText(box.adjusted(em(1.9), 0, 0, 0), Qt.AlignmentFlag.AlignVCenter, words)
    painter.restore()


class StatusChip(QWidget):
    def __init__(self, status: str = "", words: str | None = None) -> None:
        super().__init__()
        self.status = self._words = ""
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self.set_status(status, words)

    def set_status(self, status: str, words: str | None = None) -> None:
        words = status_word(status) if words is None else words
        if (status, words) != (self.status, self._words):
            self.status, self._words = str(status), words
            self.setAccessibleName(words or status_word(status))
            self.updateGeometry()
            self.update()

    def text(self) -> str:
        return self._words

    def sizeHint(self) -> QSize:
        return chip_size(self.fontMetrics(), self._words)

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.status:
            with QPainter(self) as painter:
                paint_chip(painter, QRectF(self.rect()), self.status, self._words)
