from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication

from tests.ui.typist import key, write


def keys(names):
    """Such as "F7 1 Backspace"."""
    for name in names.split():
        key(Qt.Key[f"Key_{name}"])


def hold(name):
    """The repeat that a held key sends."""
    event = QKeyEvent(QEvent.Type.KeyPress, Qt.Key[f"Key_{name}"], Qt.KeyboardModifier.NoModifier, "", True)
    QApplication.sendEvent(QApplication.focusWidget(), event)


def enter(*texts):
    for text in texts:
        write(text)
        keys("Return")


def paste(text):
    QApplication.clipboard().setText(text)
    key(Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
