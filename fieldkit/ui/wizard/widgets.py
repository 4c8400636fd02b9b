"""Small helpers for the wizard's labels and layouts. They know nothing of a record."""

import atexit
from collections.abc import Iterable
from functools import lru_cache
from itertools import pairwise

from PySide6.QtCore import QRect, QRectF, QSize, Qt
from PySide6.QtGui import QFontMetrics, QPainter, QPen, QResizeEvent, QStaticText, QTransform
from PySide6.QtWidgets import QApplication, QLabel, QVBoxLayout, QWidget

from fieldkit.ui.theme import colour, em, label, target

RING = 4  # px round a widget, for its focus ring


def show_words(shown: QLabel, words: object) -> None:
    """A label that takes no room while it has nothing to say."""
    shown.setText(str(words))
    show_if(shown, bool(shown.text()))


def embolden(words: QLabel) -> QLabel:
    font = words.font()
    font.setBold(True)
    words.setFont(font)
    return words


def show_if(widget: QWidget, wanted: bool) -> None:
    """Safe before the widget has a parent, when showing it would open a window."""
    if not wanted:
        widget.hide()
    elif widget.isHidden() and widget.parentWidget():
        widget.show()


def order_tabs(stops: Iterable[QWidget]) -> None:
    """Qt ignores a widget that takes no focus itself, even if its proxy does."""
    for before, after in pairwise(each.focusProxy() or each for each in stops):
        QWidget.setTabOrder(before, after)


class Changing(QWidget):
    """Words that change with most entries. A label would have the whole window laid out again each time."""

    def __init__(self, role: str = "", least: QSize | None = None) -> None:
        """`least` is the room that it can count on, by default a button's height and half a line."""
        super().__init__()
        self._least = QSize(em(20), target()) if least is None else least
        self.words = label(role=role)
        self.words.setParent(self)

    def setText(self, text: str) -> None:
        if text != self.words.text():
            self.words.setText(text)
            self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def _fit(self) -> None:
        """Measured by the font: the label would never answer less than the size it was last given."""
        self.words.ensurePolished()
        room = QRect(0, 0, max(self.width(), self._least.width()), 0)
        needed = self.words.fontMetrics().boundingRect(room, Qt.TextFlag.TextWordWrap, self.words.text())
        self.setMinimumHeight(max(self._least.height(), needed.height()))
        self.words.setFixedSize(self.size())


@lru_cache(maxsize=500)
def shaped(words: str, pixels: int, room: int) -> QStaticText:
    """One line in the app's font, for words that are drawn again and again. Laying them out is the cost."""
    font = QApplication.font()
    font.setPixelSize(pixels)
    line = QFontMetrics(font).elidedText(" ".join(words.split()), Qt.TextElideMode.ElideRight, room)
    text = QStaticText(line)
    text.setTextFormat(Qt.TextFormat.PlainText)
    text.prepare(QTransform(), font)
    return text


atexit.register(shaped.cache_clear)  # they hold fonts, which must go before the application does


def column(owner: QWidget, margin: int = 0, spacing: float = 0.4) -> QVBoxLayout:
    layout = QVBoxLayout(owner)
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(em(spacing))
    return layout


def paint_ring(editor: QWidget) -> None:
    if editor.hasFocus():
        with QPainter(editor) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(colour("focus"), 3))
            painter.drawRoundedRect(QRectF(editor.rect()).adjusted(1.5, 1.5, -1.5, -1.5), 9, 9)
