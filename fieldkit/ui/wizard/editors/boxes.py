"""Editors that are typed into. What is typed is kept as it stands, whether or not it can be read."""

from collections.abc import Callable
from datetime import datetime

from PySide6.QtCore import QEvent, QObject, QStringListModel, Qt
from PySide6.QtGui import QContextMenuEvent, QFocusEvent, QKeyEvent, QTextCursor
from PySide6.QtWidgets import QCompleter, QLineEdit, QPlainTextEdit

from fieldkit.engine.definition.fields import Place
from fieldkit.engine.text import say
from fieldkit.engine.values import typed
from fieldkit.engine.values.moments import with_day
from fieldkit.ui.theme import em, restyle
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.parts import Editor
from fieldkit.ui.wizard.widgets import column

_ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
_NOT_LEAVING = (Qt.FocusReason.ActiveWindowFocusReason, Qt.FocusReason.PopupFocusReason)
_WATCHED = {QEvent.Type.KeyPress, QEvent.Type.FocusIn, QEvent.Type.FocusOut, QEvent.Type.ContextMenu}
_WIDTHS = {"number": 7, "count": 7, "date": 9, "moment": 12, "offset": 7}  # em


class _Line(QLineEdit):
    def __init__(self, editor: "TypedEditor") -> None:
        super().__init__()
        self._heard = editor.heard

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not self._heard(event):
            super().keyPressEvent(event)

    def focusInEvent(self, event: QFocusEvent) -> None:
        self._heard(event)
        super().focusInEvent(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self._heard(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        self._heard(event)


class TypedEditor(Editor):
    def __init__(self, desk: Desk, place: Place) -> None:
        super().__init__(desk, place)
        self.day: Callable[[], datetime] = lambda: datetime.now(desk.evaluation.zone).replace(
            hour=0, minute=0
        )
        """A time typed with no date comes on or after this moment's day."""
        self._dirty = self._setting = False
        self._state: object = None
        self.box = self._lines() if place.field.kind == "long_text" else self._line()
        self.box.setAccessibleName(self.accessibleName())
        column(self).addWidget(self.box)
        self.setFocusProxy(self.box)
        self._locked = desk.locked
        self._take_up_draft()

    def _take_up_draft(self) -> None:
        """A signed record shows only what was signed."""
        self._dirty = self.place.path in self.desk.drafts and not self.desk.locked
        if self._dirty:
            self._show(self.desk.drafts[self.place.path])
            if isinstance(self.box, QLineEdit):  # typing goes on where it stopped
                self.box.end(False)
            else:
                self.box.moveCursor(QTextCursor.MoveOperation.End)

    def turn_to(self, place: Place) -> None:
        super().turn_to(place)
        self.box.setAccessibleName(self.accessibleName())
        self._take_up_draft()
        self.refresh()
        if isinstance(self.box, QLineEdit):
            self.box.setText(self.box.text())  # so that Ctrl+Z cannot bring back the other row's text

    def take_focus(self) -> None:
        super().take_focus()
        if isinstance(self.box, QLineEdit) and not self._dirty:
            self.box.selectAll()  # Qt does not if the box had the focus, or a dialog has just closed

    def _line(self) -> QLineEdit:
        field, box = self.place.field, _Line(self)
        box.setMaxLength(typed.LONGEST_TEXT + 1)
        box.textEdited.connect(self._edited)
        if field.kind in _WIDTHS:
            # An input method would swallow the digits, or turn the point into 。
            box.setAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled, False)
            self.setMaximumWidth(em(_WIDTHS[field.kind]))
            self.setMinimumWidth(em(_WIDTHS[field.kind] - 2.5))
        examples = {"date": say("year-month-day"), "moment": say("year-month-day time")}
        box.setPlaceholderText(
            field.default or (say("Optional") if field.optional else examples.get(field.kind, ""))
        )
        return box

    def _lines(self) -> QPlainTextEdit:
        box = QPlainTextEdit(tabChangesFocus=True)
        box.setFixedHeight(em(5))
        box.setPlaceholderText(say("Shift+Enter starts a new line"))
        box.textChanged.connect(self._edited)
        box.installEventFilter(self)
        box.viewport().installEventFilter(self)
        return box

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() not in _WATCHED:
            return False
        if isinstance(event, QKeyEvent) and not (
            event.key() in (*_ENTER, Qt.Key.Key_F4) and not _shifted(event)
        ):
            return False
        return self.heard(event)

    def text(self) -> str:
        return self.box.text() if isinstance(self.box, QLineEdit) else self.box.toPlainText()

    def _show(self, text: str) -> None:
        if text == self.text():
            return
        self._setting = True
        if isinstance(self.box, QLineEdit):
            self.box.setText(text)
            if not self.box.hasFocus():
                self.box.setCursorPosition(0)
        else:
            self.box.setPlainText(text)
        self._setting = False

    def _edited(self) -> None:
        if not self._setting:
            self._dirty = True
            self.desk.typing(self.place, self.text())

    def heard(self, event: QEvent) -> bool:
        """True if the box should not have the event."""
        if isinstance(event, QContextMenuEvent):
            self.open_menu(event, self.box.createStandardContextMenu())
            return True
        if isinstance(event, QFocusEvent):
            if event.gotFocus():
                self._offer_words()
            elif event.reason() not in _NOT_LEAVING:
                self.commit()
            return False
        assert isinstance(event, QKeyEvent)
        if event.key() == Qt.Key.Key_Escape and self._dirty:
            self._dirty = False
            self.desk.drop_draft(self.place)
            self.refresh()
            return True
        if event.key() in (*_ENTER, Qt.Key.Key_Up, Qt.Key.Key_Down) and self._dirty:
            self._close_words()
            taken = self._enter()
            # Stay once on what cannot be read, so that its message is seen.
            if not taken or (event.key() in _ENTER and self.desk.evaluation.cell(self.place).problem):
                self.box.selectAll()
                return True
        return self.handle_key(event)

    def _offer_words(self) -> None:
        if (
            (kind := self.place.field.remember)
            and isinstance(self.box, QLineEdit)
            and not self.box.completer()
        ):
            completer = QCompleter(self)
            completer.setModel(QStringListModel(self.desk.logbook.store.words.recent(kind, 300), completer))
            completer.setFilterMode(Qt.MatchFlag.MatchContains)
            completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
            completer.activated.connect(self._edited)
            self.box.setCompleter(completer)

    def _close_words(self) -> None:
        completer = self.box.completer() if isinstance(self.box, QLineEdit) else None
        if completer and (popup := completer.popup()):
            popup.hide()

    def commit(self) -> None:
        self._enter()

    def _enter(self) -> bool:
        """False if the person backed out, or it was refused."""
        if not self._dirty or self.desk.locked:
            return True
        text = with_day(self.text(), self.day()) if self.place.field.kind == "moment" else self.text()
        self._dirty = False
        unchanged = text == self._stored()
        taken = unchanged or self.desk.enter({self.place: text})
        if unchanged or not (taken or self.desk.locked):
            self.desk.drop_draft(self.place)
        self.refresh()
        return taken

    def _stored(self) -> str:
        """A moment from a button carries its offset, which only needs showing if it is another zone's."""
        text, evaluation = self.desk.text(self.place), self.desk.evaluation
        is_moment = self.place.field.kind == "moment" and text == evaluation.cell(self.place).text
        return str(evaluation.shown(self.place)) if is_moment else text

    def refresh(self) -> None:
        if self._locked != self.desk.locked:
            self._locked = self.desk.locked
            self._take_up_draft()
        if not self._dirty:
            self._show(self._stored())
        wrong = bool(self.desk.evaluation.cell(self.place).problem) or self.place in self.desk.blamed
        if (state := (wrong, self.desk.locked)) != self._state:
            self._state = state
            self.box.setReadOnly(self.desk.locked)
            restyle(self.box, problem=wrong)


def _shifted(event: QKeyEvent) -> bool:
    return bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
