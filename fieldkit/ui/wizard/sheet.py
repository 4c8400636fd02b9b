"""What every page of the wizard has: a heading, a scrolling body, and a focus that follows the keyboard."""

from collections.abc import Iterator

from PySide6.QtCore import QEvent, QPoint, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QHBoxLayout,
    QLayout,
    QScrollArea,
    QSizePolicy,
    QWidget,
)

from fieldkit.engine.definition.fields import Place
from fieldkit.ui.theme import em, label, target
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.parts import Card, Editor, P, Part
from fieldkit.ui.wizard.pasting import enter_pasted
from fieldkit.ui.wizard.widgets import column, order_tabs, show_words

_LAID_OUT = 30  # ms; nested layouts take several turns of the event loop to settle
_DEPTH = 8  # of nested layouts


class _Body(QWidget):
    """The style sheet makes a plain widget see-through here. An opaque one scrolls without being redrawn."""


class Sheet(Part):
    """`put` parts into the body. `tools` is beside the title, and `foot` stays in view under the body."""

    finished = Signal()  # Enter on the last field

    def __init__(self, desk: Desk, title: str) -> None:
        super().__init__(desk)
        self._instruction = label(role="hint")
        self.tools = QHBoxLayout()
        self.tools.addWidget(heading := label(title, "title"), 1)
        heading.setMinimumHeight(target())
        inner = self._inner = _Body()
        inner.setAttribute(Qt.WidgetAttribute.WA_StaticContents)  # growing draws only what is new
        inner.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.body = column(inner, spacing=0.6)
        self.body.addWidget(self._instruction)
        self.body.addStretch(1)
        self.scroll_area = QScrollArea(widgetResizable=True)
        self.scroll_area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        # With a bar that came and went, each change would be laid out at two widths.
        self.scroll_area.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        bar = self.scroll_area.verticalScrollBar()
        bar.rangeChanged.connect(lambda least, most: bar.setEnabled(most > least))
        self.scroll_area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.scroll_area.setWidget(inner)
        self.foot = column(self, spacing=0.3)
        self.foot.addLayout(self.tools)
        self.foot.addWidget(self.scroll_area, 1)
        self.lead: QWidget | None = None  # holds the focus on a page that is only read
        self._may_resume = False
        self._soon, self._later = (QTimer(self, singleShot=True, interval=each) for each in (0, _LAID_OUT))
        self._soon.timeout.connect(self._keep_in_view)
        self._later.timeout.connect(self._keep_in_view)
        desk.shown.connect(self._bring_into_view)
        desk.keyed.connect(self._recall_focus)
        desk.backlog.cleared.connect(self._resume_below)

    def instruct(self, words: object) -> None:
        show_words(self._instruction, words)

    def put(self, part: P) -> P:
        self.body.insertWidget(self.body.count() - 1, self.adopt(part))
        return part

    def awaits_entries(self) -> bool:
        """Once the measurements are in, a page opens on them and not on the paperwork below."""
        return False

    def awaits(self, place: Place) -> bool:
        """Whether a result needs this field, which may be optional in itself."""
        return False

    def begin(self) -> None:
        """Focus on text that was left half typed, or else where work goes on."""
        desk, first = self.desk, self._first_blank()
        if desk.drafts or (first is None and self.awaits_entries()):
            desk.backlog.finish()
            first = self._first_blank()
        editors = self.editors()
        if drafted := [each for each in editors if each.place.path in desk.drafts]:
            self.focus(drafted[0], select=False)
        elif self._resumed():
            return
        elif editors:
            self.focus(first or editors[0])
            self._may_resume = desk.backlog.waiting
        else:
            self.setFocus()

    def _resumed(self) -> bool:
        return any(part.resume() for part in self.walk())

    def _resume_below(self) -> None:
        """A tally that is under way may have been too far down the page to be built at first."""
        if self._may_resume and self.isVisible():
            self._resumed()
        self._may_resume = False

    def _build_all(self) -> None:
        self._may_resume = False
        self.desk.backlog.finish()

    def _first_blank(self) -> Editor | None:
        """An untouched page is begun at the top, even if its first field is optional."""
        editors = [each for each in self.editors() if not each.is_preset] if self.awaits_entries() else []
        untouched = not any(self.desk.text(each.place) for each in editors)
        for editor in editors:
            gaps = self.desk.evaluation.gaps(editor.place)
            wanted = untouched or gaps.open or gaps.blank_paperwork or self.awaits(editor.place)
            if wanted and not self._is_spare(editor.place):
                return editor
        return None

    def _is_spare(self, place: Place) -> bool:
        return any(each.is_extra and not self.desk.evaluation.record.holds(each) for each in place.lineage())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter that no editor took presses the button in focus, or else turns the page."""
        focused, bar = QApplication.focusWidget(), self.scroll_area.verticalScrollBar()
        if event.key() in (Qt.Key.Key_Home, Qt.Key.Key_End):
            bar.setValue(bar.maximum() if event.key() == Qt.Key.Key_End else 0)
        elif event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter) or event.isAutoRepeat():
            super().keyPressEvent(event)
        elif isinstance(focused, QAbstractButton):
            focused.click()
        elif focused in (self, self.scroll_area, self.lead):
            self.finished.emit()

    def go_to(self, place: Place) -> None:
        self._build_all()
        self.reveal(place)
        if self._editor_at(place) is None:
            self.refresh()  # which builds what has just been revealed
        if editor := self._editor_at(place):
            self.focus(editor)

    def _editor_at(self, place: Place) -> Editor | None:
        return next((each for each in self.editors() if each.place.is_within(place)), None)

    def focus(self, editor: Editor, *, select: bool = True) -> None:
        if select:
            editor.take_focus()
        else:
            editor.setFocus(Qt.FocusReason.OtherFocusReason)
        self._soon.start()
        self._later.start()  # once a page or row that has just appeared is laid out

    def _keep_in_view(self) -> None:
        """With some of what follows it. Qt is content if the text cursor alone shows."""
        focused, inner = self.window().focusWidget(), self.scroll_area.widget()
        if focused and inner and inner.isAncestorOf(focused):
            for _ in range(_DEPTH):  # on a busy laptop, the timers can come before the layouts
                QApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
            top = focused.mapTo(inner, QPoint()).y()
            for y in (top + focused.height() + em(3), top - em(2)):
                self.scroll_area.ensureVisible(0, y, 0, 0)

    def _recall_focus(self) -> None:
        """No field is changed unseen."""
        if (focused := self.focusWidget()) and focused.visibleRegion().boundingRect() != focused.rect():
            self._soon.start()

    def focusNextPrevChild(self, next: bool) -> bool:
        self._soon.start()
        return super().focusNextPrevChild(next)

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
        self._build_all()
        editors = self.editors()
        if editor not in editors:  # its own answer, or a cleared row, took it away
            self.begin()
            return
        if step > 0 and any(part.move_on(editor) for part in self._around(editor)):
            return
        if step < 0:
            if at := editors.index(editor):
                self.focus(editors[at - 1])
        elif following := self.next_after(editor, editors):
            self.focus(following)
        else:
            self.finished.emit()

    def next_after(self, editor: Editor, editors: list[Editor]) -> Editor | None:
        """Where Enter goes."""
        return next((each for each in editors[editors.index(editor) + 1 :] if not each.is_preset), None)

    def paste_at(self, editor: Editor, rows: list[list[str]]) -> None:
        """Outside a table, cells go into the fields that follow, in reading order."""
        self._build_all()
        editor.commit()
        if not any(part.paste(editor, rows) for part in self._around(editor)):
            editors = self.editors()
            cells = [text for row in rows for text in row or [""]]
            places = (each.place for each in editors[editors.index(editor) :])
            enter_pasted(self.desk, dict(zip(places, cells, strict=False)), len(cells))

    def keep_tab_order(self) -> None:
        """As the page reads. What was built late would otherwise come last."""
        order_tabs(_tab_stops(self.body))


def _tab_stops(layout: QLayout) -> Iterator[QWidget]:
    for item in filter(None, map(layout.itemAt, range(layout.count()))):
        widget = item.widget()
        if isinstance(widget, Editor) or (widget and widget.focusPolicy() & Qt.FocusPolicy.TabFocus):
            yield widget
        elif isinstance(widget, Card):
            yield from _tab_stops(widget.body)
        elif inner := widget.layout() if widget else item.layout():
            yield from _tab_stops(inner)
