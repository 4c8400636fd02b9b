"""A choice as a row of large buttons. One key answers it and moves on."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QPaintEvent
from PySide6.QtWidgets import QGridLayout, QPushButton, QSizePolicy

from fieldkit.engine.definition.fields import NA, Place
from fieldkit.engine.errors import UserError
from fieldkit.engine.text import say
from fieldkit.engine.values import typed
from fieldkit.ui.theme import em, restyle, target
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.parts import Editor
from fieldkit.ui.wizard.widgets import RING, paint_ring, show_if

_NONE = "none"
_TONES = {"pass": "pass", "fail": "fail", "na": "not_applicable"}


class _Option(QPushButton):
    """It has room for its digit or its mark, so that choosing moves nothing under a finger."""

    def __init__(self, digit: str, words: str, tone: str) -> None:
        super().__init__()
        self._digit, self._words = digit, words.replace("&", "&&")
        self._mark = "×" if tone == "fail" else "✓"
        restyle(self, role="choice", tone=tone)
        self.setCheckable(True)
        self.setAccessibleName(words)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        widths = (self.fontMetrics().horizontalAdvance(f"{each} {words}") for each in (digit, self._mark))
        self.needs = max(widths) + em(1.6)
        self.tick(False)

    def tick(self, ticked: bool) -> None:
        """The mark says which is chosen where glare washes the colour out."""
        self.setChecked(ticked)
        self.setText(f"{self._mark if ticked else self._digit} {self._words}")


class ChoiceEditor(Editor):
    """The buttons wrap to fit `room`, in em."""

    def __init__(self, desk: Desk, place: Place, room: float = 25) -> None:
        super().__init__(desk, place)
        field = place.field
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.buttons: dict[str, _Option] = {}
        self.keys: dict[str, str] = {}  # a choice by the key that picks it
        self._state: object = None
        labels = {key: str(choice.label) for key, choice in field.choices.items()}
        if field.kind == "choices":
            labels[_NONE] = say("choices|None")
        for number, (key, words) in enumerate(labels.items(), 1):
            digit = (
                key if field.is_scored else "0" if key == _NONE and field.kind == "choices" else str(number)
            )
            self.keys[digit] = key
            self.buttons[key] = _Option(digit, words, _TONES[key] if field.kind == "check" else "")
            self.buttons[key].clicked.connect(lambda _=False, key=key: self._clicked(key))
        self._arrange(em(room))

    def _arrange(self, room: int) -> None:
        grid = QGridLayout(self)
        grid.setContentsMargins(RING, RING, RING, RING)
        grid.setSpacing(em(0.3))
        buttons = list(self.buttons.values())
        widths = [each.needs for each in buttons]
        fitting = (n for n in range(len(widths), 0, -1) if sum(max(widths[at::n]) for at in range(n)) <= room)
        across = next(fitting, 1)
        if across < len(buttons):  # even rows read better than a straggler
            across = -(-len(buttons) // -(-len(buttons) // across))
        for at, each in enumerate(buttons):
            each.setFixedSize(max(widths[at % across :: across]), target())  # so a tick lays nothing out
            grid.addWidget(each, at // across, at % across)
        self.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Fixed)

    def _ticked(self) -> list[str]:
        field, text = self.place.field, self.desk.text(self.place)
        cell = self.desk.evaluation.cell(self.place)
        try:
            value = cell.value if text == cell.text else typed.read(field, text) if text else None
        except UserError:
            return []
        return [_NONE] if value == frozenset() else typed.keys_of(field, value) if value is not NA else ["na"]

    def _clicked(self, key: str) -> None:
        self.setFocus(Qt.FocusReason.MouseFocusReason)
        self._pick(key)

    def _pick(self, key: str) -> bool:
        text = key
        if self.place.field.kind == "choices" and key != _NONE:
            ticked = set(self._ticked()) ^ {key}
            text = ",".join(each for each in self.place.field.choices if each in ticked)
        taken = not self.desk.locked and self.desk.enter({self.place: text})
        self._state = None  # a click has toggled the button whatever came of it
        self.refresh()
        return taken

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = self.keys.get(event.text())
        if event.text():
            self.desk.keyed.emit()
        if key and not self.buttons[key].isHidden() and not event.isAutoRepeat():
            if self._pick(key) and self.place.field.kind != "choices":
                self.hand_on()
        elif event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace) and not self.desk.locked:
            self.desk.enter({self.place: None})
        elif not self.handle_key(event):
            super().keyPressEvent(event)

    def refresh(self) -> None:
        ticked, evaluation = self._ticked(), self.desk.evaluation
        may_lack = self.place.field.kind == "check" and evaluation.allows_na(self.place)
        if (state := (ticked, may_lack, self.desk.locked)) == self._state:
            return
        self._state = state
        for key, each in self.buttons.items():
            each.tick(key in ticked)
            each.setEnabled(not self.desk.locked)
        if self.place.field.kind == "check":
            show_if(self.buttons["na"], may_lack)

    def paintEvent(self, event: QPaintEvent) -> None:
        paint_ring(self)
