"""The home screen: every inspection, and the way to a new one."""

from collections.abc import Callable, Mapping
from functools import cached_property

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction, QPaintEvent
from PySide6.QtWidgets import QApplication, QLabel, QPushButton, QStackedWidget, QVBoxLayout, QWidget

from fieldkit.engine.text import say
from fieldkit.store import Filter
from fieldkit.store.index import Index
from fieldkit.ui.controls import row_of
from fieldkit.ui.home.filters import FilterBar
from fieldkit.ui.home.listings import ListingTable
from fieldkit.ui.messages import guarded
from fieldkit.ui.theme import button, em, frame, label

_FOR_ONE = ("open", "like")
_FOR_ANY = ("export", "bin")


class Home(QWidget):
    """Its buttons trigger the menus' actions, given by name."""

    painted = Signal()

    def __init__(
        self, parent: QWidget, index: Index, title_of: Callable[[str], str], actions: Mapping[str, QAction]
    ) -> None:
        super().__init__(parent)
        self._index, self._actions = index, actions
        self.filters = FilterBar(index, title_of)
        self.table = ListingTable(index, title_of)
        self._count = label(role="hint")
        self._count.setWordWrap(False)
        self._middle = QStackedWidget()
        self._middle.addWidget(self.table)
        title = label(say("Inspections"), "title")
        title.setWordWrap(False)
        self._below = QWidget()
        below = row_of(self._count, None, *map(self._button, _FOR_ONE + _FOR_ANY))
        below.setContentsMargins(0, 0, 0, 0)
        self._below.setLayout(below)

        whole = QVBoxLayout(self)
        whole.setContentsMargins(20, 14, 20, 14)
        whole.setSpacing(em(0.7))
        others = map(self._button, ("import", "sheets", "register"))
        whole.addLayout(row_of(title, None, self._button("new", "primary"), *others))
        whole.addWidget(self.filters)
        whole.addWidget(self._middle, 1)
        whole.addWidget(self._below)

        self.filters.changed.connect(lambda: guarded(self._load)())
        self.filters.search.left_downwards.connect(self._enter_table)
        self.filters.search.returnPressed.connect(actions["open"].trigger)
        self.table.chosen.connect(actions["open"].trigger)
        self.table.selected.connect(self._follow_selection)
        self.table.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.table.addActions([actions[name] for name in _FOR_ONE + _FOR_ANY])
        self._load()

    def _button(self, name: str, role: str = "") -> QPushButton:
        action = self._actions[name]
        made = button(action.text(), action.trigger, role)
        made.setAutoDefault(True)  # so that Enter presses it
        made.setToolTip(action.shortcut().toString())
        action.enabledChanged.connect(made.setEnabled)
        return made

    def _enter_table(self) -> None:
        if self.table.isVisible():  # a hidden one would take the keyboard when a later search shows it
            self.table.setFocus()

    def reload(self, keep: str = "") -> None:
        """After the data has changed. `keep` is the inspection to leave selected."""
        if not keep and (current := self.table.rows.listing(max(0, self.table.currentIndex().row()))):
            keep = current.id
        self._load(keep)

    def _load(self, keep: str = "") -> None:
        wanted = self.filters.wanted()
        self.table.load(wanted, keep)
        found = self.table.rows.count
        empty = not found and (wanted == Filter() or not self._index.count())
        self._middle.setCurrentWidget(self._welcome if empty else self.table if found else self._no_match)
        for each in (self.filters, self._below):
            if each.isHidden() != empty:
                each.setHidden(empty)

    @cached_property
    def _welcome(self) -> QWidget:
        first = self._button("new", "primary")
        words = say(
            "Choose a standard and fieldkit leads you through the test, step by step. "
            "Every entry is saved as you make it, and no network is needed."
        )
        notice = self._notice(
            say("Welcome to fieldkit"), words, first, *map(self._button, ("import", "guide"))
        )
        notice.setFocusProxy(first)
        return notice

    @cached_property
    def _no_match(self) -> QWidget:
        return self._notice(
            say("No inspection matches"),
            say("Try fewer words, or clear the search and the filters."),
            button(say("Clear search and filters"), self.filters.clear),
        )

    def _notice(self, title: str, text: str, *buttons: QPushButton) -> QWidget:
        card, picture = frame(), QLabel()
        picture.setPixmap(QApplication.windowIcon().pixmap(em(6)))
        column = QVBoxLayout(card)
        column.setSpacing(em(1))
        column.setContentsMargins(em(8), 0, em(8), 0)
        column.addStretch()
        for each in (picture, label(title, "title"), label(text, "hint")):
            each.setAlignment(Qt.AlignmentFlag.AlignCenter)
            column.addWidget(each)
        column.addLayout(row_of(None, *buttons, None))
        column.addStretch()
        self._middle.addWidget(card)
        return card

    def _follow_selection(self) -> None:
        found, selected = self.table.rows.count, len(self.table.selected_rows())
        self._count.setText(
            say("{selected} of {count} selected", selected=selected, count=found)
            if selected > 1
            else say("Inspections: {count}", count=found)
        )
        for name in _FOR_ONE + _FOR_ANY:
            self._actions[name].setEnabled(selected == 1 if name in _FOR_ONE else selected > 0)

    def paintEvent(self, event: QPaintEvent) -> None:
        self.painted.emit()

    def take_focus(self) -> None:
        (self._welcome if self.filters.isHidden() else self.filters.search).setFocus()
        self.filters.search.selectAll()
