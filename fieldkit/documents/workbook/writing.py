"""An inspection's workbook, or a form's template, in the current language."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from fieldkit.documents.excel import sheet_name
from fieldkit.documents.phrases import subject
from fieldkit.documents.workbook.grid import Grid
from fieldkit.documents.workbook.guide import guide
from fieldkit.documents.workbook.inputs import text_of
from fieldkit.documents.workbook.layout import Layout
from fieldkit.documents.workbook.live.formulas import Formulas
from fieldkit.documents.workbook.live.unfolded import Unfolded
from fieldkit.documents.workbook.live.working import Working
from fieldkit.documents.workbook.manifest import Manifest
from fieldkit.documents.workbook.results import Results
from fieldkit.documents.workbook.saving import save
from fieldkit.engine.definition.form import Form
from fieldkit.engine.judging.evaluation import Evaluation
from fieldkit.engine.record import Record, new_row_id, presets
from fieldkit.engine.text import DOT, Text, join, tr

_CLOCK_DIGITS = 12  # of a row's id; the reader numbers added rows in the rest


@dataclass(frozen=True, slots=True)
class Origin:
    """Which inspection it is, and how far its history goes."""

    id: str
    tick: int
    tips: list[str]
    fingerprint: str
    state: Text
    signed: bool = False


def write_inspection(evaluation: Evaluation, origin: Origin, target: Path) -> None:
    record, title = evaluation.record, subject(evaluation)
    evaluation = Unfolded(record)  # for the values as well as the formulas, so that it is judged only once
    names = [sheet_name(name, ()) for name in (tr("workbook|Results"), tr("workbook|Working"))]
    layout = Layout(evaluation, title, names, template=False)
    working = Working(evaluation, names[1], title)
    formulas = Formulas(evaluation, layout.inputs, working)
    results = Results(evaluation, names[0], origin.state, origin.fingerprint, formulas.of)
    grids = [results.grid, *layout.grids, *([working.grid] if working.is_used else [])]
    manifest = _manifest(record, layout, grids)
    manifest = replace(manifest, id=origin.id, tick=origin.tick, tips=origin.tips, signed=origin.signed)
    number = evaluation.heading("number")
    save(
        grids, manifest, target, str(join(DOT, [title, number])), str(join(DOT, [origin.fingerprint, number]))
    )


def write_blank(form: Form, target: Path) -> None:
    record, name = Record(form, presets(form.root)), sheet_name(tr("workbook|Guide"), ())
    layout = Layout(Evaluation(record), form.title, [name], template=True)
    grids = [guide(form, name, [grid.name for grid in layout.grids]), *layout.grids]
    save(grids, _manifest(record, layout, grids), target, str(form.title), str(form.title))


def _manifest(record: Record, layout: Layout, grids: Sequence[Grid]) -> Manifest:
    """Also tags every row that has anything on it, so that what people type there can be told from ours."""
    form, inputs = record.form, layout.inputs
    manifest = Manifest(
        form.id, form.files, record.values | record.strays, sorted(record.held), new_row_id()[:_CLOCK_DIGITS],
        shown=inputs.shown, tables=inputs.tables,
    )  # fmt: skip
    for row in (row for grid in grids for row in grid.rows):
        printed = [text_of(box) for box in row.boxes if box.value != "" and box.look not in ("input", "live")]
        if printed:
            row.tag = row.tag or f"#{len(manifest.printed)}"
            manifest.printed[row.tag] = printed
    return manifest
