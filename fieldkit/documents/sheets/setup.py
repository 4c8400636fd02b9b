"""The top of a step's sheet: its date, its weather and its instruments."""

from collections.abc import Iterator
from dataclasses import replace

from fieldkit.documents.findings import with_notes
from fieldkit.documents.paper.model import Block, Content, Inline, Table
from fieldkit.documents.phrases import STROKE
from fieldkit.documents.sheets.grids import field_grids
from fieldkit.documents.sheets.pen import Pen
from fieldkit.engine.definition.fields import Place
from fieldkit.engine.instruments import QUANTITIES
from fieldkit.engine.judging.pages import Page
from fieldkit.engine.text import COMMA, join, tr


def setup_grids(pen: Pen, page: Page) -> list[Block]:
    """They stay on one page with the first of the readings that they are about."""
    if (setup := page.setup) is None:
        return []
    ambient = field_grids(pen, [each for each in setup.children() if each.field.is_leaf], {})
    rows = [*_used(pen, setup), *_needed(pen, page)] or [[""]]
    header = [
        tr("Instrument and model"), tr("Measures"), tr("Instrument number"),
        tr("Range and accuracy needed") if pen.by_hand else tr("Range and accuracy"), tr("Certificate"),
        tr("Valid until") if pen.by_hand else tr("Calibrated\nValid until"),
    ]  # fmt: skip
    table = Table([36, 20, 24, 30, 26, 24], rows, header=[header], small=True, min_height=pen.row_height)
    return [replace(each, keep_with_next=True) for each in (*ambient, table) if isinstance(each, Table)]


def _used(pen: Pen, setup: Place) -> Iterator[list[Content]]:
    for row in pen.evaluation.rows(setup["instruments"]):
        box = {each.key: pen.box(each, ticks=False) for each in row.children()}
        yield [
            _stacked(box["name"], box["model"]), box["measures"], box["number"],
            _stacked(box["range"], box["accuracy"]), box["certificate"],
            _stacked(box["calibrated"], box["expires"]),
        ]  # fmt: skip


def _needed(pen: Pen, page: Page) -> Iterator[list[Content]]:
    """A row to write in for each instrument that the step asks for."""
    for need in page.step.instruments if pen.by_hand else ():
        if pen.evaluation.is_so(need.when, page.scope):
            proviso = pen.when(need.when, page.scope) and tr("If it applies")
            wanted = with_notes("", join(COMMA, [need.range, need.accuracy]))
            yield ["", with_notes(QUANTITIES[need.measures], proviso), "", wanted]


def _stacked(above: list[Inline], below: list[Inline]) -> list[Inline]:
    return [*above, "\n", *below] if above and below not in ([], [STROKE]) else above or below
