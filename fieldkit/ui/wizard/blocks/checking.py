"""Going down a list: clauses to pass or fail, and found values against declared ones."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QLabel, QSizePolicy, QVBoxLayout, QWidget

from fieldkit.engine.definition.fields import Place
from fieldkit.engine.definition.form import Block, Item
from fieldkit.engine.judging.pages import Page
from fieldkit.engine.text import join, say
from fieldkit.ui.status import StatusChip
from fieldkit.ui.theme import em, label
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.editors import editor_for
from fieldkit.ui.wizard.editors.boxes import TypedEditor
from fieldkit.ui.wizard.figures import Remarks
from fieldkit.ui.wizard.parts import BlockView, Editor, Part
from fieldkit.ui.wizard.widgets import column, embolden, show_words


class _Lazy(Part):
    """A row that is built when it first applies: a long form has many that never do."""

    def __init__(self, desk: Desk, place: Place) -> None:
        super().__init__(desk)
        self.place = place

    def build(self) -> None:
        raise NotImplementedError

    def refresh(self) -> None:
        if self.want(self.desk.evaluation.applies(self.place)):
            if not self.parts and self.desk.backlog.admits():
                self.build()
            super().refresh()


class _Clause(_Lazy):
    def build(self) -> None:
        field = self.place.field
        name = embolden(label(str(join("  ", [field.clause, field.label]))))
        words = QVBoxLayout()
        words.setSpacing(0)
        words.addWidget(name)
        if field.hint:
            words.addWidget(label(str(self.desk.evaluation.fill(field.hint, self.place)), "hint"))
        editor = self.adopt(editor_for(self.desk, self.place))
        words.addWidget(self.adopt(Remarks(self.desk, [self.place])))
        answer = QHBoxLayout()
        answer.addWidget(editor)
        answer.addStretch()
        line = QHBoxLayout(self)
        line.setContentsMargins(0, 0, 0, 0)
        line.addLayout(words, 1)
        line.addWidget(holder := QWidget())
        answer.setContentsMargins(0, 0, 0, 0)
        holder.setLayout(answer)
        holder.setMinimumWidth(em(18.5 if field.kind == "check" else 10))


class ChecklistView(BlockView):
    def __init__(self, desk: Desk, page: Page, block: Block) -> None:
        super().__init__(desk, page, block)
        for place in self.places:
            self.put(_Clause(desk, place))


_SHARES = (11, 7, 17, 8)


def _columns(*cells: QWidget) -> QHBoxLayout:
    line = QHBoxLayout()
    line.setSpacing(em(0.6))
    for cell, share in zip(cells, _SHARES, strict=True):
        holder = cell
        if isinstance(cell, Editor):  # which may be narrower than its column
            column(holder := QWidget()).addWidget(cell)
        policy = holder.sizePolicy()
        policy.setHorizontalPolicy(QSizePolicy.Policy.Ignored)
        holder.setSizePolicy(policy)
        line.addWidget(holder, share, Qt.AlignmentFlag.AlignVCenter)
    return line


def _stacked(upper: QWidget, lower: QWidget) -> QWidget:
    layout = column(both := QWidget(), spacing=0)
    layout.addWidget(upper)
    layout.addWidget(lower)
    return both


class _Compared(_Lazy):
    def __init__(self, desk: Desk, page: Page, item: Item, *, ditto: bool) -> None:
        self._declared, found = (desk.evaluation.locate(path, page.scope) for path in item.compared)
        super().__init__(desk, found)
        (self._scope,) = desk.evaluation.scopes(item.scope, page.scope)
        self._item, self._ditto, self._prompt = item, ditto, ""

    def build(self) -> None:
        field = self.place.field
        self._design: QLabel = label()
        self._chip, self._asks = StatusChip(), label(role="hint")
        editor = self._editor = self.adopt(editor_for(self.desk, self.place, 15.5))
        worded = field.kind in ("text", "id")
        if worded or self._ditto:
            editor.declared = self._declared
            self._prompt = say("Ctrl+D if it is the same") if worded else "Ctrl+D"
        layout = column(self, spacing=0)
        named: QWidget = label(str(field.title))
        if field.hint and field.kind == "number" and not self._ditto:
            named = _stacked(named, label(str(field.hint), "hint"))
        layout.addLayout(_columns(named, self._design, editor, _stacked(self._chip, self._asks)))
        layout.addWidget(self.adopt(Remarks(self.desk, [self.place])))

    def refresh(self) -> None:
        super().refresh()
        if self.wanted and self.parts:
            evaluation = self.desk.evaluation
            result = evaluation.result_at(self._item, self._scope)
            self._design.setText(str(evaluation.shown(self._declared)) or "—")
            if isinstance(self._editor, TypedEditor):  # what was declared must be found
                optional = self.place.field.optional and not self.desk.text(self._declared)
                self._editor.box.setPlaceholderText(say("Optional") if optional else self._prompt)
            off = result.shown and f"{'+' * (not result.shown.startswith('-'))}{result.shown} %"
            self._chip.set_status(result.status)
            show_words(self._asks, join(" / ", [off, result.asks]) if result.limit else "")


class ComparisonView(BlockView):
    def __init__(self, desk: Desk, page: Page, block: Block) -> None:
        super().__init__(desk, page, block)
        form = desk.logbook.form
        items = [item for key in form.items[block.item].members if (item := form.items[key]).compared]
        sides = [desk.evaluation.locate(path.rpartition(".")[0], page.scope) for path in items[0].compared]
        headers = [say("Item"), *(str(side.field.label) for side in sides), say("Judgement")]
        self.body.addLayout(_columns(*(label(words, "hint") for words in headers)))
        for item in items:
            self.put(_Compared(desk, page, item, ditto=block.ditto))
