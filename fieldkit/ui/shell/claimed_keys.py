"""On Linux a text box has uses of its own for two of the app's keys, and would keep them."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QWidget

_KEYS = (Qt.Key.Key_E, Qt.Key.Key_U)  # with Ctrl: to the end of the line, and erase the line


class ClaimedKeys(QObject):
    """The box is never asked whether it wants them, so the shortcut has them. The window must be showing."""

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        window.windowHandle().installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        return (
            isinstance(event, QKeyEvent)
            and event.type() == QEvent.Type.ShortcutOverride
            and event.key() in _KEYS
            and event.modifiers() == Qt.KeyboardModifier.ControlModifier
        )
