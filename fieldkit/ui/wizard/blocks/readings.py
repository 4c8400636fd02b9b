"""Series of readings, each with its figure and spread; and the way to set aside a void series."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QHBoxLayout, QLabel, QVBoxLayout, QWidget

from fieldkit.app.procedures.series import broken_by, new_series, spread
from fieldkit.engine.definition.fields import Place
from fieldkit.engine.definition.form import Block
from fieldkit.engine.judging.pages import Page, leaves
from fieldkit.engine.judging.results import Checked
from fieldkit.engine.shipped import sketch_file
from fieldkit.engine.text import COLON, SEMICOLON, join, say
from fieldkit.ui.status import status_word
from fieldkit.ui.theme import em, label, restyle, target
from fieldkit.ui.wizard.blocks.controls import KIND_KEYS, Notice, PageKey
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.editors import editor_for
from fieldkit.ui.wizard.figures import Figures, Remarks, figure_text
from fieldkit.ui.wizard.lists import Series
from fieldkit.ui.wizard.parts import BlockView, Part
from fieldkit.ui.wizard.widgets import column

_CAPTION = 7  # em


class Sketch(QWidget):
    def __init__(self, drawing: QSvgRenderer) -> None:
        super().__init__()
        self._drawing = drawing
        shape = drawing.defaultSize()
        self.setFixedSize(em(11), em(11 * shape.height() / shape.width()))
        self.setAccessibleName(say("Sketch of where to measure"))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            self._drawing.render(painter, QRectF(self.rect()))


class _Line(Part):
    """A single reading, or a series with what it comes to."""

    def __init__(self, desk: Desk, place: Place, figures: Sequence[str], page: Page) -> None:
        super().__init__(desk)
        self._place, self._page, self._scope = place, page, page.scope
        caption = label(str(place.field.label))
        caption.setFixedWidth(em(_CAPTION))
        caption.setMinimumHeight(target())
        self._figures = {name: label() for name in figures}
        self._spread = label(role="hint")
        beside = QVBoxLayout()
        beside.setSpacing(0)
        for each in (*self._figures.values(), self._spread):
            beside.addWidget(each)
        entry = self.adopt(Series(desk, place) if place.field.row else editor_for(desk, place))
        line = QHBoxLayout()
        line.setSpacing(em(0.4))
        line.addWidget(caption, alignment=Qt.AlignmentFlag.AlignTop)
        line.addWidget(entry, alignment=Qt.AlignmentFlag.AlignTop)
        unit = label(place.field.unit)
        unit.setWordWrap(False)
        unit.setFixedHeight(target())
        unit.setMinimumWidth(em(2.9))
        line.addWidget(unit, alignment=Qt.AlignmentFlag.AlignTop)
        line.addSpacing(em(0.2))
        line.addLayout(beside, 1)
        whole = column(self, spacing=0.1)
        whole.addLayout(line)
        if place.field.hint:
            whole.addWidget(label(str(place.field.hint), "hint"))
        whole.addWidget(self.adopt(Remarks(desk, [place])))

    def refresh(self) -> None:
        evaluation, place = self.desk.evaluation, self._place
        if not self.want(evaluation.applies(place)):
            return
        super().refresh()
        for editor in self.editors():
            if editor.place.field.kind == "number":
                editor.setFixedWidth(em(5))
        for name, shown in self._figures.items():
            value = evaluation.lookup(name, self._scope).named
            assert value
            number = figure_text(self.desk, name, self._scope).removesuffix(place.field.unit)
            shown.setText(f"{value.label} {number}".strip())
        if place.field.row:
            words = say("Spread {spread}", spread=spread(evaluation, place) or "—")
            # The spread is not to blame for a condition that takes in other fields, such as the background.
            broken = broken_by(evaluation.state(self._page).conditions, [place])
            blamed = any(all(at.is_within(place) for at in each.places) for each in broken)
            self._spread.setText(f"{words} · {status_word('invalid')}" if blamed else words)
            restyle(self._spread, tone="invalid" if blamed else "")


class _VoidSeries(Part):
    def __init__(self, desk: Desk, void: Place) -> None:
        super().__init__(desk)
        self._void = void
        self._lines: list[tuple[QLabel, QLabel]] = []
        self._layout = column(self, spacing=0.2)

    def _add_line(self) -> None:
        name, readings = label(role="hint"), label(role="hint")
        name.setFixedWidth(em(_CAPTION))
        font = readings.font()
        font.setStrikeOut(True)
        readings.setFont(font)
        line = QHBoxLayout()
        line.setSpacing(em(0.4))
        line.addWidget(name, alignment=Qt.AlignmentFlag.AlignTop)
        line.addWidget(readings, 1)
        self._layout.addLayout(line)
        self._lines.append((name, readings))

    def refresh(self) -> None:
        evaluation = self.desk.evaluation
        rows = evaluation.rows(self._void)
        self.want(bool(rows))
        while len(self._lines) < len(rows):
            self._add_line()
        for at, (name, readings) in enumerate(self._lines):
            row = rows[at] if at < len(rows) else None
            kept = [
                join(
                    COLON,
                    [
                        place.field.label,
                        " / ".join(str(evaluation.shown(each)) or "—" for each in leaves(evaluation, place)),
                    ],
                )
                for place in (row.children() if row else [])
                if evaluation.record.holds(place)
            ]
            name.setText(str(evaluation.row_name(row)) if row else "")
            readings.setText(str(join(SEMICOLON, kept)))


class ReadingsView(BlockView):
    def __init__(self, desk: Desk, page: Page, block: Block) -> None:
        super().__init__(desk, page, block)
        lines, left = QVBoxLayout(), list(block.figures)
        for place in self.places:
            own = [name for name in left if place.field.row and self._is_of(name, place)]
            left = [name for name in left if name not in own]
            lines.addWidget(self.adopt(_Line(desk, place, own, page)))
        lines.addStretch(1)
        across = QHBoxLayout()
        across.addLayout(lines, 1)
        if file := sketch_file(block.sketch):
            across.addWidget(Sketch(QSvgRenderer(str(file))), alignment=Qt.AlignmentFlag.AlignTop)
        self.body.addLayout(across)
        if left:
            self.put(Figures(desk, left, page.scope))
        self._void = desk.evaluation.locate(block.void, page.scope) if block.void else None
        self._offer = Notice("invalid")
        self.body.addWidget(self._offer)
        if self._void:
            words = say("Start a new series")
            again = self._offer.offer(f"{words}  {KIND_KEYS[0]}", self._start_again, "primary")
            again.setAccessibleName(words)
            PageKey(KIND_KEYS[0], again, self, self._start_again)
            self.put(_VoidSeries(desk, self._void))

    def _is_of(self, figure: str, series: Place) -> bool:
        cells = [cell.place for cell in self.desk.evaluation.lookup(figure, self.page.scope).cells()]
        return bool(cells) and all(place and place.is_within(series) for place in cells)

    def _broken(self) -> list[Checked]:
        if self._void is None or self.desk.locked or self.desk.trouble:
            return []
        return broken_by(self.desk.evaluation.state(self.page).conditions, self.places)

    def _start_again(self) -> None:
        self.commit()  # which may put a slip right
        if self._void and (broken := self._broken()):
            values, reason = new_series(self.desk.evaluation, self.places, self._void, broken)
            if self.desk.enter(values, str(reason)):
                blank = (each.place for each in self.editors() if not self.desk.text(each.place))
                self.desk.wanted.emit(next(blank, self.places[0]))

    def refresh(self) -> None:
        super().refresh()
        advice = say(
            "Correct a typing slip in its box. Otherwise measure again; this series stays on record."
        )
        if self._offer.say(advice if self._broken() else ""):
            self.desk.shown.emit(self._offer)
