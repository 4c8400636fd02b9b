"""The sheet of one page of the wizard: its blocks in the same order, then its conditions and results."""

from collections.abc import Iterator, Sequence
from functools import partial

from fieldkit.documents.conditions import fields_of
from fieldkit.documents.findings import checks_explained_by, comparison_header, headed, judgement, with_notes
from fieldkit.documents.paper import model
from fieldkit.documents.paper.model import Cell, Content, Paragraph, Table
from fieldkit.documents.phrases import STROKE, with_remark, with_unit
from fieldkit.documents.sheets import grids
from fieldkit.documents.sheets.annexes import layouts_of
from fieldkit.documents.sheets.judgements import judgements
from fieldkit.documents.sheets.pen import Pen
from fieldkit.documents.sheets.setup import setup_grids
from fieldkit.documents.sheets.wording import asks
from fieldkit.engine.definition.fields import Place
from fieldkit.engine.definition.form import Block
from fieldkit.engine.judging.pages import Page, blocks_of, leaves, places_of
from fieldkit.engine.shipped import sketch_file
from fieldkit.engine.text import COLON, EMPTY, SEMICOLON, Text, join, tr

_SPARE_ROWS = 24  # of a log or a table, which then fills two pages
_SINGLE = ("fields", "readings", "stopwatch", "countdown")


class StepSheet:
    """It leaves out the fields that an annex holds."""

    def __init__(self, pen: Pen, page: Page) -> None:
        self._pen, self._evaluation, self._page = pen, pen.evaluation, page
        self._conditions = list(pen.conditions[page])
        self._beside: dict[Place, Text] = {}
        self._judged: set[str] = set()  # results that the blocks themselves show

    def entries(self) -> list[model.Block]:
        """Empty if an annex has left nothing to fill in."""
        evaluation, page = self._evaluation, self._page
        blocks = blocks_of(evaluation, page)
        if self._pen.by_hand:
            self._set_conditions_beside([block for block in blocks if block.kind in _SINGLE])
        if layouts_of(self._pen, page) and not (page.setup or any(map(self._places, blocks))):
            return []
        found = setup_grids(self._pen, page)
        for block in blocks:
            if (places := self._places(block)) or not block.paths:
                found += self._titled(block, places)
        return found

    def judgements(self) -> list[model.Block]:
        """Those that `entries` has not shown, so that comes first."""
        return judgements(self._pen, self._page, self._conditions, self._judged)

    def _titled(self, block: Block, places: list[Place]) -> list[model.Block]:
        pen, scope = self._pen, self._page.scope
        # A block of one group or list has that group's proviso.
        owner = places[0] if len(places) == 1 and not places[0].field.is_leaf else scope
        with pen.assuming(block.when, scope) as proviso, pen.assuming(None, owner) as inner:
            body = self._block(block, places)
        proviso = join(SEMICOLON, [proviso, inner])
        say = self._evaluation.fill(block.say, scope) if pen.by_hand or block.kind == "note" else EMPTY
        words = join(COLON, [EMPTY if block.title else proviso, say])
        told = [Paragraph(words, small=True, keep_with_next=bool(body))] if words else []
        return headed(block.title and with_remark(block.title, proviso), [*told, *body])

    def _places(self, block: Block) -> list[Place]:
        def remaining(place: Place) -> Iterator[Place]:
            done = [leaf in self._pen.annexed for leaf in leaves(self._evaluation, place)]
            if not any(done):
                yield from [place] * self._evaluation.applies(place)
            elif not all(done):
                inner = self._evaluation.rows(place) if place.field.row else place.children()
                yield from (each for child in inner for each in remaining(child))

        # By hand, what was wrong is written beside the tick. A box for it would cost some sheets a page.
        places = places_of(self._evaluation, self._page, block)
        wanted = (place for place in places if not (self._pen.by_hand and checks_explained_by(place)))
        return [each for place in wanted for each in remaining(place)]

    def _set_conditions_beside(self, blocks: Sequence[Block]) -> None:
        roots = [place for block in blocks for place in self._places(block)]
        boxes = {leaf for root in roots for leaf in leaves(self._evaluation, root) if not leaf.is_row}
        for each in list(self._conditions):
            if len(places := fields_of(each)) == 1 and (place := places.pop()) in boxes:
                words = tr("Required: {what} ({clause})", what=each.label, clause=each.condition.clause)
                words = with_remark(words, self._pen.when(each.condition.when, each.scope))
                self._beside[place] = join(SEMICOLON, [self._beside.get(place, EMPTY), words])
                self._conditions.remove(each)

    def _block(self, block: Block, places: list[Place]) -> list[model.Block]:
        pen, scope = self._pen, self._page.scope
        whole_list = len(places) == 1 and places[0].field.row and not places[0].field.is_readings
        figures = partial(pen.figures, block.figures)
        match block.kind:
            case "checklist":
                return [self._checklist(places)]
            case "comparison":
                return [self._comparison(block, places)]
            case "cards" if whole_list:
                rows = self._evaluation.rows(places[0]) or [places[0]["1"]] * pen.by_hand
                return list(grids.cards(pen, rows, figures))
            case "quadrats" | "table" if whole_list:
                return grids.list_grid(pen, places[0], figures, _SPARE_ROWS)
            case "time_log" if whole_list:
                if not (pen.by_hand or self._evaluation.holds(places[0])):
                    return []
                meanings = grids.meanings(places[0].field) * pen.by_hand
                log = grids.list_grid(
                    pen, places[0], grids.no_figures if pen.by_hand else pen.duration, _SPARE_ROWS
                )
                notes = [Paragraph(each, small=True) for each in meanings]
                return [*log, *notes, *grids.figures_grid(pen, figures(scope))]
        worked_out = figures(scope) if block.kind in ("readings", "figures") else ()
        sketch = sketch_file(block.sketch)
        found = [*grids.field_grids(pen, places, self._beside, sketch), *grids.figures_grid(pen, worked_out)]
        if block.void:
            void = self._evaluation.locate(block.void, scope)
            with pen.assuming(None, void):
                found += headed(void.field.label, grids.list_grid(pen, void, spare=1))
        return found

    def _checklist(self, places: Sequence[Place]) -> Table:
        pen = self._pen
        self._judged |= {key for key, item in self._evaluation.form.items.items() if item.check}
        rows: list[list[Cell | Content]] = []
        for number, place in enumerate(places, 1):
            field = place.field
            words = Cell(with_notes(field.label, field.hint, pen.proviso(place)), align="left")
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
            if found in places and (evaluation.applies(declared) or not pen.by_hand):
                off = with_unit(result.shown, result.item.unit)
                rows.append([
                    with_notes(found.field.title, pen.proviso(found)),
                    asks(evaluation, result),
                    evaluation.shown(declared) or ("" if pen.by_hand else STROKE),
                    pen.box(found, ticks=False),
                    "" if pen.by_hand else with_notes(judgement(result.status), off),
                ])  # fmt: skip
        header = comparison_header(evaluation, results[0])
        widths = [50, 17, 30, 50, 13] if pen.by_hand else [47, 22, 37, 37, 17]
        return Table(widths, rows, header=[header], min_height=pen.row_height)
