"""The verdict, what stands in its way, and every result against its limit."""

from collections.abc import Iterator

from PySide6.QtCore import Qt
from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import QHBoxLayout

from fieldkit.engine.definition.fields import Place
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.judging.results import Result
from fieldkit.engine.status import Status
from fieldkit.engine.text import COLON, Text, join, say, tr
from fieldkit.ui.status import StatusChip
from fieldkit.ui.theme import button, em, frame, label, restyle
from fieldkit.ui.wizard.desk import Desk
from fieldkit.ui.wizard.fields import Fields
from fieldkit.ui.wizard.links import Link, Links
from fieldkit.ui.wizard.parts import Card, Part
from fieldkit.ui.wizard.results import Deviations, ResultList, against_limit, failures
from fieldkit.ui.wizard.sheet import Sheet
from fieldkit.ui.wizard.widgets import RING, column, paint_ring, show_words

_NAMED = 3  # blanks named one by one on a page, before they are only counted


def _places(evaluation: Evaluation, result: Result) -> Iterator[Place | str]:
    """Fields and pages at which to look, best first."""
    for each in sorted(result.walk(), key=lambda each: each.status == Status.PASS):
        yield from each.missing
        yield from (place for checked in each.conditions if checked.broken for place in checked.places)
        if each.item.compared:
            yield evaluation.locate(each.item.compared[1], each.scope)
        for term in filter(None, (each.term, each.test)):
            yield from (cell.place for cell in term.cells() if cell.place and evaluation.page_of(cell.place))
        for page in evaluation.pages:
            if each in evaluation.state(page).results:
                yield page.key


def _best_place(evaluation: Evaluation, result: Result) -> Place | str:
    return next(_places(evaluation, result), result.scope)


class _Verdict(Part):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self._banner = frame("banner")
        self._chip, self._words, self._others = StatusChip(), label(role="heading"), label()
        line = QHBoxLayout()
        line.addWidget(self._chip)
        line.addWidget(self._words, 1)
        inside = column(self._banner, em(0.7))
        inside.addLayout(line)
        inside.addWidget(self._others)
        column(self, RING).addWidget(self._banner)

    def paintEvent(self, event: QPaintEvent) -> None:
        paint_ring(self)

    def refresh(self) -> None:
        evaluation = self.desk.evaluation
        self._chip.set_status(evaluation.verdict)
        self._words.setText(str(evaluation.conclusion))
        self.setAccessibleName(self._words.text())
        restyle(self._banner, tone=evaluation.verdict)
        show_words(self._others, join("\n", (each.message for each in evaluation.alternatives)))


class _Section(Card):
    """The working, and rows that passed with nothing to measure, are folded away until asked for."""

    def __init__(self, desk: Desk, key: str) -> None:
        super().__init__(desk)
        self.key = key
        self._title, self._chip = label(role="heading"), StatusChip()
        self._unfold = button("", self._toggle, "link")
        line = QHBoxLayout()
        line.addWidget(self._title, 1)
        line.addWidget(self._unfold)
        line.addWidget(self._chip)
        self.body.addLayout(line)
        self._list = self.put(ResultList(desk, self._shown, self._go))

    def _all(self) -> list[Result]:
        section = self.desk.evaluation.results[self.key]
        rows = list(section.walk())[bool(section.members and section.term is None) :]
        return [each for each in dict.fromkeys(rows) if each.status != Status.NOT_APPLICABLE]

    def _shown(self) -> list[Result]:
        def matters(result: Result) -> bool:
            same = result.item.compared and not result.value
            routine = result.item.check or same or (result.members and result.term is None)
            return not routine or bool(result.notes) or result.status in (Status.FAIL, Status.INVALID)

        return [each for each in self._all() if self._list.worked or matters(each)]

    def _toggle(self) -> None:
        self._list.worked = not self._list.worked
        self.refresh()

    def _go(self, result: Result) -> None:
        self.desk.wanted.emit(_best_place(self.desk.evaluation, result))

    def refresh(self) -> None:
        section = self.desk.evaluation.results.get(self.key)
        if not self.want(section is not None and section.status != Status.NOT_APPLICABLE) or section is None:
            return
        self._title.setText(str(self.desk.evaluation.title(section)))
        self._chip.set_status(section.status)
        self._unfold.setText(say("Show less") if self._list.worked else say("All items and working"))
        super().refresh()


class ReviewView(Sheet):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk, say("Review"))
        self.instruct(say("↑ and ↓ scroll, Tab reaches each link, and Enter goes on to signing."))
        self.lead = self.put(_Verdict(desk))
        self.put(Links(desk, say("Items that fail"), self._failures))
        self.put(Deviations(desk, lambda: desk.evaluation.conditions, linked=True))
        self.put(Links(desk, say("Missing or unreadable"), self._gaps))
        self.put(Links(desk, say("To look at again"), self._warnings))
        for section in desk.evaluation.sections:
            self.put(_Section(desk, section.key))
        options = self.put(Card(desk, say("Options")))
        options.body.addWidget(
            label(say("Offices may fairly differ on these. The report prints the choices."), "hint")
        )
        options.put(Fields(desk, desk.logbook.form.options))

    def begin(self) -> None:
        if self.lead:
            self.lead.setFocus()

    def refresh(self) -> None:
        super().refresh()
        if not self.desk.backlog.waiting:
            self.keep_tab_order()

    def _failures(self) -> list[Link]:
        evaluation = self.desk.evaluation
        return [
            (_best_place(evaluation, each), join(COLON, [evaluation.title(each), against_limit(each)]))
            for each in failures(evaluation.sections)
        ]

    def _gaps(self) -> list[tuple[Place, Text]]:
        evaluation = self.desk.evaluation
        gaps = evaluation.gaps()
        found = [
            (cell.place, join(COLON, [evaluation.name(cell.place), cell.problem])) for cell in gaps.problems
        ]
        unreadable = {cell.place for cell in gaps.problems}
        wanted = (place for result in evaluation.results.values() for place in result.missing)
        by_page: dict[object, list[Place]] = {}
        for place in dict.fromkeys([*gaps.blank, *wanted]):
            if place not in unreadable:
                by_page.setdefault(evaluation.page_of(place), []).append(place)
        for page in evaluation.pages:
            places = by_page.get(page, [])
            if len(places) > _NAMED:
                found.append(
                    (places[0], tr("{page}: {count} fields are blank", page=page.title, count=len(places)))
                )
            else:
                found += [(place, tr("{field} is blank", field=evaluation.name(place))) for place in places]
        return found

    def _warnings(self) -> list[tuple[Place, Text]]:
        evaluation = self.desk.evaluation
        flags = evaluation.flags()
        return [(flag.place, join(COLON, [evaluation.name(flag.place), flag.message])) for flag in flags]
