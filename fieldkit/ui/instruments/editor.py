"""Adding an instrument to the register, or changing one."""

from collections.abc import Callable
from itertools import pairwise

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QWidget

from fieldkit.app.office import Office
from fieldkit.engine.errors import UserError
from fieldkit.engine.instruments import QUANTITIES, read_accuracy, read_range
from fieldkit.engine.text import Text, say, tr
from fieldkit.engine.values.moments import read_date
from fieldkit.store import Instrument
from fieldkit.ui.controls import DropDown, Fields
from fieldkit.ui.messages import Dialog, confirm, guarded
from fieldkit.ui.theme import em, label, restyle


def captions() -> dict[str, str]:
    return {
        "name": say("instrument|Name"),
        "model": say("instrument|Model"),
        "number": say("instrument|Number"),
        "measures": say("instrument|Measures"),
        "range": say("instrument|Range"),
        "accuracy": say("instrument|Accuracy"),
        "certificate": say("instrument|Certificate"),
        "calibrated": say("instrument|Calibrated on"),
        "expires": say("instrument|Valid until"),
    }


def _read_name(text: str) -> None:
    if not text:
        raise UserError(tr("Give the instrument a name."))


_READERS: dict[str, Callable[[str], object]] = {
    "name": _read_name,
    "range": read_range,
    "accuracy": read_accuracy,
    "calibrated": read_date,
    "expires": read_date,
}
_STEPS: dict[int, int] = {Qt.Key.Key_Return: 1, Qt.Key.Key_Enter: 1, Qt.Key.Key_Down: 1, Qt.Key.Key_Up: -1}
_DATES = ("calibrated", "expires")
# How a range and an accuracy are written for each quantity.
_EXAMPLES: dict[str, tuple[str, Text | str]] = {
    "length": ("0–50 m", "1 mm"),
    "time": ("0–24 h", "0.5 s/d"),
    "noise": ("30–130 dB(A)", tr("class {number}", number=2)),
    "temperature": ("-10–50 ℃", "0.5 ℃"),
    "mass": ("0–30 kg", "10 g"),
    "angle": ("0–90°", "1°"),
    "wind": ("0–30 m/s", "0.1 m/s"),
}


