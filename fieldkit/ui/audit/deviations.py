"""Accepting a deviation from a test condition, or withdrawing that."""

from contextlib import suppress

from fieldkit.app.audit import deviations
from fieldkit.documents.conditions import observed
from fieldkit.engine.judging.results import Checked
from fieldkit.engine.text import COLON, SEMICOLON, join, say
from fieldkit.store import StorageError
from fieldkit.ui.controls import Fields, word_box
from fieldkit.ui.messages import Dialog, confirm
from fieldkit.ui.theme import label
from fieldkit.ui.wizard.desk import Desk

_REASONS = "deviation"
_ACCEPTERS = "deviation.by"
_OFFERED = 10


class _Acceptance(Dialog):
    def __init__(self, desk: Desk, checked: Checked) -> None:
        super().__init__(desk.window, say("Accept the deviation"), 38)
        self._desk, self._checked = desk, checked
        words = desk.logbook.store.words
        # Left blank, or inspectors would accept their own deviations by default.
        self._name = word_box([*words.recent(_ACCEPTERS, _OFFERED), *words.recent("person", _OFFERED)])
        self._reason = word_box(words.recent(_REASONS, _OFFERED), longest=500)
        what = join(" ", [desk.evaluation.title(checked), f"({checked.condition.clause})"])
        values = str(observed(desk.evaluation, checked, SEMICOLON))
        seen = values and join(COLON, [say("Observed"), values[:200]])
        fields = Fields()
        fields.add(say("Accepted by"), self._name)
        fields.add(say("Reason"), self._reason)
        hint = say("The report prints this with the name and reason. It lapses if the observation changes.")
        self.body.addWidget(label(str(join("\n", [what, seen]))))
        self.body.addLayout(fields)
        self.body.addWidget(label(hint, "hint"))
        self.add_button(say("Accept it"), self._accept, "primary")
        self.add_cancel()
        self._name.setFocus()

    def _accept(self) -> None:
        desk, name, reason = self._desk, self._name.currentText(), self._reason.currentText()
        if desk.enter(deviations.acceptance(desk.evaluation, self._checked, name, reason), reason):
            with suppress(StorageError):  # the desk says so
                for kind, word in (("person", name), (_ACCEPTERS, name), (_REASONS, reason)):
                    desk.logbook.store.words.remember(kind, word)
        self.accept()


def decide(desk: Desk, checked: Checked) -> None:
    if checked.accepted is None:
        _Acceptance(desk, checked).ask()
        return
    question = say(
        "Withdraw {name}'s acceptance? Results that need “{what}” become invalid again.",
        name=checked.accepted.by,
        what=checked.label,
    )
    if confirm(desk.window, question, say("Withdraw it"), danger=True):
        desk.enter(deviations.withdrawal(desk.evaluation, checked), say("Acceptance withdrawn"))
