"""The log's large buttons, and the clocks and figures that count the running interval."""

from datetime import datetime, timedelta
from functools import partial
from math import floor

from PySide6.QtCore import QSize, Qt, QTimer, Signal
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QLabel, QStyleOptionButton

from fieldkit.app.procedures import clocks, spells
from fieldkit.app.procedures.clocks import Mark, clock_text
from fieldkit.app.procedures.spells import Spell
from fieldkit.app.procedures.timekeeping import number_of
from fieldkit.engine.definition.fields import Place
from fieldkit.engine.definition.form import Block
from fieldkit.engine.errors import UserError
from fieldkit.engine.judging import timelog
from fieldkit.engine.judging.pages import Page
from fieldkit.engine.judging.traces import shown_term
from fieldkit.engine.text import EMPTY, Text, join, say, tr
from fieldkit.engine.values.moments import moment_text
from fieldkit.engine.values.numbers import figure
from fieldkit.ui.messages import ask_text
from fieldkit.ui.theme import em, label
from fieldkit.ui.wizard.blocks.controls import KIND_KEYS, Digits, LargeButton, Notice
from fieldkit.ui.wizard.blocks.timelog.timeline import tone_of
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.parts import Part
from fieldkit.ui.wizard.widgets import Changing, column, show_if

_TICK = 250  # ms; only a new second is worked out and drawn
_REDRAW = 10  # seconds
_STOP = ""


class _KindButton(LargeButton):
    """While it is on, it says so in place of its key. `setText` would have the block laid out again."""

    def nextCheckState(self) -> None:
        """Only the record says whether it is on."""

    def initStyleOption(self, option: QStyleOptionButton) -> None:
        super().initStyleOption(option)
        if self.isChecked():
            option.text = "\n".join([self.text().partition("\n")[0], say("In progress")])


