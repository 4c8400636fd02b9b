"""What is so of the whole record, above every page."""

from collections.abc import Callable, Iterator
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QWidget

from fieldkit.app.audit import upgrading
from fieldkit.app.audit.history import entered_words
from fieldkit.app.logbook import Altered
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.text import say
from fieldkit.ui.messages import guarded, tell
from fieldkit.ui.theme import button, em, frame, label
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.parts import Part
from fieldkit.ui.wizard.widgets import column

Notice = tuple[str, str, str, Callable[[], object]]
"""A tone, the words, a button's words and what it does."""


class RecordNotices(Part):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._layout = column(self, spacing=0.2)
        self._banners: list[QWidget] = []
        self._seen: tuple[Evaluation, int] | None = None
        self.want(False)

    def refresh(self) -> None:
        # An entry can only settle a conflict. All else here comes with a reload, and so a new evaluation.
        evaluation = self.desk.evaluation
        if (seen := (evaluation, len(evaluation.record.held))) == self._seen:
            return
        self._seen = seen
        for banner in self._banners:
            banner.hide()
            banner.deleteLater()
        self._banners = [self._banner(*notice) for notice in self._notices()]
        self.want(bool(self._banners))

    def _banner(self, tone: str, words: str, action: str, act: Callable[[], object]) -> QWidget:
        banner, go = frame("banner", tone), button(action, guarded(act), "link")
        go.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        line = QHBoxLayout(banner)
        line.setContentsMargins(em(0.6), 0, em(0.3), 0)
        line.addWidget(label(words), 1)
        line.addWidget(go)
        self._layout.addWidget(banner)
        banner.show()
        return banner

    def _notices(self) -> Iterator[Notice]:
        inspection = self.desk.logbook.inspection
        if self.desk.logbook.is_altered:
            yield "fail", str(Altered()), say("Show…"), self._check
        if inspection.binned:
            yield "warning", say("This inspection is in the bin."), say("Restore"), self._restore
        if inspection.locked:
            words = say("Revision {number} is signed and locked.", number=inspection.revision.number)
            yield "", words, say("Amend…"), self._amend
        if inspection.locked and self.desk.drafts:
            words = say(
                "Text typed here was not entered before signing. It comes back when the record is amended."
            )
            yield "warning", words, say("Show…"), self._show_drafts
        if inspection.rivals:
            words = say(
                "Another laptop signed different contents as this revision. Amend it to join the two."
            )
            yield "fail", words, say("Show…"), self._show_late
        elif inspection.late:
            words = say(
                "Entries that came after signing: {count}. They count only once the record is amended.",
                count=len(inspection.late),
            )
            yield "warning", words, say("Show…"), self._show_late
        if inspection.conflicts:
            words = say(
                "Fields that two laptops filled in differently: {count}.", count=len(inspection.conflicts)
            )
            yield "fail", words, say("Choose…"), self._choose
        if strays := self.desk.evaluation.record.strays:
            words = say(
                "Entries kept from another version of the form, and not judged: {count}.", count=len(strays)
            )
            yield "incomplete", words, say("Show…"), self._show_strays
        if (upgrade := upgrading.available(self.desk.logbook)) and not upgrade.declined:
            newer = say("A newer version of this form is available.")
            words = newer if upgrade.newer else say("This laptop has a different version of this form.")
            yield "incomplete", words, say("Compare…"), partial(self._upgrade, upgrade)

    def _check(self) -> None:
        from fieldkit.ui.shell.backups import check_records

        check_records(self.desk.window, self.desk.logbook.office.folder)

    def _restore(self) -> None:
        self.desk.logbook.office.set_binned(self.desk.logbook.id, False)
        self.desk.catch_up()

    def _show_drafts(self) -> None:
        tell(self.desk.window, str(entered_words(self.desk.evaluation, self.desk.drafts)))

    def _amend(self) -> None:
        from fieldkit.ui.audit.revisions import amend

        amend(self.desk)

    def _show_late(self) -> None:
        from fieldkit.ui.audit.history import show_entries

        title = say("Entries that the signatures do not cover")
        show_entries(self.desk, title, self.desk.logbook.inspection.late)

    def _show_strays(self) -> None:
        from fieldkit.ui.audit.history import show_entries

        strays = self.desk.evaluation.record.strays
        entries = [each for each in self.desk.logbook.inspection.revision.entries if each.path in strays]
        show_entries(self.desk, say("Entries from another version of the form"), entries)

    def _choose(self) -> None:
        from fieldkit.ui.audit.conflicts import choose_values

        choose_values(self.desk)

    def _upgrade(self, upgrade: upgrading.Upgrade) -> None:
        from fieldkit.ui.audit.upgrading import offer_upgrade

        offer_upgrade(self.desk, upgrade)
        self._seen = None
        self.desk.changed.emit()
