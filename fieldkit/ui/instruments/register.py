"""The instrument register."""

from collections.abc import Callable
from dataclasses import replace
from datetime import date, timedelta

from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem, QWidget

from fieldkit.app.office import Office
from fieldkit.engine.errors import UserError
from fieldkit.engine.instruments import QUANTITIES
from fieldkit.engine.text import say
from fieldkit.engine.values.moments import read_date
from fieldkit.store import Instrument
from fieldkit.ui.controls import by_rows, row_of, tool_tip
from fieldkit.ui.instruments.editor import InstrumentEditor, captions
from fieldkit.ui.messages import Dialog, confirm, guarded
from fieldkit.ui.status import StatusChip
from fieldkit.ui.theme import button, em, label

_SOON = timedelta(days=30)
_COLUMNS = ("name", "model", "number", "measures", "range", "accuracy", "certificate", "expires")


def calibration(instrument: Instrument, today: date) -> tuple[str, str]:
    """A status and its words. A certificate holds through its last day."""
    try:
        expires = read_date(instrument.expires)
    except UserError:
        return "incomplete", say("No date")
    if expires < today:
        return "fail", say("Expired")
    return ("warning", say("Due soon")) if expires - today <= _SOON else ("pass", say("In date"))


class InstrumentsDialog(Dialog):
    def __init__(self, parent: QWidget, office: Office, has_person: Callable[[], bool]) -> None:
        super().__init__(parent, say("Instrument register"), 76)
        self._office, self._has_person = office, has_person
        self._instruments: list[Instrument] = []
        self.table = QTableWidget(0, len(_COLUMNS) + 1)
        by_rows(self.table, say("Instrument register"))
        self.table.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        self.table.setHorizontalHeaderLabels([*(captions()[key] for key in _COLUMNS), say("Calibration")])
        self.table.setMinimumHeight(em(19))
        header = self.table.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        for column, width in ((0, em(8.5)), (len(_COLUMNS) - 1, em(6.6)), (len(_COLUMNS), em(8))):
            header.setSectionResizeMode(column, QHeaderView.ResizeMode.Fixed)
            header.resizeSection(column, width)
        self._hint = label(role="hint")
        self.body.addWidget(self._hint)
        self.body.addWidget(self.table)
        add = button(say("Add…"), guarded(lambda: self._edit(Instrument(""))), "primary")
        self._for_one = [
            button(say("Edit…"), guarded(lambda: self._edit(self._current()))),
            button(say("Add a similar one…"), guarded(self._add_similar)),
            button(say("Remove"), guarded(self._remove), "danger"),
        ]
        actions = [add, *self._for_one, button(say("Import…"), guarded(self._import))]
        self.buttons.insertLayout(0, row_of(*actions))
        for each in actions:
            each.setAutoDefault(True)
        self.add_button(say("Close"), self.accept)
        self._for_one[0].setDefault(True)  # Enter on a row edits it
        self.table.doubleClicked.connect(self._for_one[0].click)
        self._load()
        (self.table if self._instruments else add).setFocus()

    def _load(self, keep: str = "") -> None:
        self._instruments = self._office.store.instruments.all()
        self.table.setRowCount(0)
        self.table.setRowCount(len(self._instruments))
        for row, instrument in enumerate(self._instruments):
            measures = QUANTITIES.get(instrument.measures) or instrument.measures or say("Several quantities")
            shown = replace(instrument, measures=str(measures))
            for column, key in enumerate(_COLUMNS):
                item = QTableWidgetItem(getattr(shown, key))
                item.setToolTip(tool_tip(item.text()))
                self.table.setItem(row, column, item)
            self.table.setCellWidget(row, len(_COLUMNS), cell := QWidget())
            cell.setLayout(chip := row_of(StatusChip(*calibration(instrument, date.today())), None))
            chip.setContentsMargins(0, 0, 0, 0)
        ids = [instrument.id for instrument in self._instruments]
        self.table.setCurrentCell(ids.index(keep) if keep in ids else 0, 0)
        for each in self._for_one:
            each.setEnabled(bool(ids))
        self._hint.setText(
            say("An inspection keeps each instrument as it was on the day, so changes here alter no record.")
            if ids
            else say(
                "There are no instruments yet. Add them one by one, or import your list from Excel or WPS."
            )
        )

    def _current(self) -> Instrument:
        return self._instruments[self.table.currentRow()]

    def _edit(self, instrument: Instrument) -> None:
        if self._has_person() and (editor := InstrumentEditor(self, self._office, instrument)).ask():
            self._load(editor.instrument.id)

    def _add_similar(self) -> None:
        self._edit(replace(self._current(), id="", number="", certificate="", calibrated="", expires=""))

    def _remove(self) -> None:
        instrument = self._current()
        question = say(
            "Remove {name} from the register? Inspections that used it keep its details.",
            name=f"{instrument.name} {instrument.number}".strip(),
        )
        if self._has_person() and confirm(self, question, say("Remove"), danger=True):
            self._office.store.instruments.remove(instrument.id, author=self._office.author)
            self._load()

    def _import(self) -> None:
        from fieldkit.ui.exchange.instruments import import_instruments

        if self._has_person() and import_instruments(self, self._office):
            self._load()
