"""Choosing the instrument for one of a step's needs."""

from contextlib import suppress
from datetime import date
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QLabel, QSizePolicy, QVBoxLayout, QWidget

from fieldkit.app.audit import equipment
from fieldkit.app.audit.equipment import Use
from fieldkit.engine.definition.fields import Place
from fieldkit.engine.definition.form import Need
from fieldkit.engine.errors import UserError
from fieldkit.engine.instruments import QUANTITIES, accuracy_words
from fieldkit.engine.judging.pages import Page
from fieldkit.engine.record import new_row_id
from fieldkit.engine.text import DOT, join, say, tr
from fieldkit.store import Instrument, StorageError
from fieldkit.ui.audit.keyed import ERASE, RING, KeyedEditor
from fieldkit.ui.controls import plain_list
from fieldkit.ui.messages import Dialog, guarded
from fieldkit.ui.theme import em, label
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.widgets import show_if, show_words

_QUICK = 2  # instruments that one key chooses


def _particulars(instrument: Instrument) -> str:
    until = instrument.expires and say("valid until {date}", date=instrument.expires)
    return str(join(DOT, [instrument.range, instrument.accuracy, instrument.certificate, until]))


def _prescribed(need: Need | None) -> str:
    return str(join(DOT, [need.range, accuracy_words(need.accuracy)])) if need else ""


class _Register(Dialog):
    def __init__(self, desk: Desk, need: Need | None, days: list[date], in_use: Instrument) -> None:
        super().__init__(desk.window, say("Choose the instrument"), 42)
        self._desk, self._need = desk, need
        self._days = days
        self.chosen: Instrument | None = None
        self._list = plain_list(say("Instruments"))
        self._list.setMinimumHeight(em(17))
        self._fill(in_use)
        self._list.setAlternatingRowColors(True)
        self._list.itemDoubleClicked.connect(lambda _: self._take())
        if _prescribed(need):
            self.body.addWidget(label(say("The standard asks for {what}.", what=_prescribed(need))))
        self.body.addWidget(self._list)
        self.add_button(say("Add an instrument…"), self._add)
        self.add_button(say("Edit…"), self._edit)
        self.add_button(say("Use this one"), self._take, "primary")
        self.add_cancel()

    def _fill(self, current: Instrument) -> None:
        self._offered = equipment.offered(self._desk.logbook.store, self._need, self._days)
        self._list.clear()
        for each in self._offered:
            faults = join(" ", equipment.faults(each, self._need, self._days))
            lines = [equipment.title(each), _particulars(each), f"× {faults}" if faults else ""]
            self._list.addItem(str(join("\n", lines)))
        rows = (at for at, each in enumerate(self._offered) if each.identity == current.identity)
        self._list.setCurrentRow(next(rows, 0))

    def _edit(self) -> None:
        if edited := _edited(self, self._desk, self._offered[self._list.currentRow()]):
            self._fill(edited)
            self._list.setFocus()
            if not self._offered:  # it measures something else after all
                self.reject()

    def _take(self) -> None:
        self.chosen = self._offered[self._list.currentRow()]
        self.accept()

    def _add(self) -> None:
        if added := _edited(self, self._desk, _blank(self._need)):
            self.chosen = added
            self.accept()


def _blank(need: Need | None) -> Instrument:
    return Instrument("", measures=need.measures if need else "")


def _edited(parent: QWidget, desk: Desk, instrument: Instrument) -> Instrument | None:
    from fieldkit.ui.instruments.editor import InstrumentEditor

    editor = InstrumentEditor(parent, desk.logbook.office, instrument)
    return editor.instrument if editor.ask() else None


def _enter(desk: Desk, instrument: Instrument, need: Need | None, row: Place) -> bool:
    with suppress(StorageError):  # the entry will say so
        equipment.remember(desk.logbook.store, instrument, need)
    return desk.enter(equipment.copy_of(instrument, need, row))


def choose_instrument(desk: Desk, page: Page, need: Need | None, row: Place) -> bool:
    """From the register, or straight into it if it has none to offer."""
    days = equipment.days_of(desk.evaluation, page)
    if equipment.offered(desk.logbook.store, need, days):
        dialog = _Register(desk, need, days, equipment.recorded(desk.evaluation, row))
        chosen = dialog.chosen if dialog.ask() else None
    else:
        chosen = _edited(desk.window, desk, _blank(need))
    if chosen and need and not equipment.serves(chosen, need):
        raise UserError(
            tr(
                "{name} is in the register now, but measures something else. This line needs: {quantity}.",
                name=chosen.name,
                quantity=QUANTITIES[need.measures],
            )
        )
    return chosen is not None and _enter(desk, chosen, need, row)


