"""Adding an instrument to the register, or changing one."""

from collections.abc import Callable
from itertools import pairwise

from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QWidget

from fieldkit.app.office import Office
from fieldkit.engine.errors import UserError
from fieldkit.engine.instruments import QUANTITIES, read_accuracy, read_range
from fieldkit.engine.moments import read_date
from fieldkit.engine.text import Text, say, tr
from fieldkit.store import Instrument
from fieldkit.ui.controls import DropDown, Fields
from fieldkit.ui.messages import Dialog, confirm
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
        self._measures = DropDown(captions()["measures"], [("", ""), *quantities], measures)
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
        self._show_examples()
        for before, after in pairwise(self._boxes.get(key, self._measures) for key in captions()):
            self.setTabOrder(before, after)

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
        for key, box in self._boxes.items():
            restyle(box, problem=key in problems)
        self._problems.setText("\n".join(list(problems.values())[:2]))
        return problems

    def _save(self) -> None:
        problems = self._check(finished=True)
        if refused := [key for key in problems if key == "name" or key in _DATES]:
            self._boxes[refused[0]].setFocus()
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
