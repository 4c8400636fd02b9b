"""The sheet of one page of the wizard: its blocks in the same order, then its conditions and results."""

from collections.abc import Iterator, Sequence

from fieldkit.documents import findings
from fieldkit.documents.findings import STROKE, headed, with_notes
from fieldkit.documents.paper import model
from fieldkit.documents.paper.model import Cell, Content, Inline, Paragraph, Table, Tick
from fieldkit.documents.sheets import grids
from fieldkit.documents.sheets.pen import Pen
from fieldkit.documents.sheets.wording import asks
from fieldkit.engine.fields import Place
from fieldkit.engine.form import Block
from fieldkit.engine.instruments import QUANTITIES
from fieldkit.engine.pages import Page, blocks_of, leaves, places_of, shows
from fieldkit.engine.results import Checked, Result
from fieldkit.engine.status import Status
from fieldkit.engine.text import COMMA, EMPTY, SEMICOLON, Text, join, tr

_LOG_ROWS = 28


class StepSheet:
    """It leaves out the fields that an annex holds."""

    def __init__(self, pen: Pen, page: Page) -> None:
        self._pen, self._evaluation, self._page = pen, pen.evaluation, page
        self._conditions = self._own_conditions()
        self._beside: dict[Place, Text] = {}
        self._judged: set[str] = set()  # results that the blocks themselves show

    def _own_conditions(self) -> list[Checked]:
        evaluation, page = self._evaluation, self._page
        needed = {key for name in page.step.results for key in evaluation.form.items[name].needs}
        found = []
        for key in evaluation.form.conditions:
            for each in evaluation.conditions_seen(key, page.scope):
                places = [cell.place for cell in each.term.cells() if cell.place]
                if any(shows(evaluation, page, place) for place in places) or (not places and key in needed):
                    found.append(each)
        return found

    def entries(self) -> list[model.Block]:
        """Empty if there is nothing left to fill in."""
        evaluation, page = self._evaluation, self._page
        blocks = blocks_of(evaluation, page)
        if self._pen.by_hand:
            self._set_conditions_beside([block for block in blocks if block.kind in ("fields", "readings")])
        if not (page.setup or any(map(self._places, blocks))) and any(block.paths for block in blocks):
            return []
        found = list(self._setup(page.setup)) if page.setup else []
        for block in blocks:
            if (places := self._places(block)) or not block.paths:
                title = grids.titled(block.title, self._pen.when(block.when, page.scope))
                told = self._pen.by_hand or block.kind == "note"
                say = evaluation.fill(block.say, page.scope) if told else EMPTY
                words = [Paragraph(say, small=True, keep_with_next=bool(places))] if say else []
                found += headed(title, [*words, *self._block(block, places)])
        return found

    def _places(self, block: Block) -> list[Place]:
        def remaining(place: Place) -> Iterator[Place]:
            done = [leaf in self._pen.annexed for leaf in leaves(self._evaluation, place)]
            if not any(done):
                yield from [place] * self._evaluation.applies(place)
            elif not all(done):
                inner = self._evaluation.rows(place) if place.field.row else place.children()
                yield from (each for child in inner for each in remaining(child))

        return [each for place in places_of(self._evaluation, self._page, block) for each in remaining(place)]

    def _set_conditions_beside(self, blocks: Sequence[Block]) -> None:
        roots = [place for block in blocks for place in self._places(block)]
        boxes = {leaf for root in roots for leaf in leaves(self._evaluation, root) if not leaf.is_row}
        for each in list(self._conditions):
            places = {cell.place for cell in each.term.cells()}
            if len(places) == 1 and (place := places.pop()) and place in boxes:
                words = tr("Required: {what} ({clause})", what=each.label, clause=each.condition.clause)
                words = grids.titled(words, self._pen.when(each.condition.when, each.scope))
                self._beside[place] = join(SEMICOLON, [self._beside.get(place, EMPTY), words])
                self._conditions.remove(each)

    def _block(self, block: Block, places: list[Place]) -> list[model.Block]:
        pen, scope = self._pen, self._page.scope
        whole_list = len(places) == 1 and places[0].field.row and not places[0].field.is_readings
        match block.kind:
            case "checklist":
                return [self._checklist(places)]
            case "comparison":
                return [self._comparison(block, places)]
            case "cards" if whole_list:
                rows = self._evaluation.rows(places[0]) or [places[0]["1"]] * pen.by_hand
                return list(grids.cards(pen, rows, block.figures))
            case "quadrats" | "table" if whole_list:
                return grids.list_grid(pen, places[0], block.figures)
            case "time_log" if whole_list:
                meanings = grids.meanings(places[0].field) * pen.by_hand
                log = grids.list_grid(pen, places[0], spare=_LOG_ROWS)
                notes = [Paragraph(each, small=True) for each in meanings]
                return [*log, *notes, *grids.figures_grid(pen, block.figures, scope)]
        figures = block.figures if block.kind in ("readings", "figures") else ()
        found = [*grids.field_grids(pen, places, self._beside), *grids.figures_grid(pen, figures, scope)]
        if block.void:
            void = self._evaluation.locate(block.void, scope)
            found += headed(void.field.label, grids.list_grid(pen, void, spare=1))
        return found

    def _checklist(self, places: Sequence[Place]) -> Table:
        pen = self._pen
        self._judged |= {key for key, item in self._evaluation.form.items.items() if item.check}
        rows: list[list[Cell | Content]] = []
        for number, place in enumerate(places, 1):
            field = place.field
            words = Cell(with_notes(field.label, field.hint, pen.own_proviso(place)), align="left")
            rows.append([str(number), field.clause or STROKE, words, Cell(pen.box(place), align="left")])
        header = [tr("column|No."), tr("Clause"), tr("Item and requirement"), tr("Finding")]
        return Table([11, 18, 77, 54], rows, header=[header], min_height=pen.row_height)

    def _comparison(self, block: Block, places: Sequence[Place]) -> Table:
        pen, evaluation, scope = self._pen, self._evaluation, self._page.scope
        members = evaluation.form.items[block.item].members
        results = [result for key in members for result in evaluation.results_seen(key, scope)]
        self._judged.update(members)
        rows: list[list[Content]] = []
        for result in results:
            declared, found = (evaluation.locate(path, scope) for path in result.item.compared)
            if found in places:
                off = findings.with_unit(result.shown, result.item.unit)
                rows.append([
                    with_notes(found.field.title, pen.proviso(found)),
                    asks(evaluation, result),
                    evaluation.shown(declared) or ("" if pen.by_hand else STROKE),
                    pen.box(found, ticks=False),
                    "" if pen.by_hand else with_notes(findings.judgement(result.status), off),
                ])  # fmt: skip
        header = findings.comparison_header(evaluation, results[0])
        widths = [48, 19, 26, 53, 14] if pen.by_hand else [47, 22, 37, 37, 17]
        return Table(widths, rows, header=[header], min_height=pen.row_height)

    def _setup(self, setup: Place) -> Iterator[model.Block]:
        pen, evaluation = self._pen, self._evaluation
        yield from grids.field_grids(pen, [each for each in setup.children() if each.field.is_leaf], {})
        rows: list[list[Content]] = []
        for row in evaluation.rows(setup["instruments"]):
            box = {each.key: pen.box(each, ticks=False) for each in row.children()}
            rows.append([
                _stacked(box["name"], box["model"]), box["measures"], box["number"],
                _stacked(box["range"], box["accuracy"]), box["certificate"],
                _stacked(box["calibrated"], box["expires"]),
            ])  # fmt: skip
        for need in self._page.step.instruments if pen.by_hand else ():
            if evaluation.is_so(need.when, self._page.scope):
                wanted = with_notes("", join(COMMA, [need.range, need.accuracy]))
                rows.append(
                    [
                        "",
                        with_notes(QUANTITIES[need.measures], pen.when(need.when, self._page.scope)),
                        "",
                        wanted,
                    ]
                )
        header = [
            tr("Instrument and model"), tr("Measures"), tr("Instrument number"),
            tr("Range and accuracy needed") if pen.by_hand else tr("Range and accuracy"), tr("Certificate"),
            tr("Valid until") if pen.by_hand else tr("Calibrated, valid until"),
        ]  # fmt: skip
        yield Table(
            [36, 20, 24, 30, 26, 24], rows or [[""]], header=[header], small=True, min_height=pen.row_height
        )

    def findings(self) -> list[model.Block]:
        pen, evaluation = self._pen, self._evaluation
        if pen.by_hand:
            conditions = self._conditions_to_tick()
        else:
            conditions = findings.conditions_table(evaluation, self._conditions)
        rows = [self._result_row(result) for result in dict.fromkeys(self._results())]
        header = [tr("Clause"), tr("Item"), tr("Requirement"), tr("Result"), tr("Judgement")]
        widths = [18, 36, 48, 22, 36] if pen.by_hand else [20, 44, 44, 29, 23]
        return [*conditions, *[Table(widths, rows, header=[header], min_height=pen.row_height)] * bool(rows)]

    def _conditions_to_tick(self) -> list[model.Block]:
        ticks = [Tick(False, tr("condition|Met")), Tick(False, tr("condition|Not met"))]
        rows: list[list[Content]] = [
            [
                each.condition.clause,
                with_notes(each.label, self._pen.when(each.condition.when, each.scope)),
                ticks,
            ]
            for each in self._conditions
        ]
        header = [tr("Clause"), tr("The result is valid only if"), tr("Judgement")]
        return [Table([20, 98, 42], rows, header=[header], align=("centre", "left", "centre"))] * bool(rows)

    def _results(self) -> Iterator[Result]:
        evaluation = self._evaluation
        for key in self._page.step.results:
            for result in evaluation.results_seen(key, self._page.scope):
                if self._pen.by_hand:
                    wanted = evaluation.applies(result.scope) and evaluation.is_so(
                        result.item.when, result.scope
                    )
                else:
                    wanted = result.status != Status.NOT_APPLICABLE
                if wanted and key not in self._judged and (self._pen.by_hand or self._is_last_for(result)):
                    yield result

    def _is_last_for(self, result: Result) -> bool:
        """A result that rests on several pages, such as runs, is given once they have all been shown."""
        pages = self._evaluation.pages
        later = pages[pages.index(self._page) + 1 :]
        return not any(result in self._evaluation.state(page).results for page in later)

    def _result_row(self, result: Result) -> list[Cell | Content]:
        pen, evaluation, item = self._pen, self._evaluation, result.item
        name = result.label if result.scope is self._page.scope else evaluation.title(result)
        wanted = asks(evaluation, result) or (tr("Every item passes") if item.members else STROKE)
        if not pen.by_hand:
            told = with_notes(name, *findings.remarks(result))
            return [item.clause, told, wanted, findings.finding(result), findings.judgement(result.status)]
        notes = [evaluation.fill(note.say, result.scope) for note in item.notes if note.when is None]
        ticks = [Tick(False, status.label) for status in (Status.PASS, Status.FAIL)]
        told = with_notes(name, pen.when(item.when, result.scope), *notes)
        if result.scope is not self._page.scope and self._page.scope.is_row:
            return [item.clause, told, wanted, Cell(tr("Judged with the other sheets"), columns=2)]
        return [item.clause, told, wanted, "" if item.value or item.unit else STROKE, ticks]


def _stacked(above: list[Inline], below: list[Inline]) -> list[Inline]:
    return [*above, "\n", *below] if above and below not in ([], [STROKE]) else above or below