class InstrumentLine(KeyedEditor):
    def __init__(self, desk: Desk, page: Page, use: Use, at: int) -> None:
        assert page.setup
        self._page, self._list = page, page.setup["instruments"]
        self._row = use.row or self._list[new_row_id()]
        self._vacancy = equipment.vacancy(page, at)
        super().__init__(desk, (use.row or self._vacancy)["name"])
        self.use = use
        self.chosen: Instrument | None = None
        self._doubt: QLabel | None = None
        self._state: object = None
        self._offered: list[Instrument] = []
        self._caption, self._chosen, self._faults = label(), label(), label(role="error")
        self._caption.setFixedWidth(em(12))
        self._chosen.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._quick = [self.button("", partial(self._take, at), Qt.Key.Key_1 + at) for at in range(_QUICK)]
        self._other = self.button("", self._choose, Qt.Key.Key_Space, role="link")
        self._remove = self.button("×", self._clear, *ERASE, role="link")
        self._remove.setAccessibleName(say("Take this instrument off"))
        line, right, whole = QHBoxLayout(), QVBoxLayout(), QHBoxLayout(self)
        line.addWidget(self._chosen, 100)
        for each in (*self._quick, self._other, self._remove):
            line.addWidget(each)
        line.addStretch(1)
        line.setSpacing(em(0.4))
        right.setSpacing(0)
        right.addLayout(line)
        right.addWidget(self._faults)
        self._right = right
        whole.setContentsMargins(RING, RING, RING, RING)
        whole.addWidget(self._caption)
        whole.addLayout(right, 1)

    def refresh(self) -> None:
        desk, use = self.desk, self.use
        if use.row or desk.evaluation.record.holds(self._row):
            self._row = use.row or self._list[new_row_id()]
        days = equipment.days_of(desk.evaluation, self._page)
        chosen = equipment.recorded(desk.evaluation, use.row) if use.row else None
        if (state := (use, days, chosen, desk.locked)) == self._state:
            return
        self._state, self.chosen = state, chosen
        self.place = (use.row or self._vacancy)["name"]
        self.setAccessibleName(str(use.quantity))
        self._caption.setText(str(join("\n", [use.quantity, _prescribed(use.need)])))
        self._offered = [] if chosen or desk.locked else equipment.offered(desk.logbook.store, use.need, days)
        for at, each in enumerate(self._quick):
            show_if(each, at < len(self._offered))
            if at < len(self._offered):
                self._name_button(at, days)
        show_words(
            self._chosen, join("\n", [equipment.title(chosen), _particulars(chosen)]) if chosen else ""
        )
        faults = join(" ", equipment.faults(chosen, use.need, days) if chosen else [])
        show_words(self._faults, faults and join(" ", [faults, say("The record cannot be signed with it.")]))
        other = say("Another…") if self._offered else say("Add an instrument…")
        self._other.setText(say("Change…") if chosen else other)
        show_if(self._other, not desk.locked)
        show_if(self._remove, bool(chosen) and not desk.locked)

    def doubt(self, words: object) -> None:
        if self._doubt is None and words:
            self._doubt = label()
            self._doubt.setProperty("tone", "warning")
            self._right.addWidget(self._doubt)
        if self._doubt:
            show_words(self._doubt, words)

    def _name_button(self, at: int, days: list[date]) -> None:
        instrument, made = self._offered[at], self._quick[at]
        title, room = equipment.title(instrument), em(22 / min(len(self._offered), _QUICK) - 1)
        unfit = equipment.faults(instrument, self.use.need, days)
        words = f"{at + 1} {'× ' if unfit else ''}{title}"
        # The number, at the end, tells two of a kind apart.
        made.setText(
            self.fontMetrics().elidedText(words, Qt.TextElideMode.ElideMiddle, room).replace("&", "&&")
        )
        made.setAccessibleName(title)

    def _is_fit(self) -> bool:
        """An unfit or doubtful one keeps the focus, so that its flag is seen."""
        if not (fit := self._faults.isHidden() and not (self._doubt and self._doubt.text())):
            self.desk.shown.emit(self)
        return fit

    def _take(self, at: int) -> bool:
        # Its entry in the register may have been edited since the buttons were named.
        desk, need = self.desk, self.use.need
        now = equipment.offered(desk.logbook.store, need, equipment.days_of(desk.evaluation, self._page))
        instrument = next((each for each in now if each.id == self._offered[at].id), None)
        if instrument is None:
            return self._choose()
        return _enter(desk, instrument, need, self._row) and self._is_fit()

    def _choose(self) -> bool:
        return choose_instrument(self.desk, self._page, self.use.need, self._row) and self._is_fit()

    def _clear(self) -> None:
        self.desk.clear(self._row)

    def show_history(self) -> None:
        from fieldkit.ui.audit.history import show_history

        guarded(show_history)(self.desk, self._list)
