"""Typing a record in from paper, with the keyboard alone and counting the keys."""

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.record import Record
from fieldkit.engine.values import typed
from fieldkit.engine.values.moments import with_day
from fieldkit.ui.wizard.editors.choices import ChoiceEditor
from fieldkit.ui.wizard.parts import Editor


def focused_editor():
    widget = QApplication.focusWidget()
    while widget is not None and not isinstance(widget, Editor):
        widget = widget.parentWidget()
    return widget


def key(which, modifier=Qt.KeyboardModifier.NoModifier):
    QTest.keyClick(QApplication.focusWidget(), which, modifier)


def write(text):
    """QTest cannot type Chinese."""
    if text.isascii() and len(text) == 1:
        QTest.keyClicks(QApplication.focusWidget(), text)
    else:
        event = QKeyEvent(QEvent.Type.KeyPress, 0, Qt.KeyboardModifier.NoModifier, text)
        QApplication.sendEvent(QApplication.focusWidget(), event)


def enter(text):
    write(text)
    key(Qt.Key.Key_Return)
    QApplication.processEvents()


class Typist:
    """It never moves the focus itself: it answers whatever field the wizard has come to."""

    def __init__(self, wizard, values):
        self.wizard = wizard
        self.paper = Evaluation(Record(wizard.logbook.form, values))
        self.keys = 0

    @property
    def fewest_keys(self):
        """The characters of each value and one key to move on; one key for a choice."""
        places = [self.paper.form.at(path) for path in self.paper.record.values]
        one_key = [place for place in places if place.field.choices or place.field.kind == "signature"]
        return len(one_key) + sum(
            len(self.paper.cell(each).text) + 1 for each in places if each not in one_key
        )

    def _on_paper(self, place):
        """Added rows have ids of their own, so they are matched by position."""
        evaluation, found = self.wizard.logbook.evaluation, self.paper.form.root
        for each in reversed(list(place.lineage())[:-1]):
            found = found[str(evaluation.number(each)) if each.is_row else each.key]
        return self.paper.cell(found)

    def press(self, text=""):
        self.keys += len(text) or 1
        write(text) if text else key(Qt.Key.Key_Return)

    def answer(self):
        editor = focused_editor()
        cell = editor and self._on_paper(editor.place)
        if not (cell and cell.text) or cell.value == self.wizard.logbook.evaluation.cell(editor.place).value:
            self.press()
        elif isinstance(editor, ChoiceEditor):
            for choice in typed.keys_of(cell.place.field, cell.value) or ["none"]:
                self.press(next(digit for digit, each in editor.keys.items() if each == choice))
            if cell.place.field.kind == "choices":
                self.press()
        elif cell.place.field.kind == "signature":
            self.press("1")
        else:
            time = cell.text.rpartition(" ")[2]
            date_follows = cell.place.field.kind == "moment" and with_day(time, editor.day()) == cell.text
            self.press(time if date_follows else cell.text)
            self.press()

    def until(self, page):
        for _ in range(3000):
            if self.wizard.key == page:
                return
            self.answer()
            QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        raise AssertionError(f"Enter leads no further than {self.wizard.key}: {QApplication.focusWidget()}")
