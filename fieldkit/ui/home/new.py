"""Starting an inspection: which standard, and whether to copy an earlier one's specification."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QListWidgetItem, QVBoxLayout, QWidget

from fieldkit.app.office import Office
from fieldkit.engine.text import Text, say
from fieldkit.store import Filter, Listing
from fieldkit.ui.controls import plain_list, row_of
from fieldkit.ui.home import listings
from fieldkit.ui.home.filters import SearchBox
from fieldkit.ui.jobs import run_job
from fieldkit.ui.messages import Dialog, tell
from fieldkit.ui.status import StatusChip
from fieldkit.ui.theme import button, em, label


class NewDialog(Dialog):
    """Once accepted, `standard` is the form's id and `like` is the earlier inspection's, if any."""

    def __init__(
        self, parent: QWidget, office: Office, title_of: Callable[[str], str], like: Listing | None
    ) -> None:
        # The catalogue touches no store, so another thread can fill it.
        self._forms, broken = run_job(
            parent, say("Reading the standards…"), lambda _: (office.forms.all(), office.forms.broken())
        )
        first = not office.store.index.count()  # so there is nothing to copy
        super().__init__(parent, say("New inspection"), 38 if first else 60)
        self.standard = ""
        self.like: str | None = None
        self._standards = plain_list(say("Standard"))
        self._standards.setMinimumHeight(min(em(15), 270))
        for form in self._forms:
            QListWidgetItem(str(form.title), self._standards)
        self._basis = label(role="hint")
        self._basis.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._basis.setFixedHeight(em(4.6))
        left = QVBoxLayout()
        left.addWidget(heading := label(say("Which standard is the machine tested to?")))
        heading.setMinimumHeight(em(2.67))
        left.addWidget(self._standards, 1)
        left.addWidget(self._basis)

        self._copy = QCheckBox(say("Start from an earlier inspection's specification"))
        self._search = SearchBox()
        self._earlier = listings.ListingTable(office.store.index, title_of)
        self._earlier.setSelectionMode(self._earlier.SelectionMode.SingleSelection)
        for column in (
            listings.STANDARD,
            listings.DATE,
            listings.PROGRESS,
            listings.VERDICT,
            listings.SIGNED,
        ):
            self._earlier.hideColumn(column)
        right = QVBoxLayout(copying := QWidget())
        right.setContentsMargins(0, 0, 0, 0)
        for each in (self._copy, self._search, self._earlier):
            right.addWidget(each)
        right.addWidget(label(say("The design values are copied. Measurements never are."), "hint"))
        both = QHBoxLayout()
        both.setSpacing(em(1.3))
        both.addLayout(left, 2)
        both.addWidget(copying, 3)
        self.body.addLayout(both)
        copying.setHidden(first)
        if broken:
            self._add_broken(broken)
        self._start = self.add_button(say("Start"), self._choose, "primary")
        self.add_cancel()

        self._earlier.load(Filter())
        self._standards.currentRowChanged.connect(self._follow)
        self._standards.doubleClicked.connect(self._start.click)
        self._copy.toggled.connect(self._follow)
        self._search.textChanged.connect(lambda text: self._earlier.load(Filter(text)))
        self._search.left_downwards.connect(self._earlier.setFocus)
        self._earlier.selected.connect(self._follow)
        self._earlier.chosen.connect(self._start.click)
        usual = like or self._earlier.rows.listing(0)
        ids = [form.id for form in self._forms]
        self._standards.setCurrentRow(ids.index(usual.standard) if usual and usual.standard in ids else 0)
        if like:
            self._copy.setChecked(True)
            self._search.setText(like.number or like.product)
            self._earlier.load(Filter(self._search.text()), like.id)
        self._follow()
        self._standards.setFocus()

    def _add_broken(self, broken: dict[Path, Text]) -> None:
        advice = say("Correct these forms, then choose “New inspection” again.")
        details = "\n\n".join([advice, *(f"{folder}\n{problems}" for folder, problems in broken.items())])
        words = label(
            say("Forms that cannot be used: {names}", names=", ".join(each.name for each in broken))
        )
        show = button(say("Show the problems"), lambda: tell(self, details, "warning"), "link")
        self.buttons.insertLayout(0, row_of(StatusChip("warning", ""), words, show), 1)

    def _follow(self) -> None:
        row = self._standards.currentRow()
        form = self._forms[row] if row >= 0 else None
        copying = self._copy.isChecked()
        self._basis.setText(str(form.basis) if form else "")
        self._search.setEnabled(copying)
        self._earlier.setEnabled(copying)
        self._start.setEnabled(form is not None and (not copying or bool(self._earlier.selected_rows())))

    def _choose(self) -> None:
        self.standard = self._forms[self._standards.currentRow()].id
        if self._copy.isChecked():
            self.like = self._earlier.selection()[0].id
        self.accept()
