"""Sheets to fill in by hand. Each is a document of its own, so that any one can be taken to the field."""

from fieldkit.documents.dossier import Dossier
from fieldkit.documents.long_entries import shortened
from fieldkit.documents.pairs import PAIRS, in_one_frame, named_rows
from fieldkit.documents.paper.model import Block, Document, Heading, OnePage, Paragraph, Signatures, Table
from fieldkit.documents.phrases import cited, subject, with_remark
from fieldkit.documents.sheets.annexes import annexes, layouts_of
from fieldkit.documents.sheets.pen import SMALLEST, Pen
from fieldkit.documents.sheets.steps import StepSheet
from fieldkit.engine.judging.pages import Page, shows
from fieldkit.engine.text import DOT, Text, join, tr


def blank_sheets(dossier: Dossier, step: str | None = None) -> list[Document]:
    """The dossier's evaluation is an `Unfilled` one. `step` is the key of a step, or of one of its pages."""
    evaluation, pen, found = dossier.evaluation, Pen(dossier), []
    for page in evaluation.pages:
        if step not in (None, page.key, page.step.key):
            continue
        sheets = annexes(pen, page)
        with pen.assuming(page.step.when, page.scope) as proviso:
            sheet = StepSheet(pen, page)
            if (entries := sheet.entries()) or not layouts_of(pen, page):
                signatures = Signatures(dossier.signatures("tester", "checker"))
                blocks = [
                    *in_one_frame([*_head(pen, page, proviso), *entries]),
                    *sheet.judgements(),
                    signatures,
                ]
                sheets.append([OnePage(blocks, SMALLEST)])
        found += [
            Document(
                subject(evaluation),
                blocks,
                number=dossier.number,
                footer=join(DOT, [page.title, shortened(dossier.body)]),
            )
            for blocks in sheets
        ]
    return found


def _head(pen: Pen, page: Page, proviso: Text) -> list[Block]:
    evaluation, step = pen.evaluation, page.step
    form = evaluation.form
    names = {"product": tr("Product model and name"), "manufacturer": tr("Manufacturer")}
    own = {name for name, path in form.heading.items() if shows(evaluation, page, form.at(path))}
    pairs = [(words, shortened(evaluation.heading(name))) for name, words in names.items() if name not in own]
    rows = [each for each in page.scope.lineage() if each.is_row]
    for place in (each for row in rows for each in row.children() if each.field.kind == "id"):
        if place.field.paperwork and not shows(evaluation, page, place):
            pairs.append((place.field.label, shortened(evaluation.shown(place))))
    wanted = proviso and tr("{when}, use this sheet.", when=proviso)
    instruction = join(Text("", " "), [wanted, evaluation.fill(step.instruction, page.scope)])
    return [
        Heading(tr("{step} record sheet", step=page.title), 0),
        Paragraph(with_remark(instruction, cited(step.clause)), small=True),
        Table(PAIRS, named_rows(pairs), min_height=pen.row_height),
    ]
