"""A record's revisions, each printable, and amending a signed one."""

from functools import partial

from PySide6.QtWidgets import QHBoxLayout, QWidget

from fieldkit.app.audit import signing
from fieldkit.app.audit.history import ROLE_NAMES, signed_words
from fieldkit.engine.text import COLON, DOT, SEMICOLON, join, say
from fieldkit.store import Inspection, Revision
from fieldkit.ui.messages import ask_text, guarded
from fieldkit.ui.theme import button, label
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.parts import Card


def amend(desk: Desk) -> None:
    inspection = desk.logbook.inspection
    number = inspection.revision.number
    prompt = say(
        "Amending opens revision {next}, which everyone must sign again. Revision {number} stays as it was "
        "signed, and can still be printed. Why must the record change?",
        number=number,
        next=number + 1,
    )
    choices = [say("To take in another laptop's entries")] if inspection.late else []
    if reason := ask_text(desk.window, prompt, choices=choices):
        signing.amend(desk.logbook, reason)


class Revisions(Card):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk, say("Revisions"))
        self._shown: Inspection | None = None
        self._lines: list[QWidget] = []

    def refresh(self) -> None:
        if (inspection := self.desk.logbook.inspection) is self._shown:
            return
        self._shown = inspection
        self.want(inspection.locked or len(inspection.revisions) > 1)
        for line in self._lines:
            line.hide()
            line.deleteLater()
        self._lines = [self._line(inspection, each) for each in reversed(inspection.revisions)]

    def _line(self, inspection: Inspection, revision: Revision) -> QWidget:
        if revision is inspection.revision:
            state = say("revision|In force") if revision.signatures else say("Not signed")
        elif revision.number == inspection.revision.number:
            state = say("Signed later under the same number, not in force")
        else:
            state = say("revision|Replaced")
        name = say("Revision {number}", number=revision.number)
        signers = (
            join(COLON, [ROLE_NAMES[each.role], f"{each.name} {each.date}"]) for each in revision.signatures
        )
        why = revision.opened and say(
            "Replaces {fingerprint}. Reason: {reason} ({entry})",
            fingerprint=revision.replaces,
            reason=revision.reason[:300],
            entry=signed_words(revision.opened),
        )
        words = join(
            "\n", [join(DOT, [name, state, revision.fingerprint]), join(SEMICOLON, signers), why or ""]
        )
        show = button(say("Print…"), guarded(partial(self._print, revision.fingerprint)))
        show.setAccessibleName(say("Print revision {number}", number=revision.number))
        made = QWidget()
        line = QHBoxLayout(made)
        line.setContentsMargins(0, 0, 0, 0)
        line.addWidget(label(str(words)), 1)
        line.addWidget(show)
        self.body.addWidget(made)
        made.show()
        return made

    def _print(self, fingerprint: str) -> None:
        from fieldkit.ui.printing.window import show_documents

        show_documents(self, self.desk.logbook.office.open(self.desk.logbook.id, fingerprint))
