"""Lists, drop-downs and forms that several screens share."""

from collections.abc import Iterable, Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import (
    QAbstractItemView,
    QComboBox,
    QFormLayout,
    QHBoxLayout,
    QListWidget,
    QTableView,
    QWidget,
)

from fieldkit.ui.theme import em, label

Choices = Iterable[tuple[str, object]]


def tool_tip(text: str) -> str:
    """Qt guesses whether a tip is markup, so users' text has to be given as markup that spells it out."""
    from html import escape

    return f"<p>{escape(text)}</p>" if text else ""


class DropDown(QComboBox):
    """Each choice is its words and its value. The wheel never changes it."""

    def __init__(self, name: str, choices: Choices = (), current: object = None) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(4)
        self.fill(choices, current)

    def fill(self, choices: Choices, current: object) -> None:
        """Without signals. It shows the first choice if `current` is not among them."""
        self.blockSignals(True)
        self.clear()
        for words, value in choices:
            self.addItem(words, value)
        self.setCurrentIndex(max(0, self.findData(current)))
        self.blockSignals(False)

    def showPopup(self) -> None:
        """The list is as wide as its longest choice, however narrow the box."""
        widths = (self.fontMetrics().horizontalAdvance(self.itemText(at)) for at in range(self.count()))
        self.view().setMinimumWidth(min(em(40), max(widths, default=0) + em(4)))
        super().showPopup()
        if self.currentIndex() < 0:  # Enter would take the first, which Qt leaves unmarked
            self.view().setCurrentIndex(self.model().index(0, 0))

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # so the page scrolls instead


def word_box(earlier: Sequence[str], text: str = "", longest: int = 60) -> QComboBox:
    """For a name or a reason: it can be typed, or picked from those used before."""
    box = DropDown("", [(word, word) for word in dict.fromkeys(earlier)])
    box.setEditable(True)
    box.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
    box.setCompleter(None)  # type: ignore[arg-type]  # it would turn 张三 into 张三丰
    if line := box.lineEdit():
        line.setMaxLength(longest)
    box.setEditText(text)
    return box


def plain_list(name: str) -> QListWidget:
    made = QListWidget()
    made.setAccessibleName(name)
    made.setWordWrap(True)
    made.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    return made


def by_rows(table: QTableView, name: str) -> None:
    """Whole rows are selected, each tall enough for two lines, and Tab leaves the table."""
    table.setAccessibleName(name)
    table.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
    table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
    table.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
    table.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    table.setTabKeyNavigation(False)
    table.setShowGrid(False)
    table.setAlternatingRowColors(True)
    table.verticalHeader().hide()
    table.verticalHeader().setDefaultSectionSize(em(3.3))
    header = table.horizontalHeader()
    header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
    header.setSectionsClickable(False)
    header.setHighlightSections(False)


def row_of(*widgets: QWidget | None) -> QHBoxLayout:
    """None is a stretch."""
    row = QHBoxLayout()
    row.setSpacing(em(0.5))
    for widget in widgets:
        if widget is None:
            row.addStretch()
        else:
            row.addWidget(widget)
    return row


class Fields(QFormLayout):
    def __init__(self) -> None:
        super().__init__()
        self.setHorizontalSpacing(em(1))
        self.setVerticalSpacing(em(0.5))
        self.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)

    def add(self, name: str, control: QWidget) -> None:
        caption = label(name)
        caption.setWordWrap(False)
        caption.setMinimumHeight(em(2.3))
        control.setAccessibleName(name)
        self.addRow(caption, control)
