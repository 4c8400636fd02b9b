"""Using widgets as a person does: finding them by their words, pressing them and reading them."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QLabel, QPlainTextEdit, QWidget


def named(window, name, kind=QWidget):
    """The one visible control with this accessible name."""
    (found,) = [
        each for each in window.findChildren(kind) if each.accessibleName() == name and each.isVisible()
    ]
    return found


def press(window, text):
    buttons = [each for each in window.findChildren(QAbstractButton) if each.isVisible()]
    found = [each for each in buttons if text in (each.text().replace("&&", "&"), each.accessibleName())]
    assert found, f"no button {text!r} among {[each.text() for each in buttons]}"
    assert found[0].isEnabled(), f"{text!r} is disabled"
    QTest.mouseClick(found[0], Qt.MouseButton.LeftButton)


def words(window):
    """What its visible labels and read-only text boxes say."""
    said = [each.text() for each in window.findChildren(QLabel) if each.isVisible()]
    said += [each.toPlainText() for each in window.findChildren(QPlainTextEdit) if each.isReadOnly()]
    return "\n".join(filter(None, said))
