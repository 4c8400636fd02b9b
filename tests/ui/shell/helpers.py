"""Made-up inspections, and driving the main window."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QComboBox, QLineEdit

from tests.ui.driving import named

FORM = "pruner-appraisal"


def add(office, number, **heading):
    form = office.forms.get(FORM)
    values = {form.heading[name]: text for name, text in (heading | {"number": number}).items()}
    return office.add(form, values).id


def settle(qtbot, window):
    qtbot.waitUntil(lambda: not window.housekeeping.busy, timeout=30_000)


def numbers(table):
    return [table.model().index(row, 0).data() for row in range(table.model().rowCount())]


def menu(window, text):
    actions = [action for each in window.menuBar().actions() for action in each.menu().actions()]
    (action,) = [each for each in actions if each.text() == text]
    assert action.isEnabled(), f"{text!r} is disabled"
    action.trigger()


def key(code, modifier=Qt.KeyboardModifier.NoModifier):
    QTest.keyClick(QApplication.focusWidget(), code, modifier)


def fill(window, name, text):
    box = named(window, name, QLineEdit)
    box.selectAll()
    box.insert(text)


def pick(window, name, text):
    box = named(window, name, QComboBox)
    box.setFocus()
    row = box.findText(text)
    assert row >= 0, [box.itemText(at) for at in range(box.count())]
    box.setCurrentIndex(row)
    box.activated.emit(row)
