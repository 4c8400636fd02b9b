"""A sheet whose layout the form gives."""

from collections.abc import Sequence

from fieldkit.documents import long_entries
from fieldkit.documents.findings import with_notes
from fieldkit.documents.paper.model import (
    HANDWRITING,
    Block,
    Cell,
    Heading,
    Inline,
    OnePage,
    Paragraph,
    Row,
    Run,
    Space,
    Table,
    Words,
)
from fieldkit.documents.phrases import BLANK_DATE, brief
from fieldkit.documents.sheets import grids
from fieldkit.documents.sheets.pen import SMALLEST, Pen
from fieldkit.engine.definition.fields import Place
from fieldkit.engine.definition.layout import Box, Layout
from fieldkit.engine.judging.pages import Page, leaves
from fieldkit.engine.text import COLON, EMPTY, Text, join, tr

_ROWS_TO_A_PAGE = 24
_MOST_IN_A_BOX = 200  # characters, on a sheet that must be one page
_MOST_LINES = 10
_LINE = "_" * 16


def layouts_of(pen: Pen, page: Page) -> list[Layout]:
    return [each for each in pen.evaluation.form.sheets.values() if page.step.key in each.steps]


def annexes(pen: Pen, page: Page) -> list[list[Block]]:
    """The blocks of each sheet that the form lays out for this page, unless an earlier page had it."""
    evaluation, found = pen.evaluation, []
    for layout in layouts_of(pen, page):
        if (layout, page.scope) in pen.annexes:
            continue
        pen.annexes.add((layout, page.scope))
        scopes = [page.scope]
        if layout.each:
            rows = evaluation.locate(layout.each, page.scope)
            scopes = evaluation.rows(rows) or [rows["1"]] * pen.by_hand
            scopes = [row for row in scopes if pen.by_hand or evaluation.holds(row)]
        found += [_Annex(pen, layout, scope).blocks() for scope in scopes]
    return found


class _Annex:
    def __init__(self, pen: Pen, layout: Layout, scope: Place) -> None:
        self._pen, self._layout, self._scope = pen, layout, scope

    def blocks(self) -> list[Block]:
        pen, layout = self._pen, self._layout
        long = len(layout.rows) > _ROWS_TO_A_PAGE
        corner = [
            Cell(layout.annex, align="left"),
            Cell(pen.evaluation.rows_name(self._scope), align="right"),
        ]
        rows = [
            Row(
                [self._cell(box) for box in row],
                max(8 if long else HANDWRITING, *(box.height for box in row)),
            )
            for row in layout.rows
        ]
        header = [[self._cell(box) for box in layout.header]] if layout.header else []
        blocks: list[Block] = [
            Table([1, 1], [corner], ruled=False, joined=True, keep_with_next=True, min_height=5),
            Heading(layout.title, 0),
            *self._unruled(layout.above),
            Table(
                layout.columns,
                rows,
                header=header,
                small=long,
                keep_with_next=bool(layout.notes or layout.below),
            ),
            *(Paragraph(note, small=True, keep_with_next=bool(layout.below)) for note in layout.notes),
            *[Space(5)] * bool(layout.below),
            *self._unruled(layout.below),
        ]
        if layout.each:
            rest = [leaf for leaf in leaves(pen.evaluation, self._scope) if leaf not in pen.annexed]
            blocks += grids.field_grids(pen, rest, {})
            pen.annexed.update(rest)
        return [OnePage(blocks, 0 if layout.one_page else SMALLEST)]

    def _unruled(self, boxes: Sequence[Box]) -> list[Block]:
        cells = [
            Cell(self._content(box, lined=True), align="right" if at and at == len(boxes) - 1 else "left")
            for at, box in enumerate(boxes)
        ]
        return [Table([box.across for box in boxes], [cells], ruled=False, joined=True)] if boxes else []

    def _cell(self, box: Box) -> Cell:
        kinds = {self._place(path).field.kind for path in box.paths}
        prose = "long_text" in kinds or box.named or bool(box.hint) or bool(box.say and (kinds or box.write))
        return Cell(
            self._content(box),
            columns=box.across,
            rows=box.down,
            align="left" if prose else None,
            top="long_text" in kinds,
        )

    def _place(self, path: str) -> Place:
        return self._pen.evaluation.locate(path, self._scope)

    def _fitted(self, place: Place, written: list[Inline]) -> list[Inline]:
        """Cut short if it would shrink a single page until nobody could read it."""
        pen = self._pen
        parts = (each.text if isinstance(each, Run) else each for each in written)
        said = "".join(str(each) for each in parts if isinstance(each, Words))
        if not self._layout.one_page or (len(said) <= _MOST_IN_A_BOX and said.count("\n") < _MOST_LINES):
            return written
        pen.cut_short[place] = None
        where = EMPTY if pen.by_hand else tr("See “{section}”.", section=long_entries.TITLE)
        return with_notes(brief(pen.evaluation.shown(place), _MOST_IN_A_BOX), where)

    def _content(self, box: Box, lined: bool = False) -> list[Inline]:
        pen = self._pen
        places = [self._place(path) for path in box.paths]
        pen.annexed.update(leaf for place in places for leaf in leaves(pen.evaluation, place))
        filled = any(map(pen.evaluation.holds, places))
        if box.otherwise and not any(map(pen.has_history, places)):
            places = [self._place(box.otherwise)]
        if len(places) > 1:
            places = [
                each for each in places if pen.evaluation.applies(each) or pen.has_history(each)
            ] or places[:1]
        parts: list[Inline] = with_notes("", EMPTY if filled else box.hint)
        parts += [
            *["\n"] * bool(parts and (box.say or places)),
            *filter(None, [_spaced(box.say, bool(places or box.write))]),
        ]
        for at, place in enumerate(places):
            written = self._fitted(place, pen.box(place, unit=box.units))
            several = len(places) > 1
            if not written and (lined or box.named) and place.field.kind != "long_text":
                written = [_LINE]
            elif not written and several and (pen.by_hand or box.between):
                written = ["_" * 7]
            name = [join("", [place.field.label, COLON])] * box.named
            between = (
                f" {box.between} " if box.between else "\n" if box.named and box.height > 20 else "\u3000"
            )
            parts += [*[between] * bool(at), *name, *written]
        if box.write:
            parts.append(BLANK_DATE if box.write == "date" else _LINE)
        return parts


def _spaced(words: Text, followed: bool) -> Text:
    """English leaves a space after a colon."""
    return Text(words.zh, f"{words.en} ") if words and followed else words
