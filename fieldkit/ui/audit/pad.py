"""A place to sign with a finger, a pen or the mouse."""

from PySide6.QtCore import QBuffer, QPointF, QRectF, Qt
from PySide6.QtGui import QImage, QMouseEvent, QPainter, QPainterPath, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from fieldkit.engine.text import say
from fieldkit.ui.theme import colour, em

_INK = 3  # px
_SHARPNESS = 2  # stored dots for each one on the screen
_SMALLEST = 12  # px; less is a stray touch


def png(image: QImage) -> bytes:
    buffer = QBuffer()
    image.save(buffer, "PNG")  # type: ignore[call-overload]
    return bytes(buffer.data().data())


class Pad(QWidget):
    def __init__(self, prompt: str, height: float) -> None:
        super().__init__()
        self.setMinimumHeight(em(height))
        self.setCursor(Qt.CursorShape.CrossCursor)
        self.setAccessibleName(say("Signature pad"))
        self._prompt = prompt
        self._path = QPainterPath()

    def wipe(self) -> None:
        self._path = QPainterPath()
        self.update()

    def drawing(self) -> bytes:
        """A PNG cut to the writing, or nothing."""
        box = self._path.boundingRect()
        if max(box.width(), box.height()) < _SMALLEST:
            return b""
        box.adjust(-2 * _INK, -2 * _INK, 2 * _INK, 2 * _INK)
        image = QImage((box.size() * _SHARPNESS).toSize(), QImage.Format.Format_RGB32)
        image.fill(Qt.GlobalColor.white)
        with QPainter(image) as painter:
            painter.scale(_SHARPNESS, _SHARPNESS)
            painter.translate(-box.topLeft())
            self._write(painter)
        return png(image.convertToFormat(QImage.Format.Format_Grayscale8))

    def _write(self, painter: QPainter) -> None:
        pen = QPen(Qt.GlobalColor.black, _INK)
        pen.setCapStyle(Qt.PenCapStyle.RoundCap)
        pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.strokePath(self._path, pen)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._path.moveTo(event.position())
        self._path.lineTo(event.position() + QPointF(0.1, 0.1))  # so that a dot shows
        self.update()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if QRectF(self.rect()).contains(event.position()):
            self._path.lineTo(event.position())
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(colour("edge"))
            painter.setBrush(colour("card"))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(1, 1, -1, -1), 7, 7)
            if self._path.isEmpty():
                painter.setPen(colour("faint"))
                painter.drawText(self.rect(), Qt.AlignmentFlag.AlignCenter, self._prompt)
            self._write(painter)
