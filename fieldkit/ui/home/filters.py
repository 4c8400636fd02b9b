"""The search box and the filters above the list of inspections."""

from collections.abc import Callable
from datetime import date, timedelta

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QComboBox, QLineEdit, QWidget

from fieldkit.engine.errors import UserError
from fieldkit.engine.text import say, tr
from fieldkit.store import Filter
from fieldkit.store.index import Index
from fieldkit.ui.controls import Fields, drop_down, fill, row_of
from fieldkit.ui.messages import Dialog
from fieldkit.ui.status import status_word
from fieldkit.ui.theme import em, label

_OTHER_DATES = "?"


class SearchBox(QLineEdit):
    left_downwards = Signal()

    def __init__(self, hint: str) -> None:
        super().__init__(placeholderText=hint, clearButtonEnabled=True)
        self.setAccessibleName(say("Search"))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Down:
            self.left_downwards.emit()
        elif event.key() == Qt.Key.Key_Escape and self.text():
            self.clear()
        else:
            super().keyPressEvent(event)


def _periods(today: date) -> list[tuple[str, str]]:
    """Each as "first/last"."""
    return [
        (say("Any date"), "/"),
        (say("Last 30 days"), f"{today - timedelta(days=29)}/{today}"),
        (say("This year"), f"{today.year}-01-01/{today.year}-12-31"),
        (say("Last year"), f"{today.year - 1}-01-01/{today.year - 1}-12-31"),
        (say("Other dates…"), _OTHER_DATES),
    ]


class PeriodDialog(Dialog):
    def __init__(self, parent: QWidget, period: str) -> None:
        super().__init__(parent, say("Filter by date"), 24)
        self.period = period
        self._boxes = [QLineEdit(day, placeholderText=str(date.today())) for day in period.split("/")]
        fields = Fields()
        fields.add(say("date|From"), self._boxes[0])
        fields.add(say("date|To"), self._boxes[1])
        self.body.addLayout(fields)
        self.body.addWidget(label(say("Both days are included. Either may be left blank."), "hint"))
        self.add_button(say("OK"), self._read, "primary")
        self.add_cancel()

    def _read(self) -> None:
        from fieldkit.engine.moments import read_date

        first, last = (str(read_date(box.text())) if box.text().strip() else "" for box in self._boxes)
        if first and last and last < first:
            raise UserError(tr("The last day is before the first. Check both dates."))
        self.period = f"{first}/{last}"
        self.accept()


class FilterBar(QWidget):
    changed = Signal()

    def __init__(self, index: Index, title_of: Callable[[str], str]) -> None:
        super().__init__()
        self._index, self._title_of = index, title_of
        self._period = "/"
        self.search = SearchBox(say("Search number, product, manufacturer…"))
        self._dates = drop_down(say("Date"), _periods(date.today()))
        verdicts = [(status_word(each), each) for each in ("pass", "fail", "incomplete")]
        self._boxes = {
            "standard": drop_down(say("Standard"), [(say("All standards"), "")]),
            "manufacturer": drop_down(say("Manufacturer"), [(say("All manufacturers"), "")]),
            "inspector": drop_down(say("Inspector"), [(say("All inspectors"), "")]),
            "verdict": drop_down(say("Verdict"), [(say("All verdicts"), ""), *verdicts]),
        }
        row = row_of(self.search, self._dates, *self._boxes.values())
        row.setContentsMargins(0, 0, 0, 0)
        row.setStretch(0, 3)
        self.setLayout(row)
        for box in (self._dates, *self._boxes.values()):
            row.setStretchFactor(box, 1)
            box.setMinimumWidth(max(em(8), box.fontMetrics().horizontalAdvance(box.itemText(0)) + 56))
        self.search.textChanged.connect(self.changed)
        self._dates.activated.connect(self._choose_period)
        for box in self._boxes.values():
            box.currentIndexChanged.connect(self.changed)

    def wanted(self) -> Filter:
        since, until = self._period.split("/")
        chosen = {name: box.currentData() for name, box in self._boxes.items()}
        return Filter(self.search.text(), since, until, **chosen)

    def clear(self) -> None:
        self.blockSignals(True)
        self.search.clear()
        self._show_period("/")
        for box in self._boxes.values():
            box.setCurrentIndex(0)
        self.blockSignals(False)
        self.changed.emit()

    def load_choices(self) -> None:
        for name in ("standard", "manufacturer", "inspector"):
            box = self._boxes[name]
            current = box.currentData()
            values = sorted({*self._index.choices(name), current} - {""})
            choices = [(self._title_of(value) if name == "standard" else value, value) for value in values]
            fill(box, [(box.itemText(0), ""), *choices], current)
            _widen_list(box)

    def _choose_period(self) -> None:
        period = self._dates.currentData()
        if period == _OTHER_DATES:
            dialog = PeriodDialog(self, self._period)
            period = dialog.period if dialog.ask() else self._period
        self._show_period(period)
        self.changed.emit()

    def _show_period(self, period: str) -> None:
        self._period = period
        periods = _periods(date.today())
        if period not in [value for _, value in periods]:
            periods.insert(-1, (period.replace("/", " ~ "), period))
        fill(self._dates, periods, period)
        _widen_list(self._dates)


def _widen_list(box: QComboBox) -> None:
    longest = max((box.itemText(at) for at in range(box.count())), key=len)
    box.view().setMinimumWidth(min(em(30), box.fontMetrics().horizontalAdvance(longest) + em(4)))
