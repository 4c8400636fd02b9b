"""Every test here has the themed application, and fails rather than hangs on a dialog that it did not expect.

Queue an answer for each dialog before the action that opens it:

    dialogs.press("OK")                  # a button, by its text
    dialogs.type("Slip of the pen")      # into the first text box, then Enter
    dialogs.cancel()
    dialogs.pick(file, ...)              # a file or folder chooser; with no file, it is cancelled
    dialogs.answer(lambda dialog: ...)   # anything else; it must close the dialog
    ...
    assert "no room" in dialogs.seen[-1]
"""

from collections import deque
from math import inf

import pytest
from PySide6.QtCore import QCoreApplication, QEvent, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog, QFileDialog, QInputDialog, QLineEdit, QMessageBox

from fieldkit.ui import choosers, theme
from fieldkit.ui.wizard import backlog
from fieldkit.ui.wizard.wizard import Wizard
from tests.ui.driving import press, words


class Dialogs:
    def __init__(self):
        self.seen = []  # the words of each dialog; for a chooser, the path that it suggested
        self.waiting = deque()
        self.faults = []
        self._open = []

    def answer(self, action):
        self.waiting.append(action)

    def press(self, text):
        self.answer(lambda dialog: press(dialog, text))

    def cancel(self):
        self.answer(lambda dialog: dialog.reject())

    def type(self, text):
        def fill(dialog):
            box = dialog.findChild(QLineEdit)
            box.selectAll()
            box.insert(text)
            QTest.keyClick(box, Qt.Key.Key_Return)

        self.answer(fill)

    def pick(self, *files):
        self.waiting.append([str(file) for file in files])

    def run(self, dialog):
        dialog.setModal(True)
        dialog.show()
        self._open.append(dialog)
        QApplication.processEvents()
        self.seen.append(said := words(dialog))
        try:
            assert self.waiting and callable(self.waiting[0]), f"unexpected dialog: {said}"
            self.waiting.popleft()(dialog)
            assert not dialog.isVisible(), f"the answer left this dialog open: {words(dialog)}"
        except Exception as fault:
            self.faults.append(fault)
            dialog.done(QDialog.DialogCode.Rejected)
        self._open.pop()
        return dialog.result()

    def choose(self, parent=None, title="", suggested="", *_, **__):
        self.seen.append(suggested)
        if self.waiting and isinstance(self.waiting[0], list):
            return self.waiting.popleft()
        self.faults.append(AssertionError(f"unexpected file chooser: {title}"))
        return []

    def choose_one(self, *args, **kwargs):
        return next(iter(self.choose(*args, **kwargs)), "")

    def close_stray(self):
        """Qt's static helpers run their dialogs without passing through Python."""
        stray = QApplication.activeModalWidget()
        if isinstance(stray, QMessageBox | QInputDialog | QFileDialog) and stray not in self._open:
            self.faults.append(AssertionError(f"a dialog that bypasses ui.messages: {words(stray)}"))
            stray.done(0)


@pytest.fixture
def show(qtbot):
    """The wizard, at a field or a page if one is given."""

    def show(logbook, where=None):
        place = logbook.form.at(where) if where and "." in where else None
        if where:
            logbook.last_page = logbook.evaluation.page_of(place).key if place else where
        wizard = Wizard(logbook)
        qtbot.addWidget(wizard)
        wizard.resize(1366, 660)
        with qtbot.waitActive(wizard):
            wizard.show()
            wizard.activateWindow()
        if where:
            wizard.go_to(place or where)
        return wizard

    return show


@pytest.fixture(scope="session", autouse=True)
def themed(qapp):
    theme.apply()
    return qapp


@pytest.fixture
def largest_text():
    theme.apply(text_size=max(theme.TEXT_SIZES))
    yield
    theme.apply()


@pytest.fixture(autouse=True)
def dialogs(themed, qtbot, monkeypatch):
    script = Dialogs()
    monkeypatch.setattr(QDialog, "exec", lambda dialog: script.run(dialog))
    monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *a, **k: (script.choose(*a, **k), ""))
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *a, **k: (script.choose_one(*a, **k), ""))
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *a, **k: (script.choose_one(*a, **k), ""))
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", script.choose_one)
    monkeypatch.setattr(choosers, "last_folder", None)
    monkeypatch.setattr(backlog, "SCREENFUL", inf)  # whole pages at once, unless a test puts it back
    watchdog = QTimer(interval=500)
    watchdog.timeout.connect(script.close_stray)
    watchdog.start()
    yield script
    watchdog.stop()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    if script.faults:
        raise script.faults[0]
    assert not script.waiting, "an expected dialog never opened"