class InstrumentEditor(Dialog):
    """Once accepted, `instrument` is as it was saved."""

    def __init__(self, parent: QWidget, office: Office, instrument: Instrument) -> None:
        super().__init__(
            parent, say("Edit the instrument") if instrument.id else say("Add an instrument"), 50
        )
        self._office, self.instrument = office, instrument
        quantities = [(str(words), key) for key, words in QUANTITIES.items()]
        measures = instrument.measures if instrument.measures in QUANTITIES else ""
        self._measures = DropDown(
            captions()["measures"], [*quantities, (say("Several quantities"), "")], measures
        )
        self._measures.setMaxVisibleItems(self._measures.count())
        if not (instrument.name or measures):
            self._measures.setPlaceholderText(say("Space opens the list"))
            self._measures.setCurrentIndex(-1)
        self._boxes: dict[str, QLineEdit] = {}
        columns, both = (Fields(), Fields()), QHBoxLayout()
        both.setSpacing(em(2))
        for column in columns:
            both.addLayout(column, 1)
        self.body.addLayout(both)
        for at, (key, caption) in enumerate(captions().items()):
            if key != "measures":
                box = self._boxes[key] = QLineEdit(getattr(instrument, key), maxLength=200)
                box.editingFinished.connect(lambda: self._check(finished=False))
            columns[at >= 4].add(caption, self._boxes.get(key, self._measures))
        self._problems = label(role="error")
        self._problems.setMinimumHeight(em(3))
        self.body.addWidget(self._problems)
        self.add_button(say("OK"), self._save, "primary")
        self.add_cancel()
        self._measures.currentIndexChanged.connect(self._show_examples)
        self._measures.activated.connect(lambda: self._check(finished=False))
        self._show_examples()
        self._controls: dict[str, QWidget] = {key: self._boxes.get(key, self._measures) for key in captions()}
        for before, after in pairwise(self._controls.values()):
            self.setTabOrder(before, after)
        self._measures.installEventFilter(self)
        self._at_first = self._typed()

    def _typed(self) -> list[str]:
        return [self._measures.currentText(), *(box.text() for box in self._boxes.values())]

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """An arrow on its way through must not change what the instrument measures."""
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress:
            return self._step(event)
        return False

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self._typed() != self._at_first:
            if confirm(self, say("Close without saving this instrument?"), say("Discard it"), danger=True):
                self.reject()
        elif not self._step(event):
            super().keyPressEvent(event)

    def _step(self, event: QKeyEvent) -> bool:
        """The keys of a page: Enter or ↓ goes on, and ↑ back. Enter in the last box saves."""
        keys, step = list(self._controls), _STEPS.get(event.key())
        key = next((key for key in keys if self._controls[key] is self.focusWidget()), None)
        if not (key and step) or event.modifiers() & Qt.KeyboardModifier.AltModifier:
            return False
        if event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            step = -1
        entered, at = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter), keys.index(key) + step
        if entered and event.isAutoRepeat():
            return True
        if entered and step > 0 and keys[at : at + 1] == ["measures"] and self._measures.currentIndex() >= 0:
            at += 1  # already chosen, and a range typed into it would choose another
        if step > 0 and key in _DATES and key in self._check(finished=False):
            self._focus(key)
        elif step > 0 and key == "measures" and self._measures.currentIndex() < 0:
            self._measures.showPopup()
        elif 0 <= at < len(keys):
            self._focus(keys[at])
        elif entered and step > 0:
            guarded(self._save)()
        return True

    def _focus(self, key: str) -> None:
        self._controls[key].setFocus(Qt.FocusReason.TabFocusReason)
        if key in self._boxes:
            self._boxes[key].selectAll()

    def _show_examples(self) -> None:
        examples = (*_EXAMPLES.get(self._measures.currentData(), ("", "")), "2026-04-13", "2027-04-12")
        for key, example in zip(("range", "accuracy", *_DATES), examples, strict=True):
            self._boxes[key].setPlaceholderText(say("like {example}", example=example) if example else "")

    def _check(self, *, finished: bool) -> dict[str, str]:
        """Mark what cannot be read, and give each problem by its box."""
        problems, days = {}, {}
        for key, read in _READERS.items():
            text = self._boxes[key].text().strip()
            try:
                if text or (finished and key == "name"):
                    read(text)
                if text and key in _DATES:
                    days[key] = read_date(text)
            except UserError as error:
                problems[key] = str(error)
        if len(days) == 2 and days["expires"] < days["calibrated"]:
            problems["expires"] = say(
                "The certificate cannot expire before the calibration. Check both dates."
            )
        if finished and self._measures.currentIndex() < 0:
            problems["measures"] = say("Choose what it measures.")
        for key, box in self._controls.items():
            restyle(box, problem=key in problems)
        self._problems.setText("\n".join(list(problems.values())[:2]))
        return problems

    def _save(self) -> None:
        problems = self._check(finished=True)
        if refused := [key for key in captions() if key in problems and key not in ("range", "accuracy")]:
            self._focus(refused[0])
            return
        # Some instruments are specified in ways that fieldkit cannot compare, such as ±0.5 % of full scale.
        warning = say("As it is written, the instrument will be flagged wherever a standard prescribes this.")
        if problems and not confirm(
            self, "\n".join([*problems.values(), warning]), say("Keep it as written")
        ):
            return
        texts = {key: box.text().strip() for key, box in self._boxes.items()}
        texts |= {key: read_date(texts[key]).isoformat() for key in _DATES if texts[key]}
        edited = Instrument(**texts, measures=self._measures.currentData(), id=self.instrument.id)
        register = self._office.store.instruments
        if any(each.identity == edited.identity and each.id != edited.id for each in register.all()):
            raise UserError(
                tr("The register already has this name, model and number. Edit that one instead.")
            )
        self.instrument = register.save(edited, author=self._office.author)
        self.accept()
