"""Lists of rows. One that can grow always ends in a spare row, so there is no button to press first."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QLabel, QSizePolicy, QWidget

from fieldkit.engine.definition.fields import Place
from fieldkit.engine.text import say
from fieldkit.ui.messages import confirm
from fieldkit.ui.theme import button, em, label
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.editors import editor_for
from fieldkit.ui.wizard.figures import Remarks, figure_text
from fieldkit.ui.wizard.parts import Editor, Part
from fieldkit.ui.wizard.pasting import paste_rows
from fieldkit.ui.wizard.widgets import column, show_if


def remove_row(desk: Desk, row: Place) -> bool:
    question = say("Clear {row}? The history keeps what it held.", row=desk.evaluation.row_name(row))
    return confirm(desk.window, question, say("Clear it"), danger=True) and desk.clear(row)


class RowList(Part):
    """Keeps one part for each row. A subclass makes them, and says where they go."""

    def __init__(self, desk: Desk, place: Place) -> None:
        super().__init__(desk)
        self.place = place
        self.rows: dict[Place, Part] = {}
        self._spare: Place | None = None

    def make_row(self, row: Place) -> Part:
        raise NotImplementedError

    def refresh(self) -> None:
        rows = list(self.desk.evaluation.rows(self.place))
        if self.place.field.more and not self.desk.locked:
            if self._spare is None or self._spare in rows:
                self._spare = self.desk.spare_row(self.place)
            rows.append(self._spare)
        if rows != list(self.rows):
            for row in [row for row in self.rows if row not in rows]:
                self.discard(self.rows.pop(row))
            self.rows = {row: self.rows.get(row) or self.adopt(self.make_row(row)) for row in rows}
            self.parts = list(self.rows.values())
            self.arrange()
        super().refresh()

    def arrange(self) -> None:
        layout = self.layout() or column(self)
        for part in self.rows.values():
            layout.removeWidget(part)
            layout.addWidget(part)
            part.show()

    def move_on(self, editor: Editor) -> bool:
        """Enter on an untouched spare row leaves the list."""
        if self._spare and editor.place.is_within(self._spare) and editor is not (last := self.editors()[-1]):
            last.hand_on()
            return True
        return False

    def paste(self, editor: Editor, rows: list[list[str]]) -> bool:
        if self.place not in (editor.place.parent, editor.place.parent and editor.place.parent.parent):
            return False
        paste_rows(self.desk, list(self.rows), editor.place, rows)
        return True


class Series(RowList):
    """Repeated readings side by side."""

    def __init__(self, desk: Desk, place: Place) -> None:
        super().__init__(desk, place)
        assert place.field.row
        self._across = {"number": {3: 3, 5: 5, 6: 3}.get(place.field.rows, 4), "count": 4}.get(
            place.field.row.kind, 1
        )
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)

    def make_row(self, row: Place) -> Part:
        return editor_for(self.desk, row)

    def arrange(self) -> None:
        for at, part in enumerate(self.rows.values()):
            self._grid.removeWidget(part)
            self._grid.addWidget(part, at // self._across, at % self._across)
            part.show()


class _Line(Part):
    """A table's row. Every line gives its columns the same shares, so they line up with no grid."""

    def __init__(self, desk: Desk, row: Place, figures: Sequence[str]) -> None:
        super().__init__(desk)
        self._row = row
        self._name = label(role="hint")
        self._figures = {name: label() for name in figures}
        self._remove = button("×", partial(remove_row, desk, row), "link")
        self._remove.setAccessibleName(say("Clear this row"))
        self._remove.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        room = 35 / sum(_shares(row, figures))
        shares = zip(row.children(), _shares(row, ()), strict=True)
        self._editors = [self.adopt(editor_for(desk, place, room * share)) for place, share in shares]
        for editor in self._editors:
            editor.setMinimumWidth(em(3.2))
        whole = column(self, spacing=0.1)
        cells = [*self._editors, *self._figures.values()]
        whole.addLayout(_cells(row, figures, self._name, cells, self._remove))
        whole.addWidget(self.adopt(Remarks(desk, [row])))

    def refresh(self) -> None:
        evaluation, row = self.desk.evaluation, self._row
        there = not row.is_extra or evaluation.record.holds(row)
        self._name.setText(str(evaluation.number(row)) if there else "+")
        show_if(self._remove, there and row.is_extra and not self.desk.locked)
        for editor in self._editors:
            editor.want(evaluation.applies(editor.place))
        for name, shown in self._figures.items():
            shown.setText(_whole_units(figure_text(self.desk, name, row)))
        super().refresh()


def _whole_units(words: str) -> str:
    """A narrow column would break m/s² after its stroke."""
    return words.replace("/", "/\N{WORD JOINER}")


def _shares(row: Place, figures: Sequence[str]) -> list[int]:
    def share(place: Place) -> int:
        field = place.field
        return (
            min(len(field.choices), 6) * 2 if field.choices else 2 if field.kind in ("number", "count") else 4
        )

    return [*map(share, row.children()), *(2 for _ in figures)]


def _cells(
    row: Place, figures: Sequence[str], first: QLabel, cells: Sequence[QWidget], last: QWidget
) -> QHBoxLayout:
    line = QHBoxLayout()
    line.setSpacing(em(0.4))
    for widget, share in zip([first, *cells, last], [0, *_shares(row, figures), 0], strict=True):
        holder = QWidget()
        column(holder).addWidget(widget)
        if share:
            holder.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        else:
            holder.setFixedWidth(em(1.4 if widget is first else 2.2))
        line.addWidget(holder, share)
    return line


class Table(RowList):
    """Rows of single fields under one header, with each row's figures after them."""

    def __init__(self, desk: Desk, place: Place, figures: Sequence[str] = ()) -> None:
        super().__init__(desk, place)
        self._figures = figures
        row = place["1"]
        self._headers = {each: label(_whole_units(str(each.field.title)), "hint") for each in row.children()}
        names = [label(str(row.field.values[name].label), "hint") for name in figures]
        column(self, spacing=0.2).addLayout(
            _cells(row, figures, label(), [*self._headers.values(), *names], label())
        )

    def make_row(self, row: Place) -> Part:
        return _Line(self.desk, row, self._figures)

    def refresh(self) -> None:
        super().refresh()
        for place, header in self._headers.items():
            show_if(header, any(self.desk.evaluation.applies(row[place.key]) for row in self.rows))
