"""The bin. Nothing in it is ever erased."""

from collections.abc import Callable, Sequence

from PySide6.QtWidgets import QWidget

from fieldkit.app.office import Office
from fieldkit.engine.text import say
from fieldkit.store import Filter, Listing
from fieldkit.store.progress import Progress
from fieldkit.ui.home.listings import PROGRESS, ListingTable
from fieldkit.ui.jobs import in_own_office
from fieldkit.ui.messages import Dialog, confirm
from fieldkit.ui.theme import em, label


def _set_binned(parent: QWidget, office: Office, listings: Sequence[Listing], binned: bool) -> None:
    """All of them or none."""

    def work(own: Office, progress: Progress) -> None:
        with own.store.transaction():
            for done, listing in enumerate(listings):
                progress(done, len(listings))
                own.set_binned(listing.id, binned)

    in_own_office(parent, office, say("Moving to the bin…") if binned else say("Restoring…"), work)


def move_to_bin(parent: QWidget, office: Office, listings: Sequence[Listing]) -> None:
    question = (
        say("Move {number} to the bin?", number=f"{listings[0].number} {listings[0].product}".strip())
        if len(listings) == 1
        else say("Move {count} inspections to the bin?", count=len(listings))
    )
    comfort = say("Nothing is erased: you can restore from the bin in the Data menu.")
    if confirm(parent, f"{question}\n{comfort}", say("Move to bin"), danger=True):
        _set_binned(parent, office, listings, True)


class BinDialog(Dialog):
    def __init__(
        self, parent: QWidget, office: Office, title_of: Callable[[str], str], has_person: Callable[[], bool]
    ) -> None:
        super().__init__(parent, say("Bin"), 62)
        self._office, self._has_person = office, has_person
        self._hint = label(role="hint")
        self.table = ListingTable(office.store.index, title_of)
        self.table.hideColumn(PROGRESS)
        self.table.setMinimumHeight(em(19))
        self.body.addWidget(self._hint)
        self.body.addWidget(self.table)
        restore = self.add_button(say("Restore"), self._restore, "primary")
        self.add_button(say("Close"), self.accept)
        self.table.selected.connect(lambda: restore.setEnabled(bool(self.table.selected_rows())))
        self.table.chosen.connect(restore.click)
        self._load()

    def _load(self) -> None:
        self.table.load(Filter(binned=True))
        self._hint.setText(
            say("Select the inspections to put back in the list.")
            if self.table.rows.count
            else say("The bin is empty.")
        )

    def _restore(self) -> None:
        if self._has_person():
            _set_binned(self, self._office, self.table.selection(), False)
            self._load()
