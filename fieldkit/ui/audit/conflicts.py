"""Choosing between the values that two laptops gave one field."""

from functools import partial

from PySide6.QtWidgets import QHBoxLayout, QPlainTextEdit, QWidget

from fieldkit.app.audit import history, upgrading
from fieldkit.engine.catalogue import form_from
from fieldkit.engine.text import DOT, join, say
from fieldkit.store import Entry
from fieldkit.store.inspection import FORM
from fieldkit.ui.audit.pictures import Picture
from fieldkit.ui.messages import Dialog, guarded
from fieldkit.ui.theme import button, em, frame, label
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.widgets import column

_SHORT = 30  # characters


class _Choice(Dialog):
    """Accepted with nothing `chosen`, it is put off."""

    def __init__(self, desk: Desk, rivals: list[Entry], left: int) -> None:
        super().__init__(desk.window, str(history.field_name(desk.evaluation, rivals[0].path)), 44)
        self._desk = desk
        self.chosen: Entry | None = None
        words = say("Two laptops filled this in differently. Keep the right one; the history keeps both.")
        self.body.addWidget(label(words))
        cards = QHBoxLayout()
        for entry in rivals:
            cards.addWidget(self._card(entry), 1)
        self.body.addLayout(cards)
        if left:
            self.buttons.insertWidget(0, label(say("After this one: {count}", count=left), "hint"), 1)
            self.add_button(say("Skip it"), self.accept)
        self.add_button(say("Close"), self.reject).setFocus()

    def _card(self, entry: Entry) -> QWidget:
        logbook, card = self._desk.logbook, frame()
        inside = column(card, em(0.7))
        words = str(history.value_words(logbook.evaluation, entry.path, entry.value))
        if entry.path == FORM:
            changes = upgrading.consequences(logbook, form_from(logbook.store.forms.get(entry.value or "")))
            shown = entry.value == logbook.inspection.form
            effect = say("The version shown now.") if shown else say("No result would change.")
            words = str(join("\n", [words, *changes, "" if changes else effect]))
        if file := logbook.store.attachments.path(entry.value or ""):
            inside.addWidget(picture := Picture(14, 9))
            picture.show_file(file)
        if len(words) > _SHORT or entry.path == FORM:
            inside.addWidget(QPlainTextEdit(words, readOnly=True, tabChangesFocus=True))
        else:
            inside.addWidget(label(words, "title"))
        who = join(DOT, [entry.author, join(" ", [say("Laptop"), history.laptop_code(entry)])])
        inside.addWidget(
            label(str(join("\n", [who, history.moment_words(entry), entry.reason[:200]])), "hint")
        )
        inside.addStretch()
        keep = button(say("Keep this one"), partial(self._keep, entry))
        keep.setAccessibleName(say("Keep {value}", value=words[:_SHORT]))
        keep.setAutoDefault(True)
        inside.addWidget(keep)
        return card

    def _keep(self, entry: Entry) -> None:
        self.chosen = entry
        self.accept()


def choose_values(desk: Desk) -> None:
    if not desk.flush():
        return
    # The form first: it decides what the other fields mean.
    paths = sorted(desk.logbook.inspection.conflicts, key=lambda path: path != FORM)
    for done, path in enumerate(paths, 1):
        if rivals := desk.logbook.inspection.conflicts.get(path):
            dialog = _Choice(desk, rivals, len(paths) - done)
            if not dialog.ask():
                return
            if dialog.chosen:
                guarded(history.settle)(desk.logbook, dialog.chosen)
