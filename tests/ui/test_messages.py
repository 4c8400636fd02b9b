import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel

from fieldkit.engine.errors import UserError
from fieldkit.engine.text import plain
from fieldkit.ui import messages
from fieldkit.ui.theme import button
from tests.ui.driving import press


def enter(dialog):
    QTest.keyClick(dialog.focusWidget(), Qt.Key.Key_Return)


def test_markup_stays_text(dialogs):
    def check(dialog):
        assert {each.textFormat() for each in dialog.findChildren(QLabel)} == {Qt.TextFormat.PlainText}
        enter(dialog)

    dialogs.answer(check)
    messages.tell(None, "<b>厂家</b>")
    assert dialogs.seen == ["<b>厂家</b>"]


def test_a_long_message_fits_a_small_screen(dialogs):
    text = "\n".join(f"Row {row} cannot be read" for row in range(500))
    heights = []
    dialogs.answer(lambda dialog: (heights.append(dialog.height()), dialog.accept()))
    messages.tell(None, text)
    assert dialogs.seen == [text]
    assert heights[0] < 600


@pytest.mark.parametrize("danger", [False, True])
def test_enter_confirms_unless_it_is_dangerous(dialogs, danger):
    dialogs.answer(enter)
    assert messages.confirm(None, "Sure?", "Remove", danger=danger) is not danger


def test_choosing(dialogs):
    dialogs.press("Theirs")
    assert messages.choose(None, "Which?", ["Mine", "Theirs"]) == 1
    dialogs.press("Cancel")
    assert messages.choose(None, "Which?", ["Mine", "Theirs"]) is None


def test_text_is_typed_or_picked_and_never_empty(dialogs):
    def only_enter(dialog):
        enter(dialog)
        assert dialog.isVisible()
        press(dialog, "Cancel")

    dialogs.type(" 笔误 ")
    dialogs.press("R&D")
    dialogs.answer(only_enter)
    assert [messages.ask_text(None, "Why?", choices=["R&D"]) for _ in range(3)] == ["笔误", "R&D", None]


def test_a_guarded_handler_shows_a_user_error_and_no_other(dialogs):
    def refuse():
        raise UserError(plain("No room."))

    dialogs.press("OK")
    button("Go", messages.guarded(refuse)).click()
    assert dialogs.seen == ["No room."]
    with pytest.raises(ZeroDivisionError):
        messages.guarded(lambda: 1 / 0)()


def test_enter_that_is_still_held_does_not_answer(dialogs):
    def hold(dialog):
        held = QKeyEvent(QEvent.Type.KeyPress, Qt.Key.Key_Return, Qt.KeyboardModifier.NoModifier, "", True)
        QApplication.sendEvent(dialog.focusWidget(), held)
        press(dialog, "Cancel")

    dialogs.answer(hold)
    assert messages.ask_text(None, "Who?", "检验员甲") is None
