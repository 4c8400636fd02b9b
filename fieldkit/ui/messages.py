"""Every message and question. All text is plain, and a long one scrolls.

    tell(self, say("Done."))                                    # tone="warning" or "fail" for bad news
    if confirm(self, say("Remove this row?"), say("Remove"), danger=True): ...
    index = choose(self, say("Keep which?"), [mine, theirs])    # None if cancelled
    reason = ask_text(self, say("Why?"), choices=[...])         # None if cancelled, never empty
    button(say("Sign"), guarded(self.sign))                     # a UserError becomes a message

A dialog of your own can subclass `Dialog`. Tests answer all of these with the `dialogs` fixture.
"""

from collections.abc import Callable, Sequence
from functools import partial, wraps
from typing import ParamSpec, TypeVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QShowEvent
from PySide6.QtWidgets import (
    QApplication,
    QComboBox,
    QDialog,
    QHBoxLayout,
    QLineEdit,
    QPlainTextEdit,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from fieldkit.engine.errors import UserError
from fieldkit.engine.text import say
from fieldkit.ui.status import StatusChip
from fieldkit.ui.theme import button, em, label

_P = ParamSpec("_P")
_T = TypeVar("_T")
_MOST_LINES = 10
_WIDTH = 34  # em


class Cancelled(Exception):
    """The user stopped a job. `guarded` lets it pass in silence."""


class Dialog(QDialog):
    """A heading, `body` to fill, and a row of buttons. `ask()` shows it and tells whether it was accepted."""

    def __init__(self, parent: QWidget | None, title: str = "", width: float = _WIDTH) -> None:
        super().__init__(parent)
        self.setWindowTitle(title or "fieldkit")
        self.body, self.buttons = QVBoxLayout(), QHBoxLayout()
        self.body.setSpacing(em(0.6))
        self.buttons.setSpacing(em(0.6))
        self.buttons.addStretch()
        whole = QVBoxLayout(self)
        whole.setContentsMargins(20, 16, 20, 16)
        whole.setSpacing(em(0.9))
        if title:
            whole.addWidget(label(title, "heading"))
        whole.addLayout(self.body, 1)
        whole.addLayout(self.buttons)
        whole.addStrut(min(em(width), self.screen().availableGeometry().width() - 80))

    def add_button(self, text: str, on_click: Callable[[], object], role: str = "") -> QPushButton:
        """Enter presses the primary one, unless another has the focus."""
        made = button(text, guarded(on_click), role)
        self.buttons.addWidget(made)
        made.setAutoDefault(True)
        made.setDefault(role == "primary")
        return made

    def add_cancel(self) -> QPushButton:
        return self.add_button(say("Cancel"), self.reject)

    def showEvent(self, event: QShowEvent) -> None:
        # Qt stops at two thirds of the screen, which would cut wrapped text short.
        needed = min(self.heightForWidth(self.width()), self.screen().availableGeometry().height() - 50)
        self.resize(self.width(), max(self.height(), needed))
        super().showEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter moves on to the next empty box, as it does on a page. After the last, it answers."""
        entered = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if entered and event.isAutoRepeat():  # still held from opening the dialog, it must not answer
            return
        if entered and (box := self._next_empty()):
            box.setFocus(Qt.FocusReason.TabFocusReason)
        else:
            super().keyPressEvent(event)

    def _next_empty(self) -> QWidget | None:
        each: QWidget | None = self.focusWidget()
        if not isinstance(each, QLineEdit | QComboBox):
            return None
        while (each := each.nextInFocusChain()) and each is not self:
            if isinstance(each, QLineEdit | QComboBox) and each.isVisible() and each.isEnabled():
                text = each.text() if isinstance(each, QLineEdit) else each.currentText()
                if not text:
                    return each
        return None

    def ask(self) -> bool:
        try:
            return self.exec() == QDialog.DialogCode.Accepted
        finally:
            # When two dialogs close at once, a window manager can leave the keyboard with neither.
            if (parent := self.parentWidget()) and parent.isVisible():
                parent.activateWindow()
            self.deleteLater()


def _message(parent: QWidget | None, text: str, tone: str = "") -> Dialog:
    dialog = Dialog(parent)
    row = QHBoxLayout()
    if tone:
        row.addWidget(StatusChip(tone, ""), alignment=Qt.AlignmentFlag.AlignTop)
    widths = [dialog.fontMetrics().horizontalAdvance(line) for line in text[:5000].split("\n")]
    # A label cannot break a long file name; a text box can.
    unbroken = max((len(word) for word in text.split() if word.isascii()), default=0)
    if sum(1 + width // em(_WIDTH - 3) for width in widths) > _MOST_LINES or unbroken > 50:
        box = QPlainTextEdit(text, readOnly=True, tabChangesFocus=True)
        box.setAccessibleName(say("Message"))
        box.setMinimumSize(em(40), em(14))
        row.addWidget(box)
    else:
        words = label(text)
        words.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        row.addWidget(words, 1)
    dialog.body.addLayout(row)
    return dialog


def tell(parent: QWidget | None, text: str, tone: str = "") -> None:
    dialog = _message(parent, text, tone)
    dialog.add_button(say("OK"), dialog.accept, "primary").setFocus()
    dialog.ask()


def choose(
    parent: QWidget | None, text: str, answers: Sequence[str], *, danger: bool = False, cancel: str = ""
) -> int | None:
    """The first answer is the usual one. With `danger`, Enter cancels. `cancel` renames that button."""
    dialog = _message(parent, text, "warning" if danger else "")
    chosen: list[int] = []

    def pick(index: int) -> None:
        chosen.append(index)
        dialog.accept()

    first = "danger" if danger else "primary"
    made = [
        dialog.add_button(each, partial(pick, at), "" if at else first) for at, each in enumerate(answers)
    ]
    refusal = dialog.add_button(cancel or say("Cancel"), dialog.reject)
    (refusal if danger else made[0]).setFocus()
    return chosen[0] if dialog.ask() else None


def confirm(parent: QWidget | None, text: str, action: str, *, danger: bool = False) -> bool:
    """`action` is the verb on the button."""
    return choose(parent, text, [action], danger=danger) is not None


def ask_text(parent: QWidget | None, prompt: str, text: str = "", choices: Sequence[str] = ()) -> str | None:
    """Each of `choices` is a button that answers at once, or by its number and Enter.

    With choices the answer must be in words, so that a reading typed too early is not taken for one.
    """
    dialog = _message(parent, prompt)
    box = QLineEdit()
    box.setAccessibleName(prompt)

    def pick(choice: str) -> None:
        box.setText(choice)
        dialog.accept()

    numbered = {str(number): choice for number, choice in enumerate(choices, 1)}

    def answer() -> str:
        typed = box.text().strip()
        return numbered.get(typed) or (typed if not choices or any(map(str.isalpha, typed)) else "")

    dialog.body.addWidget(box)
    if choices:
        box.setPlaceholderText(say("Type words, or a number from below"))
    for number, choice in numbered.items():
        words = dialog.fontMetrics().elidedText(choice, Qt.TextElideMode.ElideRight, em(_WIDTH - 4))
        quick = button(f"{number} {words}", partial(pick, choice))
        quick.setAccessibleName(choice)
        dialog.body.addWidget(quick)
        quick.setAutoDefault(True)
    done = dialog.add_button(say("OK"), dialog.accept, "primary")
    dialog.add_cancel()
    done.setEnabled(False)
    box.textChanged.connect(lambda: done.setEnabled(bool(answer())))
    box.setText(text)
    box.selectAll()
    box.setFocus()
    return answer() if dialog.ask() else None


def guarded(action: Callable[_P, _T]) -> Callable[_P, _T | None]:
    """`action`, but giving None after showing its `UserError`, or when it was `Cancelled`."""

    @wraps(action)
    def attempt(*args: _P.args, **kwargs: _P.kwargs) -> _T | None:
        try:
            return action(*args, **kwargs)
        except Cancelled:
            return None
        except UserError as error:
            tell(QApplication.activeModalWidget() or QApplication.activeWindow(), str(error), "warning")
            return None

    return attempt
