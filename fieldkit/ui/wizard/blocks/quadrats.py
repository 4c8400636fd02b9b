"""Frames of branches, counted by typing or by tally, with their rates against the limits."""

from collections.abc import Callable
from contextlib import suppress
from fractions import Fraction
from functools import partial

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QFocusEvent
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QLabel, QPushButton, QWidget

from fieldkit.app.procedures.tally import limit_on_mean, positions, tally
from fieldkit.app.procedures.timekeeping import number_of
from fieldkit.engine.definition.fields import Place
from fieldkit.engine.definition.form import Block
from fieldkit.engine.judging.pages import Page
from fieldkit.engine.judging.results import Limit
from fieldkit.engine.text import say
from fieldkit.engine.values.numbers import figure, fixed
from fieldkit.store import StorageError
from fieldkit.ui.status import StatusChip
from fieldkit.ui.theme import button, em, label, restyle
from fieldkit.ui.wizard.blocks.controls import KIND_KEYS, KeyPad, LargeButton
from fieldkit.ui.wizard.desk import Desk, Values
from fieldkit.ui.wizard.editors import editor_for
from fieldkit.ui.wizard.figures import Remarks
from fieldkit.ui.wizard.parts import BlockView, Editor
from fieldkit.ui.wizard.pasting import paste_rows
from fieldkit.ui.wizard.widgets import show_if, show_words

_TONES = ("pass", "fail", "warning")


class _Rate(QWidget):
    def __init__(self, name: str, role: str = "") -> None:
        super().__init__()
        self._number, self._mark = label(role=role), StatusChip()
        self._number.setFixedSize(em(5.2), em(1.9))  # so that a tap lays nothing out again
        self._number.setWordWrap(False)
        self._number.setAccessibleName(name)
        line = QHBoxLayout(self)
        line.setContentsMargins(0, 0, 0, 0)
        line.setSpacing(em(0.2))
        for each in (self._mark, self._number):  # after the number, it would seem to mark the next one
            line.addWidget(each)
        line.addStretch(1)
        self.setMinimumWidth(em(7))

    def show_rate(self, value: Fraction | None, digits: int, unit: str, limit: Limit | None) -> None:
        """A rate outside the limit is only a warning here: it is the result that is judged."""
        over = value is not None and limit is not None and not limit.admits(value)
        number = "" if value is None else limit.show(value) if limit else fixed(value, digits)
        self._number.setText(f"{number} {unit}" if number else "—")
        restyle(self._number, tone="warning" if over else "")
        self._mark.set_status("warning" if over else "", "")


