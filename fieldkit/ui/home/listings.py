"""The table of inspections. It reads only the rows that are looked at, so its size costs nothing."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import (
    QAbstractTableModel,
    QItemSelectionModel,
    QModelIndex,
    QPersistentModelIndex,
    QRectF,
    Qt,
    Signal,
)
from PySide6.QtGui import QKeyEvent, QPainter
from PySide6.QtWidgets import QHeaderView, QStyledItemDelegate, QStyleOptionViewItem, QTableView

from fieldkit.engine.text import say, tr
from fieldkit.store import Filter, Listing, StorageError
from fieldkit.store.index import Index
from fieldkit.ui.controls import by_rows, tool_tip
from fieldkit.ui.status import chip_size, paint_chip, status_word
from fieldkit.ui.theme import TONES, colour, em

AnyIndex = QModelIndex | QPersistentModelIndex
NUMBER, PRODUCT, MANUFACTURER, STANDARD, DATE, PROGRESS, VERDICT, SIGNED = range(8)
_SIGNED_AS = {
    "tester": tr("signed|Signed"),
    "checker": tr("signed|Checked"),
    "approver": tr("signed|Approved"),
}
_PAGE = 100
_ONLY_THIS_ROW = QItemSelectionModel.SelectionFlag.ClearAndSelect | QItemSelectionModel.SelectionFlag.Rows
_ROOT = QModelIndex()
_DISPLAY, _TIP = Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole
_TEXT_ROLES = (_DISPLAY, Qt.ItemDataRole.AccessibleTextRole)


class ListingModel(QAbstractTableModel):
    def __init__(self, index: Index, title_of: Callable[[str], str]) -> None:
        super().__init__()
        self._index, self._title_of = index, title_of
        self.wanted = Filter()
        self.count = 0
        self._pages: dict[int, list[Listing]] = {}
        self._headers = [
            say("Record number"),
            say("Product"),
            say("Manufacturer"),
            say("Standard"),
            say("Date"),
            say("Progress"),
            say("Verdict"),
            say("Sign-off"),
        ]

    def load(self, wanted: Filter) -> None:
        count, first = self._index.count(wanted), self._index.search(wanted, limit=_PAGE)
        self.beginResetModel()
        self.wanted, self.count, self._pages = wanted, count, {0: first}
        self.endResetModel()

    def listing(self, row: int) -> Listing | None:
        """None if another program has just removed it."""
        page, place = divmod(row, _PAGE)
        if page not in self._pages:
            try:
                self._pages[page] = self._index.search(self.wanted, limit=_PAGE, offset=page * _PAGE)
            except StorageError:  # a message cannot be shown while painting; the next load gives it
                self._pages[page] = []
        return self._pages[page][place] if place < len(self._pages[page]) else None

    def read_all(self) -> None:
        """In one query, which is far quicker than page by page. Rows already shown stay as they were."""
        found = self._index.search(self.wanted)
        for start in range(0, len(found), _PAGE):
            self._pages.setdefault(start // _PAGE, found[start : start + _PAGE])

    def rows_read(self) -> dict[str, int]:
        return {
            listing.id: page * _PAGE + place
            for page, listings in self._pages.items()
            for place, listing in enumerate(listings)
        }

    def rowCount(self, parent: AnyIndex = _ROOT) -> int:
        return 0 if parent.isValid() else self.count

    def columnCount(self, parent: AnyIndex = _ROOT) -> int:
        return len(self._headers)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _DISPLAY) -> Any:
        return (
            self._headers[section] if role == _DISPLAY and orientation == Qt.Orientation.Horizontal else None
        )

    def data(self, index: AnyIndex, role: int = _DISPLAY) -> Any:
        if (role not in _TEXT_ROLES and role != _TIP) or not (listing := self.listing(index.row())):
            return None
        text = self._cell(listing, index.column())
        return tool_tip(text) if role == _TIP else text

    def _cell(self, listing: Listing, column: int) -> str:
        if column == STANDARD:
            return self._title_of(listing.standard)
        if column == PROGRESS:
            return f"{int(listing.progress * 100 + 1e-9)}%"  # down, so that 100% means all
        if column == VERDICT:
            return status_word(listing.verdict)
        if column == SIGNED:
            return _signing_word(listing.signed)
        return {
            NUMBER: listing.number,
            PRODUCT: listing.product,
            MANUFACTURER: listing.manufacturer,
            DATE: listing.date[:10],
        }[column]


def _signing_word(role: str) -> str:
    """From the last role that has signed."""
    return str(_SIGNED_AS.get(role, "—"))


class _Painted(QStyledItemDelegate):
    """The progress bar and the verdict's chip."""

    def initStyleOption(self, option: QStyleOptionViewItem, index: AnyIndex) -> None:
        super().initStyleOption(option, index)
        option.text = ""

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: AnyIndex) -> None:
        super().paint(painter, option, index)
        model = index.model()
        if not isinstance(model, ListingModel) or not (listing := model.listing(index.row())):
            return
        area = QRectF(option.rect).adjusted(8, 0, -8, 0)
        if index.column() == PROGRESS:
            _paint_progress(painter, area, listing.progress, index.data())
        elif listing.verdict in TONES:
            paint_chip(painter, area, listing.verdict, index.data())


