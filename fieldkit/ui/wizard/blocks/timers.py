"""A field that is timed on the spot, or typed from another watch."""

from fractions import Fraction

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QHBoxLayout

from fieldkit.app.procedures import clocks
from fieldkit.app.procedures.clocks import Mark, Watch, clock_text
from fieldkit.app.procedures.timekeeping import number_of, timed_text
from fieldkit.engine.definition.fields import Place
from fieldkit.engine.definition.form import Block
from fieldkit.engine.judging.pages import Page
from fieldkit.engine.text import join, say, tr
from fieldkit.ui.messages import ask_text, confirm
from fieldkit.ui.theme import button, em, label, restyle
from fieldkit.ui.wizard.blocks.controls import Digits, LargeButton, Notice
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.editors.boxes import TypedEditor
from fieldkit.ui.wizard.fields import FieldLine
from fieldkit.ui.wizard.parts import BlockView
from fieldkit.ui.wizard.widgets import show_if

_TICK = 100  # ms
_BOUNCE = 0.5  # seconds; a stop sooner than this is a glove hitting the key twice
_LONGEST_RUN = 3600  # seconds
_GRACE = 600  # seconds past zero, at least, before a countdown seems to have been forgotten


class StopwatchView(BlockView):
    """Times the field or, in a list, the first blank reading."""

    LINES = 3
    rounds_down = False

    def __init__(self, desk: Desk, page: Page, block: Block) -> None:
        super().__init__(desk, page, block)
        self.place = self.places[0]
        self._unit = (self.place.field.row or self.place.field).unit
        self._stopped_at = 0.0
        self._timed: tuple[Place, str] | None = None  # what the last stop entered
        self.digits = Digits(say("Timer"), 3.4, "00:00.00")
        self._words = label()
        self._toggle = LargeButton("", "F2", self, self.toggle)
        self._toggle.setMinimumWidth(em(11))
        self._discard = button(say("Discard this timing"), self._give_up, "link")
        self._discard.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self._query = Notice("warning")
        line = QHBoxLayout()
        line.setSpacing(em(1))
        for each in (self._toggle, self.digits, self._words, self._discard):
            line.addWidget(each, int(each is self._words))
        self.body.addLayout(line)
        self.body.addWidget(self._query)
        self.put(FieldLine(desk, self.place))
        self._timer = QTimer(self, interval=_TICK)
        self._timer.timeout.connect(self.tick)

    def longest(self) -> float:
        return _LONGEST_RUN

    def _rows(self) -> list[Place]:
        return [each.place for each in self.editors()]

    def _focus(self, place: Place) -> None:
        for editor in self.editors():
            if editor.place is place:
                editor.take_focus()
                self.desk.shown.emit(self)

    def resume(self) -> bool:
        if timing := self.desk.timekeeper.timing(self.place):
            self._focus(timing[0])
        return timing is not None

    def _next_blank(self) -> Place | None:
        return next((row for row in self._rows() if not self.desk.text(row)), None)

    def toggle(self) -> None:
        now = clocks.read()  # before anything that takes time
        if self.desk.locked:
            return
        self.commit()
        if timing := self.desk.timekeeper.timing(self.place):
            if timing[1].elapsed(now) >= _BOUNCE or timing[1].clock_doubt(now):
                self._stop(*timing, now)
        else:
            focused = [each.place for each in self.editors() if each.hasFocus()]
            place = self._next_blank() or (focused or self._rows())[-1]
            self.desk.timekeeper.start(place, now)
            self._focus(place)
        self.desk.changed.emit()

    def _stop(self, place: Place, watch: Watch, now: Mark) -> None:
        desk, seconds, reason = self.desk, watch.elapsed(now), ""
        text = timed_text(seconds, self._unit, at_least=self.rounds_down)
        if doubt := watch.doubt(now, self.longest()):
            question = join(" ", [doubt, tr("What was the real time, in {unit}?", unit=self._unit)])
            known = watch.is_steady(now) and seconds < self.longest()
            if (real := ask_text(desk.window, str(question), text if known else "")) is None:
                return
            text, reason = real, "" if desk.text(place) else str(doubt)
        self._timed, self._stopped_at = None, 0 if doubt else seconds
        self._timer.stop()
        self.show_time(self._stopped_at, running=False)
        old = desk.text(place)
        replacing = say("Replace {old} with {new} {unit}?", old=old, new=text, unit=self._unit)
        if not old or confirm(desk.window, replacing, say("Replace")):
            desk.enter({place: text}, reason)
        self._timed = (place, desk.text(place))
        desk.timekeeper.drop(place)
        self._focus(self._next_blank() or place)

    def _give_up(self) -> None:
        question = say("Discard this timing? Nothing is recorded.")
        timing = self.desk.timekeeper.timing(self.place)
        if timing and confirm(self.desk.window, question, say("Discard this timing"), danger=True):
            self._stopped_at = 0
            self.desk.timekeeper.drop(timing[0])
            self.desk.changed.emit()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Space in one of its boxes, unless something is being typed there."""
        if event.type() != QEvent.Type.KeyPress or not isinstance(event, QKeyEvent):
            return False
        editor = watched.parent()
        untouched = isinstance(editor, TypedEditor) and editor.text() == self.desk.text(editor.place)
        if event.key() != Qt.Key.Key_Space or not untouched:
            return False
        if not event.isAutoRepeat():
            self.toggle()
        return True

    def refresh(self) -> None:
        super().refresh()
        if self._timed and self.desk.text(self._timed[0]) != self._timed[1]:  # another watch was believed
            self._timed, self._stopped_at = None, 0
        for editor in self.editors():
            if isinstance(editor, TypedEditor):
                editor.box.installEventFilter(self)
        running = self.desk.timekeeper.timing(self.place) is not None
        self._toggle.set_words(say("timer|Stop") if running else say("timer|Start"), say("F2 or Space"))
        self._toggle.setEnabled(not self.desk.locked)
        restyle(self._toggle, tone="fail" if running else "pass")
        show_if(self._discard, running)
        if not running:
            self._timer.stop()
        elif not self._timer.isActive():
            self._timer.start()
        self.tick()

    def tick(self) -> None:
        timing, now = self.desk.timekeeper.timing(self.place), clocks.read()
        self.show_time(timing[1].elapsed(now) if timing else self._stopped_at, running=bool(timing))
        doubt = timing[1].doubt(now, self.longest()) if timing else ""
        self._query.say(doubt and join(" ", [doubt, tr("Stop it, and give the real time.")]))

    def show_time(self, seconds: float, *, running: bool) -> None:
        whole, hundredths = divmod(round(seconds * 100), 100)
        self.digits.show_text(f"{clock_text(whole, hours=False)}.{f'{hundredths:02}'[: 1 if running else 2]}")
        timing = self.desk.timekeeper.timing(self.place)
        row = timing[0] if timing else self._next_blank()
        self._words.setText(str(self.desk.evaluation.row_name(row)) if row and row.is_row else "")


class CountdownView(StopwatchView):
    """Counts down to zero and then on, until it is stopped. What it records is the time really run."""

    rounds_down = True
    _was_counting = False

    def _seconds(self) -> float:
        return float(
            (number_of(self.desk.evaluation, self.block.target, self.page.scope) or Fraction(0)) * 60
        )

    def longest(self) -> float:
        return self._seconds() + max(self._seconds(), _GRACE)

    def show_time(self, seconds: float, *, running: bool) -> None:
        left = round(self._seconds() - seconds, 3)
        if left > 0:
            self.digits.show_text(clock_text(-(-left // 1), hours=False))
            words = say("Stopped before the time was up.") if seconds and not running else ""
        else:
            self.digits.show_text(f"+{clock_text(left, hours=False)}", "pass")
            words = say("The time is up. Stop the timer to record it.") if running else ""
            if running and self._was_counting:
                QApplication.beep()
                QApplication.alert(self.window())
        self._was_counting = running and left > 0
        self._words.setText(words)
        restyle(self._words, role="heading", tone="warning" if left > 0 else "pass")
