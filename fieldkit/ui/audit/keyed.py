"""An editor that is worked by buttons. It takes the focus as a whole, and keys press the buttons."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QPaintEvent
from PySide6.QtWidgets import QPushButton

from fieldkit.engine.definition.fields import Place
from fieldkit.ui.messages import guarded
from fieldkit.ui.theme import button
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.parts import Editor
from fieldkit.ui.wizard.widgets import paint_ring

RING = 7  # px
ERASE = (Qt.Key.Key_Delete, Qt.Key.Key_Backspace)


class KeyedEditor(Editor):
    def __init__(self, desk: Desk, place: Place) -> None:
        super().__init__(desk, place)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self._by_key = False
        self._keys: list[tuple[int, QPushButton]] = []

    def button(self, words: str, act: Callable[[], object], *keys: int, role: str = "") -> QPushButton:
        """A key works only while its button shows. If `act` then gives True, the focus moves on."""
        made = button(words, None, role)
        made.setParent(self)
        made.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        made.clicked.connect(lambda: self._run(act))
        self._keys += [(key, made) for key in keys]
        return made

    def _run(self, act: Callable[[], object]) -> None:
        self.setFocus(Qt.FocusReason.MouseFocusReason)
        if guarded(act)() is True and self._by_key:
            self.hand_on()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        found = (each for key, each in self._keys if key == event.key() and not each.isHidden())
        if (pressed := next(found, None)) and not event.isAutoRepeat():
            self._by_key = True
            pressed.click()
            self._by_key = False
        elif not self.handle_key(event):
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        paint_ring(self)
