"""The pieces that pages are built from. A part draws itself from the record whenever anything has changed."""

from typing import TypeVar

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QMenu, QWidget

from fieldkit.engine.definition.fields import Place
from fieldkit.engine.definition.form import Block
from fieldkit.engine.judging.pages import Page, places_of
from fieldkit.engine.record import presets
from fieldkit.engine.text import say
from fieldkit.ui.messages import guarded
from fieldkit.ui.theme import em, frame, label
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.pasting import copied_cells
from fieldkit.ui.wizard.widgets import column, show_words

P = TypeVar("P", bound="Part")
_RESHAPING = {QEvent.Type.Show, QEvent.Type.Resize, QEvent.Type.LayoutRequest}


class Part(QWidget):
    """`parts` are those inside it, in the order that Enter goes through them."""

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self.desk = desk
        self.parts: list[Part] = []
        self.wanted = True

    def adopt(self, part: P) -> P:
        part.setParent(self)
        self.parts.append(part)
        return part

    def discard(self, part: "Part") -> None:
        self.parts.remove(part)
        part.hide()
        part.deleteLater()

    def want(self, wanted: bool) -> bool:
        """Hide it while it does not apply."""
        if wanted != self.wanted:
            self.wanted = wanted
            self.setVisible(wanted)
        return wanted

    def refresh(self) -> None:
        """Runs after every entry, so it must be quick and must not disturb what is being typed."""
        for part in self.parts:
            part.refresh()

    def walk(self) -> list["Part"]:
        found, waiting = [], [self]
        while waiting:
            if (part := waiting.pop()).wanted:
                found.append(part)
                waiting += part.parts[::-1]
        return found

    def editors(self) -> list["Editor"]:
        return [part for part in self.walk() if isinstance(part, Editor)]

    def reveal(self, place: Place) -> None:
        """Bring a field's editor into being, as by turning to its card."""
        for part in self.parts:
            part.reveal(place)

    def resume(self) -> bool:
        """The page is opening. True if work goes on here, and it has taken the focus."""
        return False

    def move_on(self, editor: "Editor") -> bool:
        """Enter was pressed in an editor inside it. True if it has dealt with the focus itself."""
        return False

    def paste(self, editor: "Editor", rows: list[list[str]]) -> bool:
        """Spreadsheet cells were pasted into an editor inside it. True if it has taken them."""
        return False

    def commit(self) -> None:
        """Enter whatever is still being typed."""
        for part in list(self.parts):
            part.commit()


class Editor(Part):
    """One field. Give its control the focus with `setFocusProxy`, and offer `handle_key` its keys."""

    def __init__(self, desk: Desk, place: Place) -> None:
        super().__init__(desk)
        self.place = place
        self.declared: Place | None = None  # wording that it is checked against
        self.setAccessibleName(str(desk.evaluation.name(place)))
        desk.backlog.count()

    def turn_to(self, place: Place) -> None:
        """To the same field of another row, which is quicker than building an editor. Commit it first."""
        self.place = place
        self.setAccessibleName(str(self.desk.evaluation.name(place)))

    def take_focus(self) -> None:
        """What is typed next replaces what it holds."""
        self.setFocus(Qt.FocusReason.TabFocusReason)

    def hand_on(self, step: int = 1) -> None:
        self.desk.moved.emit(self, step)

    def handle_key(self, event: QKeyEvent) -> bool:
        """The keys that every editor shares."""
        key = event.key()
        if key in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Down):
            self.hand_on(-1 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1)
        elif key == Qt.Key.Key_Up:
            self.hand_on(-1)
        elif key == Qt.Key.Key_D and event.modifiers() == Qt.KeyboardModifier.ControlModifier:
            self._ditto()
        elif key == Qt.Key.Key_F4:
            self.show_history()
        elif event.matches(QKeySequence.StandardKey.Paste) and (rows := copied_cells()):
            self.desk.pasted.emit(self, rows)
        else:
            return False
        return True

    def _ditto(self) -> None:
        """Take the declared wording, or what the row before has. Never for a measurement."""
        source = self.declared or self._above()
        text = self.desk.text(source) if source else ""
        self.commit()
        if text and self.desk.enter({self.place: text}):
            self.hand_on()

    @property
    def is_preset(self) -> bool:
        """A choice that the form made, such as a row's handle. A reading's first digit must not change it."""
        return bool(self.place.field.choices) and presets(self.place) == {
            self.place.path: self.desk.text(self.place)
        }

    def _above(self) -> Place | None:
        field, row = self.place.field, self.place.parent
        if not (row and row.parent and row.is_row and (field.paperwork or field.kind == "text")):
            return None
        earlier = self.desk.evaluation.rows(row.parent)[: self.desk.evaluation.number(row) - 1]
        return earlier[-1][self.place.key] if earlier and field.kind != "signature" else None

    def show_history(self) -> None:
        from fieldkit.ui.audit.history import show_history

        self.commit()
        guarded(show_history)(self.desk, self.place)

    def open_menu(self, event: QContextMenuEvent, menu: QMenu) -> None:
        menu.addAction(say("History of this field") + "\tF4", self.show_history)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.popup(event.globalPos())

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = QMenu(self)
        clear = menu.addAction(say("Clear this field"), lambda: self.desk.enter({self.place: None}))
        clear.setEnabled(not self.desk.locked)
        self.open_menu(event, menu)


class Card(Part):
    """A white card with an optional heading. Add to `body`, and `put` the parts.

    No layout joins it to the page, so a change inside lays out the page only if the card's height changes.
    """

    def __init__(self, desk: Desk, title: object = "") -> None:
        super().__init__(desk)
        self.card = frame()
        self.card.setParent(self)
        self.body = column(self.card, em(0.7))
        if str(title):
            self.body.addWidget(label(str(title), "heading"))

    def put(self, part: P) -> P:
        self.body.addWidget(self.adopt(part))
        return part

    def event(self, event: QEvent) -> bool:
        if event.type() in _RESHAPING:
            self._fit()
        return super().event(event)

    def _fit(self) -> None:
        width, body = self.width(), self.body
        height = (
            body.totalHeightForWidth(width) if body.hasHeightForWidth() else body.totalSizeHint().height()
        )
        self.card.resize(width, height)
        self.setFixedHeight(height)


class BlockView(Card):
    """One block of a step. `places` are its fields."""

    LINES = 1  # of the screen that it takes, besides those of its editors

    def __init__(self, desk: Desk, page: Page, block: Block) -> None:
        super().__init__(desk, block.title)
        desk.backlog.count(self.LINES)
        self.page, self.block = page, block
        self.places = places_of(desk.evaluation, page, block)
        self._instruction = label(role="" if block.kind == "note" else "hint")
        self.body.addWidget(self._instruction)

    def refresh(self) -> None:
        show_words(self._instruction, self.desk.evaluation.fill(self.block.say, self.page.scope))
        super().refresh()