class Console(Part):
    pressing = Signal()
    switched = Signal(object)  # the new Spell, or None
    grown = Signal()  # between entries

    def __init__(self, desk: Desk, page: Page, block: Block, log: Place) -> None:
        super().__init__(desk)
        self._scope, self._block, self._log = page.scope, block, log
        self._kinds = log["1"]["kind"].field.choices
        self.spell: Spell | None = None
        self.live = desk.evaluation  # as if the running interval ended now
        self._unstored = False  # whether `spell` is ahead of the disk
        self._basis: object = None  # what `live` was worked out from
        self._pressed: object = None  # what the buttons show
        self._shown: tuple[int, Text] | None = None
        self._query = Notice("warning")
        self._query.offer(say("Give the real end…"), partial(self.press, _STOP), "primary")
        self._vouch = self._query.offer(say("It is still running"), self._still_running)
        whole = column(self)
        whole.addLayout(self._lay_buttons())
        whole.addWidget(self._query)
        whole.addLayout(self._lay_dials())
        self._timer = QTimer(self, interval=_TICK)
        self._timer.timeout.connect(self.tick)
        self._timer.start()

    def _lay_buttons(self) -> QHBoxLayout:
        self._buttons: dict[str, LargeButton] = {}
        line = QHBoxLayout()
        for at, kind in enumerate([*self._kinds, _STOP]):
            key = "".join(KIND_KEYS[at : at + 1]) if kind else "F10"
            made = _KindButton(self._name(kind), key, self, partial(self.press, kind), tone_of(kind))
            made.setCheckable(bool(kind))
            self._buttons[kind] = made
            line.addWidget(made, 1)
        return line

    def _name(self, kind: str) -> str:
        return str(self._kinds[kind].label) if kind else say("log|Stop")

    def _lay_dials(self) -> QGridLayout:
        grid, block = QGridLayout(), self._block
        grid.setVerticalSpacing(0)
        grid.setHorizontalSpacing(em(0.8))
        self._captions: dict[Digits, QLabel | Changing] = {}

        def dial(name: str, size: float = 1.4, widest: str = "000.00 h") -> Digits:
            digits, at = Digits(name, size, widest), len(self._captions)
            self._captions[digits] = label(name, "hint") if at else Changing("hint", QSize(em(7), 0))
            grid.addWidget(self._captions[digits], 0, at, Qt.AlignmentFlag.AlignBottom)
            grid.addWidget(digits, 1, at)
            grid.setColumnStretch(at, 2 if at else 3)
            return digits

        self._clock = dial(say("Running interval"), 2.2, "00:00:00")
        self._left = dial(say("Work left")) if block.target else None
        self._allowed = dial(say("Repair time left")) if block.allowance else None
        values = {name: self.desk.evaluation.lookup(name, self._scope).named for name in block.figures}
        self._figures = {name: dial(str(value.label)) for name, value in values.items() if value}
        return grid

    # Pressing

    def _doubt(self, now: Mark) -> Text:
        return self.desk.timekeeper.watch(self.spell).doubt(now, spells.LONGEST) if self.spell else EMPTY

    def _moment(self, now: Mark) -> datetime:
        return datetime.fromtimestamp(int(now.wall), self.desk.evaluation.zone)

    def press(self, kind: str) -> None:
        now = clocks.read()
        self.pressing.emit()
        self._show_buttons()
        spell, doubt = self.spell, self._doubt(now)
        if not self._buttons[kind].isEnabled() or (spell and kind == spell.kind and not doubt):
            return
        end = self._ask_end(spell, doubt, now) if spell and doubt else None
        if doubt and end is None:
            return
        values, begun = spells.switch(self._log, spell, kind, self._moment(now), end)
        if self.desk.enter(values, str(doubt)):
            if self.desk.trouble:
                self.spell, self._unstored = begun, True
                self.refresh()
            self.switched.emit(begun)

    def _ask_end(self, spell: Spell, doubt: Text, now: Mark) -> datetime | None:
        evaluation, watch = self.desk.evaluation, self.desk.timekeeper.watch(spell)
        start = spell.start.astimezone(evaluation.zone)
        question = tr(
            "“{kind}” began at {start}. When did it really end? Type it like 17:30, with the date if needed.",
            kind=self._kinds[spell.kind].label,
            start=moment_text(start),
        )
        text, problem, latest = "", EMPTY, None
        if not watch.clock_doubt(now):
            latest = self._moment(now)
        elif watch.is_steady(now) and watch.elapsed(now) < watch.vouched + spells.LONGEST:
            text = moment_text(start + timedelta(seconds=int(watch.elapsed(now))))
            question = join(" ", [question, tr("The time offered is now, by the clock as it was before.")])
        while answer := ask_text(self.desk.window, str(join("\n", [doubt, question, problem])), text):
            try:
                return spells.read_end(evaluation, spell, answer, latest)
            except UserError as error:
                text, problem = answer, error.message
        return None

    def _still_running(self) -> None:
        if self.spell:
            self.desk.timekeeper.vouch(self.spell)
            self.tick()

    # Showing

    def refresh(self) -> None:
        self._show_buttons()
        basis = (self.spell, self.desk.evaluation.log(self._log))
        if not self.spell or basis != self._basis:
            self._basis, self._shown = basis, None
        self._show_time()

    def _show_buttons(self) -> None:
        desk, block = self.desk, self._block
        self._unstored = self._unstored and bool(desk.trouble)
        if not self._unstored:
            self.spell = desk.timekeeper.running(self._log)
        ended = spells.has_ended(desk.evaluation, block, self._scope)
        if (pressed := (self.spell, ended, desk.locked, desk.evaluation.zone)) == self._pressed:
            return
        self._pressed = pressed
        for kind, each in self._buttons.items():
            each.setChecked(self.spell is not None and kind == self.spell.kind)
            offered = bool(self.spell) if kind == _STOP else not (ended and kind == timelog.WORK)
            each.setEnabled(offered and not desk.locked)
        if self.spell:
            since = self.spell.start.astimezone(desk.evaluation.zone).time().isoformat("minutes")
            state = say("{kind} since {time}", kind=self._name(self.spell.kind), time=since)
        else:
            state = say("Nothing is running")
        self._captions[self._clock].setText(state)

    def tick(self) -> None:
        if self._show_time():
            self.grown.emit()

    def _show_time(self) -> bool:
        """True if `live` has changed by enough to draw."""
        now, spell, evaluation = clocks.read(), self.spell, self.desk.evaluation
        watch = self.desk.timekeeper.watch(spell) if spell else None
        seconds, doubt = int(watch.elapsed(now)) if watch else 0, self._doubt(now)
        if (seconds, doubt) == self._shown:
            return False
        before, doubted = self._shown or (0, doubt)
        redraw = not before or doubted != doubt or before // _REDRAW != seconds // _REDRAW
        self._shown = (seconds, doubt)
        self._query.say(doubt and join(" ", [doubt, tr("It is not counted until you answer.")]))
        show_if(self._vouch, bool(watch and not watch.clock_doubt(now)))
        self._clock.show_text(clock_text(seconds), "faint" if doubt or not spell else tone_of(spell.kind))
        counted = seconds and not doubt
        self.live = spells.IfEnded(evaluation, spell, seconds) if spell and counted else evaluation
        self._show_figures()
        return redraw

    def _show_figures(self) -> None:
        live, scope = self.live, self._scope
        begun = bool(live.rows(self._log))  # the hours may have been entered elsewhere instead
        for name, digits in self._figures.items():
            term = live.lookup(name, scope)
            known = begun and term.named and term.value is not None
            digits.show_text(f"{shown_term(term)} {term.named.unit}" if known and term.named else "—")
        if self._left and (target := number_of(live, self._block.target, scope)) is not None:
            left = (target - spells.worked(live, self._log)) * 3600
            hours = figure(target)
            words = (
                say("Left to {hours} h", hours=hours) if left > 0 else say("Past {hours} h by", hours=hours)
            )
            self._captions[self._left].setText(words)
            self._left.show_text(clock_text(float(left)) if begun else "—")
        if self._allowed:
            allowed = number_of(live, self._block.allowance, scope)
            over = allowed is not None and allowed < 0
            self._captions[self._allowed].setText(say("Repairs over by") if over else say("Repair time left"))
            shown = "—" if allowed is None else clock_text(floor(allowed * 3600))
            self._allowed.show_text(shown, "fail" if over else "ink")
