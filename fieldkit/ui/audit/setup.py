"""A step's date, ambient conditions and instruments, at the foot of its page."""

from collections.abc import Callable
from datetime import datetime

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QPushButton

from fieldkit.app.audit import equipment
from fieldkit.engine.definition.fields import Place
from fieldkit.engine.judging.pages import Page
from fieldkit.engine.record import new_row_id
from fieldkit.engine.text import DOT, join, say
from fieldkit.ui.audit.instruments import InstrumentLine, choose_instrument
from fieldkit.ui.messages import guarded
from fieldkit.ui.theme import button, em, label
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.editors.boxes import TypedEditor
from fieldkit.ui.wizard.figures import Remarks
from fieldkit.ui.wizard.parts import Card
from fieldkit.ui.wizard.widgets import show_if, show_words


class _DateBox(TypedEditor):
    """No date has a T or an equals sign, so those keys press the buttons."""

    def __init__(self, desk: Desk, place: Place) -> None:
        self.shortcuts: dict[str, QPushButton] = {}
        super().__init__(desk, place)

    def heard(self, event: QEvent) -> bool:
        typed = event.text().lower() if isinstance(event, QKeyEvent) else ""
        if (pressed := self.shortcuts.get(typed)) and self.box.property("selectedText") == self.text():
            if self.desk.evaluation.cell(self.place).problem and not self.desk.locked:
                self.commit()
                self.desk.enter({self.place: None})  # what could not be read makes way
            if not pressed.isHidden():
                pressed.click()
            return True
        return super().heard(event)


class SetupView(Card):
    def __init__(self, desk: Desk, page: Page) -> None:
        super().__init__(desk)
        assert page.setup
        self._page, self._setup = page, page.setup
        places = [page.setup[key] for key in equipment.AMBIENT]
        self._date = _DateBox(desk, places[0])
        self._boxes = [self._date, *(TypedEditor(desk, place) for place in places[1:])]
        self._lines: list[InstrumentLine] = []
        self._undoubted: object = None  # the instruments that last gave no doubt
        self._today = self._button(say("T Today"), self._enter_today)
        self._same = self._button(say("= Same as before"), self._enter_same)
        self._more = self._button(say("One more instrument…"), self._add, "link")
        self._before = label(role="hint")
        self._date.shortcuts = {"t": self._today, "=": self._same}
        top, grid, quick = QHBoxLayout(), QGridLayout(), QHBoxLayout()
        top.addWidget(label(say("Date, weather and instruments"), "heading"), 1)
        top.addWidget(self._more)
        grid.setVerticalSpacing(0)
        grid.setHorizontalSpacing(em(1))
        for at, box in enumerate(self._boxes):
            caption = label(str(box.place.field.title), "hint")
            caption.setWordWrap(False)
            grid.addWidget(caption, 0, at)
            grid.addWidget(self.adopt(box), 1, at)
        grid.setColumnStretch(len(places) - 1, 1)
        quick.addWidget(self._today)
        quick.addWidget(self._same)
        quick.addWidget(self._before, 100)
        quick.addStretch(1)
        for layout in (top, grid, quick):
            self.body.addLayout(layout)
        self.put(Remarks(desk, [page.setup]))

    def _button(self, words: str, act: Callable[[], object], role: str = "") -> QPushButton:
        made = button(words, guarded(act), role)
        made.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        return made

    def _enter_today(self) -> None:
        self._date.commit()
        if self.desk.enter({self._date.place: datetime.now(self.desk.evaluation.zone).date().isoformat()}):
            self._date.hand_on()

    def _enter_same(self) -> None:
        self.commit()
        desk = self.desk
        other = equipment.previous(desk.evaluation, self._page)
        if not (other and desk.enter(equipment.same_as(desk.evaluation, self._page, other))):
            return
        taken = self._enter_same_instruments()
        if not desk.text(self._boxes[1].place):
            self._date.hand_on()
        elif not taken:
            self._boxes[-1].hand_on()

    def _enter_same_instruments(self) -> bool:
        """The focus goes no further than the last line, so that they are seen before the page turns."""
        desk = self.desk
        values = equipment.same_instruments(desk.logbook.store, desk.evaluation, self._page)
        if taken := bool(values) and desk.enter(values):
            desk.wanted.emit(next((each for each in self._lines if not each.chosen), self._lines[-1]).place)
        return taken

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """On an instrument's line, = takes the instruments and leaves the weather."""
        if event.text() == "=" and not self.desk.locked:
            guarded(self._enter_same_instruments)()
        else:
            super().keyPressEvent(event)

    def _add(self) -> None:
        self.commit()
        choose_instrument(self.desk, self._page, None, self._setup["instruments"][new_row_id()])

    def refresh(self) -> None:
        desk, evaluation = self.desk, self.desk.evaluation
        uses = equipment.uses(evaluation, self._page)
        while len(self._lines) > len(uses):
            self.discard(self._lines.pop())
        for use in uses[len(self._lines) :]:
            self._lines.append(self.put(InstrumentLine(desk, self._page, use, len(self._lines))))
            self._lines[-1].show()
        for line, use in zip(self._lines, uses, strict=True):
            line.use = use
        undated = not desk.text(self._date.place) and not desk.locked
        other = equipment.previous(evaluation, self._page) if undated else None
        show_if(self._today, undated)
        show_if(self._same, other is not None)
        show_if(self._more, not desk.locked)
        show_words(self._before, self._words_of(other) if other else "")
        super().refresh()
        if (chosen := [line.chosen for line in self._lines]) != self._undoubted:
            self._show_doubts(chosen)

    def _show_doubts(self, chosen: object) -> None:
        """Too slow for every entry, unless one is showing. Sign off lists any that later readings raise."""
        doubts = {} if self.desk.locked else equipment.doubts(self.desk.evaluation, self._page)
        self._undoubted = None if doubts else chosen
        for line in self._lines:
            line.doubt(doubts.get(line.use, ""))

    def _words_of(self, other: Page) -> str:
        copied = equipment.same_as(self.desk.evaluation, self._page, other)
        return str(
            join(DOT, [other.title, *(f"{text} {at.field.unit}".strip() for at, text in copied.items())])
        )
