"""What every page of the wizard has: a heading, a scrolling body, and a focus that follows the keyboard."""

import itertools

from PySide6.QtCore import QPoint, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QAbstractButton, QApplication, QHBoxLayout, QScrollArea, QSizePolicy, QWidget

from fieldkit.engine.fields import Place
from fieldkit.ui.theme import em, label
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.lists import enter_pasted
from fieldkit.ui.wizard.parts import Editor, P, Part, column, show_words

_LAID_OUT = 30  # ms; nested layouts take several turns of the event loop to settle


class Sheet(Part):
    """`put` parts into the body. `tools` is beside the title, and `foot` stays in view under the body."""

    finished = Signal()  # Enter on the last field

    def __init__(self, desk: Desk, title: str) -> None:
        super().__init__(desk)
        self._instruction = label(role="hint")
        self.tools = QHBoxLayout()
        self.tools.addWidget(label(title, "title"), 1)
        inner = self._inner = QWidget()
        inner.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.body = column(inner, spacing=0.6)
        self.body.addWidget(self._instruction)
        self.body.addStretch(1)
        self.scroll_area = QScrollArea(widgetResizable=True)
        self.scroll_area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.scroll_area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.scroll_area.setWidget(inner)
        self.foot = column(self, spacing=0.3)
        self.foot.addLayout(self.tools)
        self.foot.addWidget(self.scroll_area, 1)
        desk.shown.connect(self._bring_into_view)

    def instruct(self, words: object) -> None:
        show_words(self._instruction, words)

    def put(self, part: P) -> P:
        self.body.insertWidget(self.body.count() - 1, self.adopt(part))
        return part

    def begin(self) -> None:
        """Focus on text that was left half typed, or else where work goes on."""
        editors, evaluation = self.editors(), self.desk.evaluation
        gaps = [evaluation.gaps(each.place) for each in editors if not self._is_spare(each.place)]
        # Once the measurements are in, the page opens on them and not on the paperwork below.
        measured = any(each.needed for each in gaps) and not any(each.open for each in gaps)
        blank = set() if measured else {place for each in gaps for place in each.open + each.blank_paperwork}
        if drafted := [each for each in editors if each.place.path in self.desk.drafts]:
            self.focus(drafted[0], select=False)
        elif any(part.resume() for part in self.walk()):
            return
        elif editors:
            self.focus(next((each for each in editors if each.place in blank), editors[0]))
        else:
            self.setFocus()

    def _is_spare(self, place: Place) -> bool:
        return any(each.is_extra and not self.desk.evaluation.record.holds(each) for each in place.lineage())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter that no editor took presses the button in focus, or else turns the page."""
        focused = QApplication.focusWidget()
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter) or event.isAutoRepeat():
            super().keyPressEvent(event)
        elif isinstance(focused, QAbstractButton):
            focused.click()
        elif focused in (self, self.scroll_area):
            self.finished.emit()

    def go_to(self, place: Place) -> None:
        self.reveal(place)
        self.refresh()
        if editor := next((each for each in self.editors() if each.place.is_within(place)), None):
            self.focus(editor)

    def focus(self, editor: Editor, *, select: bool = True) -> None:
        editor.setFocus(Qt.FocusReason.TabFocusReason if select else Qt.FocusReason.OtherFocusReason)
        for delay in (0, _LAID_OUT):  # and again once a page or row that has just appeared is laid out
            QTimer.singleShot(delay, self, self._keep_in_view)

    def _keep_in_view(self) -> None:
        focused = self.window().focusWidget()
        if focused and self.scroll_area.isAncestorOf(focused):
            self.scroll_area.ensureWidgetVisible(focused, 0, em(6))

    def _bring_into_view(self, widget: QWidget) -> None:
        """By as little as will do; its top if it is too tall."""

        def scroll() -> None:
            top = widget.mapTo(self._inner, QPoint()).y()
            for y in (top + widget.height(), top):
                self.scroll_area.ensureVisible(0, y, 0, 2)

        if self._inner.isAncestorOf(widget):
            QTimer.singleShot(_LAID_OUT * 2, widget, scroll)  # after any move of the focus

    def _around(self, editor: Editor) -> list[Part]:
        """The parts that hold an editor, innermost first."""
        found, widget = [], editor.parentWidget()
        while widget is not None and widget is not self:
            if isinstance(widget, Part):
                found.append(widget)
            widget = widget.parentWidget()
        return found

    def step(self, editor: Editor, step: int) -> None:
        editors = self.editors()
        if editor not in editors:  # its own answer, or a cleared row, took it away
            self.begin()
            return
        if step > 0 and any(part.move_on(editor) for part in self._around(editor)):
            return
        at = editors.index(editor) + step
        if at == len(editors):
            self.finished.emit()
        elif at >= 0:
            self.focus(editors[at])

    def paste_at(self, editor: Editor, rows: list[list[str]]) -> None:
        """Outside a table, cells go into the fields that follow, in reading order."""
        editor.commit()
        if not any(part.paste(editor, rows) for part in self._around(editor)):
            editors = self.editors()
            cells = [text for row in rows for text in row or [""]]
            places = (each.place for each in editors[editors.index(editor) :])
            enter_pasted(self.desk, dict(zip(places, cells, strict=False)), len(cells))

    def keep_tab_order(self) -> None:
        """Rows that were built late would otherwise come last."""
        editors = self.editors()
        for before, after in itertools.pairwise(editors):
            QWidget.setTabOrder(before, after)
