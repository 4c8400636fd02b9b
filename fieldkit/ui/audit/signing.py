"""The last page: the paperwork that is missing, the three signatures, and the revisions."""

from datetime import datetime
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QPushButton

from fieldkit.app.audit import signing, upgrading
from fieldkit.app.audit.history import ROLE_NAMES
from fieldkit.app.audit.paperwork import Obstacle, doubts, obstacles
from fieldkit.engine.status import Status
from fieldkit.engine.text import DOT, join, say, tr
from fieldkit.store import ROLES
from fieldkit.ui.audit.history import show_history
from fieldkit.ui.audit.pad import Pad
from fieldkit.ui.audit.pictures import Picture
from fieldkit.ui.audit.revisions import Revisions
from fieldkit.ui.audit.upgrading import offer_upgrade
from fieldkit.ui.controls import Fields, word_box
from fieldkit.ui.messages import Dialog, guarded
from fieldkit.ui.status import StatusChip
from fieldkit.ui.theme import button, em, label, target
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.links import Links
from fieldkit.ui.wizard.parts import Card, Part
from fieldkit.ui.wizard.sheet import Sheet
from fieldkit.ui.wizard.widgets import show_if

_CAPTIONS = dict(zip(ROLES, (tr("Tested by"), tr("Checked by"), tr("Approved by")), strict=True))
_OFFERED = 10


class _SignDialog(Dialog):
    def __init__(self, desk: Desk, role: str) -> None:
        super().__init__(desk.window, say("Sign as {role}", role=ROLE_NAMES[role]), 40)
        logbook, evaluation = desk.logbook, desk.evaluation
        self._desk, self._role, self._seen = desk, role, logbook.inspection.fingerprint
        author, words = logbook.office.author, logbook.store.words
        signed = [each.name for each in logbook.inspection.signatures]
        names = [*words.recent(role, _OFFERED), *words.recent("person", _OFFERED)]
        self._name = word_box(names, "" if author in signed else author)
        self._date = QLineEdit(datetime.now().astimezone().date().isoformat(), maxLength=30)
        self._pad = Pad(say("Optional: sign here with a finger, a pen or the mouse"), 8)
        fields = Fields()
        fields.add(say("signer|Name"), self._name)
        fields.add(say("Date"), self._date)
        verdict = say("Verdict: {verdict}", verdict=evaluation.verdict.label)
        self.body.addWidget(label(str(join(DOT, [evaluation.heading("number"), verdict, self._seen]))))
        self.body.addLayout(fields)
        self.body.addWidget(self._pad, 1)
        if not desk.locked:
            warning = label(
                say("Signing locks the record. After that, any change needs a numbered revision.")
            )
            warning.setProperty("tone", "warning")
            self.body.addWidget(warning)
        self.buttons.insertWidget(0, button(say("Wipe it"), self._pad.wipe, "link"))
        self.add_button(say("Sign") if desk.locked else say("Sign and lock"), self._sign, "primary")
        self.add_cancel()

    def _sign(self) -> None:
        name, day = self._name.currentText(), self._date.text()
        signing.sign(self._desk.logbook, self._role, name, day, self._pad.drawing(), self._seen)
        self.accept()


class _SignatureLine(Part):
    def __init__(self, desk: Desk, role: str) -> None:
        super().__init__(desk)
        self._role = role
        caption, self._words, self._picture = label(str(_CAPTIONS[role])), label(), Picture(8, 2.6)
        caption.setFixedWidth(em(7))
        caption.setMinimumHeight(target())
        self._chip = StatusChip()
        self.sign = button(say("Sign as {role}…", role=ROLE_NAMES[role]), guarded(self._ask), "primary")
        line = QHBoxLayout(self)
        line.setContentsMargins(0, 0, 0, 0)
        for each in (caption, self._chip, self._words, self._picture, self.sign):
            line.addWidget(each, each is self._words)

    def refresh(self) -> None:
        logbook = self.desk.logbook
        signed = next((each for each in logbook.inspection.signatures if each.role == self._role), None)
        self._chip.set_status(Status.PASS if signed else Status.INCOMPLETE, "")
        self._words.setText(f"{signed.name}　{signed.date}" if signed else say("Not signed"))
        drawing = logbook.store.attachments.path(signed.drawing) if signed else None
        self._picture.show_file(drawing)
        show_if(self._picture, drawing is not None)
        show_if(self.sign, signing.next_role(logbook) == self._role)

    def _ask(self) -> None:
        if self.desk.flush():
            _SignDialog(self.desk, self._role).ask()


class SigningView(Sheet):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk, say("Sign off"))
        self._obstacles: list[Obstacle] = []
        self._upgrade = button(say("Compare versions of the form…"), guarded(self._compare), "link")
        self.tools.addWidget(self._upgrade)
        self._history = button(say("History…"), guarded(partial(show_history, desk, None)), "link")
        self.tools.addWidget(self._history)
        self._needed = self.put(Links(desk, say("Needed before signing"), lambda: self._obstacles))
        self.put(Links(desk, say("To look at again"), lambda: [] if desk.locked else doubts(desk.evaluation)))
        card = self.put(Card(desk, say("Signatures")))
        self._lines = [card.put(_SignatureLine(desk, role)) for role in ROLES]
        self._fingerprint = label(role="hint")
        self._fingerprint.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        card.body.addWidget(self._fingerprint)
        self._revisions = self.put(Revisions(desk))

    def begin(self) -> None:
        """On the first thing that is missing, or else on the next signature, or else on printing."""
        wanted = [*self._needed.findChildren(QPushButton), *(line.sign for line in self._lines)]
        wanted += self._revisions.findChildren(QPushButton)
        usable = (each for each in wanted if each.isEnabled() and each.isVisibleTo(self))
        next(usable, self._history).setFocus(Qt.FocusReason.TabFocusReason)

    def _compare(self) -> None:
        if upgrade := upgrading.available(self.desk.logbook):
            offer_upgrade(self.desk, upgrade)

    def refresh(self) -> None:
        logbook = self.desk.logbook
        self._obstacles = [] if logbook.locked else obstacles(logbook)
        self.instruct(self._instruction_words())
        self._fingerprint.setText(
            say(
                "Fingerprint {fingerprint}. Reports print it, and any change to the record gives another.",
                fingerprint=logbook.inspection.fingerprint,
            )
        )
        upgrade = upgrading.available(logbook)
        show_if(self._upgrade, upgrade is not None and upgrade.declined)
        for line in self._lines:
            line.sign.setEnabled(not self._obstacles)
        super().refresh()

    def _instruction_words(self) -> str:
        logbook = self.desk.logbook
        if signing.next_role(logbook) is None:
            return say("All three have signed. The report is no longer marked as a draft.")
        order = say("The tester signs first, then another person as checker, then the approver.")
        if logbook.locked or logbook.evaluation.verdict != Status.FAIL:
            return order
        return f"{order} {say('The machine has failed, so steps that were never begun need no paperwork.')}"
