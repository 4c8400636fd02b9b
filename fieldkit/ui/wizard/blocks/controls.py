"""What the counting and timing blocks share: large buttons, keys for the whole page, and large digits."""

from collections.abc import Callable

from PySide6.QtCore import QPoint, QSize, Qt, Signal
from PySide6.QtGui import (
    QFocusEvent,
    QFont,
    QFontMetrics,
    QKeyEvent,
    QKeySequence,
    QPainter,
    QPaintEvent,
    QShortcut,
)
from PySide6.QtWidgets import QApplication, QHBoxLayout, QPushButton, QSizePolicy, QWidget

from fieldkit.ui.messages import guarded
from fieldkit.ui.status import StatusChip
from fieldkit.ui.theme import button, colour, em, frame, label, restyle
from fieldkit.ui.wizard.widgets import column, paint_ring, show_if

# No input method takes a function key, and none is needed for typing.
KIND_KEYS = ("F7", "F8", "F9")


class PageKey(QShortcut):
    """Works wherever the focus is while `control` is shown and enabled, and does not repeat when held."""

    def __init__(self, key: str, control: QWidget, block: QWidget, action: Callable[[], object]) -> None:
        super().__init__(QKeySequence(key), control)
        self.control, self.block, self.action = control, block, guarded(action)
        self.setAutoRepeat(False)
        self.activated.connect(self._act)
        self.activatedAmbiguously.connect(self._share)

    def _act(self) -> None:
        self.action()

    def _share(self) -> None:
        """Of two blocks with the same key, it is for the last one that the focus has reached."""
        rivals = [
            each
            for each in self.control.window().findChildren(PageKey)
            if each.key() == self.key() and each.control.isVisible() and each.control.isEnabled()
        ]
        rivals.sort(key=lambda each: _top(each.block))
        focused = QApplication.focusWidget()
        reached = [each for each in rivals if focused and _top(each.block) <= _top(focused)]
        (reached[-1] if reached else rivals[0]).action()


def _top(widget: QWidget) -> int:
    return widget.mapToGlobal(QPoint()).y()


class LargeButton(QPushButton):
    """Its key is written under its name. A tap leaves the focus where it is."""

    def __init__(
        self, words: str, key: str, block: QWidget, action: Callable[[], object], tone: str = ""
    ) -> None:
        super().__init__()
        self._key = key
        restyle(self, role="large", tone=tone)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Minimum, QSizePolicy.Policy.Minimum)
        self.set_words(words)
        attempt = guarded(action)
        self.clicked.connect(lambda: attempt())
        if key:
            PageKey(key, self, block, action)

    def set_words(self, words: str, keys: str = "") -> None:
        self.setText("\n".join(filter(None, [words.replace("&", "&&"), keys or self._key])))
        self.setAccessibleName(words)


class KeyPad(QWidget):
    """Holds the focus for a row of large buttons. It takes no text, so input methods leave it alone."""

    focus_moved = Signal()

    def __init__(self, name: str, keys: dict[int, Callable[[], object]]) -> None:
        super().__init__()
        self._keys = keys
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setAccessibleName(name)
        self.setFixedHeight(em(5.2) + 10)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Qt.Key.Key_Backspace if event.matches(QKeySequence.StandardKey.Undo) else event.key()
        if key not in self._keys:
            super().keyPressEvent(event)
        elif not event.isAutoRepeat():
            guarded(self._keys[key])()

    def focusInEvent(self, event: QFocusEvent) -> None:
        self.focus_moved.emit()
        self.update()

    focusOutEvent = focusInEvent

    def paintEvent(self, event: QPaintEvent) -> None:
        paint_ring(self)


class Digits(QWidget):
    """A number that changes often. It keeps the width of `widest`, so a change lays nothing out again."""

    def __init__(self, name: str, size: float, widest: str) -> None:
        super().__init__()
        self._text, self.tone = "", "ink"
        self._font = QFont(self.font())
        self._font.setPixelSize(em(size))
        self._font.setBold(True)
        self._metrics = QFontMetrics(self._font)
        self._hint = QSize(self._metrics.horizontalAdvance(widest) + em(0.3), em(size * 1.25))
        self.setSizePolicy(QSizePolicy.Policy.Minimum, QSizePolicy.Policy.Fixed)
        self.setAccessibleName(name)

    def text(self) -> str:
        return self._text

    def show_text(self, text: str, tone: str = "ink") -> None:
        if (text, tone) != (self._text, self.tone):
            self._text, self.tone = text, tone
            self.setAccessibleDescription(text)
            self.update()

    def sizeHint(self) -> QSize:
        return self._hint

    def paintEvent(self, event: QPaintEvent) -> None:
        font = self._font
        if (wide := self._metrics.horizontalAdvance(self._text)) > self.width():
            font = QFont(font)
            font.setPixelSize(max(1, font.pixelSize() * self.width() // wide))
        with QPainter(self) as painter:
            painter.setFont(font)
            painter.setPen(colour(self.tone))
            painter.drawText(self.rect(), Qt.AlignmentFlag.AlignVCenter, self._text)


class Notice(QWidget):
    """A banner with its remedies. It takes no room while it has nothing to say."""

    def __init__(self, tone: str) -> None:
        super().__init__()
        self._words = label()
        self._line = QHBoxLayout(banner := frame("banner", tone))
        self._line.setContentsMargins(em(0.5), 3, em(0.3), 3)
        self._line.addWidget(StatusChip(tone, ""))
        self._line.addWidget(self._words, 1)
        column(self).addWidget(banner)
        self.hide()

    def offer(self, words: str, action: Callable[[], object], role: str = "") -> QPushButton:
        made = button(words, guarded(action), role)
        made.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self._line.addWidget(made)
        return made

    def say(self, words: object) -> bool:
        """True if it has just appeared."""
        was_hidden = self.isHidden()
        self._words.setText(str(words))
        show_if(self, bool(str(words)))
        return was_hidden and self.isVisible()
