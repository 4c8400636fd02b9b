"""The log's block: the buttons and clocks, the timeline, the row in hand, and all the rows."""

from itertools import chain

from PySide6.QtGui import QHideEvent

from fieldkit.app.procedures import spells
from fieldkit.engine.definition.fields import Place
from fieldkit.engine.definition.form import Block
from fieldkit.engine.judging import timelog
from fieldkit.engine.judging.pages import Page
from fieldkit.engine.record import new_row_id
from fieldkit.engine.text import say
from fieldkit.ui.wizard.blocks.controls import Notice
from fieldkit.ui.wizard.blocks.timelog.console import Console
from fieldkit.ui.wizard.blocks.timelog.rows import RowTable
from fieldkit.ui.wizard.blocks.timelog.strip import Strip, today
from fieldkit.ui.wizard.blocks.timelog.timeline import Timeline
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.lists import remove_row
from fieldkit.ui.wizard.parts import BlockView, Editor
from fieldkit.ui.wizard.pasting import paste_rows
from fieldkit.ui.wizard.widgets import show_if


class TimeLogView(BlockView):
    """Only the row in hand has editors, so a long log costs no more widgets than a short one."""

    LINES = 7

    def __init__(self, desk: Desk, page: Page, block: Block) -> None:
        super().__init__(desk, page, block)
        self.log = self.places[0]
        self.console = self.put(Console(desk, page, block, self.log))
        self.timeline = Timeline(desk)
        self.table = RowTable(desk, self.log)
        self._lacking: Place | None = None
        self._ended, self._attention = Notice("fail"), Notice("warning")
        self._attention.offer(say("Go to it"), lambda: desk.wanted.emit(self._lacking), "link")
        self.strip = self.adopt(Strip(desk, self._first_row(), self.add_row, self._clear))
        for each in (self.timeline, self._attention, self._ended, self.strip, self.table):
            self.body.addWidget(each)
        self._hold()
        self.console.pressing.connect(self._let_go)
        self.console.switched.connect(self._switched)
        self.console.grown.connect(self._draw_timeline)
        self.timeline.chosen.connect(self.turn_to)
        self.table.chosen.connect(self.turn_to)
        self.table.opened.connect(desk.wanted)
        self.table.cleared.connect(self._clear)

    def _rows(self) -> list[Place]:
        return self.desk.evaluation.rows(self.log)

    def _spare(self) -> Place:
        rows = self._rows()
        return rows[-1] if self.desk.locked and rows else self.log[new_row_id()]

    def _first_row(self) -> Place:
        """Where typing stopped, or a fault that is being mended, or else a new row."""
        for place in self.desk.drafted():
            if place.parent and place.parent.parent is self.log:
                return place.parent
        spell = self.desk.timekeeper.running(self.log)
        return spell.row if spell and spell.kind == timelog.REPAIR else self._spare()

    def _hold(self) -> None:
        """A new row that is being typed has no end yet, but it is not running."""
        row, keeper = self.strip.row, self.desk.timekeeper
        if keeper.copying is not row:
            keeper.copying = None if self.desk.evaluation.record.holds(row) else row

    def _let_go(self) -> None:
        self.commit()
        if self.desk.evaluation.record.holds(self.strip.row):
            self.desk.timekeeper.copying = None
            self.desk.timekeeper.update()

    def hideEvent(self, event: QHideEvent) -> None:
        if not event.spontaneous() and self.desk.timekeeper.copying is self.strip.row:
            self.desk.timekeeper.copying = None

    def turn_to(self, row: Place) -> None:
        if row is not self.strip.row:
            self.commit()
            self.strip.turn_to(row)
            self._hold()
            self.desk.timekeeper.update()
            self.refresh()

    def add_row(self) -> None:
        self.commit()
        held = self.desk.evaluation.record.holds(self.strip.row)
        self.desk.wanted.emit(self._spare() if held else self.strip.row)

    def _clear(self, row: Place) -> None:
        self.commit()
        if not self.desk.locked and remove_row(self.desk, row):
            self.turn_to(self._spare())

    def _switched(self, spell: spells.Spell | None) -> None:
        """A fault is classed at once, while it is in front of the inspector."""
        if spell and spell.kind == timelog.REPAIR:
            self.turn_to(spell.row)
        elif self.desk.evaluation.record.holds(self.strip.row):
            self.turn_to(self._spare())
        self._take_focus()

    def _take_focus(self) -> None:
        """Where both do not fit, the buttons are shown before a new row, and a fault before the buttons."""
        self.desk.shown.emit(self.strip.editors()[0])
        self.desk.shown.emit(self.console)
        self.strip.take_focus()

    def resume(self) -> bool:
        """The page opens on the buttons, unless the log is an unused alternative to fields above it."""
        if used := bool(self._rows()) or self.block is self.page.step.blocks[0]:
            self._take_focus()
        return used

    def reveal(self, place: Place) -> None:
        if row := next((each for each in place.lineage() if each.parent is self.log), None):
            self.turn_to(row)
            self.strip.reveal(place)

    def move_on(self, editor: Editor) -> bool:
        """Past a row's last field comes the next row. Enter on an untouched new row leaves the log."""
        row, rows, last = self.strip.row, self._rows(), self.editors()[-1]
        held = any(self.desk.text(each) for each in row.children())
        if editor is not last:
            if not held:
                last.hand_on()
            return not held
        later = rows[self.desk.evaluation.number(row) :]
        if not held or (self.desk.locked and not later):
            return False
        self.desk.wanted.emit(later[0] if later else self._spare())
        return True

    def paste(self, editor: Editor, rows: list[list[str]]) -> bool:
        known, evaluation = self._rows(), self.desk.evaluation
        cells = spells.dated(evaluation, editor.place, rows, today(self.desk))
        paste_rows(self.desk, known if self.strip.row in known else [self.strip.row], editor.place, cells)
        if evaluation.record.holds(self.strip.row):
            self.desk.wanted.emit(self._spare())
        return True

    def _draw_timeline(self) -> None:
        self.timeline.show_intervals(self.console.live.intervals(self.log), self.strip.row)

    def _find_lacking(self) -> Place | None:
        """The first field of another row that is blank or wrong, which a long log would hide."""
        evaluation, spell = self.desk.evaluation, self.console.spell
        gaps = evaluation.gaps(self.log)
        repairs = [each.row for each in evaluation.log(self.log).of_kind(timelog.REPAIR)]
        unclassed = (place for row in repairs for place in spells.unclassed(evaluation, row))
        found = chain((cell.place for cell in gaps.problems), gaps.blank, unclassed)
        going = spell.row["end"] if spell else None
        return next((each for each in found if each is not going and each.parent is not self.strip.row), None)

    def _show_end(self) -> None:
        """Beside the row in hand, where the fault has just been classed."""
        evaluation, ends, scope = self.desk.evaluation, self.block.ends, self.page.scope
        ended = spells.has_ended(evaluation, self.block, scope)
        if self._ended.say(evaluation.fill(ends.say, scope) if ends and ended else ""):
            self.desk.shown.emit(self._ended)

    def refresh(self) -> None:
        super().refresh()
        self._show_end()
        evaluation = self.desk.evaluation
        spell = self.console.spell
        show_if(self.strip, not self.desk.locked or bool(self._rows()))
        self._draw_timeline()
        self.table.show_rows(self.strip.row, spell.row if spell else None)
        self._lacking = place = self._find_lacking()
        words = say("Still to be put right: {name}", name=evaluation.name(place)) if place else ""
        if self._attention.say(words) and any(each.hasFocus() for each in self.strip.editors()):
            self.desk.shown.emit(self.strip)
