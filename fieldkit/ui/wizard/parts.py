"""The pieces that pages are built from. A part draws itself from the record whenever anything has changed."""

from collections.abc import Sequence
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QKeySequence, QResizeEvent
from PySide6.QtWidgets import QApplication, QGridLayout, QLabel, QMenu, QVBoxLayout, QWidget

from fieldkit.engine.fields import Place
from fieldkit.engine.form import Block
from fieldkit.engine.pages import Page, places_of
from fieldkit.engine.record import presets
from fieldkit.engine.text import COLON, join, say
from fieldkit.engine.traces import shown_term
from fieldkit.ui.messages import guarded
from fieldkit.ui.theme import em, frame, label, restyle, target
from fieldkit.ui.wizard.desk import Desk

P = TypeVar("P", bound="Part")


def show_words(shown: QLabel, words: object) -> None:
    """A label that takes no room while it has nothing to say."""
    shown.setText(str(words))
    show_if(shown, bool(shown.text()))


def embolden(words: QLabel) -> QLabel:
    font = words.font()
    font.setBold(True)
    words.setFont(font)
    return words


def show_if(widget: QWidget, wanted: bool) -> None:
    """Safe before the widget has a parent, when showing it would open a window."""
    if not wanted:
        widget.hide()
    elif widget.isHidden() and widget.parentWidget():
        widget.show()


class Changing(QWidget):
    """Words that change with most entries. A label would have the whole window laid out again each time."""

    def __init__(self) -> None:
        super().__init__()
        self.words = label()
        self.words.setParent(self)

    def setText(self, text: str) -> None:
        if text != self.words.text():
            self.words.setText(text)
            self._fit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def _fit(self) -> None:
        self.setMinimumHeight(max(target(), self.words.heightForWidth(max(self.width(), em(20)))))
        self.words.setFixedSize(self.size())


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


def copied_cells() -> list[list[str]]:
    """The clipboard's rows and columns; nothing if it holds only one cell."""
    import csv
    import io

    text = QApplication.clipboard().text().rstrip("\r\n")
    try:
        rows = list(csv.reader(io.StringIO(text), delimiter="\t", strict=True))
    except csv.Error:  # the quotation marks are part of a cell's text
        rows = [line.split("\t") for line in text.splitlines()]
    return rows if sum(len(row) or 1 for row in rows) > 1 else []


class Remarks(Part):
    """What is wrong with, or doubtful about, the fields under some places."""

    def __init__(self, desk: Desk, places: Sequence[Place]) -> None:
        super().__init__(desk)
        self.places = places
        self._words: QLabel | None = None
        self.want(False)

    def refresh(self) -> None:
        evaluation = self.desk.evaluation
        gaps = [evaluation.gaps(place) for place in self.places]
        problems = [(cell.place, cell.problem) for each in gaps for cell in each.problems]
        found = problems + [(flag.place, flag.message) for each in gaps for flag in each.flags]
        if not self.want(bool(found)):
            return
        if self._words is None:
            self._words = label()
            column(self).addWidget(self._words)
        alone = list(self.places) == [found[0][0]]
        lines = (
            message if alone else join(COLON, [evaluation.name(place), message])
            for place, message in found[:6]
        )
        self._words.setText(str(join("\n", lines)))
        restyle(self._words, tone="fail" if problems else "warning")


class Figures(Part):
    """Named values as they form, each a large number over its label."""

    def __init__(self, desk: Desk, names: Sequence[str], scope: Place, across: int = 4) -> None:
        super().__init__(desk)
        self._scope = scope
        self._numbers = {name: label(role="heading") for name in names}
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(0)
        for at, (name, number) in enumerate(self._numbers.items()):
            value = desk.evaluation.lookup(name, scope).named
            assert value
            number.setAccessibleName(str(value.label))
            grid.addWidget(label(str(value.label), "hint"), at // across * 2, at % across)
            grid.addWidget(number, at // across * 2 + 1, at % across)
            grid.setColumnStretch(at % across, 1)

    def refresh(self) -> None:
        for name, number in self._numbers.items():
            number.setText(figure_text(self.desk, name, self._scope))


def figure_text(desk: Desk, name: str, scope: Place) -> str:
    term = desk.evaluation.lookup(name, scope)
    if term.named is None or term.value is None or not term.items():
        return "—"
    return f"{shown_term(term)} {term.named.unit}".strip()


def column(owner: QWidget, margin: int = 0, spacing: float = 0.4) -> QVBoxLayout:
    layout = QVBoxLayout(owner)
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(em(spacing))
    return layout


class Card(Part):
    """A white card with an optional heading. Add to `body`, and `put` the parts."""

    def __init__(self, desk: Desk, title: object = "") -> None:
        super().__init__(desk)
        self.card = frame()
        column(self).addWidget(self.card)
        self.body = column(self.card, em(0.7))
        if str(title):
            self.body.addWidget(label(str(title), "heading"))

    def put(self, part: P) -> P:
        self.body.addWidget(self.adopt(part))
        return part


class BlockView(Card):
    """One block of a step. `places` are its fields."""

    def __init__(self, desk: Desk, page: Page, block: Block) -> None:
        super().__init__(desk, block.title)
        self.page, self.block = page, block
        self.places = places_of(desk.evaluation, page, block)
        self._instruction = label(role="" if block.kind == "note" else "hint")
        self.body.addWidget(self._instruction)

    def refresh(self) -> None:
        show_words(self._instruction, self.desk.evaluation.fill(self.block.say, self.page.scope))
        super().refresh()
