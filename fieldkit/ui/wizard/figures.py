"""What is worked out, or remarked on, beside the fields."""

from collections.abc import Sequence

from PySide6.QtWidgets import QGridLayout, QLabel

from fieldkit.engine.definition.fields import Place
from fieldkit.engine.judging.traces import shown_term
from fieldkit.engine.text import COLON, join
from fieldkit.ui.theme import label, restyle
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.parts import Part
from fieldkit.ui.wizard.widgets import column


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
        found = problems + [(flag.place, flag.message) for at in self.places for flag in evaluation.flags(at)]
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
