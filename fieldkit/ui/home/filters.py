"""The search box and the filters above the list of inspections."""

from collections.abc import Callable
from contextlib import suppress
from datetime import date, timedelta
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent
from PySide6.QtWidgets import QLineEdit, QWidget

from fieldkit.engine.errors import UserError
from fieldkit.engine.text import say, tr
from fieldkit.store import Filter, StorageError
from fieldkit.store.index import Index
from fieldkit.ui.controls import Choices, DropDown, Fields, row_of
from fieldkit.ui.messages import Dialog
from fieldkit.ui.status import status_word
from fieldkit.ui.theme import em, label

_OTHER_DATES = "?"


class SearchBox(QLineEdit):
    left_downwards = Signal()

    def __init__(self) -> None:
        super().__init__(
            placeholderText=say("Search number, product, manufacturer…"), clearButtonEnabled=True
        )
        self.setAccessibleName(say("Search"))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Down:
            self.left_downwards.emit()
        elif event.key() == Qt.Key.Key_Escape and self.text():
            self.clear()
        else:
            super().keyPressEvent(event)


class PeriodDialog(Dialog):
    def __init__(self, parent: QWidget, period: str) -> None:
        super().__init__(parent, say("Filter by date"), 24)
        self.period = period
        self._boxes = [
            QLineEdit(day, placeholderText=str(date.today())) for day in (period or "/").split("/")
        ]
        fields = Fields()
        fields.add(say("date|From"), self._boxes[0])
        fields.add(say("date|To"), self._boxes[1])
        self.body.addLayout(fields)
        self.body.addWidget(label(say("Both days are included. Either may be left blank."), "hint"))
        self.add_button(say("OK"), self._read, "primary")
        self.add_cancel()

    def _read(self) -> None:
        from fieldkit.engine.values.moments import read_date

        first, last = (str(read_date(box.text())) if box.text().strip() else "" for box in self._boxes)
        if first and last and last < first:
            raise UserError(tr("The last day is before the first. Check both dates."))
        self.period = f"{first}/{last}" if first or last else ""
        self.accept()


class _FilterBox(DropDown):
    """It asks for its choices when it is used: they are then never stale, and cost nothing at launch."""

    def __init__(self, name: str, anything: str, choices: Callable[[], Choices]) -> None:
        super().__init__(name, [(anything, "")])
        self._anything, self._choices = anything, choices
        self.setMinimumWidth(max(em(8), self.fontMetrics().horizontalAdvance(anything) + 56))

    def offer(self, current: str) -> None:
        self.fill([(self._anything, ""), *self._choices()], current)

    def focusInEvent(self, event: QFocusEvent) -> None:
        if event.reason() != Qt.FocusReason.PopupFocusReason:
            self._renew()
        super().focusInEvent(event)

    def showPopup(self) -> None:
        self._renew()
        super().showPopup()

    def _renew(self) -> None:
        with suppress(StorageError):  # the next search says so
            self.offer(self.currentData())


class FilterBar(QWidget):
    changed = Signal()

    def __init__(self, index: Index, title_of: Callable[[str], str]) -> None:
        super().__init__()
        self._index = index
        self._period = ""
        self.search = SearchBox()
        self._dates = _FilterBox(say("Date"), say("Any date"), self._periods)
        self._boxes = {
            "standard": _FilterBox(
                say("Standard"), say("All standards"), partial(self._in_use, "standard", title_of)
            ),
            "manufacturer": _FilterBox(
                say("Manufacturer"), say("All manufacturers"), partial(self._in_use, "manufacturer")
            ),
            "inspector": _FilterBox(
                say("Inspector"), say("All inspectors"), partial(self._in_use, "inspector")
            ),
            "verdict": _FilterBox(say("Verdict"), say("All verdicts"), _verdicts),
        }
        row = row_of(self.search, self._dates, *self._boxes.values())
        row.setContentsMargins(0, 0, 0, 0)
        for at in range(row.count()):
            row.setStretch(at, 1 if at else 3)
        self.setLayout(row)
        self.search.textChanged.connect(self.changed)
        self._dates.activated.connect(self._choose_period)
        for box in self._boxes.values():
            box.currentIndexChanged.connect(self.changed)

    def wanted(self) -> Filter:
        since, _, until = self._period.partition("/")
        chosen = {name: box.currentData() for name, box in self._boxes.items()}
        return Filter(self.search.text(), since, until, **chosen)

    def clear(self) -> None:
        self.blockSignals(True)
        self.search.clear()
        self._period = ""
        for box in (self._dates, *self._boxes.values()):
            box.setCurrentIndex(0)
        self.blockSignals(False)
        self.changed.emit()

    def _in_use(self, name: str, words_of: Callable[[str], str] = str) -> Choices:
        values = sorted({*self._index.choices(name), self._boxes[name].currentData()} - {""})
        return [(words_of(value), value) for value in values]

    def _periods(self) -> Choices:
        """Each as "first/last"."""
        today = date.today()
        periods = [
            (say("Last 30 days"), f"{today - timedelta(days=29)}/{today}"),
            (say("This year"), f"{today.year}-01-01/{today.year}-12-31"),
            (say("Last year"), f"{today.year - 1}-01-01/{today.year - 1}-12-31"),
        ]
        if self._period and self._period not in [value for _, value in periods]:
            periods.append((self._period.replace("/", " ~ "), self._period))
        return [*periods, (say("Other dates…"), _OTHER_DATES)]

    def _choose_period(self) -> None:
        if (period := self._dates.currentData()) != _OTHER_DATES:
            self._period = period
        elif (dialog := PeriodDialog(self, self._period)).ask():
            self._period = dialog.period
        self._dates.offer(self._period)
        self.changed.emit()


def _verdicts() -> Choices:
    return [(status_word(each), each) for each in ("pass", "fail", "incomplete")]
