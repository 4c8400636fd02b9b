"""One step's page: its blocks, its instruments and its results."""

from functools import partial
from itertools import pairwise

from PySide6.QtCore import Qt, Signal

from fieldkit.engine.definition.fields import Place
from fieldkit.engine.definition.form import Block
from fieldkit.engine.judging.pages import Page, PageState, blocks_of, growing_list
from fieldkit.engine.judging.results import Result
from fieldkit.engine.status import Status
from fieldkit.engine.text import join, say, tr
from fieldkit.ui.messages import guarded
from fieldkit.ui.theme import button
from fieldkit.ui.wizard.blocks import view_for
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.lists import remove_row
from fieldkit.ui.wizard.parts import BlockView, Editor, Part
from fieldkit.ui.wizard.results import Deviations, ResultsCard
from fieldkit.ui.wizard.sheet import Sheet
from fieldkit.ui.wizard.widgets import show_if


def _is_note(above: Editor, editor: Editor) -> bool:
    """Whether it is the box that appears under a checklist once a row has failed."""
    field = editor.place.field
    return above.place.field.kind == "check" and field.kind == "text" and field.optional and bool(field.when)


class PageView(Sheet):
    extended = Signal()  # one more run, or whatever else has a page for each row

    def __init__(self, desk: Desk, page: Page) -> None:
        super().__init__(desk, str(page.title))
        self.page = page
        self._views: dict[Block, BlockView] = {}
        self._tabbed: list[Editor] = []
        self._led_to: Editor | None = None  # by the last Enter
        sheets = button(say("Print this sheet…"), guarded(self._print), "link")
        self._add_row = button(say("Add another"), self.extended.emit, "link")
        self._clear_row = button(say("Clear this row"), partial(remove_row, desk, page.scope), "link")
        for each in (self._add_row, self._clear_row, sheets):
            each.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            self.tools.addWidget(each)
        self._setup: Part | None = None
        self._results: Part | None = None
        self._deviations = self.adopt(Deviations(desk, lambda: self.state.conditions))
        self.foot.addWidget(self._deviations)

    def awaits_entries(self) -> bool:
        gaps = self.state.gaps
        unfinished = self.state.status == Status.INCOMPLETE
        return bool(unfinished or gaps.open or (gaps.blank_paperwork and not gaps.needed))

    def awaits(self, place: Place) -> bool:
        return any(place in result.missing for result in self.state.results)

    def next_after(self, editor: Editor, editors: list[Editor]) -> Editor | None:
        """Notes come after the page's answers and readings, whose keys they would otherwise swallow."""
        if notes := [each for above, each in pairwise(editors) if _is_note(above, each)]:
            if editor in notes and editor is not self._led_to:  # written out of turn: go on from it
                notes.remove(editor)
            last = [*notes, *(self._setup.editors() if self._setup else ())]
            editors = [each for each in editors if each not in last] + last
        self._led_to = super().next_after(editor, editors)
        return self._led_to

    @property
    def state(self) -> PageState:
        return self.desk.evaluation.state(self.page)

    def _measured(self) -> list[Result]:
        """Those that no row of a checklist or comparison already shows."""
        return [each for each in self.state.results if not each.item.check and not each.item.compared]

    def _print(self) -> None:
        from fieldkit.ui.printing.window import show_documents

        self.commit()
        show_documents(self, self.desk.logbook, "sheets", self.page.step.key)

    def _add(self, block: Block) -> None:
        blocks = self.page.step.blocks
        at = sum(each in self._views for each in blocks[: blocks.index(block)])
        view = self._views[block] = view_for(self.desk, self.page, block)
        self.parts.insert(at, view)
        self.body.insertWidget(at + 1, view)

    def _refresh_ending(self) -> None:
        admits, measured = self.desk.backlog.admits, bool(self._measured())
        if self._setup is None and self.page.setup and admits():
            from fieldkit.ui.audit.setup import SetupView

            self._setup = self.put(SetupView(self.desk, self.page))
        if self._setup:
            self._setup.refresh()
        if self._results is None and measured and admits():
            self._results = self.put(ResultsCard(self.desk, self._measured))
        if self._results and self._results.want(measured):
            self._results.refresh()
        self._deviations.refresh()

    def refresh(self) -> None:
        evaluation, step = self.desk.evaluation, self.page.step
        cited = tr("(Annex {clause})", clause=step.clause) if step.clause.isalpha() else None
        clause = (cited or tr("(Clause {clause})", clause=step.clause)) if step.clause else ""
        scope, open_to_change = self.page.scope, not self.desk.locked
        show_if(self._add_row, open_to_change and growing_list(evaluation, self.page) is not None)
        show_if(self._clear_row, open_to_change and scope.is_extra and evaluation.record.holds(scope))
        self.instruct(join(" ", [evaluation.fill(step.instruction, self.page.scope), clause]))
        self.desk.blamed = frozenset(
            place for each in self.state.conditions if each.broken for place in each.places
        )
        wanted, backlog = blocks_of(evaluation, self.page), self.desk.backlog
        for block in step.blocks:
            if block in wanted and block not in self._views and backlog.admits():
                self._add(block)
            if (view := self._views.get(block)) and view.want(block in wanted):
                view.refresh()
        self._refresh_ending()
        if not backlog.waiting and (editors := self.editors()) != self._tabbed:
            self._tabbed = editors
            self.keep_tab_order()
