"""The editor for a signature that a form asks for, such as a surveyed user's."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout

from fieldkit.app.audit.attaching import attached
from fieldkit.engine.definition.fields import Place
from fieldkit.engine.errors import UserError
from fieldkit.engine.text import say, tr
from fieldkit.engine.values.typed import ON_PAPER
from fieldkit.store.attachments import read_reference
from fieldkit.ui.audit.keyed import ERASE, RING, KeyedEditor
from fieldkit.ui.audit.pad import Pad
from fieldkit.ui.audit.pictures import Picture
from fieldkit.ui.messages import Dialog, confirm
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.widgets import show_if


class _Signing(Dialog):
    def __init__(self, editor: "SignatureEditor") -> None:
        super().__init__(editor, editor.accessibleName(), 44)
        self.pad = Pad(say("Sign here with a finger, a pen or the mouse"), 16)
        self.body.addWidget(self.pad)
        self.add_button(say("Wipe it"), self.pad.wipe)
        self.add_button(say("OK"), self._done, "primary").setFocus()
        self.add_cancel()
        self.drawing = b""

    def _done(self) -> None:
        self.drawing = self.pad.drawing()
        if not self.drawing:
            raise UserError(tr("Nothing is written yet. Sign in the box, or cancel."))
        self.accept()


class SignatureEditor(KeyedEditor):
    def __init__(self, desk: Desk, place: Place) -> None:
        super().__init__(desk, place)
        self.picture = Picture(7, 2.6)
        self._paper = self.button("", self._mark, Qt.Key.Key_1, role="choice")
        self._screen = self.button("", self._draw, Qt.Key.Key_2, role="choice")
        self._clear = self.button(say("Remove"), self._take_off, *ERASE, role="link")
        self._paper.setAccessibleName(say("Signed on paper"))
        self._screen.setAccessibleName(say("Sign on screen…"))
        buttons, whole = QHBoxLayout(), QVBoxLayout(self)
        for each in (self._paper, self._screen, self._clear):
            buttons.addWidget(each)
        buttons.addStretch()
        whole.setContentsMargins(RING, RING, RING, RING)
        whole.addLayout(buttons)
        whole.addWidget(self.picture)

    def refresh(self) -> None:
        text, locked = self.desk.text(self.place), self.desk.locked
        drawn = bool(read_reference(text))
        on_paper = ON_PAPER in (text, self.desk.evaluation.cell(self.place).value) and not drawn
        for digit, each, chosen in (("1", self._paper, on_paper), ("2", self._screen, drawn)):
            each.setText(f"{'✓' if chosen else digit} {each.accessibleName()}")
            each.setChecked(chosen)
            each.setEnabled(not locked)
        show_if(self._clear, bool(text) and not locked)
        show_if(self.picture, drawn)
        self.picture.show_file(self.desk.logbook.store.attachments.path(text), "?")

    def _enter(self, text: str | None) -> bool:
        question = say("Take off the signature that was drawn? The history keeps it.")
        drawn = read_reference(self.desk.text(self.place))
        taken = (not drawn or confirm(self, question, say("Remove"), danger=True)) and self.desk.enter(
            {self.place: text}
        )
        self.refresh()  # a click has toggled the button whatever came of it
        return taken

    def _mark(self) -> bool:
        return self._enter(ON_PAPER)

    def _take_off(self) -> None:
        self._enter(None)

    def _draw(self) -> bool:
        self.refresh()
        dialog = _Signing(self)
        return dialog.ask() and self.desk.enter(
            attached(self.desk.logbook, self.place, [(dialog.drawing, "signature.png")])
        )
