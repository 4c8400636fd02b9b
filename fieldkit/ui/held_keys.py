"""On X11, Qt often reports a held key's repeats as fresh presses, which a tally would count."""

from PySide6.QtCore import QCoreApplication, QEvent, QObject
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QWidget

_AT_ONCE = 1  # ms; a repeat is a release and a press together, which no finger can do


class HeldKeys(QObject):
    """Marks them as repeats in the window of `widget`, which must be showing, for as long as that lives."""

    def __init__(self, widget: QWidget) -> None:
        super().__init__(widget)
        self._released = (0, 0)
        widget.window().windowHandle().installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QKeyEvent) or event.isAutoRepeat() or not event.timestamp():
            return False
        if event.type() == QEvent.Type.KeyRelease:
            self._released = (event.key(), event.timestamp())
            return False
        key, at = self._released
        if event.key() != key or not 0 <= event.timestamp() - at <= _AT_ONCE:
            return False
        if event.type() == QEvent.Type.KeyPress:
            repeat = QKeyEvent(event.type(), key, event.modifiers(), event.text(), True)
            QCoreApplication.sendEvent(watched, repeat)
        event.accept()  # which also keeps it from a shortcut
        return True