class QuadratsView(BlockView):
    def __init__(self, desk: Desk, page: Page, block: Block) -> None:
        super().__init__(desk, page, block)
        self._list = self.places[0]
        self._frames = list(desk.evaluation.rows(self._list))
        self._state = desk.logbook.store.state(desk.logbook.id)
        self._tallied = self._state.get(f"frame {self._list.path}")
        blank = [each for each in self._frames if not desk.evaluation.record.holds(each)]
        tallied = [each for each in self._frames if each.key == self._tallied]
        self.frame = (tallied or blank or self._frames)[0]
        self._undo: list[tuple[Place, Values, Values]] = []
        self._reason = ""
        self._lay_pad()
        self._lay_grid()
        self.put(Remarks(desk, [self._list]))
        self._where = label(role="hint")
        self.body.addWidget(self._where)

    def _lay_pad(self) -> None:
        counts = self.frame.children()
        names = [say("branch|Clean cut"), *(str(each.field.label) for each in counts[1:])]
        keys: dict[int, Callable[[], object]] = {Qt.Key.Key_Backspace: self.undo}
        keys |= dict.fromkeys([Qt.Key.Key_Return, Qt.Key.Key_Enter], self.next_frame)
        keys[Qt.Key.Key_Up] = lambda: self.editors()[0].hand_on(-1)
        keys[Qt.Key.Key_Down] = lambda: self.desk.wanted.emit(self.frame)
        self.pad = KeyPad(say("Tally"), keys)
        line = QHBoxLayout(self.pad)
        line.setContentsMargins(5, 5, 5, 5)
        self._counters: list[LargeButton] = []
        for at, (name, count) in enumerate(zip(names, counts, strict=True)):
            key, action = "".join(KIND_KEYS[at : at + 1]), partial(self.count, count.key)
            made = LargeButton(name, key, self, action, _TONES[min(at, 2)])
            self._counters.append(made)
            keys[Qt.Key.Key_1 + at] = action
            line.addWidget(made, 3)
        self._back = LargeButton("", "", self, self.undo)
        self._back.set_words(say("Undo"), say("key|Backspace"))
        self._on = LargeButton(say("Next frame"), "F10", self, self.next_frame)
        for each in (self._back, self._on):
            line.addWidget(each, 2)
        self.body.addWidget(self.pad)
        self.pad.focus_moved.connect(self._show_keys)

    def _show_keys(self) -> None:
        """A digit counts a branch only while the tally has the keyboard. In a box it is a digit."""
        for at, made in enumerate(self._counters):
            keys = [*KIND_KEYS[at : at + 1], *([str(at + 1)] if self.pad.hasFocus() else [])]
            made.set_words(made.accessibleName(), " / ".join(keys))

    def _lay_grid(self) -> None:
        desk, grid = self.desk, QGridLayout()
        grid.setVerticalSpacing(em(0.25))
        counts, values = self.frame.children(), self.frame.field.values
        self._headers = {name: label(role="hint") for name in self.block.figures}
        for header in self._headers.values():
            header.setIndent(em(2.1))  # over the numbers, past their marks
        headers = [label(str(each.field.label), "hint") for each in counts]
        self._spot_header = label(say("Random spot"), "hint")
        for at, header in enumerate([self._spot_header, *headers, *self._headers.values()], 1):
            grid.addWidget(header, 0, at, Qt.AlignmentFlag.AlignBottom)
        grid.setColumnStretch(len(headers) + len(self._headers) + 2, 1)
        grid.setHorizontalSpacing(em(0.8))
        grid.setColumnMinimumWidth(0, em(6.5))
        self._tabs: dict[Place, QPushButton] = {}
        self._spots: list[QLabel] = []
        self._rates: dict[tuple[Place | None, str], _Rate] = {}
        for line, frame in enumerate([*self._frames, None], 1):
            name = str(desk.evaluation.row_name(frame)) if frame else say("Mean of the frames counted")
            if frame:
                self._tabs[frame] = tab = button(name, partial(self._choose, frame), "choice")
                tab.setAccessibleName(name)
                tab.setFocusPolicy(Qt.FocusPolicy.TabFocus)
                self._spots.append(label())
                editors = [self.adopt(editor_for(desk, place)) for place in frame.children()]
                for at, cell in enumerate([tab, self._spots[-1], *editors]):
                    grid.addWidget(cell, line, at)
                for editor in editors:
                    editor.setFixedWidth(em(5))
                    (editor.focusProxy() or editor).installEventFilter(self)
            else:
                self._mean_name = label(name)
                self._mean_name.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
                grid.addWidget(self._mean_name, line, 0, 1, len(counts) + 2)
            for at, key in enumerate(self.block.figures, len(counts) + 2):
                self._rates[frame, key] = _Rate(f"{name} {values[key].label}", "" if frame else "heading")
                grid.addWidget(self._rates[frame, key], line, at)
        self.body.addLayout(grid)

    # Tallying

    def _select(self, frame: Place) -> None:
        self.frame = frame
        self._show_frame()

    def _choose(self, frame: Place) -> None:
        self._take_keys()
        self._select(frame)

    def _take_keys(self) -> None:
        self.commit()
        self.pad.setFocus()
        if not self.underMouse():  # a button must not move from under a finger
            self.desk.shown.emit(self)

    def resume(self) -> bool:
        """A key meant for the tally must not be typed over a count."""
        if unfinished := self._tallied is not None and not self.desk.locked:
            self.pad.setFocus()
            self.desk.shown.emit(self)
        return unfinished

    def _enter(self, values: Values) -> bool:
        """On a completed step, one reason serves for the whole recount."""
        needed = self.desk.logbook.needs_reason(values)
        if needed and not self._reason:
            self._reason = self.desk.ask_reason(values)
        return (bool(self._reason) or not needed) and self.desk.enter(values, self._reason if needed else "")

    def count(self, key: str) -> None:
        if self.desk.locked:
            return
        self._take_keys()
        frame = self.frame
        values = tally(frame, frame[key], self.desk.text)
        before = {place: self.desk.text(place) for place in values}
        if self._enter(values):
            self._undo.append((frame, before, values))
            self._remember(self.frame.key)
            self._show_frame()

    def _remember(self, key: str | None) -> None:
        """So that a tally goes on in the same frame after a restart."""
        if key != self._tallied and not self.desk.trouble:
            with suppress(StorageError):
                self._state.set(f"frame {self._list.path}", key)
                self._tallied = key

    def _can_undo(self) -> bool:
        """Not once a count has been typed over."""
        return bool(self._undo) and all(self.desk.text(at) == text for at, text in self._undo[-1][2].items())

    def undo(self) -> None:
        self._take_keys()
        if self._can_undo() and not self.desk.locked and self._enter(self._undo[-1][1]):
            self._select(self._undo.pop()[0])

    def next_frame(self) -> None:
        self._take_keys()
        if self.frame is self._frames[-1]:
            self._remember(None)
            self.editors()[-1].hand_on()
        else:
            self._select(self._frames[self._frames.index(self.frame) + 1])
            self._remember(self.frame.key)

    # Typing

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if (
            isinstance(event, QFocusEvent)
            and event.gotFocus()
            and event.reason() == Qt.FocusReason.MouseFocusReason
        ):
            editor = watched.parent()
            if isinstance(editor, Editor) and editor.place.parent:
                self._select(editor.place.parent)
        return False

    def reveal(self, place: Place) -> None:
        self._select(next((each for each in self._frames if place.is_within(each)), self.frame))

    def move_on(self, editor: Editor) -> bool:
        editors = self.editors()
        self._remember(None)  # the counts are being typed now
        self.reveal(editors[min(editors.index(editor) + 1, len(editors) - 1)].place)
        return False

    def paste(self, editor: Editor, rows: list[list[str]]) -> bool:
        paste_rows(self.desk, self._frames, editor.place, rows)
        return True

    # Showing

    def refresh(self) -> None:
        super().refresh()
        show_if(self.pad, not self.desk.locked)
        self._show_frame()
        self._show_spots()
        evaluation = self.desk.evaluation
        for name, header in self._headers.items():
            value = self.frame.field.values[name]
            limit = limit_on_mean(evaluation.state(self.page).results, self._list, name)
            header.setText(f"{value.label}\n{limit} {value.unit}" if limit else str(value.label))
            known = []
            for frame in self._frames:
                rate = evaluation.lookup(name, frame).value
                rate = rate if isinstance(rate, Fraction) else None
                known += [] if rate is None else [rate]
                self._rates[frame, name].show_rate(rate, value.digits, value.unit, limit)
            mean = sum(known, Fraction(0)) / len(known) if known else None
            self._rates[None, name].show_rate(mean, value.digits, value.unit, limit)
        show_if(self._mean_name, bool(self._headers))

    def _show_frame(self) -> None:
        for frame, tab in self._tabs.items():
            tab.setChecked(frame is self.frame)
            tab.setText(("▶ " if frame is self.frame else "") + tab.accessibleName())
        self._back.setEnabled(self._can_undo())
        last = self.frame is self._frames[-1]
        self._on.set_words(say("Finish counting") if last else say("Next frame"), "F10 / Enter")

    def _show_spots(self) -> None:
        desk, along = self.desk, self.block.along
        metres = number_of(desk.evaluation, along, self.page.scope)
        spots = positions(f"{desk.logbook.id} {self._list.path}", metres or Fraction(0), len(self._frames))
        for at, shown in enumerate(self._spots):
            shown.setText(f"{figure(spots[at])} m" if spots else "—" if along else "")
        show_if(self._spot_header, along is not None)
        lacking = next(desk.evaluation.term(along, self.page.scope).missing(), None) if along else None
        if lacking:
            words = say("Random spots are offered once “{name}” is entered.", name=lacking.field.label)
        else:
            words = say("The spots are measured from the start of the row.") if spots else ""
        show_words(self._where, words)