def _paint_progress(painter: QPainter, area: QRectF, share: float, words: str) -> None:
    bar = QRectF(area.left(), area.center().y() + em(0.5), area.width(), em(0.4))
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(colour("ink"))
    painter.drawText(area.adjusted(0, 0, 0, -em(0.7)), Qt.AlignmentFlag.AlignVCenter, words)
    painter.setPen(colour("line"))
    painter.setBrush(colour("card"))
    painter.drawRoundedRect(bar, 3, 3)
    bar.setWidth(bar.width() * share)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(colour("accent"))
    painter.drawRoundedRect(bar, 3, 3)
    painter.restore()


class ListingTable(QTableView):
    chosen = Signal()  # by Enter or a double click
    selected = Signal()

    def __init__(self, index: Index, title_of: Callable[[str], str]) -> None:
        super().__init__()
        self.rows = ListingModel(index, title_of)
        self.setModel(self.rows)
        by_rows(self, say("Inspections"))
        painted = _Painted(self)
        for column in (PROGRESS, VERDICT):
            self.setItemDelegateForColumn(column, painted)
        metrics = self.fontMetrics()
        widths = {
            NUMBER: em(10.5),
            DATE: metrics.horizontalAdvance("2026-00-00") + 24,
            PROGRESS: em(5.2),
            VERDICT: chip_size(metrics, status_word("incomplete")).width() + 16,
            SIGNED: metrics.horizontalAdvance(_signing_word("approver")) + em(2),
        }
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        for column, width in widths.items():
            self.horizontalHeader().setSectionResizeMode(column, QHeaderView.ResizeMode.Fixed)
            self.setColumnWidth(column, width)
        # Sharing ours, the header would ask about every selected cell each time that it is painted.
        self.horizontalHeader().setSelectionModel(QItemSelectionModel(self.rows, self))
        self.doubleClicked.connect(self.chosen)
        self.selectionModel().selectionChanged.connect(self.selected)

    def load(self, wanted: Filter, keep: str = "") -> None:
        """The inspection `keep` is selected if it is near the top or where it was; else the first row is."""
        was_at = self.rows.rows_read().get(keep, 0)
        self.rows.load(wanted)
        self.rows.listing(was_at)
        # Not by `selectRow`, which would heed a Ctrl or Shift key that happens to be down.
        row = self.rows.index(self.rows.rows_read().get(keep, 0), 0)
        self.selectionModel().setCurrentIndex(row, _ONLY_THIS_ROW)
        self.selected.emit()

    def selected_rows(self) -> list[int]:
        # From the ranges: Qt's own list would ask the model about every cell.
        ranges = self.selectionModel().selection().toList()
        return sorted({row for each in ranges for row in range(each.top(), each.bottom() + 1)})

    def selection(self) -> list[Listing]:
        rows = self.selected_rows()
        if len(rows) > _PAGE:
            self.rows.read_all()
        return [listing for row in rows if (listing := self.rows.listing(row))]

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.chosen.emit()
        else:
            super().keyPressEvent(event)
