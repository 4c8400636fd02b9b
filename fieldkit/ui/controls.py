"""Lists, drop-downs and forms that several screens share."""

from collections.abc import Iterable, Sequence
from html import escape

from PySide6.QtCore import Qt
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


def tool_tip(text: str) -> str:
    """Qt guesses whether a tip is markup, so users' text has to be given as markup that spells it out."""
    return f"<p>{escape(text)}</p>" if text else ""


def drop_down(name: str, choices: Iterable[tuple[str, object]] = (), current: object = None) -> QComboBox:
    box = QComboBox()
    box.setAccessibleName(name)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(4)
    fill(box, choices, current)
    return box


def fill(box: QComboBox, choices: Iterable[tuple[str, object]], current: object) -> None:
    """Without signals. It shows the first choice if `current` is not among them."""
    box.blockSignals(True)
    box.clear()
    for words, value in choices:
        box.addItem(words, value)
    box.setCurrentIndex(max(0, box.findData(current)))
    box.blockSignals(False)


def word_box(earlier: Sequence[str], text: str = "", longest: int = 60) -> QComboBox:
    """For a name or a reason: it can be typed, or picked from those used before."""
    box = drop_down("", [(word, word) for word in dict.fromkeys(earlier)])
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
